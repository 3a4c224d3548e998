/* Jekyll: _config.yml, and the tags that only stand for a link, a setting or plain text. */
#include "book/generators/generator.h"

#include "base/text.h"
#include "book/directives.h"
#include "source/quoting.h"

/* `sign` is "!" for those that are brought back. Each stands for all paths that start so. */
static void exclude_all(Project *project, const char *folder, const Datum *list, const char *sign)
{
    for (const Datum *each = list && list->text ? list
                             : list             ? list->first
                                                : NULL;
         each; each = each == list ? NULL : each->next) {
        if (!each->text || !*each->text)
            continue;
        g_autofree char *glob = g_strconcat(
            sign, *sign && !strchr(each->text, '/') ? "" : "/",
            project_widen_stars(project,
                                each->text +
                                    (g_str_has_prefix(each->text, "./") ? 2 : *each->text == '/')),
            *sign ? "" : "**", NULL);
        project_exclude(project, folder, glob);
    }
}

static void read_exclusions(Project *project, const char *folder, const Datum *root)
{
    static const char *const defaults[] = {"_*",
                                           "\\#*",
                                           "!_posts/",
                                           "/gemfiles/",
                                           "/node_modules/",
                                           "/vendor/bundle/",
                                           "/vendor/cache/",
                                           "/vendor/gems/",
                                           "/vendor/ruby/"};
    for (size_t index = 0; index < G_N_ELEMENTS(defaults); index++)
        project_exclude(project, folder, defaults[index]);
    const Datum *collections = datum_member(root, "collections");
    for (const Datum *each = collections ? collections->first : NULL; each; each = each->next) {
        g_autofree char *glob = g_strconcat("!_", each->key ? each->key : each->text, "/", NULL);
        project_exclude(project, folder, glob);
    }
    exclude_all(project, folder, datum_member(root, "exclude"), "");
    exclude_all(project, folder, datum_member(root, "include"), "!");
    project->unpublished_key =
        datum_text(root, "unpublished") && !datum_is_false(root, "unpublished") ? NULL
                                                                                : "published";
}

static bool read_settings(Project *project, SettingsFile file)
{
    g_auto(Data) data = settings_check(project, yaml_read(source_text(file.source)), "YAML");
    const Datum *root = data.root;
    g_autofree char *url = datum_text(root, "url") ? g_strconcat(datum_text(root, "url"),
                                                                 datum_text(root, "baseurl"), NULL)
                                                   : NULL;
    const Datum *named = datum_text(root, "source") ? datum_member(root, "source") : NULL;
    const char *folder = named ? project_path(project, file.folder, named->text) : file.folder;
    if (os_status(folder).kind != OS_FOLDER ||
        !settings_may_use(project, file, folder, named ? named->at : NULL))
        folder = file.folder;
    project_place(project, file.folder, folder);
    project_take_input(project, file, folder);
    read_exclusions(project, folder, root);
    project_suggest(project, datum_text(root, "title"), datum_text(root, "version"), url);
    project->site.page_ending =
        g_strcmp0(datum_text(root, "permalink"), "pretty") == 0 ? "/" : ".html";
    for (const Datum *each = root ? root->first : NULL; each; each = each->next)
        if (each->key && each->text && *each->text)
            g_hash_table_insert(project->values, g_strconcat("site.", each->key, NULL),
                                g_strdup(each->text));
    /* Addresses are from the site's top, wherever that is served. */
    g_hash_table_insert(project->values, g_strdup("site.baseurl"), g_strdup(""));
    return true;
}

static const char *find_directive(Slice text)
{
    const char *closer = slice_starts_with(text, "{%")   ? text_find(text, "%}")
                         : slice_starts_with(text, "{{") ? text_find(text, "}}")
                                                         : NULL;
    return closer ? closer + strlen("}}") : NULL;
}

typedef struct {
    Slice whole; /* no slice when there is none */
    Slice name;
    Slice argument;
} Tag;

/* "{% name argument %}" or "{{ name argument }}". */
static Tag tag_at(Slice text)
{
    const char *end = find_directive(slice_head(text, DIRECTIVE_REACH));
    if (!end || end - text.start < (ptrdiff_t)strlen("{{}}"))
        return (Tag){0};
    const char *closer = end - strlen("}}");
    Slice inside = {text_skip((Slice){text.start + 2, closer}, "- \n"), closer};
    inside = slice_trim((Slice){inside.start, closer - slice_ends_with(inside, "-")});
    const Slice name = {inside.start,
                        MIN(skip_to_space(inside.start, inside.end), slice_find(inside, '|'))};
    return (Tag){{text.start, end}, name, slice_trim((Slice){name.end, inside.end})};
}

