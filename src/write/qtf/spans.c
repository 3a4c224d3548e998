/* The text of a paragraph, with its fonts and links. */
#include "base/text.h"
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

G_GNUC_NO_INLINE static void write_unusual_span(Writer *writer, const Span *span, TextFormat format)
{
    static const struct {
        Font font;
        char code;
    } effects[] = {
        {FONT_STRUCK, '-'}, {FONT_UNDERLINED, '_'}, {FONT_SUBSCRIPT, ','}, {FONT_SUPERSCRIPT, '`'}};
    Output *out = writer->out;
    const Style *style = &writer->styles[format.style];
    const Slice opening = style->font_openings[span->font & COMMON_FONTS];
    const bool has_codes = !slice_is_empty(opening) || span->font > COMMON_FONTS;
    if (has_codes) {
        output_slice(out, slice_is_empty(opening) ? slice_of("[") : slice_trim_end(opening));
        if (format.scale < FULL_SIZE && (span->font & FONT_FIXED) && !style->is_fixed)
            writer_code(writer, '+', style->fixed_size * format.scale / FULL_SIZE);
        for (size_t index = 0; index < G_N_ELEMENTS(effects); index++)
            if (span->font & effects[index].font)
                output_byte(out, effects[index].code);
        output_byte(out, ' ');
    }
    if (span->role == ROLE_IMAGE)
        image_write(writer, span, format);
    else
        qtf_write_text(out, span_text(span));
    output_text(out, has_codes ? "]" : "");
}

SCAN_INLINE void write_span(Writer *writer, const Span *span, TextFormat format)
{
    if (span->length > ESCAPE_STRETCH || format.scale < FULL_SIZE || span->font > COMMON_FONTS ||
        span->role != ROLE_TEXT) {
        write_unusual_span(writer, span, format);
        return;
    }
    Output *out = writer->out;
    const Slice opening = writer->styles[format.style].font_openings[span->font];
    output_reserve(out, PUT_ROOM + ESCAPE_ROOM);
    char *to = out->kernels.escape_text(put_padded(out->at, opening), span_text(span));
    *to = ']';
    out->at = to + !slice_is_empty(opening);
}

/* The spans that an escape has parted share their brackets. Returns the last of them. */
G_GNUC_NO_INLINE static const Span *write_run(Writer *writer, Spans spans, Font added,
                                              TextFormat format)
{
    Span run = *spans.start;
    g_autoptr(GString) scratch = NULL;
    const Slice text = spans_take_run(&spans, &scratch);
    run.text = text.start;
    run.length = (uint32_t)slice_length(text);
    run.font |= added & FONT_BOLD;
    write_span(writer, &run, format);
    return spans.start - 1;
}

static inline bool starts_run(const Span *span, const Span *end)
{
    return span->font && span + 1 < end && spans_look_alike(span, span + 1);
}

/* Of images too, only the words are written. */
void spans_write_unlinked(Writer *writer, const Block *block, StyleId style)
{
    const Spans spans = document_spans(writer->document, block);
    for (const Span *span = spans.start; span < spans.end; span++) {
        Span words = *span;
        words.role = ROLE_TEXT;
        if (starts_run(span, spans.end))
            span = write_run(writer, (Spans){span, spans.end}, FONT_PLAIN, text_format(style));
        else
            write_span(writer, &words, text_format(style));
    }
}

void spans_write(Writer *writer, const Block *block, TextFormat format)
{
    const Spans spans = document_spans(writer->document, block);
    uint32_t number = 0;
    const Link *link = NULL;
    for (const Span *span = spans.start; span < spans.end; span++) {
        if (span->link != number) {
            number = span->link;
            if (link)
                output_byte(writer->out, ']');
            link = document_link(writer->document, span);
            if (link)
                link_open(writer, link->address, link->label, format.style);
        }
        if (format.is_bold && !link && span->role == ROLE_TEXT)
            span = write_run(writer, (Spans){span, spans.end}, FONT_BOLD, format);
        else if (starts_run(span, spans.end))
            span = write_run(writer, (Spans){span, spans.end}, FONT_PLAIN, format);
        else
            write_span(writer, span, format);
    }
    if (link)
        output_byte(writer->out, ']');
}

void writer_phrase(Writer *writer, const char *english)
{
    g_autoptr(GString) qtf = g_string_new(NULL);
    qtf_append_text(qtf, slice_of(wording_of(&writer->appearance->sheet->wording, english)));
    output_slice(writer->out, string_slice(qtf));
}
