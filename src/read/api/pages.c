#include "read/api/pages.h"

#include "base/limits.h"
#include "base/scopes.h"
#include "base/text.h"
#include "read/api/bases.h"

typedef struct {
    Catalog *catalog;
    GHashTable *classes; /* these two by name */
    GHashTable *namespaces;
} Arranger;

static ManualPage *add_page(Catalog *catalog, ExtractKind kind, const char *name)
{
    Arena *arena = &catalog->space->arena;
    ManualPage *page = g_new(ManualPage, 1);
    *page = (ManualPage){
        .kind = kind,
        .name = name,
        .title = name_last_part(name),
        .scope = kind == EXTRACT_GROUP ? "" : arena_take(arena, g_strconcat(name, "::", NULL))};
    VECTOR_PUSH(catalog->pages, page);
    return page;
}

static void free_page(ManualPage *page)
{
    g_free(page->parts.items);
    g_free(page->members.items);
    g_free(page->edges.items);
    g_free(page->below.items);
    g_free(page);
}

/* `scope` is empty, which gives NULL, or ends in "::". */
/* NOLINTNEXTLINE(misc-no-recursion): `depth` bounds it. */
static ManualPage *namespace_page(const Arranger *arranger, Slice scope, size_t depth)
{
    if (slice_is_empty(scope) || depth == LIMIT_SCOPE_DEPTH)
        return NULL;
    const Slice name = {scope.start, scope.end - strlen("::")};
    ManualPage *page = text_look_up(arranger->namespaces, name);
    if (page)
        return page;
    const char *colons = name_last_colons(name);
    ManualPage *outer = namespace_page(
        arranger, (Slice){name.start, colons ? colons + strlen("::") : name.start}, depth + 1);
    page = add_page(arranger->catalog, EXTRACT_NAMESPACE,
                    arena_copy(&arranger->catalog->space->arena, name));
    page->parent = outer;
    g_hash_table_insert(arranger->namespaces, text_as_key(page->name), page);
    return page;
}

static ManualPage *group_page(Catalog *catalog, Slice name)
{
    Symbol *group = catalog_group(catalog, name);
    if (group && !group->own_page) {
        group->own_page =
            add_page(catalog, EXTRACT_GROUP, arena_copy(&catalog->space->arena, name));
        group->own_page->symbol = group;
        group->own_page->title = catalog_ref_target(catalog, name)->target.title;
    }
    return group ? group->own_page : NULL;
}

static bool has_functions(const Symbol *record)
{
    for (const Symbol *member = symbol_first_child(record); member; member = symbol_next(member))
        if (member->kind == SYMBOL_FUNCTION && symbol_access(member) != ACCESS_PRIVATE &&
            (member->showing || record->is_hidden))
            return true;
    return false;
}

/* Each class has a page for now, even a hidden one, through which others may inherit. Of those with
 * one name, as specializations are, the first that has a comment is the one of the page. */
static ManualPage *class_page(const Arranger *arranger, Symbol *type)
{
    ManualPage *page = g_hash_table_lookup(arranger->classes, symbol_shown_name(type));
    if (!page) {
        page = add_page(arranger->catalog, EXTRACT_CLASS, symbol_shown_name(type));
        g_hash_table_insert(arranger->classes, text_as_key(page->name), page);
    }
    if (!page->symbol || (type->showing && !page->symbol->showing) ||
        (type->comments.first && !page->symbol->comments.first))
        page->symbol = type;
    page->is_needed |= has_functions(type);
    return type->own_page = page;
}

static void add_edges(const Catalog *catalog, const Symbol *record)
{
    for (Base base = {0}; base_step(catalog, record, &base);)
        if (base.record && base.access != ACCESS_PRIVATE &&
            (base.is_certain || base.record->own_page != record->own_page))
            VECTOR_PUSH(record->own_page->edges,
                        (PageEdge){base.record->own_page, record, base.is_certain});
}

static void join_group(Symbol *symbol, ManualPage *group)
{
    if (!group || group == symbol->group_page)
        return;
    symbol->group_page = symbol->group_page ? symbol->group_page : group;
    if (symbol->kind == SYMBOL_GROUP && symbol->own_page) {
        VECTOR_PUSH(symbol->own_page->edges, (PageEdge){group, symbol, true});
    } else {
        VECTOR_PUSH(group->members, symbol);
        group->is_needed = true;
    }
}

