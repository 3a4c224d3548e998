#include "read/code/names_index.h"

#include "base/text.h"

enum { MOST_TAILS = 8, LONGEST_SCOPE = 256 };

static void free_namesakes(gpointer namesakes)
{
    g_free(((Namesakes *)namesakes)->items);
    g_free(namesakes);
}

NamesIndex names_index_new(void)
{
    return (NamesIndex){g_hash_table_new_full(text_hash, g_str_equal, g_free, free_namesakes),
                        g_hash_table_new_full(text_hash, g_str_equal, g_free, free_namesakes)};
}

void names_index_clear(NamesIndex *index)
{
    g_hash_table_unref(index->whole);
    g_hash_table_unref(index->tails);
}

static void add_under(GHashTable *table, const char *key, Named named)
{
    Namesakes *namesakes = g_hash_table_lookup(table, key);
    if (!namesakes)
        g_hash_table_insert(table, g_strdup(key), namesakes = g_new0(Namesakes, 1));
    VECTOR_PUSH(*namesakes, named);
}

static void add_name(NamesIndex *index, Named named)
{
    const char *name = named.name;
    const char *end = name + strlen(name);
    add_under(index->whole, name, named);
    for (size_t count = 0; count < MOST_TAILS && (end = g_strrstr_len(name, end - name, "::"));
         count++)
        if (!text_is_constructor(name, end + 2))
            add_under(index->tails, end + 2, named);
}

void names_index_add(NamesIndex *index, Entry *entry)
{
    if (entry->public_name)
        add_name(index, (Named){entry->public_name, entry});
    add_name(index, (Named){entry->name, entry});
    for (size_t alias = entry->first_alias; alias < entry->end_alias; alias++)
        add_name(index, (Named){entry->outline->aliases.items[alias], entry});
}

const Namesakes *names_index_find(const NamesIndex *index, const char *name, const char *scope)
{
    if (!*scope)
        return g_hash_table_lookup(index->whole, name);
    g_autoptr(GString) whole = g_string_sized_new(LONGEST_SCOPE);
    const char *end = scope + strnlen(scope, LONGEST_SCOPE);
    while ((end = g_strrstr_len(scope, end - scope, "::"))) {
        g_string_append(string_append(g_string_truncate(whole, 0), (Slice){scope, end + 2}), name);
        const Namesakes *found = g_hash_table_lookup(index->whole, whole->str);
        if (found && !text_is_constructor(whole->str, name))
            return found;
    }
    return g_hash_table_lookup(index->whole, name);
}

const Namesakes *names_index_find_tail(const NamesIndex *index, const char *name)
{
    return g_hash_table_lookup(index->tails, name);
}
