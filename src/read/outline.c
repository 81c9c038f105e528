#include "read/outline.h"

#include "grammar/name.h"
#include "read/spelling.h"

#include <string.h>

typedef struct {
    Report *report;
    Outline outline;
    Slice left;
    bool skipping; /* the last left side was bad, so its continuation lines mean nothing */
    size_t indent; /* of the last line with a left side */
    const char *other_arrow; /* what stands for the arrow in a text that has none */
    bool parted_by[2];       /* a comma, a semicolon */
    bool has_warned_of_comment;
    Slices prose;
} Reader;

static Place place_at(const Reader *reader, const char *at)
{
    return (Place){reader->outline.source, at};
}

/* An apostrophe is a prime after a name, and after any other sign if nothing follows it. */
static bool is_prime_here(Rune previous, Slice text)
{
    if (rune_take(&text) != '\'' || rune_is_space(previous) || previous == '|')
        return false;
    Rune next = rune_peek(text);
    return rune_is_alphanumeric(previous) || rune_among(previous, "}'’′₀₁₂₃₄₅₆₇₈₉") || !next ||
           rune_is_space(next);
}

/* The next arrow, bar or semicolon outside quotes and names; else the end of the text. */
static const char *next_mark(Slice text)
{
    for (Rune previous = ' '; text.start < text.end;) {
        Slice ahead = text;
        Slice inside;
        if (*text.start == '|' || *text.start == ';' || spelling_take_arrow(&ahead))
            break;
        if (!is_prime_here(previous, text) && spelling_take_quoted(&text, &inside))
            previous = ' ';
        else if (slice_length(name_take_bracketed(&text)))
            previous = '}';
        else
            previous = rune_take(&text);
    }
    return text.start;
}

/* If `text` begins with a left side and an arrow, takes both off. The left side may be invalid. */
static bool take_head(Slice *text, Slice *left, const char *other_arrow)
{
    const char *other = other_arrow ? slice_find(*text, other_arrow) : NULL;
    Slice rest = {other ? other : next_mark(*text), text->end};
    *left = spelling_trim((Slice){text->start, rest.start});
    if (other ? !name_is_valid(*left) || !slice_skip(&rest, other_arrow)
              : !spelling_take_arrow(&rest))
        return false;
    *text = rest;
    return true;
}

bool outline_has_arrow(Slice text)
{
    for (; text.start < text.end; text.start++)
        if (spelling_take_arrow(&text))
            return true;
    return false;
}

bool outline_begins_rule(Slice line)
{
    Slice left;
    spelling_skip_label(&line);
    return take_head(&line, &left, NULL) && name_is_valid(left);
}

static void begin_group(Reader *reader, Slice left)
{
    reader->left = left;
    reader->skipping = !name_is_valid(left);
    if (!reader->skipping)
        return;
    Slice first = spelling_chunk(left);
    const char *key = !slice_length(left)                            ? "read.no-left-side"
                      : first.end < left.end && name_is_valid(first) ? "read.not-context-free"
                                                                     : "read.bad-left-side";
    ERROR(reader->report, place_at(reader, left.start), key,
          {{"text", slice_copy(reader->report->arena, left)}});
}

static void add_rule(Reader *reader, Slice right, bool continues_group)
{
    if (reader->skipping)
        return;
    if (continues_group)
        LAST(reader->outline.rules).ends_group = false;
    WrittenRule rule = {reader->left, spelling_trim(right), true};
    PUSH(reader->report->arena, reader->outline.rules, rule);
}

/* Where one rule ends and another begins, within a line. */
typedef struct {
    const char *end;
    Slice left;
    char separator; /* a comma or a semicolon; a space for one space, and a tab for more */
} Seam;

static const char *back_over(Slice text, const char *at, const char *bytes, bool are_wanted)
{
    while (at > text.start && (strchr(bytes, at[-1]) != NULL) == are_wanted)
        at--;
    return at;
}

/* `text` is what stands between the last bar or arrow and another arrow. */
static Seam find_seam(Slice text)
{
    Seam seam = {.left.end = back_over(text, text.end, " \t", true)};
    seam.left.start = back_over(text, seam.left.end, " \t,;", false);
    if (seam.left.end > text.start && seam.left.end[-1] == '>')
        seam.left.start =
            MIN(seam.left.start, MAX(back_over(text, seam.left.end, "<", false) - 1, text.start));
    const char *gap_end = seam.left.start;
    Slice label = {.end = back_over(text, gap_end, " \t", true)};
    label.start = back_over(text, label.end, " \t,;", false);
    const char *label_start = label.start;
    spelling_skip_label(&label);
    if (label.start > label_start && !slice_length(label) &&
        slice_length(spelling_trim((Slice){text.start, label_start})))
        gap_end = label_start;

    seam.end = back_over(text, gap_end, " \t", true);
    if (seam.end > text.start && strchr(",;", seam.end[-1]))
        seam.separator = *--seam.end;
    else if (seam.end < gap_end)
        seam.separator =
            gap_end - seam.end > 1 || *seam.end == '\t' || gap_end < seam.left.start ? '\t' : ' ';
    return seam;
}

