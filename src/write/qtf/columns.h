/* Fits a table's columns to their text. Widths are estimates, since the viewer picks the fonts. */
#pragma once

#include "base/limits.h"
#include "model/document.h"
#include "write/qtf/styles.h"

enum { CELL_SIDE_PADDING = 45 };

typedef struct {
    int widths[LIMIT_TABLE_COLUMNS]; /* in dots */
    int total;
    int scale;        /* of the text's size, in percent; below 100 when its words would not fit */
    const Block *end; /* after the last cell */
} Columns;

void columns_fit(Columns *columns, const Document *document, const Block *table,
                 const Style *styles, int room);

/* The width that the text of so many columns has. */
int columns_room(const Columns *columns, size_t first, size_t count);

/* How wide a line is in that style, or in its bold. */
int columns_line_width(const Document *document, const Block *line, const Style *style,
                       bool is_bold);
