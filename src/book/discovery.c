/* Finds the settings, and hands each file to its generator. */
#include "book/generators/generator.h"

#include "base/text.h"
#include "read/manual/manual.h"
#include "run/walk.h"
#include "source/files.h"
#include "source/report.h"

static const Generator *const generators[] = {
    &mdbook_generator, &mkdocs_generator, &maven_generator, &jekyll_generator, &doxygen_generator};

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

static void try_file(Project *project, size_t index, SettingsFile file, const char *name)
{
    if (is_adopted(project, index) || project->space->failed)
        return;
    file.source = settings_load(project, file, project_path(project, file.folder, name));
    if (file.source && generators[index]->read(project, file))
        adopt(project, index);
}

/* Their names may be in any case, so the folder is listed. */
/* NOLINTNEXTLINE(misc-no-recursion): it goes down one level. */
static void search_folder(Project *project, size_t index, SettingsFile file,
                          const char *inner_names)
{
    Diagnostics ignored = {0};
    g_autoptr(GArray) entries = walk_list_folder(file.folder, &ignored);
    diagnostics_clear(&ignored);
    for (guint each = 0; entries && each < entries->len; each++)
        if (generators[index]->is_settings(g_array_index(entries, OsEntry, each).name, (Slice){0}))
            try_file(project, index, file, g_array_index(entries, OsEntry, each).name);
    for (guint each = 0; entries && inner_names && each < entries->len; each++) {
        const OsEntry *entry = &g_array_index(entries, OsEntry, each);
        g_autofree char *name = entry->kind == OS_FOLDER ? g_ascii_strdown(entry->name, -1) : NULL;
        if (name && text_is_among(slice_of(name), inner_names))
            search_folder(project, index,
                          (SettingsFile){.folder = project_path(project, file.folder, entry->name),
                                         .top = file.top},
                          NULL);
    }
}

static void read_folder(Project *project, SettingsFile file, GHashTable *seen)
{
    char *real_path = os_real_path(file.folder);
    if (!real_path || !g_hash_table_add(seen, real_path))
        return;
    for (size_t index = 0; index < G_N_ELEMENTS(generators); index++) {
        g_auto(GStrv) names = g_strsplit(generators[index]->files, " ", -1);
        for (char **name = names; *name; name++)
            try_file(project, index, file, *name);
        if (generators[index]->folders && !is_adopted(project, index))
            search_folder(project, index, file, generators[index]->folders);
    }
}

static void read_around(Project *project, const char *path, GHashTable *seen)
{
    g_autofree char *top =
        os_status(path).kind == OS_FOLDER ? g_strdup(path) : g_path_get_dirname(path);
    g_auto(GStrv) folders = file_folders_up_to_root(project->space->settings, top);
    read_folder(project, (SettingsFile){.folder = top, .top = top}, seen);
    for (char **folder = folders; *folder; folder++)
        read_folder(project, (SettingsFile){.folder = *folder, .top = top}, seen);
}

/* A SUMMARY.md among other pages only gives their order. */
static bool may_be_settings(const char *path, bool is_alone)
{
    return os_status(path).kind == OS_FILE && !manual_is_source_name(path) &&
           (page_stem_length(path) == strlen(path) || g_str_has_suffix(path, "CMakeLists.txt") ||
            (is_alone && g_str_has_suffix(path, "SUMMARY.md"))) &&
           !text_has_extension(slice_of(path), "dox");
}

/* It is looked at apart, so that a page is not warned of twice. */
static const Generator *const *generator_of(const Settings *settings, const char *path)
{
    g_autofree char *name = g_path_get_basename(path);
    Workspace space = {.settings = settings};
    Project scratch = {.space = &space};
    g_autofree char *folder = g_path_get_dirname(path);
    const Source *source = settings_load(&scratch, (SettingsFile){.top = folder}, path);
    const Generator *const *found = NULL;
    for (size_t index = G_N_ELEMENTS(generators); index-- > 0;)
        if (text_is_among(slice_of(name), generators[index]->files) ||
            (source && generators[index]->is_settings &&
             generators[index]->is_settings(name, source_text(source))))
            found = &generators[index];
    workspace_clear(&space);
    return found;
}

static bool read_named(Project *project, const char *path, GHashTable *seen)
{
    g_autofree char *name = g_path_get_basename(path);
    if (strcmp(name, "CMakeLists.txt") == 0) {
        project->space->name = path;
        report_fault(project->space, FAULT_READ, NULL,
                     "CMake is not read; run it, and name the Doxyfile that it writes into the "
                     "build folder, such as Doxyfile.docs");
        VECTOR_PUSH(project->named_files, path);
        return true;
    }
    const Generator *const *generator = generator_of(project->space->settings, path);
    if (!generator)
        return false;
    const size_t index = (size_t)(generator - generators);
    const char *folder = arena_take(&project->space->arena, g_path_get_dirname(path));
    SettingsFile file = {NULL, folder, folder, path};
    VECTOR_PUSH(project->named_files, path);
    /* It is no generator's alone, so the book's own settings have their say first. */
    if (page_is_markdown(path))
        read_around(project, path, seen);
    if ((file.source = settings_load(project, file, path)) && (*generator)->read(project, file) &&
        !is_adopted(project, index))
        adopt(project, index);
    return true;
}

void project_read(Project *project, Workspace *space, char *const *paths, size_t count)
{
    *project = (Project){.space = space,
                         .site = {.page_ending = ".html", .may_serve_folders = true},
                         .values = g_hash_table_new_full(text_hash, g_str_equal, g_free, g_free)};
    g_autoptr(GHashTable) seen = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    bool *are_settings = g_new(bool, count);
    for (size_t index = 0; index < count; index++)
        are_settings[index] =
            may_be_settings(paths[index], count == 1) && read_named(project, paths[index], seen);
    for (size_t index = 0; index < count; index++)
        if (!are_settings[index])
            read_around(project, paths[index], seen);
    g_free(are_settings);
    const char *top = project->site_folder                    ? project->site_folder
                      : os_status(paths[0]).kind == OS_FOLDER ? paths[0]
                                                              : ".";
    const char *const folders[] = {top, project->folder ? project->folder : top,
                                   project_path(project, top, "../static"),
                                   project_path(project, top, "public"), NULL};
    for (size_t index = 0; index < G_N_ELEMENTS(folders); index++)
        VECTOR_PUSH(project->figure_folders, folders[index]);
    project->syntax.title = space->settings->title ? space->settings->title : project->title;
}

void project_note_page(Project *project, const char *path)
{
    for (size_t index = 0; index < G_N_ELEMENTS(generators); index++)
        if (generators[index]->page_extensions && !is_adopted(project, index) &&
            text_has_extension(slice_of(path), generators[index]->page_extensions))
            adopt(project, index);
}

void project_finish(Project *project)
{
    for (size_t index = 0; index < G_N_ELEMENTS(generators); index++)
        if (!is_adopted(project, index) && generators[index]->find_stray)
            VECTOR_PUSH(project->syntax.directives, generators[index]->find_stray);
}
