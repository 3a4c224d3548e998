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
    output_padded(out, writer->styles[style].link_ending);
}

static inline void write_span(Writer *writer, const Span *span, const Style *style, int scale)
{
    Output *out = writer->out;
    const Slice opening = style->font_openings[span->font];
    if (slice_is_empty(opening)) {
        qtf_write_text(out, span_text(span));
        return;
    }
    if (scale < 100 && span->font == FONT_FIXED) {
        output_slice(out, (Slice){opening.start, strrchr(opening.start, '+')});
        writer_code(writer, '+', style->fixed_size * scale / 100);
        output_byte(out, ' ');
    } else {
        output_padded(out, opening);
    }
    qtf_write_text(out, span_text(span));
    output_byte(out, ']');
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
            write_span(writer, span, &writer->styles[format.style], format.scale);
        if (is_linked)
            output_byte(writer->out, ']');
    }
}
