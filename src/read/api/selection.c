/* Which declarations are shown: in full, as a row, or not at all. */
#include "read/api/passes.h"

#include "base/limits.h"
#include "base/text.h"
#include "read/api/resolver.h"

Access symbol_access(const Symbol *symbol)
{
    if (symbol->kind == SYMBOL_MACRO || symbol->is_friend)
        return ACCESS_PUBLIC;
    Access access = symbol->access;
    for (const Comment *comment = symbol->comments.first; comment; comment = comment->next)
        access = MAX(access, comment->passage.access);
    return access;
}

Symbol *symbol_group_around(const Symbol *symbol, bool wants_section)
{
    Symbol *group = unit_symbol(symbol->unit, symbol->group);
    for (size_t step = 0; group && !wants_section && symbol_is_section(group); step++)
        group = step < LIMIT_SCOPE_DEPTH ? unit_symbol(group->unit, group->group) : NULL;
    return group && symbol_is_section(group) == wants_section ? group : NULL;
}

bool symbol_is_declaration(const Symbol *symbol)
{
    if (!symbol->name)
        return symbol->first_child &&
               (symbol->kind == SYMBOL_ENUM || symbol_is_transparent(symbol));
    if (symbol->kind == SYMBOL_MACRO)
        return !symbol_is_member(symbol) && !symbol->is_include_guard;
    const char *own = symbol->name + strlen(symbol_parent(symbol)->scope);
    return symbol_is_understood(symbol) &&
           (name_last_part(own) == own || symbol_is_scope(symbol)) &&
           (symbol->kind != SYMBOL_TYPE || symbol->is_alias);
}

static bool is_same_thing(const Symbol *symbol, const Symbol *other)
{
    if (symbol->kind == SYMBOL_FUNCTION && other->kind == SYMBOL_FUNCTION)
        return functions_compare(symbol, other) >= LIKE_CLOSELY;
    return symbol->kind == other->kind || other->kind == SYMBOL_NAMED ||
           (symbol->kind == SYMBOL_TYPE && symbol_is_type(other));
}

/* Whether each is declared in its own way, under its own condition. */
static bool is_other_branch(const Symbol *symbol, const Symbol *other)
{
    return symbol->condition && other->condition && symbol_parent(symbol) == symbol_parent(other) &&
           strcmp(symbol->condition, other->condition) != 0 &&
           (symbol_is_scope(symbol) || strcmp(symbol->signature.text, other->signature.text) != 0);
}

static bool has_described_branch(const Catalog *catalog, const Symbol *symbol)
{
    const Namesakes *all = symbol->condition && symbol->name
                               ? names_index_find(&catalog->names, slice_of(symbol->name), "")
                               : NULL;
    for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++) {
        Symbol *other = all->items[index].symbol;
        if (other->is_documented && other->condition &&
            symbol_parent(other) == symbol_parent(symbol))
            return true;
    }
    return false;
}

/* As a definition, another branch of an "#if", or the typedef of a struct repeats one. A group
 * shows all that its own file puts between its braces. */
static bool is_repeat(const Catalog *catalog, const Symbol *symbol)
{
    const bool is_in_group =
        catalog->is_book && !symbol_is_member(symbol) && symbol_group_around(symbol, false);
    const Namesakes *all =
        symbol->name ? names_index_find(&catalog->names, slice_of(symbol->name), "") : NULL;
    for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++) {
        const Symbol *other = all->items[index].symbol;
        const Entry *entry = entry_of(other);
        const bool says_more =
            entry->may_be_listed && symbol->kind == SYMBOL_TYPE && symbol_is_scope(other);
        const bool counts = other->is_documented ? !entry->is_hidden : entry->showing || says_more;
        if (other == symbol || (is_in_group && other->unit == symbol->unit))
            continue;
        entry_to_change(symbol)->yields_name |= counts && other->is_documented;
        if (counts && is_same_thing(symbol, other) && !is_other_branch(symbol, other)) {
            /* It is there under either condition, so none is stated. */
            if (g_strcmp0(symbol->condition, other->condition) != 0)
                all->items[index].symbol->condition = NULL;
            return true;
        }
    }
    return false;
}

