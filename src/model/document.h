/* The document as plain data that knows neither PTF nor QTF.
 *
 * Blocks lie in one array in reading order. Nesting is spelled by LIST and LIST_END, so walking a
 * document needs no recursion. A block with text is one line of it: a forced break starts another
 * block of the same kind, marked as continuing. */
#pragma once

#include "base/arena.h"
#include "base/memory.h"

#include <stdint.h>

enum { SECTION_LEVELS = 5 };

typedef enum __attribute__((packed)) {
    BLOCK_TITLE,
    BLOCK_AUTHOR,
    BLOCK_DATE,
    BLOCK_HEADING,
    BLOCK_PARAGRAPH,
    BLOCK_LIST,
    BLOCK_ITEM, /* the blocks up to the list's next item or term belong to it */
    BLOCK_TERM,
    BLOCK_LIST_END,
    BLOCK_VERBATIM, /* one span of whole lines, in which white space counts */
    BLOCK_TABLE,    /* its cells follow */
    BLOCK_CELL,
    BLOCK_FIGURE,
    BLOCK_CAPTION, /* of the table or figure before it */
    BLOCK_RULE,
    BLOCK_PAGE_BREAK,
    BLOCK_CONTENTS,
    BLOCK_INDEX,
} BlockKind;

typedef enum __attribute__((packed)) {
    LIST_BULLETS,
    LIST_DEFINITIONS,
    LIST_DECIMAL,
    LIST_LOWER_ALPHA,
    LIST_UPPER_ALPHA,
    LIST_LOWER_ROMAN,
    LIST_UPPER_ROMAN,
} ListKind;

typedef enum __attribute__((packed)) { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT } Alignment;

typedef struct {
    const char *at; /* where it starts in its source; may be NULL */
    uint32_t first_span;
    uint32_t anchor; /* the one that labels it, counted from 1; 0 for none */
    union {
        uint32_t item_count;   /* LIST */
        uint32_t column_count; /* TABLE: that of its longest row */
        uint32_t margin;       /* VERBATIM: columns of indentation to leave out */
        uint32_t detail;       /* FIGURE, CONTENTS: the index in their own array */
    };
    BlockKind kind;
    union {
        uint8_t level;       /* HEADING: from 1 */
        ListKind list_kind;  /* LIST */
        Alignment alignment; /* CELL */
    };
    bool continues : 1;
    bool is_framed : 1; /* VERBATIM: boxed; TABLE: has a grid */
    bool is_header : 1; /* CELL */
    bool starts_row : 1;
    bool above_double_rule : 1; /* on the cell that starts the row */
} Block;

typedef enum { FONT_PLAIN, FONT_ITALIC, FONT_BOLD, FONT_FIXED } Font;

/* Any run of white space in the text stands for one space. The text can be scanned. */
typedef struct {
    const char *text;
    uint32_t length;
    uint32_t link : 30; /* counted from 1; 0 for none */
    uint32_t font : 2;
} Span;

typedef enum { ANCHOR_SYMBOL, ANCHOR_EXPLICIT, ANCHOR_HEADING } AnchorKind;

typedef struct {
    const char *name;
    const char *label; /* resolved */
    uint32_t block;
    uint32_t first; /* the index of its block's first anchor, whose label it shares */
    AnchorKind kind;
} Anchor;

/* Once resolved, a link with neither address nor label is broken and shows as plain text. */
typedef struct {
    const char *target; /* as written */
    const char *at;
    uint32_t block;
    const char *address; /* resolved: NULL inside this document */
    const char *label;   /* resolved */
} Link;

typedef struct {
    const char *name;
    const char *folder;
    const char *at;
    GBytes *image; /* resolved: NULL when it is missing */
    double width;  /* in inches */
    double height;
} Figure;

typedef struct {
    const char *at;
    uint32_t section; /* only this top-level section, counted from 1; 0 for all */
    uint32_t from_level;
    uint32_t to_level;
    uint32_t first_heading; /* resolved: the range of `headings` that it draws on */
    uint32_t end_heading;
} Contents;

typedef struct {
    uint32_t block;
    uint32_t anchor; /* the index of the one that bears its whole title */
} Heading;

typedef struct {
    VECTOR(Block) blocks;
    VECTOR(Span) spans;
    VECTOR(Anchor) anchors;
    VECTOR(Link) links;
    VECTOR(Figure) figures;
    VECTOR(Contents) contents;
    VECTOR(Heading) headings;
    VECTOR(const Anchor *) symbols; /* resolved: in alphabetical order, each name once */
    size_t index_count;
    uint32_t front_contents; /* the one, counted from 1, that goes after the title block */
} Document;

typedef struct {
    const Span *start;
    const Span *end;
} Spans;

static inline Slice span_text(const Span *span)
{
    return (Slice){span->text, span->text + span->length};
}

static inline bool list_is_numbered(ListKind kind)
{
    return kind >= LIST_DECIMAL;
}

static inline const Block *document_end(const Document *document)
{
    return document->blocks.items ? document->blocks.items + document->blocks.count : NULL;
}

static inline Spans document_spans(const Document *document, const Block *block)
{
    if (!document->spans.items)
        return (Spans){0};
    const size_t end =
        block + 1 < document_end(document) ? block[1].first_span : document->spans.count;
    return (Spans){document->spans.items + block->first_span, document->spans.items + end};
}

/* The pointer is valid until the next block is added. */
static inline Block *document_add(Document *document, BlockKind kind, const char *at)
{
    VECTOR_PUSH(document->blocks,
                (Block){.kind = kind, .at = at, .first_span = (uint32_t)document->spans.count});
    return &VECTOR_LAST(document->blocks);
}

void document_add_anchor(Document *document, AnchorKind kind, const char *name, size_t block);

/* The plain text from a span of `block` to the last span of the lines that continue it. */
char *document_text(const Document *document, Arena *arena, size_t block, size_t first_span);

/* The title, or else the first heading; NULL when there is neither. */
const char *document_title(const Document *document, Arena *arena);

/* For a document that has been written, but whose anchors others still use. */
void document_keep_only_anchors(Document *document);

void document_clear(Document *document);
