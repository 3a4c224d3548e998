#include "run/stale_topics.h"

#include "base/text.h"
#include "run/group.h"
#include "write/qtf/tree.h"

#include <errno.h>

static bool remove_file(Batch *batch, const char *path)
{
    const OsStatus status = os_status(path);
    if (status.kind == OS_MISSING)
        return true;
    if (!guard_allows((Guard){.reads = batch->reads}, path, status, &batch->diagnostics))
        return false;
    if (os_remove(path))
        return true;
    diagnostics_add_fault(&batch->diagnostics, FAULT_WRITE, path,
                          "this topic's source is gone, but it cannot be deleted: %s",
                          g_strerror(errno));
    return false;
}

/* The topic goes last, since it is what tells a later run of the other file. */
static void remove_topic(Batch *batch, const char *path)
{
    g_autofree char *includable = g_strconcat(path, "i", NULL);
    if (batch->request->only_checks)
        diagnostics_add_fault(&batch->diagnostics, FAULT_STALE, path,
                              "this topic's source is gone; run the command without --check");
    else if (remove_file(batch, includable) && remove_file(batch, path) &&
             !batch->request->options.settings.only_counts_warnings)
        VECTOR_PUSH(batch->diagnostics,
                    diagnostic_new(
                        SEVERITY_NOTE, fault_name(FAULT_STALE), path,
                        g_strdup("this topic is deleted, since the book no longer has its page")));
}

static GHashTable *read_rows(const char *tree)
{
    GHashTable *rows = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    g_auto(Bytes) bytes = {0};
    g_auto(GStrv) names = tree_topics(guard_read(tree, &bytes));
    for (char **name = names; *name; name++)
        g_hash_table_add(rows, g_strconcat(*name, ".tpp", NULL));
    return rows;
}

void stale_topics_remove(Batch *batch, const char *tree)
{
    g_autoptr(GHashTable) rows = NULL;
    g_autoptr(GPtrArray) names = group_other_topics(batch);
    for (guint index = 0; index < names->len; index++) {
        const char *name = names->pdata[index];
        g_autofree char *path = g_build_path("/", batch->request->folder, name, NULL);
        if (!group_is_own_language(batch->request, name) || os_is_link(path))
            continue;
        Bytes bytes = {0};
        const Slice text = guard_read(path, &bytes);
        const TopicMaker maker = topic_maker(text);
        /* A tree may also list the topic of a plain run, which has no links at its foot. */
        const bool may_be_old_page = maker == TOPIC_UNMARKED && text_find(text, ":Navigation]");
        bytes_free(&bytes);
        if (may_be_old_page && !rows)
            rows = read_rows(tree);
        if (maker == TOPIC_BY_BOOK || (may_be_old_page && g_hash_table_contains(rows, name)))
            remove_topic(batch, path);
    }
}
