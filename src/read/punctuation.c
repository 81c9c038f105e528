/* What follows a rule without being part of it. */
#include "read/outline.h"

#include "read/spelling.h"

#include <string.h>

/* "S → aSb (1)", if every rule has its number like that. */
static void drop_numbers(Arena *arena, Outline *outline)
{
    for (size_t pass = 0; pass < 2 && outline->rules.count > 1; pass++)
        for (size_t i = 0; i < outline->rules.count; i++) {
            Slice *right = &outline->rules.items[i].right;
            const char *number = string_format(arena, "(%zu)", i + 1);
            Slice end = {right->end - MIN(slice_length(*right), strlen(number)), right->end};
            if (!slice_is(end, number) || (end.start > right->start && end.start[-1] != ' '))
                return;
            if (pass == 1)
                *right = spelling_trim((Slice){right->start, end.start});
        }
}

static char final_sign(const WrittenRule *rule)
{
    bool has_sign = slice_length(rule->right) && strchr(",;.", rule->right.end[-1]);
    return (char)(rule->ends_group && has_sign ? rule->right.end[-1] : 0);
}

/* A comma, semicolon or full stop after a group of rules may be punctuation or a terminal. It is
 * punctuation if every group has one; so is one that parts rules elsewhere, and a full
 * stop that ends the grammar and stands nowhere else. The doubtful cases get a warning. */
void outline_drop_punctuation(Report *report, Outline *outline, const char *separators)
{
    drop_numbers(report->arena, outline);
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
        bool is_separator = strchr(separators, sign) != NULL;
        bool is_full_stop = sign == '.' && rule == last && stops == 1 && !is_alone;
        bool dropped = everywhere || is_separator || is_full_stop;
        if (!is_separator && (everywhere ? groups == 1 : dropped || !is_alone))
            WARN(report, ((Place){outline->source, rule->right.end - 1}),
                 dropped ? "doubt.punctuation" : "doubt.final-terminal",
                 {{"text", string_format(report->arena, "%c", sign)}});
        if (dropped)
            rule->right = spelling_trim((Slice){rule->right.start, rule->right.end - 1});
    }
}
