/* The document as plain data that knows no syntax.
 *
 * Blocks lie in one array in reading order. Nesting is spelled by the starts and ends of lists and
 * quotes, so walking a document needs no recursion. A block with text is one line of it: a forced
 * break starts another block of the same kind, marked as continuing. */
#pragma once

#include "base/arena.h"
#include "base/memory.h"

#include <stdint.h>

/* The anchor by which a page says that it is the front of its book. */
#define MAIN_PAGE_NAME "mainpage"

/* The target of a link may be one of these and a name, which is looked for in the whole book. */
#define REFERENCE_PREFIX "ref:"
#define SUBPAGE_PREFIX "subpage:"

/* With this one it is the very name of an anchor. If the book leaves that out, the link is text. */
#define SYMBOL_PREFIX "symbol:"

/* With this one it is TheIDE's id of a declaration, which a book or TheIDE itself looks for. */
#define CODE_PREFIX "code:"

/* With this one PTF says that the link's words stand for a figure within the text. */
#define IMAGE_PREFIX "image:"

enum { SECTION_LEVELS = 6, SCREEN_PIXELS_PER_INCH = 96 };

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
    BLOCK_VERBATIM, /* its spans make whole lines, in which white space counts */
    BLOCK_TABLE,    /* its cells follow */
    BLOCK_CELL,
    BLOCK_FIGURE,
    BLOCK_CAPTION, /* of the table or figure before it */
    BLOCK_RULE,
    BLOCK_PAGE_BREAK,
    BLOCK_CONTENTS,
    BLOCK_INDEX,
    BLOCK_QUOTE,
    BLOCK_QUOTE_END,
    BLOCK_ENTRY,      /* a line of a book's contents */
    BLOCK_NAVIGATION, /* the links to the pages beside this one */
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

/* What stands around a list's numbers: "1.", "1)" or "(1)". */
typedef enum __attribute__((packed)) { AFFIX_DOT, AFFIX_BRACKET, AFFIX_BRACKETS } Affix;

typedef enum __attribute__((packed)) { TASK_NONE, TASK_OPEN, TASK_DONE } Task;

typedef enum __attribute__((packed)) {
    QUOTE_PLAIN,
    QUOTE_NOTE,
    QUOTE_TIP,
    QUOTE_IMPORTANT,
    QUOTE_WARNING,
    QUOTE_CAUTION,
    QUOTE_KINDS
} QuoteKind;

/* A cell holds only lines, which may stand for other blocks. */
typedef enum __attribute__((packed)) { CELL_TEXT, CELL_ITEM, CELL_CODE } CellLine;

/* Verbatim text may be a declaration that an IDE is to find. */
typedef enum __attribute__((packed)) { LISTING_PLAIN, LISTING_ITEM, LISTING_CLASS } ListingKind;

/* How much more than itself a cell covers. The covered cells are there too, and are empty. */
typedef struct {
    uint16_t columns;
    uint16_t rows;
} Reach;

typedef struct {
    const char *at; /* where it starts in its source; may be NULL */
    uint32_t first_span;
    uint32_t anchor; /* the one that labels it, counted from 1; 0 for none */
    union {
        uint32_t highest_number; /* LIST */
        uint32_t number;         /* ITEM, where its list has numbers of its own */
        uint32_t column_count;   /* TABLE: that of its longest row */
        uint32_t margin;         /* VERBATIM of one span: columns of indentation to leave out */
        uint32_t detail;         /* FIGURE, CONTENTS: the index in their own array */
        Reach reach;             /* CELL */
    };
    BlockKind kind;
    union {
        uint8_t level;      /* HEADING, ENTRY: from 1 */
        bool is_indented;   /* PARAGRAPH */
        ListKind list_kind; /* LIST */
        Task task;          /* ITEM */
        QuoteKind quote_kind;
        CellLine cell_line;
        ListingKind listing_kind;
    };
    union {
        Alignment alignment; /* any with text */
        Affix affix;         /* LIST */
    };
    bool continues : 1;
    bool is_framed : 1; /* VERBATIM: boxed; TABLE: has a grid */
    bool is_header : 1; /* CELL */
    bool starts_row : 1;
    bool above_double_rule : 1; /* on the cell that starts the row */
    bool is_tight : 1;          /* LIST: it has little space; a term shares its line */
    bool has_own_numbers : 1;   /* LIST: it does not count 1, 2, 3 */
    bool has_own_title : 1; /* QUOTE of a kind: its first paragraph stands for the kind's name */
} Block;