static Tag find_end(DirectiveRun *run, Slice text, const char *name)
{
    for (; !run->lacks_end && (text.start = slice_find(text, '{')) < text.end; text.start++) {
        const Tag tag = text.start[1] == '%' ? tag_at(text) : (Tag){0};
        if (tag.whole.start && slice_equals(tag.name, name))
            return tag;
    }
    run->lacks_end = true;
    return (Tag){0};
}

/* Its braces are quoted, so that no later step takes them for a directive. */
static void put_raw(DirectiveRun *run, Slice text)
{
    for (; (text.start = slice_find(text, '{')) < text.end; text.start++) {
        if (is_one_of(text.start[1], "{%"))
            directive_keep_as_text(run, (Slice){text.start, text.start + 1});
    }
}

static const char *run_block(DirectiveRun *run, Tag tag, Slice rest)
{
    const bool is_raw = slice_equals(tag.name, "raw");
    const Tag end = find_end(run, rest, is_raw ? "endraw" : "endcomment");
    if (!end.whole.start)
        return NULL;
    directive_take(run, (Slice){tag.whole.start, is_raw ? tag.whole.end : end.whole.start});
    if (is_raw)
        put_raw(run, (Slice){tag.whole.end, end.whole.start});
    directive_take(run, end.whole);
    return end.whole.end;
}

/* No slice for what is not known. */
static Slice value_of(const DirectiveRun *run, Tag tag)
{
    const Slice filter = slice_trim((Slice){text_skip(tag.argument, "|"), tag.argument.end});
    if (slice_length(tag.name) > 1 && is_one_of(*tag.name.start, "\"'") &&
        tag.name.end[-1] == *tag.name.start && text_is_among(filter, "relative_url absolute_url"))
        return (Slice){tag.name.start + 1, tag.name.end - 1};
    if (!slice_is_empty(tag.argument))
        return (Slice){0};
    const bool starts_address = slice_equals(tag.name, "site.url") && *tag.whole.end == '{';
    const char *value = starts_address ? "" : text_look_up(run->project->values, tag.name);
    return value ? slice_of(value) : (Slice){0};
}

static const char *run_directive(DirectiveRun *run, Slice text)
{
    const Tag tag = tag_at(text);
    if (!tag.whole.start)
        return NULL;
    if (text.start[1] == '{') {
        const Slice value = value_of(run, tag);
        if (!value.start)
            return NULL;
        directive_take(run, tag.whole);
        for (const char *at = value.start; at < value.end; at++)
            rewriter_put(&run->out, (const char[]){quote_markdown_byte(*at), '\0'});
    } else if (text_is_among(tag.name, "raw comment")) {
        return run_block(run, tag, (Slice){tag.whole.end, text.end});
    } else if (slice_equals(tag.name, "link")) {
        directive_take(run, tag.whole);
        rewriter_put(&run->out, "/");
        rewriter_add(&run->out, (Slice){text_skip(tag.argument, "/"), tag.argument.end});
    } else if (text_is_among(tag.name, "highlight endhighlight")) {
        directive_take(run, tag.whole);
        rewriter_put(&run->out, "````");
        rewriter_add(&run->out, (Slice){tag.argument.start,
                                        skip_to_space(tag.argument.start, tag.argument.end)});
    } else {
        return NULL;
    }
    return tag.whole.end;
}

static const char *find_stray(Slice text)
{
    const Tag tag = tag_at(text);
    const bool is_known =
        tag.whole.start &&
        (text.start[1] == '%'
             ? text_is_among(
                   tag.name,
                   "link post_url include include_relative raw endraw highlight endhighlight")
             : slice_starts_with(tag.name, "site.") || text_find(tag.argument, "relative_url"));
    return is_known ? tag.whole.end : NULL;
}

static bool is_settings(const char *name, Slice text)
{
    (void)text;
    return g_str_has_prefix(name, "_config") && text_has_extension(slice_of(name), "yml yaml");
}

const Generator jekyll_generator = {.files = "_config.yml _config.yaml",
                                    .read = read_settings,
                                    .is_settings = is_settings,
                                    .directives = {"{", run_directive, NULL},
                                    .find_directive = find_directive,
                                    .find_stray = find_stray};
