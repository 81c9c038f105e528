#include "read/frame.h"

#include "base/map.h"
#include "base/unicode.h"
#include "grammar/name.h"
#include "read/rewrite.h"
#include "read/spelling.h"

#include <string.h>

typedef struct {
    Report *report;
    Arena *arena;
    Rewriter out;
    Slice rest;
    Frame frame;
} Reader;

static Slice line_of(Slice text)
{
    return slice_take(&text, '\n');
}

static void skip_white(Slice *text)
{
    for (spelling_skip_spaces(text); slice_skip(text, "\n");)
        spelling_skip_spaces(text);
}

/* Whether the braces at the front hold rules, which shows on their first line with any text. */
static bool holds_rules(Slice text)
{
    text.start++;
    skip_white(&text);
    return outline_begins_rule(line_of(text));
}

/* The partner of the brace at the front. If terminals upset the count, it is the last one. */
static const char *closing_brace(Slice text)
{
    const char *last = NULL;
    size_t depth = 0;
    for (Slice rest = text; rest.start < rest.end;) {
        if (spelling_take_quoted_at(&rest, text))
            continue;
        char sign = *rest.start++;
        depth += sign == '{';
        depth -= sign == '}' && depth > 0;
        last = sign == '}' ? rest.start - 1 : last;
        if (sign == '}' && depth == 0 && !outline_has_arrow(line_of(rest)) &&
            !rune_among(rune_peek(spelling_trim(line_of(rest))), "|}"))
            break;
    }
    return last;
}

static void take_rules(Reader *reader)
{
    const char *closing = closing_brace(reader->rest);
    Slice rules = {reader->rest.start + 1, closing ? closing : reader->rest.end};
    rewrite_copy(&reader->out, rules);
    rewrite_put(&reader->out, "\n", rules.end);
    reader->rest.start = rules.end + (closing != NULL);
}

/* The first character of a member is always part of it, so a comma or a brace can be one. */
static bool take_members(Reader *reader)
{
    Slice rest = {reader->rest.start + 1, reader->rest.end};
    Slices members = {0};
    skip_white(&rest);
    for (bool wants_member = true;; skip_white(&rest)) {
        bool is_closed = slice_starts(rest, "}") && (!wants_member || !members.count);
        Slice member = name_take_bracketed(&rest);
        if (!slice_length(member) && is_closed)
            break;
        if (!slice_length(member) && !wants_member &&
            (slice_skip(&rest, ",") || slice_skip(&rest, ";"))) {
            wants_member = true;
            continue;
        }
        if (!slice_length(member) && !spelling_take_quoted_at(&rest, rest)) {
            if (!slice_length(rest))
                return false;
            if (!slice_length(name_take_word(&rest)))
                for (rune_take(&rest); slice_length(rest) && !strchr(" ,;}\n", *rest.start);)
                    rest.start++;
            member.end = rest.start;
        } else if (!slice_length(member)) {
            spelling_take_quoted(&(Slice){member.start, rest.end}, &member);
        }
        if (slice_length(member) && !slice_among(member, "… ...") &&
            !spelling_is_empty_word(member))
            PUSH(reader->arena, members, member);
        wants_member = false;
    }
    reader->rest.start = rest.start + 1;
    PUSH(reader->arena, reader->frame.sets, members);
    return true;
}

static bool take_set(Reader *reader)
{
    if (!slice_starts(reader->rest, "{"))
        return false;
    if (!holds_rules(reader->rest))
        return take_members(reader);
    take_rules(reader);
    return true;
}

static void take_tuple(Reader *reader)
{
    Slice *rest = &reader->rest;
    Slices names = {0};
    rune_take(rest);
    do {
        skip_white(rest);
        Slice name = name_take_bracketed(rest);
        if (!slice_length(name) && !take_set(reader))
            name = name_take_word(rest);
        PUSH(reader->arena, names, name);
        skip_white(rest);
    } while (slice_skip(rest, ","));
    if (names.count == 4)
        reader->frame.tuple = names;
}

/* Where a set or a tuple opens on the line: after "=" or ":", or at its very start. */
static const char *next_opening(Slice line, bool is_line_start)
{
    for (bool may_open = is_line_start; line.start < line.end;) {
        const char *at = line.start;
        if (spelling_take_arrow(&line))
            break;
        Rune rune = rune_take(&line);
        bool is_tuple = rune_among(rune, "(⟨") && slice_has_any(line, ",");
        if (may_open && (rune == '{' || is_tuple))
            return at;
        may_open = rune_among(rune, "=:") || (may_open && rune_is_space(rune));
    }
    return NULL;
}

