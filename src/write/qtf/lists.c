/* Bullets and numbers, and how far each list is indented. */
#include "write/qtf/writer.h"

#include "model/numerals.h"

enum {
    QTF_COUNTERS = 8,
    /* Up to here a list starts where its parent's text does. Deeper ones close up toward the
     * second margin, so that their text keeps its room. */
    ROOMY_MARGIN = 1300,
    DEEPEST_MARGIN = 2100,
};

static int nested_margin(const Container *parent)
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
    const int affixes = list->affix == AFFIX_BRACKETS ? 150 : list->affix ? 110 : 100;
    return MIN(size * (widest_numeral(list->list_kind, list->highest_number) + affixes) / 100,
               PAGE_WIDTH / 4);
}

const Block *write_list_start(Writer *writer, const Block *block)
{
    const Container *parent = writer_container(writer);
    Container list =
        parent ? *parent : (Container){.width = PAGE_WIDTH, .counter = writer->section_counters};
    if (parent && parent->block->kind == BLOCK_LIST) {
        /* Rows right under their term need not stand as far in as text beside it. */
        list.margin = parent->row_indent && block[-1].kind == BLOCK_TERM
                          ? parent->margin + writer->styles[STYLE_ROW].indent
                          : nested_margin(parent);
        list.counter += list_is_numbered(parent->block->list_kind);
        list.bullet_depth += parent->block->list_kind == LIST_BULLETS;
    } else {
        list.margin =
            writer_margin(writer) +
            (block->list_kind == LIST_DEFINITIONS ? 0 : writer->styles[STYLE_LIST_ITEM].indent);
    }
    list.block = block;
    list.hanging = hanging_of(writer, block);
    list.items_written = 0;
    list.row_indent = 0;
    if (block->list_kind == LIST_DEFINITIONS && block->is_tight)
        rows_lay_out(writer, &list);
    writer->containers[writer->depth++] = list;
    return block + 1;
}

static int space_after_item(const Block *list, int usual)
{
    return list->is_tight ? usual * 2 / 5 : usual;
}

bool lists_all_end(const Writer *writer, const Block *next)
{
    size_t depth = writer->depth;
    for (; depth > 0 && next->kind == BLOCK_LIST_END; next++)
        depth--;
    return depth == 0 || writer->containers[depth - 1].block->kind == BLOCK_QUOTE;
}

ParagraphFormat item_format(const Writer *writer, StyleId style, const Block *block)
{
    ParagraphFormat format = paragraph_format(writer, style, block);
    if (!lists_all_end(writer, block + 1))
        format.after = space_after_item(writer_container(writer)->block, format.after);
    return format;
}

const Block *write_list_end(Writer *writer, const Block *block)
{
    const Block *list = writer->containers[--writer->depth].block;
    const Container *parent = writer_container(writer);
    const int usual = writer->styles[STYLE_LIST_ITEM].after;
    if (!parent || parent->block->kind == BLOCK_QUOTE)
        writer->owed_space = MAX(writer->owed_space, writer->styles[STYLE_DEFAULT].after - usual);
    else if (!lists_all_end(writer, block + 1))
        writer->owed_space = MAX(writer->owed_space, space_after_item(parent->block, usual) -
                                                         space_after_item(list, usual));
    return block + 1;
}

static void write_number_codes(Writer *writer, const Container *list, const Block *item)
{
    Output *out = writer->out;
    const Block *block = list->block;
    const bool is_counted = list->counter < QTF_COUNTERS && !block->has_own_numbers;
    output_text(out, "O9");
    if (is_counted) {
        output_byte(out, 'N');
        for (size_t unused = 0; unused < list->counter; unused++)
            output_byte(out, '-');
        output_byte(out, "1aAiI"[block->list_kind - LIST_DECIMAL]);
        output_byte(out, list->items_written == 1 ? '!' : ';');
        output_text(out, block->affix == AFFIX_BRACKETS ? "n(;" : "");
    } else {
        /* A number that no counter can give is written as the text before one. */
        output_text(out, block->affix == AFFIX_BRACKETS ? "n(" : "n");
        const Numeral numeral = numeral_of(
            block->list_kind, block->has_own_numbers ? item->number : list->items_written);
        output_text(out, numeral.text);
        output_byte(out, ';');
    }
    output_text(out, block->affix == AFFIX_DOT ? "m.;" : "m);");
}

static void write_marker(Writer *writer, const Container *list, const Block *item)
{
    static const char *const boxes[] = {[TASK_OPEN] = "\u2610", [TASK_DONE] = "\u2611"};
    Output *out = writer->out;
    writer_code(writer, 'i', list->hanging);
    if (list->block->list_kind != LIST_BULLETS) {
        write_number_codes(writer, list, item);
        output_text(out, " -|");
        if (item->task) {
            output_text(out, boxes[item->task]);
            output_byte(out, ' ');
        }
    } else if (item->task) {
        output_text(out, "O9n");
        output_text(out, boxes[item->task]);
        output_text(out, "; -|");
    } else {
        writer_code(writer, 'O', (int)(list->bullet_depth % 4));
        output_byte(out, ' ');
    }
}

const Block *write_item(Writer *writer, const Block *block)
{
    Container *list = &writer->containers[writer->depth - 1];
    ParagraphFormat format = item_format(writer, STYLE_LIST_ITEM, block);
    if (block->continues) {
        paragraph_write(writer, format, block);
        return block + 1;
    }
    list->items_written++;
    format.margin = list->margin;
    if (line_leads_in(writer, block)) {
        kept_line_open(writer, format, block);
        output_byte(writer->out, 'K');
        write_marker(writer, list, block);
        kept_line_close(writer, format, block);
        return block + 1;
    }
    paragraph_open(writer, format);
    paragraph_mark(writer, block);
    write_marker(writer, list, block);
    spans_write(writer, block, text_format(STYLE_LIST_ITEM));
    return block + 1;
}
