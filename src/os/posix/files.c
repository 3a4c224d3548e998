#include "os/files.h"

#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#ifdef __APPLE__
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#endif

#ifndef MAP_POPULATE
#define MAP_POPULATE 0
#endif

static gint64 nanoseconds(struct timespec time)
{
    const gint64 billion = 1000000000;
    return CLAMP((gint64)time.tv_sec, -9 * billion, 9 * billion) * billion + time.tv_nsec;
}

static OsStatus status_from(const struct stat *status)
{
    return (OsStatus){S_ISREG(status->st_mode)   ? OS_FILE
                      : S_ISDIR(status->st_mode) ? OS_FOLDER
                                                 : OS_OTHER,
                      {(guint64)status->st_dev, (guint64)status->st_ino},
                      (guint64)status->st_size,
                      nanoseconds(status->st_mtim),
                      nanoseconds(status->st_ctim),
                      status->st_mode & 0777U,
                      status->st_uid,
                      status->st_gid};
}

OsStatus os_status(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? status_from(&status) : (OsStatus){0};
}

OsStatus os_status_of(int descriptor)
{
    struct stat status;
    return fstat(descriptor, &status) == 0 ? status_from(&status) : (OsStatus){0};
}

bool os_name_is_taken(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0;
}

bool os_is_link(const char *path)
{
    return g_file_test(path, G_FILE_TEST_IS_SYMLINK);
}

char *os_real_path(const char *path)
{
    /* Most paths that are tried do not exist, and resolving one asks about each of its parts. */
    return access(path, F_OK) == 0 ? realpath(path, NULL) : NULL;
}

char *os_absolute_path(const char *path)
{
    return g_canonicalize_filename(path, NULL);
}

int os_open_to_read(const char *path, bool is_guarded)
{
    return open(path, O_RDONLY | O_CLOEXEC | (is_guarded ? O_NOFOLLOW | O_NONBLOCK : 0));
}

gssize os_read(int descriptor, char *bytes, size_t size)
{
    return read(descriptor, bytes, size);
}

bool os_close(int descriptor)
{
    return close(descriptor) == 0;
}

/* The file is laid over blank pages, which supply the spare room. It becomes writable only once it
 * is populated, since the system would otherwise copy every page at once. */
char *os_map(int descriptor, size_t size, size_t spare)
{
    char *room = mmap(NULL, size + spare, PROT_READ, MAP_PRIVATE | MAP_ANON, -1, 0);
    if (room == MAP_FAILED)
        return NULL;
    if (mmap(room, size, PROT_READ, MAP_PRIVATE | MAP_FIXED | MAP_POPULATE, descriptor, 0) !=
            MAP_FAILED &&
        mprotect(room, size + spare, PROT_READ | PROT_WRITE) == 0)
        return room;
    munmap(room, size + spare);
    return NULL;
}

void os_unmap(char *bytes, size_t size)
{
    munmap(bytes, size);
}

enum { HEAP_STEP = 64 << 20 };

static bool has_large_heap;

/* Else a heap grows a small page at a time, and a thread's under a lock that stalls the others. */
void os_prepare_large_heap(void)
{
#if defined(M_TOP_PAD) && defined(MADV_HUGEPAGE)
    enum { PROBE = 1 << 20 };
    /* Room that is only reserved counts against these limits too. */
    struct rlimit all;
    struct rlimit data;
    if (getrlimit(RLIMIT_AS, &all) != 0 || getrlimit(RLIMIT_DATA, &data) != 0 ||
        all.rlim_cur != RLIM_INFINITY || data.rlim_cur != RLIM_INFINITY)
        return;
    mallopt(M_TOP_PAD, HEAP_STEP);
    mallopt(M_MMAP_THRESHOLD, HEAP_STEP / 8);
    char *probe = g_malloc(PROBE);
    const size_t gap = -(uintptr_t)probe % (size_t)sysconf(_SC_PAGESIZE);
    has_large_heap = madvise(probe + gap, HEAP_STEP, MADV_HUGEPAGE) == 0;
    g_free(probe);
#endif
}

/* Faulting a large block in page by page costs more than parsing the text in it. */
void *os_allocate_large(size_t size)
{
#ifdef MADV_HUGEPAGE
    const size_t huge_page = (size_t)2 << 20;
    void *block = NULL;
    if (has_large_heap && size < HEAP_STEP / 8)
        return g_malloc(size);
    size = (size + huge_page - 1) / huge_page * huge_page;
    if (posix_memalign(&block, huge_page, size) == 0) {
        (void)madvise(block, size, MADV_HUGEPAGE);
        return block;
    }
#endif
    return g_malloc(size);
}
