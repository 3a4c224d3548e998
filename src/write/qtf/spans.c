/* The text of a paragraph, with its fonts and links. */
#include "write/qtf/writer.h"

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
    output_reserve(out, PUT_ROOM);
    out->at = put_padded(out->at, writer->styles[style].link_ending);
}

G_GNUC_NO_INLINE static void write_unusual_span(Writer *writer, const Span *span,
                                                const Style *style, int scale)
{
    Output *out = writer->out;
    const Slice opening = style->font_openings[span->font];
    if (span->font == FONT_FIXED && !slice_is_empty(opening)) {
        output_slice(out, (Slice){opening.start, strrchr(opening.start, '+')});
        writer_code(writer, '+', style->fixed_size * scale / FULL_SIZE);
        output_byte(out, ' ');
    } else {
        output_slice(out, opening);
    }
    qtf_write_text(out, span_text(span));
    output_text(out, slice_is_empty(opening) ? "" : "]");
}

SCAN_INLINE void write_span(Writer *writer, const Span *span, const Style *style, int scale)
{
    if (span->length > ESCAPE_STRETCH || scale < FULL_SIZE) {
        write_unusual_span(writer, span, style, scale);
        return;
    }
    Output *out = writer->out;
    const Slice opening = style->font_openings[span->font];
    output_reserve(out, PUT_ROOM + ESCAPE_ROOM);
    char *to = out->kernels.escape_text(put_padded(out->at, opening), span_text(span));
    *to = ']';
    out->at = to + !slice_is_empty(opening);
}

void spans_write_unlinked(Writer *writer, const Block *block, StyleId style)
{
    const Spans spans = document_spans(writer->document, block);
    for (const Span *span = spans.start; span < spans.end; span++)
        write_span(writer, span, &writer->styles[style], FULL_SIZE);
}

void spans_write(Writer *writer, const Block *block, StyleId style, int scale)
{
    const Spans spans = document_spans(writer->document, block);
    uint32_t number = 0;
    bool is_in_link = false;
    for (const Span *span = spans.start; span < spans.end; span++) {
        if (span->link != number) {
            number = span->link;
            const Link *link = number ? &writer->document->links.items[number - 1] : NULL;
            if (is_in_link)
                output_byte(writer->out, ']');
            is_in_link = link && (link->address || link->label);
            if (is_in_link)
                link_open(writer, link->address, link->label, style);
        }
        write_span(writer, span, &writer->styles[style], scale);
    }
    if (is_in_link)
        output_byte(writer->out, ']');
}
