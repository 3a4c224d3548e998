/* The start of a page, and how a later run knows it. */
#include "base/text.h"
#include "write/html/search.h"
#include "write/html/writer.h"

#define DOCTYPE "<!DOCTYPE html>"
#define CHARSET "<meta charset=\"utf-8\">"
#define POLICY                                                                                     \
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; "   \
    "style-src 'unsafe-inline'"

/* From the page to the top of its site. */
static void write_way_up(Output *out, HtmlPage page)
{
    for (const char *at = page.mark.name ? page.mark.name : ""; (at = strchr(at, '/')); at++)
        output_text(out, "../");
}

static void write_title(Output *out, HtmlPage page)
{
    const bool adds_name = page.book_name && !strstr(page.title, page.book_name);
    const bool is_name = adds_name && g_str_has_prefix(page.book_name, page.title) &&
                         page.book_name[strlen(page.title)] == ' ';
    html_text(out, slice_of(is_name ? "" : page.title));
    output_text(out, adds_name && !is_name ? " \u2013 " : "");
    html_text(out, slice_of(adds_name ? page.book_name : ""));
}

static void write_book_header(Output *out, HtmlPage page)
{
    output_text(out, "<header class=\"book\">");
    if (page.book_name) {
        output_text(out, "<a href=\"");
        write_way_up(out, page);
        output_text(out, "index.html\">");
        html_text(out, slice_of(page.book_name));
        output_text(out, "</a>");
    }
    output_text(out, "</header>\n<script defer src=\"");
    write_way_up(out, page);
    output_text(out, SEARCH_SCRIPT "\" data-search=\"");
    html_text(out, slice_of(wording_of(page.wording, "Search")));
    output_text(out, "\"></script>\n");
}

void html_head(Output *out, HtmlPage page, bool has_side_bar)
{
    output_text(out, DOCTYPE "\n");
    mark_write(out, page.mark, "<!--", "-->");
    output_text(out, "<html lang=\"");
    html_text(out, slice_of(page.language));
    output_text(out, "\">\n<head>\n" CHARSET "\n");
    /* With this, a page whose mark is taken out differs from one that never had a mark. */
    output_text(out, page.mark.name ? "<meta name=\"generator\" content=\"ptf2qtf\">\n" : "");
    /* Not every browser takes the files beside a file for its "self". */
    output_text(out, has_side_bar ? POLICY "; script-src 'self' file:" : POLICY);
    output_text(out, "\">\n<meta name=\"viewport\" content=\"width=device-width\">\n<title>");
    write_title(out, page);
    output_text(out, "</title>\n<style>\n");
    output_slice(out, slice_of(page.css));
    output_text(out, has_side_bar ? html_side_bar_css() : "");
    output_text(out, "</style>\n</head>\n<body class=\"s0\">\n");
    if (has_side_bar)
        write_book_header(out, page);
}

Authorship html_authorship(Slice text, const char *name)
{
    static const char *const unmarked[] = {DOCTYPE, "<html lang=", "<head>", CHARSET, (POLICY)};
    Slice rest = text;
    size_t matched = 0;
    while (matched < G_N_ELEMENTS(unmarked) &&
           slice_starts_with(slice_take_line(&rest), unmarked[matched]))
        matched++;
    if (matched == G_N_ELEMENTS(unmarked) && text_find(rest, "<body class=\"s0\">"))
        return (Authorship){FORM_UNMARKED, text_find(rest, "<nav class=\"side\"") != NULL};
    slice_take_line(&text);
    return mark_read(slice_take_line(&text), "<!--", name);
}
