/* The text of a paragraph, with its fonts and links. */
#include "qtf/writer.h"

void link_open(Writer *writer, const char *address, const char *label, StyleId style)
{
    Output *out = writer->out;
    if (!address)
        address = writer->identity.address;
    output_text(out, "[^");
    if (address)
        qtf_write_argument(out, address, '^');
    if (label) {
        output_byte(out, '#');
        qtf_write_argument(out, label, '^');
    }
    output_text(out, "^@");
    output_text(out, writer->styles[style].link_color);
    output_byte(out, ' ');
}

static inline void write_span(Writer *writer, const Span *span, SpanFormat format)
{
    const Style *style = &writer->styles[format.style];
    const char *codes = style->font_codes[span->font];
    if (!*codes) {
        qtf_write_text(writer->out, span_text(span));
        return;
    }
    output_byte(writer->out, '[');
    while (*codes)
        output_byte(writer->out, *codes++);
    if (span->font == FONT_FIXED)
        writer_code(writer, '+', MAX(style->fixed_size * format.scale / 100, 1));
    output_byte(writer->out, ' ');
    qtf_write_text(writer->out, span_text(span));
    output_byte(writer->out, ']');
}

void spans_write(Writer *writer, const Block *block, SpanFormat format)
{
    const Spans spans = document_spans(writer->document, block);
    for (const Span *span = spans.start; span < spans.end;) {
        const uint32_t number = span->link;
        const Link *link = number ? &writer->document->links.items[number - 1] : NULL;
        const bool is_linked = link && !format.drops_links && (link->address || link->label);
        if (is_linked)
            link_open(writer, link->address, link->label, format.style);
        for (; span < spans.end && span->link == number; span++)
            write_span(writer, span, format);
        if (is_linked)
            output_byte(writer->out, ']');
    }
}
