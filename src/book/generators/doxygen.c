/* Doxygen: its Doxyfile, which most projects keep as a template. */
#include "book/generators/doxyfile.h"

#include "base/text.h"
#include "book/directives.h"
#include "read/comment/commands.h"
#include "run/walk.h"
#include "source/decode.h"
#include "source/files.h"
#include "source/report.h"

static void read_title(const Doxyfile *doxyfile)
{
    Project *project = doxyfile->project;
    const char *name = doxyfile_text(doxyfile, "PROJECT_NAME");
    const char *brief = doxyfile_text(doxyfile, "PROJECT_BRIEF");
    project_suggest(project, strcmp(name, "My Project") == 0 ? NULL : name,
                    doxyfile_text(doxyfile, "PROJECT_NUMBER"), NULL);
    project->syntax.brief = *brief ? brief : NULL;
    if (!project->setting_texts)
        project->setting_texts = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    GHashTableIter each;
    gpointer key = NULL;
    for (g_hash_table_iter_init(&each, doxyfile->values);
         g_hash_table_iter_next(&each, &key, NULL);)
        g_hash_table_insert(project->setting_texts, g_strdup(key),
                            text_as_key(doxyfile_text(doxyfile, key)));
}

static void read_encoding(const Doxyfile *doxyfile)
{
    const Words words = doxyfile_words(doxyfile, "INPUT_ENCODING");
    const char *encoding = doxyfile_text(doxyfile, "INPUT_ENCODING");
    if (!*encoding || text_starts_caseless(slice_of(encoding), "utf"))
        return;
    if (decode_knows_encoding(encoding))
        doxyfile->project->space->encoding = doxyfile->project->encoding = encoding;
    else
        report_warning(doxyfile->project->space, WARN_BAD_SETTINGS, words.items[0]->at,
                       "there is no encoding '%.100s'", encoding);
}

static void read_inputs(const Doxyfile *doxyfile)
{
    Project *project = doxyfile->project;
    const Words words = doxyfile_words(doxyfile, "INPUT");
    const bool is_flat = doxyfile_choice(doxyfile, "RECURSIVE") != CHOICE_YES;
    const char *named_by = doxyfile->file.named_by;
    const size_t known = project->inputs.count;
    VECTOR(const Datum *) missing = {0};
    if (words.count == 0)
        VECTOR_PUSH(project->inputs, (ProjectInput){project_path(project, ".", doxyfile->start),
                                                    named_by, is_flat, true});
    for (size_t index = 0; index < words.count; index++) {
        const char *path =
            doxyfile_find_path(doxyfile, words.items[index]->text, words.items[index]->at);
        if (path && *path)
            VECTOR_PUSH(project->inputs, (ProjectInput){path, named_by, is_flat, true});
        else if (!path)
            VECTOR_PUSH(missing, words.items[index]);
    }
    for (size_t index = 0; named_by && project->inputs.count > known && index < missing.count;
         index++)
        doxyfile_warn_of_missing(doxyfile, missing.items[index]);
    Slice name = {0};
    const bool has_variable =
        words.count > 0 &&
        doxyfile_variable_in((missing.count ? missing.items : words.items)[0]->text, &name).start;
    if (named_by)
        project->last_resort =
            (LastResort){named_by, doxyfile->home,
                         words.count ? words.items[0]->at : doxyfile->file.source->text,
                         has_variable ? arena_copy(&project->space->arena, name) : NULL,
                         missing.count == 0 &&
                             (words.count > 0 || strcmp(doxyfile->start, doxyfile->home) == 0)};
    g_free(missing.items);
}

static void read_file_kinds(const Doxyfile *doxyfile)
{
    static const char *const usual[] = {"*.c",   "*.cc",   "*.cxx", "*.cpp",      "*.c++", "*.ipp",
                                        "*.inl", "*.h",    "*.hh",  "*.hxx",      "*.hpp", "*.h++",
                                        "*.ixx", "*.cppm", "*.md",  "*.markdown", "*.dox"};
    Project *project = doxyfile->project;
    const Words patterns = doxyfile_words(doxyfile, "FILE_PATTERNS");
    Slice name = {0};
    for (size_t index = 0; index < patterns.count; index++)
        if (!doxyfile_variable_in(patterns.items[index]->text, &name).start)
            g_free(globs_add(&project->input_names, patterns.items[index]->text));
    for (size_t index = 0, given = project->input_names.count;
         given == 0 && index < G_N_ELEMENTS(usual); index++)
        g_free(globs_add(&project->input_names, usual[index]));
    g_autoptr(GString) markdown = g_string_new(NULL);
    g_autoptr(GString) source = g_string_new("dox doc txt in inc ixx cppm tpp");
    const Words mappings = doxyfile_words(doxyfile, "EXTENSION_MAPPING");
    for (size_t index = 0; index < mappings.count; index++) {
        g_autofree char *mapping = g_ascii_strdown(mappings.items[index]->text, -1);
        const Slice ending = {mapping + (*mapping == '.'), mapping + strcspn(mapping, "=")};
        const bool is_markdown = text_is_among(slice_of(ending.end), "=md =markdown");
        GString *list = is_markdown ? markdown : source;
        if (is_markdown || text_is_among(slice_of(ending.end), "=c =c++"))
            string_append(g_string_append(list, list->len ? " " : ""),
                          slice_equals(ending, "no_extension") ? slice_of(".") : ending);
    }
    project->markdown_extensions = arena_copy(&project->space->arena, string_slice(markdown));
    project->source_extensions = arena_copy(&project->space->arena, string_slice(source));
}

