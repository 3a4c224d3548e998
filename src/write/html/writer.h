/* What the parts of the HTML writer share. */
#pragma once

#include "base/limits.h"
#include "write/html/html.h"
#include "write/sections.h"

typedef struct {
    const Block *block;
    bool has_open_item;
} OpenContainer;

typedef struct {
    Output *out;
    const Document *document;
    const Block *end;
    const Wording *wording;
    bool numbers_sections;
    SectionNumber *section_numbers; /* NULL unless it has any that are */
    size_t headings_written;
    OpenContainer containers[LIMIT_LIST_DEPTH];
    size_t depth;
} HtmlWriter;

/* head.c: all up to the start of the body. */
void html_head(Output *out, HtmlPage page, bool has_side_bar);

/* side_bar.c. A narrow screen has the bar under the page, and a link to it on top. */
void html_side_bar_link(const HtmlWriter *writer);
void html_side_bar(const HtmlWriter *writer);
const char *html_side_bar_css(void);

/* text.c */
void html_text(Output *out, Slice text);
void html_label(const HtmlWriter *writer, const Block *block); /* as an attribute */
void html_open_link(Output *out, const char *address, const char *label);
void html_link_to(Output *out, const char *label);
void html_image(const HtmlWriter *writer, const Figure *figure, Slice words);
void html_spans(const HtmlWriter *writer, const Block *block, bool is_linked);
/* Up to the tag's ">", which is left for more attributes. */
void html_open(const HtmlWriter *writer, const char *tag, StyleId style, const Block *block);
/* The block's line and those that continue it. Returns the block after them. */
const Block *html_lines(const HtmlWriter *writer, const Block *block);

/* displays.c */
const Block *html_verbatim(HtmlWriter *writer, const Block *block);
const Block *html_table(HtmlWriter *writer, const Block *block);
const Block *html_figure(HtmlWriter *writer, const Block *block);
