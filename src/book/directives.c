#include "book/directives.h"

#include "base/limits.h"
#include "base/text.h"
#include "source/quoting.h"
#include "source/report.h"

void directive_take(DirectiveRun *run, Slice directive)
{
    for (Slice text = {run->pending, directive.start}; text.start < text.end;) {
        const char *end =
            slice_is_empty(run->indent) ? text.end : MIN(slice_find(text, '\n') + 1, text.end);
        rewriter_copy(&run->out, (Slice){text.start, end});
        if (end[-1] == '\n' && !slice_is_empty(run->indent))
            rewriter_add(&run->out, run->indent);
        text.start = end;
    }
    rewriter_mark(&run->out, directive.start);
    run->pending = directive.end;
}

void directive_keep_as_text(DirectiveRun *run, Slice sign)
{
    directive_take(run, sign);
    rewriter_put(&run->out, (const char[]){quote_byte(sign.end[-1]), '\0'});
}

static void run_text(DirectiveRun *run, Source *source, Slice text)
{
    if (run->depth == LIMIT_INCLUDE_DEPTH) {
        report_fault(
            run->out.space, FAULT_LIMIT, text.start,
            "files are included more than %d deep, which is the limit; does one include itself?",
            LIMIT_INCLUDE_DEPTH);
        return;
    }
    const DirectiveRule *rules = run->project->directives.items;
    const Origin outer = run->out.from;
    const char *pending = run->pending;
    run->out.from = (Origin){source, source->text};
    run->pending = text.start;
    run->depth++;
    for (const char *at = text.start; at < text.end && !run->out.space->failed;) {
        const char *end = NULL;
        for (size_t row = 0; row < run->project->directives.count && !end; row++)
            if (*at == rules[row].sign)
                end = rules[row].run(run, (Slice){at, text.end});
        run->has_changed |= end != NULL;
        at = end ? end : at + 1 + strcspn(at + 1, run->signs);
    }
    if (run->has_changed)
        directive_take(run, (Slice){text.end, text.end});
    run->depth--;
    run->out.from = outer;
    run->pending = pending;
}

void directive_put_text(DirectiveRun *run, Source *source, Slice text)
{
    run->has_changed = true;
    run_text(run, source, text);
}

Source *directives_run(Workspace *space, const Project *project, Source *source)
{
    g_autoptr(GString) signs = g_string_new(NULL);
    for (size_t row = 0; row < project->directives.count; row++)
        g_string_append_c(signs, project->directives.items[row].sign);
    DirectiveRun run = {
        .out = rewriter_start(space, source), .project = project, .signs = signs->str};
    if (signs->len > 0)
        run_text(&run, source, source_text(source));
    if (!run.has_changed)
        return source;
    Source *result = rewriter_finish(&run.out);
    result->has_quoted_bytes = true;
    result->has_doxia_macros = source->has_doxia_macros;
    result->has_doxia_meaning = source->has_doxia_meaning;
    result->project_folder = source->project_folder;
    return result;
}
