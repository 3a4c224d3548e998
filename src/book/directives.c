#include "book/directives.h"

#include "base/limits.h"
#include "base/text.h"
#include "read/code/lexer.h"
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
    run->has_changed = true;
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
            if (is_one_of(*at, rules[row].signs) &&
                (!run->is_in_comments || rules[row].has_work_in_comments))
                end = rules[row].run(run, (Slice){at, text.end});
        at = end ? end : at + 1;
        while (at < text.end && !run->is_sign[(guchar)*at])
            at++;
    }
    if (run->has_changed)
        directive_take(run, (Slice){text.end, text.end});
    run->depth--;
    run->out.from = outer;
    run->pending = pending;
}

Slice directive_indent(DirectiveRun *run, const char *at)
{
    if (run->is_in_comments || !slice_is_empty(run->indent))
        return run->is_in_comments ? run->gutter : run->indent;
    const char *first = run->out.from.source->text;
    Slice before = {at, at};
    while (before.start > first && at - before.start < DIRECTIVE_REACH &&
           is_one_of(before.start[-1], " \t>-+*.)0123456789"))
        before.start--;
    if (before.start > first && before.start[-1] != '\n')
        return slice_of("");
    return slice_of(g_strcanon(arena_copy(&run->out.space->arena, before), "\t>", ' '));
}

void directive_put_text(DirectiveRun *run, Source *source, Slice text)
{
    run->has_changed = true;
    run_text(run, source, text);
}

/* What starts a further line of the comment that `token` is. */
static Slice gutter_of(Arena *arena, const Token *token)
{
    const Slice text = token->text;
    if (text.start[1] == '/')
        return slice_of(arena_take(
            arena, g_strdup_printf("%*s%.*s ", (int)MIN(token->indent, DIRECTIVE_REACH), "",
                                   token->marker_length + (text.start[token->marker_length] == '<'),
                                   text.start)));
    const Slice second = {MIN(slice_find(text, '\n') + 1, text.end), text.end};
    const char *star = text_skip(second, " \t");
    return star < text.end && *star == '*'
               ? slice_of(arena_take(arena,
                                     g_strdup_printf("%.*s* ",
                                                     (int)MIN(star - second.start, DIRECTIVE_REACH),
                                                     second.start)))
               : (Slice){second.start, MIN(star, second.start + DIRECTIVE_REACH)};
}

static void run_comments(DirectiveRun *run, Source *source)
{
    Tokens tokens = {0};
    lex(source_text(source),
        (DocRules){.takes_banners = run->project->syntax.symbols.takes_banners}, &tokens);
    run->is_in_comments = true;
    run->pending = source->text;
    for (const Token *token = tokens.items; token->kind != TOKEN_END; token++) {
        if (!token_is_doc(token) || token->text.start < run->pending)
            continue;
        directive_take(run, (Slice){token->text.start, token->text.start});
        run->gutter = gutter_of(&run->out.space->arena, token);
        run->lacks_end = false;
        const Slice text = {
            token->text.start,
            token->text.end -
                (token->text.start[1] == '*' && slice_length(token->text) > 3 ? strlen("*/") : 0)};
        run_text(run, source, text);
        run->pending = text.end;
    }
    directive_take(run, (Slice){source_text(source).end, source_text(source).end});
    g_free(tokens.items);
}

Source *directives_run(Workspace *space, const Project *project, Part part)
{
    Source *source = part.source;
    DirectiveRun run = {.out = rewriter_start(space, source), .project = project};
    bool has_signs = false;
    for (size_t row = 0; row < project->directives.count; row++) {
        const DirectiveRule *rule = &project->directives.items[row];
        const bool has_work = part.kind == INPUT_C
                                  ? rule->has_work_in_comments &&
                                        !space->settings->has_ptf_comments &&
                                        rule->has_work_in_comments(project, source_text(source))
                                  : part.kind == INPUT_MARKDOWN;
        for (const char *sign = rule->signs; has_work && *sign; sign++)
            has_signs = run.is_sign[(guchar)*sign] = true;
    }
    if (has_signs && part.kind == INPUT_C)
        run_comments(&run, source);
    else if (has_signs)
        run_text(&run, source, source_text(source));
    if (!run.has_changed)
        return source;
    Source *result = rewriter_finish(&run.out);
    result->has_quoted_bytes = part.kind == INPUT_MARKDOWN;
    result->has_doxia_macros = source->has_doxia_macros;
    result->has_doxia_meaning = source->has_doxia_meaning;
    result->project_folder = source->project_folder;
    return result;
}
