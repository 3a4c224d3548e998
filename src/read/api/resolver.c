#include "read/api/resolver.h"

#include "base/limits.h"
#include "base/scopes.h"
#include "base/text.h"
#include "read/code/unit.h"

enum { LONGEST_NAME = 600 };

typedef struct {
    const Catalog *catalog;
    Query query;
    const char *types; /* of the parameters that it gives; or NULL */
    bool is_call;
    bool is_const;
} Search;

static bool is_public(const Symbol *symbol)
{
    return !entry_of(symbol)->is_hidden &&
           (entry_of(symbol)->showing || symbol_is_described(symbol));
}

static Likeness likeness_of(const Search *search, const Symbol *symbol)
{
    return search->types && symbol->types ? types_compare(search->types, symbol->types) : LIKE_NOT;
}

/* Each test outweighs all that follow it. "f()" need not mean the one without parameters. */
static unsigned rank(const Search *search, const Symbol *symbol)
{
    const bool has_types = search->types && *search->types;
    const bool tests[] = {
        entry_of(symbol)->showing != SHOWN_NOT,
        has_types && search->is_const == ((symbol->qualifiers & QUALIFIED_CONST) != 0),
        !symbol->is_property && !symbol->is_using,
        symbol_is_described(symbol),
        search->is_call == (symbol->kind == SYMBOL_FUNCTION),
        symbol->kind != SYMBOL_TYPE || symbol->is_alias,
    };
    unsigned rank = has_types || search->query.accepts ? likeness_of(search, symbol) : LIKE_NOT;
    for (size_t index = 0; index < G_N_ELEMENTS(tests); index++)
        rank = rank << 1 | tests[index];
    return rank;
}

static bool accepts(const Search *search, const Symbol *symbol)
{
    if (symbol == search->query.except)
        return false;
    return !search->query.accepts || search->query.accepts(&search->query, symbol);
}

static Resolved choose(const Search *search, const Namesakes *all)
{
    Resolved best = {0};
    unsigned best_rank = 0;
    for (size_t index = 0; all && index < MIN(all->count, MOST_OVERLOADS); index++) {
        const Named *named = &all->items[index];
        const unsigned own = all->count > 1 ? rank(search, named->symbol) : 0;
        if ((best.symbol && own <= best_rank) || !accepts(search, named->symbol))
            continue;
        best = (Resolved){named->name, named->symbol, .is_in_scope = true};
        best_rank = own;
    }
    best.is_overload = best.symbol && search->types && *search->types &&
                       likeness_of(search, best.symbol) != LIKE_NOT;
    return best;
}

const Namesakes *resolve_member(const Catalog *catalog, const Symbol *record, Slice name)
{
    return record->name ? text_look_up_joined(catalog->names.whole, slice_of(record->scope), name)
                        : NULL;
}

static Resolved find_inherited(const Search *search, const Symbol *record, Slice name)
{
    Resolved found = {0};
    if (!record->has_bases)
        return found;
    const Ancestors ancestors = symbol_ancestors(record);
    for (size_t index = 0; !found.symbol && index < ancestors.count; index++) {
        const Symbol *base = ancestors.items[index].record;
        const bool is_base_itself = name_is_constructor(slice_of(base->name), name);
        found = choose(search, is_base_itself ? names_index_find(&search->catalog->names,
                                                                 slice_of(base->name), "")
                                              : resolve_member(search->catalog, base, name));
    }
    return found;
}

/* Within a class, its name means the class and not a constructor. */
static Resolved find_in_scopes(const Search *search, Slice name)
{
    const Symbol *around = search->query.from;
    GHashTable *names = search->catalog->names.whole;
    Slice scope = slice_of(around && around->scope ? around->scope : "");
    for (size_t depth = 0; !slice_is_empty(scope) && depth < LIMIT_SCOPE_DEPTH; depth++) {
        const Slice class = {scope.start, scope.end - strlen("::")};
        const bool is_own_name =
            name_is_constructor(class, name) && !(search->types && *search->types);
        Resolved found =
            choose(search, is_own_name ? NULL : text_look_up_joined(names, scope, name));
        while (around->kind != SYMBOL_FILE && (around->kind != SYMBOL_RECORD || !around->name ||
                                               strlen(around->scope) > slice_length(scope)))
            around = symbol_parent(around);
        if (!found.symbol && slice_equals(scope, around->scope))
            found = find_inherited(search, around, name);
        if (found.symbol)
            return found;
        const char *colons = name_last_colons(class);
        scope.end = colons ? colons + strlen("::") : scope.start;
    }
    return choose(search, text_look_up(names, name));
}

