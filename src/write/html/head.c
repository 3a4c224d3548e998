/* The start of a page, and how a later run knows it. */
#include "base/text.h"
#include "write/html/writer.h"

#define DOCTYPE "<!DOCTYPE html>"
#define CHARSET "<meta charset=\"utf-8\">"
#define POLICY                                                                                     \
    "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; "   \
    "style-src 'unsafe-inline'\">"

void html_head(Output *out, HtmlPage page, bool has_side_bar)
{
    output_text(out, DOCTYPE "\n");
    mark_write(out, page.mark, "<!--", "-->");
    output_text(out, "<html lang=\"");
    html_text(out, slice_of(page.language));
    output_text(out, "\">\n<head>\n" CHARSET "\n");
    /* With this, a page whose mark is taken out differs from one that never had a mark. */
    output_text(out, page.mark.name ? "<meta name=\"generator\" content=\"ptf2qtf\">\n" : "");
    output_text(out, POLICY "\n<meta name=\"viewport\" content=\"width=device-width\">\n<title>");
    html_text(out, slice_of(page.title));
    output_text(out, "</title>\n<style>\n");
    output_slice(out, slice_of(page.css));
    output_text(out, has_side_bar ? html_side_bar_css() : "");
    output_text(out, "</style>\n</head>\n<body class=\"s0\">\n");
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
