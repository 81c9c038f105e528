#include "read/listing.h"

#include "base/unicode.h"
#include "grammar/name.h"

#include <stdlib.h>
#include <string.h>

RuleListing listing_new(Report *report, const Source *source)
{
    return (RuleListing){.report = report, source, alphabet_new(report->arena), .start = NO_SYMBOL};
}

/* What cannot stand between angle brackets gives way to a character that looks like it. */
static Slice bracketed(Arena *arena, Slice name)
{
    Buffer text = buffer_new(arena);
    buffer_add(&text, "<");
    for (name = slice_trim(name); name.start < name.end;) {
        Rune rune = rune_take(&name);
        buffer_add_rune(&text, rune_among(rune, "<⟨")   ? 0x02C2
                               : rune_among(rune, ">⟩") ? 0x02C3
                               : rune == '|'            ? 0x01C0
                               : rune == '"'            ? 0x02BA
                                                        : rune);
    }
    buffer_add(&text, text.length > 1 ? ">" : "_>");
    return slice_of(buffer_string(&text));
}

Symbol listing_symbol(RuleListing *listing, Slice name, bool is_terminal)
{
    Symbol known = alphabet_find(listing->alphabet, name, is_terminal);
    if (known != NO_SYMBOL)
        return known;
    if (!is_terminal)
        name = name_standard(listing->report->arena,
                             name_is_valid(name) ? name : bracketed(listing->report->arena, name));
    return alphabet_intern(listing->alphabet, name, is_terminal);
}

bool listing_fail(RuleListing *listing, const char *at, const char *key, Slice text)
{
    ERROR(listing->report, ((Place){listing->source, at}), key,
          {{"text", slice_copy(listing->report->arena, text)}});
    return false;
}

typedef struct {
    const char *name;
    Symbol symbol;
    int rank;     /* 0 for terminals that are sorted by name, 1 for other terminals, 2 otherwise */
    size_t order; /* of a nonterminal's first rule */
} Ranked;

static int compare_ranked(const void *left, const void *right)
{
    const Ranked *a = left;
    const Ranked *b = right;
    if (a->rank != b->rank)
        return a->rank - b->rank;
    if (a->order != b->order)
        return a->order < b->order ? -1 : 1;
    return a->rank == 0 ? strcmp(a->name, b->name) : a->symbol < b->symbol ? -1 : 1;
}

/* Gives the grammar its N and T in their final order, and returns each symbol's new number. */
static const Symbol *order_symbols(Arena *arena, const RuleListing *listing, Grammar *grammar)
{
    size_t count = listing->alphabet->entries.count;
    Ranked *ranked = NEW_ARRAY(arena, Ranked, count);
    for (Symbol symbol = 1; symbol < count; symbol++) {
        SymbolEntry entry = listing->alphabet->entries.items[symbol];
        bool is_word = rune_is_alphanumeric(rune_peek(slice_of(entry.name)));
        ranked[symbol] = (Ranked){entry.name, symbol, entry.is_terminal ? !is_word : 2, SIZE_MAX};
    }
    for (size_t i = listing->rules.count; i-- > 0;)
        ranked[listing->rules.items[i].left].order = i;
    qsort(ranked + 1, count - 1, sizeof *ranked, compare_ranked);

    Symbol *renumbered = NEW_ARRAY(arena, Symbol, count);
    for (size_t i = 1; i < count; i++) {
        bool terminal = ranked[i].rank < 2;
        Symbol symbol = alphabet_intern(grammar->alphabet, slice_of(ranked[i].name), terminal);
        Word *kind = terminal ? &grammar->terminals : &grammar->nonterminals;
        PUSH(arena, *kind, symbol);
        renumbered[ranked[i].symbol] = symbol;
    }
    return renumbered;
}

const Grammar *listing_grammar(Work *work, const RuleListing *listing)
{
    Grammar *grammar = grammar_new(work->arena, alphabet_new(work->arena));
    const Symbol *renumbered = order_symbols(work->arena, listing, grammar);
    grammar->start =
        renumbered[listing->start != NO_SYMBOL ? listing->start : listing->rules.items[0].left];

    bool start_has_rules = false;
    EACH (const ListedRule, rule, listing->rules) {
        start_has_rules |= renumbered[rule->left] == grammar->start;
        EACH (Symbol, symbol, rule->right)
            *symbol = renumbered[*symbol];
        if (!grammar_add(work, grammar, renumbered[rule->left], rule->right))
            WARN(listing->report, ((Place){listing->source, rule->at}), "doubt.repeated-rule");
    }
    if (!start_has_rules && listing->rules.count && !listing->start_may_lack_rules)
        WARN(listing->report, ((Place){listing->source, listing->start_at}),
             "doubt.start-without-rules",
             {{"text", symbol_name(grammar->alphabet, grammar->start)}});
    return grammar;
}
