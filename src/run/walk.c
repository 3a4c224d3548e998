#include "run/walk.h"

#include "base/text.h"
#include "source/files.h"

#include <errno.h>

typedef struct {
    const Request *request;
    Diagnostics *diagnostics;
    FoundFiles found;
    const char *top; /* the folder that was named */
    size_t top_length;
} Walk;

static gint compare_entries(gconstpointer a, gconstpointer b)
{
    return strcmp(((const OsEntry *)a)->name, ((const OsEntry *)b)->name);
}

static void clear_entry(gpointer entry)
{
    g_free(((OsEntry *)entry)->name);
}

GArray *walk_list_folder(const char *folder, Diagnostics *diagnostics)
{
    GArray *entries = os_list_folder(folder);
    if (!entries) {
        diagnostics_add_fault(diagnostics, FAULT_READ, folder, "cannot read: %s",
                              g_strerror(errno));
        return NULL;
    }
    g_array_set_clear_func(entries, clear_entry);
    g_array_sort(entries, compare_entries);
    return entries;
}

/* A link in a stranger's tree could publish any file that the build can read. */
static bool may_follow(const Walk *walk, const char *path)
{
    g_autofree char *real_path = os_real_path(path);
    g_autofree char *top = os_real_path(walk->top);
    if (!real_path)
        return true; /* reading it will say what is wrong */
    if (file_is_below(real_path, top) ||
        file_is_below_root(&walk->request->options.settings, real_path))
        return os_status(real_path).kind == OS_FILE;
    diagnostics_add_fault(
        walk->diagnostics, FAULT_READ, path,
        "this link leads outside the root folder; name the file itself, or widen --root=DIR");
    return false;
}

static bool is_wanted(const Request *request, const char *relative)
{
    const bool is_page = page_is_markdown(relative) ||
                         text_has_extension(slice_of(relative), "h hh hpp hxx h++ dox");
    const bool is_found =
        (request->is_book && is_page) || document_stem_length(relative) < strlen(relative) ||
        (request->options.settings.from == INPUT_C && manual_is_source_name(relative));
    return (is_found || globs_match(&request->included, relative)) &&
           !globs_match(&request->excluded, relative);
}

/* Links to folders are not followed, so the longest path that the system takes bounds the depth. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static void walk_folder(Walk *walk, const char *folder)
{
    const InputKind from = walk->request->options.settings.from;
    g_autoptr(GArray) entries = walk_list_folder(folder, walk->diagnostics);
    for (guint index = 0; entries && index < entries->len; index++) {
        const char *name = g_array_index(entries, OsEntry, index).name;
        if (*name == '.')
            continue;
        g_autofree char *path =
            g_strconcat(folder, g_str_has_suffix(folder, "/") ? "" : "/", name, NULL);
        const OsKind kind = g_array_index(entries, OsEntry, index).kind;
        const char *relative = path + walk->top_length;
        if (kind == OS_FOLDER) {
            g_autofree char *closed = g_strconcat(relative, "/", NULL);
            if (!globs_match(&walk->request->excluded, closed))
                walk_folder(walk, path);
        } else if (is_wanted(walk->request, relative) &&
                   (kind == OS_FILE || (kind == OS_LINK && may_follow(walk, path)))) {
            VECTOR_PUSH(walk->found, (Found){path, relative, page_stem_length(relative),
                                             from == INPUT_C ? INPUT_BY_NAME : from, walk->top});
            path = NULL;
        }
    }
}

FoundFiles walk_inputs(const Request *request, Diagnostics *diagnostics)
{
    Walk walk = {.request = request, .diagnostics = diagnostics};
    for (size_t index = 0; index < request->inputs.count; index++) {
        const char *input = request->inputs.items[index];
        if (os_status(input).kind != OS_FOLDER) {
            char *path = g_strdup(input);
            const char *slash = strrchr(path, '/');
            const char *name = slash ? slash + 1 : path;
            VECTOR_PUSH(walk.found,
                        (Found){path, name,
                                (request->is_book ? page_stem_length : document_stem_length)(name),
                                request->options.settings.from, NULL});
            continue;
        }
        const size_t known = walk.found.count + diagnostics->count;
        walk.top = input;
        walk.top_length = strlen(input) + !g_str_has_suffix(input, "/");
        walk_folder(&walk, input);
        if (walk.found.count + diagnostics->count == known)
            diagnostics_add_fault(
                diagnostics, FAULT_READ, input,
                request->is_book
                    ? "this folder has no page and no header; for other files, add --include=GLOB"
                    : "this folder has no .ptf, .apt or .apt.vm file; for others, add "
                      "--include=GLOB, or --from=c for sources");
    }
    return walk.found;
}

void found_files_clear(FoundFiles *files)
{
    while (files->count > 0)
        g_free(files->items[--files->count].path);
    g_free(files->items);
}
