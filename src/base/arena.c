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
enum { FIRST_CHUNK_SIZE = 512, LARGEST_CHUNK_SIZE = 2 * MEGABYTE, LARGE_SIZE = 64 * 1024 };

static char *add_chunk(Arena *arena, size_t room)
{
    ArenaChunk *chunk = memory_allocate(sizeof *chunk + room + SCAN_PADDING);
    /* Scanning looks past a string's end, and memory checkers mind if nothing was written. Only
     * small chunks are worth clearing whole for them. */
    const size_t unset = room < LARGE_SIZE ? 0 : room;
    memset(chunk->bytes + unset, 0, room + SCAN_PADDING - unset);
    chunk->older = arena->chunks;
    arena->chunks = chunk;
    return chunk->bytes;
}

char *arena_alloc(Arena *arena, size_t size)
{
    if (size >= arena->room) {
        /* What is left of the chunk is not given up for one large thing. */
        if (size >= LARGE_SIZE)
            return add_chunk(arena, size);
        /* Doubling would leave up to half of all the room unused. */
        arena->chunk_size =
            MIN(arena->chunk_size + arena->chunk_size / 4 + FIRST_CHUNK_SIZE, LARGEST_CHUNK_SIZE);
        arena->room = MAX(size, arena->chunk_size - sizeof(ArenaChunk) - SCAN_PADDING);
        arena->next = add_chunk(arena, arena->room);
    }
    char *bytes = arena->next;
    arena->next += size;
    arena->room -= size;
    return bytes;
}

void *arena_alloc_aligned(Arena *arena, size_t size, size_t alignment)
{
    const size_t gap = MIN(-(uintptr_t)arena->next & (alignment - 1), arena->room);
    if (gap > 0) {
        arena->next += gap;
        arena->room -= gap;
    }
    return arena_alloc(arena, size);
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
