/* Which declarations are shown: in full, as a row, or not at all. */
#include "read/api/passes.h"

#include "base/limits.h"
#include "base/scopes.h"
#include "base/text.h"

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
        symbol->name && rules->excluded.count ? 1 + name_tails(symbol->name, tails + 1) : 0;
    for (size_t tail = 0; tail < count; tail++)
        for (size_t index = 0; index < rules->excluded.count; index++)
            if (g_pattern_match_string(rules->excluded.items[index], tails[tail]))
                return true;
    return false;
}

static bool is_grouped(const Symbol *symbol)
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
    return is_in_source && file_has_groups && !is_grouped(symbol) && !rules->lists_undocumented &&
           !symbol->unit->symbols.items->comments.first;
}

/* A macro knows no scope. */
static bool is_hidden(const Catalog *catalog, const Symbol *symbol, bool file_has_groups)
{
    const SymbolRules *rules = &symbol->unit->source->book->symbols;
    if (symbol->kind == SYMBOL_FILE || symbol->kind == SYMBOL_PAGE)
        return false;
    if ((entry_of(symbol_parent(symbol))->is_hidden &&
         (symbol->kind != SYMBOL_MACRO || symbol_is_member(symbol))) ||
        is_excluded(rules, symbol))
        return true;
    return !catalog->space->settings->wants_private &&
           ((symbol_access(symbol) == ACCESS_PRIVATE && !rules->shows_private) ||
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

/* Whether a row for it would tell of something that is not declared elsewhere. */
static bool is_declaration(const Symbol *symbol)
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

static void index_bare(Catalog *catalog)
{
    const Settings *settings = catalog->space->settings;
    bool file_has_groups = false;
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        file_has_groups = symbol->kind == SYMBOL_FILE ? has_groups(symbol) : file_has_groups;
        entry_to_change(symbol)->is_hidden =
            catalog->is_book && is_hidden(catalog, symbol, file_has_groups);
        const bool may_show =
            catalog->is_book || settings->wants_undocumented || symbol_is_member(symbol);
        if (may_show && symbol->name && !symbol_is_described(symbol) && is_declaration(symbol) &&
            !(symbol_is_in_implementation(symbol) && !symbol_is_member(symbol) &&
              !is_grouped(symbol)))
            names_index_add(&catalog->bare, symbol);
    }
}

static bool is_same_thing(const Symbol *symbol, const Symbol *other)
{
    if (symbol->kind == SYMBOL_FUNCTION && other->kind == SYMBOL_FUNCTION)
        return signatures_agree(symbol, other);
    return symbol->kind == other->kind || other->kind == SYMBOL_NAMED ||
           (symbol->kind == SYMBOL_TYPE && symbol_is_type(other));
}

/* As a definition, another branch of an "#if", or the typedef of a struct repeats one. A group
 * shows all that its own file puts between its braces. */
static bool is_repeat(const Catalog *catalog, Symbol *symbol)
{
    const bool is_in_group =
        catalog->is_book && !symbol_is_member(symbol) && symbol_group_around(symbol, false);
    const NamesIndex *const indexes[] = {&catalog->symbols, &catalog->bare};
    for (size_t which = 0; symbol->name && which < G_N_ELEMENTS(indexes); which++) {
        const Namesakes *all = names_index_find(indexes[which], slice_of(symbol->name), "");
        for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++) {
            Symbol *other = all->items[index].symbol;
            const bool counts = other->is_documented
                                    ? !entry_of(other)->is_hidden
                                    : entry_of(other)->showing || other->kind > symbol->kind;
            if (is_in_group && other->unit == symbol->unit)
                continue;
            entry_to_change(symbol)->yields_name |= counts && other->is_documented;
            if (counts && is_same_thing(symbol, other))
                return true;
        }
    }
    return false;
}

