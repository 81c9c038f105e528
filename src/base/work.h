/* What an algorithm works with: memory, and limits on what it may produce.
 *
 * Some recipes are exponential. One that passes a limit notes it here and winds up quickly, with a
 * result that is well formed but incomplete; the caller asks work_stopped before using it. */
#ifndef BASE_WORK_H
#define BASE_WORK_H

#include "base/arena.h"

typedef enum {
    LIMIT_NONE,
    LIMIT_RULES,
    LIMIT_STEPS,
    LIMIT_WORDS,
} LimitKind;

typedef struct {
    size_t rules; /* in one grammar, or made by one stage */
    size_t steps; /* entries of the trace and symbols on the page, together */
    size_t words; /* in a list of them */
} Limits;

#define DEFAULT_LIMITS ((Limits){.rules = 500000, .steps = 3000000, .words = 100000})

typedef struct {
    Arena *arena;
    Limits limits;
    bool tracing; /* false when only the result will be shown */
    size_t steps;
    LimitKind exceeded;
} Work;

Work work_new(Arena *arena, Limits limits, bool tracing);
bool work_stopped(const Work *work);

/* These return whether the work may go on. */
bool work_spend(Work *work, size_t steps);
bool work_expects(Work *work, size_t steps); /* which are spent later */
bool work_allows_rules(Work *work, size_t count);
bool work_allows_words(Work *work, size_t count);

#endif
