/* Follows the blocks as CommonMark defines them, so that no edit is made within code. */
#include "read/markdown/respell.h"

#include "base/scan.h"
#include "read/lines/fences.h"
#include "read/markdown/respelling.h"
#include "read/markdown/starts.h"
#include "source/report.h"

static const struct {
    char sign;
    bool (*starts)(const Respeller *respeller);
    bool (*open)(Respeller *respeller);
} extensions[] = {
    {'[', footnote_starts, footnote_open},   {'[', macro_starts, macro_open},
    {'<', macro_starts, macro_open},         {'<', mixed_starts, mixed_open},
    {'$', formula_starts, formula_open},     {'{', attributes_start, attributes_open},
    {'!', note_starts, note_open},           {'?', note_starts, note_open},
    {':', note_starts, note_open},           {':', note_end_starts, note_end_open},
    {':', meaning_starts, meaning_open},     {'=', tab_starts, tab_open},
    {':', directive_starts, directive_open}, {'-', directive_starts, directive_open},
    {'@', command_starts, command_open},     {'\\', command_starts, command_open},
    {'@', directive_starts, directive_open}, {'\\', directive_starts, directive_open},
};

static bool is_in_text(const Respeller *respeller)
{
    return respeller->leaf == LEAF_PARAGRAPH || respeller->leaf == LEAF_LINKS;
}

/* md4c would not see what ends this code or HTML: a container that it does not know, or the end of
 * a text that footnotes are to follow. */
static void close_raw_leaf(Respeller *respeller)
{
    bool is_seen =
        respeller->line.whole.start < respeller->text.end || respeller->footnotes.count == 0;
    for (size_t index = respeller->line.containers; index < respeller->depth; index++)
        is_seen &= md4c_knows_container(respeller->containers[index].kind);
    const Slice closer = respeller->leaf == LEAF_FENCE
                             ? respeller->fence
                             : slice_of(respeller->html_end ? respeller->html_end : "");
    if (!is_seen)
        edit_replace(respeller, place_at(respeller->line.whole.start), "%s%.*s\n",
                     containers_prefix(respeller, respeller->depth), (int)slice_length(closer),
                     closer.start);
    respeller->fence_end = (Slice){0};
}

static inline void end_leaf(Respeller *respeller)
{
    if (respeller->leaf == LEAF_PARAGRAPH)
        spans_respell(respeller, respeller->paragraph);
    else if (respeller->leaf >= LEAF_FENCE)
        close_raw_leaf(respeller);
    respeller->leaf = LEAF_NONE;
}

/* The line starts a block, so what it is not in ends. */
static inline void start_block(Respeller *respeller)
{
    end_leaf(respeller);
    if (respeller->line.containers < respeller->depth)
        containers_close_unmatched(respeller);
}

/* md4c looks through a paragraph's lines for each bracket in it. */
static void count_brackets(Respeller *respeller, Slice text)
{
    for (; (text.start = slice_find(text, '[')) < text.end; text.start++)
        respeller->cost += respeller->paragraph_lines;
    if (respeller->cost > LIMIT_LINES_BY_BRACKETS)
        report_fault(respeller->space, FAULT_LIMIT, respeller->line.text,
                     "a paragraph's lines times its brackets pass %d million, which is the limit; "
                     "part it with blank lines",
                     LIMIT_LINES_BY_BRACKETS / 1000000);
}

static void read_text(Respeller *respeller, Slice text)
{
    enum { FREE_LINES = 100 };
    if (respeller->leaf == LEAF_TABLE && respeller->line.containers == respeller->depth) {
        if (!respeller_has_commands(respeller) || slice_find(text, '|') < text.end) {
            spans_respell(respeller, text);
            return;
        }
        /* For Doxygen, a line with no bar ends the table. */
        edit_replace(respeller, place_at(text.start), "\n%s",
                     containers_prefix(respeller, respeller->depth));
    }
    /* Unlike an item's, the text of a note or a tab does not go on without its indentation. */
    for (size_t index = respeller->line.containers; index < respeller->depth; index++)
        if (respeller->containers[index].kind == CONTAINER_NOTE ||
            respeller->containers[index].kind == CONTAINER_TAB)
            start_block(respeller);
    if (respeller->leaf != LEAF_PARAGRAPH) {
        const bool is_title = respeller->leaf == LEAF_LINKS && is_link_title(text);
        if (respeller->leaf != LEAF_LINKS)
            start_block(respeller);
        const Slice target = *text.start == '[' ? starts_link_definition(text) : (Slice){0};
        respeller->paragraph_lines = 0;
        if (is_title || target.start) {
            values_respell(respeller, target);
            if (target.start && respeller->source->book) {
                command_respell_target(respeller, target);
                directive_check(respeller, target);
            }
            respeller->leaf = LEAF_LINKS;
            return;
        }
        respeller->leaf = LEAF_PARAGRAPH;
        respeller->paragraph.start = text.start;
        respeller->paragraph_depth = respeller->depth;
    }
    respeller->paragraph.end = text.end;
    respeller->last_line = text;
    if (++respeller->paragraph_lines > FREE_LINES)
        count_brackets(respeller, text);
}

