/* The signs of tables, and the formats of their cells. */
#include "read/qtf/parser.h"

enum { DEFAULT_FRAME = 10, DEFAULT_GRID = 4 };

static RichPart *part_at(const QtfParser *parser, size_t index)
{
    return &parser->rich->parts.items[index];
}

static bool is_in_old_table(const QtfParser *parser)
{
    return parser->tables.count > 0 && VECTOR_LAST(parser->tables).column_count == 0;
}

static void start_cell(QtfParser *parser)
{
    OpenRichTable *table = &VECTOR_LAST(parser->tables);
    table->cell_part = parser->rich->parts.count;
    table->format.reach = (Reach){0};
    table->format.starts_row = table->column == 0;
    table->format.is_covered = table->column_count > 0 && table->covered[table->column] > 0;
    VECTOR_PUSH(parser->rich->parts,
                (RichPart){.at = parser_place(parser, parser->rest.start), .kind = RICH_CELL});
}

static void end_cell(QtfParser *parser)
{
    parser_end_paragraph(parser);
    OpenRichTable *table = &VECTOR_LAST(parser->tables);
    Reach *reach = &table->format.reach;
    const size_t count = table->column_count;
    if (count == 0 || table->format.is_covered)
        *reach = (Reach){0};
    else
        reach->columns = (uint16_t)MIN(reach->columns, count - table->column - 1);
    part_at(parser, table->cell_part)->cell = table->format;
    for (size_t step = 0; count > 0 && !table->format.is_covered && step <= reach->columns; step++)
        table->covered[table->column + step] = (uint16_t)(reach->rows + 1);
    if (count > 0)
        table->covered[table->column]--;
    table->column = table->column + 1 == count ? 0 : table->column + 1;
}

/* "N", "/M" or both: the width of a border, and the padding. */
static void read_border(QtfParser *parser, char side, RichCell *cell)
{
    if (parser_is_at_digit(parser)) {
        const bool has_line = parser_take_number(parser) > 0;
        cell->has_bar = side == 'l' ? has_line : cell->has_bar;
        cell->has_rule_below = side == 'b' ? has_line : cell->has_rule_below;
    }
    if (slice_take(&parser->rest, "/"))
        parser_take_number(parser);
}

static void read_cell_code(QtfParser *parser, OpenRichTable *open, char code)
{
    RichTable *table = &part_at(parser, open->part)->table;
    RichCell *cell = &open->format;
    if (is_one_of(code, "<>fgBAH")) {
        const int number = parser_require_number(parser);
        table->margin = (int16_t)(code == '<' ? number : table->margin);
        open->right_margin = code == '>' ? number : open->right_margin;
        open->frame = code == 'f' ? number : open->frame;
        open->grid = code == 'g' ? number : open->grid;
    } else if (is_one_of(code, "h-+|")) {
        const int number = parser_take_number(parser);
        if (code == 'h')
            table->header_rows = (uint32_t)MAX(number, 0);
        else
            *(code == '-' ? &cell->reach.columns : &cell->reach.rows) = (uint16_t)MAX(number, 0);
    } else if (is_one_of(code, "lrtba")) {
        read_border(parser, code, cell);
    } else if (is_one_of(code, "@_FGR")) {
        const uint32_t color = parser_take_color(parser);
        cell->shade = code == '@' ? color : cell->shade;
    } else if (code == '~' || code == '*') {
        open->frame = open->grid = 0;
    } else if (code == '!') {
        cell->shade = 0;
        cell->has_bar = cell->has_rule_below = false;
    } else if (code == 'T') {
        parser_take_raw(parser, "^^");
        parser_take_raw(parser, "^^");
    } else if (is_one_of(code, ";^=vokKP")) {
        table->starts_page |= code == 'P';
    } else {
        parser_fail(parser, parser->rest.start - (code != '\0'),
                    "this is no format of a cell; a space has to end those");
    }
}

static void read_cell_format(QtfParser *parser)
{
    OpenRichTable *table = &VECTOR_LAST(parser->tables);
    while (!slice_take(&parser->rest, " ") && !parser->space->failed) {
        if (table->column_count == 0 && parser_is_at_digit(parser))
            parser_take_number(parser);
        else
            read_cell_code(parser, table, parser_take_byte(parser));
    }
}

static void start_table(QtfParser *parser, bool is_old)
{
    const char *at = parser_place(parser, parser->rest.start - 2);
    if (parser_has_text(parser))
        parser_end_paragraph(parser);
    size_t count = 0;
    if (!is_old && parser_is_at_digit(parser))
        parser_take_number(parser);
    for (count = !is_old; !is_old && slice_take(&parser->rest, ":"); count++)
        parser_require_number(parser);
    if (count > LIMIT_TABLE_COLUMNS || parser->tables.count == LIMIT_QTF_TABLE_DEPTH) {
        parser_exceed(parser, count > LIMIT_TABLE_COLUMNS ? "columns" : "tables within each other",
                      count > LIMIT_TABLE_COLUMNS ? LIMIT_TABLE_COLUMNS : LIMIT_QTF_TABLE_DEPTH);
        return;
    }
    VECTOR_PUSH(parser->tables, (OpenRichTable){.part = parser->rich->parts.count,
                                                .column_count = count,
                                                .frame = DEFAULT_FRAME,
                                                .grid = DEFAULT_GRID});
    VECTOR_PUSH(
        parser->rich->parts,
        (RichPart){.at = at, .kind = RICH_TABLE, .table.starts_page = parser->owes_page_break});
    parser->owes_page_break = parser->follows_table = false;
    start_cell(parser);
    if (!is_old)
        read_cell_format(parser);
    parser->has_current_layout = true;
}

static void end_table(QtfParser *parser)
{
    end_cell(parser);
    const OpenRichTable *open = &parser->tables.items[--parser->tables.count];
    RichTable *table = &part_at(parser, open->part)->table;
    table->part_count = (uint32_t)(parser->rich->parts.count - open->part - 1);
    table->has_lines = open->frame > 0 || open->grid > 0;
    /* What both margins have only centers it. */
    table->margin = (int16_t)MAX(table->margin - open->right_margin, 0);
    parser->follows_table = true;
}

static void next_cell(QtfParser *parser, char sign)
{
    if (sign != ':' || !is_in_old_table(parser)) {
        end_cell(parser);
        if (sign == '-' && is_in_old_table(parser))
            VECTOR_LAST(parser->tables).column = 0;
        start_cell(parser);
    }
    if (sign == ':')
        read_cell_format(parser);
}

bool parse_table_sign(QtfParser *parser)
{
    const char *at = parser->rest.start;
    if (slice_length(parser->rest) < 2 || at[0] != at[1] || !is_one_of(*at, "{}+|-:"))
        return false;
    parser->rest.start += 2;
    const bool is_old = is_in_old_table(parser);
    if (is_old && (*at == '{' || *at == '}')) {
        parser_fail(parser, at, "U++ takes no such table within one that '++' has opened");
    } else if (*at == '{' || (*at == '+' && !is_old)) {
        start_table(parser, *at == '+');
    } else if (parser->tables.count == 0) {
        g_autofree char *cause = g_strdup_printf(
            "U++ stops at this '%.2s', which is in no table; put a backquote before each sign", at);
        parser_fail(parser, at, cause);
    } else if (*at == '}' || *at == '+') {
        end_table(parser);
    } else {
        next_cell(parser, *at);
    }
    return true;
}

void parser_end_tables(QtfParser *parser)
{
    while (parser->tables.count > 0)
        end_table(parser);
}
