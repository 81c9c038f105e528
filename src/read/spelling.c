#include "read/spelling.h"

#include <string.h>

bool spelling_take_arrow(Slice *text)
{
    static const char *const arrows[] = {
        "->", "-->", "--->", "---->", "::=", "→", "⟶", "−>", "–>", "—>", "−→", "↦", "⟼", "➔", "➝",
        "➞", "➜", "⇾", "⭢", "🡢", "🡪",
        /* the arrows of the Symbol and Wingdings fonts, as slides paste them */
        "\uF0AE", "\uF0E0"};
    if (text->start == text->end || !strchr("-:\xE2\xEF\xF0", *text->start))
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

bool spelling_take_quoted_at(Slice *text, Slice line)
{
    enum {
        LONGEST_QUOTED = 400
    };
    Slice near = {text->start, text->start + MIN(slice_length(*text), LONGEST_QUOTED)};
    Slice inside;
    bool is_prime = *text->start == '\'' && text->start > line.start && text->start[-1] != ' ';
    if (is_prime || !spelling_take_quoted(&near, &inside))
        return false;
    text->start = near.start;
    return true;
}

static bool take_bullet(Slice *line)
{
    Slice rest = *line;
    if (!rune_among(rune_take(&rest), "-*+>•◦▪–·") || !rune_is_space(rune_peek(rest)))
        return false;
    *line = rest;
    return true;
}

static bool take_number(Slice *line)
{
    Slice rest = *line;
    bool is_bracketed = slice_skip(&rest, "(") || slice_skip(&rest, "[");
    bool is_lettered =
        slice_length(rest) > 2 && rest.start[0] >= 'a' && rest.start[0] <= 'z' &&
        (rest.start[1] == ')' || (rest.start[0] == 'p' && rune_is_digit(rest.start[1])));
    const char *start = rest.start;
    rest.start += is_lettered;
    while (rune_is_digit(rune_peek(rest)))
        rest.start++;
    if (rest.start == start || !rune_among(rune_take(&rest), is_bracketed ? ")]" : ".:)") ||
        slice_starts(rest, ":=") || rune_is_digit(rune_peek(rest)))
        return false;
    if (rest.start[-1] == '.')
        slice_skip(&rest, ")");
    *line = rest;
    return true;
}

void spelling_skip_label(Slice *line)
{
    do
        spelling_skip_spaces(line);
    while (take_bullet(line));
    take_number(line);
    spelling_skip_spaces(line);
}

static bool take_digit(Slice *text, const char *digits, size_t *value)
{
    Slice rest = *text;
    Rune rune = rune_take(&rest);
    *value = 0;
    for (Slice known = slice_of(digits); known.start < known.end; ++*value)
        if (rune_take(&known) == rune) {
            *text = rest;
            return true;
        }
    return false;
}

bool spelling_take_number(Slice *text, size_t *number)
{
    static const char *const kinds[] = {"0123456789", "₀₁₂₃₄₅₆₇₈₉", "⁰¹²³⁴⁵⁶⁷⁸⁹"};
    enum {
        GREATEST = 999999999
    };
    const char *start = text->start;
    size_t value = 0;
    for (size_t i = 0; i < COUNT_OF(kinds) && text->start == start; i++)
        for (size_t digit = 0; take_digit(text, kinds[i], &digit);)
            value = value > GREATEST / 10 ? GREATEST : 10 * value + digit;
    if (text->start > start)
        *number = value;
    return text->start > start;
}
