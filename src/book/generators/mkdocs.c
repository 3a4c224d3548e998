/* MkDocs: mkdocs.yml, and the snippets of "--8<--". */
#include "book/generators/generator.h"

#include "base/limits.h"
#include "base/text.h"
#include "book/directives.h"
#include "read/html/syntax.h"
#include "source/files.h"
#include "source/report.h"

/* A section's first entry is its own page if that is an index with no title. Else NULL. */
static const Datum *index_of(const Datum *section)
{
    const Datum *first = section->key ? section->first : NULL;
    g_autofree char *page = first && first->text && !first->key ? page_of_link(first->text) : NULL;
    return page && page_is_index(page) ? first : NULL;
}

/* NOLINTNEXTLINE(misc-no-recursion): data has a bounded depth. */
static void add_nav(Project *project, const Datum *holder, size_t depth)
{
    for (const Datum *entry = index_of(holder) ? holder->first->next : holder->first; entry;
         entry = entry->next) {
        const Datum *page = index_of(entry) ? index_of(entry) : entry;
        g_autoptr(GString) title = g_string_new(NULL);
        html_append_text(title, slice_of(entry->key ? entry->key : ""));
        if (entry->text || entry->key)
            project_list(project, (Listed){entry->key ? title->str : NULL, page->text, depth,
                                           page->at, false});
        add_nav(project, entry, depth + (entry->key != NULL));
    }
}

static void read_nav(Project *project, const Datum *nav)
{
    if (nav && nav->text && *nav->text)
        report_warning(project->space, WARN_BAD_ORDER, nav->at, "this must be a list of pages");
    else if (nav)
        add_nav(project, nav, 0);
}

/* A file, and then those that it inherits from. */
typedef struct {
    Data layers[LIMIT_INCLUDE_DEPTH];
    size_t count;
} Config;

static void read_layers(Project *project, SettingsFile file, Config *config)
{
    for (const Source *source = file.source; source;) {
        const Data data = settings_check(project, yaml_read(source_text(source)), "YAML");
        config->layers[config->count++] = data;
        const Datum *parent =
            datum_text(data.root, "INHERIT") ? datum_member(data.root, "INHERIT") : NULL;
        const char *path = parent ? project_path(project, source->folder, parent->text) : NULL;
        const bool is_last = config->count == G_N_ELEMENTS(config->layers);
        if (path && (is_last || os_status(path).kind != OS_FILE))
            report_warning(project->space, WARN_BAD_SETTINGS, parent->at,
                           is_last ? "'%.200s' is not read, since too many files inherit from each "
                                     "other; do they run in a circle?"
                                   : "there is no '%.200s' to inherit from; correct its name",
                           path);
        source = path && !is_last ? settings_load(project, file, path) : NULL;
    }
}

/* The top of the first file that has the key. */
static const Datum *holder_of(const Config *config, const char *key)
{
    for (size_t index = 0; index < config->count; index++)
        if (datum_member(config->layers[index].root, key))
            return config->layers[index].root;
    return NULL;
}

static const Datum *setting(const Config *config, const char *key)
{
    return datum_member(holder_of(config, key), key);
}

static const char *text_of(const Config *config, const char *key)
{
    return datum_text(holder_of(config, key), key);
}

static void exclude_lines(Project *project, const char *folder, const Datum *datum)
{
    for (Slice lines = slice_of(!datum || !datum->text ? ""
                                : datum->lines         ? datum->lines
                                                       : datum->text);
         lines.start < lines.end;) {
        const Slice line = slice_trim(slice_take_line(&lines));
        /* MkDocs' own manual puts comments after patterns. */
        const char *comment = text_find(line, " #");
        g_autofree char *glob =
            slice_dup(slice_trim((Slice){line.start, comment ? comment : line.end}));
        if (*glob != '#')
            project_exclude(project, folder, glob);
    }
}

/* Extensions are a list, in which one with options is a map; or else one map. */
static const Datum *find_base_path(const Config *config)
{
    for (size_t index = 0; index < config->count; index++) {
        const Datum *extensions = datum_member(config->layers[index].root, "markdown_extensions");
        for (const Datum *each = extensions ? extensions->first : NULL; each; each = each->next) {
            const Datum *options = datum_member(each->key ? extensions : each, "pymdownx.snippets");
            if (datum_member(options, "base_path"))
                return datum_member(options, "base_path");
        }
    }
    return NULL;
}

static void read_snippet_folders(Project *project, SettingsFile file, const Datum *paths)
{
    for (const Datum *each = paths && !paths->text ? paths->first : paths; each;
         each = each == paths ? NULL : each->next) {
        const char *text = each->text ? each->text : "";
        const char *rest =
            *text == '$' ? text + strcspn(text, "/") + (strchr(text, '/') != NULL) : text;
        const char *folder =
            g_str_has_prefix(text, "$docs_dir") ? project->site_folder : project->folder;
        folder = *rest && strcmp(rest, ".") != 0 ? project_path(project, folder, rest) : folder;
        if (settings_may_use(project, file, folder, each->at))
            VECTOR_PUSH(project->snippet_folders, folder);
    }
    VECTOR_PUSH(project->snippet_folders, project->folder);
    VECTOR_PUSH(project->snippet_folders, project->site_folder);
    /* A build may run MkDocs from further up, or copy examples in from there. */
    g_auto(GStrv) above = file_folders_up_to_root(project->space->settings, project->folder);
    for (char **folder = above + (*above != NULL); *folder; folder++)
        VECTOR_PUSH(project->snippet_folders, project_path(project, ".", *folder));
    VECTOR_PUSH(project->snippet_folders, NULL);
}

