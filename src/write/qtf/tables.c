/* Tables: their frame, header rows and cells. */
#include "write/qtf/writer.h"

#include "write/qtf/columns.h"

/* A row with less text than this is not split between pages. */
enum { SHORT_ROW_BYTES = 900, SMALL_TABLE_BYTES = 700, SMALL_TABLE_ROWS = 8 };

/* A cell inherits the format of the one before, so only changes are written. */
typedef struct {
    const char *background;
    bool has_rule_below;
} CellFormat;

typedef struct {
    const Block *block;
    Columns columns;
    size_t header_rows;
    CellFormat format;
    bool has_cells;
} Table;

void table_open(Writer *writer, TableFrame frame)
{
    paragraph_end(writer);
    output_byte(writer->out, '{');
    for (size_t column = 0; column < frame.count; column++)
        writer_code(writer, column ? ':' : '{', frame.widths[column]);
    if (frame.left > 0)
        writer_code(writer, '<', frame.left);
    if (frame.right > 0)
        writer_code(writer, '>', frame.right);
    writer_code(writer, 'B', frame.before + writer->owed_space);
    writer_code(writer, 'A', frame.after);
    if (writer->owes_page_break)
        output_byte(writer->out, 'P');
    writer->owed_space = 0;
    writer->owes_page_break = writer->follows_title = false;
}

static void end_cell(Writer *writer)
{
    if (writer->is_in_paragraph)
        output_text(writer->out, "]\n");
    writer->is_in_paragraph = writer->follows_table = false;
}

void table_close(Writer *writer)
{
    end_cell(writer);
    output_text(writer->out, "}}");
    writer->follows_table = true;
    writer->follows_title = false;
    writer->owed_space = 0;
}

enum { BYTES_PER_LINE = 40 };

static size_t text_bytes(const Writer *writer, const Block *first, const Block *end, size_t enough)
{
    size_t bytes = 0;
    for (const Block *cell = first; cell < end && bytes < enough; cell++) {
        bytes += cell->continues ? BYTES_PER_LINE : 0;
        bytes += spans_shown_bytes(document_spans(writer->document, cell), enough);
    }
    return bytes;
}

/* Most rows are short enough as they were typed, which takes no look at their text. */
static bool has_less_text(const Writer *writer, const Block *first, const Block *end, size_t limit)
{
    size_t typed = 0;
    for (const Block *cell = first; cell < end && typed < limit; cell++)
        typed += (cell->continues ? BYTES_PER_LINE : 0) +
                 spans_typed_bytes(document_spans(writer->document, cell));
    return typed < limit || text_bytes(writer, first, end, limit) < limit;
}

static bool is_header_row(const Writer *writer, const Block *row, const Block *end)
{
    bool has_header = false;
    for (const Block *cell = row; cell < end; cell++) {
        if (!cell->is_header &&
            (cell->continues || spans_typed_bytes(document_spans(writer->document, cell)) > 0))
            return false;
        has_header = has_header || cell->is_header;
    }
    return has_header;
}

/* The leading rows of header cells, or else a first row that a doubled rule sets apart. */
static size_t count_header_rows(const Writer *writer, const Table *table)
{
    size_t count = 0;
    const Block *row = table->block + 1;
    for (; row < table->columns.end &&
           is_header_row(writer, row, document_row_end(writer->document, row));
         count++)
        row = document_row_end(writer->document, row);
    if (row == table->columns.end)
        return MIN(count, 1);
    return count == 0 && row->above_double_rule &&
                   document_row_end(writer->document, row) < table->columns.end
               ? 1
               : count;
}

static bool is_small(const Writer *writer, const Table *table)
{
    size_t rows = 0;
    for (const Block *row = table->block + 1; row < table->columns.end;
         row = document_row_end(writer->document, row))
        if (++rows > SMALL_TABLE_ROWS)
            return false;
    return has_less_text(writer, table->block + 1, table->columns.end, SMALL_TABLE_BYTES);
}

static void write_frame(Writer *writer, const Table *table, int room)
{
    const Style *style = &writer->styles[STYLE_TABLE_CELL];
    const Block *next = table->columns.end;
    const bool has_caption = next < writer->end && next->kind == BLOCK_CAPTION;
    /* Margins are absolute, so they take only what a narrow window can spare. */
    const int comfortable = table->columns.total * WINDOW_WIDTH / PAGE_WIDTH + PAGE_WIDTH -
                            (writer->identity.is_topic ? BESIDE_TREE_WIDTH : NARROW_WIDTH);
    const int side = (room - CLAMP(comfortable, room * 45 / 100, room)) / 2;
    const int inset = side < room / 12 ? 0 : side;
    Output *out = writer->out;
    table_open(writer,
               (TableFrame){table->columns.widths, table->block->column_count,
                            writer_margin(writer) + inset, inset, style->before,
                            has_caption || writer_ends_quote(writer, next) ? 0 : style->after});
    if (table->block->is_framed) {
        output_text(out, "f4g4F");
        output_text(out, style->border_color);
        output_byte(out, 'G');
        output_text(out, style->border_color);
    } else {
        output_text(out, "f0g0");
    }
    /* U++ draws the header twice when it moves a table that is kept whole. */
    if (table->header_rows > 0)
        writer_code(writer, 'h', (int)table->header_rows);
    else if (is_small(writer, table))
        output_byte(out, 'K');
    output_text(out, "^t/28b/28l");
    writer_code(writer, '/', CELL_SIDE_PADDING);
    output_byte(out, 'r');
    writer_code(writer, '/', CELL_SIDE_PADDING);
    output_byte(out, 'R');
    output_text(out, writer->styles[STYLE_TABLE_HEADER].border_color);
}

