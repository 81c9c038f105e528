#include "base/set.h"

#include <assert.h>
#include <string.h>

Set set_new(Arena *arena, size_t bound)
{
    size_t word_count = bound / SET_WORD_BITS + 1;
    return (Set){NEW_ARRAY(arena, uint64_t, word_count), word_count};
}

Set *set_array(Arena *arena, size_t count, size_t bound)
{
    Set *sets = NEW_ARRAY(arena, Set, count);
    for (size_t i = 0; i < count; i++)
        sets[i] = set_new(arena, bound);
    return sets;
}

Set set_copy(Arena *arena, Set set)
{
    return (Set){arena_copy(arena, set.words, set.word_count * sizeof(uint64_t)), set.word_count};
}

bool set_add(Set set, Member member)
{
    assert(member / SET_WORD_BITS < set.word_count);
    bool is_new = !set_has(set, member);
    set.words[member / SET_WORD_BITS] |= UINT64_C(1) << member % SET_WORD_BITS;
    return is_new;
}

void set_remove(Set set, Member member)
{
    if (set_has(set, member))
        set.words[member / SET_WORD_BITS] ^= UINT64_C(1) << member % SET_WORD_BITS;
}

bool set_add_all(Set set, Set other)
{
    assert(other.word_count <= set.word_count);
    uint64_t added = 0;
    for (size_t i = 0; i < other.word_count; i++) {
        added |= other.words[i] & ~set.words[i];
        set.words[i] |= other.words[i];
    }
    return added != 0;
}

void set_clear(Set set)
{
    memset(set.words, 0, set.word_count * sizeof(uint64_t));
}

bool set_equal(Set a, Set b)
{
    for (size_t i = 0; i < a.word_count || i < b.word_count; i++)
        if ((i < a.word_count ? a.words[i] : 0) != (i < b.word_count ? b.words[i] : 0))
            return false;
    return true;
}

bool set_includes(Set set, Set other)
{
    for (size_t i = 0; i < other.word_count; i++)
        if (other.words[i] & ~(i < set.word_count ? set.words[i] : 0))
            return false;
    return true;
}

size_t set_count(Set set)
{
    size_t count = 0;
    for (size_t i = 0; i < set.word_count; i++)
        count += (size_t)__builtin_popcountll(set.words[i]);
    return count;
}

Member set_next(Set set, Member from)
{
    uint64_t wanted = UINT64_MAX << from % SET_WORD_BITS;
    for (size_t i = from / SET_WORD_BITS; i < set.word_count; i++, wanted = UINT64_MAX)
        if (set.words[i] & wanted)
            return (Member)(i * SET_WORD_BITS + (size_t)__builtin_ctzll(set.words[i] & wanted));
    return NO_MEMBER;
}
