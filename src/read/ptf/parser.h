/* What the parts of the parser share. Each parse_ function starts at the current line and leaves
 * the parser at the first line that it did not use. */
#pragma once

#include "base/limits.h"
#include "read/listing/colors.h"
#include "read/ptf/parse.h"
#include "source/report.h"

typedef struct {
    LineKind marker;
    size_t indent;
    size_t block;
} OpenList;

/* The text being read. A snippet is read with one of its own. */
typedef struct {
    Source *source;
    const char *folder;
    const char *end;
    Line line;
    bool allows_title;
    bool is_flush; /* text in the first column is a paragraph */
    /* Searches that reached the end once are not made again, which keeps parsing linear. */
    bool lacks_fence[2];
    bool lacks_any_fence[2];
} Reading;

/* A stretch of a joined text, and where it stands in the source. */
typedef struct {
    size_t offset;
    const char *origin;
} Piece;

typedef struct {
    const Piece *items;
    size_t count;
} Pieces;

#define NOT_JOINED ((Pieces){NULL, 0})

/* What macros have said of blocks that are still to come. */
typedef struct {
    VECTOR(Anchor) anchors; /* for the next text, or the next code */
    size_t attached;        /* so many of them have their blocks */
    VECTOR(const char *) title_names;
    bool has_code;
    Declared declared;
    ListingKind listing_kind;
    bool has_rows;
    bool has_flowing_lines; /* in the next table or title block */
} Pending;

/* What the quote or the comment that is being read stands in. */
typedef struct {
    size_t lists;         /* that were open before it, and that it cannot end */
    size_t section_level; /* under which its titles rank */
    bool has_bold_titles; /* in place of sections */
} Surroundings;

typedef struct Row Row;

typedef struct {
    Workspace *space;
    Document *document;
    Classifier *classifier;
    OtherReader *read_other;
    Dialect dialect;
    bool has_doxia_meaning; /* as a Source has it */
    const char *project_folder;
    Reading in;
    size_t include_depth;
    size_t section_level;
    OpenList lists[LIMIT_LIST_DEPTH]; /* a quote counts as one */
    size_t list_depth;
    Surroundings around;
    Pending pending;
    Row *row;
} Parser;

static inline void parser_seek(Parser *parser, const char *line_start)
{
    classifier_read(parser->classifier, (Slice){line_start, parser->in.end}, &parser->in.line);
}

static inline void parser_advance(Parser *parser)
{
    parser_seek(parser, parser->in.line.end + (parser->in.line.kind != LINE_END));
}

static inline Line parser_line_after(const Parser *parser, const Line *line)
{
    Line next;
    classifier_read(parser->classifier,
                    (Slice){line->end + (line->kind != LINE_END), parser->in.end}, &next);
    return next;
}

/* Warns of a slip that Doxia reads without failing, and tells whether to repair it. */
bool parser_repairs(Parser *parser, Warning warning, const char *at, const char *message);

/* Warns if `text`, which the language ignores, has words. */
void parser_ignore(Parser *parser, Slice text, const char *what);

/* A string that outlives the parse, with the characters of template values restored. */
char *parser_copy(Parser *parser, Slice text);

/* The plain text added since `first_span` of `block`, as such a string. */
char *parser_text_from(Parser *parser, size_t block, size_t first_span);

/* The "]" that closes the "[" at text.start. Without one it warns and returns NULL. */
const char *parser_closing_bracket(Parser *parser, Slice text);

/* The first line from `line` on that is not open, or the end. */
Line parser_skip_open(const Parser *parser, Line line);

size_t parser_last_section_level(const Document *document);

/* Gives the last block the anchors that wait. */
void parser_attach_anchors(Parser *parser);

/* An anchor with a label of the author's choice, which each paragraph can have only one of. */
static inline bool anchor_is_id(const Anchor *anchor)
{
    return anchor->label && anchor->kind == ANCHOR_EXPLICIT;
}

/* blocks.c: reads whole lines of a source, then returns to the text that was being read. */
void parse_lines(Parser *parser, Source *source, Slice lines);
void parse_reading(Parser *parser, Reading reading, const char *start); /* the same */
void parse_block(Parser *parser);

/* nested.c: the blocks that a macro at `at` holds, from the current line on. */
void parse_quote(Parser *parser, const char *at, QuoteKind kind, size_t block_count);

typedef struct {
    size_t line_count;
    size_t section_level;
    const char *folder; /* NULL for that of the text around it */
    bool is_flush;
    bool has_bold_titles;
} CommentText;

void parse_comment(Parser *parser, CommentText comment);

/* extent.c: takes the current line and those that continue it, and returns where they end. */
typedef enum { TEXT_PARAGRAPH, TEXT_ITEM, TEXT_HEADING, TEXT_CAPTION } TextKind;
const char *parse_extent(Parser *parser, TextKind kind);

/* paragraph.c */
void parse_paragraph(Parser *parser);
void parse_heading(Parser *parser);
void parse_figure(Parser *parser);
void parser_add_paragraph(Parser *parser, size_t indent, Slice text);

/* inline.c: adds `text` to the last block. A text joined from `pieces` lies outside the source. */
void parse_inline(Parser *parser, Slice text, Pieces pieces);
void parser_add_text(Parser *parser, BlockKind kind, Slice text);

/* title.c: false when no title block starts here. */
bool parse_title(Parser *parser);

/* lists.c */
void parse_item(Parser *parser);
void parse_list_break(Parser *parser);
void parser_end_lists(Parser *parser, size_t indent);                 /* those indented further */
bool parser_open_list(Parser *parser, OpenList list, const char *at); /* false past the limit */

/* verbatim.c */
void parse_verbatim(Parser *parser);
bool parse_indented_verbatim(Parser *parser);
const char *parser_indented_closer(Parser *parser, const Line *opener);
void parser_add_verbatim(Parser *parser, const char *at, Slice lines, bool is_boxed,
                         bool unindents);

/* table.c */
void parse_table(Parser *parser);

/* row.c */
void row_free(Row *row);

/* macros.c */
bool line_is_anchor_macro(const Line *line); /* a whole one, which adds no block */
void parse_macro(Parser *parser);
