/* GitHub takes "|-|-|" under a header, and a header right under text. md4c 0.4 takes neither. */
#include "read/markdown/preparation.h"

#include "base/scan.h"
#include "base/text.h"
#include "read/lines/lines.h"
#include "source/rewriter.h"

enum { LEAST_DASHES = 3, CODE_INDENT = 4 };

typedef struct {
    Rewriter out;
    const char *pending; /* the text from here on is not copied yet */
    Slice above[2];      /* the nearer line first */
    Slice fence;
    bool is_in_table;
    bool is_in_list;
} Mender;

static Slice content_of(Slice line)
{
    while (line.start < line.end && is_one_of(*line.start, " \t>"))
        line.start++;
    return line;
}

static bool looks_like_delimiter_row(Slice text)
{
    return slice_find(text, '|') < text.end && text_consists_of(text, "|-: \t") &&
           slice_find(text, '-') < text.end && !slice_starts_with(text, "- ");
}

static bool is_delimiter_row(const Mender *mender, Slice text)
{
    return looks_like_delimiter_row(text) &&
           slice_find(mender->above[0], '|') < mender->above[0].end &&
           line_count_cells(text) == line_count_cells(content_of(mender->above[0]));
}

static void insert(Mender *mender, const char *at, Slice text)
{
    rewriter_copy(&mender->out, (Slice){mender->pending, at});
    rewriter_add(&mender->out, text);
    mender->pending = at;
}

static bool is_running_text(Slice line)
{
    const Slice text = content_of(line);
    return !slice_is_empty(text) && !is_one_of(*text.start, "#<=") &&
           !slice_starts_with(text, "---") && !slice_starts_with(text, "```");
}

/* The first dash of the next cell that has too few, or NULL. */
static const char *take_short_cell(Slice *row)
{
    while (row->start < row->end) {
        const Slice cell = {row->start, slice_find(*row, '|')};
        row->start = MIN(cell.end + 1, row->end);
        if (slice_length(slice_trim(cell)) < LEAST_DASHES && slice_find(cell, '-') < cell.end)
            return slice_find(cell, '-');
    }
    return NULL;
}

static void mend(Mender *mender, Slice row)
{
    const Slice header = mender->above[0];
    if (is_running_text(mender->above[1])) {
        insert(mender, header.start, (Slice){header.start, content_of(header).start});
        rewriter_put(&mender->out, "\n");
    }
    row = line_without_bars(content_of(row));
    for (const char *dash; (dash = take_short_cell(&row));)
        insert(mender, dash, slice_of("--"));
}

static bool passes_fence(Mender *mender, Slice text)
{
    const Slice run = {text.start, is_one_of(*text.start, "`~")
                                       ? text_skip(text, (const char[]){*text.start, '\0'})
                                       : text.start};
    if (mender->fence.start) {
        if (slice_length(run) >= slice_length(mender->fence) && *run.start == *mender->fence.start)
            mender->fence = (Slice){0};
        return true;
    }
    if (slice_length(run) >= 3 && slice_find((Slice){run.end, text.end}, '`') == text.end)
        mender->fence = run;
    return mender->fence.start != NULL;
}

static void read_line(Mender *mender, Slice line)
{
    const Slice text = content_of(line);
    if (slice_is_empty(text) || passes_fence(mender, text)) {
        mender->is_in_table = false;
        return;
    }
    if (text.start == line.start)
        mender->is_in_list = is_one_of(*text.start, "-*+") || g_ascii_isdigit(*text.start);
    if (mender->is_in_table || !is_one_of(*text.start, "|-:") || !is_delimiter_row(mender, text) ||
        (!mender->is_in_list && text_columns((Slice){line.start, text.start}) >= CODE_INDENT))
        return;
    mender->is_in_table = true;
    mend(mender, line);
}

/* The line that `at` is in or ends. */
static Slice line_at(Slice text, const char *at)
{
    return (Slice){text_line_start(text.start, at), scan_to(SCAN_NEWLINE, at)};
}

static Slice line_above(Slice text, Slice line)
{
    return line.start > text.start ? line_at(text, line.start - 1)
                                   : (Slice){text.start, text.start};
}

/* Most texts need nothing, which shows without following their fences and lists. */
static bool may_need_mending(Slice text)
{
    for (const char *at = text.start; (at = slice_find((Slice){at, text.end}, '|')) < text.end;) {
        const Slice line = line_at(text, at);
        Slice cells = line_without_bars(content_of(line));
        if (looks_like_delimiter_row(content_of(line)) &&
            (take_short_cell(&cells) || is_running_text(line_above(text, line_above(text, line)))))
            return true;
        at = line.end;
    }
    return false;
}

Source *markdown_mend_tables(Workspace *space, Source *source)
{
    const Slice text = source_text(source);
    if (!may_need_mending(text))
        return source;
    const Slice none = {text.start, text.start};
    Mender mender = {
        .out = rewriter_start(space, source), .pending = text.start, .above = {none, none}};
    for (const char *at = text.start; at < text.end; at = mender.above[0].end + 1) {
        const Slice line = {at, scan_to(SCAN_NEWLINE, at)};
        read_line(&mender, line);
        mender.above[1] = mender.above[0];
        mender.above[0] = line;
    }
    if (mender.pending == text.start)
        return source;
    rewriter_copy(&mender.out, (Slice){mender.pending, text.end});
    return rewriter_finish(&mender.out);
}
