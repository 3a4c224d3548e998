/* mdBook's "{{#include}}" and MkDocs' "--8<--": a file, some of its lines, or a marked part. */
#include "book/generators/generator.h"

#include "base/text.h"
#include "source/files.h"
#include "source/quoting.h"
#include "source/report.h"

enum { REACH = 500 };

/* How a part is marked: a line with the text before its name, and one with the text after. */
typedef struct {
    const char *starts;
    const char *ends;
} Marks;

static const Marks mdbook_marks = {"ANCHOR:", "ANCHOR_END:"};
static const Marks mkdocs_marks = {"--8<-- [start:", "--8<-- [end:"};

/* No slice for a line with no such mark. */
static Slice marked_name(Slice line, const char *mark)
{
    const char *at = text_find(line, mark);
    if (!at)
        return (Slice){0};
    Slice name = {skip_space(at + strlen(mark), line.end), line.end};
    for (name.end = name.start;
         name.end < line.end && (is_word_byte(*name.end) || *name.end == '-');)
        name.end++;
    return name;
}

static Slice find_part(Slice text, Slice name, const Marks *marks)
{
    const char *start = NULL;
    while (text.start < text.end) {
        const Slice line = slice_take_line(&text);
        const Slice marked = marked_name(line, start ? marks->ends : marks->starts);
        if (marked.start && slices_equal(marked, name) && start)
            return (Slice){start, line.start};
        if (marked.start && slices_equal(marked, name))
            start = text.start;
    }
    return start ? (Slice){start, text.end} : (Slice){0};
}

/* "2:10", ":10" and "2:". A lone number is one line, unless it `runs_on` to the end. */
static Slice find_lines(Slice text, Slice range, bool runs_on)
{
    const char *colon = slice_find(range, ':');
    const guint64 first =
        g_ascii_isdigit(*range.start) ? g_ascii_strtoull(range.start, NULL, 10) : 1;
    const guint64 last = colon + 1 < range.end          ? g_ascii_strtoull(colon + 1, NULL, 10)
                         : colon < range.end || runs_on ? G_MAXUINT64
                                                        : first;
    guint64 line = 1;
    for (; line < first && text.start < text.end; line++)
        slice_take_line(&text);
    const char *start = text.start;
    for (; line <= last && text.start < text.end; line++)
        slice_take_line(&text);
    return (Slice){start, text.start};
}

/* The marks of other parts are left out. */
static void put_lines(Run *run, Source *source, Slice text, const Marks *marks)
{
    text.end -= slice_ends_with(text, "\n");
    for (Slice rest = text; marks && rest.start < rest.end;) {
        const Slice line = slice_take_line(&rest);
        if (!text_find(line, marks->starts) && !text_find(line, marks->ends))
            continue;
        run->include(
            run, source,
            (Slice){text.start, line.start - (rest.start == line.end && line.start > text.start)});
        text.start = rest.start;
    }
    run->include(run, source, text);
}

/* `spec` is the file, and after a colon what is wanted of it. What is not found stays visible. */
static void put_file(Run *run, Slice directive, Slice spec, const char *const *folders,
                     const Marks *marks)
{
    const Slice file = {spec.start, slice_find(spec, ':')};
    const Slice wanted = {MIN(file.end + 1, spec.end), spec.end};
    const bool is_part = !text_consists_of(wanted, "0123456789:");
    g_autofree char *name = slice_dup(file);
    Source *source = file_search(
        run->out.space, (FileSearch){INCLUDE_SNIPPET, name, folders, .at = directive.start});
    const Slice text = !source   ? (Slice){0}
                       : is_part ? find_part(source_text(source), wanted, marks)
                       : slice_is_empty(wanted)
                           ? source_text(source)
                           : find_lines(source_text(source), wanted, marks == &mkdocs_marks);
    if (source && !text.start)
        report_warning(run->out.space, WARN_MISSING_SNIPPET, directive.start,
                       "'%.*s' has no part '%.*s'; mark one, or correct the name", BRIEFLY(file),
                       BRIEFLY(wanted));
    if (text.start) {
        run_take(run, directive);
        put_lines(run, source, text, is_part || marks == &mkdocs_marks ? marks : NULL);
        return;
    }
    run_take(run, (Slice){directive.start, directive.start + 1});
    rewriter_put(&run->out, (const char[]){quote_byte(*directive.start), '\0'});
}

const char *mdbook_run(Run *run, Slice text)
{
    text = slice_head(text, REACH);
    const char *hash = slice_starts_with(text, "{{")
                           ? text_skip((Slice){text.start + 2, text.end}, " ")
                           : text.end;
    const char *closer = hash < text.end && *hash == '#' ? text_find(text, "}}") : NULL;
    if (!closer)
        return NULL;
    const Slice directive = {text.start, closer + strlen("}}")};
    const Slice name = {hash + 1, skip_word(hash + 1, closer)};
    const Slice spec = {skip_space(name.end, closer),
                        skip_to_space(skip_space(name.end, closer), closer)};
    const char *const folders[] = {run->out.from.source->folder, NULL};
    if (text.start > run->pending && text.start[-1] == '\\') {
        run_take(run, (Slice){text.start - 1, text.start + 1});
        rewriter_put(&run->out, (const char[]){quote_byte('{'), '\0'});
    } else if (slice_equals(name, "title")) {
        run_take(run, directive);
    } else if (slice_is_empty(spec) || !text_is_among(name, "include rustdoc_include playground")) {
        return NULL;
    } else if (slice_equals(name, "playground")) {
        run_take(run, (Slice){text.start, text.start});
        rewriter_put(&run->out, "```rust\n");
        put_file(run, directive, spec, folders, &mdbook_marks);
        run_take(run, (Slice){directive.end, directive.end});
        rewriter_put(&run->out, "\n```");
    } else {
        put_file(run, directive, spec, folders, &mdbook_marks);
    }
    return directive.end;
}

static void put_snippet(Run *run, Slice directive, Slice spec, Slice indent)
{
    const char *const folders[] = {run->project->folder, run->project->site_folder, NULL};
    /* A browser would draw it in place. */
    if (text_has_extension(spec, "svg")) {
        g_autofree char *name = slice_dup(spec);
        g_autofree char *tag = g_markup_printf_escaped("<img src=\"/%s\">", name);
        run_take(run, directive);
        rewriter_put(&run->out, tag);
        return;
    }
    const Slice outer = run->indent;
    run_take(run, (Slice){directive.start, directive.start});
    run->indent = slice_is_empty(outer) ? indent : outer;
    put_file(run, directive, spec, folders, &mkdocs_marks);
    run->indent = outer;
}

/* Between two lone signs, each line names a file, unless it starts with a semicolon. */
static const char *put_snippets(Run *run, Slice opener, Slice rest, Slice indent)
{
    const char *closer = run->lacks_end ? NULL : text_find(rest, "--8<--");
    run->lacks_end = !closer;
    if (!closer)
        return NULL;
    run_take(run, opener);
    for (Slice names = {rest.start, closer}; names.start < names.end;) {
        const Slice name = slice_trim(slice_take_line(&names));
        if (slice_starts_with(name, ";"))
            run_take(run, name);
        else if (!slice_is_empty(name))
            put_snippet(run, name, name, indent);
    }
    run_take(run, (Slice){closer, closer + strlen("--8<--")});
    return run->pending;
}

const char *mkdocs_run(Run *run, Slice text)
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
        run_take(run, (Slice){line.start - 1, line.start + 1});
        rewriter_put(&run->out, (const char[]){quote_byte('-'), '\0'});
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