/* A pattern that starts with a name is for that path, and any other for the end of each. */
static void exclude(const Doxyfile *doxyfile, const Datum *word, bool is_pattern)
{
    Project *project = doxyfile->project;
    g_autofree char *text = g_strdelimit(g_strdup(word->text), "\\", '/');
    const char *wild = is_pattern ? text + strcspn(text, "*?") : strchr(text, '\0');
    const char *slash = *wild ? g_strrstr_len(text, wild - text, "/") : wild;
    if (is_pattern && (!slash || !strchr(text, '/'))) {
        project_exclude(project, doxyfile->folders[g_strv_length(doxyfile->folders) - 1],
                        project_widen_stars(project, text));
        return;
    }
    g_autofree char *start = g_strndup(text, (gsize)(slash - text));
    Slice name = {0};
    const bool is_home =
        *slash && slice_length(doxyfile_variable_in(start, &name)) == strlen(start);
    const char *path = is_home ? doxyfile->home : doxyfile_find_path(doxyfile, start, word->at);
    if (!path || !*path)
        return;
    g_autofree char *resolved = file_path_resolved(project->space->settings->current_folder, path);
    const char *last = *slash ? strchr(resolved, '\0') : strrchr(resolved, '/');
    g_autofree char *folder =
        last ? g_strdup_printf("%.*s/", (int)(last - resolved), resolved) : NULL;
    if (folder)
        project_exclude(project, folder, *slash ? project_widen_stars(project, slash) : last);
}

/* Doxygen finds such a file by the end of its path. */
/* NOLINTNEXTLINE(misc-no-recursion): MOST_FOLDERS bounds it. */
static void add_folder(const Doxyfile *doxyfile, GPtrArray *folders, const char *path, bool is_flat)
{
    enum { MOST_FOLDERS = 200 };
    Arena *arena = &doxyfile->project->space->arena;
    const bool is_folder = os_status(path).kind == OS_FOLDER;
    g_ptr_array_add(folders,
                    text_as_key(is_folder ? path : arena_take(arena, g_path_get_dirname(path))));
    Diagnostics ignored = {0};
    g_autoptr(GArray) entries = is_folder && !is_flat ? walk_list_folder(path, &ignored) : NULL;
    diagnostics_clear(&ignored);
    for (guint index = 0; entries && index < entries->len && folders->len < MOST_FOLDERS; index++) {
        const OsEntry *entry = &g_array_index(entries, OsEntry, index);
        if (entry->kind == OS_FOLDER && *entry->name != '.')
            add_folder(doxyfile, folders, project_path(doxyfile->project, path, entry->name),
                       false);
    }
}

static void add_folders(const Doxyfile *doxyfile, GPtrArray *folders, const char *key,
                        const char *recursive_key)
{
    const Words words = doxyfile_words(doxyfile, key);
    for (size_t index = 0; index < words.count; index++) {
        const char *path =
            doxyfile_find_path(doxyfile, words.items[index]->text, words.items[index]->at);
        if (path && *path)
            add_folder(doxyfile, folders, path,
                       doxyfile_choice(doxyfile, recursive_key) != CHOICE_YES);
    }
}

