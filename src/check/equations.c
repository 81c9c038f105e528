/* Lines such as U_2 = U_1 ∪ {B} = {A, B} = U. The first name is what the line is about, and the
 * last set that is written out is its value. Words may stand around an equation. */
#include "check/sheet.h"

#include "base/unicode.h"
#include "read/spelling.h"

typedef LIST(Terms) Chain;

static bool take_sign(Slice *text, const char *signs)
{
    Slice rest = *text;
    spelling_skip_spaces(&rest);
    Rune sign = rune_take(&rest);
    if (!rune_among(sign, signs) || (rune_is_letter(sign) && !rune_among(rune_peek(rest), " {")))
        return false;
    spelling_skip_spaces(&rest);
    *text = rest;
    return true;
}

/* Of two items with one name, the one that is of the subject's kind. */
static Item akin(Meanings meanings, Item subject)
{
    EACH (const Meaning, meaning, meanings)
        if (meaning->item.set == subject.set)
            return meaning->item;
    return meanings.items[0].item;
}

static bool take_term(Sheet *sheet, Slice *text, Item subject, Term *term)
{
    Slice rest = *text;
    bool is_bracketed = take_sign(&rest, "(");
    Meanings meanings = name_take(sheet, &rest);
    *term = (Term){.is_name = meanings.count > 0};
    if (term->is_name)
        term->item = akin(meanings, subject);
    else if (!members_take_braced(sheet, &rest, subject, &term->members))
        return false;
    Slice less = rest;
    if (take_sign(&less, "−-\\∖") &&
        members_take_braced(sheet, &less, term->is_name ? term->item : subject, &term->without))
        rest = less;
    if (is_bracketed && !take_sign(&rest, ")"))
        return false;
    *text = rest;
    return true;
}

/* In U = A, B a symbol is a member even if a set has the same name; further on it is the set. */
static bool take_side(Sheet *sheet, Slice *text, Item subject, bool is_first, Terms *terms)
{
    Term term = {0};
    Slice rest = *text;
    Slice chunk = spelling_chunk(rest);
    bool is_symbol = is_first && members_nonterminal(sheet, slice_take(&chunk, ',')) != NO_SYMBOL;
    if (is_symbol || !take_term(sheet, &rest, subject, &term)) {
        term = (Term){0};
        if (!slice_length(rest) || !members_take(sheet, text, subject, &term.members))
            return false;
        PUSH(sheet->arena, *terms, term);
        return true;
    }
    PUSH(sheet->arena, *terms, term);
    for (*text = rest; take_sign(&rest, "∪⋃+Uu"); *text = rest) {
        if (!take_term(sheet, &rest, subject, &term))
            return false;
        PUSH(sheet->arena, *terms, term);
    }
    return true;
}

static bool is_written_out(Terms terms)
{
    EACH (const Term, term, terms)
        if (term->is_name || term->without.count)
            return false;
    return true;
}

static bool is_bare_name(Terms terms)
{
    return terms.count == 1 && terms.items[0].is_name && !terms.items[0].without.count;
}

static bool comes_after(Item a, Item b)
{
    return b.kind == ITEM_ROUND && a.set == b.set && a.symbol == b.symbol &&
           (a.kind == ITEM_ROUNDS || (a.kind == ITEM_ROUND && a.i > b.i));
}

static void add_side(Sheet *sheet, Terms terms, bool defines)
{
    PUSH(sheet->arena, sheet->sides, (Side){sheet->marks->findings.count - 1, terms, defines});
}

static void add_chain(Sheet *sheet, Meanings meanings, Chain chain)
{
    const Terms *value = chain.items;
    EACH (const Terms, terms, chain)
        if (is_written_out(*terms) || (is_bare_name(*value) && !is_bare_name(*terms)))
            value = terms;
    Word members = {0};
    EACH (const Term, term, *value)
        members = word_as_set(sheet->arena, word_concat(sheet->arena, members, term->members));
    Item subject = name_choose(sheet, meanings, is_written_out(*value) ? &members : NULL);

    /* In U_3 = U the first name is the one with a value. */
    Terms itself = {0};
    PUSH(sheet->arena, itself, (Term){.is_name = true, subject});
    bool has_value = !is_bare_name(*value) || !comes_after(value->items[0].item, subject);
    if (has_value) {
        sheet_add(sheet, subject)->given.members = members;
        add_side(sheet, *value, true);
    }
    EACH (const Terms, terms, chain)
        if (terms != value && !is_bare_name(*terms))
            add_side(sheet, *terms, false);
    EACH (const Terms, terms, chain)
        if (is_bare_name(*terms) &&
            (comes_after(terms->items[0].item, subject) ||
             (terms != value && !comes_after(subject, terms->items[0].item)))) {
            PUSH(sheet->arena, sheet->asides, sheet->marks->findings.count);
            sheet_add(sheet, terms->items[0].item);
            add_side(sheet, has_value ? *value : itself, true);
        }
}

static bool take_equation(Sheet *sheet, Slice *text, bool starts_line)
{
    Slice rest = *text;
    Meanings meanings = name_take(sheet, &rest);
    if (!meanings.count || !take_sign(&rest, starts_line ? "=:" : "="))
        return false;
    slice_skip(&rest, "= ");
    Item subject = meanings.items[0].item;
    Chain chain = {0};
    Word numbers;
    if (!slice_length(rest) || members_are_open(sheet, rest)) {
        rest.start = rest.end;
    } else if (subject.kind == ITEM_ENTRY) {
        if (!entry_read(sheet, rest, subject.symbol, &numbers))
            return false;
        sheet_add(sheet, subject)->given.members = numbers;
        rest.start = rest.end;
    } else {
        do {
            Terms terms = {0};
            if (!take_side(sheet, &rest, subject, chain.count == 0, &terms))
                return false;
            PUSH(sheet->arena, chain, terms);
        } while (take_sign(&rest, "="));
        add_chain(sheet, meanings, chain);
    }
    *text = rest;
    return true;
}

bool equations_read(Sheet *sheet, Slice text)
{
    if (!slice_has_any(text, "=:"))
        return false;
    bool has_equation = false;
    const char *unread = NULL;
    const char *word = text.start;
    for (Slice rest = text; rest.start < rest.end && work_spend(sheet->solution->work, 1);) {
        if (rest.start == word && take_equation(sheet, &rest, rest.start == text.start)) {
            has_equation = true;
            word = rest.start;
            continue;
        }
        Rune skipped = rune_take(&rest);
        if (!unread && rune_among(skipped, "={"))
            unread = rest.start;
        word = rune_is_space(skipped) || rune_among(skipped, ",;:") ? rest.start : word;
    }
    if (has_equation && unread)
        sheet_unread(sheet, text);
    return has_equation;
}
