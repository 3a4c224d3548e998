#include "maven/site.h"

#include "base/text.h"
#include "source/files.h"

static char *closed_path(const char *folder)
{
    g_autofree char *absolute = os_absolute_path(folder);
    return g_strconcat(absolute, "/", NULL);
}

/* Spelled as `folder` is; NULL if that lies in no site. */
static char *project_folder(const Settings *settings, const char *folder)
{
    g_autofree char *whole =
        file_path_from(settings->current_folder ? settings->current_folder : ".", folder);
    g_autofree char *path = closed_path(whole);
    const char *site = g_strrstr(path, "/src/site/");
    char *project = site ? g_strdup(folder) : NULL;
    for (const char *at = site; at && (at = strchr(at + 1, '/'));) {
        g_autofree char *below = project;
        project = file_folder_above(below);
    }
    return project;
}

void site_adopt(Workspace *space, Source *source, bool is_template)
{
    const bool is_file = strcmp(source->name, STANDARD_INPUT_NAME) != 0;
    char *project = is_file ? project_folder(space->settings, source->folder) : NULL;
    source->has_doxia_meaning = !space->settings->has_dialect && (is_template || project);
    source->has_doxia_macros = is_template || project;
    if (project)
        source->project_folder = arena_take(&space->arena, project);
}

char **site_resource_paths(const char *folder, const char *name)
{
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();
    g_autofree char *path = closed_path(folder);
    const char *format = g_strrstr(path, "/apt/");
    format = format ? format : g_strrstr(path, "/markdown/");
    if (!format)
        return g_strv_builder_end(paths);
    const char *site = g_strrstr_len(path, format - path, "/site/");
    const char *top = site ? site + strlen("/site") : format;
    g_autofree char *locale = slice_dup((Slice){top, format});

    /* A locale's pages and resources are published in a folder of its name. */
    g_autofree char *page_folder = g_strconcat(locale, strchr(format + 1, '/'), NULL);
    g_autofree char *published = file_path_resolved(page_folder, name);
    const bool is_local = g_str_has_prefix(published, locale) && published[strlen(locale)] == '/';
    const char *within = is_local ? published + strlen(locale) : published;
    g_autofree char *own = g_strdup_printf("%.*s/resources%s", (int)(format - path), path, within);
    g_autofree char *shared = g_strdup_printf("%.*s/resources%s", (int)(top - path), path, within);
    if (is_local && *locale)
        g_strv_builder_add(paths, own);
    g_strv_builder_add(paths, shared);
    return g_strv_builder_end(paths);
}
