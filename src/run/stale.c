#include "run/stale.h"

#include "base/text.h"
#include "run/folder.h"
#include "run/group.h"
#include "run/ownership.h"

#include <errno.h>

static const char *noun_of(const Batch *batch)
{
    return request_fills_group(batch->request) ? "topic" : "file";
}

static bool remove_file(Batch *batch, const char *path)
{
    const OsStatus status = os_status(path);
    if (status.kind == OS_MISSING)
        return true;
    if (!guard_allows((Guard){.reads = batch->reads}, path, status, &batch->diagnostics))
        return false;
    if (os_remove(path) || errno == ENOENT)
        return true;
    diagnostics_add_fault(&batch->diagnostics, FAULT_WRITE, path,
                          "this %s's source is gone, but it cannot be deleted: %s", noun_of(batch),
                          g_strerror(errno));
    return false;
}

/* A topic goes after its .tppi, since it is what tells a later run of that file. */
static void remove_page(Batch *batch, const char *path)
{
    g_autofree char *includable =
        request_fills_group(batch->request) ? g_strconcat(path, "i", NULL) : NULL;
    if (batch->request->only_checks)
        diagnostics_add_fault(&batch->diagnostics, FAULT_STALE, path,
                              "this %s's source is gone; run the command without --check",
                              noun_of(batch));
    else if ((!includable || remove_file(batch, includable)) && remove_file(batch, path) &&
             !batch->request->options.settings.only_counts_warnings)
        VECTOR_PUSH(batch->diagnostics,
                    diagnostic_new(
                        SEVERITY_NOTE, fault_name(FAULT_STALE), path,
                        g_strdup_printf("this %s is deleted, since the book no longer has its page",
                                        noun_of(batch))));
}

void stale_remove(Batch *batch)
{
    if (!batch->request->only_checks && batch_has_failed(batch))
        return;
    const bool is_group = request_fills_group(batch->request);
    g_autoptr(GPtrArray) names = folder_other_files(batch);
    for (guint index = 0; index < names->len; index++) {
        const char *name = names->pdata[index];
        g_autofree char *path = g_build_path("/", batch->request->folder, name, NULL);
        if ((is_group && !group_is_own_language(batch->request, name)) || os_is_link(path))
            continue;
        Bytes bytes = {0};
        const bool is_stale = ownership_of_other(batch, name, guard_read(path, &bytes)).is_of_book;
        bytes_free(&bytes);
        if (is_stale)
            remove_page(batch, path);
    }
}
