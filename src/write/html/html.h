/* From a resolved document to one page of HTML, which needs no other file. Only a site runs a
 * script, for its search. */
#pragma once

#include "base/output.h"
#include "base/wording.h"
#include "write/mark.h"
#include "write/sheet.h"

typedef struct {
    const char *css;
    const char *title;
    const char *language; /* may be empty */
    const char *header;   /* these two may be NULL */
    const char *footer;
    bool numbers_sections;
    Mark mark;
    const Wording *wording;
    const char *book_name; /* may be NULL */
} HtmlPage;

/* A style's class is "s" and its number. */
char *html_css_new(const StyleValues *styles);

void html_write(Output *out, const Document *document, HtmlPage page);

/* For the text of the page `name`, without a byte-order mark. */
Authorship html_authorship(Slice text, const char *name);
