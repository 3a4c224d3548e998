/* One QTF paragraph: its style, the little that varies from it, and its label. */
#include "qtf/writer.h"

void paragraph_open(Writer *writer, ParagraphFormat format)
{
    const Style *style = &writer->styles[format.style];
    paragraph_end(writer);
    writer->is_in_paragraph = true;
    output_padded(writer->out, style->opening);
    if (format.margin != style->own_margin)
        writer_code(writer, 'l', format.margin);
    if (format.before + writer->owed_space != style->own_before)
        writer_code(writer, 'b', format.before + writer->owed_space);
    if (format.after != style->own_after)
        writer_code(writer, 'a', format.after);
    if (writer->owes_page_break)
        output_byte(writer->out, 'P');
    if (writer->follows_title)
        output_byte(writer->out, 'Q');
    writer->owed_space = 0;
    writer->owes_page_break = writer->follows_title = false;
}

void paragraph_write_label(Writer *writer, const Block *block)
{
    const Anchor *anchor = &writer->document->anchors.items[block->anchor - 1];
    output_byte(writer->out, ':');
    qtf_write_argument(writer->out, anchor->label, ':');
    output_byte(writer->out, ':');
    if (anchor->kind != ANCHOR_SYMBOL)
        return;
    output_byte(writer->out, 'I');
    qtf_write_argument(writer->out, anchor->name, ';');
    output_byte(writer->out, ';');
}

void paragraph_write(Writer *writer, ParagraphFormat format, const Block *block)
{
    paragraph_open(writer, format);
    paragraph_label(writer, block);
    output_byte(writer->out, ' ');
    spans_write(writer, block, (SpanFormat){format.style, 100, false});
}
