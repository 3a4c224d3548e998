/* Bullets, numbers and terms, and how far each list is indented. */
#include "write/qtf/writer.h"

#include "write/qtf/numerals.h"

enum {
    QTF_COUNTERS = 8,
    /* Up to here a list starts where its parent's text does. Deeper ones close up toward the
     * second margin, so that their text keeps its room. */
    ROOMY_MARGIN = 1300,
    DEEPEST_MARGIN = 2100,
};

static int nested_margin(const WrittenList *parent)
{
    if (parent->margin < ROOMY_MARGIN)
        return parent->margin + MIN(parent->hanging, ROOMY_MARGIN / 2);
    return parent->margin + CLAMP((DEEPEST_MARGIN - parent->margin) / 16, 2, parent->hanging);
}

static int hanging_of(const Writer *writer, const Block *list)
{
    const int size = writer->styles[STYLE_LIST_ITEM].size;
    if (list->list_kind == LIST_DEFINITIONS)
        return MAX(writer->styles[STYLE_LIST_TEXT].indent, 2);
    if (list->list_kind == LIST_BULLETS)
        return size * 3 / 2;
    /* U++ sets the dot and a space after the number, and the tab needs a little room still. */
    return MIN(size * (widest_numeral(list->list_kind, list->item_count) + 100) / 100,
               PAGE_WIDTH / 4);
}

const Block *write_list_start(Writer *writer, const Block *block)
{
    WrittenList list = {.kind = block->list_kind, .hanging = hanging_of(writer, block)};
    if (writer->list_depth > 0) {
        const WrittenList *parent = &writer->lists[writer->list_depth - 1];
        list.margin = nested_margin(parent);
        list.counter = parent->counter + list_is_numbered(parent->kind);
        list.bullet_depth = parent->bullet_depth + (parent->kind == LIST_BULLETS);
    } else {
        list.margin = writer_margin(writer) +
                      (list.kind == LIST_DEFINITIONS ? 0 : writer->styles[STYLE_LIST_ITEM].indent);
        list.counter = writer->section_counters;
    }
    writer->lists[writer->list_depth++] = list;
    return block + 1;
}

const Block *write_list_end(Writer *writer, const Block *block)
{
    const int tighter_by =
        writer->styles[STYLE_DEFAULT].after - writer->styles[STYLE_LIST_ITEM].after;
    if (--writer->list_depth == 0)
        writer->owed_space = MAX(writer->owed_space, tighter_by);
    return block + 1;
}

static void write_number_codes(Writer *writer, const WrittenList *list)
{
    Output *out = writer->out;
    output_text(out, "O9");
    if (list->counter < QTF_COUNTERS) {
        output_byte(out, 'N');
        for (size_t unused = 0; unused < list->counter; unused++)
            output_byte(out, '-');
        output_byte(out, "1aAiI"[list->kind - LIST_DECIMAL]);
        output_byte(out, list->items_written == 1 ? '!' : ';');
    } else {
        /* With no counter left, the number is given as the text before one. */
        output_byte(out, 'n');
        numeral_write(out, list->kind, list->items_written);
        output_byte(out, ';');
    }
    output_text(out, "m.;");
}

const Block *write_item(Writer *writer, const Block *block)
{
    WrittenList *list = &writer->lists[writer->list_depth - 1];
    ParagraphFormat format = paragraph_format(writer, STYLE_LIST_ITEM, block);
    if (block->continues) {
        paragraph_write(writer, format, block);
        return block + 1;
    }
    list->items_written++;
    format.margin = list->margin;
    paragraph_open(writer, format);
    paragraph_label(writer, block);
    writer_code(writer, 'i', list->hanging);
    if (list->kind == LIST_BULLETS) {
        writer_code(writer, 'O', (int)(list->bullet_depth % 4));
        output_byte(writer->out, ' ');
    } else {
        write_number_codes(writer, list);
        output_text(writer->out, " -|");
    }
    spans_write(writer, block, STYLE_LIST_ITEM, FULL_SIZE);
    return block + 1;
}

const Block *write_term(Writer *writer, const Block *block)
{
    ParagraphFormat format = paragraph_format(writer, STYLE_TERM, block);
    format.margin -= writer->lists[writer->list_depth - 1].hanging;
    kept_line_open(writer, format, block);
    output_byte(writer->out, ' ');
    kept_line_close(writer, format, block);
    return block + 1;
}
