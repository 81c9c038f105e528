#include "read/lexicon.h"

#include "grammar/name.h"

#include <string.h>

/* Room for a name to be written longer than its declaration, as X_{1} is longer than X_1. */
enum {
    SPELLING_SLACK = 8
};

bool written_has_lowercase(Slice text)
{
    while (text.start < text.end) {
        Rune rune = rune_take(&text);
        if (rune_is_letter(rune) && !rune_is_capital(rune))
            return true;
    }
    return false;
}

static void declare_nonterminal(Lexicon *lexicon, Slice written)
{
    Slice name = name_standard(lexicon->alphabet->arena, written);
    alphabet_intern(lexicon->alphabet, name, false);
    lexicon->longest = MAX(lexicon->longest, slice_length(written));
    lexicon->has_primes |= name.end[-1] == '\'';
    if (name_is_bracketed(name)) {
        lexicon->has_brackets = true;
        return;
    }
    Slice after_first = name_parts(name).stem;
    bool is_capital = rune_is_capital(rune_take(&after_first));
    while (rune_is_digit(rune_peek(after_first)))
        after_first.start++;
    if (slice_length(after_first)) {
        lexicon->has_words = true;
        lexicon->has_capitalised |= is_capital && written_has_lowercase(name);
        lexicon->has_all_capital |= is_capital && !written_has_lowercase(name);
    }
}

Lexicon lexicon_of(Arena *arena, const Outline *outline)
{
    Lexicon lexicon = {.alphabet = alphabet_new(arena)};
    const char *previous = NULL;
    EACH (const WrittenRule, rule, outline->rules) {
        if (rule->left.start != previous)
            declare_nonterminal(&lexicon, rule->left);
        previous = rule->left.start;
    }
    if (outline->start.start)
        declare_nonterminal(&lexicon, outline->start);
    EACH (const Slice, name, outline->nonterminals)
        declare_nonterminal(&lexicon, *name);
    EACH (const Slice, name, outline->terminals) {
        alphabet_intern(lexicon.alphabet, *name, true);
        lexicon.longest = MAX(lexicon.longest, slice_length(*name));
    }
    lexicon.declared_count = lexicon.alphabet->entries.count;
    return lexicon;
}

Symbol lexicon_find(const Lexicon *lexicon, Slice written)
{
    if (slice_length(written) > lexicon->longest + SPELLING_SLACK)
        return NO_SYMBOL;
    const Alphabet *alphabet = lexicon->alphabet;
    Symbol symbol = alphabet_find(alphabet, name_standard(alphabet->arena, written), false);
    if (symbol >= lexicon->declared_count)
        symbol = alphabet_find(alphabet, written, true);
    return symbol < lexicon->declared_count ? symbol : NO_SYMBOL;
}

static bool continues_name(Slice rest)
{
    Rune next = rune_take(&rest);
    if (next == '_')
        return rune_is_alphanumeric(rune_peek(rest)) || rune_peek(rest) == '{';
    return rune_is_prime(next) || (next > 0x7F && rune_among(next, "₀₁₂₃₄₅₆₇₈₉"));
}

Symbol lexicon_take(const Lexicon *lexicon, Slice *text)
{
    size_t reach = MIN(slice_length(*text), lexicon->longest + SPELLING_SLACK);
    for (const char *end = text->start + reach; end > text->start; end--) {
        Slice rest = {end, text->end};
        if (end < text->end && (*end & 0xC0) == 0x80)
            continue;
        Symbol symbol = lexicon_find(lexicon, (Slice){text->start, end});
        if (symbol != NO_SYMBOL && !continues_name(rest)) {
            *text = rest;
            return symbol;
        }
    }
    return NO_SYMBOL;
}
