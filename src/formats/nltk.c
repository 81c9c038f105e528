/* NLTK. Only quotes make a terminal, so one name can be both a terminal and a nonterminal.
 *
 *     %start Top
 *     Top -> Atom '+' Top | */
#include "formats/formats.h"

#include "base/unicode.h"
#include "formats/aliases.h"
#include "read/spelling.h"

#include <string.h>

typedef struct {
    RuleListing *listing;
    Arena *arena;
    Aliases aliases;
    Slice rest;
    bool has_terminal;
    bool has_own_habit; /* a name with / or ^, or a probability */
} Reader;

bool nltk_is_marked(const Source *source)
{
    const char *at = slice_find(source->text, "%start ");
    return at && (at == source->text.start || at[-1] == '\n') && slice_find(source->text, "->");
}

/* A backslash joins a line to the next. */
static void skip_spaces(Slice *rest)
{
    do
        while (rest->start < rest->end && (*rest->start == ' ' || *rest->start == '\t'))
            rest->start++;
    while (slice_skip(rest, "\\\n") || slice_skip(rest, "\u00A0"));
}

static Slice take_name(Slice *rest)
{
    const char *start = rest->start;
    for (Slice next = *rest; next.start < next.end && !slice_starts(next, "->"); *rest = next) {
        Rune rune = rune_take(&next);
        if (!rune_is_alphanumeric(rune) && rune != '_' && rune != '/' &&
            (rest->start == start || !rune_among(rune, "^<>-")))
            break;
    }
    return (Slice){start, rest->start};
}

static bool at_line_end(const Reader *reader)
{
    return !slice_length(reader->rest) || *reader->rest.start == '\n';
}

static bool fail(Reader *reader, const char *key)
{
    return listing_fail(reader->listing, reader->rest.start, key, spelling_chunk(reader->rest));
}

static bool take_probability(Reader *reader)
{
    Slice rest = reader->rest;
    if (!slice_skip(&rest, "["))
        return false;
    Slice number = slice_take(&rest, ']');
    if (!slice_has_any(number, ".") || strspn(number.start, "0123456789.e-") < slice_length(number))
        return false;
    reader->rest = rest;
    reader->has_own_habit = true;
    return true;
}

static bool read_symbol(Reader *reader, Word *right)
{
    Slice *rest = &reader->rest;
    Slice name = take_name(rest);
    bool is_terminal = !slice_length(name);
    if (is_terminal) {
        if (!strchr("'\"", *rest->start))
            return take_probability(reader) || fail(reader, "read.unexpected");
        name = (Slice){rest->start + 1, rest->start + 1};
        while (name.end < rest->end && *name.end != *rest->start && *name.end != '\n')
            name.end++;
        if (name.end == rest->end || *name.end == '\n')
            return fail(reader, "read.open-quote");
        rest->start = name.end + 1;
        reader->has_terminal = true;
    }
    if (slice_length(name))
        PUSH(reader->arena, *right,
             aliases_symbol(&reader->aliases, reader->listing, name, is_terminal));
    return true;
}

static bool read_rule(Reader *reader)
{
    Slice *rest = &reader->rest;
    Slice left = take_name(rest);
    skip_spaces(rest);
    if (!slice_length(left) || !slice_skip(rest, "->")) {
        rest->start = left.start;
        return fail(reader, "read.no-arrow");
    }
    reader->has_own_habit |= slice_has_any(left, "/^");
    ListedRule rule = {.left = aliases_symbol(&reader->aliases, reader->listing, left, false)};
    do {
        skip_spaces(rest);
        rule = (ListedRule){.left = rule.left, .at = rest->start};
        for (; !at_line_end(reader) && *rest->start != '|'; skip_spaces(rest))
            if (!read_symbol(reader, &rule.right))
                return false;
        PUSH(reader->arena, reader->listing->rules, rule);
    } while (slice_skip(rest, "|"));
    return true;
}

