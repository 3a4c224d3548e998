#include "run/guard.h"

#include "os/process.h"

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

bool reads_forbid(Reads *reads, const Workspace *own, const char *output, Diagnostics *diagnostics)
{
    const OsStatus status = output ? os_status(output) : os_status_of(OS_STANDARD_OUTPUT);
    if (status.kind != OS_FILE)
        return false;
    bool is_read = g_hash_table_contains(reads, &status.identity);
    for (size_t index = 0; own && index < own->read.count; index++)
        is_read = is_read || os_same_file(own->read.items[index], status.identity);
    if (is_read)
        diagnostics_add_fault(diagnostics, FAULT_OUTPUT_CLASH, output ? output : "<stdout>",
                              "this is an input too, and would be lost; name another output");
    return is_read;
}
