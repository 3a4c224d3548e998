/* A table's outline: its rules, the rows between them, and its caption. */
#include "read/ptf/row.h"

#include "base/scan.h"
#include "base/text.h"

typedef struct {
    Row *row;
    size_t block;
    size_t last_row; /* the block of its first cell */
    size_t row_count;
    size_t cell_count;
    size_t ruled_columns;
    size_t column_count;
    size_t indent;
    bool has_lines;
    bool has_grid;
    bool has_warned;
    Alignment alignments[LIMIT_TABLE_COLUMNS];
} Table;

static bool is_rule(const Table *table, const Line *line)
{
    return line->kind == LINE_TABLE_RULE ||
           (table->indent > 0 && slice_starts_with(line_content(line), "*--"));
}

static void read_rule(Parser *parser, Table *table)
{
    Slice rule = {parser->in.line.text + 2, parser->in.line.end};
    size_t column = 0;
    while ((rule.start = scan_to(SCAN_NOT_DASH, rule.start)) < rule.end) {
        const char mark = *rule.start++;
        if ((mark == '*' || mark == '+' || mark == ':') && column < LIMIT_TABLE_COLUMNS) {
            table->alignments[column++] = mark == '*'   ? ALIGN_CENTER
                                          : mark == ':' ? ALIGN_RIGHT
                                                        : ALIGN_LEFT;
        } else if (mark == '~' || is_word_byte(mark)) {
            parser_ignore(parser, (Slice){rule.start - 1, rule.end}, "on the line of a table rule");
            break;
        }
    }
    if (table->ruled_columns == 0)
        table->ruled_columns = column;
    parser_advance(parser);
}

static void finish_row(Parser *parser, Table *table)
{
    const size_t block = parser->document->blocks.count;
    const size_t expected = table->ruled_columns ? table->ruled_columns : table->column_count;
    const size_t count = row_finish(parser, table->row, table->alignments, expected);
    if (count == 0)
        return;
    if (expected > 0 && count != expected && !table->has_warned) {
        table->has_warned = true;
        report_warning(parser->space, WARN_RAGGED_TABLE, table->row->at,
                       "this row has %zu cell%s where the table has %zu column%s; %s", count,
                       count == 1 ? "" : "s", expected, expected == 1 ? "" : "s",
                       count < expected ? "add the missing '|'"
                                        : "add to the first rule, or write a bar in text as '\\|'");
    }
    table->last_row = block;
    table->row_count++;
    table->cell_count += count;
    table->column_count = MAX(table->column_count, count);
}

static void read_row_line(Parser *parser, Table *table)
{
    const Line *line = &parser->in.line;
    /* A bar that stands further in ends an empty first cell. */
    const size_t slack = parser->dialect == DIALECT_PTF && table->has_grid ? 2 : 0;
    const bool skips_indentation = line->indent <= table->indent + slack;
    const Slice text = {skips_indentation ? line->text : line->start, line->end};
    if (!table->has_lines)
        table->has_grid = *text.start == '|';
    table->has_lines = true;
    row_add_line(parser, table->row, text);
    parser_advance(parser);
}

static bool looks_like_row(const Table *table, const Line *line)
{
    const Slice text = line_content(line);
    const char *bar = slice_find(text, '|');
    if (bar == text.start || bar == text.end)
        return bar < text.end;
    return !table->has_grid && bar[-1] != '\\';
}

/* Steps over open lines after which the table clearly goes on. */
static bool resumes(Parser *parser, const Table *table, bool is_in_row)
{
    const Line next = parser_skip_open(parser, parser->in.line);
    const bool goes_on =
        (next.kind == LINE_TEXT && *next.text == '|' && (next.indent == 0 || table->indent > 0)) ||
        (is_in_row && is_rule(table, &next));
    if (!goes_on || !parser_repairs(parser, WARN_STRAY_BLANK_LINE, parser->in.line.start,
                                    "this open line splits the table; delete it"))
        return false;
    parser->in.line = next;
    return true;
}

static bool starts_verbatim(const Parser *parser, const Line *line)
{
    return line->kind == LINE_FENCE && parser->dialect == DIALECT_PTF;
}

/* Anchors between a rule and a row are for that row's cells. Others come after the table. */
static void read_anchors(Parser *parser)
{
    Line row = parser->in.line;
    while (line_is_anchor_macro(&row))
        row = parser_line_after(parser, &row);
    while (row.kind == LINE_TEXT && *row.start == '|' && parser->in.line.start < row.start)
        parse_macro(parser);
}

/* Reads up to the next rule, and tells whether there is one. Lines that turn out to be no row are
 * left to be read again. */
static bool read_row(Parser *parser, Table *table)
{
    const Line *line = &parser->in.line;
    if (line->kind == LINE_MACRO)
        read_anchors(parser);
    if (line_is_open(line) && !resumes(parser, table, false))
        return false;
    const Line first = *line;
    const bool is_row = looks_like_row(table, line);
    while (!is_rule(table, line) && !starts_verbatim(parser, line) && !parser->space->failed &&
           (!line_is_open(line) || (is_row && resumes(parser, table, true))))
        if (!is_rule(table, line))
            read_row_line(parser, table);
    if (is_rule(table, line))
        return true;

    static const char *const message = "this row has no rule under it; add one that starts '*--'";
    if (table->row_count == 0 && line->start != first.start) {
        report_warning(parser->space, WARN_UNCLOSED_TABLE, first.text, "%s", message);
    } else if (!is_row || !parser_repairs(parser, WARN_UNCLOSED_TABLE, first.text, message)) {
        table->row->cell_count = table->row->parts.count = 0;
        parser->in.line = first;
    }
    finish_row(parser, table);
    return false;
}

static void parse_caption(Parser *parser)
{
    const Line *line = &parser->in.line;
    const bool is_other_block = line->kind == LINE_LIST_BREAK || line->kind == LINE_MACRO ||
                                line->kind == LINE_DIRECTIVE || line->kind == LINE_FENCE;
    if (line_is_open(line) || (is_other_block && parser->dialect == DIALECT_PTF))
        return;
    const char *start = line->text;
    parser_add_text(parser, BLOCK_CAPTION, (Slice){start, parse_extent(parser, TEXT_CAPTION)});
}

void parse_table(Parser *parser)
{
    enum { BYTES_PER_FILLER_CELL = 16 };
    Document *document = parser->document;
    const char *at = parser->in.line.text;
    Table table = {.row = parser_row(parser),
                   .block = document->blocks.count,
                   .indent = parser->in.line.indent};
    table.row->flows = parser->has_doxia_meaning || parser->pending.has_flowing_lines;
    parser->pending.has_flowing_lines = false;
    document_add(document, BLOCK_TABLE, at);
    do {
        finish_row(parser, &table);
        read_rule(parser, &table);
        if (table.row_count > 0 && is_rule(&table, &parser->in.line))
            document->blocks.items[table.last_row].above_double_rule = true;
    } while (read_row(parser, &table));

    if (table.row_count == 0) {
        document->blocks.count = table.block;
        report_warning(parser->space, WARN_RAGGED_TABLE, at,
                       "this table has no text; add a row, or write '===' for a rule");
        return;
    }
    document->blocks.items[table.block].column_count = (uint32_t)table.column_count;
    document->blocks.items[table.block].is_framed = table.has_grid;
    const size_t fillers = table.row_count * table.column_count - table.cell_count;
    workspace_expand(parser->space, fillers * BYTES_PER_FILLER_CELL, at);
    parse_caption(parser);
}
