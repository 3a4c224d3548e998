#include "read/ptf/row.h"

#include "base/scan.h"
#include "source/quoting.h"

Row *parser_row(Parser *parser)
{
    if (!parser->row)
        parser->row = g_new0(Row, 1);
    return parser->row;
}

void row_free(Row *row)
{
    if (!row)
        return;
    g_free(row->parts.items);
    g_free(row->pieces.items);
    g_free(row);
}

/* The bar that ends the cell at line->start. A comment shortens the line. */
static const char *find_bar(const Parser *parser, Slice *line)
{
    const char *at = line->start;
    for (; (at = scan_for(SCAN_CELL_MARKUP, at, line->end)) < line->end && *at != '|'; at++) {
        if (*at == '\\') {
            /* Doxia takes the bar in "\\|" as quoted too. */
            at += parser->dialect == DIALECT_PTF || at[1] != '\\';
        } else if (at[1] == '~' && !parser->has_doxia_meaning) {
            line->end = at;
        }
    }
    return at;
}

static Slice trim_cell(Slice text)
{
    text.start = scan_for(SCAN_NOT_SPACE, text.start, text.end);
    /* Padding is most of a wide table, so it is stepped over several bytes at a time. */
    while (slice_length(text) >= 8 && memcmp(text.end - 8, "        ", 8) == 0)
        text.end -= 8;
    return slice_trim(text);
}

static void add_part(Parser *parser, Row *row, size_t column, Slice text, bool is_header)
{
    if (column >= LIMIT_TABLE_COLUMNS) {
        report_fault(parser->space, FAULT_LIMIT, text.start,
                     "this table has more than %d columns, which is the limit",
                     LIMIT_TABLE_COLUMNS);
        return;
    }
    if (column == row->cell_count)
        row->cells[row->cell_count++] = (RowCell){0};
    RowCell *cell = &row->cells[column];
    /* For Doxia a cell's last line decides. */
    cell->is_header = is_header || (cell->is_header && parser->dialect == DIALECT_PTF);
    if (slice_is_empty(text))
        return;
    VECTOR_PUSH(row->parts, (CellPart){text, 0});
    if (cell->last_part)
        row->parts.items[cell->last_part - 1].next = row->parts.count;
    else
        cell->first_part = row->parts.count;
    cell->last_part = row->parts.count;
}

void row_add_line(Parser *parser, Row *row, Slice line)
{
    if (row->cell_count == 0)
        row->at = line.start;
    for (size_t column = 0; !parser->space->failed; column++) {
        size_t bars = 0;
        for (; line.start < line.end && *line.start == '|'; line.start++)
            bars++;
        const char *bar = find_bar(parser, &line);
        const Slice text = trim_cell((Slice){line.start, bar});
        if (bar == line.end && slice_is_empty(text))
            return;
        add_part(parser, row, column, text, bars > 1);
        line.start = bar;
    }
}

static bool ends_in_break(Slice text)
{
    const char *at = text.end;
    while (at > text.start && at[-1] == '\\')
        at--;
    return (text.end - at) % 2 == 1;
}

/* Markup may run from one line of a cell into the next, so the lines are parsed as one text. */
static void parse_joined(Parser *parser, Row *row, const RowCell *cell)
{
    const CellPart *parts = row->parts.items;
    size_t size = 0;
    for (size_t part = cell->first_part; part; part = parts[part - 1].next)
        size += slice_length(parts[part - 1].text) + strlen("\\\n");
    char *joined = arena_alloc(&parser->space->arena, size);
    size_t length = 0;
    row->pieces.count = 0;
    for (size_t part = cell->first_part; part; part = parts[part - 1].next) {
        const Slice text = parts[part - 1].text;
        VECTOR_PUSH(row->pieces, (Piece){length, text.start});
        memcpy(joined + length, text.start, slice_length(text));
        length += slice_length(text);
        if (!row->flows && !ends_in_break(text))
            joined[length++] = '\\';
        joined[length++] = '\n';
    }
    parse_inline(parser, (Slice){joined, joined + length},
                 (Pieces){row->pieces.items, row->pieces.count});
    if (parser->in.source->has_quoted_bytes)
        unquote_in_place(joined, length);
}

size_t row_finish(Parser *parser, Row *row, const Alignment *alignments, size_t least)
{
    size_t count = row->parts.count > 0 ? row->cell_count : 0;
    while (count > least && !row->cells[count - 1].first_part)
        count--;
    for (size_t column = 0; column < count; column++) {
        const RowCell *cell = &row->cells[column];
        const CellPart *part = cell->first_part ? &row->parts.items[cell->first_part - 1] : NULL;
        Block *block =
            document_add(parser->document, BLOCK_CELL, part ? part->text.start : row->at);
        block->alignment = alignments[column];
        block->is_header = cell->is_header;
        block->starts_row = column == 0;
        if (part && (part->next || ends_in_break(part->text)))
            parse_joined(parser, row, cell);
        else if (part)
            parse_inline(parser, part->text, NOT_JOINED);
    }
    row->cell_count = 0;
    row->parts.count = 0;
    return count;
}
