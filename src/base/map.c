#include "base/map.h"

#include <string.h>

struct MapSlot {
    uint64_t tag;
    const void *bytes;
    size_t value;
    uint32_t size;
    uint32_t hash; /* never 0, which marks a free slot */
};

Key key_of_slice(Slice slice)
{
    return (Key){0, slice.start, slice_length(slice)};
}

Key key_of_string(const char *string)
{
    return key_of_slice(slice_of(string));
}

Key key_of_pair(size_t a, size_t b)
{
    return (Key){.tag = (uint64_t)a << 32 | b};
}

static uint64_t mix(uint64_t hash, uint64_t more)
{
    hash = (hash ^ more) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ hash >> 29;
}

uint32_t key_hash(Key key)
{
    const unsigned char *bytes = key.bytes;
    uint64_t hash = mix(key.size, key.tag);
    size_t at = 0;
    for (uint32_t word = 0; at + sizeof word <= key.size; at += sizeof word) {
        memcpy(&word, bytes + at, sizeof word);
        hash = mix(hash, word);
    }
    for (; at < key.size; at++)
        hash = mix(hash, bytes[at]);
    return (uint32_t)(mix(hash, 0) >> 32) | UINT32_C(1) << 31;
}

/* The slot that holds the key, or the free one where it belongs. */
static MapSlot *find_slot(const Map *map, Key key, uint32_t hash)
{
    for (size_t at = hash;; at++) {
        MapSlot *slot = &map->slots[at & (map->capacity - 1)];
        if (!slot->hash || (slot->hash == hash && slot->tag == key.tag && slot->size == key.size &&
                            (!key.size || memcmp(slot->bytes, key.bytes, key.size) == 0)))
            return slot;
    }
}

size_t map_get(const Map *map, Key key)
{
    const MapSlot *slot = map->count ? find_slot(map, key, key_hash(key)) : NULL;
    return slot && slot->hash ? slot->value : MAP_ABSENT;
}

bool map_has(const Map *map, Key key)
{
    return map_get(map, key) != MAP_ABSENT;
}

void map_reserve(Arena *arena, Map *map, size_t count)
{
    Map old = *map;
    while (4 * count >= 3 * map->capacity)
        map->capacity = map->capacity ? 2 * map->capacity : 8;
    if (map->capacity == old.capacity)
        return;
    map->slots = NEW_ARRAY(arena, MapSlot, map->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        MapSlot slot = old.slots[i];
        if (slot.hash)
            *find_slot(map, (Key){slot.tag, slot.bytes, slot.size}, slot.hash) = slot;
    }
}

size_t *map_at(Arena *arena, Map *map, Key key)
{
    if (4 * map->count >= 3 * map->capacity)
        map_reserve(arena, map, map->count);
    uint32_t hash = key_hash(key);
    MapSlot *slot = find_slot(map, key, hash);
    if (!slot->hash) {
        *slot = (MapSlot){key.tag, key.bytes, MAP_ABSENT, (uint32_t)key.size, hash};
        map->count++;
    }
    return &slot->value;
}

bool map_add(Arena *arena, Map *map, Key key)
{
    size_t *value = map_at(arena, map, key);
    if (*value != MAP_ABSENT)
        return false;
    *value = 0;
    return true;
}

void map_clear(Map *map)
{
    if (map->count)
        memset(map->slots, 0, map->capacity * sizeof(MapSlot));
    map->count = 0;
}
