/* Folders, links, and files that are replaced at once. */
#include "os/process.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NEW_FILE_MODE = 0666, MOST_LINKS = 40 };

static OsKind kind_of(const char *folder, const struct dirent *entry)
{
    if (entry->d_type != DT_UNKNOWN)
        return entry->d_type == DT_REG   ? OS_FILE
               : entry->d_type == DT_DIR ? OS_FOLDER
               : entry->d_type == DT_LNK ? OS_LINK
                                         : OS_OTHER;
    g_autofree char *path = g_build_filename(folder, entry->d_name, NULL);
    return os_is_link(path) ? OS_LINK : os_status(path).kind;
}

GArray *os_list_folder(const char *path)
{
    DIR *stream = opendir(path);
    if (!stream)
        return NULL;
    GArray *entries = g_array_new(FALSE, FALSE, sizeof(OsEntry));
    for (const struct dirent *entry; (entry = readdir(stream));)
        g_array_append_vals(entries, &(OsEntry){g_strdup(entry->d_name), kind_of(path, entry)}, 1);
    closedir(stream);
    return entries;
}

/* NULL if it is no link. */
static char *follow_link(const char *path)
{
    g_autofree char *target = g_file_read_link(path, NULL);
    g_autofree char *folder = g_path_get_dirname(path);
    return !target || *target == '/' ? g_steal_pointer(&target)
                                     : g_build_filename(folder, target, NULL);
}

bool os_make_folder(const char *path)
{
    return g_mkdir_with_parents(path, 0777) == 0;
}

int os_named_descriptor(const char *path)
{
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    g_autofree char *each = g_strdup(path);
    for (size_t links = 0; each && links < MOST_LINKS; links++) {
        guint64 number = 0;
        for (size_t index = 0; index < G_N_ELEMENTS(folders); index++)
            if (g_str_has_prefix(each, folders[index]) &&
                g_ascii_string_to_unsigned(each + strlen(folders[index]), 10, 0, G_MAXINT, &number,
                                           NULL))
                return (int)number;
        g_autofree char *link = each;
        each = follow_link(link);
    }
    return -1;
}

char *os_follow_links(const char *path)
{
    g_autofree char *each = g_strdup(path);
    for (size_t links = 0; links < MOST_LINKS; links++) {
        char *next = follow_link(each);
        if (!next)
            return g_steal_pointer(&each);
        g_free(each);
        each = next;
    }
    errno = ELOOP;
    return NULL;
}

int os_open_device(const char *path)
{
    return open(path, O_WRONLY | O_CLOEXEC);
}

gssize os_write(int descriptor, const char *bytes, size_t size)
{
    return write(descriptor, bytes, size);
}

bool os_rewind(int descriptor)
{
    return lseek(descriptor, 0, SEEK_SET) == 0;
}

bool os_set_date(const char *path, gint64 date)
{
    const struct timespec times[] = {{.tv_nsec = UTIME_OMIT}, {.tv_sec = (time_t)date}};
    return utimensat(AT_FDCWD, path, date == OS_NOW ? NULL : times, 0) == 0;
}

bool os_make_link(const char *target, const char *path)
{
    g_autofree char *present = g_file_read_link(path, NULL);
    return present ? strcmp(present, target) == 0 : symlink(target, path) == 0;
}

/* The lock tells other runs that the file is not abandoned. */
static OsTemporary hold(int descriptor, char *name)
{
    if (descriptor >= 0)
        (void)flock(descriptor, LOCK_EX | LOCK_NB);
    return (OsTemporary){descriptor, name};
}

/* A file with no name vanishes if the run is killed. Not every file system can make one. */
OsTemporary os_temporary_new(const char *folder)
{
#ifdef O_TMPFILE
    /* Naming it may need /proc, which is slow to ask about from several threads. */
    static _Thread_local bool has_proc;
    has_proc = has_proc || access("/proc/self/fd", X_OK) == 0;
    if (has_proc) {
        const int unnamed = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, NEW_FILE_MODE);
        if (unnamed >= 0 || errno == ENOENT)
            return hold(unnamed, NULL);
    }
