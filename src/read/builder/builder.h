/* Makes the flat model out of elements that nest, as those of Markdown, HTML and plain text do.
 * Any order of calls gives a sound model. Text that is given must be one that can be scanned. */
#pragma once

#include "base/limits.h"
#include "model/document.h"
#include "source/workspace.h"

typedef enum __attribute__((packed)) {
    ELEMENT_INLINE,   /* a font or a link */
    ELEMENT_DIVISION, /* a paragraph, or whatever else only parts paragraphs */
    ELEMENT_LINES,    /* a title, a heading or a term */
    ELEMENT_LIST,
    ELEMENT_ITEM,
    ELEMENT_QUOTE,
    ELEMENT_CODE,
    ELEMENT_TABLE,
    ELEMENT_ROW,
    ELEMENT_CELL,
} ElementKind;

typedef struct {
    Block block;          /* what the block that it makes is to have; any alignment passes inward */
    const char *tag;      /* of HTML, up to a space; else NULL */
    uint32_t next_number; /* of a list whose items bring none */
    ElementKind kind;
    uint8_t font;
    bool aligns;
    bool counts_down;
    bool is_hidden; /* with all that is in it */
    bool is_c;      /* of code: it is C or C++ */
} Element;

/* An open element, with all that it has from those around it. */
typedef struct {
    Element element;
    uint32_t block; /* that it made, counted from 1 */
    uint32_t link;
    uint32_t list;    /* the frame of the innermost list, counted from 1 */
    bool holds_lines; /* in it, or around it: blocks become mere lines */
    bool is_flattened;
} Frame;

typedef struct {
    bool is_open;
    size_t block; /* counted from 1, once it has a cell */
    size_t column;
    size_t rows;
    uint16_t covered[LIMIT_TABLE_COLUMNS]; /* rows, this one included, that a cell above takes */
} OpenTable;

typedef enum { TEXT_NONE, TEXT_AWAITED, TEXT_BEGUN } TextState;

typedef struct {
    Workspace *space;
    Document *document;
    Source *source;
    const char *at;        /* the last place in the source that is known */
    size_t unplaced_block; /* from these on, they wait for the place of the next text */
    size_t unplaced_link;

    VECTOR(Frame) frames;
    size_t container_depth;
    TextState state;
    size_t text_block;
    size_t pending_breaks;
    bool follows_space;
    CellLine cell_line; /* what the next line of a cell stands for */
    VECTOR(const char *) anchors;
    const char *label_tail; /* typed after the open heading's text, and part of its label */
    size_t title_block;     /* counted from 1, until a heading has come that may repeat it */
    GHashTable *slugs;      /* how often each was used; NULL when headings get none */

    Slice code; /* the text of the open ELEMENT_CODE, in the source while it is as typed there */
    GString *code_copy;
    bool is_in_code;
    OpenTable table;
} Builder;

typedef struct {
    Slice address;
    Slice words;
    double width; /* in pixels, as the author asks; 0 for the image's own */
    double height;
    double page_share;
} ImageRequest;

void builder_start(Builder *builder, Workspace *space, Source *source, Document *document);
void builder_finish(Builder *builder);

static inline Frame *builder_top(const Builder *builder)
{
    return &VECTOR_LAST(builder->frames);
}

/* How many elements are open, which builder_close_to takes. */
static inline size_t builder_depth(const Builder *builder)
{
    return builder->frames.count;
}

void builder_open(Builder *builder, const Element *element);
void builder_close_to(Builder *builder, size_t depth);

/* Makes the innermost element a link. `target` is copied. */
void builder_link(Builder *builder, const char *scheme, Slice target);
void builder_anchor(Builder *builder, Slice name);

void builder_text(Builder *builder, Slice text);
void builder_copy_text(Builder *builder, Slice text); /* for one that cannot be scanned */
void builder_prose(Builder *builder, Slice text);     /* with its addresses as links */
void builder_break(Builder *builder);
void builder_image(Builder *builder, ImageRequest request);
void builder_figure(Builder *builder, Slice words, Figure figure); /* within text */
void builder_rule(Builder *builder);

/* `lines` are whole lines that outlive the builder. False if they made no verbatim block. */
bool builder_verbatim(Builder *builder, Slice lines, Block block);

/* Says where the reader is, if `at` is in the source. */
void builder_place(Builder *builder, const char *at);

/* Makes the addresses in the verbatim block just added links. */
void builder_link_verbatim(Builder *builder);

/* Between these two another reader may add blocks. The first is false where no block can stand. */
bool builder_pause(Builder *builder);
void builder_resume(Builder *builder);
