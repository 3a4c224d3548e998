/* What the parts of the plain-text reader share. */
#pragma once

#include "base/text.h"
#include "read/builder/builder.h"
#include "read/lines/lines.h"

/* The lines of a text. Blank ones stand before the first and after the last, so that a look at a
 * line's neighbours needs no check. */
enum { PADDING_LINES = 4 };

typedef struct {
    const ProseLine *start;
    const ProseLine *end;
} Page;

static inline const ProseLine *plain_next_filled(Page page, const ProseLine *line)
{
    while (line < page.end && line_is_blank(line))
        line++;
    return MIN(line, page.end);
}

/* titles.c. Titles of one look are of one level. */
typedef struct {
    Slice text; /* no slice when there is no title */
    const ProseLine *end;
    unsigned look;
    size_t depth; /* how many parts its number has beyond the first */
} PlainTitle;

PlainTitle plain_marked_title(const ProseLine *line);
PlainTitle plain_bare_title(Page page, const ProseLine *line, bool is_in_list);

/* runs.c */

/* Whether the author's editor, and not the author, ended `line`. */
bool plain_is_wrapped(const ProseLine *line);

/* Whether lines start here that are to be kept as typed, and where they end. `margin` is the
 * indentation of the text around. */
bool plain_starts_display(const ProseLine *line, size_t margin);
const ProseLine *plain_display_end(Page page, const ProseLine *line, size_t margin);
