/* Functions of one name that stand in one place share a title. */
#include "read/manual/catalog.h"

#include "base/text.h"

static bool share_a_place(const Entry *one, const Entry *other)
{
    if (one->kind != other->kind || one->page != other->page || strcmp(one->name, other->name) != 0)
        return false;
    const bool are_siblings = entry_parent(one) == entry_parent(other);
    if (!one->page)
        return are_siblings && one->group == other->group && one->named_group == other->named_group;
    return (are_siblings || (!entry_is_member(one) && !entry_is_member(other))) &&
           entry_group_around(one, true) == entry_group_around(other, true);
}

/* On a header's page its label would change the numbers of the others. */
static bool joins_documented(const Catalog *catalog, const Entry *bare)
{
    const Namesakes *all = bare->page && bare->yields_name
                               ? names_index_find(&catalog->symbols, slice_of(bare->name), "")
                               : NULL;
    for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++)
        if (all->items[index].entry->showing && share_a_place(bare, all->items[index].entry))
            return true;
    return false;
}

void overloads_chain(const Catalog *catalog)
{
    g_autoptr(GHashTable) latest = g_hash_table_new(text_hash, g_str_equal);
    FOR_EACH_ENTRY (entry, catalog->outlines) {
        if (!entry->showing || !entry->name ||
            (entry->kind != ENTRY_FUNCTION && entry->kind != ENTRY_MACRO) ||
            (entry->showing == SHOWN_AS_ROW && !joins_documented(catalog, entry)))
            continue;
        entry->showing = SHOWN_IN_FULL;
        Entry *last = g_hash_table_lookup(latest, entry->name);
        entry->is_overload = last && share_a_place(last, entry);
        if (entry->is_overload)
            last->next_overload = entry;
        g_hash_table_insert(latest, text_as_key(entry->name), entry);
    }
}
