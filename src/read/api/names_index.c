#include "read/api/names_index.h"

#include "base/scopes.h"
#include "base/text.h"

NamesIndex names_index_new(void)
{
    return (NamesIndex){.whole = g_hash_table_new(text_hash, g_str_equal),
                        .tails = g_hash_table_new(text_hash, g_str_equal)};
}

void names_index_clear(NamesIndex *index)
{
    g_hash_table_unref(index->whole);
    g_hash_table_unref(index->tails);
    arena_clear(&index->arena);
}

/* Most names have one symbol, and the room for more doubles as it fills. */
static void add_under(NamesIndex *index, GHashTable *table, const char *key, Named named)
{
    Namesakes *namesakes = g_hash_table_lookup(table, key);
    if (!namesakes) {
        *(namesakes = ARENA_NEW(&index->arena, Namesakes, 1)) = (Namesakes){0};
        g_hash_table_insert(table, text_as_key(key), namesakes);
    }
    const size_t count = namesakes->count;
    if ((count & (count - 1)) == 0) {
        Named *items = ARENA_NEW(&index->arena, Named, MAX(2 * count, 1));
        if (count > 0)
            memcpy(items, namesakes->items, count * sizeof *items);
        namesakes->items = items;
    }
    namesakes->items[namesakes->count++] = named;
}

void names_index_add_as(NamesIndex *index, Named named)
{
    const char *tails[MOST_TAILS];
    add_under(index, index->whole, named.name, named);
    for (size_t count = name_tails(named.name, tails); count > 0;)
        add_under(index, index->tails, tails[--count], named);
}

void names_index_add(NamesIndex *index, Symbol *symbol)
{
    if (symbol->public_name)
        names_index_add_as(index, (Named){symbol->public_name, symbol});
    names_index_add_as(index, (Named){symbol->name, symbol});
    for (size_t alias = symbol->first_alias; alias < symbol->end_alias; alias++)
        names_index_add_as(index, (Named){symbol->unit->aliases.items[alias], symbol});
}

const Namesakes *names_index_find(const NamesIndex *index, Slice name, const char *scope)
{
    const Namesakes *found = *scope ? name_look_up_in_scope(index->whole, name, scope) : NULL;
    return found ? found : text_look_up(index->whole, name);
}

const Namesakes *names_index_find_tail(const NamesIndex *index, Slice name)
{
    return g_hash_table_size(index->tails) ? text_look_up(index->tails, name) : NULL;
}
