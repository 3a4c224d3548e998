#include "book/generators/generator.h"

#include "base/limits.h"
#include "base/text.h"
#include "source/report.h"

static const struct {
    Generators generator;
    char sign;
    const char *(*run)(Run *run, Slice text);
} runners[] = {
    {GENERATOR_MDBOOK, '{', mdbook_run},
    {GENERATOR_MKDOCS, '-', mkdocs_run},
    {GENERATOR_JEKYLL, '{', liquid_run},
};

static void run_text(Run *run, Source *source, Slice text)
{
    if (run->depth == LIMIT_INCLUDE_DEPTH) {
        report_fault(
            run->out.space, FAULT_LIMIT, text.start,
            "files are included more than %d deep, which is the limit; does one include itself?",
            LIMIT_INCLUDE_DEPTH);
        return;
    }
    const Origin outer = run->out.from;
    const char *pending = run->pending;
    run->out.from = (Origin){source, source->text};
    run->pending = text.start;
    run->depth++;
    for (const char *at = text.start; at < text.end && !run->out.space->failed;) {
        const char *end = NULL;
        for (size_t row = 0; row < G_N_ELEMENTS(runners) && !end; row++)
            if (*at == runners[row].sign && (run->project->generators & runners[row].generator))
                end = runners[row].run(run, (Slice){at, text.end});
        run->has_changed |= end != NULL;
        at = end ? end : at + 1 + strcspn(at + 1, "{-");
    }
    if (run->has_changed)
        run_take(run, (Slice){text.end, text.end});
    run->depth--;
    run->out.from = outer;
    run->pending = pending;
}

static void include(Run *run, Source *source, Slice text)
{
    run->has_changed = true;
    run_text(run, source, text);
}

Source *directives_run(Workspace *space, const Project *project, Source *source)
{
    Run run = {.out = rewriter_start(space, source), .project = project, .include = include};
    if (project->generators & (GENERATOR_MDBOOK | GENERATOR_MKDOCS | GENERATOR_JEKYLL))
        run_text(&run, source, source_text(source));
    if (run.has_changed) {
        const char *project_folder = source->project_folder;
        source = rewriter_finish(&run.out);
        source->has_quoted_bytes = true;
        source->project_folder = project_folder;
    }
    return source;
}