/* Such a line only grants access to a function that has its symbol outside the class. */
static bool befriends_documented(const Catalog *catalog, Symbol *symbol)
{
    if (!symbol->is_friend || symbol->kind != SYMBOL_FUNCTION || !symbol->name)
        return false;
    const Slice own = slice_of(symbol->name + strlen(symbol_parent(symbol)->scope));
    const Namesakes *all = text_look_up_joined(catalog->symbols.whole,
                                               slice_of(symbol_naming_scope(symbol)->scope), own);
    for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++)
        if (!entry_of(all->items[index].symbol)->is_hidden &&
            is_same_thing(symbol, all->items[index].symbol))
            return true;
    return false;
}

static bool is_listed(const Catalog *catalog, Symbol *symbol)
{
    const Settings *settings = catalog->space->settings;
    const SymbolRules *rules =
        catalog->is_book ? &symbol->unit->source->book->symbols : &(SymbolRules){0};
    const bool lists_all = settings->wants_undocumented || rules->lists_undocumented;
    const bool lists_members = lists_all || !rules->hides_bare_members ||
                               symbol->kind == SYMBOL_ENUMERATOR || !symbol->name;
    const bool is_asked_for =
        symbol_is_member(symbol)
            ? entry_of(symbol_parent(symbol))->showing != SHOWN_NOT &&
                  (lists_members || entry_of(symbol)->is_wanted)
            : entry_of(symbol)->is_wanted || (lists_all && symbol->unit->is_header) ||
                  (catalog->is_book && lists_members && symbol_group_around(symbol, false));
    const bool wants_all =
        catalog->is_book && lists_all && (settings->wants_private || rules->shows_private);
    /* Among private members, only a friend that is an operator is likely to be for users. */
    const bool is_private = symbol->is_friend && symbol->name && !strstr(symbol->name, "operator")
                                ? symbol->access == ACCESS_PRIVATE
                                : symbol_access(symbol) == ACCESS_PRIVATE;
    return is_asked_for && !symbol->is_withheld && symbol->kind != SYMBOL_NAMESPACE &&
           (wants_all || !is_private) && is_declaration(symbol) && !is_repeat(catalog, symbol) &&
           !befriends_documented(catalog, symbol);
}

/* A type that is only asked for would else be a row with all its members in it. */
static bool needs_title(const Catalog *catalog, const Symbol *symbol)
{
    return symbol_is_scope(symbol) && symbol->name && symbol->first_child &&
           !symbol_is_member(symbol) && !catalog->space->settings->wants_code_reference;
}

/* Owners go first, since the other names may be scoped by them. */
static void follow_mentions(const Catalog *catalog, bool are_owners)
{
    for (size_t index = 0; index < catalog->mentions.count; index++) {
        const Mention *mention = &catalog->mentions.items[index];
        if (mention->is_owner != are_owners || (mention->in && entry_of(mention->in)->is_hidden) ||
            (!are_owners && catalog_ref_target(catalog, mention->name)))
            continue;
        const char *scope = mention->in && mention->in->scope ? mention->in->scope : "";
        const Namesakes *found = catalog_find(catalog, mention->name, scope, true);
        Symbol *symbol = found ? found->items->symbol : NULL;
        if (symbol && are_owners && mention->in && symbol->kind != SYMBOL_ENUM &&
            symbol != mention->in && (symbol_is_type(symbol) || symbol->kind == SYMBOL_NAMED))
            mention->in->owner = symbol;
        for (; symbol && !entry_of(symbol)->is_wanted; symbol = symbol_parent(symbol))
            entry_to_change(symbol)->is_wanted = true;
    }
}

void pass_select(Catalog *catalog)
{
    index_bare(catalog);
    follow_mentions(catalog, true);
    follow_mentions(catalog, false);
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        if (entry_of(symbol)->is_hidden || symbol->kind == SYMBOL_FILE)
            continue;
        if (symbol->is_documented)
            entry_to_change(symbol)->showing =
                symbol->kind != SYMBOL_NAMESPACE || symbol->comments.first ? SHOWN_IN_FULL
                                                                           : SHOWN_NOT;
        else if (is_listed(catalog, symbol))
            entry_to_change(symbol)->showing =
                needs_title(catalog, symbol) ? SHOWN_IN_FULL : SHOWN_AS_ROW;
    }
}
