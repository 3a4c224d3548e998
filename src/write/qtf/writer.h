/* What the parts of the QTF writer share. Lengths are in dots. */
#pragma once

#include "base/limits.h"
#include "write/qtf/escape.h"
#include "write/qtf/qtf.h"
#include "write/sections.h"

#define PARAGRAPH_END "&]\n"

/* That of the empty paragraph at which TheIDE ends a tooltip. */
enum { STYLE_ITEM_END = 97 };

/* A list or a quote that is open. Within a quote's cell, margins and counters start anew. */
typedef struct {
    const Block *block;
    int margin;     /* of its markers */
    int hanging;    /* from there to its text */
    int row_indent; /* from there to the text beside a term; 0 when it stands under it */
    int width;      /* of the page or the cell that it is in */
    size_t items_written;
    size_t counter; /* which of QTF's counters a numbered list at this depth uses */
    size_t bullet_depth;
    size_t quote_depth;
} Container;

typedef struct {
    Output *out;
    const Document *document;
    const Block *end;
    const Appearance *appearance;
    const Style *styles;
    Identity identity;

    /* A paragraph is ended only when another follows, since text after the last '&' is one more. */
    bool is_in_paragraph;
    bool follows_table; /* and the same holds for a table */
    bool owes_page_break;
    bool is_in_code_item;
    bool owes_brief;    /* to the tooltip of the symbol whose title was written last */
    bool follows_title; /* the next paragraph may leave a single line on the title's page */
    int owed_space;     /* that the block before left to be put above the next one */

    Container containers[LIMIT_LIST_DEPTH];
    size_t depth;
    size_t section_counters;        /* how many of QTF's counters the titles use */
    SectionNumber *section_numbers; /* of each heading, when sections are numbered */
    size_t headings_written;
    bool counts_sections; /* with those counters, as opposed to spelling the numbers out */
} Writer;

static inline bool writer_is_continued(const Writer *writer, const Block *block)
{
    return block + 1 < writer->end && block[1].continues;
}

static inline void writer_code(Writer *writer, char code, int number)
{
    output_byte(writer->out, code);
    output_number(writer->out, (size_t)MAX(number, 0));
}

/* A phrase of our own, in the document's language. */
void writer_phrase(Writer *writer, const char *english);

/* paragraph.c. A paragraph is paragraph_open, any codes of its own, and then its text. */
typedef struct {
    StyleId style;
    int margin;
    int before;
    int after;
} ParagraphFormat;

/* NULL outside all lists and quotes. */
static inline const Container *writer_container(const Writer *writer)
{
    return writer->depth > 0 ? &writer->containers[writer->depth - 1] : NULL;
}

/* Where the text of the innermost item starts. */
static inline int writer_margin(const Writer *writer)
{
    const Container *container = writer_container(writer);
    return container ? container->margin + container->hanging
                     : writer->styles[STYLE_DEFAULT].indent;
}

/* From there to the right edge, on a page. */
static inline int writer_room(const Writer *writer)
{
    const Container *container = writer_container(writer);
    return MAX((container ? container->width : PAGE_WIDTH) - writer_margin(writer), PAGE_WIDTH / 8);
}

/* Whether a quote ends at `next`. Its bar should not reach below its text. */
static inline bool writer_ends_quote(const Writer *writer, const Block *next)
{
    if (writer->depth == 0 || writer_container(writer)->quote_depth == 0)
        return false;
    while (next->kind == BLOCK_LIST_END)
        next++;
    return next->kind == BLOCK_QUOTE_END;
}

/* As the style defines it. */
static inline ParagraphFormat style_format(const Style *styles, StyleId id)
{
    return (ParagraphFormat){id, styles[id].own_margin, styles[id].own_before,
                             styles[id].own_after};
}

/* Within its list, and with no space between the lines of one text. `block` may be NULL. */
static inline ParagraphFormat paragraph_format(const Writer *writer, StyleId style,
                                               const Block *block)
{
    ParagraphFormat format = style_format(writer->styles, style);
    if (writer->depth > 0)
        format.margin += writer_margin(writer);
    if (block && block->continues)
        format.before = 0;
    if (block && (writer_is_continued(writer, block) || writer_ends_quote(writer, block + 1)))
        format.after = 0;
    return format;
}

void paragraph_open(Writer *writer, ParagraphFormat format);
void paragraph_write_label(Writer *writer, const Block *block);
void paragraph_write(Writer *writer, ParagraphFormat format, const Block *block);

