/* Block quotes and alerts: a table of one cell, with a bar on its left. */
#include "write/qtf/writer.h"

/* Deeper quotes get no bar of their own, so that their text keeps its room. */
enum { MOST_BARS = 5, BAR = 18, PADDING = 80 };

static const char *const alert_colors[QUOTE_KINDS] = {
    [QUOTE_NOTE] = "(22.89.176)",       [QUOTE_TIP] = "(26.117.55)",
    [QUOTE_IMPORTANT] = "(112.66.184)", [QUOTE_WARNING] = "(150.98.0)",
    [QUOTE_CAUTION] = "(190.36.44)",
};

static void write_alert_title(Writer *writer, QuoteKind kind, const Block *own)
{
    ParagraphFormat format = paragraph_format(writer, STYLE_TERM, NULL);
    format.before = 0;
    paragraph_open(writer, format);
    if (own)
        paragraph_mark(writer, own);
    output_byte(writer->out, '@');
    output_text(writer->out, alert_colors[kind]);
    output_byte(writer->out, ' ');
    if (own)
        spans_write(writer, own, text_format(STYLE_TERM));
    else
        writer_phrase(writer, quote_title(kind));
}

const Block *write_quote_start(Writer *writer, const Block *block)
{
    const Container *parent = writer_container(writer);
    Container quote = {.block = block,
                       .width = writer_room(writer) - BAR - PADDING,
                       .quote_depth = (parent ? parent->quote_depth : 0) + 1};
    if (quote.quote_depth <= MOST_BARS) {
        const Style *style = &writer->styles[STYLE_QUOTE];
        table_open(writer,
                   (TableFrame){(const int[]){1}, 1, writer_margin(writer), 0, 0, style->after});
        output_text(writer->out, "f0g0@Nt/10b/10r/0");
        writer_code(writer, 'l', BAR);
        writer_code(writer, '/', PADDING);
        output_byte(writer->out, 'R');
        output_text(writer->out,
                    block->quote_kind ? alert_colors[block->quote_kind] : style->border_color);
        output_text(writer->out, " \n");
    } else if (parent) {
        quote.width = parent->width;
        quote.margin = writer_margin(writer);
        quote.counter = parent->counter + 1;
    }
    writer->containers[writer->depth++] = quote;
    if (block->quote_kind)
        write_alert_title(writer, block->quote_kind, quote_own_title(block));
    return block + (quote_own_title(block) ? 2 : 1);
}

const Block *write_quote_end(Writer *writer, const Block *block)
{
    if (writer->containers[--writer->depth].quote_depth <= MOST_BARS)
        table_close(writer);
    return block + 1;
}
