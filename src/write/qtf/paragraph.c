/* One QTF paragraph: its style, the little that varies from it, and its label. */
#include "write/qtf/writer.h"

static inline char *put_code_if_changed(char *to, char code, int value, int defined)
{
    if (value == defined)
        return to;
    *to = code;
    return put_number(to + 1, (unsigned)MAX(value, 0));
}

void paragraph_end(Writer *writer)
{
    if (writer->is_in_paragraph || writer->follows_table)
        output_text(writer->out, writer->follows_table ? "&\n" : PARAGRAPH_END);
    writer->is_in_paragraph = writer->follows_table = false;
}

void paragraph_open(Writer *writer, ParagraphFormat format)
{
    if (writer->follows_table)
        paragraph_end(writer);
    const Style *style = &writer->styles[format.style];
    output_reserve(writer->out, (size_t)2 * PUT_ROOM);
    char *to = writer->out->at;
    memcpy(to, PARAGRAPH_END, sizeof PARAGRAPH_END);
    to = put_padded(to + (writer->is_in_paragraph ? strlen(PARAGRAPH_END) : 0), style->opening);
    to = put_code_if_changed(to, 'l', format.margin, style->own_margin);
    to = put_code_if_changed(to, 'b', format.before + writer->owed_space, style->own_before);
    to = put_code_if_changed(to, 'a', format.after, style->own_after);
    *to = 'P';
    to += writer->owes_page_break;
    *to = 'Q';
    writer->out->at = to + writer->follows_title;
    writer->is_in_paragraph = true;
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
    paragraph_mark(writer, block);
    /* U++ applies line spacing to the height of an image too. */
    if (writer->document->figures.count > 0 && line_has_tall_image(writer, block))
        output_text(writer->out, "pn");
    output_byte(writer->out, ' ');
    spans_write(writer, block, text_format(format.style));
}
