#include "base/memory.h"

#include "base/limits.h"

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

/* Faulting a large block in page by page costs more than parsing the text in it. The advice
 * covers whole pages around the block, so that its mapping stays in one piece for realloc. */
static void prefer_huge_pages(char *block, size_t size)
{
#ifdef MADV_HUGEPAGE
    if (size < (size_t)4 * MEGABYTE)
        return;
    const size_t into_page = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    (void)madvise(block - into_page, size + into_page, MADV_HUGEPAGE);
#else
    (void)block, (void)size;
#endif
}

void *memory_grow(void *items, size_t *capacity, size_t wanted, size_t item_size)
{
    *capacity = MAX(MAX(wanted, 2 * *capacity), 16);
    items = g_realloc_n(items, *capacity, item_size);
    prefer_huge_pages(items, *capacity * item_size);
    return items;
}
