/* One QTF paragraph: its style, the little that varies from it, and its label. */
#include "qtf/writer.h"

ParagraphFormat style_format(const Style *styles, StyleId style)
{
    const bool has_plain_margin =
        style != STYLE_LIST_ITEM && style != STYLE_LIST_TEXT && style != STYLE_CODE;
    const bool has_plain_spacing = style != STYLE_CODE && style != STYLE_TABLE_CELL &&
                                   style != STYLE_TABLE_HEADER && style != STYLE_INDEX;
    return (ParagraphFormat){style, has_plain_margin ? styles[style].indent : 0,
                             has_plain_spacing ? styles[style].before : 0,
                             has_plain_spacing ? styles[style].after : 0};
}

ParagraphFormat paragraph_format(const Writer *writer, StyleId style, const Block *block)
{
    ParagraphFormat format = style_format(writer->styles, style);
    if (writer->list_depth > 0)
        format.margin += writer_margin(writer);
    if (block && block->continues)
        format.before = 0;
    if (block && writer_is_continued(writer, block))
        format.after = 0;
    return format;
}

void paragraph_end(Writer *writer)
{
    if (writer->is_in_paragraph)
        output_text(writer->out, "&]\n");
    writer->is_in_paragraph = false;
}

void paragraph_open(Writer *writer, ParagraphFormat format)
{
    const ParagraphFormat defined = style_format(writer->styles, format.style);
    paragraph_end(writer);
    writer->is_in_paragraph = true;
    output_byte(writer->out, '[');
    writer_code(writer, 's', (int)format.style);
    output_byte(writer->out, ';');
    format.before += writer->owed_space;
    if (format.margin != defined.margin)
        writer_code(writer, 'l', format.margin);
    if (format.before != defined.before)
        writer_code(writer, 'b', format.before);
    if (format.after != defined.after)
        writer_code(writer, 'a', format.after);
    if (writer->owes_page_break)
        output_byte(writer->out, 'P');
    if (writer->follows_title)
        output_byte(writer->out, 'Q');
    writer->owed_space = 0;
    writer->owes_page_break = writer->follows_title = false;
}

void paragraph_label(Writer *writer, const Block *block)
{
    if (!block->anchor)
        return;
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
