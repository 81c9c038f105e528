/* BNF. Its extensions for options and repetition are no context-free rules, and to take their
 * signs for terminals would give another language. */
#include "formats/formats.h"

#include "base/unicode.h"
#include "read/rewrite.h"
#include "read/spelling.h"

#include <string.h>

bool bnf_is_marked(const Source *source)
{
    for (Slice rest = source->text; rest.start < rest.end;) {
        Slice line = slice_take(&rest, '\n');
        if (outline_begins_rule(line)) {
            const char *arrow = slice_find(line, "::=");
            return arrow && !outline_has_arrow((Slice){line.start, arrow});
        }
    }
    return false;
}

/* In a grammar of expressions ( * and / * can be terminals, so a comment must open with a word. */
const Source *bnf_without_comments(Arena *arena, const Source *source)
{
    Rewriter out = rewrite_open(arena, source);
    bool has_closing[2] = {true, true};
    for (Slice rest = source->text; rest.start < rest.end;) {
        const char *at = rest.start;
        bool is_line_start = at == source->text.start || at[-1] == '\n';
        Slice body = rest;
        if ((slice_skip(&body, "/*") || slice_skip(&body, "(*")) && has_closing[*at == '/'] &&
            (is_line_start || at[-1] == ' ')) {
            const char *closing = slice_find(body, *at == '/' ? "*/" : "*)");
            has_closing[*at == '/'] = closing != NULL;
            rest.start = closing ? closing + 2 : rest.start;
        } else if (is_line_start && slice_starts(rest, "; ")) {
            rest.start = slice_take(&body, '\n').end;
        }
        if (rest.start > at)
            continue;
        if (!spelling_take_quoted_at(&rest, source->text))
            rune_take(&rest);
        rewrite_copy(&out, (Slice){at, rest.start});
    }
    return rewrite_close(&out);
}

/* Whether every terminal made of letters or digits has quotes, and some has. */
static bool quotes_terminals(Tokens tokens)
{
    bool has_quotes = false;
    EACH (const Token, token, tokens.tokens) {
        if (token->kind == TOKEN_RUN)
            return false;
        has_quotes |= token->kind == TOKEN_QUOTED;
    }
    return has_quotes;
}

/* <digit>+ and "x"*, where the sign touches what it repeats and nothing after it. */
static bool is_postfix(const Token *token, const Token *first, const Token *end)
{
    return rune_among(*token->text.start, "*+?") && token > first && token->text.start[-1] != ' ' &&
           (token[-1].kind != TOKEN_SIGN || rune_among(*token[-1].text.start, ")]")) &&
           (token + 1 == end || token->text.end[0] == ' ');
}

static bool opens_group(const Token *token, const Token *end)
{
    for (const Token *closing = token + 2; closing < end && rune_among(*token->text.start, "[{");
         closing++)
        if (closing->kind == TOKEN_SIGN && *closing->text.start == *token->text.start + 2)
            return true;
    return false;
}

void bnf_check_operators(Report *report, const Outline *outline, Tokens tokens)
{
    bool is_quoting = quotes_terminals(tokens);
    const Token *first = tokens.tokens.items;
    for (size_t i = 0; i < tokens.ends.count && first && (outline->is_bnf || is_quoting); i++) {
        const Token *end = tokens.tokens.items + tokens.ends.items[i];
        for (const Token *token = first; token < end; token++) {
            if (token->kind != TOKEN_SIGN)
                continue;
            bool is_operator =
                outline->is_bnf ? opens_group(token, end) ||
                                      (is_quoting && rune_among(*token->text.start, "()[]{}*+?,"))
                                : rune_among(*token->text.start, "{?");
            if (!is_operator && !is_postfix(token, first, end))
                continue;
            report_add(report, outline->is_bnf, (Place){outline->source, token->text.start},
                       (Message){outline->is_bnf ? "read.ebnf" : "doubt.ebnf",
                                 {{"text", slice_copy(report->arena, token->text)}}});
            break;
        }
        first = end;
    }
}