#endif
    g_autofree char *name = g_build_filename(folder, OS_TEMPORARY_PREFIX "XXXXXX", NULL);
    const int named = g_mkstemp_full(name, O_WRONLY | O_CLOEXEC, NEW_FILE_MODE);
    return hold(named, named >= 0 ? g_steal_pointer(&name) : NULL);
}

static bool link_as(const OsTemporary *temporary, const char *name)
{
#ifdef O_TMPFILE
    /* The direct way is not open to every user on older systems. */
    if (linkat(temporary->descriptor, "", AT_FDCWD, name, AT_EMPTY_PATH) == 0)
        return true;
#endif
    char unnamed[64];
    g_snprintf(unnamed, sizeof unnamed, "/proc/self/fd/%d", temporary->descriptor);
    return linkat(AT_FDCWD, unnamed, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
}

/* A link cannot replace a file, so over an old one the file passes through a name of its own. */
static bool give_name(OsTemporary *temporary, const char *path, bool is_new)
{
    if (temporary->name || (is_new && link_as(temporary, path)))
        return true;
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *name = g_strdup_printf("%s/" OS_TEMPORARY_PREFIX "%08x%08x", folder,
                                            g_random_int(), g_random_int());
    temporary->name = link_as(temporary, name) ? g_steal_pointer(&name) : NULL;
    return temporary->name != NULL;
}

/* Only root may give a file away, but anyone may keep a group that they are in. */
static void take_over(const OsTemporary *temporary, const OsStatus *old)
{
    if (fchown(temporary->descriptor, old->owner, old->group) != 0)
        (void)!fchown(temporary->descriptor, (uid_t)-1, old->group);
    (void)fchmod(temporary->descriptor, (mode_t)old->permissions);
}

bool os_temporary_commit(OsTemporary *temporary, const char *path, const OsStatus *old)
{
    if (old->kind == OS_FILE)
        take_over(temporary, old);
    bool is_done = give_name(temporary, path, old->kind != OS_FILE);
    if (is_done) {
        /* Only closing tells of some failures, and the lock has to last until the name is gone. */
        const int holder = temporary->name ? dup(temporary->descriptor) : -1;
        is_done = close(temporary->descriptor) == 0 &&
                  (!temporary->name || rename(temporary->name, path) == 0);
        temporary->descriptor = -1;
        const int error = errno;
        if (holder >= 0)
            close(holder);
        errno = error;
    }
    if (is_done)
        g_clear_pointer(&temporary->name, g_free);
    return is_done;
}

bool os_remove(const char *path)
{
    return unlink(path) == 0;
}

void os_temporary_remove_if_abandoned(const char *path)
{
    const int descriptor = os_open_to_read(path, true);
    if (descriptor < 0)
        return;
    if (flock(descriptor, LOCK_SH | LOCK_NB) == 0)
        os_remove(path);
    close(descriptor);
}

struct OsLock {
    int folder;
};

OsLock *os_lock_folder(const char *path, unsigned seconds)
{
    enum { PAUSE_MICROSECONDS = 5000 };
    const int folder = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder < 0)
        return NULL;
    const gint64 end = g_get_monotonic_time() + (gint64)seconds * G_USEC_PER_SEC;
    while (flock(folder, LOCK_EX | LOCK_NB) != 0) {
        if (errno != EWOULDBLOCK || g_get_monotonic_time() > end) {
            close(folder);
            return NULL;
        }
        g_usleep(PAUSE_MICROSECONDS);
    }
    return g_memdup2(&(OsLock){folder}, sizeof(OsLock));
}

void os_unlock_folder(OsLock *lock)
{
    close(lock->folder);
    g_free(lock);
}
