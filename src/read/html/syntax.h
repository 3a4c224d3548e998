/* HTML's tags, attributes and entities. */
#pragma once

#include "base/slice.h"

#include <glib.h>

typedef struct {
    Slice name; /* no slice when there is no tag */
    Slice attributes;
    const char *end;
    bool is_closing;
} HtmlTag;

/* The tag at the start of `text`. */
HtmlTag html_tag_at(Slice text);

static inline const char *html_tag_start(const HtmlTag *tag)
{
    return tag->name.start - 1 - tag->is_closing;
}

/* Its value as typed; no slice when the tag lacks it. */
Slice html_attribute(const HtmlTag *tag, const char *name);

/* 0 when it is not a number. */
double html_number(const HtmlTag *tag, const char *name, double most);

static inline bool html_is_bare(const HtmlTag *tag)
{
    return slice_is_empty(slice_trim(tag->attributes));
}

/* The next tag with that name, in either case; it has no name if there is none. */
HtmlTag html_next_tag(Slice text, Slice name);

/* Appends what the entity at the start of `text` stands for, and returns its end; else NULL. */
const char *html_append_entity(GString *to, Slice text);

/* Appends `text` with its entities read. The second also reads, as browsers do in running text,
 * numbers and the oldest names that lack their semicolon. */
void html_append_text(GString *to, Slice text);
void html_append_loose_text(GString *to, Slice text);