/* These combine. */
typedef enum {
    FONT_PLAIN = 0,
    FONT_ITALIC = 1,
    FONT_BOLD = 2,
    FONT_FIXED = 4,
    FONT_STRUCK = 8,
    FONT_UNDERLINED = 16,
    FONT_SUBSCRIPT = 32,
    FONT_SUPERSCRIPT = 64,
} Font;

/* What a span is, beyond text. */
typedef enum {
    ROLE_TEXT,
    ROLE_IMAGE, /* a figure within text, and the words that stand for it */
    ROLE_KEYWORD,
    ROLE_COMMENT,
    ROLE_STRING,
    ROLE_NUMBER,
    ROLE_DIRECTIVE,
} SpanRole;

/* Any run of white space in the text stands for one space. The text can be scanned. */
typedef struct {
    const char *text;
    uint32_t length;
    uint32_t link : 22; /* from document_add_link; 0 for none */
    uint32_t font : 7;
    uint32_t role : 3;
} Span;

/* Past this, the numbers of links start again, and their places tell them apart. */
enum { LINK_NUMBERS = (1 << 22) - 1 };

/* Of several with one name, the first kind wins. */
typedef enum {
    ANCHOR_SYMBOL,
    ANCHOR_EXPLICIT,
    ANCHOR_SLUG, /* a heading's name in a web address */
    ANCHOR_HEADING,
    ANCHOR_LISTED, /* a symbol whose entry is on another page */
} AnchorKind;

typedef struct {
    const char *name;
    const char *label; /* resolved, unless it is its own */
    uint32_t block;
    uint32_t first; /* the index of its block's first anchor, whose label it shares */
    AnchorKind kind;
    bool is_term;       /* the author has marked its words in the text, so an index lists it */
    bool has_own_label; /* the document prescribes it */
} Anchor;

/* A line of an index. The link is as a resolved one. */
typedef struct {
    const char *name;
    const char *section; /* that tells it from others of its name, or NULL */
    const char *address;
    const char *label;
    bool is_term;
    bool starts_letter;
} IndexEntry;

/* Where one of several files starts that make up the document. */
typedef struct {
    const char *name;
    uint32_t first_block;
    uint32_t first_anchor;
    uint32_t first_link;
} DocumentFile;

/* A level that is skipped counts 0. So do all for a title that has no number. */
typedef struct {
    uint32_t counts[SECTION_LEVELS];
} SectionNumber;

/* What a name in a comment leads to. */
typedef struct {
    const char *name;  /* of its anchor; NULL for nothing */
    const char *title; /* NULL for a symbol */
} LinkTarget;

/* Once resolved, a link with neither address nor label is broken and shows as plain text. */
typedef struct {
    const char *target; /* as written */
    const char *at;
    uint32_t block;
    uint32_t first_span;
    bool is_web_style;   /* only "#name" means an anchor, and any other word a file */
    bool is_resolved;    /* from the start, as a generated one is */
    const char *address; /* resolved: NULL inside this document */
    const char *label;   /* resolved */
} Link;

typedef struct {
    const char *name;
    const char *folder;
    const char *at;
    size_t end_span;       /* the count of spans once it was added: within text, it is the last */
    bool is_web_style;     /* its name is a web address, with its escapes */
    bool is_remote;        /* not to be looked for */
    double page_share;     /* of the text's width that it is to take; 0 for none */
    GBytes *image;         /* resolved, unless the document holds it: NULL when it is missing */
    const char *extension; /* resolved: that a file of it has, with its dot */
    double width;          /* in inches; before it is resolved, what the author asks for, or 0 */
    double height;
} Figure;

typedef struct {
    const char *at;
    uint32_t section; /* only this top-level section, counted from 1; 0 for all */
    uint32_t from_level;
    uint32_t to_level;
    bool lists_all_levels;
    bool omits_symbols;
    bool omits_title;          /* the heading that starts the page and is over all others */
    bool follows_introduction; /* as front contents, it goes just before the first that it lists */
    uint32_t first_heading;    /* resolved: the range of `headings` that it draws on */
    uint32_t end_heading;
} Contents;