/* "P: S → a" and "where P = S → a": what stands before the colon is no part of the rule. */
static void copy_without_label(Reader *reader, Slice line, bool has_frame)
{
    for (const char *at = line.start; at < line.end && outline_has_arrow((Slice){at, line.end});
         at++) {
        Slice rules = {at + 1, line.end};
        if (spelling_take_arrow(&(Slice){at, line.end}))
            break;
        if (!strchr(":=", *at) || !outline_begins_rule(rules))
            continue;
        Slice label = spelling_trim((Slice){line.start, at});
        if (!has_frame && slice_runes(label) > 2 && label.end[-1] != 'P')
            WARN(reader->report, ((Place){reader->out.from, label.start}), "doubt.label",
                 {{"text", slice_copy(reader->arena, label)}});
        rewrite_copy(&reader->out, rules);
        return;
    }
    if (!has_frame || outline_has_arrow(line))
        rewrite_copy(&reader->out, line);
}

static void read_line(Reader *reader)
{
    Slice *rest = &reader->rest;
    Slice line = line_of(*rest);
    Slice body = line;
    spelling_skip_label(&body);
    bool is_plain = outline_begins_rule(line) || outline_is_declaration(body) ||
                    slice_has_any((Slice){body.start, MIN(body.start + 1, body.end)}, "#|%/");
    bool has_frame = false;
    for (const char *at = is_plain ? NULL : next_opening(body, true); at;
         at = next_opening(line_of(*rest), false)) {
        rest->start = at;
        if (*at != '{')
            take_tuple(reader);
        else if (!take_set(reader))
            break;
        has_frame = true;
    }
    line = has_frame ? line_of(*rest) : line;
    if (is_plain)
        rewrite_copy(&reader->out, line);
    else
        copy_without_label(reader, line, has_frame);
    rest->start = MIN(line.end + 1, rest->end);
    rewrite_copy(&reader->out, (Slice){line.end, rest->start});
}

Frame frame_take(Report *report, Outline *outline)
{
    Reader reader = {.report = report,
                     report->arena,
                     rewrite_open(report->arena, outline->source),
                     outline->source->text};
    if (outline->is_bnf || !outline_has_arrow(reader.rest))
        return reader.frame;
    while (reader.rest.start < reader.rest.end)
        read_line(&reader);
    outline->source = rewrite_close(&reader.out);
    return reader.frame;
}

void frame_declare(Arena *arena, const Frame *frame, Outline *outline)
{
    Map lefts = {0};
    for (size_t i = 0; i < outline->rules.count && (frame->sets.count || frame->tuple.count); i++)
        map_add(arena, &lefts, key_of_slice(name_standard(arena, outline->rules.items[i].left)));
    EACH (const Slices, set, frame->sets) {
        bool has_left_side = false;
        EACH (const Slice, member, *set)
            has_left_side |= map_has(&lefts, key_of_slice(name_standard(arena, *member)));
        Slices *names = has_left_side ? &outline->nonterminals : &outline->terminals;
        EACH (const Slice, member, *set)
            if (!has_left_side || name_is_valid(*member))
                PUSH(arena, *names, *member);
    }
    if (!frame->tuple.count || outline->start.start)
        return;
    /* (N, T, P, S) or (N, T, S, P). An S without rules is only the usual letter. */
    Slice third = frame->tuple.items[2];
    Slice fourth = frame->tuple.items[3];
    bool rules_come_last = !slice_length(fourth) ||
                           (slice_among(name_parts(name_standard(arena, fourth)).stem, "P R H") &&
                            slice_length(third) && !slice_among(third, "P R"));
    Slice start = rules_come_last ? third : fourth;
    if (slice_length(start) && map_has(&lefts, key_of_slice(name_standard(arena, start))))
        outline->start = start;
}

bool frame_is_preamble(Slice line)
{
    Slice rest = line;
    Slice stem = name_parts(name_take_word(&rest)).stem;
    spelling_skip_spaces(&rest);
    bool is_named = slice_skip(&rest, "=") || slice_skip(&rest, ":");
    spelling_skip_spaces(&rest);
    if (outline_is_declaration(line) || slice_among(line, "{ } }. },"))
        return true;
    return is_named &&
           (slice_starts(rest, "(") ? slice_among(stem, "G 𝒢")
                                    : slice_among((Slice){line.start, stem.end}, "N T Σ P") &&
                                          !slice_starts((Slice){stem.end, line.end}, "_"));
}
