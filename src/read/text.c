#include "read/text.h"

#include "base/unicode.h"
#include "formats/formats.h"
#include "read/frame.h"
#include "read/markup.h"
#include "read/symbols.h"
#include "read/tex.h"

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

/* A terminal such as id or X is one in an answer too, whatever the answer's own habits suggest. */
static void expect_terminals(Arena *arena, Outline *outline, const Grammar *like)
{
    EACH (const Symbol, terminal, like->terminals) {
        Slice name = slice_of(symbol_name(like->alphabet, *terminal));
        if (slice_runes(name) > 1 || rune_is_capital(rune_peek(name)))
            PUSH(arena, outline->terminals, name);
    }
}

void text_read(RuleListing *listing, const Source *source, bool is_bnf, const Grammar *like)
{
    Report *report = listing->report;
    Arena *arena = report->arena;
    size_t errors = report->error_count;
    source = tex_unwrap(arena, markup_unwrap(arena, source), false);
    is_bnf |= bnf_is_marked(source);
    Outline outline = {.source = is_bnf ? bnf_without_comments(arena, source) : source,
                       .is_bnf = is_bnf};
    Frame frame = frame_take(report, &outline);
    outline_read(report, &outline);
    frame_declare(arena, &frame, &outline);
    if (like)
        expect_terminals(arena, &outline, like);

    Lexicon lexicon = lexicon_of(arena, &outline);
    Tokens tokens = tokens_read(report, &outline, &lexicon);
    if (!tokens.is_spaced)
        check_left_sides(report, &outline, &lexicon);
    bnf_check_operators(report, &outline, tokens);
    if (report->error_count > errors)
        return;

    const Word *rights = symbols_read(report, &outline, &lexicon, tokens);
    listing->source = outline.source;
    listing->alphabet = lexicon.alphabet;
    listing->start = outline.start.start ? lexicon_find(&lexicon, outline.start) : NO_SYMBOL;
    listing->start_at = outline.start.start;
    listing->start_may_lack_rules = outline.nonterminals.count > 0;
    for (size_t i = 0; i < outline.rules.count; i++) {
        const WrittenRule *rule = &outline.rules.items[i];
        PUSH(arena, listing->rules,
             (ListedRule){lexicon_find(&lexicon, rule->left), rights[i], rule->right.start});
    }
}