/* In T → T → T the second arrow is more likely a terminal. */
static bool accepts_seam(Reader *reader, Seam seam, const char *start, const char *arrow)
{
    bool is_doubtful = seam.separator == ' ';
    if (!seam.separator || !name_is_valid(seam.left) ||
        (is_doubtful && (!slice_length(spelling_trim((Slice){start, seam.end})) ||
                         !rune_is_capital(rune_peek(seam.left))))) {
        ERROR(reader->report, place_at(reader, arrow), "read.second-arrow");
        reader->skipping = true;
        return false;
    }
    if (is_doubtful)
        WARN(reader->report, place_at(reader, seam.left.start), "doubt.new-rule",
             {{"text", slice_copy(reader->report->arena, seam.left)}});
    reader->parted_by[0] |= seam.separator == ',';
    reader->parted_by[1] |= seam.separator == ';';
    return true;
}

/* Reads to the end of a line. A separator parts rules only where a new left side follows it. */
static void read_alternatives(Reader *reader, Slice text, bool continues_group)
{
    for (const char *start = text.start;;) {
        const char *mark = text.start = next_mark(text);
        Slice after = {mark + (mark < text.end), text.end};
        Seam seam = {mark, .separator = ';'};
        if (mark == text.end || *mark == '|') {
            add_rule(reader, (Slice){start, mark}, continues_group);
            if (mark == text.end)
                return;
            continues_group = true;
            start = text.start = after.start;
            continue;
        }
        if (spelling_take_arrow(&text)) {
            seam = find_seam((Slice){start, mark});
        } else {
            text = after;
            if (!reader->other_arrow || !take_head(&text, &seam.left, reader->other_arrow))
                continue;
        }
        if (!accepts_seam(reader, seam, start, mark))
            return;
        add_rule(reader, (Slice){start, seam.end}, continues_group);
        begin_group(reader, seam.left);
        continues_group = false;
        start = text.start;
    }
}

/* Names with spaces or commas between them. Quoted ones lose their quotes. */
static void read_names(Reader *reader, Slice text, Slices *names)
{
    for (spelling_skip_spaces(&text); text.start < text.end; spelling_skip_spaces(&text)) {
        Slice name = name_take_bracketed(&text);
        if (!slice_length(name) && !spelling_take_quoted(&text, &name)) {
            Slice chunk = spelling_chunk(text);
            name = slice_take(&chunk, ',');
            text.start = chunk.start;
        }
        if (slice_length(name))
            PUSH(reader->report->arena, *names, name);
    }
}

static void check_names(Reader *reader, Slices names, size_t from)
{
    for (size_t i = from; i < names.count; i++)
        if (!name_is_valid(names.items[i]))
            ERROR(reader->report, place_at(reader, names.items[i].start), "read.bad-name",
                  {{"text", slice_copy(reader->report->arena, names.items[i])}});
}

static void read_start(Reader *reader, Slice *text)
{
    Slices names = {0};
    Slice value = slice_take(text, ';');
    read_names(reader, value, &names);
    if (names.count != 1 || reader->outline.start.start)
        ERROR(reader->report, place_at(reader, spelling_trim(value).start), "read.one-start");
    else
        reader->outline.start = names.items[0];
    check_names(reader, names, 0);
}

typedef enum {
    DECLARES_NOTHING,
    DECLARES_START,
    DECLARES_TERMINALS,
    DECLARES_NONTERMINALS
} Declaration;

static Declaration take_keyword(Slice *line)
{
    Slice value = *line;
    Slice keyword = slice_trim(slice_take(&value, ':'));
    if (keyword.end == line->end || slice_starts(value, ":="))
        return DECLARES_NOTHING;
    Declaration declaration = slice_among(keyword, "start Start")           ? DECLARES_START
                              : slice_among(keyword, "terminals Terminals") ? DECLARES_TERMINALS
                              : slice_among(keyword, "nonterminals Nonterminals")
                                  ? DECLARES_NONTERMINALS
                                  : DECLARES_NOTHING;
    *line = declaration ? value : *line;
    return declaration;
}

bool outline_is_declaration(Slice line)
{
    return take_keyword(&line) != DECLARES_NOTHING;
}

/* Takes `start:`, `terminals:` or `nonterminals:` off the line, with what belongs to it. */
static bool take_declaration(Reader *reader, Slice *line)
{
    Outline *outline = &reader->outline;
    size_t known = outline->nonterminals.count;
    Declaration declaration = take_keyword(line);
    if (declaration == DECLARES_START) {
        read_start(reader, line);
    } else if (declaration) {
        read_names(reader, *line,
                   declaration == DECLARES_TERMINALS ? &outline->terminals
                                                     : &outline->nonterminals);
        check_names(reader, outline->nonterminals, known);
        line->start = line->end;
    }
    *line = spelling_trim(*line);
    return declaration != DECLARES_NOTHING;
}