static bool read_line(Reader *reader)
{
    Slice *rest = &reader->rest;
    skip_spaces(rest);
    if (slice_skip(rest, "%start")) {
        skip_spaces(rest);
        reader->listing->start_at = rest->start;
        Slice name = take_name(rest);
        if (!slice_length(name) || reader->listing->start != NO_SYMBOL)
            return fail(reader, "read.one-start");
        reader->listing->start = aliases_symbol(&reader->aliases, reader->listing, name, false);
        skip_spaces(rest);
    } else if (slice_skip(rest, "#")) {
        aliases_read(reader->arena, &reader->aliases, slice_take(rest, '\n'));
        return true;
    } else if (!at_line_end(reader) && !read_rule(reader)) {
        return false;
    }
    return slice_skip(rest, "\n") || at_line_end(reader) || fail(reader, "read.unexpected");
}

static bool all_have_rules(const RuleListing *listing)
{
    Set defined = set_new(listing->report->arena, listing->alphabet->entries.count);
    EACH (const ListedRule, rule, listing->rules)
        set_add(defined, rule->left);
    for (Symbol symbol = 1; symbol < listing->alphabet->entries.count; symbol++)
        if (!listing->alphabet->entries.items[symbol].is_terminal && !set_has(defined, symbol))
            return false;
    return true;
}

bool nltk_read(RuleListing *listing, const Source *source)
{
    Reader reader = {.listing = listing, listing->report->arena, .rest = source->text};
    while (reader.rest.start < reader.rest.end)
        if (!read_line(&reader))
            return false;
    return reader.has_terminal && (reader.has_own_habit || all_have_rules(listing));
}

static const char *name_for(Arena *arena, const Grammar *grammar, Symbol symbol, Map *taken)
{
    Slice name = slice_of(symbol_name(grammar->alphabet, symbol));
    Buffer shown = buffer_new(arena);
    while (name.start < name.end) {
        Rune rune = rune_take(&name);
        if (rune_is_alphanumeric(rune) || rune == '_')
            buffer_add_rune(&shown, rune);
        else
            buffer_add(&shown, rune == '\'' ? "_prime" : rune_among(rune, "<>{}") ? "" : "_");
    }
    while (!shown.length || map_has(taken, key_of_string(buffer_string(&shown))))
        buffer_add(&shown, "_");
    map_add(arena, taken, key_of_string(buffer_string(&shown)));
    return buffer_string(&shown);
}

static bool fits(const Grammar *grammar, Symbol symbol)
{
    Slice name = slice_of(symbol_name(grammar->alphabet, symbol));
    if (is_terminal(grammar, symbol))
        return !slice_has_any(name, "'") || !slice_has_any(name, "\"");
    take_name(&name);
    return !slice_length(name);
}

bool nltk_write(Buffer *out, Report *report, const Grammar *grammar)
{
    Arena *arena = out->arena;
    const char **shown = NEW_ARRAY(arena, const char *, grammar_bound(grammar));
    Word symbols = word_concat(arena, grammar->nonterminals, grammar->terminals);
    Map taken = {0};
    if (!grammar->rules.count) {
        ERROR(report, NOWHERE, "write.no-start-rule");
        return false;
    }
    EACH (const Symbol, symbol, symbols)
        if (fits(grammar, *symbol))
            map_add(arena, &taken,
                    key_of_string(shown[*symbol] = symbol_name(grammar->alphabet, *symbol)));
    EACH (const Symbol, symbol, symbols)
        shown[*symbol] =
            shown[*symbol] ? shown[*symbol] : name_for(arena, grammar, *symbol, &taken);

    aliases_write(out, report, grammar, shown, "# ", "\n");
    buffer_format(out, "%%start %s", shown[grammar->start]);
    EACH (const Rule, rule, grammar->rules) {
        if (rule == grammar->rules.items || rule[-1].left != rule->left)
            buffer_format(out, "\n%s ->", shown[rule->left]);
        else
            buffer_add(out, " |");
        EACH (const Symbol, symbol, rule->right) {
            const char *quote = !is_terminal(grammar, *symbol) ? ""
                                : strchr(shown[*symbol], '\'') ? "\""
                                                               : "'";
            buffer_format(out, " %s%s%s", quote, shown[*symbol], quote);
        }
    }
    buffer_add(out, "\n");
    return true;
}
