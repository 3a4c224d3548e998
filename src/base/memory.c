#include "base/memory.h"

#include "base/limits.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { HUGE_PAGE = 2 * MEGABYTE };

/* Faulting a large block in page by page costs more than parsing the text in it. */
static void *allocate_large(size_t size)
{
    void *block = NULL;
    size = (size + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
    if (posix_memalign(&block, HUGE_PAGE, size) != 0)
        return g_malloc(size);
#ifdef MADV_HUGEPAGE
    (void)madvise(block, size, MADV_HUGEPAGE);
#endif
    return block;
}

void *memory_allocate(size_t size)
{
    return size >= HUGE_PAGE / 2 ? allocate_large(size) : g_malloc(size);
}

void *memory_grow(void *items, size_t *capacity, size_t wanted, size_t item_size)
{
    const size_t old_size = *capacity * item_size;
    *capacity = MAX(MAX(wanted, 2 * *capacity), 4);
    const size_t size = *capacity * item_size;
    /* realloc moves the very large without copying, and so without needing room for both. */
    if (size < HUGE_PAGE / 2 || old_size >= (size_t)4 * HUGE_PAGE)
        return g_realloc(items, size);
    void *grown = allocate_large(size);
    if (items)
        memcpy(grown, items, old_size);
    g_free(items);
    return grown;
}
