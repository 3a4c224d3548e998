/* The tags in comments: HTML's, and those of Visual Studio's XML, which Doxygen reads too. */
#pragma once

#include "read/comment/commands.h"
#include "read/html/elements.h"

typedef struct {
    HtmlTag tag;
    const HtmlElement *html;    /* that it is or acts as; may be NULL */
    const CommandRule *command; /* that it stands for; may be NULL */
    Slice key;                  /* the parameter or symbol that it names */
    bool is_block;
} CommentElement;

/* At the start of `text`. Both of its rules are NULL for a tag that is not known. */
CommentElement comment_element_at(Slice text);

static inline bool comment_element_is(const CommentElement *element, HtmlRole role)
{
    return element->html && element->html->role == role;
}
