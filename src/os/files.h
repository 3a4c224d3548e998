/* Files, paths and memory, where systems differ. Paths are UTF-8 on Windows, and those that are
 * returned have "/" between their parts everywhere. What fails sets errno. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum { OS_MISSING, OS_FILE, OS_FOLDER, OS_LINK, OS_OTHER } OsKind;

/* Equal for two names of one file. */
typedef struct {
    guint64 device; /* 0 when it is not known */
    guint64 number;
} OsIdentity;

static inline bool os_same_file(OsIdentity a, OsIdentity b)
{
    return (a.device == b.device || !a.device || !b.device) && a.number == b.number;
}

typedef struct {
    OsKind kind;
    OsIdentity identity;
    guint64 size;
    gint64 modified; /* in nanoseconds */
    gint64 changed;  /* when it or its date last was */
    unsigned permissions;
    unsigned owner;
    unsigned group;
} OsStatus;

/* Links are followed. */
OsStatus os_status(const char *path);
OsStatus os_status_of(int descriptor);
bool os_is_link(const char *path);
bool os_name_is_taken(const char *path); /* by anything, also a link that leads nowhere */

/* With no link in it, or NULL. */
char *os_real_path(const char *path);
/* From the current folder, without looking at links. */
char *os_absolute_path(const char *path);

/* `is_guarded` neither follows a last link nor waits for a pipe's writer. */
int os_open_to_read(const char *path, bool is_guarded);
gssize os_read(int descriptor, char *bytes, size_t size);
bool os_close(int descriptor);

/* A private copy of the file with `spare` zero bytes after it; NULL where reading is as good. */
char *os_map(int descriptor, size_t size, size_t spare);
void os_unmap(char *bytes, size_t size);

/* For megabytes at a time. To be freed with g_free. */
void *os_allocate_large(size_t size) __attribute__((returns_nonnull));

/* For a process that is about to make very many small allocations, and has no thread yet. */
void os_prepare_large_heap(void);
