/* The title block and section titles, with their numbers. */
#include "write/qtf/writer.h"

const Block *write_title_line(Writer *writer, const Block *block)
{
    enum { SPACE_UNDER_BLOCK = 110 };
    const StyleId style = block->kind == BLOCK_TITLE    ? STYLE_TITLE
                          : block->kind == BLOCK_AUTHOR ? STYLE_AUTHOR
                                                        : STYLE_DATE;
    const SectionNumber *number = &writer->document->title_number;
    paragraph_open(writer, paragraph_format(writer, style, block));
    paragraph_mark(writer, block);
    output_byte(writer->out, ' ');
    if (block == writer->document->blocks.items && writer->appearance->numbers_sections &&
        section_is_numbered(number)) {
        section_number_write(writer->out, number);
        output_text(writer->out, "  ");
    }
    spans_write(writer, block, text_format(style));
    if (block + 1 == writer->end || !block_is_title_or_heading(block[1].kind))
        writer->owed_space = SPACE_UNDER_BLOCK;
    return block + 1;
}

void sections_number(Writer *writer)
{
    const Document *document = writer->document;
    writer->section_numbers = section_numbers_new(document);
    writer->headings_written = sections_first_heading(document);
    /* QTF's counters start at 1, and a page of a book may not. */
    writer->counts_sections = document->numbers.count == 0 || document->has_title_page;
    for (size_t index = 0; writer->counts_sections && index < document->headings.count; index++)
        writer->section_counters =
            MAX(writer->section_counters,
                document->blocks.items[document->headings.items[index].block].level);
}

/* A skipped level is left out of the number, where QTF would show a 0. */
static void write_number_codes(Writer *writer, const Block *block, StyleId style)
{
    const SectionNumber *number = &writer->section_numbers[writer->headings_written];
    int width = 0;
    /* A quote's cell has counters of its own, and the page's then miss that title. */
    writer->counts_sections = writer->counts_sections && writer->depth == 0;
    output_byte(writer->out, writer->counts_sections ? 'N' : 'n');
    if (!writer->counts_sections)
        section_number_write(writer->out, number);
    for (size_t level = 0; level < (writer->counts_sections ? block->level : SECTION_LEVELS);
         level++) {
        if (writer->counts_sections)
            output_byte(writer->out, number->counts[level] ? '1' : '-');
        for (size_t rest = number->counts[level]; rest > 0; rest /= 10)
            width += 70;
        width += number->counts[level] ? 38 : 0;
    }
    output_text(writer->out, ";O9");
    writer_code(writer, 'i', (width + 30) * writer->styles[style].size / 100);
}

const Block *write_heading(Writer *writer, const Block *block)
{
    const StyleId style = heading_style(block->level);
    const ParagraphFormat format = paragraph_format(writer, style, block);
    const bool is_numbered =
        writer->section_numbers && !block->continues &&
        section_is_numbered(&writer->section_numbers[writer->headings_written]);
    code_item_end(writer);
    kept_line_open(writer, format, block);
    if (is_numbered)
        write_number_codes(writer, block, style);
    output_byte(writer->out, ' ');
    if (is_numbered)
        output_text(writer->out, "-|");
    kept_line_close(writer, format, block);
    writer->headings_written += !block->continues;
    return block + 1;
}

const Block *write_front_matter(Writer *writer)
{
    const Document *document = writer->document;
    const Block *block = document->blocks.items;
    writer->owed_space = document->has_title_page ? PAGE_HEIGHT / 4 : 0;
    while (block != writer->end && block_is_in_title(block->kind))
        block = write_title_line(writer, block);
    if (document->has_title_page) {
        writer->owes_page_break = true;
        writer->owed_space = 0;
        paragraph_open(writer, style_format(writer->styles, STYLE_HEADING_1));
        output_byte(writer->out, ' ');
        writer_phrase(writer, "Contents");
    }
    if (document->front_contents)
        contents_write(writer, &document->contents.items[document->front_contents - 1]);
    if (document->has_title_page && block != writer->end && block->kind != BLOCK_PAGE_BREAK)
        writer->owes_page_break = true;
    return block;
}
