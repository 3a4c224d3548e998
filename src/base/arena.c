#include "base/arena.h"

#include "base/limits.h"
#include "base/memory.h"
#include "base/scan.h"

#include <glib.h>

struct ArenaChunk {
    ArenaChunk *older;
    char bytes[];
};

/* A tree keeps thousands of small documents in memory at once. */
enum { FIRST_CHUNK_SIZE = 512, LARGEST_CHUNK_SIZE = 2 * MEGABYTE };

char *arena_alloc(Arena *arena, size_t size)
{
    if (size >= arena->room) {
        arena->chunk_size = CLAMP(2 * arena->chunk_size, FIRST_CHUNK_SIZE, LARGEST_CHUNK_SIZE);
        arena->room = MAX(size, arena->chunk_size - sizeof(ArenaChunk) - SCAN_PADDING);
        ArenaChunk *chunk = memory_allocate(sizeof *chunk + arena->room + SCAN_PADDING);
        /* Scanning looks past a string's end, and memory checkers mind if nothing was written. A
         * large chunk is fresh from the system, and clear already. */
        if (arena->room < MEGABYTE)
            memset(chunk->bytes, 0, arena->room + SCAN_PADDING);
        chunk->older = arena->chunks;
        arena->chunks = chunk;
        arena->next = chunk->bytes;
    }
    char *bytes = arena->next;
    arena->next += size;
    arena->room -= size;
    return bytes;
}

void *arena_alloc_aligned(Arena *arena, size_t size, size_t alignment)
{
    char *bytes = arena_alloc(arena, size + alignment - 1);
    const size_t gap = -(uintptr_t)bytes & (alignment - 1);
    arena->next -= alignment - 1 - gap;
    arena->room += alignment - 1 - gap;
    return bytes + gap;
}

char *arena_copy(Arena *arena, Slice text)
{
    const size_t length = slice_length(text);
    char *copy = arena_alloc(arena, length + 1);
    memcpy(copy, text.start, length);
    copy[length] = '\0';
    return copy;
}

const char *arena_take(Arena *arena, char *text)
{
    const char *copy = arena_copy(arena, slice_of(text));
    g_free(text);
    return copy;
}

void arena_clear(Arena *arena)
{
    while (arena->chunks) {
        ArenaChunk *older = arena->chunks->older;
        g_free(arena->chunks);
        arena->chunks = older;
    }
    *arena = (Arena){0};
}
