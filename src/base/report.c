#include "base/report.h"

#include "base/unicode.h"

Position place_position(Place place)
{
    Slice rest = place.source->text;
    Position position = {.line = place.source->lines_above};
    do {
        position.line++;
        position.line_text = slice_take(&rest, '\n');
    } while (position.line_text.end < place.at && rest.start < rest.end);
    const char *at = MIN(place.at, position.line_text.end);
    position.column = slice_runes((Slice){position.line_text.start, at}) + 1;
    return position;
}

Report report_new(Arena *arena)
{
    return (Report){.arena = arena};
}

void report_add(Report *report, bool is_error, Place place, Message message)
{
    PUSH(report->arena, report->diagnostics, (Diagnostic){is_error, place, message});
    report->error_count += is_error;
}

enum {
    MOST_NAMES_LISTED = 24
};

void report_unknown(Report *report, Place place, const char *key, const char *name, Strings known)
{
    const char *nearest = string_nearest(name, known);
    Message message = {key, {{"name", name}}};
    if (nearest)
        message.details[1] = (Detail){"nearest", nearest};
    else if (known.count && known.count <= MOST_NAMES_LISTED)
        message.details[1] = (Detail){"known", string_join(report->arena, known, ", ")};
    report_add(report, true, place, message);
}