static void start_cell(Writer *writer, Table *table, CellFormat format, Reach reach, bool keeps_row)
{
    end_cell(writer);
    if (table->has_cells)
        output_text(writer->out, "::");
    table->has_cells = true;
    if (format.background != table->format.background) {
        output_byte(writer->out, '@');
        output_text(writer->out, format.background);
    }
    if (format.has_rule_below != table->format.has_rule_below)
        writer_code(writer, 'b', format.has_rule_below ? 7 : 0);
    if (reach.columns > 0)
        writer_code(writer, '-', reach.columns);
    if (reach.rows > 0)
        writer_code(writer, '|', reach.rows);
    if (keeps_row)
        output_byte(writer->out, 'k');
    output_byte(writer->out, ' ');
    table->format = format;
}

static void open_cell_line(Writer *writer, const Table *table, StyleId id)
{
    paragraph_open(writer, style_format(writer->styles, id));
    if (table->columns.scale < FULL_SIZE)
        writer_code(writer, '+', writer->styles[id].size * table->columns.scale / FULL_SIZE);
}

static void write_cell_line(Writer *writer, const Table *table, const Block *cell, int room)
{
    const StyleId id = cell->cell_line == CELL_CODE ? STYLE_CODE
                       : cell->is_header            ? STYLE_TABLE_HEADER
                                                    : STYLE_TABLE_CELL;
    const Style *style = &writer->styles[id];
    open_cell_line(writer, table, id);
    if (cell->cell_line == CELL_ITEM) {
        writer_code(writer, 'i', style->size * 3 / 2);
        output_text(writer->out, "O0");
    }
    paragraph_mark(writer, cell);
    output_byte(writer->out, ' ');
    spans_write(writer, cell, (TextFormat){id, table->columns.scale, room, false, false});
}

static void write_row(Writer *writer, Table *table, const Block *row, size_t number)
{
    const Block *end = document_row_end(writer->document, row);
    const bool ends_header = number + 1 == table->header_rows;
    const bool has_rule_below = (row->above_double_rule || ends_header) && end < table->columns.end;
    const bool is_short = has_less_text(writer, row, end, SHORT_ROW_BYTES);
    const Block *cell = row;
    for (size_t column = 0; column < table->block->column_count; column++) {
        const bool is_shaded = number < table->header_rows || (cell < end && cell->is_header);
        const Style *style = &writer->styles[is_shaded ? STYLE_TABLE_HEADER : STYLE_TABLE_CELL];
        start_cell(writer, table, (CellFormat){style->background, has_rule_below},
                   cell < end ? cell->reach : (Reach){0}, column == 0 && is_short);
        if (cell == end) {
            open_cell_line(writer, table, STYLE_TABLE_CELL);
            output_byte(writer->out, ' ');
            continue;
        }
        const int room = columns_room(&table->columns, column, cell->reach.columns + 1U);
        do
            write_cell_line(writer, table, cell++, room);
        while (cell < end && cell->continues);
    }
}

int table_first_height(const Writer *writer, const Block *block)
{
    enum { LINE = 88, LETTER = 46, ROW_PADDING = 60 };
    Table table;
    table.block = block;
    table.columns.end = block + 1;
    /* No more of it than this is needed to tell whether it is small. */
    for (size_t rows = 0; table.columns.end < writer->end &&
                          table.columns.end->kind == BLOCK_CELL &&
                          (rows += table.columns.end->starts_row) <= SMALL_TABLE_ROWS + 1;)
        table.columns.end++;
    const size_t header_rows = count_header_rows(writer, &table);
    size_t rows = header_rows == 0 && is_small(writer, &table) ? SMALL_TABLE_ROWS : header_rows + 1;
    size_t height = 0;
    for (const Block *row = block + 1; row < table.columns.end && rows-- > 0;
         row = document_row_end(writer->document, row)) {
        /* The text of a row is seldom spread over more than half of its width. */
        const size_t bytes =
            text_bytes(writer, row, document_row_end(writer->document, row), SHORT_ROW_BYTES);
        height += ROW_PADDING + LINE * (1 + MIN(bytes, SHORT_ROW_BYTES) * 2 * LETTER / PAGE_WIDTH);
    }
    return (int)height;
}

const Block *write_table(Writer *writer, const Block *block)
{
    const int room = writer_room(writer);
    Table table = {.block = block};
    columns_fit(&table.columns, writer->document, block, writer->styles, room);
    table.header_rows = count_header_rows(writer, &table);
    write_frame(writer, &table, room);
    size_t number = 0;
    for (const Block *row = block + 1; row < table.columns.end;
         row = document_row_end(writer->document, row))
        write_row(writer, &table, row, number++);
    table_close(writer);
    return table.columns.end;
}
