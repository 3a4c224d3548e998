/* The pass "bases". */
#include "read/api/passes.h"

#include "base/scopes.h"
#include "read/api/resolver.h"

/* A typedef stands for the first class that it names. */
static Symbol *record_behind(const Catalog *catalog, Symbol *type)
{
    for (size_t step = 0; type && type->kind == SYMBOL_TYPE && step < MOST_ALIASES; step++) {
        const Namesakes *all = names_index_find(&catalog->names, slice_of(type->name), "");
        for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++)
            if (all->items[index].symbol->kind == SYMBOL_RECORD)
                return all->items[index].symbol;
        const Piece *named = type->is_alias ? signature_main_type(&type->signature) : NULL;
        type = named ? resolve_piece(catalog, type, named).symbol : NULL;
    }
    return type && type->kind == SYMBOL_RECORD && type->name ? type : NULL;
}

/* "@extends" gives a C struct a base, which no word of its declaration names. */
static void add_base(const Catalog *catalog, const Mention *mention)
{
    Symbol *heir = mention->in;
    Symbol *base = record_behind(
        catalog,
        resolve(catalog, (Query){mention->name, heir, query_accepts_type, true, heir}).symbol);
    Signature *signature = &heir->signature;
    if (!base || heir->kind != SYMBOL_RECORD || signature->piece_count >= MOST_PIECES)
        return;
    Piece *pieces = ARENA_NEW(heir->unit->arena, Piece, signature->piece_count + 1);
    for (size_t index = 0; index < signature->piece_count; index++)
        pieces[index] = signature->pieces[index];
    pieces[signature->piece_count++] = (Piece){.role = PIECE_BASE, .target = base};
    signature->pieces = pieces;
    heir->has_bases = base->is_base = true;
}

static void find_primary(const Catalog *catalog, Symbol *symbol)
{
    const char *last = name_last_part(symbol->name);
    const Slice name = {symbol->name, last + strcspn(last, "<")};
    const Resolved found =
        resolve(catalog, (Query){name, symbol, query_accepts_type, false, symbol});
    symbol->primary =
        found.symbol && found.is_in_scope && found.symbol->is_template ? found.symbol : NULL;
}

/* As C has them: "typedef struct a b;". */
static void find_companion(const Catalog *catalog, Symbol *alias)
{
    const char *text = alias->signature.text;
    const bool has_tag = g_str_has_prefix(text, "typedef struct") ||
                         g_str_has_prefix(text, "typedef union") ||
                         g_str_has_prefix(text, "typedef enum");
    const Piece *named = has_tag ? signature_main_type(&alias->signature) : NULL;
    Symbol *type = named ? resolve_piece(catalog, alias, named).symbol : NULL;
    if (type && symbol_is_scope(type) && !type->companion) {
        type->companion = alias;
        alias->companion = type;
    }
}

void pass_bases(Catalog *catalog)
{
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        if (symbol->is_specialization && symbol->name && symbol_is_type(symbol))
            find_primary(catalog, symbol);
        if (symbol->is_alias && symbol->name)
            find_companion(catalog, symbol);
        FOR_EACH_PIECE (piece, symbol->signature) {
            if (piece->role != PIECE_BASE)
                continue;
            const Resolved found = resolve_piece(catalog, symbol, piece);
            const Slice name = signature_slice(&symbol->signature, piece->name);
            piece->target = record_behind(catalog, found.symbol);
            piece->is_certain = found.is_in_scope && slice_find(name, '<') == name.end;
            symbol->has_bases |= piece->target != NULL;
            if (piece->target)
                piece->target->is_base = true;
        }
    }
    for (size_t index = 0; index < catalog->mentions.count; index++)
        if (catalog->mentions.items[index].kind == MENTION_BASE)
            add_base(catalog, &catalog->mentions.items[index]);
}