static void open_item(Respeller *respeller, const char *marker_end)
{
    Line *line = &respeller->line;
    const size_t column = line->column;
    respeller->item_start = line->text;
    line_skip_to(line, marker_end);
    const bool is_empty = *line->text == '\n';
    const size_t gap = is_empty || line->indent > CODE_INDENT ? 1 : line->indent;
    container_open(respeller, (Container){.kind = CONTAINER_ITEM,
                                          .is_empty = is_empty,
                                          .indent = (uint16_t)(line->column + gap - column)});
    line_skip_columns(line, gap);
}

static bool opens_container(Respeller *respeller, Slice text, bool is_in_paragraph)
{
    const char *marker_end = starts_item(text, is_in_paragraph);
    if (*text.start != '>' && !marker_end)
        return false;
    start_block(respeller);
    if (marker_end) {
        open_item(respeller, marker_end);
        return true;
    }
    container_open(respeller, (Container){.kind = CONTAINER_QUOTE});
    line_skip_to(&respeller->line, text.start + 1);
    line_skip_columns(&respeller->line, 1);
    return true;
}

static bool opens_leaf(Respeller *respeller, Slice text, bool is_in_paragraph)
{
    const Slice heading = *text.start == '#' ? starts_heading(text) : (Slice){0};
    const Slice fence = fence_opened_by(text);
    const bool is_html =
        *text.start == '<' && starts_html(text, is_in_text(respeller), &respeller->html_end);
    if (is_html && mixed_takes_html(respeller))
        return false;
    const bool is_underline =
        is_in_paragraph && is_one_of(*text.start, "=-") && starts_underline(text);
    if (!heading.start && !fence.start && !is_html && !is_underline && !starts_rule(text))
        return false;
    respeller->is_in_heading = is_underline;
    start_block(respeller);
    respeller->fence = fence;
    respeller->hides_lines = fence_hides_lines(respeller, text, fence);
    respeller->is_in_heading = heading.start != NULL;
    if (heading.start && !directive_fills_heading(respeller, heading))
        spans_respell(respeller, heading);
    respeller->is_in_heading = false;
    respeller->heading_end = heading.end;
    if (fence.start)
        respeller->leaf = LEAF_FENCE;
    else if (is_html && !(respeller->html_end && ends_html(text, respeller->html_end)))
        respeller->leaf = LEAF_HTML;
    return true;
}

static bool opens_table(Respeller *respeller)
{
    if (!table_respell(respeller))
        return false;
    respeller->paragraph.end = respeller->last_line.start;
    end_leaf(respeller);
    respeller->leaf = LEAF_TABLE;
    spans_respell(respeller, respeller->last_line);
    return true;
}

typedef enum { READ_NOTHING, READ_MARKER, READ_LINE } Progress;

static Progress try_extensions(Respeller *respeller)
{
#pragma GCC unroll 16
    for (size_t row = 0; row < G_N_ELEMENTS(extensions); row++) {
        if (*respeller->line.text != extensions[row].sign || !extensions[row].starts(respeller))
            continue;
        start_block(respeller);
        respeller->title = place_at(respeller->line.whole.end);
        const bool goes_on = extensions[row].open(respeller);
        if (!slice_is_empty(respeller->title))
            spans_respell(respeller, respeller->title);
        return goes_on ? READ_MARKER : READ_LINE;
    }
    return READ_NOTHING;
}

