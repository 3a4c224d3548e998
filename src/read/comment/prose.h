/* Rewrites the text of doc comments as strict PTF.
 *
 * Whatever is not clearly markup is escaped, so it comes out as typed. */
#pragma once

#include "read/comment/code.h"
#include "read/ptf/classifier.h"
#include "read/ptf/spelling.h"
#include "source/rewriter.h"

typedef enum { MARKER_NONE, MARKER_BULLET, MARKER_NUMBER, MARKER_TERM, MARKER_ROW } Marker;

/* What it takes to end an open item. */
typedef enum {
    ENDS_AT_INDENT,    /* a block that is indented no further than its marker */
    ENDS_BELOW_INDENT, /* as in PTF, where one that is indented as far stays inside */
    ENDS_AFTER_BLANK,  /* as the first, but only after a blank line: a tag's text */
    ENDS_AT_TAG,       /* of HTML */
} ItemEnd;

enum { PROSE_MOST_DEPTH = 32 };

typedef struct {
    size_t indent;
    ItemEnd end;
    size_t number; /* its place in its list */
} OpenItem;

typedef struct {
    Origin origin;
    Slice text;
    bool is_kernel_doc;
} Remark;

typedef struct {
    size_t depth;
    Marker marker;
} HtmlList;

/* What the place of a text rules out. These combine. */
typedef enum {
    INLINE_ALL = 0,
    INLINE_NO_FONT = 1,
    INLINE_NO_LINK = 2,
    INLINE_IN_TERM = 4,
    INLINE_IN_CELL = 8,
    INLINE_AS_TYPED = 16, /* but for escapes */
    INLINE_IN_CODE = 32,  /* only commands, tags and entities are markup */
} InlineLimits;

typedef enum { ABSENT, PERHAPS_PRESENT, PRESENT } Presence;

typedef struct Prose Prose;
struct Prose {
    Rewriter *out;
    /* Only if `is_meant` does a name that several symbols end in find one of them. */
    LinkTarget (*find)(const Prose *prose, Slice name, bool is_meant);
    /* Writes the text of another symbol, or with no reference that of the base class. False if
     * there is none. */
    bool (*copy)(Prose *prose, Slice reference, CopyPart part, InlineLimits limits);
    /* Lets links find the next title by that name. */
    void (*name_section)(Prose *prose, Slice name);
    /* Whether the project uses it as a command of its own. */
    bool (*has_alias)(const Prose *prose, Slice name);
    Presence (*find_parameter)(const Prose *prose, Slice name);
    const char *own_link;    /* to the entry, or NULL */
    const char *member_term; /* what "@name:" lines go under; NULL makes labels of them */
    bool is_kernel_doc;
    bool is_in_book;
    bool is_for_tooltips;   /* which a title would end */
    Classifier *classifier; /* for comments in PTF, once there is one */
    size_t first_level;     /* of a title with one '#'; 0 shows titles as bold text */
    size_t section_level;   /* of the last title written */
    bool has_title;         /* set whenever a title is written */

    OpenItem items[PROSE_MOST_DEPTH];
    Marker lists[PROSE_MOST_DEPTH + 1]; /* the list that is open at each depth of the output */
    size_t depth;
    size_t floor;          /* items below this depth were opened by the caller */
    const char *open_term; /* of the row that a like tag joins */
    size_t term_depth;     /* inside that row, or 0 */
    HtmlList html_lists[PROSE_MOST_DEPTH];
    size_t html_depth;
    Slice whole;  /* the text that is being written, where its links may be defined */
    Slice walked; /* what is left of the file of "@dontinclude"; no slice before one */
    bool walks_in_c;
    Bytes walk_lines;        /* that its commands have picked, and that are still to be written */
    VECTOR(Remark) see_also; /* held back until the entry ends */
    bool links_names;        /* bare names of symbols are links, as after @see */
    bool lacks_table_end;    /* a search that reached the end of the lines is not made again */
};

void prose_clear(Prose *prose);

/* It may shorten the lines. */
void prose_write(Prose *prose, ProseLines lines);

/* Ends every item that prose_write opened. The second writes the one "See also" too. */
void prose_finish(Prose *prose);
void prose_end_entry(Prose *prose);

/* A row's term is what is put between the first two. The row then holds all that is written until
 * it is closed. `remark` may be NULL. */
void prose_open_term(Prose *prose);
void prose_open_definition(Prose *prose, const char *remark);
void prose_close_definition(Prose *prose, size_t outer_floor);
void prose_end_list(Prose *prose); /* as a display needs, which would else stay in it */

void prose_start_paragraph(Prose *prose);
void prose_start_bullet(Prose *prose, size_t depth); /* within so many others */

/* A row of one paragraph. The second also ends one that a term and "] " have started. */
void prose_open_labelled_row(Prose *prose, const char *term);
void prose_close_row(Prose *prose);

void prose_put_brief(Prose *prose, ProseLines lines, InlineLimits limits);
bool prose_brief_has_label(const Prose *prose, ProseLines lines, const char *label);
void prose_put_paragraph(Prose *prose, ProseLines lines, const char *start); /* in the first line */
void prose_write_parameter(Prose *prose, Slice name, ProseLines lines); /* with its own comment */
void prose_put_caption(Prose *prose, const char *term); /* over the rows that follow */

/* The text is in the rewriter's base. */
void prose_write_caption(Prose *prose, Slice text);
void prose_write_heading(Prose *prose, size_t level, Slice text);

/* These take English, and write it in the document's language, as the terms of rows above do. A
 * title keeps the label that it has in English. `name` follows it, and may be NULL. */
void prose_put_phrase(Prose *prose, const char *english);
void prose_put_remark(Prose *prose, const char *english);
void prose_put_stock_title(Prose *prose, size_t level, const char *english, const char *name);
const char *prose_phrase(const Prose *prose, const char *english);

void prose_put_title(Prose *prose, size_t level, Slice text, bool is_code); /* from anywhere */

Slice symbol_at(Slice text); /* such as "a::b", "~b" or "f()"; empty when there is none */

Slice symbol_with_arguments_at(Slice text); /* also such as "a<int>::b" */
Slice reference_at(Slice text);             /* as "@copydoc" takes one, with its parameters */
/* The text of the title that the lines start with, in any notation; else no slice. */
Slice prose_title_of(ProseLines lines);

bool prose_starts_with_title(ProseLines lines);
bool prose_starts_with_section(ProseLines lines);

/* Where the tags start that belong after the parameters. */
ProseLine *prose_find_closing_tags(ProseLines lines, bool is_kernel_doc);

/* Past the first paragraph. */
ProseLine *prose_find_details(ProseLines lines);
