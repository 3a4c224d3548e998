#include "run/target.h"

#include <errno.h>

enum { BLOCK = 32 * 1024 };

static void fail(Target *target)
{
    if (!target->error)
        target->error = errno ? errno : EIO;
}

static void write_all(Target *target, Slice bytes)
{
    while (bytes.start < bytes.end && !target->error) {
        const gssize written =
            os_write(target->stream >= 0 ? target->stream : target->temporary.descriptor,
                     bytes.start, slice_length(bytes));
        if (written >= 0)
            bytes.start += written;
        else if (errno != EINTR)
            fail(target);
    }
}

/* Starts the new file, with as much of the old one as has matched. */
static void diverge(Target *target)
{
    target->differs = true;
    if (target->mode == TARGET_CHECK)
        return;
    g_autofree char *folder = g_path_get_dirname(target->path);
    target->temporary = os_temporary_new(folder);
    if (target->temporary.descriptor < 0 && errno == ENOENT && os_make_folder(folder))
        target->temporary = os_temporary_new(folder);
    if (target->temporary.descriptor < 0 || (target->matched > 0 && !os_rewind(target->old)))
        fail(target);
    char *block = target->matched > 0 ? g_malloc(BLOCK) : NULL;
    for (size_t copied = 0; copied < target->matched && !target->error;) {
        const gssize got = os_read(target->old, block, MIN(target->matched - copied, BLOCK));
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
        const gssize got = os_read(target->old, block, MIN(slice_length(bytes), BLOCK));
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

/* Opening such a file anew would lose what ">>" is to add to. */
static int descriptor_for(const char *name, OsStatus status)
{
    const int named = name ? os_named_descriptor(name) : OS_STANDARD_OUTPUT;
    for (int descriptor = OS_STANDARD_OUTPUT;
         named < 0 && status.kind == OS_FILE && descriptor <= OS_STANDARD_ERROR; descriptor++)
        if (os_same_file(os_status_of(descriptor).identity, status.identity))
            return descriptor;
    return named;
}

/* Only a device that the user names is written to, never one that a tree holds a link to. */
static bool open_stream(Target *target)
{
    const OsKind kind = target->status.kind;
    target->stream = descriptor_for(target->name, target->status);
    target->owns_stream = target->stream < 0 && kind != OS_MISSING && kind != OS_FILE;
    if (target->owns_stream && (target->stream = os_open_device(target->name)) < 0)
        fail(target);
    return target->differs = target->stream >= 0 || target->owns_stream;
}

bool target_open(Target *target, const char *name, TargetMode mode, Guard guard,
                 Diagnostics *diagnostics)
{
    *target = (Target){.sink = {take},
                       .mode = mode,
                       .name = name,
                       .old = -1,
                       .temporary = {-1, NULL},
                       .stream = -1};
    target->status = name ? os_status(name) : os_status_of(OS_STANDARD_OUTPUT);
    if (!guard_allows(guard, name, target->status, diagnostics))
        return false;
    const bool is_named_by_user = mode == TARGET_REPLACE || mode == TARGET_RENEW;
    if ((is_named_by_user || !name) && open_stream(target))
        return true;
    /* A link that the user names is followed. One that lies in a tree is replaced. */
    target->path = is_named_by_user ? os_follow_links(name) : g_strdup(name);
    if (!target->path) {
        fail(target);
        return target->differs = true;
    }
    if (target->status.kind == OS_FILE && mode != TARGET_REPLACE)
        target->old = os_open_to_read(name, false);
    if (target->old < 0)
        diverge(target);
    return true;
}

static void discard(const OsTemporary *temporary)
{
    if (temporary->descriptor >= 0)
        os_close(temporary->descriptor);
    if (temporary->name)
        os_remove(temporary->name);
    g_free(temporary->name);
}

/* Windows cannot replace a file that is open. */
static void commit(Target *target)
{
    if (target->old >= 0)
        os_close(target->old);
    if (target->owns_stream && target->stream >= 0 && !os_close(target->stream))
        fail(target);
    if (!target->error && target->temporary.descriptor >= 0 &&
        !os_temporary_commit(&target->temporary, target->path, &target->status))
        fail(target);
    discard(&target->temporary);
    g_free(target->path);
}

void target_abandon(Target *target)
{
    target->error = ECANCELED;
    commit(target);
}

Outcome target_close(Target *target, Diagnostics *diagnostics)
{
    char extra = 0;
    if (!target->differs && (os_read(target->old, &extra, 1) != 0 ||
                             (target->mode == TARGET_RENEW && !os_set_date(target->path, OS_NOW))))
        diverge(target);
    commit(target);

    const char *name = target->name ? target->name : "<stdout>";
    if (target->error)
        diagnostics_add_fault(diagnostics, FAULT_WRITE, name, "cannot write: %s",
                              g_strerror(target->error));
    else if (target->differs && target->mode == TARGET_CHECK)
        diagnostics_add_fault(diagnostics, FAULT_STALE, name,
                              "this output is %s; run the command without --check",
                              target->status.kind != OS_FILE ? "missing" : "stale");
    else
        return target->differs ? OUTCOME_WRITTEN : OUTCOME_UNCHANGED;
    return OUTCOME_FAILED;
}

Outcome target_write_whole(const char *name, TargetMode mode, Guard guard, Slice bytes,
                           Diagnostics *diagnostics)
{
    Target target;
    if (!target_open(&target, name, mode, guard, diagnostics))
        return OUTCOME_FAILED;
    take(&target.sink, bytes);
    return target_close(&target, diagnostics);
}
