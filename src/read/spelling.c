#include "read/spelling.h"

#include <string.h>

bool spelling_take_arrow(Slice *text)
{
    static const char *const arrows[] = {"->", "-->", "--->", "::=", "→", "⟶"};
    if (text->start == text->end || !strchr("-:\xE2", *text->start))
        return false;
    for (size_t i = 0; i < COUNT_OF(arrows); i++)
        if (slice_starts(*text, arrows[i])) {
            text->start += strlen(arrows[i]);
            return true;
        }
    return false;
}

bool spelling_is_epsilon_sign(Rune rune)
{
    return rune > 0x7F && rune_among(rune, "εϵɛ𝜀𝜖");
}

bool spelling_is_empty_word(Slice text)
{
    if (slice_length(text) > 2 && *text.start == '$' && text.end[-1] == '$')
        text = (Slice){text.start + 1, text.end - 1};
    Slice rest = text;
    Rune first = rune_take(&rest);
    if (rest.start == rest.end)
        return spelling_is_epsilon_sign(first) || rune_among(first, "λΛ");
    return rune_among(first, "eElL\\") &&
           slice_among(text, "eps Eps EPS epsilon Epsilon EPSILON epszilon Epszilon lambda Lambda "
                             "\\e \\eps \\epsilon \\varepsilon \\lambda");
}

static const char *partners_of(Rune quote)
{
    switch (quote) {
    case '"':
        return "\"";
    case '\'':
        return "'";
    case 0x201C: /* “ */
        return "”";
    case 0x201E: /* „ */
        return "“”";
    case 0x2018: /* ‘ */
        return "’";
    default:
        return NULL;
    }
}

bool spelling_is_quote(Rune rune)
{
    return partners_of(rune) != NULL;
}

bool spelling_take_quoted(Slice *text, Slice *inside)
{
    Slice rest = *text;
    const char *partners = partners_of(rune_take(&rest));
    for (const char *start = rest.start; partners && rest.start < rest.end;) {
        const char *at = rest.start;
        if (rune_among(rune_take(&rest), partners)) {
            *inside = (Slice){start, at};
            *text = rest;
            return true;
        }
    }
    return false;
}

void spelling_skip_spaces(Slice *text)
{
    for (Slice next = *text; rune_is_space(rune_take(&next));)
        *text = next;
}

Slice spelling_chunk(Slice text)
{
    Slice chunk = {text.start, text.start};
    while (text.start < text.end && !rune_is_space(rune_take(&text)))
        chunk.end = text.start;
    return chunk;
}

Slice spelling_trim(Slice text)
{
    spelling_skip_spaces(&text);
    Slice trimmed = {text.start, text.start};
    while (text.start < text.end)
        if (!rune_is_space(rune_take(&text)))
            trimmed.end = text.start;
    return trimmed;
}
