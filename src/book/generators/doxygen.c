/* Doxygen: its Doxyfile, which most projects keep as a template. */
#include "book/generators/generator.h"

#include "base/limits.h"
#include "base/text.h"
#include "book/directives.h"
#include "read/code/lexer.h"
#include "read/comment/commands.h"
#include "read/comment/languages.h"
#include "run/walk.h"
#include "source/files.h"
#include "source/report.h"

typedef struct {
    Project *project;
    SettingsFile file;
    GStrv folders;      /* from the file's own up to the root */
    const char *home;   /* the project's own folder */
    GHashTable *values; /* for each key, an array of its words */
    VECTOR(Data) data;  /* of each file, which holds the words */
} Doxyfile;

typedef struct {
    const Datum *const *items;
    size_t count;
} Words;

static Words words_of(const Doxyfile *doxyfile, const char *key)
{
    const GPtrArray *words = g_hash_table_lookup(doxyfile->values, key);
    return words ? (Words){(const Datum *const *)words->pdata, words->len} : (Words){0};
}

static Choice choice_of(const Doxyfile *doxyfile, const char *key)
{
    const Words words = words_of(doxyfile, key);
    g_autofree char *word = g_ascii_strdown(words.count ? words.items[0]->text : "", -1);
    return text_is_among(slice_of(word), "yes true 1 all")    ? CHOICE_YES
           : text_is_among(slice_of(word), "no false 0 none") ? CHOICE_NO
                                                              : CHOICE_UNSAID;
}

/* The first that -D has given no value; no slice for none. */
static Slice variable_in(const char *text, Slice *name)
{
    return doxyfile_find_variable(slice_of(text), name);
}

/* Doxygen goes by the folder that it is run in, which may be any above the file. A variable at the
 * start most often stands for one of those. NULL if there is no such path. */
static const char *find_quietly(const Doxyfile *doxyfile, const char *text)
{
    Slice name = {0};
    const Slice variable = variable_in(text, &name);
    const char *rest = variable.start == text ? variable.end + strspn(variable.end, "/\\") : text;
    g_autofree char *relative = g_strdelimit(g_strdup(rest), "\\", '/');
    for (char **folder = doxyfile->folders; *relative && *folder; folder++) {
        g_autofree char *path =
            strcmp(relative, ".") == 0 ? g_strdup(*folder) : file_path_from(*folder, relative);
        if (os_status(path).kind != OS_MISSING)
            return arena_copy(&doxyfile->project->space->arena, slice_of(path));
    }
    return NULL;
}

/* For a path that is to be read. Empty if it is outside the root, which has then been reported. */
static const char *find_path(const Doxyfile *doxyfile, const char *text, const char *at)
{
    const char *path = find_quietly(doxyfile, text);
    return !path || settings_may_use(doxyfile->project, doxyfile->file, path, at) ? path : "";
}

static void warn_of_missing(const Doxyfile *doxyfile, const Datum *word)
{
    Slice name = {0};
    if (variable_in(word->text, &name).start)
        report_warning(doxyfile->project->space, WARN_UNDEFINED_VARIABLE, word->at,
                       "'%.200s' is not found; say where it is with -D %.*s=PATH", word->text,
                       BRIEFLY(name));
    else
        report_warning(doxyfile->project->space, WARN_BAD_ORDER, word->at,
                       "'%.200s' is not found in '%.200s' or above it; correct or remove it",
                       word->text, doxyfile->file.folder);
}

static void free_words(gpointer words)
{
    g_ptr_array_unref(words);
}

static void assign(const Doxyfile *doxyfile, const Datum *statement)
{
    const bool adds = g_str_has_suffix(statement->key, "+");
    char *key = g_strndup(statement->key, strlen(statement->key) - adds);
    GPtrArray *words = adds ? g_hash_table_lookup(doxyfile->values, key) : NULL;
    words = words ? g_ptr_array_ref(words) : g_ptr_array_new();
    g_hash_table_insert(doxyfile->values, key, words);
    for (Datum *word = statement->first; word; word = word->next)
        g_ptr_array_add(words, word);
}

static const char *find_included(const Doxyfile *doxyfile, const Source *from, const Datum *word)
{
    const char *path = find_path(doxyfile, word->text, word->at);
    const Words folders = words_of(doxyfile, "@INCLUDE_PATH");
    for (size_t index = 0; !path && index < folders.count; index++)
        path = find_path(doxyfile,
                         project_path(doxyfile->project, folders.items[index]->text, word->text),
                         word->at);
    const char *beside = project_path(doxyfile->project, from->folder, word->text);
    return !path && os_status(beside).kind == OS_FILE ? beside : path;
}

