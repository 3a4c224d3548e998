/* Verbatim text, tables and figures. */
#include "write/html/writer.h"

#include "base/text.h"

const Block *html_verbatim(HtmlWriter *writer, const Block *block)
{
    const Spans spans = document_spans(writer->document, block);
    html_open(writer, "pre",
              block->listing_kind == LISTING_CLASS ? STYLE_CLASS_ITEM
              : block->listing_kind                ? STYLE_CODE_ITEM
                                                   : STYLE_CODE,
              block);
    /* A browser drops a line end that comes first, so that the text's own is kept. */
    output_text(writer->out, ">\n");
    if (spans.end - spans.start > 1) {
        html_spans(writer, block, true);
    } else if (spans.start) {
        g_autoptr(GString) line = g_string_new(NULL);
        for (Slice lines = span_text(spans.start); lines.start < lines.end;) {
            text_append_expanded(g_string_truncate(line, 0), slice_take_line(&lines),
                                 block->margin);
            html_text(writer->out, string_slice(g_string_append_c(line, '\n')));
        }
    }
    output_text(writer->out, "</pre>\n");
    return block + 1;
}

static void write_reach(Output *out, const char *attribute, size_t more)
{
    if (more == 0)
        return;
    output_text(out, attribute);
    output_number(out, more + 1);
    output_byte(out, '"');
}

/* `covered` has, for each column, the rows that a cell above or to the left still takes. */
static void write_row(HtmlWriter *writer, const Block *table, const Block *row, size_t *covered)
{
    Output *out = writer->out;
    const Block *end = document_row_end(writer->document, row);
    const bool has_next = end < writer->end && end->kind == BLOCK_CELL;
    const bool is_head = row == table + 1 && row->above_double_rule;
    const bool ends_head = row == table + 1 && end[-1].is_header && has_next && !end->is_header;
    output_text(out, has_next && (row->above_double_rule || ends_head) ? "<tr class=\"ruled\">"
                                                                       : "<tr>");
    const Block *cell = row;
    for (size_t column = 0; column < table->column_count; column++) {
        if (covered[column] > 0) {
            covered[column]--;
            cell += cell < end;
            continue;
        }
        const bool is_header = cell < end && (cell->is_header || (is_head && has_next));
        const Reach reach = cell < end ? cell->reach : (Reach){0};
        html_open(writer, is_header ? "th" : "td",
                  is_header ? STYLE_TABLE_HEADER : STYLE_TABLE_CELL, cell < end ? cell : NULL);
        write_reach(out, " colspan=\"", reach.columns);
        write_reach(out, " rowspan=\"", reach.rows);
        output_byte(out, '>');
        for (size_t more = 0; more <= reach.columns && column + more < table->column_count; more++)
            covered[column + more] = reach.rows + (more > 0 ? 1U : 0U);
        if (cell < end)
            cell = html_lines(writer, cell);
        output_text(out, is_header ? "</th>" : "</td>");
    }
    output_text(out, "</tr>\n");
}

const Block *html_table(HtmlWriter *writer, const Block *block)
{
    size_t covered[LIMIT_TABLE_COLUMNS] = {0};
    html_open(writer, "table", STYLE_TABLE_CELL, block);
    output_text(writer->out, ">\n");
    const Block *row = block + 1;
    for (; row < writer->end && row->kind == BLOCK_CELL;
         row = document_row_end(writer->document, row))
        write_row(writer, block, row, covered);
    output_text(writer->out, "</table>\n");
    return row;
}

const Block *html_figure(HtmlWriter *writer, const Block *block)
{
    const Figure *figure = &writer->document->figures.items[block->detail];
    const bool has_caption = block + 1 < writer->end && block[1].kind == BLOCK_CAPTION;
    Arena arena = {0};
    g_autofree char *words =
        figure->image
            ? g_strdup(has_caption
                           ? document_text(writer->document, &arena,
                                           (size_t)(block + 1 - writer->document->blocks.items),
                                           block[1].first_span)
                       : figure->folder && !g_str_has_prefix(figure->name, "data:") ? figure->name
                                                                                    : "")
            : g_strconcat(wording_of(writer->wording, "Missing figure"), ": ", figure->name, NULL);
    arena_clear(&arena);
    html_open(writer, "p", STYLE_FIGURE, block);
    output_byte(writer->out, '>');
    html_image(writer, figure, slice_of(words));
    output_text(writer->out, "</p>\n");
    return block + 1;
}
