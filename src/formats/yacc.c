/* yacc and Bison. Actions, precedence, types and the epilogue are passed over. An action in the
 * middle of a rule derives only ε, so the language is the same without it.
 *
 *     %token NUM
 *     %%
 *     sum: sum '+' NUM { $$ = $1 + $3; } | %empty ; */
#include "formats/formats.h"

#include "base/unicode.h"
#include "formats/spaced.h"
#include "read/spelling.h"

#include <string.h>

typedef enum {
    LEXEME_END,
    LEXEME_NAME,
    LEXEME_LITERAL,
    LEXEME_DIRECTIVE,
    LEXEME_CODE,
    LEXEME_SIGN
} LexemeKind;

typedef struct {
    LexemeKind kind;
    Slice text; /* of a literal, without its quotes */
    const char *at;
} Lexeme;

typedef struct {
    RuleListing *listing;
    Arena *arena;
    Slice rest;
    bool has_failed;
    bool has_own_habit; /* an action or a directive among the rules */
    Map tokens;
    Map aliases; /* from "+" in %token PLUS "+" to its index in `named` */
    Slices named;
    SpacedRules rules;
} Reader;

static const char *section_mark(Slice text)
{
    const char *at = slice_starts(text, "%%") ? text.start : slice_find(text, "\n%%");
    return at && at[2 + (*at == '\n')] != '%' ? at : NULL;
}

bool yacc_is_marked(const Source *source)
{
    const char *mark = section_mark(source->text);
    Slice rest = {mark ? mark + 1 : source->text.end, source->text.end};
    Slice line = slice_trim(slice_take(&rest, '\n'));
    return mark && (slice_length(line) <= 2 || slice_find(line, "/*")) &&
           slice_has_any(rest, ":") && !slice_find(source->text, "\\begin{");
}

static void fail(Reader *reader, const char *at, const char *key, Slice text)
{
    if (!reader->has_failed)
        listing_fail(reader->listing, at, key, text);
    reader->has_failed = true;
    reader->rest.start = reader->rest.end;
}

static void skip_to(Reader *reader, const char *at, const char *closing)
{
    const char *found = slice_find(reader->rest, closing);
    if (found)
        reader->rest.start = found + strlen(closing);
    else
        fail(reader, at, "read.never-closed", (Slice){at, reader->rest.start});
}

static bool skip_comment(Reader *reader)
{
    const char *at = reader->rest.start;
    if (slice_skip(&reader->rest, "/*"))
        skip_to(reader, at, "*/");
    else if (slice_skip(&reader->rest, "//"))
        slice_take(&reader->rest, '\n');
    return reader->rest.start > at;
}

/* False, with nothing taken, if the quotation does not end on its line. */
static bool take_literal(Slice *rest, Slice *inside)
{
    for (const char *at = rest->start + 1; at < rest->end && *at != '\n';
         at += *at == '\\' && at + 1 < rest->end ? 2 : 1)
        if (*at == *rest->start) {
            *inside = (Slice){rest->start + 1, at};
            rest->start = at + 1;
            return true;
        }
    return false;
}

static void skip_nested(Reader *reader, char open, char close)
{
    Slice *rest = &reader->rest;
    const char *at = rest->start;
    size_t depth = 0;
    do {
        Slice inside;
        if (!slice_length(*rest)) {
            fail(reader, at, "read.never-closed", (Slice){at, at + 1});
            return;
        }
        if (skip_comment(reader) || slice_skip(rest, "->") ||
            (strchr("'\"", *rest->start) && take_literal(rest, &inside)))
            continue;
        depth += *rest->start == open;
        depth -= *rest->start++ == close;
    } while (depth);
}

static bool is_name_part(Rune rune)
{
    return rune_is_alphanumeric(rune) || rune_among(rune, "_.-");
}

static Lexeme next(Reader *reader)
{
    Slice *rest = &reader->rest;
    do
        spelling_skip_spaces(rest);
    while (skip_comment(reader) || slice_skip(rest, "\n"));
    Lexeme lexeme = {LEXEME_CODE, *rest, rest->start};
    Rune first = rune_peek(*rest);
    if (!slice_length(*rest)) {
        lexeme.kind = LEXEME_END;
    } else if (slice_skip(rest, "%{")) {
        skip_to(reader, lexeme.at, "%}");
    } else if (rune_among(first, "{<[")) {
        skip_nested(reader, (char)first, (char)(first + 2));
    } else if (rune_among(first, "'\"")) {
        if (take_literal(rest, &lexeme.text))
            return (Lexeme){LEXEME_LITERAL, lexeme.text, lexeme.at};
        fail(reader, lexeme.at, "read.open-quote", (Slice){0});
    } else if (slice_skip(rest, "%%")) {
        lexeme.kind = LEXEME_END;
    } else {
        rune_take(rest);
        lexeme.kind = first == '%'                          ? LEXEME_DIRECTIVE
                      : is_name_part(first) && first != '-' ? LEXEME_NAME
                                                            : LEXEME_SIGN;
        while (lexeme.kind != LEXEME_SIGN && is_name_part(rune_peek(*rest)))
            rune_take(rest);
    }
    lexeme.text.end = rest->start;
    return lexeme;
}

