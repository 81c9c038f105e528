/* A line without an arrow may be a title above the rules, or a task below them. It may also be a
 * rule whose arrow was forgotten, and to pass over that would change the language. */
#include "read/outline.h"

#include "base/map.h"
#include "base/unicode.h"
#include "grammar/name.h"
#include "read/spelling.h"

/* Small letters in a row, and not only a, b and c. */
bool outline_has_a_word(Slice line)
{
    enum {
        WORD_LENGTH = 3
    };
    size_t letters = 0;
    bool is_varied = false;
    while (line.start < line.end) {
        Rune rune = rune_take(&line);
        letters = rune_is_letter(rune) && !rune_is_capital(rune) ? letters + 1 : 0;
        is_varied = letters && (is_varied || rune > 'd');
        if (letters >= WORD_LENGTH && is_varied)
            return true;
    }
    return false;
}

static bool looks_like_rule(Slice line)
{
    Slice rest = line;
    Slice name = name_take_bracketed(&rest);
    if (!slice_length(name) && rune_is_capital(rune_peek(line)))
        name = name_take_letter(&rest);
    bool is_alone = !slice_length(rest) || slice_is(rest, ":");
    return slice_has_any(line, "|") ||
           (slice_length(name) && !is_alone && !outline_has_a_word(line) &&
            !rune_is_alphanumeric(rune_peek(rest)));
}

static bool occurs_in_rules(Arena *arena, const Outline *outline, Slice name, Map *names)
{
    for (size_t i = 0; i < outline->rules.count && (i > 0 || !names->count); i++) {
        const WrittenRule *rule = &outline->rules.items[i];
        map_add(arena, names, key_of_slice(rule->left));
        for (Slice rest = rule->right; rest.start < rest.end; spelling_skip_spaces(&rest)) {
            map_add(arena, names, key_of_slice(spelling_chunk(rest)));
            rest.start = spelling_chunk(rest).end;
        }
    }
    return map_has(names, key_of_slice(name));
}

void outline_judge_prose(Report *report, const Outline *outline, Slices lines)
{
    Map names = {0};
    EACH (const Slice, line, lines) {
        bool has_rules = outline->rules.count > 0;
        bool is_above = has_rules && line->start < outline->rules.items[0].left.start;
        bool is_below = has_rules && line->start > LAST(outline->rules).right.start;
        bool is_named = occurs_in_rules(report->arena, outline, spelling_chunk(*line), &names);
        Place place = {outline->source, line->start};
        if (looks_like_rule(*line) ||
            !(is_above ||
              (is_below && !is_named && outline_has_a_word(*line) && slice_has_any(*line, " "))))
            ERROR(report, place, "read.no-arrow");
        else if (is_below || is_named)
            WARN(report, place, "doubt.prose");
    }
}
