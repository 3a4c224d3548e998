#include "book/project.h"

#include "base/limits.h"
#include "base/text.h"
#include "maven/template.h"
#include "maven/xml.h"
#include "source/decode.h"
#include "source/files.h"
#include "source/report.h"

typedef struct {
    const char *top; /* the folder that the user named, or that holds the file */
    const char *folder;
} Where;

static const char *keep(Project *project, const char *text)
{
    return text ? arena_copy(&project->space->arena, slice_of(text)) : NULL;
}

static const char *path_in(Project *project, const char *folder, const char *name)
{
    return arena_take(&project->space->arena, file_path_from(folder, name));
}

/* A folder that the user names may be read even outside the root, as its pages are. */
static Source *read_file(Project *project, Where where, const char *path)
{
    Workspace *space = project->space;
    Bytes bytes = {0};
    OsStatus status = os_status(path);
    if (status.kind != OS_FILE)
        return NULL;
    IncludeResult result = file_include(space, INCLUDE_TEMPLATE, path, &bytes);
    if (result == INCLUDE_OUTSIDE_ROOT && where.folder == where.top && !os_is_link(path) &&
        file_read(path, LIMIT_POM_BYTES / 4, &bytes, &status) == 0) {
        result = INCLUDE_READ;
        VECTOR_PUSH(space->read, status.identity);
        workspace_depend_on(space, path);
    }
    if (result == INCLUDE_READ) {
        g_autofree char *encoding = xml_declared_encoding(bytes_slice(&bytes));
        const bool is_legacy = g_ascii_strncasecmp(encoding, "UTF", strlen("UTF")) != 0 &&
                               decode_knows_encoding(encoding);
        return decode_included(space, path, bytes, is_legacy ? encoding : NULL, NULL);
    }
    space->name = path;
    file_report_include(space, INCLUDE_TEMPLATE, result, path, NULL);
    return NULL;
}

static bool overlap(const char *a, const char *b)
{
    g_autofree char *left = os_real_path(a);
    g_autofree char *right = os_real_path(b);
    return left && right && (file_is_below(left, right) || file_is_below(right, left));
}

static void adopt(Project *project, Generators generator, const char *folder,
                  const char *site_folder)
{
    project->generators |= generator;
    project->folder = project->folder ? project->folder : keep(project, folder);
    project->site_folder = project->site_folder ? project->site_folder : keep(project, site_folder);
}

static void suggest(Project *project, const char *title, const char *url)
{
    project->title = project->title ? project->title : keep(project, title);
    if (!project->site_url && url && strstr(url, "://"))
        project->site_url = keep(project, url);
}

static Data read_settings(Project *project, const Source *source)
{
    const Data data = yaml_read(source_text(source));
    if (data.problem)
        report_warning(project->space, WARN_BAD_ORDER, data.problem_at,
                       "this is not sound YAML, so the rest of the file is not used: %s",
                       data.problem);
    return data;
}

static void read_summary(Project *project, Where where, Source *source)
{
    (void)where;
    if (project->listing.count > 0 || project->summary)
        return;
    project->summary = source->name;
    project->site_folder = source->folder;
    adopt(project, 0, source->folder, source->folder);
    listing_read_summary(project, source);
}

/* Of its tables, only the first is read. */
static void read_mdbook(Project *project, Where where, Source *source)
{
    const char *table = text_find(source_text(source), "[book]");
    g_auto(Data) data =
        table ? toml_read((Slice){table + strlen("[book]"), source_text(source).end}) : (Data){0};
    const char *folder = path_in(
        project, where.folder, datum_text(data.root, "src") ? datum_text(data.root, "src") : "src");
    if (!overlap(folder, where.top))
        return;
    adopt(project, GENERATOR_MDBOOK, where.folder, folder);
    suggest(project, datum_text(data.root, "title"), NULL);
    Source *summary =
        project->summary ? NULL : read_file(project, where, path_in(project, folder, "SUMMARY.md"));
    if (summary)
        read_summary(project, where, summary);
}

static void read_mkdocs(Project *project, Where where, Source *source)
{
    g_auto(Data) data = read_settings(project, source);
    const char *folder =
        path_in(project, where.folder,
                datum_text(data.root, "docs_dir") ? datum_text(data.root, "docs_dir") : "docs");
    if (!overlap(folder, where.top) &&
        (datum_text(data.root, "docs_dir") || os_status(folder).kind == OS_FOLDER))
        return;
    adopt(project, GENERATOR_MKDOCS, where.folder,
          os_status(folder).kind == OS_FOLDER ? folder : where.top);
    suggest(project, datum_text(data.root, "site_name"), datum_text(data.root, "site_url"));
    project->page_ending =
        g_strcmp0(datum_text(data.root, "use_directory_urls"), "false") == 0 ? ".html" : "/";
    const Datum *nav = datum_member(data.root, "nav");
    if (project->listing.count == 0)
        listing_read_nav(project, nav ? nav : datum_member(data.root, "pages"));
}

