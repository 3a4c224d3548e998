/* Tables, with their bars in line. One that is too wide has its cells wrapped. */
#include "write/ptf/writer.h"

#include "base/text.h"

/* A bar, and a space on each side of the text. */
enum { CELL_FRAME = 3, NARROWEST_WRAPPED = 12 };

typedef struct {
    const Block *block; /* NULL in a row that is short */
    size_t start;       /* of its text in the writer's */
    size_t end;
    size_t first_anchor; /* among those that wait */
} Cell;

typedef struct {
    const Block *block;
    size_t columns;
    VECTOR(Cell) cells; /* whole rows */
    size_t widths[LIMIT_TABLE_COLUMNS];
    bool is_wrapped;
} Table;

static Slice text_of(const PtfWriter *writer, const Cell *cell)
{
    const char *text = bytes_slice(&writer->text.text).start;
    return (Slice){text + cell->start, text + cell->end};
}

static bool is_header(const Cell *cell)
{
    return cell->block && cell->block->is_header;
}

/* Returns the block after the table. */
static const Block *spell_cells(PtfWriter *writer, Table *table)
{
    const Block *block = table->block + 1;
    while (block < writer->end && block->kind == BLOCK_CELL) {
        const Block *end = document_row_end(writer->document, block);
        const size_t start = writer->text.text.count;
        for (size_t column = 0; column < table->columns; column++) {
            Cell cell = {block < end ? block : NULL, writer->text.text.count, 0,
                         writer->waiting.count};
            if (cell.block && (block->reach.columns || block->reach.rows))
                writer_lose(writer, LOSS_SPANNING_CELL, block);
            if (cell.block)
                block = text_spell(writer, block, FONT_PLAIN, SPELL_IN_CELL);
            cell.end = writer->text.text.count;
            VECTOR_PUSH(table->cells, cell);
        }
        /* The reader would pass over a row with no text. */
        const Slice text = bytes_slice(&writer->text.text);
        if (text_consists_of((Slice){text.start + start, text.end}, "\n"))
            table->cells.count -= table->columns;
        block = end;
    }
    return block;
}

/* Of its widest line, when it is wrapped to `width`. A header's second bar takes a column. */
static size_t cell_width(const PtfWriter *writer, const Cell *cell, size_t width, bool is_wrapped)
{
    size_t widest = 0;
    for (Slice rest = text_of(writer, cell); !slice_is_empty(rest);) {
        const WrappedLine line = wrap_take_line(&rest, width - is_header(cell));
        widest = MAX(widest, text_screen_width(line.text) + (line.is_forced && is_wrapped));
    }
    return MAX(widest, 1) + is_header(cell);
}

static size_t measure(const PtfWriter *writer, Table *table, size_t width)
{
    size_t total = 1;
    memset(table->widths, 0, table->columns * sizeof *table->widths);
    for (size_t index = 0; index < table->cells.count; index++) {
        size_t *own = &table->widths[index % table->columns];
        const size_t needed =
            cell_width(writer, &table->cells.items[index], width, table->is_wrapped);
        *own = MAX(*own, needed);
    }
    for (size_t column = 0; column < table->columns; column++)
        total += table->widths[column] + CELL_FRAME;
    return total;
}

/* The widest columns give way alike. Returns the width that cells are wrapped to. */
static size_t fit(const PtfWriter *writer, Table *table)
{
    const size_t natural = measure(writer, table, SIZE_MAX);
    if (natural <= PTF_COLUMNS)
        return SIZE_MAX;
    table->is_wrapped = true;
    size_t low = NARROWEST_WRAPPED;
    const size_t room = MAX(measure(writer, table, low), PTF_COLUMNS);
    for (size_t high = PTF_COLUMNS; low < high;) {
        const size_t middle = (low + high + 1) / 2;
        if (measure(writer, table, middle) <= room)
            low = middle;
        else
            high = middle - 1;
    }
    table->is_wrapped = room < natural;
    measure(writer, table, table->is_wrapped ? low : SIZE_MAX);
    return table->is_wrapped ? low : SIZE_MAX;
}

static void write_rule(PtfWriter *writer, const Table *table, const Cell *row)
{
    spell_table_rule_start(&writer->out);
    for (size_t column = 0; column < table->columns; column++)
        spell_table_rule_part(&writer->out,
                              row[column].block ? row[column].block->alignment : ALIGN_LEFT,
                              table->widths[column] + CELL_FRAME - 1);
    spell_line_end(&writer->out);
}

/* Returns whether any cell has more. */
static bool write_row_line(PtfWriter *writer, const Table *table, Cell *row, size_t width,
                           bool has_bar)
{
    Rewriter *out = &writer->out;
    bool goes_on = false;
    for (size_t column = 0; column < table->columns; column++) {
        Cell *cell = &row[column];
        Slice rest = text_of(writer, cell);
        const WrappedLine line = wrap_take_line(&rest, width - is_header(cell));
        const bool has_break = line.is_forced && (table->is_wrapped || slice_is_empty(line.text));
        cell->start = cell->end - slice_length(rest);
        goes_on |= !slice_is_empty(rest);
        if (column > 0 || has_bar || is_header(cell))
            spell_cell_start(out, is_header(cell));
        else
            rewriter_indent(out, strlen("| "));
        rewriter_add(out, line.text);
        if (has_break)
            spell_forced_break(out);
        const size_t used = text_screen_width(line.text) + has_break + is_header(cell);
        rewriter_indent(out, MAX(table->widths[column], used) - used + 1);
    }
    spell_cell_bar(out);
    spell_line_end(out);
    return goes_on;
}

/* Those of a row go between it and its rule. */
static bool write_anchors(PtfWriter *writer, const AnchorList *all, size_t first, size_t end)
{
    for (size_t index = first; index < end; index++)
        VECTOR_PUSH(writer->waiting, all->items[index]);
    anchors_write_waiting(writer);
    return first < end;
}

const Block *ptf_write_table(PtfWriter *writer, const Block *block)
{
    Table table = {.block = block, .columns = MIN(block->column_count, LIMIT_TABLE_COLUMNS)};
    const Block *next = spell_cells(writer, &table);
    const AnchorList anchors = writer->waiting;
    writer->waiting = (AnchorList){0};
    const size_t width = writer->space->failed ? SIZE_MAX : fit(writer, &table);
    if (table.is_wrapped)
        spell_bare_macro(&writer->out, "flow");
    for (size_t index = 0; index < table.cells.count && !writer->space->failed;
         index += table.columns) {
        Cell *row = &table.cells.items[index];
        const bool is_last = index + table.columns == table.cells.count;
        const size_t end_anchor = is_last ? anchors.count : row[table.columns].first_anchor;
        if (index == 0)
            write_anchors(writer, &anchors, 0, end_anchor);
        write_rule(writer, &table, row);
        const bool has_anchors =
            index > 0 && write_anchors(writer, &anchors, row->first_anchor, end_anchor);
        while (write_row_line(writer, &table, row, width, block->is_framed || has_anchors)) {
        }
        for (int rules = is_last + row->block->above_double_rule; rules > 0; rules--)
            write_rule(writer, &table, row);
    }
    g_free(table.cells.items);
    g_free(anchors.items);
    writer->text.text.count = 0;
    if (next < writer->end && next->kind == BLOCK_CAPTION) {
        next = text_spell(writer, next, FONT_PLAIN, SPELL_IN_CELL);
        if (writer->text.text.count > 0)
            wrap_write(writer, 0);
    }
    spell_line_end(&writer->out);
    return next;
}