/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_INCLUDE_DEPTH bounds it. */
static void read_file(Doxyfile *doxyfile, const Source *source)
{
    Project *project = doxyfile->project;
    const Data data = settings_check(
        project, doxyfile_read(source_text(source), project->space->settings->variables),
        "in a Doxyfile");
    VECTOR_PUSH(doxyfile->data, data);
    for (const Datum *statement = data.root->first; statement; statement = statement->next) {
        assign(doxyfile, statement);
        const Datum *word = strcmp(statement->key, "@INCLUDE") == 0 ? statement->first : NULL;
        if (word && doxyfile->data.count >= LIMIT_INCLUDE_DEPTH) {
            report_warning(project->space, WARN_BAD_ORDER, word->at,
                           "no more than %d files of settings are read; does one include itself?",
                           LIMIT_INCLUDE_DEPTH);
            return;
        }
        const char *path = word ? find_included(doxyfile, source, word) : "";
        const Source *included =
            path && *path ? settings_load(project, doxyfile->file, path) : NULL;
        if (!path)
            warn_of_missing(doxyfile, word);
        if (included)
            read_file(doxyfile, included);
    }
}

static void read_title(const Doxyfile *doxyfile)
{
    const Words words = words_of(doxyfile, "PROJECT_NAME");
    g_autoptr(GString) title = g_string_new(NULL);
    for (size_t index = 0; index < words.count; index++)
        g_string_append(g_string_append(title, index ? " " : ""), words.items[index]->text);
    Slice name = {0};
    for (Slice variable; (variable = variable_in(title->str, &name)).start;)
        g_string_erase(title, variable.start - title->str, (gssize)slice_length(variable));
    g_autofree char *trimmed =
        slice_dup((Slice){text_skip(string_slice(title), " -:"), string_slice(title).end});
    for (size_t length = strlen(trimmed); length > 0 && is_one_of(trimmed[length - 1], " -:");)
        trimmed[--length] = '\0';
    project_suggest(doxyfile->project, strcmp(trimmed, "My Project") == 0 ? NULL : trimmed, NULL);
}

static void read_inputs(const Doxyfile *doxyfile)
{
    Project *project = doxyfile->project;
    const Words words = words_of(doxyfile, "INPUT");
    const bool is_flat = choice_of(doxyfile, "RECURSIVE") != CHOICE_YES;
    const char *named_by = doxyfile->file.named_by;
    const size_t known = project->inputs.count;
    VECTOR(const Datum *) missing = {0};
    if (words.count == 0)
        VECTOR_PUSH(project->inputs,
                    (ProjectInput){project_path(project, ".", doxyfile->file.folder), named_by,
                                   is_flat, true});
    for (size_t index = 0; index < words.count; index++) {
        const char *path = find_path(doxyfile, words.items[index]->text, words.items[index]->at);
        if (path && *path)
            VECTOR_PUSH(project->inputs, (ProjectInput){path, named_by, is_flat, true});
        else if (!path)
            VECTOR_PUSH(missing, words.items[index]);
    }
    for (size_t index = 0; named_by && project->inputs.count > known && index < missing.count;
         index++)
        warn_of_missing(doxyfile, missing.items[index]);
    Slice name = {0};
    const bool has_variable =
        words.count > 0 &&
        variable_in((missing.count ? missing.items : words.items)[0]->text, &name).start;
    if (named_by)
        project->last_resort =
            (LastResort){named_by, doxyfile->home,
                         words.count ? words.items[0]->at : doxyfile->file.source->text,
                         has_variable ? arena_copy(&project->space->arena, name) : NULL};
    g_free(missing.items);
}

