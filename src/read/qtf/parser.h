/* What the parts of the QTF parser share. U++'s own parser is the authority for all of them. */
#pragma once

#include "base/limits.h"
#include "read/qtf/rich.h"

/* What the bytes from 128 on stand for; 0 for nothing. */
typedef struct {
    gunichar characters[128];
} Charset;

/* What brackets set, and give back at their end. */
typedef struct {
    Layout layout;
    const char *link;
    const char *index_entry;
    const Charset *charset; /* NULL for UTF-8 */
    uint16_t size;
    uint8_t font;
    bool has_color;
} RichFormat;

typedef struct {
    size_t part;
    size_t column_count; /* 0 for the old kind, whose rows are ended by hand */
    size_t column;
    size_t cell_part;
    RichCell format; /* that the next cell inherits */
    int frame;
    int grid;
    int right_margin;
    uint16_t covered[LIMIT_TABLE_COLUMNS]; /* the rows that a cell still takes in each column */
} OpenRichTable;

typedef struct {
    Workspace *space;
    Rich *rich;
    Slice rest;
    const char *origin;

    RichFormat format;
    VECTOR(RichFormat) outer_formats;
    VECTOR(const RichFormat *) styles; /* by number */
    GHashTable *named_styles;          /* may be NULL, as the next may */
    GHashTable *charsets;

    /* A paragraph takes the format that was in force at its last text, bracket or '&'. */
    Layout layout;
    bool has_current_layout; /* that is `format`'s, and not yet copied */
    bool owes_page_break;
    bool follows_table;
    Paragraph paragraph; /* that is being read */
    const char *paragraph_at;
    char *text_end;
    const char *unusual; /* the next byte that is no plain ASCII */
    uint32_t counters[RICH_COUNTERS];
    VECTOR(OpenRichTable) tables;
} QtfParser;

/* The next byte, or 0 at the end. */
static inline char parser_take_byte(QtfParser *parser)
{
    return (char)(slice_is_empty(parser->rest) ? '\0' : *parser->rest.start++);
}

static inline bool parser_is_at_digit(const QtfParser *parser)
{
    return !slice_is_empty(parser->rest) && g_ascii_isdigit(*parser->rest.start);
}

static inline const char *parser_place(const QtfParser *parser, const char *at)
{
    return parser->origin ? parser->origin : at;
}

/* arguments.c. The first two end the reading. */
void parser_fail(QtfParser *parser, const char *at, const char *cause);
void parser_exceed(QtfParser *parser, const char *what, int limit);
int parser_take_number(QtfParser *parser); /* 0 if none is there */
int parser_require_number(QtfParser *parser);
Slice parser_take_raw(QtfParser *parser, const char *end);          /* with its backquotes */
const char *parser_take_string(QtfParser *parser, const char *end); /* NULL if it is empty */
uint32_t parser_take_color(QtfParser *parser);                      /* 0 for none, or white */

/* charsets.c. Each gives `otherwise` for a name that it does not know. */
const Charset *charset_named(QtfParser *parser, const char *name, const Charset *otherwise);
const Charset *charset_of_code(QtfParser *parser, const char *code, const Charset *otherwise);

/* codes.c: what follows "[" and "$$". */
void parse_format_codes(QtfParser *parser);
void parse_style(QtfParser *parser);
bool parser_close_format(QtfParser *parser);

/* cells.c: false if no sign of a table comes next. */
bool parse_table_sign(QtfParser *parser);
void parser_end_tables(QtfParser *parser);

/* parse.c */
void parser_end_paragraph(QtfParser *parser);

static inline bool parser_has_text(const QtfParser *parser)
{
    return parser->text_end > parser->paragraph.text.start;
}
