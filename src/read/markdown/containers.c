/* The quotes and items that a line is in. */
#include "read/markdown/respelling.h"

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
    if (*line->text == '\n' ? container->is_empty : line->indent < container->indent)
        return false;
    line_skip_columns(line, container->indent);
    return true;
}

void containers_match(Respeller *respeller)
{
    Line *line = &respeller->line;
    line->at = line->whole.start;
    line->column = line->containers = 0;
    find_text(line);
    while (line->containers < respeller->depth &&
           goes_on(&respeller->containers[line->containers], line))
        respeller->containers[line->containers++].is_empty = false;
}

const char *containers_prefix(Respeller *respeller, size_t count)
{
    g_autoptr(GString) prefix = g_string_new(NULL);
    for (size_t index = 0; index < count; index++) {
        const Container *container = &respeller->containers[index];
        if (container->kind == CONTAINER_QUOTE)
            g_string_append(prefix, "> ");
        else
            g_string_append_printf(prefix, "%*s", (int)container->indent, "");
    }
    return arena_copy(&respeller->space->arena, string_slice(prefix));
}

void containers_close_unmatched(Respeller *respeller)
{
    respeller->depth = respeller->line.containers;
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