static void read_file_kinds(const Doxyfile *doxyfile)
{
    static const char *const usual[] = {"*.c",   "*.cc",  "*.cxx", "*.cpp",      "*.c++",
                                        "*.ipp", "*.inl", "*.h",   "*.hh",       "*.hxx",
                                        "*.hpp", "*.h++", "*.md",  "*.markdown", "*.dox"};
    Project *project = doxyfile->project;
    const Words patterns = words_of(doxyfile, "FILE_PATTERNS");
    Slice name = {0};
    for (size_t index = 0; index < patterns.count; index++)
        if (!variable_in(patterns.items[index]->text, &name).start)
            g_free(globs_add(&project->input_names, patterns.items[index]->text));
    for (size_t index = 0, given = project->input_names.count;
         given == 0 && index < G_N_ELEMENTS(usual); index++)
        g_free(globs_add(&project->input_names, usual[index]));
    g_autoptr(GString) markdown = g_string_new(NULL);
    g_autoptr(GString) source = g_string_new("dox doc txt in inc ixx cppm tpp");
    const Words mappings = words_of(doxyfile, "EXTENSION_MAPPING");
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
    const char *text = word->text;
    const char *wild = is_pattern ? text + strcspn(text, "*?") : strchr(text, '\0');
    const char *slash = *wild ? g_strrstr_len(text, wild - text, "/") : wild;
    if (is_pattern && (!slash || !strchr(text, '/'))) {
        project_exclude(project, doxyfile->folders[g_strv_length(doxyfile->folders) - 1],
                        project_widen_stars(project, text));
        return;
    }
    g_autofree char *start = g_strndup(text, (gsize)(slash - text));
    Slice name = {0};
    const bool is_home = *slash && slice_length(variable_in(start, &name)) == strlen(start);
    const char *path = is_home ? doxyfile->home : find_path(doxyfile, start, word->at);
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
    const Words words = words_of(doxyfile, key);
    for (size_t index = 0; index < words.count; index++) {
        const char *path = find_path(doxyfile, words.items[index]->text, words.items[index]->at);
        if (path && *path)
            add_folder(doxyfile, folders, path, choice_of(doxyfile, recursive_key) != CHOICE_YES);
    }
}

static void read_paths(const Doxyfile *doxyfile)
{
    Project *project = doxyfile->project;
    for (int is_pattern = 0; is_pattern < 2; is_pattern++) {
        const Words words = words_of(doxyfile, is_pattern ? "EXCLUDE_PATTERNS" : "EXCLUDE");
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
    const Words front = words_of(doxyfile, "USE_MDFILE_AS_MAINPAGE");
    const char *path =
        front.count ? find_path(doxyfile, front.items[0]->text, front.items[0]->at) : NULL;
    if (front.count && !project->front_page)
        project->front_page =
            path ? path
                 : arena_take(&project->space->arena, g_path_get_basename(front.items[0]->text));
}

/* "name=text", or "name{2}=text" for one with arguments. */
static void add_alias(Project *project, const char *definition)
{
    const Slice name = {definition, skip_word(definition, strchr(definition, '\0'))};
    const char *equals = strchr(name.end, '=');
    if (slice_is_empty(name) || !equals)
        return;
    const size_t count = *name.end == '{' ? (size_t)MAX(g_ascii_digit_value(name.end[1]), 0) : 0;
    g_hash_table_insert(project->values, alias_key(name, count), g_strdup(equals + 1));
    if (count > 0)
        g_hash_table_insert(project->values, alias_key(name, SIZE_MAX), g_strdup(""));
}

static void read_preprocessing(const Doxyfile *doxyfile)
{
    Workspace *space = doxyfile->project->space;
    SymbolRules *rules = &doxyfile->project->syntax.symbols;
    rules->keeps_all_branches = choice_of(doxyfile, "ENABLE_PREPROCESSING") == CHOICE_NO;
    rules->follows_no_includes = choice_of(doxyfile, "SEARCH_INCLUDES") == CHOICE_NO;
    rules->expands_macros = choice_of(doxyfile, "MACRO_EXPANSION") == CHOICE_YES;
    rules->expands_only_predefined = choice_of(doxyfile, "EXPAND_ONLY_PREDEF") == CHOICE_YES;
    Words words = words_of(doxyfile, "PREDEFINED");
    for (size_t index = 0; index < words.count; index++)
        VECTOR_PUSH(rules->predefined,
                    arena_copy(&space->arena, slice_of(words.items[index]->text)));
    words = words_of(doxyfile, "EXPAND_AS_DEFINED");
    if (words.count > 0 && !rules->expanded_names)
        rules->expanded_names = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < words.count; index++)
        g_hash_table_add(rules->expanded_names, g_strdup(words.items[index]->text));
    words = words_of(doxyfile, "INCLUDE_PATH");
    for (size_t index = 0; index < words.count; index++) {
        const char *path = find_quietly(doxyfile, words.items[index]->text);
        if (path)
            VECTOR_PUSH(rules->include_path,
                        arena_take(&space->arena,
                                   file_path_resolved(space->settings->current_folder, path)));
    }
}

