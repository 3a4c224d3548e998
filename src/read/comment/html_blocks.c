/* The lists, tables, titles and paragraphs of HTML in comments. */
#include "read/comment/rewriting.h"

typedef ProseLine *Writer(Prose *prose, ProseLines lines, const CommentElement *element);

static Slice rest_of(ProseLines lines, const char *from)
{
    return (Slice){from, MAX(lines.end[-1].text.end, from)};
}

static ProseLine *write_list(Prose *prose, ProseLines lines, const CommentElement *element)
{
    if (!element->tag.is_closing && prose->html_depth < PROSE_MOST_DEPTH) {
        prose_end_list(prose);
        prose->html_lists[prose->html_depth++] =
            (HtmlList){prose->depth,
                       list_is_numbered(element->html->list_kind) ? MARKER_NUMBER : MARKER_BULLET};
    } else if (element->tag.is_closing && prose->html_depth > 0) {
        prose->html_depth--;
        prose_leave_items(prose, MAX(prose->html_lists[prose->html_depth].depth, prose->floor));
        prose_end_list(prose);
    }
    return go_on_from(lines, element->tag.end);
}

static ProseLine *write_item(Prose *prose, ProseLines lines, const CommentElement *element)
{
    const HtmlList list = prose->html_depth > 0 ? prose->html_lists[prose->html_depth - 1]
                                                : (HtmlList){prose->floor, MARKER_BULLET};
    const Marker marker = element->html->role == HTML_TERM ? MARKER_TERM : list.marker;
    prose_leave_items(prose, MAX(list.depth, prose->floor));
    prose_start_item(prose, marker,
                     (OpenItem){.end = prose->html_depth > 0 ? ENDS_AT_TAG : ENDS_AFTER_BLANK});
    if (marker == MARKER_TERM) {
        spell_open(prose->out, AROUND_TERM);
    } else if (marker == MARKER_NUMBER) {
        spell_open(prose->out, AROUND_NUMBER);
        spell_string(prose->out, "1");
        spell_close(prose->out, AROUND_NUMBER);
    } else {
        spell_bullet(prose->out);
    }
    if (marker != MARKER_TERM)
        return prose_write_text(prose, lines, element->tag.end);
    Slice term;
    ProseLine *next = prose_take_text(prose, lines, element->tag.end, &term);
    prose_inline(prose, term, INLINE_IN_TERM);
    spell_string(prose->out, " ");
    spell_close(prose->out, AROUND_TERM);
    spell_block_end(prose->out);
    return next;
}

static ProseLine *write_title(Prose *prose, ProseLines lines, const CommentElement *element)
{
    const HtmlTag closer =
        html_next_tag(within_reach(rest_of(lines, element->tag.end)), element->tag.name);
    if (!closer.is_closing)
        return go_on_from(lines, element->tag.end);
    prose_write_title(prose, (size_t)(element->tag.name.start[1] - '0'),
                      slice_trim((Slice){element->tag.end, html_tag_start(&closer)}));
    return go_on_from(lines, closer.end);
}

static ProseLine *write_rule(Prose *prose, ProseLines lines, const CommentElement *element)
{
    prose_end_list(prose);
    spell_rule(prose->out);
    return go_on_from(lines, element->tag.end);
}

typedef struct {
    Slice text;
    bool starts_row;
    bool is_header;
} Cell;

typedef VECTOR(Cell) Cells;

static CommentElement next_part_of_table(Slice text)
{
    for (; (text.start = slice_find(text, '<')) < text.end; text.start++) {
        const CommentElement element = comment_element_at(text);
        if (element.html &&
            (html_role_is_table_part(element.html->role) || element.html->role == HTML_CAPTION))
            return element;
    }
    return (CommentElement){0};
}

enum { MOST_COLUMNS = 32 };

typedef struct {
    Cells cells;
    size_t row;
    size_t column;
    size_t free_from[MOST_COLUMNS]; /* the row in which no cell above covers the column */
} Grid;

/* PTF's cells do not span, so what one covers is left empty. */
static void add_cell(Grid *grid, Slice text, bool is_header, Reach reach)
{
    const Slice nothing = {text.start, text.start};
    for (; grid->column < MOST_COLUMNS && grid->free_from[grid->column] > grid->row; grid->column++)
        VECTOR_PUSH(grid->cells, (Cell){nothing, grid->column == 0, false});
    for (size_t step = 0; step <= MIN(reach.columns, MOST_COLUMNS / 2); step++, grid->column++) {
        VECTOR_PUSH(grid->cells, (Cell){step ? nothing : text, grid->column == 0, is_header});
        if (grid->column < MOST_COLUMNS)
            grid->free_from[grid->column] = grid->row + reach.rows + 1;
    }
}

