/* Functions of one name that stand in one place share a title. */
#include "read/api/passes.h"

#include "base/text.h"

static bool share_a_place(const Symbol *one, const Symbol *other)
{
    if (one->kind != other->kind || entry_of(one)->page != entry_of(other)->page ||
        strcmp(one->name, other->name) != 0)
        return false;
    const bool are_siblings = symbol_parent(one) == symbol_parent(other);
    if (!entry_of(one)->page)
        return are_siblings && one->group == other->group &&
               entry_of(one)->named_group == entry_of(other)->named_group;
    return (are_siblings || (!symbol_is_member(one) && !symbol_is_member(other))) &&
           symbol_group_around(one, true) == symbol_group_around(other, true);
}

/* On a header's page its label would change the numbers of the others. */
static bool joins_documented(const Catalog *catalog, const Symbol *bare)
{
    const Namesakes *all = entry_of(bare)->page && entry_of(bare)->yields_name
                               ? names_index_find(&catalog->symbols, slice_of(bare->name), "")
                               : NULL;
    for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++)
        if (entry_of(all->items[index].symbol)->showing &&
            share_a_place(bare, all->items[index].symbol))
            return true;
    return false;
}

void titles_share(const Catalog *catalog)
{
    g_autoptr(GHashTable) latest = g_hash_table_new(text_hash, g_str_equal);
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        if (!entry_of(symbol)->showing || !symbol->name ||
            (symbol->kind != SYMBOL_FUNCTION && symbol->kind != SYMBOL_MACRO) ||
            (entry_of(symbol)->showing == SHOWN_AS_ROW && !joins_documented(catalog, symbol)))
            continue;
        entry_to_change(symbol)->showing = SHOWN_IN_FULL;
        Symbol *last = g_hash_table_lookup(latest, symbol->name);
        entry_to_change(symbol)->shares_title = last && share_a_place(last, symbol);
        if (entry_of(symbol)->shares_title)
            entry_to_change(last)->next_under_title = symbol;
        g_hash_table_insert(latest, text_as_key(symbol->name), symbol);
    }
}
