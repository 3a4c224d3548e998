/* The pass "link". */
#include "read/api/passes.h"

#include "base/text.h"
#include "read/api/resolver.h"

const char *link_make(Catalog *catalog, const char *last_part)
{
    return arena_take(&catalog->space->arena,
                      g_strdup_printf(SYMBOL_PREFIX "@%zu:%s", ++catalog->made_links, last_part));
}

/* In a single manual a name leads to the first that has it, and only later overloads need more. */
static const char *link_of(Catalog *catalog, const Symbol *symbol)
{
    const Entry *entry = entry_of(symbol);
    if (!symbol->name ||
        (entry->showing == SHOWN_AS_ROW && catalog->space->settings->wants_code_reference))
        return NULL;
    const char *name = symbol_shown_name(symbol);
    const Namesakes *all = names_index_find(&catalog->names, slice_of(name), "");
    if (catalog->is_book)
        return all && all->count == 1
                   ? arena_take(&catalog->space->arena, g_strconcat(SYMBOL_PREFIX, name, NULL))
                   : link_make(catalog, name_last_part(name));
    if (entry->yields_name)
        return NULL;
    const bool is_later = symbol->kind == SYMBOL_FUNCTION && all && all->items->symbol != symbol;
    return is_later ? link_anchor(link_make(catalog, name_last_part(name))) : name;
}

/* A reader who follows a type wants words about it, and an alias with no comment has none. */
static Symbol *type_with_words(const Catalog *catalog, Symbol *type)
{
    const Symbol *alias = type;
    for (size_t step = 0; alias && alias->is_alias && !alias->is_documented && step < MOST_ALIASES;
         step++) {
        const Piece *named = signature_main_type(&alias->signature);
        Symbol *behind = named ? resolve_piece(catalog, alias, named).symbol : NULL;
        if (behind && behind->comments.first && entry_of(behind)->link)
            return behind;
        alias = behind;
    }
    return type;
}

static Symbol *target_of(const Catalog *catalog, const Symbol *symbol, const Piece *piece)
{
    Symbol *type = resolve_piece(catalog, symbol, piece).symbol;
    if (!type)
        return resolve_requirement(catalog, symbol, piece);
    const bool lists_all =
        catalog->space->settings->wants_undocumented || symbol_rules(type)->lists_undocumented;
    return lists_all && entry_of(type)->link ? type : type_with_words(catalog, type);
}

static void link_pieces(const Catalog *catalog, const Symbol *symbol)
{
    FOR_EACH_PIECE (piece, symbol->signature) {
        Symbol *type = piece->role == PIECE_TYPE ? target_of(catalog, symbol, piece) : NULL;
        const bool is_itself =
            type && symbol_is_scope(symbol) && g_strcmp0(type->name, symbol->name) == 0;
        if (type && !is_itself && entry_of(type)->link)
            piece->target = type;
    }
}

/* The members of a hidden base are shown by the classes that inherit them. */
void pass_link(Catalog *catalog)
{
    FOR_EACH_SYMBOL (symbol, catalog->units)
        if (entry_of(symbol)->showing)
            entry_to_change(symbol)->link = link_of(catalog, symbol);
    FOR_EACH_SYMBOL (symbol, catalog->units)
        if (entry_of(symbol)->showing || symbol_parent(symbol)->is_base)
            link_pieces(catalog, symbol);
}
