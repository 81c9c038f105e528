#include "check/check.h"

#include "check/marker.h"
#include "check/sheet.h"

#include <stdlib.h>

Finding *marker_find(const Marker *marker, Item item)
{
    size_t index = map_get(&marker->answered, item_key(marker->arena, item));
    return index == MAP_ABSENT ? NULL : &marker->findings.items[index];
}

Reason *marker_explain(const Marker *marker, Finding *finding, const char *key, Member member)
{
    finding->verdict = VERDICT_WRONG;
    PUSH(marker->arena, finding->reasons, (Reason){.key = key, member});
    return &LAST(finding->reasons);
}

void marker_add_fact(const Marker *marker, Reason *reason, Member member, Item item)
{
    PUSH(marker->arena, reason->facts, (Fact){member, item});
}

void marker_compare(const Marker *marker, Finding *finding, Word expected)
{
    finding->expected.members = expected;
    finding->extra = word_without(marker->arena, finding->given.members, expected);
    finding->missing = finding->is_part
                           ? (Word){0}
                           : word_without(marker->arena, expected, finding->given.members);
    finding->verdict =
        finding->extra.count || finding->missing.count ? VERDICT_WRONG : VERDICT_CORRECT;
    work_spend(marker->solution->work, expected.count);
}

bool marker_excuse(const Marker *marker, Finding *finding, Word own)
{
    Arena *arena = marker->arena;
    if (finding->verdict != VERDICT_WRONG)
        return false;
    Word invented = word_without(arena, finding->extra, own);
    finding->inherited = word_concat(arena, word_without(arena, finding->missing, own),
                                     word_without(arena, finding->extra, invented));
    if (finding->inherited.count == finding->missing.count + finding->extra.count)
        finding->verdict = VERDICT_FOLLOWS;
    return finding->verdict == VERDICT_FOLLOWS;
}

/* Rounds and grammars alternate in the order of the lines. A table's cells go from the shortest. */
static int by_work(const void *left, const void *right)
{
    const Finding *pair[] = {*(const Finding *const *)left, *(const Finding *const *)right};
    size_t keys[2][3];
    for (size_t i = 0; i < 2; i++) {
        Item item = pair[i]->item;
        keys[i][0] = item.kind <= ITEM_GRAMMAR ? ITEM_GRAMMAR
                     : item.kind == ITEM_EMPTY ? ITEM_FIRST
                                               : item.kind;
        keys[i][1] = item.kind == ITEM_CELL ? item.j - item.i : pair[i]->line;
        keys[i][2] = item.kind == ITEM_CELL ? item.i : 0;
    }
    for (size_t k = 0; k < 3; k++)
        if (keys[0][k] != keys[1][k])
            return keys[0][k] < keys[1][k] ? -1 : 1;
    return pair[0] < pair[1] ? -1 : 1;
}

/* An empty cell that is not reached yet is no answer. Nor is one that is right, where most are. */
static bool is_reported(const Finding *finding)
{
    if (finding->is_blank && finding->is_tentative)
        return false;
    bool is_routine = (finding->is_blank && finding->item.kind == ITEM_ENTRY) ||
                      (finding->is_part && item_is_set(finding->item));
    return !is_routine || finding->verdict != VERDICT_CORRECT;
}

static bool is_earlier_round(Item a, Item b)
{
    return a.kind == ITEM_ROUND && b.kind <= ITEM_ROUNDS &&
           item_equal(item_finished(a), item_finished(b)) && (b.kind == ITEM_ROUNDS || a.i < b.i);
}

static void put_in_order(const Marker *marker, Marks *marks)
{
    LIST(Finding *) order = {0};
    EACH (Finding, finding, marker->findings)
        if (is_reported(finding))
            PUSH(marker->arena, order, finding);
    if (order.count)
        qsort(order.items, order.count, sizeof(Finding *), by_work);
    marks->findings = (Findings){0};
    EACH (Finding *const, finding, order)
        PUSH(marker->arena, marks->findings, **finding);

    EACH (Finding, finding, marks->findings) {
        const Finding *first = marks->first_mistake;
        marks->counts[finding->verdict]++;
        if (finding->verdict == VERDICT_WRONG && item_is_set(finding->item))
            reasons_give(marker, finding);
        if (finding->verdict == VERDICT_WRONG &&
            (!first || is_earlier_round(finding->item, first->item)))
            marks->first_mistake = finding;
        if (finding->grammar.is_final)
            marks->final_grammar = finding;
    }
}

static bool is_answered(const Marker *marker, Item item)
{
    bool is_steps = item.kind >= ITEM_PARSE && item.kind <= ITEM_RUN;
    if (item.kind == ITEM_ENTRY && !solution_value(marker->solution, item).members.count)
        return true;
    if (marker_find(marker, item) && !is_steps)
        return true;
    EACH (const Finding, finding, marker->findings) {
        Item given = finding->item;
        if (is_steps ? given.kind >= ITEM_PARSE && given.kind <= ITEM_RUN && !finding->is_part
                     : item.kind == ITEM_ROUND && finding->note &&
                           item_equal(item_finished(given), item_finished(item)))
            return true;
        if (!is_steps && item.kind != ITEM_ROUND)
            break;
    }
    return false;
}

const Marks *check_answer(Report *report, Solution *solution, const Vocabulary *vocabulary,
                          const Source *source, size_t length)
{
    Arena *arena = solution->arena;
    Marks *marks = NEW(arena, Marks);
    marks->source = source;
    Sheet sheet = {.solution = solution, arena, report, vocabulary, marks};
    if (!answer_read(&sheet) || work_stopped(solution->work))
        return NULL;
    if (!sheet.is_understood) {
        Place place = marks->unread.count ? marks->unread.items[0].place : (Place){source, NULL};
        ERROR(report, place, marks->unread.count ? "check.nothing-understood" : "check.empty");
        return NULL;
    }

    Marker marker = {
        .solution = solution, arena, marks->findings, .length = length, &sheet.symbols};
    for (size_t i = 0; i < marker.findings.count; i++) {
        const Finding *finding = &marker.findings.items[i];
        if (!finding->is_part && !(finding->is_blank && finding->is_tentative))
            *map_at(arena, &marker.answered, item_key(arena, finding->item)) = i;
    }
    mark_grammars(&marker);
    mark_rounds(&marker);
    mark_cells(&marker);
    mark_sets(&marker);
    mark_steps(&marker);
    mark_statements(&marker);
    put_in_order(&marker, marks);

    Items items = solution_items(solution, false);
    EACH (const Item, item, items)
        if (!is_answered(&marker, *item))
            PUSH(arena, marks->unanswered, *item);
    return marks;
}
