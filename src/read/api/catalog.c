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

typedef struct {
    const Namesakes *in_scope;
    const Namesakes *by_tail;
} Finds;

static Finds find_in(const NamesIndex *index, Slice name, const char *scope, bool is_meant)
{
    name.end -= slice_ends_with(name, "()") && !slice_ends_with(name, "operator()") ? 2 : 0;
    const Namesakes *tail = names_index_find_tail(index, name);
    const bool is_clear =
        tail && (is_meant || strcmp(tail->items->name, VECTOR_LAST(*tail).name) == 0);
    /* No scope can supply a name that none ends in. */
    return (Finds){names_index_find(index, name, tail ? scope : ""), is_clear ? tail : NULL};
}

const Namesakes *catalog_find_documented(const Catalog *catalog, Slice name, const char *scope,
                                         bool is_meant)
{
    const Finds found = find_in(&catalog->symbols, name, scope, is_meant);
    return found.in_scope ? found.in_scope : found.by_tail;
}

static const Namesakes *find_any(const Catalog *catalog, Slice name, const char *scope,
                                 bool is_meant)
{
    const Finds documented = find_in(&catalog->symbols, name, scope, is_meant);
    if (documented.in_scope)
        return documented.in_scope;
    const Finds bare = find_in(&catalog->bare, name, scope, is_meant);
    const Namesakes *found = bare.in_scope || documented.by_tail ? bare.in_scope : bare.by_tail;
    const Symbol *symbol = found ? found->items->symbol : NULL;
    const bool counts = symbol && ((is_meant && catalog->is_book) ||
                                   (entry_of(symbol)->link && symbol->kind != SYMBOL_NAMESPACE));
    return counts ? found : documented.by_tail;
}

/* Doxygen also scopes a function by its "@memberof", and a value by its plain enum. */
const Namesakes *catalog_find(const Catalog *catalog, Slice name, const char *scope, bool is_meant)
{
    const Namesakes *found = find_any(catalog, name, scope, is_meant);
    const char *colons = found ? NULL : name_last_colons(name);
    if (!colons)
        return found;
    const Namesakes *outer = find_any(catalog, (Slice){name.start, colons}, scope, is_meant);
    const Symbol *type = outer ? outer->items->symbol : NULL;
    found = type ? find_any(catalog, (Slice){colons + strlen("::"), name.end},
                            symbol_parent(type)->scope, is_meant)
                 : NULL;
    const Symbol *symbol = found ? found->items->symbol : NULL;
    const Symbol *owner = !symbol ? NULL : symbol->owner ? symbol->owner : symbol_parent(symbol);
    return owner && g_strcmp0(owner->name, type->name) == 0 ? found : NULL;
}

bool catalog_has_alias(const Catalog *catalog, Slice name)
{
    enum { LEAST_USES = 3 };
    return GPOINTER_TO_SIZE(text_look_up(catalog->aliases, name)) >= LEAST_USES;
}

Catalog catalog_new(Workspace *space, Units units, Mentions mentions, GHashTable *ids)
{
    Catalog catalog = {.space = space,
                       .units = units,
                       .is_book = units.count > 0 && units.items->is_in_book,
                       .symbols = names_index_new(),
                       .bare = names_index_new(),
                       .records = names_index_new(),
                       .ref_targets = g_hash_table_new_full(text_hash, g_str_equal, g_free, g_free),
                       .aliases = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
                       .mentions = mentions};
    for (size_t index = 0; index < units.count; index++)
        units.items[index].entries = g_new0(Entry, units.items[index].symbols.count);
    pass_join(&catalog);
    pass_gather(&catalog, ids);
    pass_select(&catalog);
    pass_link(&catalog);
    pass_place(&catalog);
    return catalog;
}

void catalog_clear(Catalog *catalog)
{
    pages_clear(catalog);
    names_index_clear(&catalog->symbols);
    names_index_clear(&catalog->bare);
    names_index_clear(&catalog->records);
    g_hash_table_unref(catalog->ref_targets);
    g_hash_table_unref(catalog->aliases);
    g_free(catalog->mentions.items);
    g_free(catalog->needed_pages.items);
    for (size_t index = 0; index < catalog->units.count; index++)
        g_clear_pointer(&catalog->units.items[index].entries, g_free);
}
