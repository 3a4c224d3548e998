/* What all generators do with their settings. */
#include "book/generators/generator.h"

#include "base/text.h"
#include "maven/xml.h"
#include "source/decode.h"
#include "source/files.h"
#include "source/report.h"

static const char *keep(Project *project, const char *text)
{
    return text && *text ? arena_copy(&project->space->arena, slice_of(text)) : NULL;
}

void project_suggest(Project *project, const char *name, const char *version, const char *url)
{
    /* One with no digit, or with a reference in it, has not been filled in. */
    const bool is_versioned = name && *name && version && strpbrk(version, "0123456789") &&
                              !strpbrk(version, "${") && !strstr(name, version);
    g_autofree char *title = is_versioned ? g_strconcat(name, " ", version, NULL) : g_strdup(name);
    project->title = project->title ? project->title : keep(project, title);
    if (!project->site.url && url && strstr(url, "://"))
        project->site.url = keep(project, url);
}

void project_place(Project *project, const char *folder, const char *site_folder)
{
    project->folder = project->folder ? project->folder : keep(project, folder);
    project->site_folder = project->site_folder ? project->site_folder : keep(project, site_folder);
}

void project_list(Project *project, Listed entry)
{
    entry.title = keep(project, entry.title);
    entry.target = keep(project, entry.target);
    VECTOR_PUSH(project->listing, entry);
}

void project_take_input(Project *project, SettingsFile file, const char *folder)
{
    VECTOR_PUSH(project->inputs,
                (ProjectInput){keep(project, folder), file.named_by, false, false});
}

void project_exclude(Project *project, const char *folder, const char *glob)
{
    exclusions_add(&project->exclusions,
                   file_path_resolved(project->space->settings->current_folder, folder), glob);
}

const char *project_widen_stars(Project *project, const char *pattern)
{
    g_autoptr(GString) glob = g_string_new(NULL);
    for (const char *at = pattern; *at; at++)
        if (*at != '*' || at[1] != '*')
            g_string_append(g_string_append_c(glob, *at), *at == '*' ? "*" : "");
    return arena_copy(&project->space->arena, string_slice(glob));
}

const char *project_path(Project *project, const char *folder, const char *name)
{
    return arena_take(&project->space->arena, file_path_from(folder, name));
}

static bool lies_in(const char *path, const char *folder)
{
    g_autofree char *real_path = os_real_path(path);
    g_autofree char *real_folder = os_real_path(folder);
    return real_path && file_is_below(real_path, real_folder);
}

bool settings_concern(SettingsFile file, const char *folder)
{
    return file.named_by || lies_in(folder, file.top) || lies_in(file.top, folder);
}

/* A folder that the user names may be read even outside the root, as its pages are. */
bool settings_may_use(Project *project, SettingsFile file, const char *path, const char *at)
{
    g_autofree char *real_path = os_real_path(path);
    if (!real_path || file_is_below_root(project->space->settings, real_path) ||
        lies_in(path, file.top))
        return true;
    file_report_include(project->space, INCLUDE_SETTINGS, INCLUDE_OUTSIDE_ROOT, path, at);
    return false;
}

Source *settings_load(Project *project, SettingsFile file, const char *path)
{
    Workspace *space = project->space;
    if (os_status(path).kind != OS_FILE)
        return NULL;
    space->name = path;
    if (!settings_may_use(project, file, path, NULL))
        return NULL;
    Bytes bytes = {0};
    const IncludeResult result = file_include(space, INCLUDE_SETTINGS, path, &bytes);
    if (result != INCLUDE_READ) {
        file_report_include(space, INCLUDE_SETTINGS, result, path, NULL);
        return NULL;
    }
    g_autofree char *encoding = xml_declared_encoding(bytes_slice(&bytes));
    const bool is_legacy =
        g_ascii_strncasecmp(encoding, "UTF", strlen("UTF")) != 0 && decode_knows_encoding(encoding);
    /* Settings in UTF-8 stay that, whatever the pages are in. */
    const bool is_utf8 = bytes.count > 0 && g_utf8_validate_len(bytes.items, bytes.count, NULL);
    return decode_included(space, path, bytes,
                           is_legacy ? encoding
                           : is_utf8 ? "UTF-8"
                                     : NULL,
                           NULL);
}

Data settings_check(Project *project, Data data, const char *language)
{
    if (data.problem)
        report_warning(project->space, WARN_BAD_SETTINGS, data.problem_at,
                       "this is not sound %s, so the rest of the file is not used: %s", language,
                       data.problem);
    return data;
}

void project_clear(Project *project)
{
    SymbolRules *symbols = &project->syntax.symbols;
    while (symbols->excluded.count > 0)
        g_pattern_spec_free(symbols->excluded.items[--symbols->excluded.count]);
    g_free(symbols->excluded.items);
    g_clear_pointer(&symbols->excluded_names, g_hash_table_unref);
    g_free(symbols->predefined.items);
    g_free(symbols->include_path.items);
    g_free(symbols->include_folders.items);
    g_free(symbols->omitted_lists.items);
    g_clear_pointer(&symbols->expanded_names, g_hash_table_unref);
    g_clear_pointer(&project->syntax.sections, g_hash_table_unref);
    g_free(project->syntax.example_folders.items);
    g_free(project->syntax.directives.items);
    g_free(project->figure_folders.items);
    g_free(project->snippet_folders.items);
    g_free(project->named_files.items);
    g_free(project->inputs.items);
    globs_clear(&project->input_names);
    exclusions_clear(&project->exclusions);
    g_free(project->listing.items);
    g_free(project->directives.items);
    g_hash_table_unref(project->values);
    g_clear_pointer(&project->setting_texts, g_hash_table_unref);
}
