/* An embedded image, as a figure or within text, or what stands for one that is not there. */
#include "write/qtf/writer.h"

/* Base64 in lines, which U++ skips over as it decodes. */
static void write_base64(Output *out, GBytes *image)
{
    enum { BYTES_PER_LINE = 72, LINE_ROOM = 128 };
    gsize left = 0;
    const guchar *bytes = g_bytes_get_data(image, &left);
    gint state = 0;
    gint saved = 0;
    for (gsize step = 0; left > 0; left -= step, bytes += step) {
        step = MIN(left, BYTES_PER_LINE);
        output_reserve(out, LINE_ROOM);
        *out->at++ = '\n';
        out->at += g_base64_encode_step(bytes, step, FALSE, out->at, &state, &saved);
    }
    output_reserve(out, LINE_ROOM);
    out->at += g_base64_encode_close(FALSE, out->at, &state, &saved);
}

static void write_image(Writer *writer, const Figure *figure, int room)
{
    const ImageBox box = image_fit(figure, room);
    output_text(writer->out, "@@rawimage");
    writer_code(writer, ':', box.width);
    writer_code(writer, '&', box.height);
    output_byte(writer->out, '(');
    write_base64(writer->out, figure->image);
    output_byte(writer->out, ')');
}

static void write_shaded(Writer *writer, const char *before, Slice text, const char *after)
{
    output_text(writer->out, "[$");
    output_text(writer->out, writer->styles[STYLE_FIGURE].background);
    output_byte(writer->out, ' ');
    output_text(writer->out, before);
    qtf_write_text(writer->out, text);
    output_text(writer->out, after);
    output_byte(writer->out, ']');
}

/* The shade keeps the words of badges in a row apart. */
void image_write(Writer *writer, const Span *span, TextFormat format)
{
    const Figure *figure = document_figure(writer->document, span);
    if (figure->image) {
        write_image(writer, figure, format.room ? format.room : writer_room(writer));
        return;
    }
    if (format.has_badges) {
        output_text(writer->out, writer->styles[format.style].is_bold ? "[*" : "[");
        writer_code(writer, '+', writer->styles[STYLE_DEFAULT].size);
        output_byte(writer->out, ' ');
    }
    write_shaded(writer, figure->is_remote ? "" : "`[", span_text(span),
                 figure->is_remote ? "" : "`]");
    output_text(writer->out, format.has_badges ? "]" : "");
}

static ImageBox box_of(const Writer *writer, const Span *span)
{
    const Figure *figure =
        span->role == ROLE_IMAGE ? document_figure(writer->document, span) : NULL;
    return figure && figure->image ? image_fit(figure, writer_room(writer)) : (ImageBox){0};
}

bool line_is_figure(const Writer *writer, const Block *block)
{
    const Spans spans = document_spans(writer->document, block);
    return spans.end - spans.start == 1 && box_of(writer, spans.start).width > PAGE_WIDTH / 3;
}

bool line_has_tall_image(const Writer *writer, const Block *block)
{
    const Spans spans = document_spans(writer->document, block);
    for (const Span *span = spans.start; span < spans.end; span++)
        if (box_of(writer, span).height > DOTS_PER_INCH / 2)
            return true;
    return false;
}

static void write_placeholder(Writer *writer, const Figure *figure)
{
    g_autoptr(GString) start = g_string_new("`[");
    qtf_append_text(start,
                    slice_of(wording_of(&writer->appearance->sheet->wording, "Missing figure")));
    write_shaded(writer, g_string_append(start, "`: ")->str, slice_of(figure->name), "`]");
}

const Block *write_figure(Writer *writer, const Block *block)
{
    const Figure *figure = &writer->document->figures.items[block->detail];
    const bool has_caption = block + 1 < writer->end && block[1].kind == BLOCK_CAPTION;
    ParagraphFormat format = paragraph_format(writer, STYLE_FIGURE, block);
    if (has_caption)
        format.after = 0;
    paragraph_open(writer, format);
    output_text(writer->out, has_caption ? "K " : " ");
    if (figure->image)
        write_image(writer, figure, writer_room(writer) - writer->styles[STYLE_FIGURE].indent);
    else
        write_placeholder(writer, figure);
    /* The caption may leave one line with the figure, as "keep with next" reckons. */
    writer->follows_title = has_caption;
    return block + 1;
}
