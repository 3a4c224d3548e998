#include "read/api/bases.h"

#include "base/text.h"

static void find_record(const Catalog *catalog, const Symbol *derived, Base *base)
{
    Slice typed = signature_slice(&derived->signature, base->piece->name);
    const bool is_global = slice_take(&typed, "::");
    g_autoptr(GString) plain = g_string_new(NULL);
    size_t depth = 0;
    for (const char *at = typed.start; at < typed.end; depth -= *at == '>' && depth > 0, at++)
        if ((depth += *at == '<') == 0 && !is_space(*at))
            g_string_append_c(plain, *at);
    const char *name = plain->str;
    const Namesakes *found = names_index_find(&catalog->records, slice_of(name),
                                              is_global ? "" : symbol_parent(derived)->scope);
    base->is_certain = found && slice_find(typed, '<') == typed.end;
    if (!found && !is_global) {
        found = names_index_find_tail(&catalog->records, slice_of(name));
        found = found && strcmp(found->items->name, VECTOR_LAST(*found).name) == 0 ? found : NULL;
    }
    /* A template's own parameter may have the name of a class. */
    FOR_EACH_PIECE (piece, derived->signature)
        if (piece->role == PIECE_TEMPLATE_PARAMETER &&
            slice_equals(signature_slice(&derived->signature, piece->word), name))
            found = NULL;
    base->record = found ? found->items->symbol : NULL;
}

bool base_step(const Catalog *catalog, const Symbol *record, Base *base)
{
    for (size_t index = base->piece ? (size_t)(base->piece - record->signature.pieces) + 1 : 0;
         index < record->signature.piece_count; index++) {
        const Piece *piece = &record->signature.pieces[index];
        if (piece->role != PIECE_BASE)
            continue;
        *base = (Base){piece, .access = piece->access};
        find_record(catalog, record, base);
        return true;
    }
    return false;
}
