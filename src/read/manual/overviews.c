/* The pages that gather one thing from the whole library: its hierarchy, and what is deprecated or
 * still to do. */
#include "read/manual/chapter.h"

#include "read/manual/writing.h"

static void put_title(PageWriter *writer, const char *name, const char *title, bool is_ours)
{
    g_autofree char *anchor = overview_link(name);
    writer_place_link(writer, anchor);
    if (is_ours)
        prose_put_stock_title(&writer->prose, 1, title, NULL);
    else
        prose_put_title(&writer->prose, 1, slice_of(title), false);
}

char *overview_link(const char *name)
{
    return g_strconcat(SYMBOL_PREFIX "@list:", name, NULL);
}

Source *hierarchy_write(Workspace *space, const Catalog *catalog)
{
    PageWriter writer;
    writer_start(&writer, space, catalog->units.items->source, catalog);
    put_title(&writer, HIERARCHY_NAME, HIERARCHY_TITLE, true);
    for (size_t index = 0; index < catalog->hierarchy.count && !space->failed; index++) {
        const Descendant *line = &catalog->hierarchy.items[index];
        const Symbol *class = line->class->symbol;
        prose_start_bullet(&writer.prose, line->depth);
        spell_name(&writer.out, slice_of(line->class->name), entry_of(class)->link);
        spell_string(&writer.out, "\u2003");
        description_write_summary(&writer, class);
        spell_block_end(&writer.out);
    }
    return writer_finish(&writer);
}

/* A text that is no symbol's goes by its group, or else by its file. */
static void put_owner(PageWriter *writer, const Symbol *symbol)
{
    const Entry *entry = entry_of(symbol);
    if (symbol->name && symbol->kind == SYMBOL_FUNCTION)
        row_put_overload(writer, symbol, "");
    else if (symbol->name)
        spell_name(&writer->out, slice_of(symbol_shown_name(symbol)), entry->link);
    else if (entry->page && entry->page->link)
        writer_put_page_link(writer, entry->page);
    else
        spell_link(&writer->out, slice_of(symbol->unit->title),
                   entry_of(symbol->unit->symbols.items)->link);
}

Source *item_list_write(Workspace *space, const ItemList *list, const Catalog *catalog)
{
    PageWriter writer;
    writer_start(&writer, space, catalog->units.items->source, catalog);
    put_title(&writer, list->name, list->title, list->is_ours);
    for (size_t index = 0; index < list->items.count && !space->failed; index++) {
        const ListItem *item = &list->items.items[index];
        prose_open_term(&writer.prose);
        put_owner(&writer, item->symbol);
        spell_term_end(&writer.out);
        if (item->comment)
            description_write_item(&writer, item);
        else
            description_write_brief(&writer, item->symbol, INLINE_NO_LINK | INLINE_IN_TERM);
        prose_close_row(&writer.prose);
    }
    return writer_finish(&writer);
}
