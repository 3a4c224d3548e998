/* MkDocs: mkdocs.yml, and the snippets of "--8<--". */
#include "book/generators/generator.h"

#include "base/text.h"
#include "book/directives.h"
#include "source/report.h"

/* NOLINTNEXTLINE(misc-no-recursion): data has a bounded depth. */
static void add_nav(Project *project, const Datum *holder, size_t depth)
{
    for (const Datum *entry = holder->first; entry; entry = entry->next) {
        if (entry->text || entry->key)
            project_list(project, (Listed){entry->key, entry->text, depth, entry->at, false});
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

static bool read_settings(Project *project, SettingsFile file)
{
    g_auto(Data) data = settings_read_yaml(project, file.source);
    const Datum *named =
        datum_text(data.root, "docs_dir") ? datum_member(data.root, "docs_dir") : NULL;
    const char *folder = project_path(project, file.folder, named ? named->text : "docs");
    const bool is_there = os_status(folder).kind == OS_FOLDER;
    if (!settings_concern(file, folder) && (named || is_there))
        return false;
    project_place(project, file.folder,
                  is_there && settings_may_use(project, file, folder, named ? named->at : NULL)
                      ? folder
                      : file.top);
    project_suggest(project, datum_text(data.root, "site_name"), datum_text(data.root, "site_url"));
    project->site.page_ending =
        g_strcmp0(datum_text(data.root, "use_directory_urls"), "false") == 0 ? ".html" : "/";
    const Datum *nav = datum_member(data.root, "nav");
    if (project->listing.count == 0)
        read_nav(project, nav ? nav : datum_member(data.root, "pages"));
    return true;
}

static void put_snippet(DirectiveRun *run, Slice directive, Slice spec, Slice indent)
{
    static const IncludeRules rules = {"--8<-- [start:", "--8<-- [end:", true, true};
    const char *const folders[] = {run->project->folder, run->project->site_folder, NULL};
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
    directive_include(run, directive, spec, folders, &rules);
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

const Generator mkdocs_generator = {"mkdocs.yml mkdocs.yaml", read_settings,
                                    .directives = {'-', run_directive},
                                    .find_directive = find_directive};
