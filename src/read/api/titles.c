/* Functions of one name that stand in one place share a title, as a struct and its typedef do. */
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
    const Namesakes *all = entry_of(bare)->page || bare->condition
                               ? names_index_find(&catalog->names, slice_of(bare->name), "")
                               : NULL;
    for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++) {
        const Symbol *other = all->items[index].symbol;
        if ((other->is_documented || (entry_of(bare)->page && symbol_takes_text_of_base(other))) &&
            entry_of(other)->showing && share_a_place(bare, other))
            return true;
    }
    return false;
}

static void share_with_companion(const Symbol *first, Symbol *second)
{
    Entry *entries[] = {entry_to_change(first), entry_to_change(second)};
    const bool is_first = first->unit != second->unit ? first->unit < second->unit : first < second;
    if (!is_first || entries[0]->page != entries[1]->page ||
        (!entries[0]->page &&
         (first->unit != second->unit || entries[0]->is_moved || entries[1]->is_moved)))
        return;
    for (size_t index = 0; index < G_N_ELEMENTS(entries); index++)
        if (!entries[index]->showing || symbol_is_member(index ? second : first) ||
            (entries[index]->own_page && entries[index]->own_page == entries[index]->page))
            return;
    entries[0]->showing = entries[1]->showing = SHOWN_IN_FULL;
    entries[0]->next_under_title = second;
    entries[1]->shares_title = true;
}

void titles_share(const Catalog *catalog)
{
    g_autoptr(GHashTable) latest = g_hash_table_new(text_hash, g_str_equal);
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        if (symbol->companion && !catalog->space->settings->wants_code_reference)
            share_with_companion(symbol, symbol->companion);
        if (!entry_of(symbol)->showing || !symbol->name ||
            (symbol->kind != SYMBOL_FUNCTION && symbol->kind != SYMBOL_MACRO) ||
            (entry_of(symbol)->showing == SHOWN_AS_ROW && !joins_documented(catalog, symbol)))
            continue;
        entry_to_change(symbol)->showing = SHOWN_IN_FULL;
        Symbol *last = g_hash_table_lookup(latest, symbol->name);
        entry_to_change(symbol)->shares_title = last && share_a_place(last, symbol);
        if (last && entry_of(symbol)->shares_title)
            entry_to_change(last)->next_under_title = symbol;
        g_hash_table_insert(latest, text_as_key(symbol->name), symbol);
    }
}