/* Text outside all cells gets one, so that it is not lost. */
static Cells cut_cells(Slice body)
{
    Grid grid = {0};
    for (CommentElement part = {.tag.end = body.start}, next; part.tag.end; part = next) {
        next = next_part_of_table((Slice){part.tag.end, body.end});
        const Slice text =
            slice_trim((Slice){part.tag.end, next.tag.end ? html_tag_start(&next.tag) : body.end});
        if (!comment_element_is(&part, HTML_CELL) && grid.column > 0) {
            grid.row++;
            grid.column = 0;
        }
        if (comment_element_is(&part, HTML_CELL) && !part.tag.is_closing)
            add_cell(&grid, text, part.html->is_header, html_cell_reach(&part.tag));
        else if (!slice_is_empty(text))
            add_cell(&grid, text, false, (Reach){0});
    }
    return grid.cells;
}

static void write_table_rule(Prose *prose, size_t columns)
{
    spell_table_rule_start(prose->out);
    for (size_t column = 0; column < columns; column++)
        spell_table_rule_part(prose->out, ALIGN_LEFT, 0);
    spell_line_end(prose->out);
}

static void write_cells(Prose *prose, const Cells *cells)
{
    size_t columns = 0;
    for (size_t index = 0, column = 0; index < cells->count; index++) {
        column = cells->items[index].starts_row ? 1 : column + 1;
        columns = MAX(columns, column);
    }
    prose_end_list(prose);
    write_table_rule(prose, columns);
    for (size_t index = 0; index < cells->count && !prose->out->space->failed;) {
        for (size_t column = 0; column < columns; column++) {
            const bool is_there =
                index < cells->count && (column == 0 || !cells->items[index].starts_row);
            spell_cell_start(prose->out, is_there && cells->items[index].is_header);
            if (is_there)
                prose_inline(prose, cells->items[index++].text, INLINE_IN_CELL | INLINE_IN_TERM);
            spell_string(prose->out, " ");
        }
        spell_cell_bar(prose->out);
        spell_line_end(prose->out);
        write_table_rule(prose, columns);
    }
    spell_line_end(prose->out);
}

static ProseLine *write_table(Prose *prose, ProseLines lines, const CommentElement *element)
{
    const HtmlTag closer = prose->lacks_table_end
                               ? (HtmlTag){0}
                               : html_next_tag(rest_of(lines, element->tag.end), element->tag.name);
    prose->lacks_table_end = !closer.name.start;
    if (!closer.is_closing)
        return go_on_from(lines, element->tag.end);
    const Cells cells = cut_cells((Slice){element->tag.end, html_tag_start(&closer)});
    if (cells.count > 0)
        write_cells(prose, &cells);
    g_free(cells.items);
    return go_on_from(lines, closer.end);
}

static ProseLine *write_xml(Prose *prose, ProseLines lines, const CommentElement *element)
{
    const CommandRule *rule = element->command;
    if (rule->kind == COMMAND_PARAGRAPH || rule->kind == COMMAND_COPY) {
        prose_finish(prose);
        if (rule->kind == COMMAND_COPY)
            prose_write_copy(prose, element->key, COPY_ALL);
        return go_on_from(lines, element->tag.end);
    }
    prose_enter_row(prose, lines.start, rule->text);
    if (rule->kind == COMMAND_KEYED)
        prose_open_key(prose, lines.start, element->key.start ? element->key : slice_of(""),
                       (Slice){0});
    else
        prose_start_paragraph(prose);
    return prose_write_text(prose, lines, element->tag.end);
}

/* Any other tag only ends a paragraph. */
ProseLine *prose_write_html(Prose *prose, ProseLines lines)
{
    static Writer *const writers[HTML_ROLES] = {
        [HTML_LIST] = write_list,     [HTML_ITEM] = write_item, [HTML_TERM] = write_item,
        [HTML_HEADING] = write_title, [HTML_RULE] = write_rule, [HTML_TABLE] = write_table};
    const CommentElement element = comment_element_at(lines.start->text);
    Writer *write = element.html ? writers[element.html->role] : write_xml;
    return write && (!element.tag.is_closing || write == write_list)
               ? write(prose, lines, &element)
               : go_on_from(lines, element.tag.end);
}
