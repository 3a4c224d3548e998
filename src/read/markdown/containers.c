/* The quotes, items and notes that a line is in. */
#include "read/markdown/respelling.h"

#include "read/comment/commands.h"
#include "source/report.h"

static size_t column_after(size_t column, char byte)
{
    return byte == '\t' ? column - column % TAB_STOP + TAB_STOP : column + 1;
}

static void find_text(Line *line)
{
    size_t column = line->column;
    for (line->text = line->at; is_blank(*line->text); line->text++)
        column = column_after(column, *line->text);
    line->indent = column - line->column;
}

void line_skip_to(Line *line, const char *at)
{
    for (; line->at < at; line->at++)
        line->column = column_after(line->column, *line->at);
    find_text(line);
}

void line_skip_columns(Line *line, size_t columns)
{
    columns = MIN(columns, line->indent);
    const size_t goal = line->column + columns;
    while (line->at < line->text && column_after(line->column, *line->at) <= goal)
        line->column = column_after(line->column, *line->at++);
    line->column = goal;
    line->indent -= columns;
}

static bool goes_on(const Container *container, Line *line)
{
    if (container->kind == CONTAINER_QUOTE) {
        if (line->indent >= CODE_INDENT || *line->text != '>')
            return false;
        line_skip_to(line, line->text + 1);
        line_skip_columns(line, 1);
        return true;
    }
    if (container->kind == CONTAINER_REMARK)
        return *line->text != '\n' && !command_steers(command_at(line_text(line))) &&
               !command_starts_block(command_at(line_text(line)));
    if (*line->text == '\n' ? container->is_empty : line->indent < container->indent)
        return false;
    line_skip_columns(line, container->indent);
    return true;
}

const char *containers_prefix(Respeller *respeller, size_t count)
{
    g_autoptr(GString) prefix = g_string_new(NULL);
    for (size_t index = 0; index < count; index++) {
        const Container *container = &respeller->containers[index];
        if (container->kind == CONTAINER_QUOTE)
            g_string_append(prefix, "> ");
        else if (container->kind == CONTAINER_ITEM)
            g_string_append_printf(prefix, "%*s", (int)container->indent, "");
        else if (container->kind == CONTAINER_FOOTNOTE)
            g_string_truncate(prefix, 0);
    }
    return arena_copy(&respeller->space->arena, string_slice(prefix));
}

const char *containers_gap(Respeller *respeller)
{
    const char *prefix = containers_prefix(respeller, respeller->depth);
    return arena_take(&respeller->space->arena, g_strconcat("\n", prefix, "\n", prefix, NULL));
}

static void respell_prefix(Respeller *respeller)
{
    const Line *line = &respeller->line;
    const size_t of_tab =
        *line->at == '\t' && line->column % TAB_STOP ? TAB_STOP - line->column % TAB_STOP : 0;
    edit_replace(respeller, (Slice){line->whole.start, line->at + (of_tab > 0)}, "%s%*s",
                 containers_prefix(respeller, line->containers), (int)of_tab, "");
}

void containers_match(Respeller *respeller)
{
    Line *line = &respeller->line;
    line->at = line->whole.start;
    line->column = line->containers = 0;
    line->first_edit = respeller->edits.count;
    find_text(line);
    bool is_outdented = false;
    for (; line->containers < respeller->depth; line->containers++) {
        Container *container = &respeller->containers[line->containers];
        if (container->kind == CONTAINER_MARGIN)
            mixed_find_margin(respeller, container);
        else if (goes_on(container, line))
            container->is_empty = false;
        else
            break;
        is_outdented |= !md4c_knows_container(container->kind) && container->indent > 0;
    }
    if (is_outdented)
        respell_prefix(respeller);
}

static void close_footnote(Respeller *respeller)
{
    Footnote *note = &VECTOR_LAST(respeller->footnotes);
    /* The next note may start on this one's own line. */
    const Line *line = &respeller->line;
    note->text.end = note->text.start < line->whole.start ? line->whole.start : line->text;
    if (respeller->paragraph_lines > 0 && respeller->paragraph.start > note->text.start &&
        line_follows(&respeller->line, respeller->paragraph.end, SIZE_MAX))
        note->last_words = slice_trim_end(respeller->paragraph).end;
    respeller->open_note = 0;
    /* The prefix of this line belongs to the text that goes on. */
    for (size_t index = respeller->edits.count; index-- > respeller->line.first_edit;)
        if (respeller->edits.items[index].old.end > note->text.end)
            respeller->edits.items[index].note = 0;
    edit_replace(respeller, note->text, "\n");
}

void containers_close_unmatched(Respeller *respeller)
{
    static const char *const closers[CONTAINER_FOOTNOTE] = {[CONTAINER_NOTE] = "</blockquote>",
                                                            [CONTAINER_FENCED_NOTE] =
                                                                "</blockquote>",
                                                            [CONTAINER_REMARK] = "</blockquote>",
                                                            [CONTAINER_TAB] = "</dl>",
                                                            [CONTAINER_MEANING] = "</dl>"};
    while (respeller->depth > respeller->line.containers) {
        const ContainerKind kind = respeller->containers[--respeller->depth].kind;
        if (kind == CONTAINER_FOOTNOTE) {
            close_footnote(respeller);
        } else if (closers[kind] &&
                   !(kind == CONTAINER_MEANING && respeller->depth == respeller->line.containers &&
                     line_starts_meaning(&respeller->line))) {
            const char *prefix = containers_prefix(respeller, respeller->depth);
            edit_replace(respeller, place_at(respeller->line.whole.start), "%s\n%s%s\n%s\n", prefix,
                         prefix, closers[kind], prefix);
        }
    }
}

/* md4c's time grows with the depth of a list times the blank lines in it. */
void container_open(Respeller *respeller, Container container)
{
    if (respeller->depth == LIMIT_LIST_DEPTH) {
        report_fault(respeller->space, FAULT_LIMIT, respeller->line.text,
                     "lists and quotes are nested more than %d deep, which is the limit",
                     LIMIT_LIST_DEPTH);
        return;
    }
    respeller->containers[respeller->depth++] = container;
    respeller->line.containers = respeller->depth;
}