static bool follow_config(Project *project, SettingsFile file, const Config *config)
{
    const Datum *named = text_of(config, "docs_dir") ? setting(config, "docs_dir") : NULL;
    g_autofree char *name = g_strdelimit(g_strdup(named ? named->text : "docs"), "\\", '/');
    const char *folder = project_path(project, file.folder,
                                      name + (g_str_has_prefix(name, "./") ? strlen("./") : 0));
    const bool is_there = os_status(folder).kind == OS_FOLDER;
    if (!settings_concern(file, folder) && (named || is_there))
        return false;
    const bool may_use =
        is_there && settings_may_use(project, file, folder, named ? named->at : NULL);
    if (may_use || !is_there)
        project_take_input(project, file, folder);
    project_place(project, file.folder, may_use ? folder : file.top);
    project_suggest(project, text_of(config, "site_name"),
                    datum_text(datum_member(holder_of(config, "extra"), "extra"), "version"),
                    text_of(config, "site_url"));
    project->site.page_ending =
        datum_is_false(holder_of(config, "use_directory_urls"), "use_directory_urls") ? ".html"
                                                                                      : "/";
    project->syntax.has_ascii_anchors = project->syntax.marks_code_spans =
        project->syntax.has_icons = true;
    project_exclude(project, folder, "/templates/");
    exclude_lines(project, folder, setting(config, "exclude_docs"));
    exclude_lines(project, folder, setting(config, "draft_docs"));
    read_snippet_folders(project, file, find_base_path(config));
    if (project->listing.count == 0)
        read_nav(project, setting(config, setting(config, "nav") ? "nav" : "pages"));
    return true;
}

static bool read_settings(Project *project, SettingsFile file)
{
    Config config = {0};
    read_layers(project, file, &config);
    const bool is_ours = follow_config(project, file, &config);
    while (config.count > 0)
        data_clear(&config.layers[--config.count]);
    return is_ours;
}

static bool is_settings(const char *name, Slice text)
{
    g_auto(Data) data =
        text_has_extension(slice_of(name), "yml yaml") ? yaml_read(text) : (Data){0};
    return datum_member(data.root, "site_name") || datum_member(data.root, "INHERIT");
}

static void put_snippet(DirectiveRun *run, Slice directive, Slice spec, Slice indent)
{
    static const IncludeRules rules = {"--8<-- [start:", "--8<-- [end:", true, true};
    /* A browser would draw it in place. */
    if (text_has_extension(spec, "svg")) {
        g_autofree char *name = slice_dup(spec);
        g_autofree char *tag = g_markup_printf_escaped("<img src=\"/%s\">", name);
        directive_take(run, directive);
        rewriter_put(&run->out, tag);
        return;
    }
    const Slice outer = run->indent;
    directive_take(run, (Slice){directive.start, directive.start});
    run->indent = slice_is_empty(outer) ? indent : outer;
    directive_include(run, directive, spec, run->project->snippet_folders.items, &rules);
    run->indent = outer;
}

/* Between two lone signs, each line names a file, unless it starts with a semicolon. */
static const char *put_snippets(DirectiveRun *run, Slice opener, Slice rest, Slice indent)
{
    const char *closer = run->lacks_end ? NULL : text_find(rest, "--8<--");
    run->lacks_end = !closer;
    if (!closer)
        return NULL;
    directive_take(run, opener);
    for (Slice names = {rest.start, closer}; names.start < names.end;) {
        const Slice name = slice_trim(slice_take_line(&names));
        if (slice_starts_with(name, ";"))
            directive_take(run, name);
        else if (!slice_is_empty(name))
            put_snippet(run, name, name, indent);
    }
    directive_take(run, (Slice){closer, closer + strlen("--8<--")});
    return run->pending;
}

static const char *run_directive(DirectiveRun *run, Slice text)
{
    if (!slice_starts_with(text, "--8<--"))
        return NULL;
    Slice indent = {text.start, text.start};
    const char *first = run->out.from.source->text;
    while (indent.start > first && is_one_of(indent.start[-1], " \t>;"))
        indent.start--;
    if (indent.start > first && indent.start[-1] != '\n')
        return NULL;
    const Slice line = slice_trim_end(slice_take_line(&text));
    const Slice spec = slice_trim((Slice){line.start + strlen("--8<--"), line.end});
    if (slice_ends_with(indent, ";") && line.start > run->pending) {
        directive_keep_as_text(run, (Slice){line.start - 1, line.start + 1});
    } else if (slice_is_empty(spec)) {
        return put_snippets(run, line, text, indent);
    } else if (slice_length(spec) > 2 && is_one_of(*spec.start, "\"'") &&
               spec.end[-1] == *spec.start && !text_find(spec, "://")) {
        put_snippet(run, line, (Slice){spec.start + 1, spec.end - 1}, indent);
    } else {
        return NULL;
    }
    return line.end;
}

/* A snippet, or a plugin's "::: name". Either fills its line. */
static const char *find_directive(Slice text)
{
    return (slice_starts_with(text, "::: ") && is_word_byte(text.start[4])) ||
                   slice_starts_with(text, "--8<-- ")
               ? text.end
               : NULL;
}

static const char *find_stray(Slice text)
{
    return slice_starts_with(text, "--8<-- ") ? text.end : NULL;
}

const Generator mkdocs_generator = {.files = "mkdocs.yml mkdocs.yaml",
                                    .read = read_settings,
                                    .is_settings = is_settings,
                                    .directives = {"-", run_directive, NULL},
                                    .find_directive = find_directive,
                                    .find_stray = find_stray};