/* The codes for what the block itself has: its label and its alignment. */
static inline void paragraph_mark(Writer *writer, const Block *block)
{
    if (block->alignment != ALIGN_LEFT)
        output_byte(writer->out, block->alignment == ALIGN_CENTER ? '=' : '>');
    if (block->anchor)
        paragraph_write_label(writer, block);
}

void paragraph_end(Writer *writer);

/* spans.c */
enum { FULL_SIZE = 100 };
typedef struct {
    StyleId style;
    int scale;       /* in percent of the style's size */
    int room;        /* for an image; 0 for all that the line has */
    bool is_bold;    /* but for links */
    bool has_badges; /* the words of its absent images are set as body text */
} TextFormat;

static inline TextFormat text_format(StyleId style)
{
    return (TextFormat){.style = style, .scale = FULL_SIZE};
}

void spans_write(Writer *writer, const Block *block, TextFormat format);
void spans_write_unlinked(Writer *writer, const Block *block, StyleId style);
void link_open(Writer *writer, const char *address, const char *label, StyleId style);

/* Each of these writes the block and what belongs to it, and returns the block after that. */
const Block *write_title_line(Writer *writer, const Block *block);
const Block *write_heading(Writer *writer, const Block *block);
const Block *write_contents(Writer *writer, const Block *block);
const Block *write_book_entry(Writer *writer, const Block *block);
const Block *write_index(Writer *writer, const Block *block);
const Block *write_list_start(Writer *writer, const Block *block);
const Block *write_list_end(Writer *writer, const Block *block);
const Block *write_item(Writer *writer, const Block *block);
const Block *write_term(Writer *writer, const Block *block);
const Block *write_quote_start(Writer *writer, const Block *block);
const Block *write_quote_end(Writer *writer, const Block *block);
const Block *write_verbatim(Writer *writer, const Block *block);
const Block *write_table(Writer *writer, const Block *block);
const Block *write_figure(Writer *writer, const Block *block);

/* figures.c */
void image_write(Writer *writer, const Span *span, TextFormat format);
/* Whether the line is one image, large enough to be set as a figure. */
bool line_is_figure(const Writer *writer, const Block *block);
bool line_has_tall_image(const Writer *writer, const Block *block);

/* lists.c: the format of text within the innermost item. */
bool lists_all_end(const Writer *writer, const Block *next); /* as far out as a quote */
ParagraphFormat item_format(const Writer *writer, StyleId style, const Block *block);

/* terms.c: chooses where the text of a compact list of terms starts. */
void rows_lay_out(const Writer *writer, Container *list);

/* headings.c */
void sections_number(Writer *writer);
const Block *write_front_matter(Writer *writer); /* the title block, and the contents under it */

/* keepers.c: the styles of the empty paragraphs that keep a line with what follows. */
typedef struct {
    int style;
    int reach;
    const char *name;
} Keeper;
enum { KEEPER_COUNT = 5 };
extern const Keeper keepers[KEEPER_COUNT];

/* Whether a paragraph or an item introduces the table or code after it. */
bool line_leads_in(const Writer *writer, const Block *block);
/* Write a title's, a term's or such a line so that it shares a page with what follows. */
void kept_line_open(Writer *writer, ParagraphFormat format, const Block *block);
void kept_line_close(Writer *writer, ParagraphFormat format, const Block *block);

/* tooltips.c. TheIDE shows a symbol's label and what follows it, up to the next label. */
void tooltip_follow(Writer *writer, const Block *block); /* before each block of a topic */
bool tooltip_would_end(const Writer *writer, const Block *paragraph); /* before its brief */
void tooltip_write_shielded(Writer *writer, ParagraphFormat format, const Block *paragraph);
bool tooltip_reaches_navigation(const Writer *writer, const Block *rule);

/* verbatim.c: ends the text of the declaration before, if it has not ended. */
void code_item_end(Writer *writer);

/* About how much room a box or a table needs to start on a page. */
int box_first_height(const Writer *writer, const Block *block);
int table_first_height(const Writer *writer, const Block *block);

/* contents.c */
void contents_write(Writer *writer, const Contents *contents);

/* tables.c: starts a table of the given column ratios; the caller adds codes, a space and cells. */
typedef struct {
    const int *widths;
    size_t count;
    int left;
    int right;
    int before;
    int after;
} TableFrame;

void table_open(Writer *writer, TableFrame frame);
void table_close(Writer *writer);

/* preamble.c */
void preamble_write(Writer *writer);
