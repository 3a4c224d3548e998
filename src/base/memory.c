#include "base/memory.h"

#include "base/limits.h"
#include "os/files.h"

#include <string.h>

enum { HUGE_PAGE = 2 * MEGABYTE };

void *memory_allocate(size_t size)
{
    return size >= HUGE_PAGE / 2 ? os_allocate_large(size) : g_malloc(size);
}

void *memory_grow(void *items, size_t *capacity, size_t wanted, size_t item_size)
{
    const size_t old_size = *capacity * item_size;
    *capacity = MAX(MAX(wanted, 2 * *capacity), 4);
    const size_t size = *capacity * item_size;
    /* realloc moves the very large without copying, and so without needing room for both. */
    if (size < HUGE_PAGE / 2 || old_size >= (size_t)4 * HUGE_PAGE)
        return g_realloc(items, size);
    void *grown = os_allocate_large(size);
    if (items)
        memcpy(grown, items, old_size);
    g_free(items);
    return grown;
}
