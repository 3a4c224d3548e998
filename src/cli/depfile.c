#include "cli/depfile.h"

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

static void append_prerequisite(GString *text, const char *path)
{
    g_string_append(text, " \\\n  ");
    append_path(text, path);
}

/* An empty rule for each included file lets a build go on when that file is deleted. */
static void append_rule(GString *text, GString *empty_rules, const Command *command, const Job *job)
{
    append_path(text, job->output);
    g_string_append_c(text, ':');
    for (size_t index = 0; index < job->input_count; index++)
        if (strcmp(job->inputs[index], "-") != 0 && is_expressible(job->inputs[index]))
            append_prerequisite(text, job->inputs[index]);
    if (command->styles)
        append_prerequisite(text, command->styles);
    GHashTable *included = job->conversion.space.dependencies;
    g_autoptr(GList) paths =
        included ? g_list_sort(g_hash_table_get_keys(included), compare_paths) : NULL;
    for (const GList *each = paths; each; each = each->next) {
        if (!is_expressible(each->data))
            continue;
        append_prerequisite(text, each->data);
        append_path(empty_rules, each->data);
        g_string_append(empty_rules, ":\n");
    }
    g_string_append_c(text, '\n');
}

void depfile_write(const Command *command, const Job *jobs, size_t count, Diagnostics *diagnostics)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) empty_rules = g_string_new(NULL);
    for (size_t index = 0; index < count; index++)
        if (jobs[index].outcome != OUTCOME_FAILED &&
            (!command->folder || is_expressible(jobs[index].output)))
            append_rule(text, empty_rules, command, &jobs[index]);
    g_string_append(text, empty_rules->str);
    const bool is_special = g_file_test(command->depfile, G_FILE_TEST_EXISTS) &&
                            !g_file_test(command->depfile, G_FILE_TEST_IS_REGULAR);
    target_write_whole(command->depfile,
                       is_special || g_file_test(command->depfile, G_FILE_TEST_IS_SYMLINK)
                           ? TARGET_REPLACE
                           : TARGET_UPDATE,
                       (Slice){text->str, text->str + text->len}, diagnostics);
}
