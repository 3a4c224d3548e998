/* Functions of one name that stand in one place share a title. */
#include "read/api/catalog.h"

#include "base/text.h"

static bool share_a_place(const Symbol *one, const Symbol *other)
{
    if (one->kind != other->kind || one->page != other->page || strcmp(one->name, other->name) != 0)
        return false;
    const bool are_siblings = symbol_parent(one) == symbol_parent(other);
    if (!one->page)
        return are_siblings && one->group == other->group && one->named_group == other->named_group;
    return (are_siblings || (!symbol_is_member(one) && !symbol_is_member(other))) &&
           symbol_group_around(one, true) == symbol_group_around(other, true);
}

/* On a header's page its label would change the numbers of the others. */
static bool joins_documented(const Catalog *catalog, const Symbol *bare)
{
    const Namesakes *all = bare->page && bare->yields_name
                               ? names_index_find(&catalog->symbols, slice_of(bare->name), "")
                               : NULL;
    for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++)
        if (all->items[index].symbol->showing && share_a_place(bare, all->items[index].symbol))
            return true;
    return false;
}

void overloads_chain(const Catalog *catalog)
{
    g_autoptr(GHashTable) latest = g_hash_table_new(text_hash, g_str_equal);
    FOR_EACH_SYMBOL(symbol, catalog->units)
    {
        if (!symbol->showing || !symbol->name ||
            (symbol->kind != SYMBOL_FUNCTION && symbol->kind != SYMBOL_MACRO) ||
            (symbol->showing == SHOWN_AS_ROW && !joins_documented(catalog, symbol)))
            continue;
        symbol->showing = SHOWN_IN_FULL;
        Symbol *last = g_hash_table_lookup(latest, symbol->name);
        symbol->is_overload = last && share_a_place(last, symbol);
        if (symbol->is_overload)
            last->next_overload = symbol;
        g_hash_table_insert(latest, text_as_key(symbol->name), symbol);
    }
}