/* Such a line only grants access to a function that has its entry outside the class. */
static bool befriends_documented(const Catalog *catalog, const Symbol *symbol)
{
    if (!symbol->is_friend || symbol->kind != SYMBOL_FUNCTION || !symbol->name)
        return false;
    const Slice own = slice_of(symbol->name + strlen(symbol_parent(symbol)->scope));
    const Namesakes *all = text_look_up_joined(catalog->names.whole,
                                               slice_of(symbol_naming_scope(symbol)->scope), own);
    for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++) {
        const Symbol *other = all->items[index].symbol;
        if (other->is_documented && !entry_of(other)->is_hidden && is_same_thing(symbol, other))
            return true;
    }
    return false;
}

static bool has_described_scope(const Catalog *catalog, const Symbol *symbol)
{
    for (const Comment *comment = symbol->unit->symbols.items->comments.first; comment;
         comment = comment->next)
        if (comment->passage.rule && comment->passage.rule->kind == COMMAND_FILE)
            return true;
    const char *name = symbol_parent(symbol)->name;
    const Symbol *scope =
        name ? resolve(catalog, (Query){slice_of(name), .is_meant = true}).symbol : NULL;
    return scope && scope->comments.first;
}

/* It lists every class, and all else that a documented file or namespace has. */
static bool would_doxygen_list(const Catalog *catalog, const Symbol *symbol)
{
    const SymbolRules *rules = symbol_rules(symbol);
    if (!rules->has_doxyfile || !symbol->unit->is_header)
        return false;
    return symbol->kind == SYMBOL_RECORD
               ? !rules->hides_bare_classes
               : !rules->hides_bare_members && has_described_scope(catalog, symbol);
}

static bool is_asked_for(const Catalog *catalog, const Symbol *symbol)
{
    const SymbolRules *rules = symbol_rules(symbol);
    const Entry *entry = entry_of(symbol);
    const bool lists_all =
        catalog->space->settings->wants_undocumented || rules->lists_undocumented;
    const bool lists_members = lists_all || !rules->hides_bare_members ||
                               symbol->kind == SYMBOL_ENUMERATOR || !symbol->name;
    if (symbol_is_member(symbol))
        return entry_of(symbol_parent(symbol))->showing &&
               (lists_members || entry->is_wanted || symbol_takes_text_of_base(symbol));
    if (entry->is_wanted || entry->exposed_by || has_described_branch(catalog, symbol) ||
        (lists_all && symbol->unit->is_header))
        return true;
    if (symbol->companion && symbol->is_alias && symbol->companion->is_documented &&
        entry->may_be_listed)
        return true;
    const bool is_in_group = symbol_group_around(symbol, true) ||
                             (catalog->is_book && symbol_group_around(symbol, false));
    return (lists_members && is_in_group) || would_doxygen_list(catalog, symbol);
}

/* A template that is only announced stands for its specializations. */
static bool is_listed(const Catalog *catalog, const Symbol *symbol)
{
    const Settings *settings = catalog->space->settings;
    const SymbolRules *rules = symbol_rules(symbol);
    const bool wants_all = catalog->is_book &&
                           (settings->wants_undocumented || rules->lists_undocumented) &&
                           (settings->wants_private || rules->shows_private);
    /* Among private members, only a friend that is an operator is likely to be for users. */
    const bool is_private = symbol->is_friend && symbol->name && !strstr(symbol->name, "operator")
                                ? symbol->access == ACCESS_PRIVATE
                                : symbol_access(symbol) == ACCESS_PRIVATE;
    return !symbol->is_withheld && symbol->kind != SYMBOL_NAMESPACE && (wants_all || !is_private) &&
           (symbol_is_declaration(symbol) || entry_of(symbol)->has_specialization) &&
           is_asked_for(catalog, symbol) && !is_repeat(catalog, symbol) &&
           !befriends_documented(catalog, symbol);
}

/* A type that is only asked for would else be a row with all its members in it. */
static bool needs_title(const Catalog *catalog, const Symbol *symbol)
{
    return symbol_is_scope(symbol) && symbol->name && symbol->first_child &&
           !symbol_is_member(symbol) && !catalog->space->settings->wants_code_reference;
}

static void want(const Symbol *symbol)
{
    for (; symbol && !entry_of(symbol)->is_wanted; symbol = symbol_parent(symbol))
        entry_to_change(symbol)->is_wanted = true;
}

/* Without being asked for by name, a type is shown only where that hides no choice of the user's.
 */
