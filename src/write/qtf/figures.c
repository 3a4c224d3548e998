/* An embedded image, or the placeholder of a missing one. */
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
    /* The rest of a page is for the caption, a header and a footer. */
    const double most_height = PAGE_HEIGHT * 0.85;
    const double dots_per_inch =
        MIN(DOTS_PER_INCH, MIN(room / figure->width, most_height / figure->height));
    output_text(writer->out, "@@rawimage");
    writer_code(writer, ':', MAX((int)(figure->width * dots_per_inch + 0.5), 1));
    writer_code(writer, '&', MAX((int)(figure->height * dots_per_inch + 0.5), 1));
    output_byte(writer->out, '(');
    write_base64(writer->out, figure->image);
    output_byte(writer->out, ')');
}

static void write_placeholder(Writer *writer, const Figure *figure)
{
    output_text(writer->out, "[$");
    output_text(writer->out, writer->styles[STYLE_FIGURE].background);
    output_text(writer->out, " `[Missing figure`: ");
    qtf_write_text(writer->out, slice_of(figure->name));
    output_text(writer->out, "`]]");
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
        write_image(writer, figure, MAX(PAGE_WIDTH - format.margin, PAGE_WIDTH / 8));
    else
        write_placeholder(writer, figure);
    /* The caption may leave one line with the figure, as "keep with next" reckons. */
    writer->follows_title = has_caption;
    return block + 1;
}
