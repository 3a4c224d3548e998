#include "cli/target.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCK = 32 * 1024, NEW_FILE_MODE = 0666 };

static void fail(Target *target)
{
    if (!target->error)
        target->error = errno ? errno : EIO;
}

static void write_all(Target *target, Slice bytes)
{
    while (bytes.start < bytes.end && !target->error) {
        const ssize_t written = write(target->fresh, bytes.start, slice_length(bytes));
        if (written >= 0)
            bytes.start += written;
        else if (errno != EINTR)
            fail(target);
    }
}

/* A file with no name vanishes if the run is killed. Not every file system can make one. */
static int create_in(Target *target, const char *folder)
{
#ifdef O_TMPFILE
    /* Naming it may need /proc, which is slow to ask about from several threads. */
    static _Thread_local bool has_proc;
    has_proc = has_proc || access("/proc/self/fd", X_OK) == 0;
    if (has_proc) {
        const int unnamed = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, NEW_FILE_MODE);
        if (unnamed >= 0 || errno == ENOENT)
            return unnamed;
    }
#endif
    g_autofree char *name = g_build_filename(folder, ".ptf2qtf-XXXXXX", NULL);
    const int named = g_mkstemp_full(name, O_WRONLY | O_CLOEXEC, NEW_FILE_MODE);
    if (named >= 0)
        target->temporary = g_steal_pointer(&name);
    return named;
}

/* Starts the new file, with as much of the old one as has matched. */
static void diverge(Target *target)
{
    target->differs = true;
    if (target->mode == TARGET_CHECK)
        return;
    g_autofree char *folder = g_path_get_dirname(target->path);
    target->fresh = create_in(target, folder);
    if (target->fresh < 0 && errno == ENOENT && target->mode == TARGET_UPDATE &&
        g_mkdir_with_parents(folder, 0777) == 0)
        target->fresh = create_in(target, folder);
    if (target->fresh < 0)
        fail(target);
    char *block = target->matched > 0 ? g_malloc(BLOCK) : NULL;
    for (size_t copied = 0; copied < target->matched && !target->error;) {
        const ssize_t got =
            pread(target->old, block, MIN(target->matched - copied, BLOCK), (off_t)copied);
        if (got <= 0) {
            fail(target);
            break;
        }
        write_all(target, (Slice){block, block + got});
        copied += (size_t)got;
    }
    g_free(block);
}

/* Returns where the bytes stop matching the old file, to within a block. */
G_GNUC_NO_INLINE static const char *compare(Target *target, Slice bytes)
{
    char block[BLOCK];
    while (bytes.start < bytes.end) {
        const ssize_t got = read(target->old, block, MIN(slice_length(bytes), BLOCK));
        if (got <= 0 || memcmp(block, bytes.start, (size_t)got) != 0) {
            diverge(target);
            break;
        }
        target->matched += (size_t)got;
        bytes.start += got;
    }
    return bytes.start;
}

static void take(Sink *sink, Slice bytes)
{
    Target *target = (Target *)sink;
    if (!target->differs)
        bytes.start = compare(target, bytes);
    if (target->mode != TARGET_CHECK)
        write_all(target, bytes);
}

static void open_directly(Target *target)
{
    target->is_direct = target->differs = true;
    target->fresh = target->name ? open(target->name, O_WRONLY | O_CLOEXEC) : dup(STDOUT_FILENO);
    if (target->fresh < 0)
        fail(target);
}

void target_open(Target *target, const char *name, TargetMode mode)
{
    *target = (Target){
        .sink = {take}, .mode = mode, .name = name, .old = -1, .permissions = -1, .fresh = -1};
    struct stat status;
    const bool is_there = name && stat(name, &status) == 0;
    const bool exists = is_there && S_ISREG(status.st_mode);
    /* Only a device that the user names is written to, never one that a tree holds a link to. */
    if (!name || (is_there && !exists && mode == TARGET_REPLACE)) {
        open_directly(target);
        return;
    }
    /* A link that the user names is followed. One that lies in a tree is replaced. */
    target->path = exists && mode == TARGET_REPLACE ? realpath(name, NULL) : NULL;
    if (!target->path)
        target->path = g_strdup(name);
    if (exists)
        target->permissions = (int)(status.st_mode & 0777);
    if (exists && mode != TARGET_REPLACE)
        target->old = open(name, O_RDONLY | O_CLOEXEC);
    if (target->old < 0)
        diverge(target);
}

/* The direct way is not open to every user on older systems. */
static bool link_as(const Target *target, const char *name)
{
    if (linkat(target->fresh, "", AT_FDCWD, name, AT_EMPTY_PATH) == 0)
        return true;
    char unnamed[64];
    g_snprintf(unnamed, sizeof unnamed, "/proc/self/fd/%d", target->fresh);
    return linkat(AT_FDCWD, unnamed, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
}

/* A link cannot replace a file, so over an old one the new file passes through a name of its own.
 */
static void give_name(Target *target)
{
    if (target->permissions < 0 && link_as(target, target->path))
        return;
    g_autofree char *folder = g_path_get_dirname(target->path);
    g_autofree char *name =
        g_strdup_printf("%s/.ptf2qtf-%08x%08x", folder, g_random_int(), g_random_int());
    if (link_as(target, name))
        target->temporary = g_steal_pointer(&name);
    else
        fail(target);
}

static void commit(Target *target)
{
    if (!target->error && target->permissions >= 0)
        (void)fchmod(target->fresh, (mode_t)target->permissions);
    if (!target->error && !target->is_direct && !target->temporary)
        give_name(target);
    if (close(target->fresh) != 0)
        fail(target);
    if (!target->error && target->temporary && rename(target->temporary, target->path) != 0)
        fail(target);
    if (target->error && target->temporary)
        (void)unlink(target->temporary);
}

Outcome target_close(Target *target, Diagnostics *diagnostics)
{
    char extra = 0;
    if (!target->differs && read(target->old, &extra, 1) != 0)
        diverge(target);
    if (target->fresh >= 0)
        commit(target);
    if (target->old >= 0)
        close(target->old);
    g_free(target->path);
    g_free(target->temporary);

    const char *name = target->name ? target->name : "<stdout>";
    if (target->error)
        diagnostics_add_fault(diagnostics, FAULT_WRITE, name, "cannot write: %s",
                              g_strerror(target->error));
    else if (target->differs && target->mode == TARGET_CHECK)
        diagnostics_add_fault(diagnostics, FAULT_STALE, name,
                              "this output is %s; run the command without --check",
                              target->permissions < 0 ? "missing" : "stale");
    else
        return target->differs ? OUTCOME_WRITTEN : OUTCOME_UNCHANGED;
    return OUTCOME_FAILED;
}

Outcome target_write_whole(const char *name, TargetMode mode, Slice bytes, Diagnostics *diagnostics)
{
    Target target;
    target_open(&target, name, mode);
    take(&target.sink, bytes);
    return target_close(&target, diagnostics);
}