static void read_declarations(Reader *reader)
{
    Slice directive = slice_of("");
    Lexeme previous = {0};
    for (Lexeme lexeme = next(reader); lexeme.kind != LEXEME_END; lexeme = next(reader)) {
        bool declares = slice_among(directive, "%token %term %left %right %nonassoc %precedence");
        if (lexeme.kind == LEXEME_DIRECTIVE) {
            directive = lexeme.text;
        } else if (lexeme.kind == LEXEME_NAME && slice_is(directive, "%start") &&
                   reader->listing->start == NO_SYMBOL) {
            reader->listing->start = listing_symbol(reader->listing, lexeme.text, false);
            reader->listing->start_at = lexeme.at;
        } else if (lexeme.kind == LEXEME_NAME && declares) {
            map_add(reader->arena, &reader->tokens, key_of_slice(lexeme.text));
        } else if (*lexeme.at == '"' && previous.kind == LEXEME_NAME &&
                   slice_is(directive, "%token")) {
            *map_at(reader->arena, &reader->aliases, key_of_slice(lexeme.text)) =
                reader->named.count;
            PUSH(reader->arena, reader->named, previous.text);
        }
        previous = rune_is_digit(*lexeme.at) || slice_among(lexeme.text, "_ (") ? previous : lexeme;
    }
}

/* A name begins a rule if a colon follows it, since the semicolon before it may be left out. */
static bool takes_colon(Reader *reader)
{
    Slice before = reader->rest;
    Lexeme after = next(reader);
    if (after.kind == LEXEME_CODE && *after.at == '[')
        after = next(reader);
    bool is_colon = after.kind == LEXEME_SIGN && slice_is(after.text, ":");
    reader->rest = is_colon || reader->has_failed ? reader->rest : before;
    return is_colon;
}

static Written written_of(const Reader *reader, Lexeme lexeme)
{
    size_t alias =
        *lexeme.at == '"' ? map_get(&reader->aliases, key_of_slice(lexeme.text)) : MAP_ABSENT;
    Slice name = alias != MAP_ABSENT ? reader->named.items[alias] : lexeme.text;
    name.start += lexeme.kind == LEXEME_LITERAL && slice_among(name, "\\' \\\" \\\\");
    return (Written){name, lexeme.kind == LEXEME_LITERAL, lexeme.at};
}

static void read_rules(Reader *reader)
{
    Slice left = {0};
    bool is_open = false;
    for (Lexeme lexeme = next(reader); lexeme.kind != LEXEME_END; lexeme = next(reader)) {
        bool is_bar = lexeme.kind == LEXEME_SIGN && slice_is(lexeme.text, "|") && left.start;
        if (is_bar || (lexeme.kind == LEXEME_NAME && takes_colon(reader))) {
            left = is_bar ? left : lexeme.text;
            is_open = true;
            PUSH(reader->arena, reader->rules, (SpacedRule){.left = left, .at = lexeme.at});
        } else if (lexeme.kind == LEXEME_SIGN && slice_is(lexeme.text, ";")) {
            is_open = false;
        } else if (!is_open || lexeme.kind == LEXEME_SIGN) {
            fail(reader, lexeme.at, "read.unexpected",
                 spelling_chunk(slice_take(&lexeme.text, '\n')));
        } else if (lexeme.kind == LEXEME_NAME || lexeme.kind == LEXEME_LITERAL) {
            PUSH(reader->arena, LAST(reader->rules).right, written_of(reader, lexeme));
        } else {
            reader->has_own_habit |= lexeme.kind == LEXEME_DIRECTIVE ||
                                     (*lexeme.at == '{' && slice_has_any(lexeme.text, "$;"));
            if (slice_among(lexeme.text, "%prec %dprec %merge %expect %expect-rr"))
                next(reader);
        }
    }
}

bool yacc_read(RuleListing *listing, const Source *source)
{
    Reader reader = {.listing = listing, listing->report->arena, source->text};
    if (section_mark(source->text))
        read_declarations(&reader);
    read_rules(&reader);
    bool has_comment = slice_find(source->text, "/*") && slice_has_any(source->text, ";");
    return spaced_list(listing, reader.rules, &reader.tokens) && reader.rules.count &&
           (reader.has_own_habit || has_comment);
}
