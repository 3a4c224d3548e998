/* Rewrites the text of doc comments as strict PTF.
 *
 * Whatever is not clearly markup is escaped, so it comes out as typed. */
#pragma once

#include "read/text/lines.h"
#include "source/rewriter.h"

typedef enum { MARKER_NONE, MARKER_BULLET, MARKER_NUMBER, MARKER_TERM } Marker;

/* What it takes to end an open item. */
typedef enum {
    ENDS_AT_INDENT,    /* a block that is indented no further than its marker */
    ENDS_BELOW_INDENT, /* as in PTF, where one that is indented as far stays inside */
    ENDS_AFTER_BLANK,  /* as the first, but only after a blank line: a tag's text */
} ItemEnd;

enum { PROSE_MOST_DEPTH = 32 };

typedef struct {
    size_t indent;
    ItemEnd end;
    size_t number; /* its place in its list */
} OpenItem;

typedef struct {
    Rewriter *out;
    GHashTable *symbols;    /* the names that a link would find, or NULL */
    GHashTable *parameters; /* that @param may name; NULL when they are not known */
    size_t first_level;     /* of a title with one '#'; 0 shows titles as bold text */
    size_t section_level;   /* of the last title written */
    bool has_title;         /* set whenever a title is written */

    OpenItem items[PROSE_MOST_DEPTH];
    Marker lists[PROSE_MOST_DEPTH + 1]; /* the list that is open at each depth of the output */
    size_t depth;
    size_t floor;         /* items below this depth were opened by the caller */
    size_t parameters_at; /* the depth inside an open "Parameters", or 0 */
    bool links_names;     /* bare names of symbols are links, as after @see */
    bool lacks_fence[2];  /* a search that reached the end of the lines is not made again */
} Prose;

/* It may shorten the lines. */
void prose_write(Prose *prose, ProseLines lines);

/* Starts an item whose term is `code`, and which holds all that is written until it is closed. */
void prose_open_definition(Prose *prose, Slice code);
void prose_open_parameter(Prose *prose, Slice name);
void prose_close_definition(Prose *prose, size_t outer_floor);
void prose_end_list(Prose *prose); /* as a display needs, which would else stay in it */

/* Ends every item that prose_write opened. */
void prose_finish(Prose *prose);

/* These take text from anywhere, not only from the rewriter's base. */
void prose_put_title(Prose *prose, size_t level, Slice text, bool is_code);
void prose_put_box(Prose *prose, Slice text);
void prose_put_literal(Rewriter *out, Slice text);

/* Whether the lines start with a section title, with @file, and where the tags that belong after
 * the parameters start. */
bool prose_starts_with_title(ProseLines lines);
bool prose_starts_with_group(ProseLines lines);
bool prose_describes_file(ProseLines lines);
ProseLine *prose_find_closing_tags(ProseLines lines);
