#include "read/markdown/preparation.h"

#include "base/scan.h"
#include "base/text.h"
#include "source/report.h"

/* Up to so many lines, a paragraph costs md4c nothing to speak of. Clean text has no MASK. */
enum { FREE_LINES = 100, MASK = 1 };

typedef struct {
    size_t lines;
    size_t cost;
    const char *last;
} Probe;

static int start_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    (void)type, (void)detail;
    ((Probe *)data)->lines = 0;
    return 0;
}

static int ignore_span(MD_SPANTYPE type, void *detail, void *data)
{
    (void)type, (void)detail, (void)data;
    return 0;
}

static int count_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *data)
{
    Probe *probe = data;
    if (type == MD_TEXT_SOFTBR || type == MD_TEXT_BR)
        probe->lines++;
    for (const char *at = text; type == MD_TEXT_NORMAL && at < text + size; at++) {
        if (*at == MASK && probe->lines > FREE_LINES) {
            probe->cost += probe->lines;
            probe->last = at;
        }
    }
    return probe->cost > LIMIT_LINES_BY_BRACKETS;
}

/* Only md4c knows what is a paragraph, and it is quick on a copy that has no brackets. With no
 * code spans and tags either, all line ends of a paragraph show. */
static bool paragraphs_are_light(Workspace *space, Slice text)
{
    static const MD_PARSER parser = {.flags = MARKDOWN_FLAGS | MD_FLAG_NOHTMLSPANS,
                                     .enter_block = start_block,
                                     .leave_block = start_block,
                                     .enter_span = ignore_span,
                                     .leave_span = ignore_span,
                                     .text = count_text};
    const size_t length = slice_length(text);
    g_autofree char *copy = g_strdelimit(slice_dup(text), "[", MASK);
    for (char *at = copy; (at = strchr(at, '`')); at += strspn(at, "`"))
        if (strspn(at, "`") < 3)
            memset(at, '.', strspn(at, "`"));
    Probe probe = {0};
    md_parse(copy, (MD_SIZE)length, &parser, &probe);
    if (probe.cost > LIMIT_LINES_BY_BRACKETS)
        report_fault(space, FAULT_LIMIT, text.start + (probe.last - copy),
                     "a paragraph's lines times its brackets pass %d million, which is the limit; "
                     "part it with blank lines",
                     LIMIT_LINES_BY_BRACKETS / 1000000);
    return !space->failed;
}

static bool nests_too_deep(Slice line)
{
    if (slice_length(line) < LIMIT_MARKER_COLUMNS / TAB_WIDTH)
        return false;
    const char *end = text_skip(line, " \t>-*+.)0123456789");
    while (end - line.start > 1 && !(is_blank(end[-1]) && is_one_of(end[-2], "-*+.)")))
        end--;
    return text_columns((Slice){line.start, end}) > LIMIT_MARKER_COLUMNS;
}

bool markdown_is_within_limits(Workspace *space, Slice text)
{
    size_t lines = 0;
    size_t most_cost = 0;
    for (const char *at = text.start; at < text.end;) {
        const Slice line = {at, scan_to(SCAN_NEWLINE, at)};
        if (nests_too_deep(line)) {
            report_fault(space, FAULT_LIMIT, line.start,
                         "a list's marker stands past column %d, which is the limit",
                         LIMIT_MARKER_COLUMNS);
            return false;
        }
        lines = slice_is_empty(line) ? 0 : lines + 1;
        for (; lines > FREE_LINES && (at = slice_find((Slice){at, line.end}, '[')) < line.end; at++)
            most_cost += lines;
        at = line.end + 1;
    }
    return most_cost <= LIMIT_LINES_BY_BRACKETS || paragraphs_are_light(space, text);
}
