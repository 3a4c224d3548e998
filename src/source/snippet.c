#include "source/snippet.h"

#include "base/text.h"
#include "source/files.h"
#include "source/report.h"

/* Maven names snippets from the project's top; other authors name them from the document. */
static Source *read_file(Workspace *space, SnippetRequest request)
{
    const char *const folders[] = {request.project_folder,
                                   space->settings->root ? space->settings->root : ".",
                                   request.folder, NULL};
    return file_search(space, (FileSearch){INCLUDE_SNIPPET, request.file,
                                           folders + !request.project_folder, request.at,
                                           request.encoding, false});
}

/* The id in "// START SNIPPET: id" or "SNIPPET START: id"; no slice for another line. */
static Slice marked_id(Slice line, const char *edge)
{
    for (const char *at = line.start; at < line.end; at++) {
        const bool is_edge_first = text_starts_caseless((Slice){at, line.end}, edge);
        const char *first = is_edge_first ? edge : "SNIPPET";
        const char *second = is_edge_first ? "SNIPPET" : edge;
        if (!text_starts_caseless((Slice){at, line.end}, first) ||
            (at > line.start && is_word_byte(at[-1])))
            continue;
        const Slice next = {text_skip((Slice){at + strlen(first), line.end}, " \t:-_"), line.end};
        if (text_starts_caseless(next, second))
            return (Slice){text_skip((Slice){next.start + strlen(second), line.end}, " \t:"),
                           line.end};
    }
    return (Slice){0};
}

static bool names(Slice marked, const char *id)
{
    if (!marked.start || !slice_starts_with(marked, id))
        return false;
    const char *after = marked.start + strlen(id);
    return !is_word_byte(*after) && !(is_one_of(*after, "-.") && is_word_byte(after[1]));
}

static Slice find_marker(Slice text, const char *edge, const char *id)
{
    while (text.start < text.end) {
        const Slice line = {text.start, slice_find(text, '\n')};
        if (names(marked_id(line, edge), id))
            return (Slice){line.start, line.end + 1};
        text.start = line.end + 1;
    }
    return (Slice){0};
}

Snippet snippet_load(Workspace *space, SnippetRequest request)
{
    Source *source = read_file(space, request);
    if (!source)
        return (Snippet){0};
    Slice lines = source_text(source);
    if (!request.id)
        return (Snippet){source, lines};

    const Slice start = find_marker(lines, "START", request.id);
    if (!start.start) {
        report_warning(space, WARN_MISSING_SNIPPET, request.at,
                       "'%.200s' has no line 'START SNIPPET: %.100s'; add one, or correct the id",
                       request.file, request.id);
        return (Snippet){0};
    }
    lines.start = start.end;
    const Slice end = find_marker(lines, "END", request.id);
    if (end.start)
        lines.end = end.start;
    else
        report_warning(space, WARN_MISSING_SNIPPET, request.at,
                       "'%.200s' has no line 'END SNIPPET: %.100s', so the rest of it is shown",
                       request.file, request.id);
    return (Snippet){source, lines};
}
