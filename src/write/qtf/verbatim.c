/* Verbatim text: a paragraph a line, in a one-cell table when it is boxed. */
#include "write/qtf/writer.h"

/* A box with less text than this is not split between pages. */
enum { SHORT_BOX_BYTES = 400 };

/* The lines share one pair of brackets. */
static void write_lines(Writer *writer, Slice lines, size_t margin)
{
    output_byte(writer->out, ' ');
    qtf_write_verbatim(writer->out, (Slice){lines.start, lines.end - !slice_is_empty(lines)},
                       margin);
}

static void write_boxed(Writer *writer, Slice lines, size_t margin)
{
    const Style *style = &writer->styles[STYLE_CODE];
    Output *out = writer->out;
    table_open(writer, (TableFrame){(const int[]){1}, 1, writer_margin(writer), 0, style->before,
                                    style->after});
    output_text(out, "f4g0F");
    output_text(out, style->border_color);
    output_byte(out, '@');
    output_text(out, style->background);
    output_text(out, "l/60r/40t/45b/45");
    if (slice_length(lines) < SHORT_BOX_BYTES)
        output_byte(out, 'k');
    output_text(out, " \n");
    paragraph_open(writer, style_format(writer->styles, STYLE_CODE));
    write_lines(writer, lines, margin);
    table_close(writer);
}

static const char *last_line_of(Slice lines)
{
    const char *start = lines.end - !slice_is_empty(lines);
    while (start > lines.start && start[-1] != '\n')
        start--;
    return start;
}

/* The first and the last line carry the space around the block. */
static void write_plain(Writer *writer, Slice lines, size_t margin)
{
    const Style *style = &writer->styles[STYLE_CODE];
    const char *last = last_line_of(lines);
    ParagraphFormat format = {STYLE_CODE, writer_margin(writer) + style->indent, style->before, 0};
    if (lines.start < last) {
        paragraph_open(writer, format);
        const Slice first = {lines.start, slice_find(lines, '\n') + 1};
        output_byte(writer->out, 'K');
        write_lines(writer, first, margin);
        lines.start = first.end;
        format.before = 0;
    }
    if (lines.start < last) {
        paragraph_open(writer, format);
        write_lines(writer, (Slice){lines.start, last}, margin);
    }
    format.after = style->after;
    paragraph_open(writer, format);
    write_lines(writer, (Slice){last, lines.end}, margin);
}

const Block *write_verbatim(Writer *writer, const Block *block)
{
    const Slice lines = span_text(&writer->document->spans.items[block->first_span]);
    if (block->is_framed)
        write_boxed(writer, lines, block->margin);
    else
        write_plain(writer, lines, block->margin);
    return block + 1;
}
