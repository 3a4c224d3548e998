/* What the parts of the prose rewriter share. */
#pragma once

#include "base/text.h"
#include "read/text/prose.h"

/* layout.c: the indentation and blank lines of the PTF. */
void prose_start_paragraph(Prose *prose);
void prose_start_item(Prose *prose, Marker marker, OpenItem item);
void prose_start_title(Prose *prose, size_t level);
void prose_end_title(Prose *prose);
void prose_end_block(Prose *prose);
void prose_break_line(Prose *prose);
void prose_leave_items(Prose *prose, size_t depth);
void prose_put_verbatim_line(Prose *prose, Slice line, size_t column);

/* inline.c */
typedef enum {
    INLINE_ALL = 0,
    INLINE_NO_FONT = 1,
    INLINE_NO_LINK = 2,
    INLINE_IN_TERM = 4,
    INLINE_IN_CELL = 8,
    INLINE_AS_TYPED = 16, /* but for escapes */
} InlineLimits;
void prose_inline(Prose *prose, Slice text, InlineLimits limits);
void prose_code(Prose *prose, Slice text, InlineLimits limits);
void prose_literal(Prose *prose, Slice text, InlineLimits limits);
void prose_link(Prose *prose, Slice target, Slice text, InlineLimits limits);
bool prose_knows_symbol(const Prose *prose, Slice name);

/* A name such as "a::b", "~b" or "f()" at the start of `text`; empty when there is none. */
Slice symbol_at(Slice text);

/* markup.c: a piece of inline markup, in any of the notations. */
typedef enum {
    MARKUP_NONE,
    MARKUP_ITALIC,
    MARKUP_BOLD,
    MARKUP_FIXED,
    MARKUP_CODE,
    MARKUP_ANCHOR,
    MARKUP_LINK,
    MARKUP_BREAK
} MarkupKind;

typedef struct {
    MarkupKind kind;
    Slice content;
    Slice target; /* of a link; no slice when the content is the target */
    const char *end;
} Markup;

Markup markup_at(const Prose *prose, Slice text, const char *at);

/* blocks.c: writes the text from `start` in the first line, and returns the first line left. */
ProseLine *prose_write_text(Prose *prose, ProseLines lines, const char *start);

/* displays.c: each returns the first line that it did not use, or NULL if it does not apply. */
ProseLine *prose_try_display(Prose *prose, ProseLines lines);
bool prose_starts_display(ProseLines lines);
ProseLine *prose_write_indented_code(Prose *prose, ProseLines lines);
void prose_write_code(Prose *prose, ProseLines code, char fence);

/* tags.c */
bool prose_starts_tag(Slice text);
const char *prose_find_inner_tag(Slice text);
ProseLine *prose_write_tag(Prose *prose, ProseLines lines);

/* blocks.c */
void prose_write_title(Prose *prose, size_t hashes, Slice text);
