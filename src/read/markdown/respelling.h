/* What the parts of the respeller share. blocks.c follows CommonMark's blocks line by line, and
 * spans.c the text in them. Each has a table of extensions, which ask for edits. */
#pragma once

#include "base/limits.h"
#include "base/text.h"
#include "read/respelled.h"
#include "source/workspace.h"

enum { TAB_STOP = 4, CODE_INDENT = 4 };

typedef struct {
    Slice old;
    const char *text;
    uint32_t order;
    uint32_t note; /* the footnote that it is in, counted from 1; 0 for none */
} Edit;

typedef enum __attribute__((packed)) {
    CONTAINER_QUOTE,
    CONTAINER_ITEM,
    /* md4c does not know these, so their indentation is taken off, and HTML stands around them. */
    CONTAINER_NOTE,
    CONTAINER_FENCED_NOTE,
    CONTAINER_TAB,
    CONTAINER_MEANING,
    CONTAINER_REMARK, /* the one paragraph of Doxygen's "@note" */
    CONTAINER_MARGIN, /* around all, where HTML may be indented and its Markdown with it */
    CONTAINER_FOOTNOTE,
} ContainerKind;

static inline bool md4c_knows_container(ContainerKind kind)
{
    return kind == CONTAINER_QUOTE || kind == CONTAINER_ITEM;
}

typedef struct {
    Slice name;
    Slice text;
    const char *last_words; /* the end of the paragraph that it ends in, or NULL */
    const char *first_use;
    uint32_t number;
} Footnote;

typedef struct {
    Slice text;
    uint32_t note; /* that it stands in */
} FootnoteUse;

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
    size_t first_edit;
} Line;

enum { MOST_SIGNS = 12 };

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
    size_t paragraph_depth;
    Slice title; /* that an extension has left on its line */
    bool is_in_heading;
    const char *heading_end; /* of the last title's text */
    const char *item_start;  /* the last marker */
    Slice fence_end;  /* the dollars or the command that stand for the closing fence; may be none */
    bool hides_lines; /* of the open fence */
    bool has_warned_of_directive;
    VECTOR(const char *) lacking; /* the commands, by their names, that no end is left for */
    const char *hidden_end;       /* of the last text that an extension has taken out whole */
    Slice mixed_name;             /* of the last element that holds Markdown */
    size_t mixed_depth;
    size_t cost; /* for md4c, of all long paragraphs */

    VECTOR(Footnote) footnotes;
    VECTOR(FootnoteUse) footnote_uses;
    uint32_t open_note;

    const char *next_signs[MOST_SIGNS]; /* where each extension of spans may next start */
    const char *next_sign;
} Respeller;

static inline Slice line_text(const Line *line)
{
    return (Slice){line->text, line->whole.end};
}

static inline bool respeller_has_commands(const Respeller *respeller)
{
    return respeller->source->book && respeller->source->book->has_commands;
}

/* edits.c. `text` is copied. No two edits may overlap. */
void edit_replace(Respeller *respeller, Slice old, const char *format, ...) G_GNUC_PRINTF(3, 4);
Source *edits_apply(Respeller *respeller);

static inline Slice place_at(const char *at)
{
    return (Slice){at, at};
}

static inline bool line_starts_meaning(const Line *line)
{
    return line->text && line->indent < CODE_INDENT && *line->text == ':' &&
           is_blank(line->text[1]) && skip_space(line->text + 1, line->whole.end) < line->whole.end;
}

/* Whether only `most` line ends and the markers of quotes stand between `end` and the line. */
static inline bool line_follows(const Line *line, const char *end, size_t most)
{
    for (; end && end < line->whole.start && is_one_of(*end, " \t\n>#"); end++)
        if (*end == '\n' && most-- == 0)
            return false;
    return end == line->whole.start;
}

