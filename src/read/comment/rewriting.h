/* What the parts of the prose rewriter share. */
#pragma once

#include "base/text.h"
#include "read/comment/arguments.h"
#include "read/comment/elements.h"
#include "read/comment/prose.h"

#define AS_IN_BASE_CLASS "As in the base class."

/* Text this much further in than the text before it is code. */
enum { CODE_INDENT = 4 };

/* What follows `at` in the first line is read again as a line of its own. */
static inline ProseLine *go_on_from(ProseLines lines, const char *at)
{
    while (lines.start + 1 < lines.end && at > lines.start->text.end)
        lines.start++;
    lines.start->text =
        text_after(lines.start->text, CLAMP(at, lines.start->text.start, lines.start->text.end));
    return lines.start + line_is_blank(lines.start);
}

static inline bool prose_has_parameter(const Prose *prose, Slice name)
{
    return prose->find_parameter(prose, name) == PRESENT;
}

/* Whether the command in `text` is the parameter that is called like it. */
static inline bool prose_means_parameter(const Prose *prose, Slice text, DocCommand command)
{
    return command_reads_as_name(command, (Slice){text.start, command.name.start - 1},
                                 (Slice){command.name.end, text.end}) &&
           prose_has_parameter(prose, command.name);
}

/* layout.c: the indentation and blank lines of the PTF. */
void prose_start_item(Prose *prose, Marker marker, OpenItem item);
void prose_start_title(Prose *prose, size_t level);
void prose_end_title(Prose *prose);
void prose_break_line(Prose *prose);
void prose_force_break(Prose *prose);
void prose_leave_items(Prose *prose, size_t depth);

/* inline.c */
void prose_inline(Prose *prose, Slice text, InlineLimits limits);
void prose_code(Prose *prose, Slice text, InlineLimits limits);
void prose_literal(Prose *prose, Slice text, InlineLimits limits);

/* markup.c: a piece of inline markup, in any of the notations. */
typedef enum {
    MARKUP_NONE,
    MARKUP_HIDDEN,
    MARKUP_ITALIC,
    MARKUP_BOLD,
    MARKUP_FIXED,       /* PTF's, with its escapes */
    MARKUP_MARKED_CODE, /* it may hold commands */
    MARKUP_CODE,
    MARKUP_PLAIN,
    MARKUP_LITERAL,
    MARKUP_ANCHOR,
    MARKUP_LINK,
    MARKUP_SYMBOL,
    MARKUP_BREAK,
    MARKUP_ENTITY,
    MARKUP_SWITCHED, /* in a font that PTF has no brackets for */
    MARKUP_COPY,
    MARKUP_EXAMPLE,
    MARKUP_WALK, /* "@skip" or its kin, with its pattern */
} MarkupKind;

typedef struct {
    MarkupKind kind;
    Slice content;
    /* Of a link, or no slice if that is the content. Of a symbol, the parameters after it. Of an
     * example, the name of its part. */
    Slice target;
    const char *end;
    LinkTarget found;    /* of a symbol, or of a link to one */
    const char *spelled; /* of a symbol whose name is not the content */
    Font font;           /* that is switched */
} Markup;

typedef struct {
    const Prose *prose;
    const char *at;
    Slice ahead;  /* from `at`, within reach */
    Slice before; /* the text up to `at` */
    bool is_glued;
} Spot;

Markup markup_at(const Prose *prose, Slice text, const char *at, InlineLimits limits);

/* Whether the line is a "[name]: address" that a link of the comment uses. */
bool prose_defines_link(const Prose *prose, Slice line);
/* references.c: commands within text, and names that may be symbols. */
Markup command_markup(const Spot *spot);
Markup javadoc_markup(const Spot *spot);
Markup sigil_markup(const Spot *spot);
Markup name_markup(const Spot *spot);

/* gobject.c: gi-docgen's "[method@My.Pot.fill]". */
Markup gobject_markup(const Spot *spot);

/* html_text.c */
Markup html_markup(const Spot *spot);

/* html_blocks.c */
ProseLine *prose_write_html(Prose *prose, ProseLines lines);

/* examples.c: false when the file is not found. */
bool prose_put_example(Prose *prose, Markup example, bool is_code);
bool prose_start_walk(Prose *prose, Markup example);
void prose_walk(Prose *prose, WalkStep step, Markup command);

/* paragraphs.c. The text runs from `start` in the first line; returns the first line left. */
ProseLine *prose_take_text(const Prose *prose, ProseLines lines, const char *start, Slice *text);
ProseLine *prose_write_text(Prose *prose, ProseLines lines, const char *start);
void prose_write_title(Prose *prose, size_t hashes, Slice text);
bool prose_ends_sentence(Slice text, const char *at);

/* quotes.c: the first line starts with "> ". */
ProseLine *prose_write_quote(Prose *prose, ProseLines lines);

/* starts.c: what a line starts. */
typedef struct {
    Marker marker;
    Slice label;
    const char *text;
    bool is_ptf;
} ItemStart;

typedef struct {
    size_t hashes; /* 0 when there is no title */
    Slice text;
    size_t line_count;
} Title;

ItemStart prose_item_at(const Prose *prose, const ProseLine *line);
Title prose_title_at(ProseLines lines);
bool prose_is_comment(Slice text);
bool prose_interrupts_text(const Prose *prose, ProseLines lines);
const char *prose_label_at(const Prose *prose, Slice text); /* as "Returns:" is one */

bool prose_starts_member(const Prose *prose, Slice text);
bool prose_starts_alias(const Prose *prose, Slice text);
bool prose_starts_tag(const Prose *prose, Slice text);
const char *prose_find_inner_tag(const Prose *prose, Slice text);

/* shapes.c: which display the lines start, other than marked code. */
typedef enum { SHAPE_NONE, SHAPE_RULE, SHAPE_PTF_TABLE, SHAPE_PIPE_TABLE, SHAPE_LAYOUT } Shape;
Shape prose_shape_at(ProseLines lines);
bool prose_starts_display(ProseLines lines);

/* displays.c: each returns the first line that it did not use, or NULL if it does not apply. */
ProseLine *prose_try_display(Prose *prose, ProseLines lines);
ProseLine *prose_write_indented_code(Prose *prose, ProseLines lines);
ProseLine *prose_write_image(Prose *prose, ProseLines lines, DocCommand command, Slice rest);
void prose_write_code(Prose *prose, ProseLines code, CodeLook look);

/* rows.c. A row of the same term as the one before joins it. */
void prose_enter_row(Prose *prose, const ProseLine *line, const char *term);
void prose_open_row(Prose *prose, const ProseLine *line); /* up to its term */
void prose_open_key(Prose *prose, const ProseLine *line, Slice key, Slice remark);

/* Another entry's text, or else a pointer to it. */
void prose_write_copy(Prose *prose, Slice reference, CopyPart part);

/* tags.c */
ProseLine *prose_write_tag(Prose *prose, ProseLines lines);
bool prose_tag_is_row(const Prose *prose, Slice text);
