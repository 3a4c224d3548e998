/* What makes the labels of a topic good tooltips in TheIDE. */
#include "write/qtf/writer.h"

static bool is_symbol(const Anchor *anchor)
{
    return anchor->kind == ANCHOR_SYMBOL || anchor->kind == ANCHOR_LISTED;
}

void tooltip_follow(Writer *writer, const Block *block)
{
    if (block->kind == BLOCK_HEADING || block->kind == BLOCK_TERM)
        writer->owes_brief = block->anchor
                                 ? is_symbol(&writer->document->anchors.items[block->anchor - 1])
                                 : writer->owes_brief;
    else if (block > writer->document->blocks.items && block[-1].kind == BLOCK_PARAGRAPH &&
             writer->depth == 0)
        writer->owes_brief = false;
}

bool tooltip_would_end(const Writer *writer, const Block *paragraph)
{
    return writer->owes_brief && paragraph->anchor &&
           writer->document->anchors.items[paragraph->anchor - 1].is_term;
}

/* A link finds a label within a table, but the end of a tooltip is not looked for there. */
void tooltip_write_shielded(Writer *writer, ParagraphFormat format, const Block *paragraph)
{
    table_open(writer, (TableFrame){.widths = (const int[]){1}, .count = 1});
    output_text(writer->out, "f0g0t/0b/0l/0r/0 ");
    paragraph_write(writer, format, paragraph);
    table_close(writer);
}

bool tooltip_reaches_navigation(const Writer *writer, const Block *rule)
{
    if (!writer->identity.is_topic || rule + 1 == writer->end || rule[1].kind != BLOCK_NAVIGATION)
        return false;
    const Document *document = writer->document;
    for (size_t index = 0; index < document->anchors.count; index++)
        if (is_symbol(&document->anchors.items[index]))
            return true;
    return false;
}
