#include "read/api/catalog.h"

#include "base/scopes.h"
#include "base/text.h"
#include "read/api/passes.h"

RefTarget *catalog_ref_target(const Catalog *catalog, Slice name)
{
    return slice_is_empty(name) ? NULL : text_look_up(catalog->ref_targets, name);
}

Symbol *catalog_group(const Catalog *catalog, Slice name)
{
    const RefTarget *ref = catalog_ref_target(catalog, name);
    return ref && ref->symbol && ref->symbol->kind == SYMBOL_GROUP ? ref->symbol : NULL;
}

bool catalog_has_alias(const Catalog *catalog, Slice name)
{
    enum { LEAST_USES = 3 };
    return GPOINTER_TO_SIZE(text_look_up(catalog->aliases, name)) >= LEAST_USES;
}

Catalog catalog_new(Workspace *space, Units units, Mentions mentions, GHashTable *ids,
                    const BorrowedTexts *texts)
{
    Catalog catalog = {.space = space,
                       .units = units,
                       .is_book = units.count > 0 && units.items->is_in_book,
                       .names = names_index_new(),
                       .ref_targets = g_hash_table_new_full(text_hash, g_str_equal, g_free, g_free),
                       .aliases = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
                       .mentions = mentions};
    for (size_t index = 0; index < units.count; index++)
        units.items[index].entries = g_new0(Entry, units.items[index].symbols.count);
    pass_join(&catalog);
    if (texts && texts->count > 0)
        pass_borrow(&catalog, texts);
    pass_gather(&catalog, ids);
    pass_bases(&catalog);
    pass_overloads(&catalog);
    pass_select(&catalog);
    pass_link(&catalog);
    pass_place(&catalog);
    borrowing_report(&catalog, texts);
    return catalog;
}

void catalog_clear(Catalog *catalog)
{
    pages_clear(catalog);
    names_index_clear(&catalog->names);
    while (catalog->lists.count > 0)
        g_free(catalog->lists.items[--catalog->lists.count].items.items);
    g_free(catalog->lists.items);
    g_free(catalog->hierarchy.items);
    g_free(catalog->borrowers.items);
    g_hash_table_unref(catalog->ref_targets);
    g_hash_table_unref(catalog->aliases);
    g_free(catalog->mentions.items);
    g_free(catalog->needed_pages.items);
    for (size_t index = 0; index < catalog->units.count; index++)
        g_clear_pointer(&catalog->units.items[index].entries, g_free);
}
