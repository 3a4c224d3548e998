/* The main loop: hands each block to the part that writes its kind. */
#include "write/qtf/writer.h"

static const Block *write_paragraph(Writer *writer, const Block *block)
{
    const Container *container = writer_container(writer);
    ParagraphFormat format;
    if (writer->document->figures.count > 0 && line_is_figure(writer, block))
        format = paragraph_format(writer, STYLE_FIGURE, block);
    else if (container && container->block->kind == BLOCK_LIST)
        format = item_format(writer, STYLE_LIST_TEXT, block);
    else
        format = paragraph_format(writer, container ? STYLE_QUOTE : STYLE_DEFAULT, block);
    if (block->is_indented)
        format.margin += writer->styles[STYLE_LIST_TEXT].indent;
    if (tooltip_would_end(writer, block)) {
        tooltip_write_shielded(writer, format, block);
    } else if (block + 1 < writer->end && !block_is_running_text(block[1].kind) &&
               !block_is_list_part(block[1].kind) && line_leads_in(writer, block)) {
        kept_line_open(writer, format, block);
        output_text(writer->out, "K ");
        kept_line_close(writer, format, block);
    } else {
        paragraph_write(writer, format, block);
    }
    return block + 1;
}

static const Block *write_caption(Writer *writer, const Block *block)
{
    const StyleId style = block->kind == BLOCK_CAPTION ? STYLE_CAPTION : STYLE_NAVIGATION;
    paragraph_write(writer, paragraph_format(writer, style, block), block);
    return block + 1;
}

static const Block *write_rule(Writer *writer, const Block *block)
{
    code_item_end(writer);
    paragraph_open(writer, paragraph_format(writer, STYLE_RULE, block));
    paragraph_mark(writer, block);
    output_text(writer->out, tooltip_reaches_navigation(writer, block) ? ":.navigation: " : " ");
    return block + 1;
}

/* A break is a property of what follows it. Two in a row leave a page empty. */
static const Block *write_page_break(Writer *writer, const Block *block)
{
    if (writer->owes_page_break)
        write_paragraph(writer, block);
    writer->owes_page_break = true;
    writer->owed_space = 0;
    return block + 1;
}

static const Block *(*const block_writers[])(Writer *, const Block *) = {
    [BLOCK_TITLE] = write_title_line,
    [BLOCK_AUTHOR] = write_title_line,
    [BLOCK_DATE] = write_title_line,
    [BLOCK_HEADING] = write_heading,
    [BLOCK_PARAGRAPH] = write_paragraph,
    [BLOCK_LIST] = write_list_start,
    [BLOCK_ITEM] = write_item,
    [BLOCK_TERM] = write_term,
    [BLOCK_LIST_END] = write_list_end,
    [BLOCK_VERBATIM] = write_verbatim,
    [BLOCK_TABLE] = write_table,
    [BLOCK_FIGURE] = write_figure,
    [BLOCK_CAPTION] = write_caption,
    [BLOCK_RULE] = write_rule,
    [BLOCK_PAGE_BREAK] = write_page_break,
    [BLOCK_CONTENTS] = write_contents,
    [BLOCK_INDEX] = write_index,
    [BLOCK_QUOTE] = write_quote_start,
    [BLOCK_QUOTE_END] = write_quote_end,
    [BLOCK_ENTRY] = write_book_entry,
    [BLOCK_NAVIGATION] = write_caption,
};

void qtf_write(Output *out, const Document *document, const Appearance *appearance,
               Identity identity)
{
    Writer writer = {
        .out = out,
        .document = document,
        .end = document_end(document),
        .appearance = appearance,
        .styles = appearance->sheet->styles,
        .identity = identity,
    };
    if (appearance->numbers_sections)
        sections_number(&writer);
    preamble_write(&writer);

    const Block *block = write_front_matter(&writer);
    for (; identity.is_topic && block != writer.end;
         block = block_writers[block->kind](&writer, block))
        tooltip_follow(&writer, block);
    while (block != writer.end)
        block = block_writers[block->kind](&writer, block);

    if (writer.follows_table)
        paragraph_end(&writer);
    output_text(out, writer.is_in_paragraph ? "]\n]\n" : "]\n");
    g_free(writer.section_numbers);
}