static bool is_comment(Slice line)
{
    bool is_ruling = slice_length(line) >= 3 && strspn(line.start, "-=*_ ") >= slice_length(line);
    return !slice_length(line) || rune_among(*line.start, "#%") || slice_starts(line, "//") ||
           slice_starts(line, "<!--") || (slice_starts(line, "/*") && line.end[-1] == '/') ||
           slice_is(line, ";") || is_ruling;
}

/* After a rule, # or // with a word of prose behind it is more likely a comment than a terminal. */
static Slice without_comment(Reader *reader, Slice line)
{
    for (Slice rest = line;
         rest.start < rest.end && (rest.start > line.start || slice_has_any(line, "#/"));) {
        const char *at = rest.start;
        if (spelling_take_quoted_at(&rest, line))
            continue;
        bool is_mark = at > line.start && at[-1] == ' ' &&
                       (slice_skip(&rest, "# ") || slice_skip(&rest, "// "));
        if (!is_mark) {
            rest.start++;
        } else if (outline_has_a_word(rest) && !slice_has_any(rest, "|")) {
            if (!reader->has_warned_of_comment)
                WARN(reader->report, place_at(reader, at), "doubt.comment",
                     {{"text", *at == '#' ? "#" : "//"}});
            reader->has_warned_of_comment = true;
            return spelling_trim((Slice){line.start, at});
        }
    }
    return line;
}

/* An indented line goes on with the rule above: after a final bar or arrow, and in BNF always. */
static bool take_wrapped(Reader *reader, Slice line, size_t indent)
{
    if (reader->skipping || !reader->outline.rules.count || indent <= reader->indent)
        return false;
    WrittenRule last = LAST(reader->outline.rules);
    Slice between = {last.right.end, line.start};
    if ((slice_length(last.right) && !reader->outline.is_bnf) ||
        strspn(between.start, " \t\n") < slice_length(between))
        return false;
    reader->outline.rules.count--;
    read_alternatives(
        reader, (Slice){slice_length(last.right) ? last.right.start : line.start, line.end}, false);
    return true;
}

static void read_line(Reader *reader, Slice whole)
{
    Slice line = spelling_trim(whole);
    size_t indent = (size_t)(line.start - whole.start);
    Slice left;
    if (is_comment(line))
        return;
    Slice unlabelled = line;
    spelling_skip_label(&unlabelled);
    while (take_declaration(reader, &unlabelled))
        line = unlabelled;
    if (is_comment(line))
        return;

    unlabelled = without_comment(reader, unlabelled);
    if (reader->left.start && (slice_skip(&unlabelled, "|") || spelling_take_arrow(&unlabelled))) {
        read_alternatives(reader, unlabelled, true);
    } else if (take_head(&unlabelled, &left, reader->other_arrow)) {
        reader->indent = indent;
        begin_group(reader, left);
        read_alternatives(reader, unlabelled, false);
    } else if (!take_wrapped(reader, line, indent)) {
        PUSH(reader->report->arena, reader->prose, line);
        reader->skipping = true;
    }
}

/* In a text without arrows, the first of these that follows a name at the start of a line. */
static const char *find_other_arrow(Slice text)
{
    static const char *const signs[] = {"==>", "=>", "⇒", "⟹", ":=", "=", ":"};
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        for (Slice rest = text; rest.start < rest.end;) {
            Slice line = slice_take(&rest, '\n');
            Slice left;
            spelling_skip_label(&line);
            if (!outline_is_declaration(line) && take_head(&line, &left, signs[i]) &&
                slice_length(spelling_trim(line)))
                return signs[i];
        }
    return NULL;
}

static bool has_rule_with_arrow(Slice text)
{
    while (text.start < text.end) {
        Slice line = spelling_trim(slice_take(&text, '\n'));
        Slice left;
        if (!is_comment(line) && take_head(&line, &left, NULL))
            return true;
    }
    return false;
}

void outline_read(Report *report, Outline *outline)
{
    Slice text = outline->source->text;
    Reader reader = {.report = report, *outline};
    reader.other_arrow =
        outline_has_arrow(text) && (has_rule_with_arrow(text) || slice_has_any(text, ";"))
            ? NULL
            : find_other_arrow(text);
    while (text.start < text.end)
        read_line(&reader, slice_take(&text, '\n'));
    *outline = reader.outline;
    outline_judge_prose(report, outline, reader.prose);
    if (outline->rules.count)
        outline_drop_punctuation(report, outline,
                                 reader.parted_by[0]   ? (reader.parted_by[1] ? ",;" : ",")
                                 : reader.parted_by[1] ? ";"
                                                       : "");
    if (reader.other_arrow && strchr(":=", *reader.other_arrow) && !reader.other_arrow[1] &&
        outline->rules.count)
        WARN(report, ((Place){outline->source, outline->rules.items[0].left.start}),
             "doubt.other-arrow", {{"text", reader.other_arrow}});
}
