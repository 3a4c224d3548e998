/* Tables, and what authors use a table for: a box, a quote, or only to place things. */
#include "read/qtf/reader.h"

#include "base/text.h"

static RichParts parts_within(const RichPart *table)
{
    return (RichParts){table + 1, table + part_extent(table)};
}

typedef struct {
    const RichPart *end;
    uint32_t shade; /* that all of its cells have; else 0 */
    bool is_bold;
} RowLook;

static RowLook look_of_row(RichParts parts)
{
    RowLook look = {parts.start, parts.start < parts.end ? parts.start->cell.shade : 0, true};
    for (const RichPart *part = parts.start; part < parts.end; look.end = ++part) {
        if (part->kind == RICH_CELL && part->cell.starts_row && part > parts.start)
            break;
        if (part->kind == RICH_CELL && !part->cell.is_covered && part->cell.shade != look.shade)
            look.shade = 0;
        look.is_bold &= !part_has_text(part) || (part->paragraph.font & FONT_BOLD);
    }
    return look;
}

static size_t count_header_rows(const RichPart *table)
{
    const RichParts parts = parts_within(table);
    const RowLook first = look_of_row(parts);
    const RowLook second = look_of_row((RichParts){first.end, parts.end});
    const bool stands_out =
        (first.is_bold && !second.is_bold) || (first.shade && first.shade != second.shade);
    size_t rows = 0;
    for (const RichPart *part = parts.start; part < parts.end; part++)
        rows += part->kind == RICH_CELL && part->cell.starts_row;
    /* A header that would leave no body is a slip, which U++ does not show. */
    const size_t stated = table->table.header_rows;
    return stated > 0 && stated < rows ? stated : rows > 1 && stands_out;
}

static void read_cell_line(QtfReader *reader, const RichPart *part, bool is_header)
{
    Builder *builder = &reader->builder;
    const Paragraph *line = &part->paragraph;
    const Layout *layout = &line->layout;
    const size_t depth = builder_depth(builder);
    if (!part_has_text(part)) {
        if (layout->purpose.is_ours)
            builder_break(builder);
        reader_owe_label(reader, layout->label);
        return;
    }
    const Run *run = &reader->rich->runs.items[line->first_run];
    if (layout->purpose.use == USE_CODE &&
        (layout->purpose.is_ours || is_space(*line->text.start)) && !layout->label &&
        line->run_count == 1 && !run->link) {
        builder_verbatim(builder, line->text, (Block){0});
        return;
    }
    reader_settle_label(reader, layout->label);
    builder_open(builder,
                 &(Element){.kind = layout->bullet == BULLET_SIGN ? ELEMENT_ITEM : ELEMENT_DIVISION,
                            .aligns = true,
                            .block.alignment = layout->alignment});
    reader_add_number(reader, line);
    reader_add_text(reader, part, layout->purpose.is_ours ? line->text : rich_trim(line->text),
                    is_header ? FONT_BOLD : 0);
    reader_add_anchors(reader, part);
    builder_close_to(builder, depth);
}

static void read_grid(QtfReader *reader, const RichPart *table)
{
    Builder *builder = &reader->builder;
    const RichParts parts = parts_within(table);
    const size_t depth = builder_depth(builder);
    const bool is_ours = reader->rich->is_ours;
    const size_t header_rows = is_ours ? 0 : count_header_rows(table);
    size_t rows = 0;
    Block cell = {0};
    bool is_covered = false;
    builder_open(builder, &(Element){.kind = ELEMENT_TABLE});
    for (const RichPart *part = parts.start; part < parts.end && !builder->space->failed; part++) {
        if (part->kind != RICH_CELL) {
            if (!is_covered)
                read_cell_line(reader, part, cell.is_header);
            continue;
        }
        builder_close_to(builder, depth + (part->cell.starts_row ? 1 : 2));
        if (part->cell.starts_row)
            builder_open(builder, &(Element){.kind = ELEMENT_ROW});
        rows += part->cell.starts_row;
        is_covered = part->cell.is_covered;
        if (is_covered)
            continue;
        const Layout *first = &part[1].paragraph.layout;
        cell = (Block){.reach = part->cell.reach,
                       .alignment = first->alignment,
                       .is_header = rows <= header_rows || first->purpose.use == USE_HEADER_CELL};
        cell.above_double_rule = is_ours && !cell.is_header && part->cell.has_rule_below;
        builder_open(builder, &(Element){.kind = ELEMENT_CELL, .aligns = true, .block = cell});
        builder->document->blocks.items[builder->table.block - 1].is_framed =
            table->table.has_lines;
    }
    builder_close_to(builder, depth);
}

/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_QTF_TABLE_DEPTH bounds it. */
static void read_quote(QtfReader *reader, const RichPart *table)
{
    Builder *builder = &reader->builder;
    RichParts parts = parts_within(table);
    const RichPart *first = parts.start + 1;
    const QuoteKind kind = part_has_text(first) && paragraph_use(&first->paragraph) == USE_TERM
                               ? quote_kind_titled(first->paragraph.text)
                               : QUOTE_PLAIN;
    parts.start = kind ? first + 1 : first;
    const size_t depth = builder_depth(builder);
    const size_t outer_lists = reader->outer_lists;
    builder_open(builder, &(Element){.kind = ELEMENT_QUOTE,
                                     .block = {.kind = BLOCK_QUOTE, .quote_kind = kind}});
    reader->outer_lists = reader->lists.count;
    reader->quote_depth++;
    reader_read_parts(reader, parts);
    reader->quote_depth--;
    reader->lists.count = reader->outer_lists;
    reader->outer_lists = outer_lists;
    builder_close_to(builder, depth);
}

static void read_box(QtfReader *reader, const RichPart *table)
{
    for (RichParts parts = parts_within(table); parts.start < parts.end;) {
        const RichPart *part = parts.start++;
        if (part->kind != RICH_PARAGRAPH)
            continue;
        reader_settle_label(reader, part->paragraph.layout.label);
        if (part_has_text(part) || part->paragraph.layout.purpose.is_ours)
            parts.start = reader_read_listing(reader, (RichParts){part, parts.end}, true);
        else
            reader_owe_label(reader, part->paragraph.layout.label);
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): likewise. */
const RichPart *reader_read_table(QtfReader *reader, const RichPart *table)
{
    reader_end_lists(reader, table, table->table.margin);
    builder_place(&reader->builder, table->at);
    if (table->table.use == TABLE_GRID)
        read_grid(reader, table);
    else if (table->table.use == TABLE_QUOTE)
        read_quote(reader, table);
    else if (table->table.use == TABLE_BOX)
        read_box(reader, table);
    else
        reader_read_parts(reader, parts_within(table));
    return table + part_extent(table);
}
