/* Mathematics between dollar signs. cmark does not know it, and would take its backslashes,
 * underscores and stars for Markdown, so each formula is hidden behind a mask before parsing.
 *
 * As in pandoc, an opening $ has no space after it, and a closing one has no space before it and
 * no digit after it. So "$5 and $6" stays prose. */
#include "base/unicode.h"
#include "weave/weaver.h"

#include <stdlib.h>
#include <string.h>

/* Commands that reach files, or could build ones that do. */
static const char forbidden[] =
    "input include includeonly InputIfFileExists IfFileExists includegraphics verbatiminput read "
    "readline write openin openout closein closeout immediate special csname catcode scantokens "
    "makeatletter ExplSyntaxOn UseName ExpandArgs def edef gdef xdef let futurelet lowercase "
    "uppercase font usepackage RequirePackage endinput loop href url";

static const char environments[] =
    "aligned alignedat gathered array cases matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix "
    "smallmatrix subarray tabular";

/* An environment that takes the whole line has a twin that can stand inside a formula. */
static Slice inner_environment(Slice name)
{
    if (slice_among(name, "align align* split"))
        return slice_of("aligned");
    return slice_among(name, "gather gather* equation equation* multline multline*")
               ? slice_of("gathered")
               : name;
}

static bool is_ascii_letter(char c)
{
    return rune_is_letter((unsigned char)c & 0x7F) && (unsigned char)c < 0x80;
}

/* Copies the command at the front of `rest`, and returns whether notes may use it. */
static bool copy_command(Buffer *tex, Slice *rest, Slice *name)
{
    *name = (Slice){rest->start + 1, rest->start + 1};
    while (name->end < rest->end && is_ascii_letter(*name->end))
        name->end++;
    if (!slice_length(*name) && name->end < rest->end)
        name->end++;
    buffer_add_slice(tex, (Slice){rest->start, name->end});
    rest->start = name->end;
    if (!slice_among(*name, "begin end"))
        return !slice_among(*name, forbidden) && !slice_starts(*name, "pdf") &&
               !slice_starts(*name, "pgf");
    Slice argument = slice_trim(slice_take(rest, '}'));
    *name = inner_environment((Slice){argument.start + slice_starts(argument, "{"), argument.end});
    buffer_format(tex, "{%s}", slice_copy(tex->arena, *name));
    return slice_among(*name, environments);
}

static const char *checked_tex(Weaver *weaver, Place place, Slice rest)
{
    Buffer tex = buffer_new(weaver->arena);
    bool is_checked = weaver->request->target != WEAVE_MARKDOWN;
    size_t depth = 0;
    bool is_balanced = true;
    while (rest.start < rest.end) {
        Slice name = slice_of("^^");
        bool is_allowed = !slice_starts(rest, "^^");
        if (*rest.start == '\\') {
            is_balanced &= slice_length(rest) > 1;
            is_allowed = copy_command(&tex, &rest, &name);
        } else {
            is_balanced &= *rest.start != '}' || depth > 0;
            depth += *rest.start == '{' ? 1 : *rest.start == '}' && depth ? SIZE_MAX : 0;
            buffer_add_char(&tex, *rest.start++);
        }
        if (!is_allowed && is_checked)
            ERROR(weaver->report, place, "weave.forbidden-command",
                  {{"text", slice_copy(weaver->arena, name)}});
    }
    if (is_checked && (depth || !is_balanced))
        ERROR(weaver->report, place, "weave.unbalanced-formula");
    return buffer_string(&tex);
}

/* What containers put before a line: spaces, and the marks of quotations. */
static size_t prefix_length(Slice line)
{
    size_t length = 0;
    while (length < slice_length(line) && strchr(" \t>", line.start[length]))
        length++;
    return length;
}

static bool ends_paragraph(Slice after_line_end)
{
    Slice line = slice_take(&after_line_end, '\n');
    line.start += prefix_length(line);
    return !slice_length(line) || slice_starts(line, "```") || slice_starts(line, "~~~");
}

