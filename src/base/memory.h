/* Typed arrays that grow, and allocation of large blocks. */
#pragma once

#include <glib.h>
#include <stddef.h>

/* GArray has no inline append and no element type, and the parser appends for every span. */
#define VECTOR(Type)                                                                               \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

#define VECTOR_RESERVE(vector, wanted)                                                             \
    ((wanted) > (vector).capacity                                                                  \
         ? (void)((vector).items = memory_grow((vector).items, &(vector).capacity, (wanted),       \
                                               sizeof(__typeof__(*(vector).items))))               \
         : (void)0)

#define VECTOR_PUSH(vector, ...)                                                                   \
    (VECTOR_RESERVE(vector, (vector).count + 1), (vector).items[(vector).count] = (__VA_ARGS__),   \
     (void)(vector).count++)

#define VECTOR_LAST(vector) ((vector).items[(vector).count - 1])

/* To be freed with g_free. */
void *memory_allocate(size_t size) __attribute__((returns_nonnull));

/* Reallocates `items` to hold at least `wanted`, and at least twice as many as before. */
void *memory_grow(void *items, size_t *capacity, size_t wanted, size_t item_size)
    __attribute__((returns_nonnull));
