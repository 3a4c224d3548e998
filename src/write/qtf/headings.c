/* The title block and section titles, and how a title stays on the page of what follows.
 *
 * QTF's "keep with next" only asks whether one line of a next paragraph fits, and leaves the space
 * after the title out of the sum. So that space is handed to the next paragraph, which is also let
 * to leave a single line there. Before a table or another title, which the code does not cover, an
 * empty keeper paragraph claims room above itself and gives it back below. */
#include "write/qtf/writer.h"

/* A list's start writes nothing. */
static const Block *next_written(const Writer *writer, const Block *block)
{
    do
        block++;
    while (block < writer->end && (block->kind == BLOCK_LIST || block->kind == BLOCK_LIST_END));
    return block < writer->end ? block : NULL;
}

static bool needs_keeper(const Block *block, const Block *next)
{
    if (next->kind == BLOCK_TABLE || next->kind == BLOCK_QUOTE ||
        (next->kind == BLOCK_VERBATIM && next->is_framed && !next->listing_kind))
        return true;
    return block->kind == BLOCK_HEADING &&
           (next->kind == BLOCK_HEADING || next->kind == BLOCK_TERM);
}

void kept_line_open(Writer *writer, ParagraphFormat format, const Block *block)
{
    format.after = 0;
    paragraph_open(writer, format);
    paragraph_mark(writer, block);
}

void kept_line_close(Writer *writer, ParagraphFormat format, const Block *block)
{
    spans_write(writer, block, text_format(format.style));
    const Block *next = next_written(writer, block);
    if (!next || next->continues || next->kind == BLOCK_QUOTE_END)
        return;
    if (!needs_keeper(block, next)) {
        writer->owed_space = format.after;
        writer->follows_title = true;
        return;
    }
    const Block *after_next = next->kind == BLOCK_HEADING ? next_written(writer, next) : NULL;
    const int keeper =
        after_next && needs_keeper(next, after_next) ? STYLE_FAR_KEEPER : STYLE_NEAR_KEEPER;
    paragraph_end(writer);
    writer->is_in_paragraph = true;
    output_byte(writer->out, '[');
    writer_code(writer, 's', keeper);
    writer_code(writer, 'b',
                keeper_reach(keeper) + (next->kind == BLOCK_HEADING ? 0 : format.after));
    output_byte(writer->out, ' ');
}

const Block *write_title_line(Writer *writer, const Block *block)
{
    enum { SPACE_UNDER_BLOCK = 110 };
    const StyleId style = block->kind == BLOCK_TITLE    ? STYLE_TITLE
                          : block->kind == BLOCK_AUTHOR ? STYLE_AUTHOR
                                                        : STYLE_DATE;
    paragraph_write(writer, paragraph_format(writer, style, block), block);
    if (block + 1 == writer->end || block[1].kind > BLOCK_HEADING)
        writer->owed_space = SPACE_UNDER_BLOCK;
    return block + 1;
}

void sections_number(Writer *writer)
{
    const Document *document = writer->document;
    writer->section_numbers = g_new(SectionNumber, document->headings.count);
    writer->counts_sections = true;
    SectionNumber number = {0};
    for (size_t index = 0; index < document->headings.count; index++) {
        const size_t level = document->blocks.items[document->headings.items[index].block].level;
        number.counts[level - 1]++;
        for (size_t deeper = level; deeper < SECTION_LEVELS; deeper++)
            number.counts[deeper] = 0;
        writer->section_numbers[index] = number;
        writer->section_counters = MAX(writer->section_counters, level);
    }
}

void section_number_write(Writer *writer, const SectionNumber *number)
{
    bool is_first = true;
    for (size_t level = 0; level < SECTION_LEVELS; level++) {
        if (number->counts[level] == 0)
            continue;
        if (!is_first)
            output_byte(writer->out, '.');
        output_number(writer->out, number->counts[level]);
        is_first = false;
    }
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
        section_number_write(writer, number);
    for (size_t level = 0; level < block->level; level++) {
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
    const bool is_numbered = writer->section_numbers && !block->continues;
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
