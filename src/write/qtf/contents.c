/* Generated lists of links: tables of contents and the index. */
#include "write/qtf/writer.h"

static void write_title(Writer *writer, const Block *line, StyleId style)
{
    for (;; line++) {
        spans_write_unlinked(writer, line, style);
        if (!writer_is_continued(writer, line))
            break;
        output_byte(writer->out, ' ');
    }
}

static void write_entry(Writer *writer, size_t index, int outdent)
{
    const Document *document = writer->document;
    const Heading heading = document->headings.items[index];
    const Block *block = &document->blocks.items[heading.block];
    const StyleId style = contents_style(block->level);
    ParagraphFormat format = paragraph_format(writer, style, NULL);
    format.margin -= outdent;
    paragraph_open(writer, format);
    output_byte(writer->out, ' ');
    link_open(writer, NULL, document->anchors.items[heading.anchor].label, style);
    if (writer->section_numbers && section_is_numbered(&writer->section_numbers[index])) {
        section_number_write(writer->out, &writer->section_numbers[index]);
        output_text(writer->out, "  ");
    }
    if (document_has_badges(document, block))
        qtf_write_text(writer->out, slice_of(document->anchors.items[heading.anchor].name));
    else
        write_title(writer, block, style);
    output_byte(writer->out, ']');
}

void contents_write(Writer *writer, const Contents *contents)
{
    size_t top_level = SECTION_LEVELS;
    for (size_t index = contents->first_heading; index < contents->end_heading; index++) {
        const Block *heading = document_listed_heading(writer->document, contents, index);
        if (heading)
            top_level = MIN(top_level, heading->level);
    }
    /* The shallowest entries stand where Contents 1 would. */
    const int outdent =
        writer->styles[contents_style(top_level)].indent - writer->styles[STYLE_CONTENTS_1].indent;
    bool has_entries = false;
    for (size_t index = contents->first_heading; index < contents->end_heading; index++) {
        if (document_listed_heading(writer->document, contents, index)) {
            write_entry(writer, index, outdent);
            has_entries = true;
        }
    }
    if (has_entries)
        writer->owed_space = writer->styles[STYLE_DEFAULT].after;
}

const Block *write_contents(Writer *writer, const Block *block)
{
    contents_write(writer, &writer->document->contents.items[block->detail]);
    return block + 1;
}

const Block *write_book_entry(Writer *writer, const Block *block)
{
    paragraph_write(writer, paragraph_format(writer, contents_style(block->level), block), block);
    if (block + 1 < writer->end && block[1].kind != BLOCK_ENTRY)
        writer->owed_space = writer->styles[STYLE_DEFAULT].after;
    return block + 1;
}

const Block *write_index(Writer *writer, const Block *block)
{
    const Document *document = writer->document;
    for (size_t index = 0; index < document->index.count; index++) {
        const IndexEntry *entry = &document->index.items[index];
        const StyleId style = entry->is_term ? STYLE_INDEX_TERM : STYLE_INDEX;
        ParagraphFormat format = paragraph_format(writer, style, NULL);
        format.before = entry->starts_letter ? writer->styles[style].before : 0;
        format.after = writer->styles[style].after;
        paragraph_open(writer, format);
        output_byte(writer->out, ' ');
        link_open(writer, entry->address, entry->label, style);
        qtf_write_text(writer->out, slice_of(entry->name));
        output_byte(writer->out, ']');
        if (entry->section) {
            output_text(writer->out, " (");
            qtf_write_text(writer->out, slice_of(entry->section));
            output_byte(writer->out, ')');
        }
    }
    writer->owed_space = writer->styles[STYLE_DEFAULT].after;
    return block + 1;
}
