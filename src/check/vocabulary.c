#include "check/vocabulary.h"

#include "base/unicode.h"

static void add_pattern(Vocabulary *vocabulary, Pattern pattern)
{
    EACH (const Pattern, known, vocabulary->patterns)
        if (known->kind == pattern.kind && known->set == pattern.set &&
            string_is(known->formula, pattern.formula))
            return;
    PUSH(vocabulary->arena, vocabulary->patterns, pattern);
}

static void add_notation(Vocabulary *vocabulary, const Catalog *catalog, bool is_own)
{
    static const ItemKind kinds[] = {ITEM_TERMINALS, ITEM_CELL, ITEM_FIRST, ITEM_EMPTY,
                                     ITEM_FOLLOW};
    Arena *arena = vocabulary->arena;
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const char *key = string_format(arena, "symbols.%s", item_name(kinds[i]));
        add_pattern(vocabulary, (Pattern){catalog_text(catalog, key), kinds[i], .is_own = is_own});
    }
    for (RoundsKind set = ROUNDS_NULLABLE; set <= ROUNDS_REACHABLE; set++) {
        const char *key = string_format(arena, "symbols.%s", rounds_name(set));
        size_t first = catalog_is(catalog, string_format(arena, "%s-from", key), "1");
        const char *round = catalog_text(catalog, string_format(arena, "%s-round", key));
        add_pattern(vocabulary, (Pattern){catalog_text(catalog, key), ITEM_ROUNDS, set, 0, is_own});
        add_pattern(vocabulary, (Pattern){round, ITEM_ROUND, set, first, is_own});
    }
    PUSH(arena, vocabulary->catalogs, catalog);
}

const Vocabulary *vocabulary_new(Arena *arena, const Catalog *catalog)
{
    /* Names that other courses use. <letter> is any capital. */
    static const Pattern usual[] = {
        {.formula = "N", ITEM_NONTERMINALS},
        {.formula = "V_N", ITEM_NONTERMINALS},
        {.formula = "V_T", ITEM_TERMINALS},
        {.formula = "nullable", ITEM_ROUNDS, ROUNDS_NULLABLE},
        {.formula = "nullable_<i>", ITEM_ROUND, ROUNDS_NULLABLE, 1},
        {.formula = "generating", ITEM_ROUNDS, ROUNDS_GENERATING},
        {.formula = "reachable", ITEM_ROUNDS, ROUNDS_REACHABLE},
        {.formula = "chain(<symbol>)", ITEM_ROUNDS, ROUNDS_CHAIN},
        {.formula = "<letter>(<i>,<j>)", ITEM_CELL},
        {.formula = "FIRST_1(<string>)", ITEM_FIRST},
        {.formula = "FOLLOW_1(<symbol>)", ITEM_FOLLOW},
        {.formula = "FO(<symbol>)", ITEM_FOLLOW},
        {.formula = "<letter>(<symbol>,<lookahead>)", ITEM_ENTRY},
    };
    Vocabulary *vocabulary = NEW(arena, Vocabulary);
    vocabulary->arena = arena;
    add_notation(vocabulary, catalog, true);

    Report unseen = report_new(arena);
    Strings notations = catalog_builtin_names(arena, "notation");
    EACH (const char *, name, notations)
        add_notation(vocabulary, catalog_open(&unseen, (Choice){0}, (Choice){*name, NULL}, "en"),
                     false);
    for (size_t i = 0; i < COUNT_OF(usual); i++)
        add_pattern(vocabulary, usual[i]);
    return vocabulary;
}

/* In small letters, with one space between the words and around them. */
static const char *folded(Arena *arena, Slice text)
{
    Buffer out = buffer_new(arena);
    buffer_add(&out, " ");
    while (text.start < text.end) {
        Rune rune = rune_take(&text);
        if (!rune_is_space(rune) && !rune_among(rune, ".,:;!?*"))
            buffer_add_rune(&out, rune_lower(rune));
        else if (out.bytes[out.length - 1] != ' ')
            buffer_add(&out, " ");
    }
    buffer_add(&out, out.bytes[out.length - 1] == ' ' ? "" : " ");
    return buffer_string(&out);
}

static bool has_phrase(const Vocabulary *vocabulary, Slice text, const char *key, bool is_whole)
{
    enum {
        LONGEST_SENTENCE = 400
    };
    if (slice_length(text) > LONGEST_SENTENCE)
        return false;
    Arena scratch = arena_scratch(vocabulary->arena);
    const char *said = folded(&scratch, text);
    bool has = false;
    EACH (const Catalog *const, catalog, vocabulary->catalogs)
        for (Slice rest = slice_of(catalog_text(*catalog, key)); rest.start < rest.end;) {
            const char *phrase = folded(&scratch, slice_take(&rest, ','));
            has |= phrase[1] && (is_whole ? string_is(said, phrase)
                                          : slice_find(slice_of(said), phrase) != NULL);
        }
    arena_free(&scratch);
    return has;
}

bool vocabulary_is(const Vocabulary *vocabulary, Slice text, const char *key)
{
    return has_phrase(vocabulary, text, key, true);
}

bool vocabulary_within(const Vocabulary *vocabulary, Slice text, const char *key)
{
    return has_phrase(vocabulary, text, key, false);
}
