/* Small things that live as long as their owner, and are freed with it. */
#pragma once

#include "base/slice.h"

typedef struct ArenaChunk ArenaChunk;

typedef struct {
    ArenaChunk *chunks;
    char *next;
    size_t room;
    size_t chunk_size;
} Arena;

/* Unlike a GStringChunk's, this room is followed by SCAN_PADDING readable bytes. */
char *arena_alloc(Arena *arena, size_t size);

/* Room for an array, which is not cleared. No type may need more alignment than a pointer. */
#define ARENA_NEW(arena, Type, count)                                                              \
    ((Type *)arena_alloc_aligned(arena, sizeof(Type) * (count), _Alignof(Type)))
void *arena_alloc_aligned(Arena *arena, size_t size, size_t alignment);

/* A NUL-terminated copy. */
char *arena_copy(Arena *arena, Slice text);

/* Moves a string from g_malloc into the arena. */
const char *arena_take(Arena *arena, char *text);

void arena_clear(Arena *arena);
