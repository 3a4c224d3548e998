#include "run/walk.h"

#include "base/text.h"
#include "run/group.h"
#include "source/files.h"

#include <errno.h>

typedef struct {
    const Request *request;
    Diagnostics *diagnostics;
    FoundFiles *found;
    WalkStart start;
    size_t left_out; /* by the exclusions */
    size_t top_length;
    bool is_group;
    size_t other_topics; /* than those in the request's language */
    char other_language[sizeof "xx-yy"];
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
    g_autofree char *top = os_real_path(walk->start.path);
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

static bool is_usual(const Request *request, const char *relative)
{
    const bool is_page = page_is_markdown(relative) ||
                         text_has_extension(slice_of(relative), "h hh hpp hxx h++ dox");
    return (request->is_book && is_page) || document_stem_length(relative) < strlen(relative) ||
           (request->options.settings.from == INPUT_C && manual_is_source_name(relative));
}

/* `ending` is a slash for a folder. One is entered all the same if a pattern may bring back what is
 * in it. */
static bool is_left_out(Walk *walk, const char *path, const char *ending)
{
    const Exclusions *exclusions = walk->start.exclusions;
    if (!exclusions || exclusions->count == 0 || (*ending && walk->request->included.count > 0))
        return false;
    const char *current_folder = walk->request->options.settings.current_folder;
    g_autofree char *resolved = file_path_resolved(current_folder, path);
    g_autofree char *whole = g_strconcat(resolved, ending, NULL);
    g_autofree char *start = file_path_resolved(current_folder, walk->start.path);
    g_autofree char *top = g_strconcat(start, "/", NULL);
    for (size_t index = 0; *ending && index < exclusions->count; index++)
        if (exclusions->items[index].brings_back)
            return false;
    const bool is_out = exclusions_match(exclusions, whole, top);
    walk->left_out += is_out;
    return is_out;
}

static bool takes_topic(Walk *walk, const char *name)
{
    const char *language = name + group_stem_length(name);
    if (!g_str_has_suffix(name, ".tpp"))
        return false;
    if (strcmp(language, ".tpp") == 0 || group_is_own_language(walk->request, name))
        return true;
    if (walk->other_topics++ == 0)
        g_strlcpy(walk->other_language, language + 1, sizeof walk->other_language);
    return false;
}

/* One that the topics are written to holds outputs, and no inputs. */
static bool is_named_group(const Request *request, const WalkStart *start)
{
    g_autofree char *group = start->names ? NULL : group_of_folder(start->path);
    return group &&
           !(request_fills_group(request) &&
             os_same_file(os_status(start->path).identity, os_status(request->folder).identity));
}

static void add_file(Walk *walk, char *path, const char *name, OsKind kind)
{
    const Request *request = walk->request;
    const InputKind from = request->options.settings.from;
    const char *relative = path + walk->top_length;
    const bool is_asked_for = globs_match(&request->included, relative);
    const bool is_topic =
        walk->is_group && !is_asked_for && strcmp(relative, name) == 0 && takes_topic(walk, name);
    const bool is_found = walk->start.names ? globs_match(walk->start.names, name)
                                            : is_topic || is_usual(request, relative);
    if ((is_asked_for || (is_found && !is_left_out(walk, path, ""))) &&
        !globs_match(&request->excluded, relative) &&
        (kind == OS_FILE || (kind == OS_LINK && may_follow(walk, path))))
        VECTOR_PUSH(*walk->found,
                    (Found){path, relative,
                            is_topic ? group_stem_length(relative) : page_stem_length(relative),
                            is_topic          ? INPUT_QTF
                            : from == INPUT_C ? INPUT_BY_NAME
                                              : from,
                            walk->start.path, is_asked_for, is_topic});
    else
        g_free(path);
}

/* Links to folders are not followed, so the longest path that the system takes bounds the depth. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static void walk_folder(Walk *walk, const char *folder)
{
    g_autoptr(GArray) entries = walk_list_folder(folder, walk->diagnostics);
    for (guint index = 0; entries && index < entries->len; index++) {
        const OsEntry *entry = &g_array_index(entries, OsEntry, index);
        if (*entry->name == '.')
            continue;
        g_autofree char *path =
            g_strconcat(folder, g_str_has_suffix(folder, "/") ? "" : "/", entry->name, NULL);
        if (entry->kind != OS_FOLDER) {
            add_file(walk, g_steal_pointer(&path), entry->name, entry->kind);
            continue;
        }
        g_autofree char *closed = g_strconcat(path + walk->top_length, "/", NULL);
        if (!walk->start.is_flat && !globs_match(&walk->request->excluded, closed) &&
            !is_left_out(walk, path, "/"))
            walk_folder(walk, path);
    }
}

static size_t named_stem_length(const Request *request, const char *name)
{
    const bool is_ptf = request->format == FORMAT_PTF;
    if (is_ptf && text_has_extension(slice_of(name), "tpp qtf"))
        return group_is_own_language(request, name) ? group_stem_length(name)
                                                    : strlen(name) - strlen(".tpp");
    return (request->is_book || is_ptf ? page_stem_length : document_stem_length)(name);
}

void walk_from(const Request *request, WalkStart start, FoundFiles *found, Diagnostics *diagnostics)
{
    if (os_status(start.path).kind != OS_FOLDER) {
        char *path = g_strdup(start.path);
        const char *slash = strrchr(path, '/');
        const char *name = slash ? slash + 1 : path;
        VECTOR_PUSH(*found, (Found){path, name, named_stem_length(request, name),
                                    request->options.settings.from, NULL, true, false});
        return;
    }
    const size_t known = found->count + diagnostics->count;
    Walk walk = {.request = request,
                 .diagnostics = diagnostics,
                 .found = found,
                 .start = start,
                 .top_length = strlen(start.path) + !g_str_has_suffix(start.path, "/"),
                 .is_group = is_named_group(request, &start)};
    walk_folder(&walk, start.path);
    const bool is_empty = found->count + diagnostics->count == known;
    if (walk.other_topics > 0 && (is_empty || !request->options.settings.only_counts_warnings))
        VECTOR_PUSH(
            *diagnostics,
            diagnostic_new(is_empty ? SEVERITY_ERROR : SEVERITY_NOTE, fault_name(FAULT_READ),
                           start.path,
                           g_strdup_printf("topics in other languages are left out (%zu); convert "
                                           "them in a run of their own, as with --lang=%s",
                                           walk.other_topics, walk.other_language)));
    else if (is_empty && !start.may_be_empty && walk.left_out == 0)
        diagnostics_add_fault(
            diagnostics, FAULT_READ, start.path,
            request->is_book
                ? "this folder has no page and no header; for other files, add --include=GLOB"
                : "this folder has no .ptf, .apt or .apt.vm file; for others, add "
                  "--include=GLOB, or --from=c for sources");
}

FoundFiles walk_inputs(const Request *request, Diagnostics *diagnostics)
{
    FoundFiles found = {0};
    for (size_t index = 0; index < request->inputs.count; index++)
        walk_from(request, (WalkStart){.path = request->inputs.items[index]}, &found, diagnostics);
    return found;
}

void found_files_clear(FoundFiles *files)
{
    while (files->count > 0)
        g_free(files->items[--files->count].path);
    g_free(files->items);
}
