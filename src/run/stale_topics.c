/* tree.i is also the record of which topics are the book's, as opposed to those written in TheIDE.
 */
#include "run/request.h"

#include "base/limits.h"
#include "base/text.h"
#include "source/files.h"
#include "write/qtf/tree.h"

static void remove_topic(const Shelf *shelf, const char *name, Diagnostics *diagnostics)
{
    static const char *const extensions[] = {"tppi", "tpp"};
    const Command *command = shelf->crew.command;
    for (size_t index = 0; index < G_N_ELEMENTS(extensions); index++) {
        g_autofree char *path =
            g_strdup_printf("%s/%s.%s", command->folder, name, extensions[index]);
        if (os_status(path).kind != OS_FILE ||
            reads_forbid(shelf->jobs->reads, NULL, path, diagnostics))
            continue;
        if (command->only_checks)
            diagnostics_add_fault(diagnostics, FAULT_STALE, path,
                                  "this topic's source is gone; run the command without --check");
        else
            os_remove(path);
    }
}

/* The topics of another language are another book's. */
static void remove_old_topics(const Shelf *shelf, const char *path, Slice tree,
                              Diagnostics *diagnostics)
{
    Bytes bytes = {0};
    OsStatus status = os_status(path);
    if (status.kind != OS_FILE || file_read(path, LIMIT_INPUT_BYTES, &bytes, &status) != 0)
        return;
    g_auto(GStrv) old = tree_topics(bytes_slice(&bytes));
    g_auto(GStrv) kept = tree_topics(tree);
    bytes_free(&bytes);
    g_autoptr(GHashTable) names = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (char **name = kept; *name; name++)
        g_hash_table_add(names, os_name_key(*name));
    const char *language = *kept ? strrchr(*kept, '_') : NULL;
    for (char **name = old; language && *name; name++) {
        g_autofree char *key = os_name_key(*name);
        if (!g_hash_table_contains(names, key) && g_str_has_suffix(*name, language))
            remove_topic(shelf, *name, diagnostics);
    }
}

void shelf_write_tree(Shelf *shelf, bool has_failed, Diagnostics *diagnostics)
{
    const Command *command = shelf->crew.command;
    g_autoptr(GString) text = g_string_new(NULL);
    StringSink sink = string_sink(text);
    Output out = output_open(&sink.sink);
    const TreeRows tree = book_tree(&shelf->book);
    tree_write(&out, &tree);
    output_close(&out);
    g_free(tree.items);

    g_autofree char *path = g_build_path("/", command->folder, TREE_FILE, NULL);
    if ((has_failed && !command->only_checks && os_status(path).kind == OS_FILE) ||
        reads_forbid(shelf->jobs->reads, NULL, path, diagnostics))
        return;
    remove_old_topics(shelf, path, string_slice(text), diagnostics);
    target_write_whole(path, command->only_checks ? TARGET_CHECK : TARGET_UPDATE,
                       string_slice(text), diagnostics);
}
