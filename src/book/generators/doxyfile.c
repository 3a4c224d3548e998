#include "book/generators/doxyfile.h"

#include "base/limits.h"
#include "base/text.h"
#include "source/files.h"
#include "source/report.h"

Words doxyfile_words(const Doxyfile *doxyfile, const char *key)
{
    const GPtrArray *words = g_hash_table_lookup(doxyfile->values, key);
    return words ? (Words){(const Datum *const *)words->pdata, words->len} : (Words){0};
}

Choice doxyfile_choice(const Doxyfile *doxyfile, const char *key)
{
    const Words words = doxyfile_words(doxyfile, key);
    g_autofree char *word = g_ascii_strdown(words.count ? words.items[0]->text : "", -1);
    return text_is_among(slice_of(word), "yes true 1 all")    ? CHOICE_YES
           : text_is_among(slice_of(word), "no false 0 none") ? CHOICE_NO
                                                              : CHOICE_UNSAID;
}

Slice doxyfile_variable_in(const char *text, Slice *name)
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
    const Slice variable = doxyfile_variable_in(text, &name);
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

void doxyfile_choose_start(Doxyfile *doxyfile)
{
    enum { MOST_TRIES = 100 };
    g_auto(GStrv) keys = g_strsplit(PATH_KEYS, " ", -1);
    size_t most = 0;
    for (char **folder = doxyfile->folders; *folder; folder++) {
        size_t count = 0;
        for (char **key = keys; *key; key++) {
            const Words words = doxyfile_words(doxyfile, *key);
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

const char *doxyfile_find_quietly(const Doxyfile *doxyfile, const char *text)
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

const char *doxyfile_find_path(const Doxyfile *doxyfile, const char *text, const char *at)
{
    const char *path = doxyfile_find_quietly(doxyfile, text);
    return !path || settings_may_use(doxyfile->project, doxyfile->file, path, at) ? path : "";
}

void doxyfile_warn_of_missing(const Doxyfile *doxyfile, const Datum *word)
{
    Slice name = slice_of(word->text);
    if (slice_take(&name, FROM_CURRENT_FOLDER))
        report_warning(doxyfile->project->space, WARN_BAD_SETTINGS, word->at,
                       "'%.200s' is not found; correct or remove it", name.start);
    else if (doxyfile_variable_in(word->text, &name).start)
        report_warning(doxyfile->project->space, WARN_UNDEFINED_VARIABLE, word->at,
                       "'%.200s' is not found; say where it is with -D %.*s=PATH", word->text,
                       BRIEFLY(name));
    else
        report_warning(doxyfile->project->space, WARN_BAD_SETTINGS, word->at,
                       "'%.200s' is not found in '%.200s' or above it; correct or remove it",
                       word->text, doxyfile->file.folder);
}

void doxyfile_free_words(gpointer words)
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
    const char *path = doxyfile_find_path(doxyfile, name, at);
    const Words folders = doxyfile_words(doxyfile, "@INCLUDE_PATH");
    for (size_t index = 0; !path && index < folders.count; index++)
        path = doxyfile_find_path(
            doxyfile, project_path(doxyfile->project, folders.items[index]->text, name), at);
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
void doxyfile_load(Doxyfile *doxyfile, const Source *source)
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
            doxyfile_warn_of_missing(doxyfile, word);
        if (included)
            doxyfile_load(doxyfile, included);
    }
}

const char *doxyfile_text(const Doxyfile *doxyfile, const char *key)
{
    const Words words = doxyfile_words(doxyfile, key);
    g_autoptr(GString) title = g_string_new(NULL);
    for (size_t index = 0; index < words.count; index++)
        g_string_append(g_string_append(title, index ? " " : ""), words.items[index]->text);
    Slice name = {0};
    for (Slice variable; (variable = doxyfile_variable_in(title->str, &name)).start;)
        g_string_erase(title, variable.start - title->str, (gssize)slice_length(variable));
    g_autofree char *trimmed =
        slice_dup((Slice){text_skip(string_slice(title), " -:"), string_slice(title).end});
    for (size_t length = strlen(trimmed); length > 0 && is_one_of(trimmed[length - 1], " -:");)
        trimmed[--length] = '\0';
    return arena_copy(&doxyfile->project->space->arena, slice_of(trimmed));
}