/* A plain word is seldom the field or the inner type of some other class. */
static bool is_far_fetched(const Search *search, const Symbol *symbol, Slice name)
{
    return search->query.from && symbol_parent(symbol)->kind == SYMBOL_RECORD &&
           slice_find(name, ':') == name.end &&
           (symbol->kind == SYMBOL_VARIABLE || (symbol_is_type(symbol) && search->query.accepts));
}

/* Whether no other public name than that of `found` ends so. */
static bool is_clear(const Search *search, const Namesakes *all, const Symbol *found)
{
    for (size_t index = 0; all && index < all->count; index++) {
        const Symbol *other = all->items[index].symbol;
        if (index == MOST_OVERLOADS ||
            (is_public(other) && accepts(search, other) && strcmp(other->name, found->name) != 0))
            return false;
    }
    return true;
}

static Resolved find_by_tail(const Search *search, Slice name)
{
    const Namesakes *all = names_index_find_tail(&search->catalog->names, name);
    Resolved found = choose(search, all);
    found.is_in_scope = false;
    const bool counts =
        found.symbol && (search->query.is_meant || (is_clear(search, all, found.symbol) &&
                                                    !is_far_fetched(search, found.symbol, name)));
    return counts ? found : (Resolved){0};
}

static bool accepts_scope(const Query *query, const Symbol *symbol)
{
    (void)query;
    return symbol_is_type(symbol) || symbol->kind == SYMBOL_NAMED;
}

/* NOLINTBEGIN(misc-no-recursion): each call has one part less of a name, which is bounded. */
static Resolved find(const Search *search, Slice name);

/* Doxygen also scopes a function by its "@memberof", and a value by its plain enum. */
static Resolved find_through_type(const Search *search, Slice name, const char *colons)
{
    const Query query = search->query;
    const NamesIndex *names = &search->catalog->names;
    const Slice last = {colons + strlen("::"), name.end};
    if (!names_index_find_tail(names, last) && !text_look_up(names->whole, last))
        return (Resolved){0};
    const Resolved outer =
        find(&(Search){search->catalog,
                       .query = {name, query.from, accepts_scope, query.is_meant, NULL}},
             (Slice){name.start, colons});
    const Symbol *type = outer.symbol;
    if (!type)
        return outer;
    name = last;
    Resolved found = choose(
        search, type->kind == SYMBOL_RECORD ? resolve_member(search->catalog, type, name) : NULL);
    found = found.symbol ? found : find_inherited(search, type, name);
    if (!found.symbol) {
        found = choose(search, names_index_find(names, name, symbol_parent(type)->scope));
        const Symbol *owner = !found.symbol         ? NULL
                              : found.symbol->owner ? found.symbol->owner
                                                    : symbol_parent(found.symbol);
        found = owner && g_strcmp0(owner->name, type->name) == 0 ? found : (Resolved){0};
    }
    found.is_in_scope &= outer.is_in_scope;
    return found;
}

static Resolved find(const Search *search, Slice name)
{
    const NamesIndex *names = &search->catalog->names;
    if (slice_take(&name, "::"))
        return choose(search, text_look_up(names->whole, name));
    const Namesakes *tails = names_index_find_tail(names, name);
    const char *colons = name_last_colons(name);
    /* No scope can supply a name that none ends in. */
    Resolved found =
        tails ? find_in_scopes(search, name) : choose(search, text_look_up(names->whole, name));
    /* A guide stands in no scope, so it may as well mean any other that ends so. */
    if (found.symbol && !search->query.from && !search->query.is_meant && !colons)
        return is_clear(search, tails, found.symbol) ? found : (Resolved){0};
    if (!found.symbol && colons && search->query.from)
        found = find_through_type(search, name, colons);
    if (!found.symbol && tails)
        found = find_by_tail(search, name);
    return !found.symbol && colons && !search->query.from ? find_through_type(search, name, colons)
                                                          : found;
}
/* NOLINTEND(misc-no-recursion) */

