/* Growing arrays in an arena. A zeroed list is empty. */
#ifndef BASE_LIST_H
#define BASE_LIST_H

#include "base/arena.h"

#define LIST(Type)                                                                                 \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

/* Appends a value, which must not itself read or change the list's count. */
#define PUSH(arena, list, ...)                                                                     \
    do {                                                                                           \
        if ((list).count >= (list).capacity)                                                       \
            (list).items = list_grow(arena, (list).items, (list).count, &(list).capacity,          \
                                     sizeof(__typeof__(*(list).items)));                           \
        (list).items[(list).count] = (__VA_ARGS__);                                                \
        (list).count++;                                                                            \
    } while (0)

/* Makes room for that many more items at once. */
#define RESERVE(arena, list, more)                                                                 \
    ((list).items = list_reserve(arena, (list).items, (list).count, (list).count + (more),         \
                                 &(list).capacity, sizeof(__typeof__(*(list).items))))

#define LAST(list) ((list).items[(list).count - 1])

/* for each item of a list that does not grow meanwhile: EACH (const Rule, rule, grammar->rules) */
#define EACH(Type, item, list)                                                                     \
    for (Type *item = (list).items; item && item != (list).items + (list).count; item++)

#define COUNT_OF(array) (sizeof(array) / sizeof(__typeof__((array)[0])))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

typedef LIST(const char *) Strings;
typedef LIST(size_t) Indices;

void *list_reserve(Arena *arena, void *items, size_t count, size_t wanted, size_t *capacity,
                   size_t size) __attribute__((returns_nonnull));
void *list_grow(Arena *arena, const void *items, size_t count, size_t *capacity, size_t size)
    __attribute__((returns_nonnull));

#endif
