/* The pages of a book, beside each of them. */
#include "write/html/writer.h"

const char *html_side_bar_css(void)
{
    return ".side{margin:18pt -16pt -24pt;padding:10pt "
           "16pt;background:#f5f6f8;box-sizing:border-box}\n"
           ".side p{margin:0;padding:5pt 0}.side .part{font-weight:bold}\n"
           ".side .here{font-weight:bold;color:#1659b0}.s0 .side a{color:#1f3a5f}\n"
           ".to-side{display:block;text-align:right}\n"
           ".book{position:relative;box-sizing:border-box;margin-bottom:6pt}\n"
           ".s0 "
           ".book>a{display:block;color:#1f3a5f;font-size:12pt;font-weight:bold;white-space:nowrap;"
           "overflow:hidden;text-overflow:ellipsis}\n"
           ".book input{box-sizing:border-box;width:100%;margin-top:6pt;padding:3pt "
           "5pt;font:inherit}\n"
           ".results{position:absolute;z-index:1;box-sizing:border-box;width:100%;max-height:75vh;"
           "overflow-y:auto;padding:4pt 0;background:#fff;border:1px solid #c4cad2;box-shadow:0 "
           "3pt 9pt #0003}\n"
           ".results>*{display:block;margin:0;padding:3pt 9pt}.results p{font-weight:bold}.results "
           "a:focus{background:#e8edf3}\n"
           "@media(min-width:820px){html{padding-left:200pt}.to-side{display:none}\n"
           ".book{position:fixed;z-index:1;inset:0 auto auto 0;width:200pt;padding:12pt 16pt "
           "0}.results{width:380pt}\n"
           ".side{position:fixed;inset:0 auto 0 0;width:200pt;margin:0;overflow-y:auto}\n"
           ".book:has(>*)~.side{border-top:38pt solid "
           "#f5f6f8;padding-top:4pt}.book:has(a+input)~.side{border-top-width:58pt}\n"
           ".side p{padding-top:2.5pt;padding-bottom:2.5pt}}\n"
           "@media print{html{padding:0}.book,.side,.to-side{display:none}}\n";
}

void html_side_bar_link(const HtmlWriter *writer)
{
    if (writer->document->side_bar.count == 0)
        return;
    output_text(writer->out, "<a class=\"to-side\" href=\"#.pages\">\u2630 ");
    html_text(writer->out, slice_of(wording_of(writer->wording, "Pages")));
    output_text(writer->out, "</a>\n");
}

void html_side_bar(const HtmlWriter *writer)
{
    Output *out = writer->out;
    const TreeRows *rows = &writer->document->side_bar;
    enum { POINTS_A_LEVEL = 11 };
    if (rows->count == 0)
        return;
    output_text(out, "<nav class=\"side\" id=\".pages\" aria-label=\"");
    html_text(out, slice_of(wording_of(writer->wording, "Pages")));
    output_text(out, "\">\n");
    for (const TreeRow *row = rows->items; row < rows->items + rows->count; row++) {
        const bool links = row->address && !row->is_current;
        output_text(out, row->is_current ? "<p class=\"here\" aria-current=\"page\""
                         : row->is_part  ? "<p class=\"part\""
                                         : "<p");
        if (row->depth > 0) {
            output_text(out, " style=\"padding-left:");
            output_number(out, (size_t)row->depth * POINTS_A_LEVEL);
            output_text(out, "pt\"");
        }
        output_byte(out, '>');
        if (links)
            html_open_link(out, row->address, NULL);
        html_text(out, slice_of(row->title));
        output_text(out, links ? "</a></p>\n" : "</p>\n");
    }
    output_text(out, "</nav>\n");
}