/* "@ingroup" counts before the braces around it. A group may be added to within its own. */
static void join_groups(Catalog *catalog, Symbol *symbol)
{
    for (const Comment *comment = symbol->comments.first; comment; comment = comment->next)
        for (Slice names = comment->passage.in_groups; names.start < names.end;
             names = text_after(names, first_word(names).end))
            join_group(symbol, group_page(catalog, first_word(names)));
    const Symbol *around = symbol->group_page ? NULL : symbol_group_around(symbol, false);
    if (around && around->own_page != symbol->own_page && symbol->kind != SYMBOL_NAMESPACE)
        join_group(symbol, around->own_page);
}

static void add_own_page(const Arranger *arranger, Symbol *symbol)
{
    if (symbol->kind == SYMBOL_RECORD && symbol->name)
        class_page(arranger, symbol);
    else if (symbol->kind == SYMBOL_GROUP && !symbol_is_section(symbol))
        symbol->own_page = group_page(arranger->catalog, symbol->comments.first->passage.name);
    else if (symbol->kind == SYMBOL_NAMESPACE && symbol->name && !symbol->is_hidden)
        symbol->own_page = namespace_page(arranger, slice_of(symbol->scope), 0);
    if (symbol->owner && symbol->showing && symbol->owner->showing && !symbol_is_member(symbol))
        class_page(arranger, symbol->owner)->is_needed = true;
    if (symbol->own_page && symbol_has_text(symbol) &&
        (symbol->kind == SYMBOL_GROUP || symbol->kind == SYMBOL_NAMESPACE)) {
        VECTOR_PUSH(symbol->own_page->parts, symbol);
        symbol->own_page->is_needed = true;
    }
    if (symbol->kind == SYMBOL_NAMESPACE && symbol->own_page && !symbol->own_page->symbol)
        symbol->own_page->symbol = symbol;
}

/* The page of the class or the namespace that its name starts with, or NULL. */
static ManualPage *scope_page(const Arranger *arranger, const Symbol *symbol)
{
    if (symbol->kind == SYMBOL_MACRO || symbol_is_prose(symbol))
        return NULL;
    const Slice scope =
        symbol->name ? (Slice){symbol->name, name_last_part(symbol->name)} : slice_of("");
    ManualPage *class =
        slice_is_empty(scope)
            ? NULL
            : text_look_up(arranger->classes, (Slice){scope.start, scope.end - strlen("::")});
    if (class && class->is_needed && class->symbol->showing)
        return class;
    const Symbol *around = symbol_parent(symbol);
    while (around->kind == SYMBOL_RECORD)
        around = symbol_parent(around);
    return namespace_page(arranger, slice_of(around->scope), 0);
}

static void mark_needed(ManualPage *page)
{
    for (; page && !page->is_needed; page = page->parent)
        page->is_needed = true;
}

/* A class is no page if it is hidden, and is one if it holds one that is. */
static void settle_classes(const Arranger *arranger)
{
    const Catalog *catalog = arranger->catalog;
    for (size_t index = 0; index < catalog->pages.count; index++) {
        ManualPage *page = catalog->pages.items[index];
        if (page->kind != EXTRACT_CLASS)
            continue;
        VECTOR_PUSH(page->parts, page->symbol);
        page->is_needed &= page->symbol->showing != SHOWN_NOT;
        for (const Symbol *outer = symbol_parent(page->symbol);
             page->is_needed && outer->kind == SYMBOL_RECORD; outer = symbol_parent(outer))
            if (outer->own_page)
                outer->own_page->is_needed = true;
    }
}

static void list_on(ManualPage *page, Symbol *symbol)
{
    if (page && (page->members.count == 0 || VECTOR_LAST(page->members) != symbol))
        VECTOR_PUSH(page->members, symbol);
}

static void place_member(Symbol *symbol)
{
    const Symbol *parent = symbol_parent(symbol);
    symbol->page = parent->page;
    while (symbol_is_transparent(parent))
        parent = symbol_parent(parent);
    if (symbol->page && symbol->page->symbol == parent && !symbol_is_transparent(symbol))
        list_on(symbol->page, symbol);
}