/* What the pages say of a symbol beside its own text. */
static void read_page_rules(const Doxyfile *doxyfile)
{
    static const char *const lists[][2] = {{"GENERATE_DEPRECATEDLIST", "deprecated"},
                                           {"GENERATE_TODOLIST", "todo"},
                                           {"GENERATE_BUGLIST", "bug"},
                                           {"GENERATE_TESTLIST", "test"}};
    Workspace *space = doxyfile->project->space;
    SymbolRules *rules = &doxyfile->project->syntax.symbols;
    rules->hides_include_lines = choice_of(doxyfile, "SHOW_HEADERFILE") == CHOICE_NO;
    rules->inherits_no_text = choice_of(doxyfile, "INHERIT_DOCS") == CHOICE_NO;
    for (size_t index = 0; index < G_N_ELEMENTS(lists); index++)
        if (choice_of(doxyfile, lists[index][0]) == CHOICE_NO)
            VECTOR_PUSH(rules->omitted_lists, lists[index][1]);
    const Words words = words_of(doxyfile, "STRIP_FROM_INC_PATH");
    for (size_t index = 0; index < words.count; index++) {
        const char *path = find_quietly(doxyfile, words.items[index]->text);
        if (path)
            VECTOR_PUSH(rules->include_folders,
                        arena_take(&space->arena,
                                   file_path_resolved(space->settings->current_folder, path)));
    }
}

static void read_symbol_rules(const Doxyfile *doxyfile)
{
    BookSyntax *syntax = &doxyfile->project->syntax;
    SymbolRules *rules = &syntax->symbols;
    rules->statics = choice_of(doxyfile, "EXTRACT_STATIC");
    rules->lists_undocumented = choice_of(doxyfile, "EXTRACT_ALL") == CHOICE_YES;
    rules->shows_private = choice_of(doxyfile, "EXTRACT_PRIVATE") == CHOICE_YES;
    rules->hides_bare_members = choice_of(doxyfile, "HIDE_UNDOC_MEMBERS") == CHOICE_YES;
    rules->hides_bare_classes = choice_of(doxyfile, "HIDE_UNDOC_CLASSES") == CHOICE_YES;
    rules->has_doxyfile = true;
    rules->joins_definitions |= doxyfile->file.named_by != NULL;
    Words words = words_of(doxyfile, "EXCLUDE_SYMBOLS");
    for (size_t index = 0; index < words.count; index++)
        VECTOR_PUSH(rules->excluded, g_pattern_spec_new(words.items[index]->text));
    words = words_of(doxyfile, "ENABLED_SECTIONS");
    if (!syntax->sections)
        syntax->sections = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < words.count; index++)
        g_hash_table_insert(syntax->sections, g_strdup(words.items[index]->text), text_as_key("1"));
    words = words_of(doxyfile, "OUTPUT_LANGUAGE");
    if (words.count > 0)
        syntax->language = language_code(slice_of(words.items[0]->text));
    words = words_of(doxyfile, "ALIASES");
    for (size_t index = 0; index < words.count; index++)
        add_alias(doxyfile->project, words.items[index]->text);
}

/* The one above a folder such as "docs", if that is in the root. */
static const char *home_of(Project *project, GStrv folders)
{
    for (; folders[1]; folders++) {
        g_autofree char *path =
            file_path_resolved(project->space->settings->current_folder, *folders);
        g_autofree char *name =
            g_ascii_strdown(strrchr(path, '/') ? strrchr(path, '/') + 1 : path, -1);
        if (!text_is_among(slice_of(name), "doc docs doxygen documentation api cmake"))
            break;
    }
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
                         *folders ? home_of(project, folders) : project_path(project, ".", own),
                         g_hash_table_new_full(text_hash, g_str_equal, g_free, free_words),
                         {0}};
    read_file(&doxyfile, file.source);
    read_title(&doxyfile);
    read_inputs(&doxyfile);
    read_file_kinds(&doxyfile);
    read_paths(&doxyfile);
    read_symbol_rules(&doxyfile);
    read_page_rules(&doxyfile);
    read_preprocessing(&doxyfile);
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
