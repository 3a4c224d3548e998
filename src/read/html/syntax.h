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

/* Appends what the entity at the start of `text` stands for, and returns its end; else NULL. */
const char *html_append_entity(GString *to, Slice text);

/* Appends `text` with its entities read. */
void html_append_text(GString *to, Slice text);
