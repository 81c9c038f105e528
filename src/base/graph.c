#include "base/graph.h"

Graph graph_new(Arena *arena, size_t count)
{
    return (Graph){NEW_ARRAY(arena, Indices, count), count};
}

void graph_connect(Arena *arena, Graph graph, size_t from, size_t to)
{
    PUSH(arena, graph.successors[from], to);
}

typedef struct {
    size_t order; /* when the search came here, from 1 */
    size_t low;   /* the earliest unfinished vertex that it leads to */
    size_t next_edge;
} Visit;

/* Tarjan's algorithm, with the search path in a list so that a long chain needs no deep stack. */
const size_t *graph_components(Arena *arena, Graph graph)
{
    size_t *component = NEW_ARRAY(arena, size_t, graph.count);
    Visit *visits = NEW_ARRAY(arena, Visit, graph.count);
    Indices path = {0};
    Indices unfinished = {0};
    size_t clock = 0;
    size_t components = 0;
    for (size_t root = 0; root < graph.count; root++) {
        if (!visits[root].order)
            PUSH(arena, path, root);
        while (path.count) {
            size_t vertex = LAST(path);
            Visit *visit = &visits[vertex];
            if (!visit->order) {
                visit->order = visit->low = ++clock;
                PUSH(arena, unfinished, vertex);
            }
            if (visit->next_edge < graph.successors[vertex].count) {
                size_t next = graph.successors[vertex].items[visit->next_edge];
                if (!visits[next].order) {
                    PUSH(arena, path, next);
                    continue;
                }
                if (!component[next])
                    visit->low = MIN(visit->low, visits[next].low);
                visit->next_edge++;
                continue;
            }
            path.count--;
            if (visit->low == visit->order)
                for (components++; unfinished.count && !component[vertex]; unfinished.count--)
                    component[LAST(unfinished)] = components;
        }
    }
    return component;
}
