/* Finds the settings, and hands each file to its generator. */
#include "book/generators/generator.h"

#include "base/limits.h"
#include "base/text.h"
#include "maven/xml.h"
#include "source/decode.h"
#include "source/files.h"
#include "source/report.h"

static const Generator *const generators[] = {
    &mdbook_generator, &mkdocs_generator, &maven_generator, &jekyll_generator, &doxygen_generator};

static const char *keep(Project *project, const char *text)
{
    return text && *text ? arena_copy(&project->space->arena, slice_of(text)) : NULL;
}

void project_suggest(Project *project, const char *title, const char *url)
{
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
    return lies_in(folder, file.top) || lies_in(file.top, folder);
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
    return decode_included(space, path, bytes, is_legacy ? encoding : NULL, NULL);
}

Data settings_read_yaml(Project *project, const Source *source)
{
    const Data data = yaml_read(source_text(source));
    if (data.problem)
        report_warning(project->space, WARN_BAD_ORDER, data.problem_at,
                       "this is not sound YAML, so the rest of the file is not used: %s",
                       data.problem);
    return data;
}

static bool is_adopted(const Project *project, size_t index)
{
    return project->generators & (1U << index);
}

static void adopt(Project *project, size_t index)
{
    const Generator *generator = generators[index];
    project->generators |= 1U << index;
    project->syntax.has_commands |= generator->has_commands;
    project->site.has_made_names |= generator->has_commands;
    if (generator->directives.run)
        VECTOR_PUSH(project->directives, generator->directives);
    if (generator->find_directive)
        VECTOR_PUSH(project->syntax.directives, generator->find_directive);
}

static void read_folder(Project *project, SettingsFile file, GHashTable *seen)
{
    char *real_path = os_real_path(file.folder);
    if (!real_path || !g_hash_table_add(seen, real_path))
        return;
    for (size_t index = 0; index < G_N_ELEMENTS(generators); index++) {
        g_auto(GStrv) names = g_strsplit(generators[index]->files, " ", -1);
        for (char **name = names; *name && !is_adopted(project, index) && !project->space->failed;
             name++) {
            file.source = settings_load(project, file, project_path(project, file.folder, *name));
            if (file.source && generators[index]->read(project, file))
                adopt(project, index);
        }
    }
}

static void read_around(Project *project, const char *path, GHashTable *seen)
{
    g_autofree char *top =
        os_status(path).kind == OS_FOLDER ? g_strdup(path) : g_path_get_dirname(path);
    g_auto(GStrv) folders = file_folders_up_to_root(project->space->settings, top);
    read_folder(project, (SettingsFile){NULL, top, top}, seen);
    for (char **folder = folders; *folder; folder++)
        read_folder(project, (SettingsFile){NULL, *folder, top}, seen);
}

void project_read(Project *project, Workspace *space, char *const *paths, size_t count)
{
    *project = (Project){.space = space,
                         .site = {.page_ending = ".html", .may_serve_folders = true},
                         .values = g_hash_table_new_full(text_hash, g_str_equal, g_free, g_free)};
    g_autoptr(GHashTable) seen = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < count; index++)
        read_around(project, paths[index], seen);
    const char *top = project->site_folder                    ? project->site_folder
                      : os_status(paths[0]).kind == OS_FOLDER ? paths[0]
                                                              : ".";
    const char *const folders[MOST_FIGURE_FOLDERS] = {top, project->folder ? project->folder : top,
                                                      project_path(project, top, "../static"),
                                                      project_path(project, top, "public")};
    memcpy(project->figure_folders, folders, sizeof folders);
}

void project_note_page(Project *project, const char *path)
{
    for (size_t index = 0; index < G_N_ELEMENTS(generators); index++)
        if (generators[index]->page_extensions && !is_adopted(project, index) &&
            text_has_extension(slice_of(path), generators[index]->page_extensions))
            adopt(project, index);
}

void project_clear(Project *project)
{
    g_free(project->listing.items);
    g_free(project->directives.items);
    g_free(project->syntax.directives.items);
    g_hash_table_unref(project->values);
}
