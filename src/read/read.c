#include "read/read.h"

#include "grammar/name.h"
#include "read/symbols.h"

#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_CONTEXT = 4
};

/* In a grammar without spaces, aB and CB on the left are two symbols rather than a name. */
static bool has_context(const Lexicon *lexicon, Slice left)
{
    size_t length = slice_runes(left);
    bool has_nonterminal = false;
    bool starts_small = !rune_is_capital(rune_peek(left));
    for (Slice rest = left; rest.start < rest.end && length <= LONGEST_CONTEXT;) {
        const char *start = rest.start;
        Rune rune = rune_take(&rest);
        if (!rune_is_letter(rune))
            return false;
        if (!rune_is_capital(rune))
            continue;
        if (!starts_small && lexicon_find(lexicon, (Slice){start, rest.start}) == NO_SYMBOL)
            return false;
        has_nonterminal = true;
    }
    return has_nonterminal && length > 1 && (length < LONGEST_CONTEXT || starts_small);
}

static void check_left_sides(Report *report, const Outline *outline, const Lexicon *lexicon)
{
    Map declared = {0};
    EACH (const Slice, name, outline->nonterminals)
        map_add(report->arena, &declared, key_of_slice(*name));
    EACH (const WrittenRule, rule, outline->rules)
        if (map_add(report->arena, &declared, key_of_slice(rule->left)) &&
            has_context(lexicon, rule->left))
            ERROR(report, ((Place){outline->source, rule->left.start}), "read.not-context-free",
                  {{"text", slice_copy(report->arena, rule->left)}});
}

typedef struct {
    const char *name;
    Symbol symbol;
    int rank; /* 0 for terminals that are sorted by name, 1 for other terminals, 2 otherwise */
} Ranked;

static int compare_ranked(const void *left, const void *right)
{
    const Ranked *a = left;
    const Ranked *b = right;
    if (a->rank != b->rank)
        return a->rank - b->rank;
    return a->rank == 0 ? strcmp(a->name, b->name) : a->symbol < b->symbol ? -1 : 1;
}

/* Gives the grammar its N and T in their final order, and returns each symbol's new number. */
static const Symbol *order_symbols(Arena *arena, const Alphabet *as_read, Grammar *grammar)
{
    size_t count = as_read->entries.count;
    Ranked *ranked = NEW_ARRAY(arena, Ranked, count);
    for (Symbol symbol = 1; symbol < count; symbol++) {
        SymbolEntry entry = as_read->entries.items[symbol];
        bool is_word = rune_is_alphanumeric(rune_peek(slice_of(entry.name)));
        ranked[symbol] = (Ranked){entry.name, symbol, entry.is_terminal ? !is_word : 2};
    }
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

static const Grammar *assemble(Work *work, Report *report, const Outline *outline,
                               const Lexicon *lexicon, const Word *rights)
{
    Grammar *grammar = grammar_new(work->arena, alphabet_new(work->arena));
    const Symbol *renumbered = order_symbols(work->arena, lexicon->alphabet, grammar);
    Slice start = outline->start.start ? outline->start : outline->rules.items[0].left;
    grammar->start = renumbered[lexicon_find(lexicon, start)];
    bool start_has_rules = false;
    for (size_t i = 0; i < outline->rules.count; i++) {
        const WrittenRule *written = &outline->rules.items[i];
        Symbol left = renumbered[lexicon_find(lexicon, written->left)];
        start_has_rules |= left == grammar->start;
        EACH (Symbol, symbol, rights[i])
            *symbol = renumbered[*symbol];
        if (!grammar_add(work, grammar, left, rights[i]))
            WARN(report, ((Place){outline->source, written->right.start}), "doubt.repeated-rule");
    }
    if (!start_has_rules && outline->rules.count && !outline->nonterminals.count)
        WARN(report, ((Place){outline->source, start.start}), "doubt.start-without-rules",
             {{"text", slice_copy(work->arena, start)}});
    return grammar;
}

const Grammar *read_grammar(Work *work, Report *report, const Source *source)
{
    size_t errors = report->error_count;
    Outline outline = outline_read(report, source);
    if (report->error_count == errors && !outline.rules.count && !outline.start.start) {
        ERROR(report, ((Place){source, source->text.start}), "read.no-rules");
        return NULL;
    }
    Lexicon lexicon = lexicon_of(work->arena, &outline);
    Tokens tokens = tokens_read(report, &outline, &lexicon);
    if (!tokens.is_spaced)
        check_left_sides(report, &outline, &lexicon);
    if (report->error_count > errors)
        return NULL;
    return assemble(work, report, &outline, &lexicon,
                    symbols_read(report, &outline, &lexicon, tokens));
}
