/* GitHub takes "|-|-|" under a header, and a header right under text. md4c 0.4 takes neither. */
#include "read/markdown/parts.h"

#include "base/scan.h"
#include "base/text.h"
#include "read/text/lines.h"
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

static bool is_delimiter_row(const Mender *mender, Slice text)
{
    return slice_find(text, '|') < text.end && text_consists_of(text, "|-: \t") &&
           slice_find(text, '-') < text.end && !slice_starts_with(text, "- ") &&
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

static void mend(Mender *mender, Slice row)
{
    const Slice header = mender->above[0];
    if (is_running_text(mender->above[1])) {
        insert(mender, header.start, (Slice){header.start, content_of(header).start});
        rewriter_put(&mender->out, "\n");
    }
    for (row = line_without_bars(content_of(row)); row.start < row.end;) {
        const Slice cell = {row.start, slice_find(row, '|')};
        if (slice_length(slice_trim(cell)) < LEAST_DASHES && slice_find(cell, '-') < cell.end)
            insert(mender, slice_find(cell, '-'), slice_of("--"));
        row.start = MIN(cell.end + 1, row.end);
    }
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

Source *markdown_mend_tables(Workspace *space, Source *source)
{
    const Slice text = source_text(source);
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
