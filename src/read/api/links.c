/* The pass "link". */
#include "read/api/passes.h"

#include "base/text.h"

const char *link_make(Catalog *catalog, const char *last_part)
{
    return arena_take(&catalog->space->arena,
                      g_strdup_printf(SYMBOL_PREFIX "@%zu:%s", ++catalog->made_links, last_part));
}

static size_t count_namesakes(const NamesIndex *index, const char *name)
{
    const Namesakes *all = names_index_find(index, slice_of(name), "");
    return all ? all->count : 0;
}

static const char *link_of(Catalog *catalog, const Symbol *symbol)
{
    const bool is_row = entry_of(symbol)->showing == SHOWN_AS_ROW;
    if (!symbol->name || (is_row && catalog->space->settings->wants_code_reference))
        return NULL;
    const char *name = symbol_shown_name(symbol);
    if (!catalog->is_book)
        return entry_of(symbol)->yields_name ? NULL : name;
    return count_namesakes(&catalog->symbols, name) + count_namesakes(&catalog->bare, name) == 1
               ? arena_take(&catalog->space->arena, g_strconcat(SYMBOL_PREFIX, name, NULL))
               : link_make(catalog, name_last_part(name));
}

void pass_link(Catalog *catalog)
{
    FOR_EACH_SYMBOL (symbol, catalog->units)
        if (entry_of(symbol)->showing)
            entry_to_change(symbol)->link = link_of(catalog, symbol);
}