/* The parenthesis that opens the parameters, or the end. */
static const char *find_parameters(Slice text)
{
    const char *at = text.start;
    for (size_t depth = 0; at < text.end; at++) {
        if (slice_ends_with((Slice){text.start, at}, "operator"))
            return slice_find(
                (Slice){at + slice_starts_with((Slice){at, text.end}, "()"), text.end}, '(');
        if (*at == '(' && depth == 0)
            break;
        depth = depth + (*at == '<') - (depth > 0 && *at == '>');
    }
    return at;
}

/* A name with template arguments means the specialization if there is one. */
static Resolved find_respelled(const Search *search, Slice name)
{
    g_autoptr(GString) spelled = g_string_new(NULL);
    name_respell(spelled, name, true);
    const Resolved found = find(search, string_slice(spelled));
    if (found.symbol)
        return found;
    name_respell(g_string_truncate(spelled, 0), name, false);
    return find(search, string_slice(spelled));
}

Resolved resolve(const Catalog *catalog, Query query)
{
    if (slice_is_empty(query.text) || slice_length(query.text) > LONGEST_NAME)
        return (Resolved){0};
    const char *list =
        slice_find(query.text, '(') < query.text.end ? find_parameters(query.text) : query.text.end;
    const Slice name = slice_trim((Slice){query.text.start, list});
    const Slice rest = {list, query.text.end};
    g_autofree char *types = slice_is_empty(rest)       ? NULL
                             : slice_equals(rest, "()") ? g_strdup("")
                                                        : types_in_text(rest);
    const Search search = {catalog, query, types, types != NULL, slice_ends_with(rest, "const")};
    const bool is_plain =
        slice_find(name, '<') == name.end && skip_to_space(name.start, name.end) == name.end;
    return is_plain ? find(&search, name) : find_respelled(&search, name);
}

/* Such as "T" in "T::size_type". Those of a template come first among its pieces. */
static bool starts_with_template_parameter(const Symbol *symbol, Slice name)
{
    name.end = skip_word(name.start, name.end);
    for (; symbol->kind != SYMBOL_FILE; symbol = symbol_parent(symbol)) {
        const Signature *signature = &symbol->signature;
        for (size_t index = 0;
             symbol->is_template && index < MIN(signature->piece_count, MOST_PIECES); index++)
            if (signature->pieces[index].role == PIECE_TEMPLATE_PARAMETER &&
                slices_equal(signature_slice(signature, signature->pieces[index].word), name))
                return true;
    }
    return false;
}

bool query_accepts_type(const Query *query, const Symbol *symbol)
{
    (void)query;
    return symbol_is_type(symbol) && !symbol->is_using;
}

Resolved resolve_piece(const Catalog *catalog, const Symbol *symbol, const Piece *piece)
{
    const Slice name = signature_slice(&symbol->signature, piece->name);
    if (starts_with_template_parameter(symbol, name))
        return (Resolved){0};
    /* The members of a class are not yet known in its head. */
    return resolve(catalog,
                   (Query){name, symbol_is_scope(symbol) ? symbol_parent(symbol) : symbol,
                           query_accepts_type, false, symbol->kind == SYMBOL_TYPE ? symbol : NULL});
}

static bool accepts_undeclared(const Query *query, const Symbol *symbol)
{
    (void)query;
    return symbol->kind == SYMBOL_NAMED;
}

Symbol *resolve_requirement(const Catalog *catalog, const Symbol *symbol, const Piece *piece)
{
    const Slice name = signature_slice(&symbol->signature, piece->name);
    if (piece->name.start != piece->word.start || !starts_with_template_parameter(symbol, name))
        return NULL;
    const Resolved found = resolve(catalog, (Query){name, symbol, accepts_undeclared, false, NULL});
    return found.is_in_scope ? found.symbol : NULL;
}

static bool accepts_original(const Query *query, const Symbol *symbol)
{
    (void)query;
    return symbol->comments.first != NULL;
}

const Symbol *resolve_original(const Catalog *catalog, const Symbol *from, const Symbol *asker,
                               Slice text)
{
    if (slice_is_empty(text))
        return asker ? asker->text_in_base : NULL;
    return resolve(catalog,
                   (Query){{text_skip(text, "#:"), text.end}, from, accepts_original, true, asker})
        .symbol;
}
