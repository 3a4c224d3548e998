/* What a directive includes: a file, some of its lines, or a marked part. */
#include "book/directives.h"

#include "base/text.h"
#include "source/files.h"
#include "source/report.h"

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

static Slice find_part(Slice text, Slice name, const IncludeRules *rules)
{
    const char *start = NULL;
    while (text.start < text.end) {
        const Slice line = slice_take_line(&text);
        const Slice marked = marked_name(line, start ? rules->part_end : rules->part_start);
        if (marked.start && slices_equal(marked, name) && start)
            return (Slice){start, line.start};
        if (marked.start && slices_equal(marked, name))
            start = text.start;
    }
    return start ? (Slice){start, text.end} : (Slice){0};
}

/* "2:10", ":10" and "2:". A lone number is one line, unless it `runs_on` to the end. */
static Slice find_lines(Slice text, Slice range, bool runs_on, bool *is_past_end)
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
    *is_past_end = slice_is_empty(text) && first > 1;
    for (; line <= last && text.start < text.end; line++)
        slice_take_line(&text);
    *is_past_end |= !runs_on && last != G_MAXUINT64 && line <= last;
    return (Slice){start, text.start};
}

/* The marks of other parts are left out. */
static void put_lines(DirectiveRun *run, Source *source, Slice text, const IncludeRules *rules)
{
    text.end -= slice_ends_with(text, "\n");
    for (Slice rest = text; rules && rest.start < rest.end;) {
        const Slice line = slice_take_line(&rest);
        if (!text_find(line, rules->part_start) && !text_find(line, rules->part_end))
            continue;
        directive_put_text(
            run, source,
            (Slice){text.start, line.start - (rest.start == line.end && line.start > text.start)});
        text.start = rest.start;
    }
    directive_put_text(run, source, text);
}

void directive_include(DirectiveRun *run, Slice directive, Slice spec, const char *const *folders,
                       const IncludeRules *rules)
{
    const Slice file = {spec.start, slice_find(spec, ':')};
    const Slice wanted = {MIN(file.end + 1, spec.end), spec.end};
    const bool is_part = !text_consists_of(wanted, "0123456789:");
    g_autofree char *name = slice_dup(file);
    Source *source = file_search(
        run->out.space, (FileSearch){INCLUDE_SNIPPET, name, folders, .at = directive.start});
    bool is_past_end = false;
    const Slice text =
        !source   ? (Slice){0}
        : is_part ? find_part(source_text(source), wanted, rules)
        : slice_is_empty(wanted)
            ? source_text(source)
            : find_lines(source_text(source), wanted, rules->lone_line_runs_on, &is_past_end);
    if (source && !text.start)
        report_warning(run->out.space, WARN_MISSING_SNIPPET, directive.start,
                       "'%.*s' has no part '%.*s'; mark one, or correct the name", BRIEFLY(file),
                       BRIEFLY(wanted));
    if (is_past_end)
        report_warning(run->out.space, WARN_MISSING_SNIPPET, directive.start,
                       "'%.*s' ends before the last of the lines '%.*s'; correct them",
                       BRIEFLY(file), BRIEFLY(wanted));
    if (text.start) {
        const Slice outer = run->indent;
        directive_take(run, directive);
        run->indent = directive_indent(run, directive.start);
        put_lines(run, source, text, is_part || rules->always_hides_marks ? rules : NULL);
        run->indent = outer;
        return;
    }
    directive_keep_as_text(run, (Slice){directive.start, directive.start + 1});
}