/* Contents that omit symbols still list the title of a page, but no "Summary" or its like. */
typedef enum { HEADING_PLAIN, HEADING_OF_PAGE, HEADING_STOCK } HeadingRole;

typedef struct {
    uint32_t block;
    uint32_t anchor; /* the index of the one that bears its whole title */
    HeadingRole role;
} Heading;

/* A page or a part of a book, as a side bar or a tree shows it. */
typedef struct {
    const char *title;
    const char *address; /* may be NULL */
    uint32_t depth;      /* from 0 */
    bool is_part;        /* it has no page of its own */
    bool is_current;
    bool only_lists; /* what other pages hold, so that a search passes over it */
} TreeRow;

typedef VECTOR(TreeRow) TreeRows;

typedef struct {
    VECTOR(Anchor) anchors; /* first, since they outlast the rest */
    VECTOR(Block) blocks;
    VECTOR(Span) spans;
    VECTOR(Link) links;
    VECTOR(Figure) figures;
    VECTOR(Contents) contents;
    VECTOR(Heading) headings;
    VECTOR(IndexEntry) index; /* resolved: in alphabetical order */
    VECTOR(DocumentFile) files;
    VECTOR(uint32_t) entry_ends;   /* the blocks before which a topic ends a declaration's text */
    VECTOR(SectionNumber) numbers; /* of the headings, where a book has counted them */
    SectionNumber title_number;    /* likewise, for the title of a page */
    TreeRows side_bar;
    size_t index_count;
    size_t
        open_containers; /* the lists and quotes of one reader, while another reads within them */
    bool has_code_items;
    bool has_title_page;     /* it is a whole book, whose contents start a page too */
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

static inline bool block_is_in_title(BlockKind kind)
{
    return kind == BLOCK_TITLE || kind == BLOCK_AUTHOR || kind == BLOCK_DATE;
}

static inline bool block_is_title_or_heading(BlockKind kind)
{
    return block_is_in_title(kind) || kind == BLOCK_HEADING;
}

static inline bool block_is_running_text(BlockKind kind)
{
    return block_is_title_or_heading(kind) || kind == BLOCK_PARAGRAPH;
}

static inline bool block_is_list_part(BlockKind kind)
{
    return kind == BLOCK_LIST || kind == BLOCK_ITEM || kind == BLOCK_TERM || kind == BLOCK_LIST_END;
}

static inline bool span_is_colored(const Span *span)
{
    return span->role != ROLE_TEXT && span->role != ROLE_IMAGE;
}

static inline bool list_is_roman(ListKind kind)
{
    return kind == LIST_LOWER_ROMAN || kind == LIST_UPPER_ROMAN;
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

/* Past the last line of the last cell. */
static inline const Block *document_row_end(const Document *document, const Block *row)
{
    do
        row++;
    while (row < document_end(document) && row->kind == BLOCK_CELL && !row->starts_row);
    return row;
}

/* The pointer is valid until the next block is added. */
static inline Block *document_add(Document *document, BlockKind kind, const char *at)
{
    VECTOR_PUSH(document->blocks,
                (Block){.kind = kind, .at = at, .first_span = (uint32_t)document->spans.count});
    return &VECTOR_LAST(document->blocks);
}

void document_add_anchor(Document *document, AnchorKind kind, const char *name, size_t block);
void document_add_heading(Document *document, const char *name, size_t block);
void document_add_file(Document *document, const char *name);

/* The figure of a span whose role is ROLE_IMAGE. */
const Figure *document_figure(const Document *document, const Span *span);

/* Returns the number that its spans are to have. */
static inline uint32_t document_add_link(Document *document, Link link)
{
    link.first_span = (uint32_t)document->spans.count;
    VECTOR_PUSH(document->links, link);
    return (uint32_t)((document->links.count - 1) % LINK_NUMBERS + 1);
}

static inline void document_add_span(Document *document, Slice text, Font font, uint32_t link)
{
    VECTOR_PUSH(document->spans, (Span){.text = text.start,
                                        .length = (uint32_t)slice_length(text),
                                        .link = link & LINK_NUMBERS,
                                        .font = font & 0x7FU});
}

/* Takes the white space off the end of the last block. */
static inline void document_trim_line(Document *document)
{
    if (document->spans.count == VECTOR_LAST(document->blocks).first_span)
        return;
    Span *last = &VECTOR_LAST(document->spans);
    last->length = (uint32_t)slice_length(slice_trim_end(span_text(last)));
    document->spans.count -= last->length == 0;
}

/* NULL unless the span is part of a link, which may be broken. */
static inline const Link *document_written_link(const Document *document, const Span *span)
{
    if (!span->link)
        return NULL;
    const Link *links = document->links.items;
    size_t index = span->link - 1U;
    while (index + LINK_NUMBERS < document->links.count &&
           links[index + LINK_NUMBERS].first_span <= (size_t)(span - document->spans.items))
        index += LINK_NUMBERS;
    return &links[index];
}

/* The same for a link that leads somewhere. */
static inline const Link *document_link(const Document *document, const Span *span)
{
    const Link *link = document_written_link(document, span);
    return link && (link->address || link->label) ? link : NULL;
}

static inline bool spans_look_alike(const Span *a, const Span *b)
{
    return a->font == b->font && a->link == b->link && a->role == ROLE_TEXT && b->role == ROLE_TEXT;
}

/* Takes the first span and those after it that look alike, and returns their text with single
 * spaces. That does not depend on how the source was wrapped or escaped, and can be scanned. It may
 * lie in `scratch`, which is made when it is first needed. */
Slice spans_take_run(Spans *spans, GString **scratch);

/* The length of all of their text, likewise; or `enough`, if it has that many. */
size_t spans_shown_bytes(Spans spans, size_t enough);

/* The same as they were typed, which is never less. */
static inline size_t spans_typed_bytes(Spans spans)
{
    size_t bytes = 0;
    for (const Span *span = spans.start; span < spans.end; span++)
        bytes += span->length;
    return bytes;
}

/* The lines of a verbatim block. Its spans lie end to end. */
static inline Slice document_lines(const Document *document, const Block *verbatim)
{
    const Spans spans = document_spans(document, verbatim);
    return spans.start ? (Slice){spans.start->text, span_text(spans.end - 1).end} : slice_of("");
}

/* Takes the one span off the last block, which is verbatim, so that several can take its place.
 * Returns its lines without their margin. */
Slice document_take_lines(Document *document, Arena *arena);

/* Makes room for what so many bytes of most real text give, so that the arrays are seldom moved. */
void document_reserve(Document *document, size_t bytes);

/* Whether the heading is that of a symbol. */
bool document_heads_symbol(const Document *document, const Heading *heading);

/* The heading with that index, if the contents list it; else NULL. */
const Block *document_listed_heading(const Document *document, const Contents *contents,
                                     size_t index);

/* "Note", "Tip" and so on; NULL for a plain quote. */
const char *quote_title(QuoteKind kind);
QuoteKind quote_kind_titled(Slice title);

/* The paragraph that is the quote's title, or NULL. */
static inline const Block *quote_own_title(const Block *quote)
{
    return quote->has_own_title && quote[1].kind == BLOCK_PARAGRAPH ? quote + 1 : NULL;
}

/* Whether it is a heading with images beside words of its own. It then goes by those alone. */
bool document_has_badges(const Document *document, const Block *line);

/* The plain text from a span of `block` to the last span of the lines that continue it. */
char *document_text(const Document *document, Arena *arena, size_t block, size_t first_span);

/* The title, or else the first heading; NULL when there is neither. */
const char *document_title(const Document *document, Arena *arena);

/* The title that bears the anchor; NULL if it is on another block. It needs only the anchors. */
const char *document_title_at(const Document *document, const Anchor *anchor);

/* Takes out the blocks that are marked, with all that is theirs. They are whole lists, quotes and
 * tables, and their links are not resolved yet. */
void document_remove_blocks(Document *document, const bool *is_removed);

/* For a document that has been written, but whose anchors others still use. */
void document_keep_only_anchors(Document *document);

void document_clear(Document *document);