/* The closing dollar signs of a formula whose text starts at `rest`, or NULL. */
static const char *find_closing(Slice rest, bool is_display)
{
    if (rest.start == rest.end || (!is_display && strchr(" \t\n", *rest.start)))
        return NULL;
    for (const char *at = rest.start; at < rest.end; at++) {
        Slice after = {at + 1, rest.end};
        if (*at == '\\' && slice_length(after) && at[1] != '\n')
            at++;
        else if (*at == '\n' && ends_paragraph(after))
            return NULL;
        else if (*at == '$' && is_display && slice_starts(after, "$"))
            return at > rest.start ? at : NULL;
        else if (*at == '$' && !is_display)
            return strchr(" \t\n", at[-1]) || rune_is_digit(rune_peek(after)) ? NULL : at;
    }
    return NULL;
}

/* Masks the formula that starts at the front of `rest`, if one does. The mask keeps its line ends,
 * so that cmark's line numbers stay right. */
static bool mask_formula(Weaver *weaver, const Source *source, Slice *rest, Buffer *out)
{
    size_t dollars = slice_starts(*rest, "$$") ? 2 : 1;
    Slice inside = {rest->start + dollars, rest->end};
    inside.end = find_closing(inside, dollars == 2);
    if (!inside.end)
        return false;
    Formula formula = {.is_display = dollars == 2, .place = {source, rest->start}};
    formula.written = slice_copy(weaver->arena, (Slice){rest->start, inside.end + dollars});
    rest->start = inside.end + dollars;

    Buffer tex = buffer_new(weaver->arena);
    buffer_format(out, "%c%zu%c", MASK_START, weaver->woven.formulas.count, MASK_END);
    for (const char *at = inside.start; at < inside.end; at++) {
        buffer_add_char(&tex, *at);
        if (*at == '\n') {
            size_t prefix = prefix_length((Slice){at + 1, inside.end});
            buffer_format(out, "\n%.*s%c", (int)prefix, at + 1, MASK_FILLER);
            at += prefix;
        }
    }
    formula.tex = checked_tex(weaver, formula.place, slice_of(buffer_string(&tex)));
    PUSH(weaver->arena, weaver->woven.formulas, formula);
    return true;
}

/* The length of the code span at the front of the text, or else of its opening backticks. */
static size_t code_span_length(Slice text)
{
    size_t opening = 0;
    while (opening < slice_length(text) && text.start[opening] == '`')
        opening++;
    size_t run = 0;
    for (const char *at = text.start + opening; at < text.end; at++) {
        run = *at == '`' ? run + 1 : 0;
        if (run == opening && (at + 1 == text.end || at[1] != '`'))
            return (size_t)(at + 1 - text.start);
        if (*at == '\n' && ends_paragraph((Slice){at + 1, text.end}))
            break;
    }
    return opening;
}

const char *math_mask(Weaver *weaver, const Source *source, Slice text, const bool *is_code)
{
    Buffer out = buffer_new(weaver->arena);
    for (size_t line = 0; text.start < text.end;) {
        const char *start = text.start;
        bool is_prose = !is_code || !is_code[line];
        if (!is_prose || *start != '$' || !mask_formula(weaver, source, &text, &out)) {
            bool is_pair = slice_length(text) > 1 && (*start == '\\' || slice_starts(text, "$$"));
            text.start += !is_prose ? 1 : *start == '`' ? code_span_length(text) : is_pair ? 2 : 1;
            buffer_add_slice(&out, (Slice){start, text.start});
        }
        for (; start < text.start; start++)
            line += *start == '\n';
    }
    return buffer_string(&out);
}

const Formula *math_take(const Weaver *weaver, Slice *text)
{
    if (rune_peek(*text) != MASK_START)
        return NULL;
    char *end = NULL;
    size_t index = strtoul(text->start + 1, &end, 10);
    if (end >= text->end || *end != MASK_END || index >= weaver->woven.formulas.count)
        return NULL;
    text->start = end + 1;
    return &weaver->woven.formulas.items[index];
}

const char *math_unmask(const Weaver *weaver, const char *masked)
{
    Buffer out = buffer_new(weaver->arena);
    for (Slice rest = slice_of(masked); rest.start < rest.end;) {
        const Formula *formula = math_take(weaver, &rest);
        if (formula)
            buffer_add(&out, formula->written);
        else if ((unsigned char)*rest.start++ > MASK_FILLER)
            buffer_add_char(&out, rest.start[-1]);
    }
    return buffer_string(&out);
}
