/* A hash table from keys to numbers. It cannot be walked, so no output depends on its order.
 * A zeroed map is empty. */
#ifndef BASE_MAP_H
#define BASE_MAP_H

#include "base/str.h"

#include <stdint.h>

/* A number and some bytes, either of which may be left out. The map keeps the pointer. */
typedef struct {
    uint64_t tag;
    const void *bytes;
    size_t size;
} Key;

typedef struct MapSlot MapSlot;

typedef struct {
    MapSlot *slots;
    size_t count;
    size_t capacity;
} Map;

#define MAP_ABSENT SIZE_MAX

Key key_of_slice(Slice slice);
Key key_of_string(const char *string);
Key key_of_pair(size_t a, size_t b);
uint32_t key_hash(Key key);

/* The key's value, or MAP_ABSENT. */
size_t map_get(const Map *map, Key key);
bool map_has(const Map *map, Key key);

/* Where the key's value is kept, until the next insertion. A new key starts as MAP_ABSENT. */
size_t *map_at(Arena *arena, Map *map, Key key);

/* Adds a key that is only there to be found again. False if it was there already. */
bool map_add(Arena *arena, Map *map, Key key);
/* Makes room for `count` keys in all. */
void map_reserve(Arena *arena, Map *map, size_t count);
void map_clear(Map *map);

#endif
