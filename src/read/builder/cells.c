/* The grid of a table: every row starts in the first column, and covered cells are filled in. */
#include "read/builder/steps.h"

#include "source/report.h"

enum { BYTES_PER_EMPTY_CELL = 40 };

static void add_cell(Builder *builder, Block cell)
{
    OpenTable *table = &builder->table;
    cell.kind = BLOCK_CELL;
    cell.starts_row = table->column == 0;
    builder_await_text(builder, cell);
    uint32_t *count = &builder->document->blocks.items[table->block - 1].column_count;
    *count = MAX(*count, (uint32_t)table->column + 1);
    if (table->column < LIMIT_TABLE_COLUMNS)
        table->column++;
    else
        report_fault(builder->space, FAULT_LIMIT, builder->at,
                     "this table has more than %d columns, which is the limit",
                     LIMIT_TABLE_COLUMNS);
}

void table_start_cell(Builder *builder, Block cell)
{
    OpenTable *table = &builder->table;
    if (!table->block) {
        table->block = builder_add_block(builder, (Block){.kind = BLOCK_TABLE, .is_framed = true});
        memset(table->covered, 0, sizeof table->covered);
    }
    while (table->column < LIMIT_TABLE_COLUMNS && table->covered[table->column] > 0)
        add_cell(builder, (Block){0});
    add_cell(builder, cell);
}

void table_end_cell(Builder *builder, Reach reach)
{
    OpenTable *table = &builder->table;
    if (builder->state != TEXT_BEGUN || reach.columns > 0)
        workspace_expand(builder->space, BYTES_PER_EMPTY_CELL * (reach.columns + 1UL), builder->at);
    builder_end_text(builder);
    for (size_t step = 0; step <= reach.columns && !builder->space->failed; step++) {
        if (step > 0)
            add_cell(builder, (Block){0});
        table->covered[table->column - 1] = (uint16_t)(reach.rows + 1);
    }
    builder_end_text(builder);
}

/* Markdown has no table without a header, so authors leave it empty. */
static bool is_empty_header(const Builder *builder)
{
    const Document *document = builder->document;
    const Block *first = &document->blocks.items[builder->table.block];
    return builder->table.rows == 0 && first->is_header && first->reach.rows == 0 &&
           first->first_span == document->spans.count;
}

void table_end_row(Builder *builder)
{
    OpenTable *table = &builder->table;
    if (table->column == 0)
        return;
    const size_t count = builder->document->blocks.items[table->block - 1].column_count;
    for (size_t column = 0; column < MIN(count, LIMIT_TABLE_COLUMNS); column++)
        table->covered[column] = (uint16_t)(table->covered[column] - (table->covered[column] > 0));
    if (is_empty_header(builder))
        builder->document->blocks.count = table->block;
    else
        table->rows++;
    table->column = 0;
}

void table_end(Builder *builder)
{
    OpenTable *table = &builder->table;
    Document *document = builder->document;
    table_end_row(builder);
    if (table->block && table->rows == 0) {
        document->blocks.count = table->block - 1;
    } else if (table->block) {
        const size_t cells = table->rows * document->blocks.items[table->block - 1].column_count;
        const size_t present = MIN(cells, document->blocks.count - table->block);
        workspace_expand(builder->space, BYTES_PER_EMPTY_CELL * (cells - present), builder->at);
        size_t rows_left = table->rows;
        for (size_t index = table->block; index < document->blocks.count; index++) {
            Block *cell = &document->blocks.items[index];
            rows_left -= cell->starts_row;
            cell->reach.rows = (uint16_t)MIN(cell->reach.rows, rows_left);
        }
    }
    table->is_open = false;
    table->block = table->rows = 0;
}
