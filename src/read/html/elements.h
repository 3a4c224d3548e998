/* What each element of HTML is, for Markdown and comments alike. */
#pragma once

#include "model/document.h"
#include "read/html/syntax.h"

typedef enum __attribute__((packed)) {
    HTML_FONT,
    HTML_LINK,
    HTML_QUOTATION,
    HTML_BREAK,
    HTML_IMAGE,
    HTML_MEDIA,
    HTML_INPUT,
    HTML_IGNORED, /* its content is shown, as if it were not there */
    HTML_HIDDEN,
    /* These are blocks. */
    HTML_DIVISION,
    HTML_CAPTION,
    HTML_RULE,
    HTML_HEADING,
    HTML_LIST,
    HTML_ITEM,
    HTML_TERM,
    HTML_QUOTE,
    HTML_CODE,
    HTML_TABLE,
    HTML_ROWS,
    HTML_ROW,
    HTML_CELL,
    HTML_ROLES
} HtmlRole;

static inline bool html_role_is_block(HtmlRole role)
{
    return role >= HTML_DIVISION;
}

static inline bool html_role_is_table_part(HtmlRole role)
{
    return role == HTML_ROWS || role == HTML_ROW || role == HTML_CELL;
}

typedef struct {
    const char *names;
    HtmlRole role;
    uint8_t font;
    ListKind list_kind;
    bool is_header : 1;
    bool is_centered : 1;
    /* With neither an attribute nor an end tag it is a placeholder, as in "cp <source> <a>". */
    bool may_be_placeholder : 1;
    const char *ends; /* open elements that it ends, unless one of `within` is nearer */
    const char *within;
} HtmlElement;

#define HTML_HEADINGS "h1 h2 h3 h4 h5 h6"

/* NULL for a name that is no element's. `spelled`, if it is given, gets the name in small letters,
 * where it stands in `names`. */
const HtmlElement *html_element(Slice name, const char **spelled);

/* How many more columns and rows a cell covers. */
Reach html_cell_reach(const HtmlTag *tag);
