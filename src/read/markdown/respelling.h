/* What the parts of the respeller share. blocks.c follows CommonMark's blocks line by line, and
 * spans.c the text in them. Each has a table of extensions, which ask for edits. */
#pragma once

#include "base/limits.h"
#include "base/text.h"
#include "source/workspace.h"

enum { TAB_STOP = 4, CODE_INDENT = 4 };

typedef struct {
    Slice old;
    const char *text;
    uint32_t order;
} Edit;

typedef enum __attribute__((packed)) {
    CONTAINER_QUOTE,
    CONTAINER_ITEM,
} ContainerKind;

typedef struct {
    ContainerKind kind;
    bool is_empty;
    uint16_t indent; /* that its further lines have */
} Container;

typedef enum {
    LEAF_NONE,
    LEAF_LINKS, /* definitions of links, which a paragraph may follow at once */
    LEAF_PARAGRAPH,
    LEAF_TABLE,
    LEAF_FENCE,
    LEAF_HTML,
} Leaf;

/* The part of a line that has not been accounted for. */
typedef struct {
    Slice whole;
    const char *at;
    size_t column;     /* within a tab, `at` is at the tab */
    const char *text;  /* past the blanks at `at` */
    size_t indent;     /* from `column` to there */
    size_t containers; /* how many of the open ones it is in */
} Line;

enum { MOST_SIGNS = 8 };

typedef struct {
    Workspace *space;
    Source *source;
    Slice text;
    VECTOR(Edit) edits;

    Line line;
    Container containers[LIMIT_LIST_DEPTH];
    size_t depth;
    Leaf leaf;
    Slice fence;
    const char *html_end; /* what ends the HTML block; NULL for a blank line */
    Slice paragraph;      /* the open one, or else the last */
    Slice last_line;      /* of it */
    size_t paragraph_lines;
    size_t cost; /* for md4c, of all long paragraphs */

    const char *next_signs[MOST_SIGNS]; /* where each extension of spans may next start */
    const char *next_sign;
} Respeller;

static inline Slice line_text(const Line *line)
{
    return (Slice){line->text, line->whole.end};
}

/* edits.c. `text` is copied. No two edits may overlap. */
void edit_replace(Respeller *respeller, Slice old, const char *format, ...) G_GNUC_PRINTF(3, 4);
Source *edits_apply(Respeller *respeller);

static inline Slice place_at(const char *at)
{
    return (Slice){at, at};
}

/* containers.c */
void line_skip_columns(Line *line, size_t columns);
void line_skip_to(Line *line, const char *at);
void containers_match(Respeller *respeller);
void containers_close_unmatched(Respeller *respeller);
void container_open(Respeller *respeller, Container container);
/* What starts a further line within so many of the containers. It lasts as the workspace does. */
const char *containers_prefix(Respeller *respeller, size_t count);

/* An extension that starts a block. `starts` only looks. `respell` is called once the blocks that
 * the line ends are closed, and returns whether the rest of the line is yet to be read. */
typedef struct {
    const char *signs;
    bool (*starts)(const Respeller *respeller);
    bool (*respell)(Respeller *respeller);
} BlockExtension;

/* spans.c */

typedef struct {
    Respeller *respeller;
    Slice text;
    size_t brackets;            /* that are open */
    size_t open_quotes;         /* runs of backquotes that nothing closes */
    const char *open_tildes[2]; /* the last one, and the last two, that may open */
} Phrase;

void spans_start(Respeller *respeller);
void spans_respell(Respeller *respeller, Slice text);

/* The extensions of spans are given their sign, and return where the text goes on, or NULL if it
 * is not theirs. */

/* github.c */
bool table_respell(Respeller *respeller); /* tells whether the line makes a table */
const char *address_find_risky(Slice text);
const char *address_respell(Phrase *phrase, const char *slash);
const char *tildes_respell(Phrase *phrase, const char *at);
