#include "read/outline.h"

#include "grammar/name.h"
#include "read/spelling.h"

#include <string.h>

typedef struct {
    Report *report;
    Outline outline;
    Slice left;
    bool skipping; /* the last left side was bad, so its continuation lines mean nothing */
    bool semicolons_part_rules;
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
static bool take_head(Slice *text, Slice *left)
{
    Slice rest = {next_mark(*text), text->end};
    *left = spelling_trim((Slice){text->start, rest.start});
    if (!spelling_take_arrow(&rest))
        return false;
    *text = rest;
    return true;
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

/* Reads to the end of a line. A semicolon parts rules only where a new left side follows it. */
static void read_alternatives(Reader *reader, Slice text, bool continues_group)
{
    const char *start = text.start;
    for (;;) {
        const char *mark = text.start = next_mark(text);
        Slice left;
        if (mark == text.end) {
            add_rule(reader, (Slice){start, mark}, continues_group);
            return;
        }
        if (spelling_take_arrow(&text)) {
            ERROR(reader->report, place_at(reader, mark), "read.second-arrow");
            reader->skipping = true;
            return;
        }
        text.start++;
        if (*mark == '|') {
            add_rule(reader, (Slice){start, mark}, continues_group);
            continues_group = true;
            start = text.start;
        } else if (take_head(&text, &left)) {
            add_rule(reader, (Slice){start, mark}, continues_group);
            begin_group(reader, left);
            reader->semicolons_part_rules = true;
            continues_group = false;
            start = text.start;
        }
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

/* Takes `start:`, `terminals:` or `nonterminals:` off the line, with what belongs to it. */
static bool take_declaration(Reader *reader, Slice *line)
{
    Slice value = *line;
    Slice keyword = slice_trim(slice_take(&value, ':'));
    if (keyword.end == line->end || slice_starts(value, ":="))
        return false;
    Outline *outline = &reader->outline;
    size_t known = outline->nonterminals.count;
    if (slice_among(keyword, "start Start")) {
        read_start(reader, &value);
    } else if (slice_among(keyword, "terminals Terminals")) {
        read_names(reader, value, &outline->terminals);
        value.start = value.end;
    } else if (slice_among(keyword, "nonterminals Nonterminals")) {
        read_names(reader, value, &outline->nonterminals);
        check_names(reader, outline->nonterminals, known);
        value.start = value.end;
    } else {
        return false;
    }
    *line = spelling_trim(value);
    return true;
}

static void read_line(Reader *reader, Slice line)
{
    Slice left;
    while (take_declaration(reader, &line))
        continue;
    if (!slice_length(line) || *line.start == '#' || slice_is(line, ";"))
        return;
    if (*line.start == '|' && reader->left.start) {
        read_alternatives(reader, (Slice){line.start + 1, line.end}, true);
    } else if (take_head(&line, &left)) {
        begin_group(reader, left);
        read_alternatives(reader, line, false);
    } else {
        ERROR(reader->report, place_at(reader, line.start), "read.no-arrow");
        reader->left = line;
        reader->skipping = true;
    }
}

static char final_sign(const WrittenRule *rule)
{
    bool has_sign = slice_length(rule->right) && strchr(",;.", rule->right.end[-1]);
    return rule->ends_group && has_sign ? rule->right.end[-1] : '\0';
}

/* A comma, semicolon or full stop after a group of rules may be punctuation or a terminal. It is
 * punctuation if every group has one; so is a semicolon where semicolons part rules, and a full
 * stop that ends the grammar and stands nowhere else. The doubtful cases get a warning. */
static void drop_punctuation(Reader *reader)
{
    Outline *outline = &reader->outline;
    const WrittenRule *last = &LAST(outline->rules);
    size_t groups = 0;
    size_t signs = 0;
    size_t stops = 0;
    EACH (const WrittenRule, rule, outline->rules) {
        groups += rule->ends_group;
        signs += final_sign(rule) != '\0';
        for (const char *at = rule->right.start; at < rule->right.end; at++)
            stops += *at == '.';
    }
    bool everywhere = signs == groups || (groups > 2 && signs == groups - 1 && !final_sign(last));
    EACH (WrittenRule, rule, outline->rules) {
        char sign = final_sign(rule);
        bool is_alone = slice_length(rule->right) == 1;
        if (!sign)
            continue;
        bool is_separator = sign == ';' && reader->semicolons_part_rules;
        bool is_full_stop = sign == '.' && rule == last && stops == 1 && !is_alone;
        bool dropped = everywhere || is_separator || is_full_stop;
        if (!is_separator && (everywhere ? groups == 1 : dropped || !is_alone))
            WARN(reader->report, place_at(reader, rule->right.end - 1),
                 dropped ? "doubt.punctuation" : "doubt.final-terminal",
                 {{"text", string_format(reader->report->arena, "%c", sign)}});
        if (dropped)
            rule->right = spelling_trim((Slice){rule->right.start, rule->right.end - 1});
    }
}

Outline outline_read(Report *report, const Source *source)
{
    Reader reader = {.report = report, .outline.source = source};
    for (Slice rest = source->text; rest.start < rest.end;)
        read_line(&reader, spelling_trim(slice_take(&rest, '\n')));
    if (reader.outline.rules.count)
        drop_punctuation(&reader);
    return reader.outline;
}
