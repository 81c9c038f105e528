#include "read/decode.h"

#include "base/unicode.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    REPLACEMENT = 0xFFFD
};

const Source *decode_source(Report *report, const char *name, Slice bytes)
{
    Arena *arena = report->arena;
    Buffer text = buffer_new(arena);
    size_t fault_at = 0;
    Rune fault = ' ';
    const char *copied = bytes.start;
    for (Slice rest = bytes; rest.start < rest.end;) {
        const char *at = rest.start;
        if ((*at >= ' ' && *at < 0x7F) || *at == '\n' || *at == '\t') {
            rest.start++;
            continue;
        }
        Rune rune = rune_take(&rest);
        if (!rune_is_control(rune) && rune != BYTE_ORDER_MARK)
            continue;
        buffer_add_slice(&text, (Slice){copied, at});
        copied = rest.start;
        if (rune == '\r') {
            buffer_add(&text, rune_peek(rest) == '\n' ? "" : "\n");
        } else if (rune != BYTE_ORDER_MARK) {
            if (fault == ' ') {
                fault = rune;
                fault_at = text.length;
            }
            buffer_add_rune(&text, REPLACEMENT);
        }
    }
    buffer_add_slice(&text, (Slice){copied, bytes.end});

    Source *source = NEW(arena, Source);
    source->name = name;
    source->original = bytes;
    source->text = slice_of(buffer_string(&text));
    Place place = {source, source->text.start + fault_at};
    if (fault == RUNE_INVALID)
        ERROR(report, place, "read.not-utf8");
    else if (fault != ' ')
        ERROR(report, place, "read.control", {{"code", string_format(arena, "U+%04X", fault)}});
    else
        source->text = slice_of(unicode_compose(arena, source->text));
    return fault == ' ' ? source : NULL;
}
