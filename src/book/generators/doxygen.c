/* Doxygen: its Doxyfile, which most projects keep as a template. */
#include "book/generators/generator.h"

#include "base/limits.h"
#include "base/text.h"
#include "book/directives.h"
#include "read/code/lexer.h"
#include "read/comment/commands.h"
#include "read/comment/languages.h"
#include "run/walk.h"
#include "source/decode.h"
#include "source/files.h"
#include "source/report.h"

typedef struct {
    Project *project;
    SettingsFile file;
    GStrv folders;      /* from the file's own up to the root */
    const char *start;  /* that one of them from which most of its paths exist */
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

/* Stands before a path that -D has given. No path of a user's starts so. */
#define FROM_CURRENT_FOLDER "<.>/"
/* Less a variable at its start, which most often stands for a folder above the file. To be freed.
 */
static char *relative_path(const char *text)
{
    Slice name = {0};
    const Slice variable = variable_in(text, &name);
    return g_strdelimit(
        g_strdup(variable.start == text ? variable.end + strspn(variable.end, "/\\") : text), "\\",
        '/');
}

/* NULL if there is no such path. */
static const char *find_from(const Doxyfile *doxyfile, const char *folder, const char *relative)
{
    g_autofree char *path =
        strcmp(relative, ".") == 0 ? g_strdup(folder) : file_path_from(folder, relative);
    return *relative && os_status(path).kind != OS_MISSING
               ? arena_copy(&doxyfile->project->space->arena, slice_of(path))
               : NULL;
}

#define PATH_KEYS                                                                                  \
    "INPUT EXCLUDE EXAMPLE_PATH IMAGE_PATH INCLUDE_PATH USE_MDFILE_AS_MAINPAGE DOTFILE_DIRS "      \
    "STRIP_FROM_PATH STRIP_FROM_INC_PATH LAYOUT_FILE PROJECT_LOGO HTML_HEADER HTML_FOOTER "        \
    "HTML_STYLESHEET HTML_EXTRA_STYLESHEET HTML_EXTRA_FILES @INCLUDE @INCLUDE_PATH"

/* Doxygen goes by the folder that it is run in, which may be any above the file. */
static void choose_start(Doxyfile *doxyfile)
{
    enum { MOST_TRIES = 100 };
    g_auto(GStrv) keys = g_strsplit(PATH_KEYS, " ", -1);
    size_t most = 0;
    for (char **folder = doxyfile->folders; *folder; folder++) {
        size_t count = 0;
        for (char **key = keys; *key; key++) {
            const Words words = words_of(doxyfile, *key);
            for (size_t index = 0; index < MIN(words.count, MOST_TRIES); index++) {
                g_autofree char *relative = relative_path(words.items[index]->text);
                count += !is_one_of(*words.items[index]->text, "@$") &&
                         find_from(doxyfile, *folder, relative);
            }
        }
        doxyfile->start = count > most ? *folder : doxyfile->start;
        most = MAX(most, count);
    }
}

/* What is not found from the starting folder may be from another. NULL if there is no such path. */
static const char *find_quietly(const Doxyfile *doxyfile, const char *text)
{
    g_autofree char *relative = relative_path(text);
    if (g_str_has_prefix(relative, FROM_CURRENT_FOLDER))
        return find_from(doxyfile, ".", relative + strlen(FROM_CURRENT_FOLDER));
    const char *path =
        is_one_of(*text, "@$") ? NULL : find_from(doxyfile, doxyfile->start, relative);
    for (char **folder = doxyfile->folders; !path && *folder; folder++)
        path = find_from(doxyfile, *folder, relative);
    return path;
}

/* For a path that is to be read. Empty if it is outside the root, which has then been reported. */
static const char *find_path(const Doxyfile *doxyfile, const char *text, const char *at)
{
    const char *path = find_quietly(doxyfile, text);
    return !path || settings_may_use(doxyfile->project, doxyfile->file, path, at) ? path : "";
}

static void warn_of_missing(const Doxyfile *doxyfile, const Datum *word)
{
    Slice name = slice_of(word->text);
    if (slice_take(&name, FROM_CURRENT_FOLDER))
        report_warning(doxyfile->project->space, WARN_BAD_SETTINGS, word->at,
                       "'%.200s' is not found; correct or remove it", name.start);
    else if (variable_in(word->text, &name).start)
        report_warning(doxyfile->project->space, WARN_UNDEFINED_VARIABLE, word->at,
                       "'%.200s' is not found; say where it is with -D %.*s=PATH", word->text,
                       BRIEFLY(name));
    else
        report_warning(doxyfile->project->space, WARN_BAD_SETTINGS, word->at,
                       "'%.200s' is not found in '%.200s' or above it; correct or remove it",
                       word->text, doxyfile->file.folder);
}

static void free_words(gpointer words)
{
    g_ptr_array_unref(words);
}

/* The variables, with a mark before each path that exists from the current folder. May be NULL. */
static GHashTable *marked_variables(const Settings *settings)
{
    if (!settings->variables)
        return NULL;
    GHashTable *all = g_hash_table_new_full(text_hash, g_str_equal, NULL, g_free);
    GHashTableIter each;
    gpointer name = NULL;
    gpointer value = NULL;
    for (g_hash_table_iter_init(&each, settings->variables);
         g_hash_table_iter_next(&each, &name, &value);) {
        g_auto(GStrv) words = g_strsplit(value, " ", -1);
        for (char **word = words; *word; word++) {
            char *marked = !g_path_is_absolute(*word) && os_status(*word).kind != OS_MISSING
                               ? g_strconcat(FROM_CURRENT_FOLDER, *word, NULL)
                               : g_strdup(*word);
            g_free(*word);
            *word = marked;
        }
        g_hash_table_insert(all, name, g_strjoinv(" ", words));
    }
    return all;
}

/* `marked` is the same statement as read with marked_variables, and may be NULL. */
static void assign(const Doxyfile *doxyfile, const Datum *statement, const Datum *marked)
{
    const bool adds = g_str_has_suffix(statement->key, "+");
    char *key = g_strndup(statement->key, strlen(statement->key) - adds);
    const bool has_paths = marked && text_is_among(slice_of(key), PATH_KEYS);
    GPtrArray *words = adds ? g_hash_table_lookup(doxyfile->values, key) : NULL;
    words = words ? g_ptr_array_ref(words) : g_ptr_array_new();
    g_hash_table_insert(doxyfile->values, key, words);
    const Datum *other = has_paths ? marked->first : NULL;
    for (Datum *word = statement->first; word;
         word = word->next, other = other ? other->next : NULL) {
        if (other && g_str_has_prefix(other->text, FROM_CURRENT_FOLDER)) {
            g_free(word->text);
            word->text = g_strdup(other->text);
        }
        g_ptr_array_add(words, word);
    }
}

static const char *find_file(const Doxyfile *doxyfile, const Source *from, const char *name,
                             const char *at)
{
    const char *path = find_path(doxyfile, name, at);
    const Words folders = words_of(doxyfile, "@INCLUDE_PATH");
    for (size_t index = 0; !path && index < folders.count; index++)
        path = find_path(doxyfile,
                         project_path(doxyfile->project, folders.items[index]->text, name), at);
    const char *beside = project_path(doxyfile->project, from->folder, name);
    return !path && os_status(beside).kind == OS_FILE ? beside : path;
}

/* The build may not have filled in its template yet. */
static const char *find_included(const Doxyfile *doxyfile, const Source *from, const Datum *word)
{
    static const char *const endings[] = {"", ".in", ".cmake"};
    const char *path = NULL;
    for (size_t index = 0; !path && index < G_N_ELEMENTS(endings); index++) {
        g_autofree char *name = g_strconcat(word->text, endings[index], NULL);
        path = find_file(doxyfile, from, name, word->at);
    }
    return path;
}

/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_INCLUDE_DEPTH bounds it. */
static void read_file(Doxyfile *doxyfile, const Source *source)
{
    Project *project = doxyfile->project;
    const Data data = doxyfile_read(source_text(source), project->space->settings->variables);
    if (data.problem)
        report_warning(project->space, WARN_BAD_SETTINGS, data.problem_at,
                       "this line is not sound in a Doxyfile: %s", data.problem);
    g_autoptr(GHashTable) variables = marked_variables(project->space->settings);
    g_auto(Data) again = variables ? doxyfile_read(source_text(source), variables) : (Data){0};
    const Datum *marked = again.root ? again.root->first : NULL;
    VECTOR_PUSH(doxyfile->data, data);
    for (const Datum *statement = data.root->first; statement;
         statement = statement->next, marked = marked ? marked->next : NULL) {
        assign(doxyfile, statement, marked);
        const Datum *word = strcmp(statement->key, "@INCLUDE") == 0 ? statement->first : NULL;
        if (word && doxyfile->data.count >= LIMIT_INCLUDE_DEPTH) {
            report_warning(project->space, WARN_BAD_SETTINGS, word->at,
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

/* Its words, less the variables that have no value. */
static const char *text_of(const Doxyfile *doxyfile, const char *key)
{
    const Words words = words_of(doxyfile, key);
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
    return arena_copy(&doxyfile->project->space->arena, slice_of(trimmed));
}

static void read_title(const Doxyfile *doxyfile)
{
    Project *project = doxyfile->project;
    const char *name = text_of(doxyfile, "PROJECT_NAME");
    const char *number = text_of(doxyfile, "PROJECT_NUMBER");
    const char *brief = text_of(doxyfile, "PROJECT_BRIEF");
    g_autofree char *title = g_strjoin(
        " ", name, strpbrk(number, "0123456789") && !strstr(name, number) ? number : NULL, NULL);
    project_suggest(project, !*name || strcmp(name, "My Project") == 0 ? NULL : title, NULL);
    project->syntax.brief = *brief ? brief : NULL;
    if (!project->setting_texts)
        project->setting_texts = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    GHashTableIter each;
    gpointer key = NULL;
    for (g_hash_table_iter_init(&each, doxyfile->values);
         g_hash_table_iter_next(&each, &key, NULL);)
        g_hash_table_insert(project->setting_texts, g_strdup(key),
                            text_as_key(text_of(doxyfile, key)));
}

static void read_encoding(const Doxyfile *doxyfile)
{
    const Words words = words_of(doxyfile, "INPUT_ENCODING");
    const char *encoding = text_of(doxyfile, "INPUT_ENCODING");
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
    const Words words = words_of(doxyfile, "INPUT");
    const bool is_flat = choice_of(doxyfile, "RECURSIVE") != CHOICE_YES;
    const char *named_by = doxyfile->file.named_by;
    const size_t known = project->inputs.count;
    VECTOR(const Datum *) missing = {0};
    if (words.count == 0)
        VECTOR_PUSH(project->inputs, (ProjectInput){project_path(project, ".", doxyfile->start),
                                                    named_by, is_flat, true});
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

/* "name=text", or "name{2}=text" for one with arguments, or "name{2|}=text" with their separator.
 */
static void add_alias(Project *project, const char *definition)
{
    const Slice name = alias_name_at(slice_of(definition));
    const char *closer = *name.end == '{' ? strchr(name.end, '}') : NULL;
    const char *equals = strchr(closer ? closer : name.end, '=');
    if (slice_is_empty(name) || !equals)
        return;
    const size_t count = *name.end == '{' ? (size_t)MAX(g_ascii_digit_value(name.end[1]), 0) : 0;
    g_hash_table_insert(project->values, alias_key(name, count), g_strdup(equals + 1));
    if (count > 0)
        g_hash_table_insert(project->values, alias_key(name, SIZE_MAX),
                            closer && closer > name.end + 2
                                ? slice_dup((Slice){name.end + 2, closer})
                                : g_strdup(","));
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
    rules->shows_private_virtuals = choice_of(doxyfile, "EXTRACT_PRIV_VIRTUAL") == CHOICE_YES;
    rules->hides_internal_text = choice_of(doxyfile, "INTERNAL_DOCS") != CHOICE_YES;
    rules->shares_text_in_groups = choice_of(doxyfile, "DISTRIBUTE_GROUP_DOC") == CHOICE_YES;
    rules->takes_banners = choice_of(doxyfile, "JAVADOC_BANNER") == CHOICE_YES;
    rules->hides_bare_members = choice_of(doxyfile, "HIDE_UNDOC_MEMBERS") == CHOICE_YES;
    rules->hides_bare_classes = choice_of(doxyfile, "HIDE_UNDOC_CLASSES") == CHOICE_YES;
    rules->has_doxyfile = true;
    rules->joins_definitions |= doxyfile->file.named_by != NULL;
    Words words = words_of(doxyfile, "EXCLUDE_SYMBOLS");
    if (words.count > 0 && !rules->excluded_names)
        rules->excluded_names = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < words.count; index++) {
        if (strpbrk(words.items[index]->text, "*?"))
            VECTOR_PUSH(rules->excluded, g_pattern_spec_new(words.items[index]->text));
        else
            g_hash_table_add(rules->excluded_names, g_strdup(words.items[index]->text));
    }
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
                         g_hash_table_new_full(text_hash, g_str_equal, g_free, free_words),
                         {0}};
    read_file(&doxyfile, file.source);
    choose_start(&doxyfile);
    read_title(&doxyfile);
    read_encoding(&doxyfile);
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
