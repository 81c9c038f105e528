#include "render/wrap.h"

#include "base/unicode.h"

#include <string.h>

enum {
    LONGEST_UNBROKEN = 24,
    LONG_NAME_PIECE = 8
};

bool wrap_ends_with_tied_word(const char *language, Slice before_space)
{
    size_t length = slice_length(before_space);
    return language && slice_among(slice_of(language), "cs sk") && length >= 1 &&
           strchr("aikosuvzAIKOSUVZ", before_space.end[-1]) &&
           (length == 1 || strchr(" ~\n(", before_space.end[-2]));
}

static void add_word(Arena *arena, Text *text, Span span, Slice word)
{
    size_t piece = slice_runes(word) > LONGEST_UNBROKEN ? LONG_NAME_PIECE : LONGEST_UNBROKEN;
    while (word.start < word.end) {
        const char *start = word.start;
        for (size_t i = 0; i < piece; i++)
            rune_take(&word);
        text_add(arena, text, span.kind, slice_copy(arena, (Slice){start, word.start}));
        if (word.start < word.end)
            text_add(arena, text, SPAN_JOIN, "");
    }
}

static bool is_divisible(Span span)
{
    return span.kind == SPAN_CODE || span.kind == SPAN_NAME || span.kind == SPAN_LITERAL;
}

Text wrap_loosen(Arena *arena, Text text)
{
    Text loose = {0};
    bool is_loose = true;
    EACH (const Span, span, text)
        is_loose = is_loose && span->kind != SPAN_PROSE &&
                   !(is_divisible(*span) && strlen(span->text) > LONGEST_UNBROKEN);
    if (is_loose)
        return text_part(text, 0, text.count);
    RESERVE(arena, loose, text.count + text.count / 4);
    EACH (const Span, span, text) {
        Slice rest = slice_of(span->text);
        if (span->kind == SPAN_PROSE) {
            while (rest.start < rest.end) {
                Slice word = slice_take(&rest, ' ');
                add_word(arena, &loose, *span, word);
                if (word.end < rest.end)
                    text_add(arena, &loose, SPAN_PROSE, " ");
            }
        } else if (is_divisible(*span) && slice_length(rest) > LONGEST_UNBROKEN) {
            add_word(arena, &loose, *span, rest);
        } else {
            PUSH(arena, loose, *span);
        }
    }
    return loose;
}

/* The spans between two places where a line may break. */
typedef struct {
    size_t from;
    size_t to;
    size_t width;
    SpanKind break_before;
    size_t space_before;
} Segment;

typedef LIST(Segment) Segments;

static Segments segments_of(Arena *arena, Text text, Ruler *ruler)
{
    Segments segments = {0};
    Segment segment = {0};
    size_t breaks = 1;
    EACH (const Span, span, text)
        breaks += span_is_break(*span);
    RESERVE(arena, segments, breaks);
    for (size_t at = 0; at <= text.count; at++) {
        Span span = at < text.count ? text.items[at] : (Span){SPAN_BREAK, GROUP_NONE, ""};
        if (span.kind == SPAN_OPEN && group_is_script(span.group))
            at = text_group_end(text, at);
        bool is_space = span.kind == SPAN_PROSE && string_is(span.text, " ");
        bool follows_operator = span.kind == SPAN_SPACE && at == segment.from + 1 &&
                                text.items[segment.from].kind == SPAN_SIGN;
        if ((!is_space && !span_is_break(span) && span.kind != SPAN_NEWLINE) || follows_operator)
            continue;
        segment.to = at;
        segment.width = ruler(arena, text_part(text, segment.from, at));
        PUSH(arena, segments, segment);
        segment = (Segment){.from = at + 1, .break_before = is_space ? SPAN_BREAK : span.kind};
        segment.space_before = ruler(arena, (Text){&span, 1, 0});
    }
    return segments;
}

size_t wrap_narrowest(Arena *arena, Text text, Ruler *ruler)
{
    size_t widest = 0;
    Segments segments = segments_of(arena, wrap_loosen(arena, text), ruler);
    EACH (const Segment, segment, segments)
        widest = MAX(widest, segment->width);
    return widest;
}

/* The segment that starts the next line: at the most welcome break that leaves this line fairly
 * full, and the latest of those. */
static size_t next_line(Segments segments, size_t first, size_t width)
{
    size_t used = segments.items[first].width;
    size_t best = first + 1;
    bool best_is_full = false;
    for (size_t at = first + 1; at < segments.count; at++) {
        Segment segment = segments.items[at];
        if (segment.break_before == SPAN_NEWLINE)
            return at;
        if (!best_is_full || segment.break_before >= segments.items[best].break_before) {
            best = at;
            best_is_full = 3 * used >= width;
        }
        used += segment.space_before + segment.width;
        if (used > width)
            return best;
    }
    return segments.count;
}

Texts wrap_text(Arena *arena, Text text, Ruler *ruler, size_t width)
{
    Texts lines = {0};
    bool has_newline = false;
    EACH (const Span, span, text)
        has_newline |= span->kind == SPAN_NEWLINE;
    if (!has_newline && ruler(arena, text) <= width) {
        PUSH(arena, lines, text);
        return lines;
    }
    text = wrap_loosen(arena, text);
    Segments segments = segments_of(arena, text, ruler);
    Text open = {0}; /* a group that a break cuts is closed, and opened again */
    for (size_t first = 0; first < segments.count;) {
        size_t next = next_line(segments, first, width);
        Text spans = text_part(text, segments.items[first].from, segments.items[next - 1].to);
        Text line = open.count ? text_part(open, 0, open.count) : spans;
        if (open.count)
            text_append(arena, &line, spans);
        EACH (const Span, span, spans) {
            if (span->kind == SPAN_OPEN)
                PUSH(arena, open, *span);
            else if (span->kind == SPAN_CLOSE && open.count)
                open.count--;
        }
        for (size_t depth = open.count; depth > 0; depth--)
            text_mark(arena, &line, SPAN_CLOSE, open.items[depth - 1].group);
        PUSH(arena, lines, line);
        first = next;
    }
    return lines;
}
