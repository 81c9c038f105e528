/* Sets of small numbers, as rows of bits. Operations that add say whether they changed anything,
 * which is all that a fixed-point loop needs to know. */
#ifndef BASE_SET_H
#define BASE_SET_H

#include "base/arena.h"

#include <stdint.h>

typedef uint32_t Member;

#define NO_MEMBER UINT32_MAX

enum {
    SET_WORD_BITS = 64
};

typedef struct {
    uint64_t *words;
    size_t word_count;
} Set;

/* An empty set with room for the members below `bound`. */
Set set_new(Arena *arena, size_t bound);
Set *set_array(Arena *arena, size_t count, size_t bound);
Set set_copy(Arena *arena, Set set);

/* Any number may be asked about; only those below the bound may be added. */
static inline bool set_has(Set set, Member member)
{
    size_t word = member / SET_WORD_BITS;
    return word < set.word_count && (set.words[word] >> member % SET_WORD_BITS & 1);
}

bool set_add(Set set, Member member);
void set_remove(Set set, Member member);
bool set_add_all(Set set, Set other);
void set_clear(Set set);
bool set_equal(Set a, Set b);
bool set_includes(Set set, Set other);

static inline bool set_is_empty(Set set)
{
    for (size_t i = 0; i < set.word_count; i++)
        if (set.words[i])
            return false;
    return true;
}

size_t set_count(Set set);

/* The least member that is not below `from`, or NO_MEMBER. */
Member set_next(Set set, Member from);

#define EACH_MEMBER(member, set)                                                                   \
    for (Member member = set_next(set, 0); (member) != NO_MEMBER;                                  \
         (member) = set_next(set, (member) + 1))

#endif
