#include "run/guard.h"

#include "base/limits.h"
#include "base/text.h"
#include "source/files.h"

static guint hash_identity(gconstpointer identity)
{
    return (guint)((const OsIdentity *)identity)->number;
}

static gboolean are_equal(gconstpointer a, gconstpointer b)
{
    return os_same_file(*(const OsIdentity *)a, *(const OsIdentity *)b);
}

Reads *reads_new(void)
{
    return g_hash_table_new_full(hash_identity, are_equal, g_free, NULL);
}

void reads_add(Reads *reads, const Workspace *space)
{
    for (size_t index = 0; index < space->read.count; index++)
        g_hash_table_add(reads, g_memdup2(&space->read.items[index], sizeof(OsIdentity)));
}

void reads_add_file(Reads *reads, const char *path)
{
    const OsStatus status = path ? os_status(path) : (OsStatus){0};
    if (status.kind == OS_FILE)
        g_hash_table_add(reads, g_memdup2(&status.identity, sizeof status.identity));
}

Slice guard_read(const char *path, Bytes *bytes)
{
    OsStatus status = os_status(path);
    if (status.kind != OS_FILE || file_read(path, LIMIT_INPUT_BYTES, bytes, &status) != 0)
        return slice_of("");
    Slice text = bytes_slice(bytes);
    text.start += slice_starts_with(text, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
    return text;
}

static bool is_read(Guard guard, OsIdentity file)
{
    for (size_t index = 0; guard.own && index < guard.own->read.count; index++)
        if (os_same_file(guard.own->read.items[index], file))
            return true;
    return guard.reads && g_hash_table_contains(guard.reads, &file);
}

bool guard_finds_foreign(const char *path, FormTest *is_ours)
{
    const OsStatus status = os_status(path);
    if (status.kind != OS_FILE)
        return os_name_is_taken(path);
    g_auto(Bytes) bytes = {0};
    const Slice text = guard_read(path, &bytes);
    return (status.size > 0 && bytes.count == 0) || !is_ours(text);
}

bool guard_allows(Guard guard, const char *path, OsStatus status, Diagnostics *diagnostics)
{
    const char *problem = NULL;
    if (status.kind == OS_FILE && is_read(guard, status.identity))
        problem = "this is an input too, and would be lost; name another output";
    else if (guard.is_users)
        problem = "ptf2qtf did not write this, or it has been edited since, so it is not replaced; "
                  "rename it to keep it, or delete it";
    if (problem)
        diagnostics_add_fault(diagnostics, FAULT_OUTPUT_CLASH, path ? path : "<stdout>", "%s",
                              problem);
    return !problem;
}
