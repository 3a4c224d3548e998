/* The examples that comments take from other files. */
#include "read/comment/examples.h"

#include "read/comment/rewriting.h"
#include "source/files.h"
#include "source/report.h"

/* After the folders that the settings give come the usual ones, from the source's folder. */
static Source *load(Workspace *space, const Source *from, Slice name, const char *at)
{
    enum { COST_OF_A_FOLDER = 400 };
    static const char *const usual[] = {".", "examples", "../examples", "../doc/examples",
                                        "../doc/snippets"};
    const size_t given = from->book ? from->book->example_folders.count : 0;
    if (!workspace_expand(space, COST_OF_A_FOLDER * (given + G_N_ELEMENTS(usual)), NULL))
        return NULL;
    g_autoptr(GPtrArray) folders = g_ptr_array_new_with_free_func(g_free);
    for (size_t index = 0; index < given; index++)
        g_ptr_array_add(folders, g_strdup(from->book->example_folders.items[index]));
    for (size_t index = 0; index < G_N_ELEMENTS(usual); index++)
        g_ptr_array_add(folders, index ? file_path_from(from->folder, usual[index])
                                       : g_strdup(from->folder));
    g_ptr_array_add(folders, NULL);
    g_autofree char *file = slice_dup(name);
    g_autofree char *graph = g_strconcat(file, ".dot", NULL);
    FileSearch search = {INCLUDE_SNIPPET, graph, (const char *const *)folders->pdata, at,
                         .may_be_missing = true};
    Source *source = strchr(file, '.') ? NULL : file_search(space, search);
    search.name = file;
    search.may_be_missing = !from->book;
    return source ? source : file_search(space, search);
}

/* The lines between the two that hold "[name]"; no slice if there are none. */
static Slice find_part(Slice text, Slice name)
{
    g_autofree char *mark = g_strdup_printf("[%.*s]", (int)slice_length(name), name.start);
    const char *first = text_find(text, mark);
    if (!first)
        return (Slice){0};
    const Slice part = {slice_find((Slice){first, text.end}, '\n') + 1, text.end};
    const char *second = text_find(part, mark);
    return second ? (Slice){part.start, text_line_start(part.start, second)} : (Slice){0};
}

Example example_find(Workspace *space, const Source *from, Arguments asked, const char *at)
{
    Source *source = load(space, from, asked.word, at);
    if (!source || slice_is_empty(asked.text))
        return (Example){source, source ? source_text(source) : (Slice){0}};
    const Slice lines = find_part(source_text(source), asked.text);
    if (!lines.start && from->book)
        report_warning(
            space, WARN_MISSING_SNIPPET, at,
            "'%.200s' has no part between two marks '[%.*s]'; add them, or correct the name",
            source->name, BRIEFLY(asked.text));
    return (Example){source, lines};
}

bool example_is_c(Slice name)
{
    return text_has_extension(name, "c h cc hh cpp hpp cxx");
}

bool prose_put_example(Prose *prose, Markup example, bool is_code)
{
    const Slice lines = example_find(prose->out->space, prose->out->from.source,
                                     (Arguments){example.content, example.target, NULL},
                                     rewriter_origin(prose->out, example.content.start))
                            .lines;
    if (slice_is_empty(lines))
        return false;
    spell_block_end(prose->out);
    if (is_code && example_is_c(example.content))
        spell_bare_macro(prose->out, "code");
    spell_verbatim(prose->out, lines, false);
    prose_start_paragraph(prose);
    return true;
}

bool prose_start_walk(Prose *prose, Markup example)
{
    prose->walked = example_find(prose->out->space, prose->out->from.source,
                                 (Arguments){example.content, {0}, NULL},
                                 rewriter_origin(prose->out, example.content.start))
                        .lines;
    prose->walks_in_c = example_is_c(example.content);
    return prose->walked.start != NULL;
}

/* The lines that the step shows; no slice if its pattern is not found. */
static Slice take_step(Slice *left, WalkStep step, const char *pattern)
{
    const Slice searched =
        step != WALK_LINE
            ? *left
            : (Slice){left->start,
                      slice_find((Slice){skip_space(left->start, left->end), left->end}, '\n')};
    const char *found = *pattern ? text_find(searched, pattern) : searched.end;
    if (!found)
        return (Slice){0};
    const char *start = text_line_start(left->start, found);
    const Slice shown = {step == WALK_UNTIL ? left->start : start,
                         step == WALK_SKIP
                             ? start
                             : MIN(slice_find((Slice){found, left->end}, '\n') + 1, left->end)};
    left->start = shown.end;
    return shown;
}

/* Commands that follow each other give one listing. */
void prose_walk(Prose *prose, WalkStep step, Markup command)
{
    Workspace *space = prose->out->space;
    g_autofree char *pattern = slice_dup(command.content);
    const Slice shown = take_step(&prose->walked, step, pattern);
    if (shown.start)
        bytes_append(&prose->walk_lines, shown);
    else if (step != WALK_LINE && workspace_expand(space, slice_length(prose->walked), NULL))
        report_warning(space, WARN_MISSING_SNIPPET,
                       rewriter_origin(prose->out, command.content.start),
                       "the rest of the example has no '%.100s'; correct the pattern", pattern);
    const CommandRule *next =
        command_at(slice_trim((Slice){command.end, MAX(prose->whole.end, command.end)})).rule;
    if ((next && next->walk && next->walk != WALK_START) || prose->walk_lines.count == 0)
        return;
    spell_block_end(prose->out);
    if (prose->walks_in_c)
        spell_bare_macro(prose->out, "code");
    spell_verbatim(prose->out, bytes_slice(&prose->walk_lines), false);
    prose->walk_lines.count = 0;
    prose_start_paragraph(prose);
}
