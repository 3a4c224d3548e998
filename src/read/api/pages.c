#include "read/api/pages.h"
#include "read/api/passes.h"

#include "base/limits.h"
#include "base/scopes.h"
#include "base/text.h"

typedef struct {
    Catalog *catalog;
    GHashTable *classes; /* these two by name */
    GHashTable *namespaces;
} Arranger;

static ManualPage *add_page(Catalog *catalog, ManualPageKind kind, const char *name)
{
    Arena *arena = &catalog->space->arena;
    ManualPage *page = g_new(ManualPage, 1);
    *page = (ManualPage){
        .kind = kind,
        .name = name,
        .title = name_last_part(name),
        .scope = kind == ABOUT_GROUP ? "" : arena_take(arena, g_strconcat(name, "::", NULL))};
    VECTOR_PUSH(catalog->pages, page);
    return page;
}

static void free_page(ManualPage *page)
{
    g_free(page->parts.items);
    g_free(page->members.items);
    g_free(page->edges.items);
    g_free(page->inherited.items);
    g_free(page->headers.items);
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
    page = add_page(arranger->catalog, ABOUT_NAMESPACE,
                    arena_copy(&arranger->catalog->space->arena, name));
    page->parent = outer;
    g_hash_table_insert(arranger->namespaces, text_as_key(page->name), page);
    return page;
}

static ManualPage *group_page(Catalog *catalog, Slice name)
{
    Symbol *group = catalog_group(catalog, name);
    if (group && !entry_of(group)->own_page) {
        entry_to_change(group)->own_page =
            add_page(catalog, ABOUT_GROUP, arena_copy(&catalog->space->arena, name));
        entry_of(group)->own_page->symbol = group;
        entry_of(group)->own_page->title = catalog_ref_target(catalog, name)->target.title;
    }
    return group ? entry_of(group)->own_page : NULL;
}

static bool has_functions(const Symbol *record)
{
    for (const Symbol *member = symbol_first_child(record); member; member = symbol_next(member))
        if (member->kind == SYMBOL_FUNCTION && symbol_access(member) != ACCESS_PRIVATE &&
            (entry_of(member)->showing || entry_of(record)->is_hidden))
            return true;
    return false;
}

/* Each class has a page for now, even a hidden one, through which others may inherit. Of those with
 * one name, as in the branches of an "#if", the first that has a comment is the one of the page. */
static ManualPage *class_page(const Arranger *arranger, Symbol *type)
{
    ManualPage *page = g_hash_table_lookup(arranger->classes, symbol_shown_name(type));
    if (!page) {
        page = add_page(arranger->catalog, ABOUT_CLASS, symbol_shown_name(type));
        g_hash_table_insert(arranger->classes, text_as_key(page->name), page);
    }
    if (!page->symbol || (entry_of(type)->showing && !entry_of(page->symbol)->showing) ||
        (type->comments.first && !page->symbol->comments.first))
        page->symbol = type;
    page->is_needed |= has_functions(type);
    return entry_to_change(type)->own_page = page;
}

static void add_edges(const Symbol *record)
{
    ManualPage *page = entry_of(record)->own_page;
    FOR_EACH_PIECE (piece, record->signature) {
        ManualPage *base =
            piece->role == PIECE_BASE && piece->target ? entry_of(piece->target)->own_page : NULL;
        if (base && piece->access != ACCESS_PRIVATE && (piece->is_certain || base != page))
            VECTOR_PUSH(page->edges, (PageEdge){base, record, piece->is_certain});
    }
}

