#include "run/depfile.h"

#include "base/text.h"

/* A document chooses these names, so one that make could take for anything else is left out. */
static bool is_expressible(const char *path)
{
    for (const char *at = path; *at; at++)
        if ((guchar)*at < ' ' || is_one_of(*at, ";=\\|%*?["))
            return false;
    return !g_str_has_suffix(path, ")") && (*path != '.' || !g_ascii_isupper(path[1]));
}

static void append_path(GString *text, const char *path)
{
    /* The colon of a drive is known to make and ninja as it is. */
    for (const char *after_root = g_path_skip_root(path); *path; path++) {
        if (is_one_of(*path, " #$") || (*path == ':' && (!after_root || path >= after_root)))
            g_string_append_c(text, *path == '$' ? '$' : '\\');
        g_string_append_c(text, *path);
    }
}

static gint compare_paths(gconstpointer a, gconstpointer b)
{
    return strcmp(a, b);
}

static bool is_same_folder(const char *a, const char *b)
{
    g_autofree char *left = os_absolute_path(a);
    g_autofree char *right = os_absolute_path(b);
    return strcmp(left, right) == 0;
}

/* A page may be added to the folders that an input was found in. Those where the build keeps its
 * own files change with every run, and are left out. */
static void add_folders(GPtrArray *paths, const Request *request, const char *input,
                        size_t top_length)
{
    g_autofree char *own = g_path_get_dirname(request->depfile ? request->depfile : ".");
    for (const char *at = input + top_length - 1; (at = strchr(at, '/')); at++) {
        g_autofree char *folder = g_strndup(input, (gsize)(at - input));
        if (*folder && !is_same_folder(folder, own) && !is_same_folder(folder, "."))
            g_ptr_array_add(paths, g_steal_pointer(&folder));
    }
}

static GPtrArray *prerequisites_of(const Job *job)
{
    const Request *request = job->request;
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    for (size_t index = 0; index < job->input_count; index++)
        if (strcmp(job->inputs[index], "-") != 0)
            g_ptr_array_add(paths, g_strdup(job->inputs[index]));
    if (request->styles)
        g_ptr_array_add(paths, g_strdup(request->styles));
    GHashTable *included = job->conversion.space.dependencies;
    g_autoptr(GList) sorted =
        included ? g_list_sort(g_hash_table_get_keys(included), compare_paths) : NULL;
    for (const GList *each = sorted; each; each = each->next)
        g_ptr_array_add(paths, g_strdup(each->data));
    if (job->top)
        add_folders(paths, request, job->inputs[0], strlen(job->top));
    return paths;
}

static void add_new(GPtrArray *all, GHashTable *seen, const Jobs *jobs)
{
    for (size_t index = 0; index < jobs->count; index++) {
        g_autoptr(GPtrArray) paths = prerequisites_of(jobs->items[index]);
        for (guint each = 0; each < paths->len; each++) {
            if (g_hash_table_contains(seen, paths->pdata[each]))
                continue;
            g_hash_table_add(seen, paths->pdata[each]);
            g_ptr_array_add(all, g_steal_pointer(&paths->pdata[each]));
        }
    }
}

/* Unless ninja has "deps = gcc", it refuses a rule for an output that its build file does not name.
 */
void depfile_find_prerequisites(Batch *batch)
{
    for (size_t index = 0; !batch->front && index < batch->jobs.count; index++)
        batch->jobs.items[index]->prerequisites = prerequisites_of(batch->jobs.items[index]);
    if (!batch->front)
        return;
    g_autoptr(GHashTable) seen = g_hash_table_new(text_hash, g_str_equal);
    batch->front->prerequisites = g_ptr_array_new_with_free_func(g_free);
    add_new(batch->front->prerequisites, seen, &batch->jobs);
    add_new(batch->front->prerequisites, seen, &batch->readers);
}

/* Before 1.12, ninja ends a name at any of these, and has no escape for them. */
static bool confuses_ninja(const char *path)
{
    return strpbrk(path, "'&\"<>^`") != NULL;
}

/* Such a file is named by a link to it, beside the depfile, which make follows as well. */
static char *spell_for_ninja(const Request *request, const char *path)
{
    if (!confuses_ninja(path))
        return g_strdup(path);
    g_autofree char *folder = g_path_get_dirname(request->depfile);
    g_autofree char *target = os_absolute_path(path);
    g_autofree char *hash = g_compute_checksum_for_string(G_CHECKSUM_SHA1, target, -1);
    g_autofree char *link = g_strdup_printf("%s/.ptf2qtf-link-%.16s", folder, hash);
    return !confuses_ninja(link) && is_expressible(link) && os_make_link(target, link)
               ? g_steal_pointer(&link)
               : g_strdup(path);
}

static bool is_named(const Job *job, const char *path)
{
    return !job->top && !job->request->is_book &&
           (!job->conversion.space.dependencies ||
            !g_hash_table_contains(job->conversion.space.dependencies, path));
}

/* An empty rule lets a build go on when a file is deleted that the user did not name. */
static void append_rule(GString *text, GString *empty_rules, const Job *job)
{
    const GPtrArray *paths = job->prerequisites;
    append_path(text, job->output);
    g_string_append_c(text, ':');
    for (guint index = 0; index < paths->len; index++) {
        if (!is_expressible(paths->pdata[index]))
            continue;
        g_autofree char *path = spell_for_ninja(job->request, paths->pdata[index]);
        g_string_append(text, " \\\n  ");
        append_path(text, path);
        if (is_named(job, paths->pdata[index]) && !confuses_ninja(paths->pdata[index]))
            continue;
        append_path(empty_rules, path);
        g_string_append(empty_rules, ":\n");
    }
    g_string_append_c(text, '\n');
}

/* It is written last, so by now the figures and the outputs are guarded too. */
void depfile_write(Batch *batch)
{
    const Request *request = batch->request;
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) empty_rules = g_string_new(NULL);
    for (size_t index = 0; index < batch->jobs.count; index++) {
        const Job *job = batch->jobs.items[index];
        reads_add(batch->reads, &job->conversion.space);
        reads_add_file(batch->reads, job->output);
        if (job->prerequisites && (!request->folder || is_expressible(job->output)))
            append_rule(text, empty_rules, job);
    }
    g_string_append(text, empty_rules->str);
    const OsKind kind = os_status(request->depfile).kind;
    const bool is_special = kind != OS_MISSING && kind != OS_FILE;
    target_write_whole(request->depfile,
                       is_special || os_is_link(request->depfile) ? TARGET_REPLACE : TARGET_UPDATE,
                       (Guard){.reads = batch->reads}, string_slice(text), &batch->diagnostics);
}
