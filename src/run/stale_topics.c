#include "run/stale_topics.h"

#include "base/text.h"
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
    const Request *request = batch->request;
    g_autoptr(GHashTable) kept = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < batch->jobs.count; index++)
        g_hash_table_add(kept, os_name_key(batch->jobs.items[index]->member.output));
    g_autofree char *language = topic_name("", request->options.appearance.language);
    g_autofree char *ending = g_strconcat(language, ".tpp", NULL);
    g_autoptr(GHashTable) rows = NULL;
    g_autoptr(GArray) entries = os_status(request->folder).kind == OS_FOLDER
                                    ? walk_list_folder(request->folder, &batch->diagnostics)
                                    : NULL;
    for (guint index = 0; entries && index < entries->len; index++) {
        const OsEntry *entry = &g_array_index(entries, OsEntry, index);
        g_autofree char *key = os_name_key(entry->name);
        if (entry->kind != OS_FILE || !g_str_has_suffix(entry->name, ending) ||
            g_hash_table_contains(kept, key))
            continue;
        g_autofree char *path = g_build_path("/", request->folder, entry->name, NULL);
        Bytes bytes = {0};
        const TopicMaker maker = topic_maker(guard_read(path, &bytes));
        bytes_free(&bytes);
        if (maker == TOPIC_UNMARKED && !rows)
            rows = read_rows(tree);
        if (maker == TOPIC_BY_BOOK ||
            (maker == TOPIC_UNMARKED && g_hash_table_contains(rows, entry->name)))
            remove_topic(batch, path);
    }
}
