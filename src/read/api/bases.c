#include "read/api/bases.h"

static void find_record(const Catalog *catalog, const Symbol *derived, Base *base)
{
    Code code = base->code;
    const bool is_global = !code_is_empty(code) && token_is(code.start, "::");
    code.start += is_global;
    g_autofree char *name = code_spell_name(code);
    const Namesakes *found = names_index_find(&catalog->records, slice_of(name),
                                              is_global ? "" : symbol_parent(derived)->scope);
    base->is_certain = found && code_find_sign(code, "<") == code.end;
    if (!found && !is_global) {
        found = names_index_find_tail(&catalog->records, slice_of(name));
        found = found && strcmp(found->items->name, VECTOR_LAST(*found).name) == 0 ? found : NULL;
    }
    /* A template's own parameter may have the name of a class. */
    const Token *own = code_without_template_heads(derived->head).start;
    for (const Token *at = derived->head.start; found && at < own; at++)
        if (token_is(at, name) && token_is_among(at - 1, "class typename"))
            found = NULL;
    base->record = found ? found->items->symbol : NULL;
}

bool base_step(const Catalog *catalog, const Symbol *record, Base *base)
{
    const Code head = code_without_template_heads(record->head);
    const Token *at = base->code.end ? base->code.end : code_find_sign(head, ":");
    if (record->kind != SYMBOL_RECORD || at >= head.end)
        return false;
    *base = (Base){{at + 1, code_find_sign((Code){at + 1, head.end}, ",")},
                   .access = scope_is_class(record->head) ? ACCESS_PRIVATE : ACCESS_PUBLIC};
    for (; !code_is_empty(base->code) &&
           token_is_among(base->code.start, "public protected private virtual");
         base->code.start++)
        if (!token_is(base->code.start, "virtual"))
            base->access = token_is(base->code.start, "public")    ? ACCESS_PUBLIC
                           : token_is(base->code.start, "private") ? ACCESS_PRIVATE
                                                                   : ACCESS_PROTECTED;
    find_record(catalog, record, base);
    return true;
}
