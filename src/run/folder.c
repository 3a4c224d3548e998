#include "run/folder.h"

#include "base/text.h"

void folder_lock(Batch *batch)
{
    /* A script may hold the same lock around the command, so the wait has an end. */
    enum { MOST_SECONDS = 60 };
    const Request *request = batch->request;
    if (!batch->lock && (request->only_checks || os_make_folder(request->group_folder)))
        batch->lock = os_lock_folder(request->group_folder, MOST_SECONDS);
}

typedef struct {
    const Request *request;
    GHashTable *outputs;
    const char *ending;
    Diagnostics *diagnostics;
    GPtrArray *found;
} Search;

/* `within` is empty, or ends in a slash. A group is flat. */
/* NOLINTNEXTLINE(misc-no-recursion): links are not followed, so the longest path bounds it. */
static void search_folder(const Search *search, const char *within)
{
    g_autofree char *path = g_build_path("/", search->request->folder, within, NULL);
    /* A site may hold folders that are not ours to read. */
    Diagnostics ignored = {0};
    g_autoptr(GArray) entries = walk_list_folder(path, *within ? &ignored : search->diagnostics);
    diagnostics_clear(&ignored);
    for (guint index = 0; entries && index < entries->len; index++) {
        const OsEntry *entry = &g_array_index(entries, OsEntry, index);
        const bool is_folder = entry->kind == OS_FOLDER;
        g_autofree char *name = g_strconcat(within, entry->name, is_folder ? "/" : "", NULL);
        g_autofree char *key = os_name_key(name);
        if (is_folder && *entry->name != '.' && !request_fills_group(search->request))
            search_folder(search, name);
        else if (g_str_has_suffix(name, search->ending) &&
                 !g_hash_table_contains(search->outputs, key))
            g_ptr_array_add(search->found, g_steal_pointer(&name));
    }
}

GPtrArray *folder_other_files(Batch *batch)
{
    const Request *request = batch->request;
    g_autoptr(GHashTable) outputs = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < batch->jobs.count; index++)
        g_hash_table_add(outputs, os_name_key(batch->jobs.items[index]->member.output));
    g_autofree char *ending = g_strconcat(".", format_extension(request->format), NULL);
    const Search search = {request, outputs, ending, &batch->diagnostics,
                           g_ptr_array_new_with_free_func(g_free)};
    if (os_status(request->folder).kind == OS_FOLDER)
        search_folder(&search, "");
    return search.found;
}

static bool is_temporary_name(const char *name)
{
    Slice rest = slice_of(name);
    return slice_take(&rest, OS_TEMPORARY_PREFIX) && skip_word(rest.start, rest.end) == rest.end &&
           (slice_length(rest) == 6 || slice_length(rest) == 16);
}

static void sweep(const char *folder)
{
    Diagnostics ignored = {0};
    g_autoptr(GArray) entries = walk_list_folder(folder, &ignored);
    diagnostics_clear(&ignored);
    for (guint index = 0; entries && index < entries->len; index++) {
        const OsEntry *entry = &g_array_index(entries, OsEntry, index);
        if (entry->kind != OS_FILE || !is_temporary_name(entry->name))
            continue;
        g_autofree char *path = g_build_path("/", folder, entry->name, NULL);
        os_temporary_remove_if_abandoned(path);
    }
}

void folder_sweep(const Batch *batch)
{
    g_autoptr(GHashTable) swept = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < batch->jobs.count; index++) {
        const char *output = batch->jobs.items[index]->output;
        char *folder = output ? g_path_get_dirname(output) : NULL;
        if (folder && g_hash_table_add(swept, folder))
            sweep(folder);
    }
}