static Progress try_starts(Respeller *respeller, Slice text)
{
    const bool is_in_paragraph =
        respeller->leaf == LEAF_PARAGRAPH && respeller->line.containers == respeller->depth;
    const Progress progress = try_extensions(respeller);
    if (progress != READ_NOTHING)
        return progress;
    if (is_one_of(*text.start, "#`~<=-*_") && opens_leaf(respeller, text, is_in_paragraph))
        return READ_LINE;
    if (opens_container(respeller, text, is_in_paragraph))
        return READ_MARKER;
    return is_in_paragraph && is_one_of(*text.start, "|-:") && opens_table(respeller)
               ? READ_LINE
               : READ_NOTHING;
}

/* Returns whether the line is not done with. */
static bool read_start(Respeller *respeller)
{
    const Line *line = &respeller->line;
    const Slice text = line_text(line);
    if (slice_is_empty(text) || (line->indent >= CODE_INDENT && !is_in_text(respeller))) {
        start_block(respeller);
        return false;
    }
    const Progress progress = line->indent < CODE_INDENT && !g_ascii_isalpha(*text.start)
                                  ? try_starts(respeller, text)
                                  : READ_NOTHING;
    if (progress == READ_NOTHING)
        read_text(respeller, text);
    return progress == READ_MARKER;
}

static void read_raw_line(Respeller *respeller)
{
    const Line *line = &respeller->line;
    const Slice text = line_text(line);
    if (respeller->fence_end.start) {
        if (respeller->fence_end.start < text.end)
            fence_close(respeller);
    } else if (respeller->leaf == LEAF_HTML && !respeller->html_end && mixed_ends(respeller)) {
        mixed_open(respeller);
    } else if (respeller->leaf == LEAF_HTML) {
        if (respeller->source->book && !respeller->html_end)
            directive_check(respeller, text);
        if (respeller->html_end ? ends_html(text, respeller->html_end) : slice_is_empty(text))
            respeller->leaf = LEAF_NONE;
    } else if (line->indent < CODE_INDENT && fence_is_closed_by(respeller->fence, text)) {
        respeller->leaf = LEAF_NONE;
        /* md4c takes only spaces after a fence. */
        if (slice_find(text, '\t') < text.end)
            edit_replace(respeller, (Slice){slice_trim_end(text).end, text.end}, " ");
    } else if (respeller->hides_lines) {
        fence_hide_line(respeller);
    }
}

/* Most lines of code cannot close their fence, and need no look. Returns the first that may. */
static const char *skip_code_lines(const Respeller *respeller, const char *at)
{
    if (respeller->leaf != LEAF_FENCE || respeller->depth > 0 || respeller->fence_end.start ||
        respeller->hides_lines)
        return at;
    const char *sign = slice_find((Slice){at, respeller->text.end}, *respeller->fence.start);
    return text_line_start(at, sign);
}

static void read_line(Respeller *respeller)
{
    containers_match(respeller);
    if (respeller->leaf >= LEAF_FENCE && respeller->line.containers == respeller->depth) {
        read_raw_line(respeller);
        return;
    }
    while (read_start(respeller) && !respeller->space->failed) {
    }
}

Source *markdown_respell(Workspace *space, Source *source, Slice text)
{
    Respeller respeller = {
        .hidden_end = text.start, .space = space, .source = source, .text = text};
    spans_start(&respeller);
    if (respeller_has_commands(&respeller))
        container_open(&respeller, (Container){.kind = CONTAINER_MARGIN});
    for (const char *at = text.start; at < text.end && !space->failed;) {
        respeller.line.whole = (Slice){at, scan_to(SCAN_NEWLINE, at)};
        read_line(&respeller);
        at = respeller.hidden_end > at ? scan_to(SCAN_NEWLINE, respeller.hidden_end) + 1
                                       : skip_code_lines(&respeller, respeller.line.whole.end + 1);
    }
    respeller.line = (Line){.whole = place_at(text.end), .first_edit = respeller.edits.count};
    start_block(&respeller);
    footnotes_number(&respeller);
    Source *respelled = edits_apply(&respeller);
    g_free(respeller.footnotes.items);
    g_free(respeller.footnote_uses.items);
    g_free(respeller.edits.items);
    g_free(respeller.lacking.items);
    return respelled;
}
