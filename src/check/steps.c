/* Derivations, S ⇒ bSb ⇒ …, and runs, (q, bacab, S) ⊢ (q, bacab, bSb) ⊢ …, on any number of lines.
 */
#include "check/sheet.h"

#include "base/unicode.h"
#include "read/spelling.h"

/* ⇒*, ⇒^2, ⇒_{lm} and ⇒₂. A star, a plus or a raised number allows more than one step. */
static bool take_remark(Slice *text)
{
    bool is_far = false;
    for (;;) {
        Slice rest = *text;
        Rune mark = rune_take(&rest);
        if (mark == '_' || mark == '^') {
            if (slice_skip(&rest, "{"))
                slice_take(&rest, '}');
            else if (!spelling_take_number(&rest, &(size_t){0}) && !slice_skip(&rest, "lm"))
                rune_take(&rest);
        } else if (!rune_among(mark, "₀₁₂₃₄₅₆₇₈₉ₗₘ⁰¹²³⁴⁵⁶⁷⁸⁹⁺") &&
                   !(rune_among(mark, "*+") && (!slice_length(rest) || rune_peek(rest) == ' '))) {
            return is_far;
        }
        is_far |= !rune_among(mark, "_₀₁₂₃₄₅₆₇₈₉ₗₘ");
        *text = rest;
    }
}

static bool take_link(Slice *text, ItemKind kind)
{
    if (kind == ITEM_RUN)
        return slice_skip(text, "⊢") || slice_skip(text, "|--") || slice_skip(text, "|-") ||
               slice_skip(text, "├");
    return slice_skip(text, "⇒") || slice_skip(text, "⟹") || slice_skip(text, "==>") ||
           slice_skip(text, "=>") || spelling_take_arrow(text);
}

/* The text up to the next link, which is taken off too. */
static Slice take_step_text(Slice *text, ItemKind kind, bool *has_link)
{
    Slice step = {text->start, text->start};
    for (*has_link = false; text->start < text->end && !*has_link;) {
        *has_link = take_link(text, kind);
        if (!*has_link)
            step.end = ++text->start;
    }
    return spelling_trim(step);
}

/* A string with perhaps an end marker, a full stop, or a rule's number in brackets after it. */
static bool read_string(const Sheet *sheet, Slice text, WordKind kind, Word *string)
{
    enum {
        LONGEST_TAIL = 8
    };
    text = spelling_trim(text);
    if (members_string(sheet, text, kind, string))
        return true;
    for (const char *at = text.end; at > text.start && text.end - at < LONGEST_TAIL;) {
        Slice tail = {--at, text.end};
        Slice number = {at + 1, text.end - 1};
        bool is_number = rune_among(*at, "[(") && number.start < number.end &&
                         spelling_take_number(&number, &(size_t){0}) && !slice_length(number);
        if (is_number || slice_among(tail, ". , $ # ⊣ ⊥")) {
            *string = (Word){0};
            return at == text.start || members_string(sheet, (Slice){text.start, at}, kind, string);
        }
    }
    return false;
}

static bool is_rest_of_word(const Sheet *sheet, Word input)
{
    Word word = sheet->solution->trace->word;
    return input.count <= word.count &&
           word_equal(input, word_from(word, word.count - input.count));
}

/* The stack, perhaps with the rule numbers so far after it. */
static bool read_stack(const Sheet *sheet, Slice text, Word *stack)
{
    if (read_string(sheet, text, READ_ANY_SYMBOLS, stack))
        return true;
    Slice first = slice_take(&text, ',');
    for (Slice rest = text; rest.start < rest.end;)
        if (!rune_among(rune_take(&rest), "0123456789 ,ε"))
            return false;
    return slice_length(text) && read_string(sheet, first, READ_ANY_SYMBOLS, stack);
}