static void read_jekyll(Project *project, Where where, Source *source)
{
    project->jekyll = read_settings(project, source);
    const Datum *root = project->jekyll.root;
    g_autofree char *url = datum_text(root, "url") ? g_strconcat(datum_text(root, "url"),
                                                                 datum_text(root, "baseurl"), NULL)
                                                   : NULL;
    adopt(project, GENERATOR_JEKYLL, where.folder, where.folder);
    suggest(project, datum_text(root, "title"), url);
    project->page_ending = g_strcmp0(datum_text(root, "permalink"), "pretty") == 0 ? "/" : ".html";
}

static void read_site(Project *project, Where where, Source *source)
{
    if (!overlap(source->folder, where.top) && !strstr(where.top, "apt") &&
        !strstr(where.top, "markdown"))
        return;
    adopt(project, GENERATOR_MAVEN, source->folder, source->folder);
    if (project->listing.count == 0)
        listing_read_menus(project, source);
}

static void read_doxyfile(Project *project, Where where, Source *source)
{
    const char *key = text_find(source_text(source), "\nPROJECT_NAME ");
    const Slice line =
        key ? (Slice){key + 1, slice_find((Slice){key + 1, source_text(source).end}, '\n')}
            : slice_of("");
    g_autofree char *name =
        g_strstrip(g_strdelimit(slice_dup((Slice){slice_find(line, '='), line.end}), "=\"", ' '));
    (void)where;
    project->generators |= GENERATOR_DOXYGEN;
    suggest(project, *name && !strpbrk(name, "@$") ? name : NULL, NULL);
}

/* The first that gives an order has the say. */
static const struct {
    const char *name;
    Generators generator; /* once that is known, no other such file is read */
    void (*read)(Project *project, Where where, Source *source);
} files[] = {
    {"SUMMARY.md", 0, read_summary},
    {"book.toml", GENERATOR_MDBOOK, read_mdbook},
    {"mkdocs.yml", GENERATOR_MKDOCS, read_mkdocs},
    {"mkdocs.yaml", GENERATOR_MKDOCS, read_mkdocs},
    {"site.xml", GENERATOR_MAVEN, read_site},
    {"src/site/site.xml", GENERATOR_MAVEN, read_site},
    {"_config.yml", GENERATOR_JEKYLL, read_jekyll},
    {"Doxyfile", GENERATOR_DOXYGEN, read_doxyfile},
    {"Doxyfile.in", GENERATOR_DOXYGEN, read_doxyfile},
    {"doxygen.cfg", GENERATOR_DOXYGEN, read_doxyfile},
    {"Doxyfile.cfg", GENERATOR_DOXYGEN, read_doxyfile},
};

static void survey_folder(Project *project, Where where, GHashTable *seen)
{
    char *real_path = os_real_path(where.folder);
    if (!real_path || !g_hash_table_add(seen, real_path))
        return;
    for (size_t row = 0; row < G_N_ELEMENTS(files) && !project->space->failed; row++) {
        const bool is_known = files[row].generator
                                  ? (project->generators & files[row].generator) != 0
                                  : project->summary != NULL;
        Source *source =
            is_known ? NULL
                     : read_file(project, where, path_in(project, where.folder, files[row].name));
        if (source)
            files[row].read(project, where, source);
    }
}

static void survey_around(Project *project, const char *path, GHashTable *seen)
{
    g_autofree char *top =
        os_status(path).kind == OS_FOLDER ? g_strdup(path) : g_path_get_dirname(path);
    g_auto(GStrv) folders = file_folders_up_to_root(project->space->settings, top);
    survey_folder(project, (Where){top, top}, seen);
    for (char **folder = folders; *folder; folder++)
        survey_folder(project, (Where){top, *folder}, seen);
    g_autofree char *absolute = os_absolute_path(top);
    if (strstr(absolute, "/src/site"))
        adopt(project, GENERATOR_MAVEN, top, top);
}

void project_survey(Project *project, Workspace *space, char *const *paths, size_t count)
{
    *project = (Project){.space = space, .generators = GENERATOR_ANY, .page_ending = ".html"};
    g_autoptr(GHashTable) seen = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < count; index++)
        survey_around(project, paths[index], seen);
    if (project->generators & GENERATOR_MAVEN)
        suggest(project, template_value(space, project->folder, "project.name"),
                template_value(space, project->folder, "project.url"));
    const char *top = project->site_folder                    ? project->site_folder
                      : os_status(paths[0]).kind == OS_FOLDER ? paths[0]
                                                              : ".";
    const char *const folders[MOST_SITE_FOLDERS] = {top, project->folder ? project->folder : top,
                                                    path_in(project, top, "../static"),
                                                    path_in(project, top, "public")};
    memcpy(project->site_folders, folders, sizeof folders);
}

void project_clear(Project *project)
{
    g_free(project->listing.items);
    data_clear(&project->jekyll);
}
