/* What a book keeps from its readers, since it is private. */
#include "read/api/passes.h"

#include "base/scopes.h"
#include "base/text.h"
#include "read/api/resolver.h"

static bool is_inner_namespace(const Symbol *symbol)
{
    if (!symbol->name)
        return symbol->is_inner_namespace;
    for (const char *at = symbol->name + strlen(symbol_parent(symbol)->scope); *at;) {
        const Slice part = {at, at + strcspn(at, ":")};
        g_autofree char *word = g_ascii_strdown(at, (gssize)slice_length(part));
        g_strstrip(g_strdelimit(word, "_", ' '));
        if (text_is_among(slice_of(strrchr(word, ' ') ? strrchr(word, ' ') + 1 : word),
                          "detail details internal internals impl priv private"))
            return true;
        at = part.end + strspn(part.end, ":");
    }
    return false;
}

static bool is_excluded(const SymbolRules *rules, const Symbol *symbol)
{
    const char *tails[MOST_TAILS + 1] = {symbol->name};
    const size_t count =
        symbol->name && rules->excluded_names ? 1 + name_tails(symbol->name, tails + 1) : 0;
    for (size_t tail = 0; tail < count; tail++) {
        if (g_hash_table_contains(rules->excluded_names, tails[tail]))
            return true;
        for (size_t index = 0; index < rules->excluded.count; index++)
            if (g_pattern_match_string(rules->excluded.items[index], tails[tail]))
                return true;
    }
    return false;
}

bool symbol_is_grouped(const Symbol *symbol)
{
    for (const Comment *comment = symbol->comments.first; comment; comment = comment->next)
        if (comment->passage.in_groups.start)
            return true;
    return symbol_group_around(symbol, false) != NULL;
}

/* A source file that has groups says by them what is for users, unless it is documented itself. */
static bool is_local(const SymbolRules *rules, const Symbol *symbol, bool file_has_groups)
{
    if (!symbol_is_code(symbol) || symbol->kind == SYMBOL_NAMESPACE || symbol_is_member(symbol))
        return false;
    const bool is_in_source = symbol_is_in_implementation(symbol);
    if (rules->statics != CHOICE_YES && (is_in_source || rules->statics == CHOICE_NO) &&
        symbol->is_static)
        return true;
    return is_in_source && file_has_groups && !symbol_is_grouped(symbol) &&
           !rules->lists_undocumented && !symbol->unit->symbols.items->comments.first;
}

/* A macro knows no scope. */
static bool is_hidden(const Catalog *catalog, const Symbol *symbol, bool file_has_groups)
{
    const SymbolRules *rules = &symbol->unit->source->book->symbols;
    if (symbol->kind == SYMBOL_FILE || symbol->kind == SYMBOL_PAGE)
        return false;
    if ((entry_of(symbol_parent(symbol))->is_hidden && !entry_of(symbol)->exposed_by &&
         (symbol->kind != SYMBOL_MACRO || symbol_is_member(symbol))) ||
        is_excluded(rules, symbol))
        return true;
    return !catalog->space->settings->wants_private &&
           ((symbol_access(symbol) == ACCESS_PRIVATE && !rules->shows_private &&
             !(rules->shows_private_virtuals && symbol->is_virtual && symbol->is_documented)) ||
            (symbol->kind == SYMBOL_NAMESPACE && is_inner_namespace(symbol)) ||
            is_local(rules, symbol, file_has_groups));
}

/* Its comments may have gone to a header by now. */
static bool has_groups(const Symbol *file)
{
    const Slice text = source_text(file->unit->source);
    return symbol_is_in_implementation(file) &&
           (command_find(text, "ingroup") || command_find(text, "addtogroup"));
}

static void hide_all(const Catalog *catalog)
{
    bool file_has_groups = false;
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        file_has_groups = symbol->kind == SYMBOL_FILE ? has_groups(symbol) : file_has_groups;
        entry_to_change(symbol)->is_hidden = is_hidden(catalog, symbol, file_has_groups);
    }
}

/* The name that "using a::b;" or a documented alias gives; else NULL. */
static const char *name_used_by(const Catalog *catalog, const Symbol *using)
{
    const Piece *type =
        using->is_alias && using->is_documented ? signature_main_type(&using->signature) : NULL;
    if (type)
        return resolve_piece(catalog, using, type).name;
    return using->is_using && using->typed_name
               ? resolve(catalog, (Query){slice_of(using->typed_name), using, .except = using}).name
               : NULL;
}

/* Tells whether it has brought something out of a namespace for details. */
static bool expose(Catalog *catalog, const Symbol *using)
{
    const char *name = name_used_by(catalog, using);
    const Namesakes *all = name ? names_index_find(&catalog->names, slice_of(name), "") : NULL;
    bool has_exposed = false;
    for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++) {
        Symbol *used = all->items[index].symbol;
        const Symbol *around = symbol_parent(used);
        if (around->kind != SYMBOL_NAMESPACE || !entry_of(around)->is_hidden ||
            entry_of(used)->exposed_by || !(used->is_documented || using->is_using))
            continue;
        entry_to_change(used)->exposed_by = using;
        has_exposed = true;
        if (using->is_using) {
            used->public_name = using->name;
            names_index_add_as(&catalog->names, (Named){using->name, used});
        }
    }
    return has_exposed;
}

void hiding_decide(Catalog *catalog)
{
    hide_all(catalog);
    bool has_exposed = false;
    FOR_EACH_SYMBOL (symbol, catalog->units)
        if (symbol->kind == SYMBOL_TYPE && symbol->unit->is_header && !symbol_is_member(symbol) &&
            !symbol->is_withheld && !entry_of(symbol)->is_hidden)
            has_exposed |= expose(catalog, symbol);
    if (has_exposed)
        hide_all(catalog);
}