static void join_group(Symbol *symbol, ManualPage *group)
{
    if (!group || group == entry_of(symbol)->group_page)
        return;
    entry_to_change(symbol)->group_page =
        entry_of(symbol)->group_page ? entry_of(symbol)->group_page : group;
    if (symbol->kind == SYMBOL_GROUP && entry_of(symbol)->own_page) {
        VECTOR_PUSH(entry_of(symbol)->own_page->edges, (PageEdge){group, symbol, true});
    } else {
        SymbolList *list = symbol->kind == SYMBOL_FILE ? &group->headers : &group->members;
        VECTOR_PUSH(*list, symbol);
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
    const Symbol *around = entry_of(symbol)->group_page ? NULL : symbol_group_around(symbol, false);
    if (around && entry_of(around)->own_page != entry_of(symbol)->own_page &&
        symbol->kind != SYMBOL_NAMESPACE)
        join_group(symbol, entry_of(around)->own_page);
}

static void add_own_page(const Arranger *arranger, Symbol *symbol)
{
    if (symbol->kind == SYMBOL_RECORD && symbol->name)
        class_page(arranger, symbol);
    else if (symbol->kind == SYMBOL_GROUP && !symbol_is_section(symbol))
        entry_to_change(symbol)->own_page =
            group_page(arranger->catalog, symbol->comments.first->passage.name);
    else if (symbol->kind == SYMBOL_NAMESPACE && symbol->name && !entry_of(symbol)->is_hidden)
        entry_to_change(symbol)->own_page = namespace_page(arranger, slice_of(symbol->scope), 0);
    if (symbol->owner && entry_of(symbol)->showing && entry_of(symbol->owner)->showing &&
        !symbol_is_member(symbol))
        class_page(arranger, symbol->owner)->is_needed = true;
    if (entry_of(symbol)->own_page && symbol_has_text(symbol) &&
        (symbol->kind == SYMBOL_GROUP || symbol->kind == SYMBOL_NAMESPACE)) {
        VECTOR_PUSH(entry_of(symbol)->own_page->parts, symbol);
        entry_of(symbol)->own_page->is_needed = true;
    }
    if (symbol->kind == SYMBOL_NAMESPACE && entry_of(symbol)->own_page &&
        !entry_of(symbol)->own_page->symbol)
        entry_of(symbol)->own_page->symbol = symbol;
}

/* A template has a page if one of its specializations has. */
static void add_specialization(const Arranger *arranger, Symbol *symbol)
{
    const ManualPage *own = entry_of(symbol)->own_page;
    if (own && own->is_needed && entry_of(symbol)->showing && entry_of(symbol->primary)->showing)
        class_page(arranger, symbol->primary)->is_needed = true;
}

/* The page of the class or the namespace that its name starts with, or NULL. */
static ManualPage *scope_page(const Arranger *arranger, const Symbol *symbol)
{
    if (symbol->kind == SYMBOL_MACRO || symbol_is_prose(symbol))
        return NULL;
    ManualPage *template = symbol->primary ? entry_of(symbol->primary)->own_page : NULL;
    if (template && template->is_needed)
        return template;
    symbol = entry_of(symbol)->exposed_by ? entry_of(symbol)->exposed_by : symbol;
    const Slice scope =
        symbol->name ? (Slice){symbol->name, name_last_part(symbol->name)} : slice_of("");
    ManualPage *class =
        slice_is_empty(scope)
            ? NULL
            : text_look_up(arranger->classes, (Slice){scope.start, scope.end - strlen("::")});
    if (class && class->is_needed && entry_of(class->symbol)->showing)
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
        if (page->kind != ABOUT_CLASS)
            continue;
        VECTOR_PUSH(page->parts, page->symbol);
        page->scope = page->symbol->kind == SYMBOL_RECORD ? page->symbol->scope : page->scope;
        page->title = name_last_part(symbol_title(page->symbol));
        page->is_needed &= entry_of(page->symbol)->showing != SHOWN_NOT;
        for (const Symbol *outer = symbol_parent(page->symbol);
             page->is_needed && outer->kind == SYMBOL_RECORD; outer = symbol_parent(outer))
            if (entry_of(outer)->own_page)
                entry_of(outer)->own_page->is_needed = true;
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
    entry_to_change(symbol)->page = entry_of(parent)->page;
    while (symbol_is_transparent(parent))
        parent = symbol_parent(parent);
    if (entry_of(symbol)->page && entry_of(symbol)->page->symbol == parent &&
        !symbol_is_transparent(symbol))
        list_on(entry_of(symbol)->page, symbol);
}

/* A class goes before a group, and that before a namespace. */
static void place(const Arranger *arranger, Symbol *symbol)
{
    ManualPage *own = entry_of(symbol)->own_page && entry_of(symbol)->own_page->is_needed
                          ? entry_of(symbol)->own_page
                          : NULL;
    ManualPage *scope = own || !symbol_is_member(symbol) ? scope_page(arranger, symbol) : NULL;
    if (symbol_is_member(symbol)) {
        place_member(symbol);
    } else if (!own || own->symbol == symbol) {
        const bool is_owned =
            symbol->owner && entry_of(symbol->owner)->showing && !symbol->owner->owner;
        entry_to_change(symbol)->page = is_owned ? entry_of(symbol->owner)->own_page
                                        : scope && scope->kind == ABOUT_CLASS ? scope
                                        : entry_of(symbol)->group_page
                                            ? entry_of(symbol)->group_page
                                            : scope;
        list_on(entry_of(symbol)->page, symbol);
        list_on(scope, symbol);
    }
    if (own && own->symbol == symbol)
        own->parent = scope;
    else if (own)
        list_on(own, symbol);
    entry_to_change(symbol)->page = own ? own : entry_of(symbol)->page;
    mark_needed(scope);
    Symbol *section = symbol_group_around(symbol, true);
    if (section && symbol_access(symbol) == ACCESS_PUBLIC)
        entry_to_change(section)->has_public_member = true;
    if (section && !entry_of(section)->page && !own)
        entry_to_change(section)->page = entry_of(symbol)->page;
}

static void arrange_symbol(const Arranger *arranger, Symbol *symbol)
{
    if (symbol->kind == SYMBOL_FILE)
        join_groups(arranger->catalog, symbol);
    if (symbol->kind == SYMBOL_PAGE || !entry_of(symbol)->showing)
        return;
    if (symbol->kind != SYMBOL_GROUP || !entry_of(symbol)->own_page)
        join_groups(arranger->catalog, symbol);
    if (symbol->kind == SYMBOL_NAMESPACE ||
        (symbol->kind == SYMBOL_GROUP && entry_of(symbol)->own_page))
        entry_to_change(symbol)->page = entry_of(symbol)->own_page;
    else
        place(arranger, symbol);
}

/* A group is under the first that it is in. Whatever holds a page is one. */
static void settle_parents(const Catalog *catalog)
{
    for (size_t index = 0; index < catalog->pages.count; index++) {
        ManualPage *page = catalog->pages.items[index];
        for (size_t edge = page->edges.count; page->kind == ABOUT_GROUP && edge-- > 0;)
            page->parent =
                page->edges.items[edge].page ? page->edges.items[edge].page : page->parent;
        if (page->kind == ABOUT_NAMESPACE && page->parent)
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
    FOR_EACH_SYMBOL (symbol, catalog->units)
        add_own_page(&arranger, symbol);
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        if (symbol->kind == SYMBOL_GROUP && entry_of(symbol)->own_page)
            join_groups(catalog, symbol);
        else if (entry_of(symbol)->own_page && entry_of(symbol)->own_page->symbol == symbol)
            add_edges(symbol);
    }
    pages_follow_edges(catalog);
    FOR_EACH_SYMBOL (symbol, catalog->units)
        if (symbol->primary)
            add_specialization(&arranger, symbol);
    settle_classes(&arranger);
    FOR_EACH_SYMBOL (symbol, catalog->units)
        arrange_symbol(&arranger, symbol);
    settle_parents(catalog);
    for (size_t index = 0; index < catalog->pages.count; index++)
        if (catalog->pages.items[index]->is_needed)
            catalog->pages.items[index]->link = link_make(catalog, "");
    FOR_EACH_SYMBOL (symbol, catalog->units) {
        entry_to_change(symbol)->page = entry_of(symbol)->page && entry_of(symbol)->page->is_needed
                                            ? entry_of(symbol)->page
                                            : NULL;
        if (symbol->kind == SYMBOL_NAMESPACE && entry_of(symbol)->own_page)
            entry_to_change(symbol)->link = entry_of(symbol)->own_page->link;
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