static void want_type_of(const Symbol *symbol)
{
    while (symbol && symbol_is_member(symbol))
        symbol = symbol_parent(symbol);
    if (symbol && symbol_is_type(symbol) && symbol->unit->is_header &&
        !symbol_rules(symbol)->hides_bare_classes)
        want(symbol);
}

static void follow_mention(const Catalog *catalog, const Mention *mention)
{
    const bool is_meant = mention->kind != MENTION_IN_PROSE;
    if ((mention->in && entry_of(mention->in)->is_hidden) ||
        (mention->kind == MENTION_LINK && catalog_ref_target(catalog, mention->name)))
        return;
    Symbol *symbol =
        resolve(catalog, (Query){mention->name, mention->in, .is_meant = is_meant}).symbol;
    if (symbol && mention->kind == MENTION_OWNER && mention->in && symbol->kind != SYMBOL_ENUM &&
        symbol != mention->in && (symbol_is_type(symbol) || symbol->kind == SYMBOL_NAMED))
        mention->in->owner = symbol;
    (is_meant ? want : want_type_of)(symbol);
}

/* Owners go first, since the other names may be scoped by them. */
static void follow_mentions(const Catalog *catalog)
{
    const Mentions *all = &catalog->mentions;
    for (size_t index = 0; index < all->count; index++)
        if (all->items[index].kind == MENTION_OWNER)
            follow_mention(catalog, &all->items[index]);
    for (size_t index = 0; index < all->count; index++)
        if (all->items[index].kind == MENTION_LINK || all->items[index].kind == MENTION_IN_PROSE)
            follow_mention(catalog, &all->items[index]);
}

/* The last parts of the names of the types that could still be shown. Few are, in most libraries.
 */
static GHashTable *unshown_types(const Catalog *catalog)
{
    GHashTable *names = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        if (!symbol_is_type(symbol) || !symbol->name || entry_of(symbol)->showing ||
            entry_of(symbol)->is_hidden)
            continue;
        const char *last = name_last_part(symbol->name);
        g_hash_table_add(names, g_strndup(last, strcspn(last, "<")));
        for (size_t alias = symbol->first_alias; alias < symbol->end_alias; alias++)
            g_hash_table_add(names, g_strdup(name_last_part(symbol->unit->aliases.items[alias])));
    }
    return names;
}

/* A reader of a declaration needs the types that it names. A typedef may keep its struct opaque. */
static void want_named_types(const Catalog *catalog, const Symbol *symbol, GHashTable *unshown)
{
    FOR_EACH_PIECE (piece, symbol->signature) {
        if (piece->role == PIECE_BASE && piece->access != ACCESS_PRIVATE)
            want_type_of(piece->target);
        else if (piece->role == PIECE_TYPE && !symbol->is_alias && !symbol->is_friend &&
                 text_look_up(unshown, signature_slice(&symbol->signature, piece->word)))
            want_type_of(resolve_piece(catalog, symbol, piece).symbol);
    }
}

static void decide(const Catalog *catalog)
{
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        Entry *entry = entry_to_change(symbol);
        if (entry->is_hidden || entry->showing || symbol->kind == SYMBOL_FILE)
            continue;
        if (symbol->is_documented)
            entry->showing = symbol->kind != SYMBOL_NAMESPACE || symbol->comments.first
                                 ? SHOWN_IN_FULL
                                 : SHOWN_NOT;
        else if (is_listed(catalog, symbol))
            entry->showing = needs_title(catalog, symbol) ? SHOWN_IN_FULL : SHOWN_AS_ROW;
    }
}

/* A property leaves its label to the function that reads it. */
static void yield_to_functions(const Catalog *catalog, const Symbol *property)
{
    const Namesakes *all = names_index_find(&catalog->names, slice_of(property->name), "");
    entry_to_change(property)->yields_name = all && all->count > 1;
}

void pass_select(Catalog *catalog)
{
    if (catalog->is_book)
        hiding_decide(catalog);
    follow_mentions(catalog);
    decide(catalog);
    g_autoptr(GHashTable) unshown = catalog->is_book ? unshown_types(catalog) : NULL;
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        if (symbol->is_property)
            yield_to_functions(catalog, symbol);
        if (!catalog->is_book || !entry_of(symbol)->showing)
            continue;
        if (symbol->is_documented)
            want_named_types(catalog, symbol, unshown);
        if (symbol->primary) {
            entry_to_change(symbol->primary)->has_specialization = true;
            want(symbol->primary);
        }
    }
    if (catalog->is_book)
        decide(catalog);
}