/* (q, input, stack) or (input, stack). If the comma is a terminal, the input shows where to cut. */
static bool read_configuration(const Sheet *sheet, Slice text, Step *step)
{
    text.end -= slice_length(text) && rune_among(text.end[-1], ".,");
    if (slice_length(text) < 2 || *text.start != '(' || text.end[-1] != ')')
        return false;
    Slice inside = {text.start + 1, text.end - 1};
    Slice stateless = inside;
    if (!slice_among(spelling_trim(slice_take(&stateless, ',')), "q q0 q_0 q₀ q_{0} s p") ||
        !slice_has_any(stateless, ","))
        stateless = inside;
    bool is_read = false;
    for (const char *at = stateless.start; at < stateless.end; at++) {
        Step cut = *step;
        if (*at != ',' || !work_spend(sheet->solution->work, slice_length(inside)) ||
            !read_string(sheet, (Slice){stateless.start, at}, READ_TERMINALS, &cut.input) ||
            !read_stack(sheet, (Slice){at + 1, stateless.end}, &cut.form))
            continue;
        if (!is_read || is_rest_of_word(sheet, cut.input))
            *step = cut;
        is_read = true;
    }
    return is_read;
}

static bool is_initial(const Sheet *sheet, ItemKind kind, Step step)
{
    const Solution *solution = sheet->solution;
    return step.form.count == 1 && step.form.items[0] == solution->parsed->start &&
           (kind != ITEM_RUN || word_equal(step.input, solution->trace->word));
}

static bool goes_on_from_last(const Sheet *sheet, ItemKind kind)
{
    return sheet->marks->findings.count && LAST(sheet->marks->findings).item.kind == kind;
}

static void add_steps(Sheet *sheet, ItemKind kind, Steps steps, bool is_linked)
{
    bool continues =
        goes_on_from_last(sheet, kind) && (is_linked || !is_initial(sheet, kind, steps.items[0]));
    steps.items[0].is_far |= sheet->has_gap;
    sheet->has_gap = false;
    Finding *finding = sheet_add(sheet, (Item){.kind = kind});
    finding->given.steps = steps;
    finding->continues = continues;
}

static bool read_line(Sheet *sheet, Slice text, ItemKind kind)
{
    Steps steps = {0};
    bool is_linked = sheet->is_waiting;
    bool has_any_link = false;
    bool is_far = sheet->is_waiting && sheet->waits_for_far;
    bool is_read = true;
    bool has_link = true;
    while (has_link && text.start < text.end) {
        Slice written = take_step_text(&text, kind, &has_link);
        Step step = {.is_far = is_far};
        has_any_link |= has_link;
        is_far = has_link && take_remark(&text);
        if (slice_among(written, "… ...")) {
            is_far = true;
        } else if (!slice_length(written)) {
            is_linked = true;
        } else if (kind == ITEM_RUN ? read_configuration(sheet, written, &step)
                                    : read_string(sheet, written, READ_ANY_SYMBOLS, &step.form)) {
            PUSH(sheet->arena, steps, step);
        } else {
            is_read = false;
        }
        spelling_skip_spaces(&text);
    }
    bool is_alone = kind == ITEM_DERIVATION && !has_any_link && !is_linked &&
                    !(steps.count && is_initial(sheet, kind, steps.items[0]));
    sheet->has_gap |= !is_read && has_any_link && goes_on_from_last(sheet, kind);
    if (!is_read || is_alone || !steps.count)
        return false;
    add_steps(sheet, kind, steps, is_linked);
    sheet->is_waiting = has_link;
    sheet->waits_for_far = is_far;
    return true;
}

bool steps_read(Sheet *sheet, Slice text)
{
    Slice unlabelled = text;
    slice_take(&unlabelled, ':');
    if (!sheet->solution->trace->has_word)
        return false;
    return read_line(sheet, text, ITEM_RUN) || read_line(sheet, text, ITEM_DERIVATION) ||
           read_line(sheet, unlabelled, ITEM_RUN) || read_line(sheet, unlabelled, ITEM_DERIVATION);
}

bool steps_read_configuration(Sheet *sheet, Slice input, Slice stack)
{
    Step step = {0};
    Steps steps = {0};
    bool is_read =
        (!slice_length(input) || read_string(sheet, input, READ_TERMINALS, &step.input)) &&
        (!slice_length(stack) || read_string(sheet, stack, READ_ANY_SYMBOLS, &step.form));
    sheet->has_gap |= !is_read;
    PUSH(sheet->arena, steps, step);
    if (is_read)
        add_steps(sheet, ITEM_RUN, steps, goes_on_from_last(sheet, ITEM_RUN));
    return is_read;
}