static void read_paths(const Doxyfile *doxyfile)
{
    Project *project = doxyfile->project;
    for (int is_pattern = 0; is_pattern < 2; is_pattern++) {
        const Words words = doxyfile_words(doxyfile, is_pattern ? "EXCLUDE_PATTERNS" : "EXCLUDE");
        for (size_t index = 0; index < words.count; index++)
            exclude(doxyfile, words.items[index], is_pattern);
    }
    g_autoptr(GPtrArray) folders = g_ptr_array_new();
    add_folders(doxyfile, folders, "EXAMPLE_PATH", "EXAMPLE_RECURSIVE");
    add_folders(doxyfile, folders, "DOTFILE_DIRS", "RECURSIVE");
    g_ptr_array_add(folders, text_as_key(doxyfile->home));
    for (guint index = 0; index < folders->len; index++)
        VECTOR_PUSH(project->syntax.example_folders, folders->pdata[index]);
    g_ptr_array_set_size(folders, 0);
    add_folders(doxyfile, folders, "IMAGE_PATH", "RECURSIVE");
    g_ptr_array_add(folders, text_as_key(doxyfile->home));
    for (guint index = 0; index < folders->len; index++)
        VECTOR_PUSH(project->figure_folders, folders->pdata[index]);
    const Words front = doxyfile_words(doxyfile, "USE_MDFILE_AS_MAINPAGE");
    const char *path =
        front.count ? doxyfile_find_path(doxyfile, front.items[0]->text, front.items[0]->at) : NULL;
    if (front.count && !project->front_page)
        project->front_page =
            path ? path
                 : arena_take(&project->space->arena, g_path_get_basename(front.items[0]->text));
}

static bool is_for_documents(const Project *project, const char *folder, const char *names)
{
    g_autofree char *path = file_path_resolved(project->space->settings->current_folder, folder);
    g_autofree char *name = g_ascii_strdown(strrchr(path, '/') ? strrchr(path, '/') + 1 : path, -1);
    return text_is_among(slice_of(name), names);
}

/* The one above a folder such as "docs" or "docs/any", if that is in the root. */
static const char *home_of(Project *project, GStrv folders)
{
    folders += folders[1] && folders[2] && is_for_documents(project, folders[1], "doc docs");
    while (folders[1] &&
           is_for_documents(project, *folders, "doc docs doxygen documentation api cmake"))
        folders++;
    return arena_copy(&project->space->arena, slice_of(*folders));
}

static bool read_settings(Project *project, SettingsFile file)
{
    g_auto(GStrv) folders = file_folders_up_to_root(project->space->settings, file.folder);
    g_autofree char *own = g_strdup(file.folder);
    g_autofree char *above = file_folder_above(file.folder);
    /* Outside the root, the folder above is tried so that its paths are said to be so. */
    char *outside[] = {own, above, NULL};
    Doxyfile doxyfile = {project,
                         file,
                         *folders ? folders : outside,
                         *folders ? *folders : own,
                         *folders ? home_of(project, folders) : project_path(project, ".", own),
                         g_hash_table_new_full(text_hash, g_str_equal, g_free, doxyfile_free_words),
                         {0}};
    doxyfile_load(&doxyfile, file.source);
    doxyfile_choose_start(&doxyfile);
    read_title(&doxyfile);
    read_encoding(&doxyfile);
    read_inputs(&doxyfile);
    read_file_kinds(&doxyfile);
    read_paths(&doxyfile);
    doxyfile_read_rules(&doxyfile);
    g_hash_table_unref(doxyfile.values);
    while (doxyfile.data.count > 0)
        data_clear(&doxyfile.data.items[--doxyfile.data.count]);
    g_free(doxyfile.data.items);
    return true;
}

static bool is_settings(const char *name, Slice text)
{
    g_autofree char *lower = g_ascii_strdown(name, -1);
    Slice stem = slice_of(lower);
    stem.end = text_has_extension(stem, "in cmake") ? strrchr(lower, '.') : stem.end;
    if (text_is_among(stem, "doxyfile doxygen.cfg doxyfile.cfg") ||
        slice_ends_with(stem, ".doxyfile"))
        return true;
    g_auto(Data) data = text.start ? doxyfile_read(text, NULL) : (Data){0};
    for (const Datum *statement = data.root ? data.root->first : NULL; statement;
         statement = statement->next)
        if (text_is_among(slice_of(statement->key), "DOXYFILE_ENCODING PROJECT_NAME INPUT INPUT+ "
                                                    "FILE_PATTERNS RECURSIVE EXTRACT_ALL @INCLUDE"))
            return true;
    return false;
}

/* The others may be the names of people. */
static const char *find_stray(Slice text)
{
    const DocCommand command = command_at(text);
    return command.rule && (command.name.end == text.end || is_one_of(*command.name.end, " {")) &&
                   text_is_among(command.name, "mainpage page section subsection subsubsection "
                                               "tableofcontents snippet copydoc endcode")
               ? text.end
               : NULL;
}

const Generator doxygen_generator = {.files = "Doxyfile Doxyfile.in doxygen.cfg Doxyfile.cfg",
                                     .read = read_settings,
                                     .is_settings = is_settings,
                                     .folders = "doc docs",
                                     .page_extensions = "dox",
                                     .directives = {"@\\`~", alias_run, alias_may_be_in},
                                     .find_stray = find_stray,
                                     .has_commands = true};
