#include "read/code/names_index.h"

#include "base/text.h"

enum { MOST_TAILS = 8, LONGEST_SCOPE = 256 };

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

/* Most names have one entry, and the room for more doubles as it fills. */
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

static void add_name(NamesIndex *index, Named named)
{
    const Slice name = slice_of(named.name);
    const char *end = name.end;
    add_under(index, index->whole, name.start, named);
    for (size_t count = 0; count < MOST_TAILS && (end = text_last_colons((Slice){name.start, end}));
         count++)
        if (!text_is_constructor(name.start, (Slice){end + 2, name.end}))
            add_under(index, index->tails, end + 2, named);
}

void names_index_add(NamesIndex *index, Entry *entry)
{
    if (entry->public_name)
        add_name(index, (Named){entry->public_name, entry});
    add_name(index, (Named){entry->name, entry});
    for (size_t alias = entry->first_alias; alias < entry->end_alias; alias++)
        add_name(index, (Named){entry->outline->aliases.items[alias], entry});
}

const Namesakes *names_index_find(const NamesIndex *index, Slice name, const char *scope)
{
    const char *end = scope + strnlen(scope, LONGEST_SCOPE);
    while ((end = text_last_colons((Slice){scope, end}))) {
        const Namesakes *found = text_look_up_joined(index->whole, (Slice){scope, end + 2}, name);
        if (found && !text_is_constructor(found->items->name, name))
            return found;
    }
    return text_look_up(index->whole, name);
}

const Namesakes *names_index_find_tail(const NamesIndex *index, Slice name)
{
    return g_hash_table_size(index->tails) ? text_look_up(index->tails, name) : NULL;
}
