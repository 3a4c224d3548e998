/* One table row: cuts its lines into cells and adds them to the document. */
#pragma once

#include "read/ptf/parser.h"

/* One line's share of a cell. */
typedef struct {
    Slice text;
    size_t next; /* the cell's next part, counted from 1; 0 for none */
} CellPart;

typedef struct {
    size_t first_part;
    size_t last_part;
    bool is_header;
} RowCell;

/* The row being gathered. Its arrays are kept from one row to the next. */
struct Row {
    const char *at;
    bool flows; /* the lines of a cell are one text */
    size_t cell_count;
    RowCell cells[LIMIT_TABLE_COLUMNS];
    VECTOR(CellPart) parts;
    VECTOR(Piece) pieces;
};

Row *parser_row(Parser *parser);

void row_add_line(Parser *parser, Row *row, Slice line);

/* Adds at least `least` of the cells, and all that have text. Returns how many, which is 0 for a
 * row with no text, and empties the row. */
size_t row_finish(Parser *parser, Row *row, const Alignment *alignments, size_t least);