/* A class goes before a group, and that before a namespace. */
static void place(const Arranger *arranger, Symbol *symbol)
{
    ManualPage *own = symbol->own_page && symbol->own_page->is_needed ? symbol->own_page : NULL;
    ManualPage *scope = own || !symbol_is_member(symbol) ? scope_page(arranger, symbol) : NULL;
    if (symbol_is_member(symbol)) {
        place_member(symbol);
    } else if (!own || own->symbol == symbol) {
        const bool is_owned = symbol->owner && symbol->owner->showing && !symbol->owner->owner;
        symbol->page = is_owned                                ? symbol->owner->own_page
                       : scope && scope->kind == EXTRACT_CLASS ? scope
                       : symbol->group_page                    ? symbol->group_page
                                                               : scope;
        list_on(symbol->page, symbol);
        list_on(scope, symbol);
    }
    if (own && own->symbol == symbol)
        own->parent = scope;
    else if (own)
        list_on(own, symbol);
    symbol->page = own ? own : symbol->page;
    mark_needed(scope);
    Symbol *section = symbol_group_around(symbol, true);
    if (section && symbol_access(symbol) == ACCESS_PUBLIC)
        section->has_public_member = true;
    if (section && !section->page && !own)
        section->page = symbol->page;
}

static void arrange_symbol(const Arranger *arranger, Symbol *symbol)
{
    if (symbol->kind == SYMBOL_PAGE || symbol->kind == SYMBOL_FILE || !symbol->showing)
        return;
    if (symbol->kind != SYMBOL_GROUP || !symbol->own_page)
        join_groups(arranger->catalog, symbol);
    if (symbol->kind == SYMBOL_NAMESPACE || (symbol->kind == SYMBOL_GROUP && symbol->own_page))
        symbol->page = symbol->own_page;
    else
        place(arranger, symbol);
}

/* A group is under the first that it is in. Whatever holds a page is one. */
static void settle_parents(const Catalog *catalog)
{
    for (size_t index = 0; index < catalog->pages.count; index++) {
        ManualPage *page = catalog->pages.items[index];
        for (size_t edge = page->edges.count; page->kind == EXTRACT_GROUP && edge-- > 0;)
            page->parent =
                page->edges.items[edge].page ? page->edges.items[edge].page : page->parent;
        if (page->kind == EXTRACT_NAMESPACE && page->parent)
            VECTOR_PUSH(page->parent->below, page);
    }
    for (size_t index = 0; index < catalog->pages.count; index++)
        if (catalog->pages.items[index]->is_needed)
            mark_needed(catalog->pages.items[index]->parent);
}

void pages_arrange(Catalog *catalog)
{
    const Arranger arranger = {catalog, g_hash_table_new(text_hash, g_str_equal),
                               g_hash_table_new(text_hash, g_str_equal)};
    FOR_EACH_SYMBOL(symbol, catalog->units)
    add_own_page(&arranger, symbol);
    FOR_EACH_SYMBOL(symbol, catalog->units)
    {
        if (symbol->kind == SYMBOL_GROUP && symbol->own_page)
            join_groups(catalog, symbol);
        else if (symbol->own_page && symbol->own_page->symbol == symbol)
            add_edges(catalog, symbol);
    }
    pages_follow_edges(catalog);
    settle_classes(&arranger);
    FOR_EACH_SYMBOL(symbol, catalog->units)
    arrange_symbol(&arranger, symbol);
    settle_parents(catalog);
    for (size_t index = 0; index < catalog->pages.count; index++)
        if (catalog->pages.items[index]->is_needed)
            catalog->pages.items[index]->link = catalog_make_link(catalog, "");
    FOR_EACH_SYMBOL(symbol, catalog->units)
    {
        symbol->page = symbol->page && symbol->page->is_needed ? symbol->page : NULL;
        if (symbol->kind == SYMBOL_NAMESPACE && symbol->own_page)
            symbol->link = symbol->own_page->link;
    }
    g_hash_table_unref(arranger.classes);
    g_hash_table_unref(arranger.namespaces);
}

void pages_clear(Catalog *catalog)
{
    while (catalog->pages.count > 0)
        free_page(catalog->pages.items[--catalog->pages.count]);
    g_free(catalog->pages.items);
}