/* containers.c */
void line_skip_columns(Line *line, size_t columns);
void line_skip_to(Line *line, const char *at);
void containers_match(Respeller *respeller);
void containers_close_unmatched(Respeller *respeller);
void container_open(Respeller *respeller, Container container);
/* What starts a further line within so many of the containers. It lasts as the workspace does. */
const char *containers_prefix(Respeller *respeller, size_t count);
const char *containers_gap(Respeller *respeller); /* a blank line, and the start of the next */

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

/* A closer is looked for only so far, which keeps the pass linear. */
static inline Slice phrase_near(const Phrase *phrase, const char *at)
{
    enum { REACH = 1000 };
    return slice_head((Slice){at, phrase->text.end}, REACH);
}

/* An extension of blocks has two functions. NAME_starts only looks at the line. NAME_open is called
 * once the blocks that the line ends are closed, and tells whether the rest of it is yet to be
 * read.
 *
 * The extensions of spans are given their sign, and return where the text goes on, or NULL if it
 * is not theirs. */

/* github.c */
bool table_respell(Respeller *respeller); /* tells whether the line makes a table */
const char *address_find_risky(Slice text);
const char *address_respell(Phrase *phrase, const char *slash);
const char *tildes_respell(Phrase *phrase, const char *at);

/* notes.c */
bool note_starts(const Respeller *respeller);
bool note_open(Respeller *respeller);
bool note_end_starts(const Respeller *respeller);
bool note_end_open(Respeller *respeller);
bool tab_starts(const Respeller *respeller);
bool tab_open(Respeller *respeller);
bool meaning_starts(const Respeller *respeller);
bool meaning_open(Respeller *respeller);

/* icons.c */
const char *icon_respell(Phrase *phrase, const char *colon);
const char *icon_find(Slice text);

/* footnotes.c */
bool footnote_starts(const Respeller *respeller);
bool footnote_open(Respeller *respeller);
const char *footnote_respell(Phrase *phrase, const char *bracket);
const char *footnote_find(Slice text);
void footnotes_number(Respeller *respeller);

/* fenced.c: what starts the line, up to `opener_end`, and `closer` become the fences of code. */
void fence_open(Respeller *respeller, const char *opener_end, const char *language, Slice closer);
void fence_close(Respeller *respeller);
const char *fence_around(Respeller *respeller, Slice code); /* which no line of it closes */

/* formulas.c */
bool formula_starts(const Respeller *respeller);
bool formula_open(Respeller *respeller);

const char *formula_respell(Phrase *phrase, const char *dollar);

/* attributes.c */
bool attributes_start(const Respeller *respeller);
bool attributes_open(Respeller *respeller);
const char *attributes_respell(Phrase *phrase, const char *brace);

/* hidden_code.c: what a generator leaves out of code. The last is for a line within a fence. */
const char *language_find(Slice text);
const char *language_respell(Phrase *phrase, const char *quote);
bool fence_hides_lines(const Respeller *respeller, Slice opener, Slice fence);
void fence_hide_line(Respeller *respeller);

/* macros.c */
bool macro_starts(const Respeller *respeller);
bool macro_open(Respeller *respeller);

/* values.c: what a template has put into the target of a link. */
void values_respell(Respeller *respeller, Slice target);

/* doxygen.c, mixed.c and directives.c, which are for books alone. */
bool command_starts(const Respeller *respeller);
bool command_open(Respeller *respeller);
const char *command_respell(Phrase *phrase, const char *sign);
void command_respell_target(Respeller *respeller, Slice target);
bool mixed_starts(const Respeller *respeller);
bool mixed_open(Respeller *respeller);
bool mixed_ends(const Respeller *respeller);
void mixed_find_margin(Respeller *respeller, Container *margin);
bool mixed_takes_html(Respeller *respeller);
bool directive_is_within(const Respeller *respeller, Slice text);
bool directive_starts(const Respeller *respeller);
bool directive_open(Respeller *respeller);
const char *directive_respell(Phrase *phrase, const char *brace);
bool directive_fills_heading(Respeller *respeller, Slice heading);
void directive_check(Respeller *respeller, Slice text); /* where none can be shown as code */
void directive_warn(Respeller *respeller, Slice directive);
