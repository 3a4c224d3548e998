#include "read/manual/pages.h"

#include "base/limits.h"
#include "base/scopes.h"
#include "base/text.h"
#include "read/manual/bases.h"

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
    Entry *group = catalog_group(catalog, name);
    if (group && !group->own_page) {
        group->own_page =
            add_page(catalog, EXTRACT_GROUP, arena_copy(&catalog->space->arena, name));
        group->own_page->symbol = group;
        group->own_page->title = catalog_ref_target(catalog, name)->target.title;
    }
    return group ? group->own_page : NULL;
}

static bool has_functions(const Entry *record)
{
    for (const Entry *member = entry_first_child(record); member; member = entry_next(member))
        if (member->kind == ENTRY_FUNCTION && entry_access(member) != ACCESS_PRIVATE &&
            (member->showing || record->is_hidden))
            return true;
    return false;
}

/* Each class has a page for now, even a hidden one, through which others may inherit. Of those with
 * one name, as specializations are, the first that has a comment is the one of the page. */
static ManualPage *class_page(const Arranger *arranger, Entry *type)
{
    ManualPage *page = g_hash_table_lookup(arranger->classes, entry_shown_name(type));
    if (!page) {
        page = add_page(arranger->catalog, EXTRACT_CLASS, entry_shown_name(type));
        g_hash_table_insert(arranger->classes, text_as_key(page->name), page);
    }
    if (!page->symbol || (type->showing && !page->symbol->showing) ||
        (type->comments.first && !page->symbol->comments.first))
        page->symbol = type;
    page->is_needed |= has_functions(type);
    return type->own_page = page;
}

static void add_edges(const Catalog *catalog, const Entry *record)
{
    for (Base base = {0}; base_step(catalog, record, &base);)
        if (base.record && base.access != ACCESS_PRIVATE &&
            (base.is_certain || base.record->own_page != record->own_page))
            VECTOR_PUSH(record->own_page->edges,
                        (PageEdge){base.record->own_page, record, base.is_certain});
}

static void join_group(Entry *entry, ManualPage *group)
{
    if (!group || group == entry->group_page)
        return;
    entry->group_page = entry->group_page ? entry->group_page : group;
    if (entry->kind == ENTRY_GROUP && entry->own_page) {
        VECTOR_PUSH(entry->own_page->edges, (PageEdge){group, entry, true});
    } else {
        VECTOR_PUSH(group->members, entry);
        group->is_needed = true;
    }
}

/* "@ingroup" counts before the braces around it. A group may be added to within its own. */
static void join_groups(Catalog *catalog, Entry *entry)
{
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next)
        for (Slice names = comment->passage.in_groups; names.start < names.end;
             names = text_after(names, first_word(names).end))
            join_group(entry, group_page(catalog, first_word(names)));
    const Entry *around = entry->group_page ? NULL : entry_group_around(entry, false);
    if (around && around->own_page != entry->own_page && entry->kind != ENTRY_NAMESPACE)
        join_group(entry, around->own_page);
}

static void add_own_page(const Arranger *arranger, Entry *entry)
{
    if (entry->kind == ENTRY_RECORD && entry->name)
        class_page(arranger, entry);
    else if (entry->kind == ENTRY_GROUP && !entry_is_section(entry))
        entry->own_page = group_page(arranger->catalog, entry->comments.first->passage.name);
    else if (entry->kind == ENTRY_NAMESPACE && entry->name && !entry->is_hidden)
        entry->own_page = namespace_page(arranger, slice_of(entry->scope), 0);
    if (entry->owner && entry->showing && entry->owner->showing && !entry_is_member(entry))
        class_page(arranger, entry->owner)->is_needed = true;
    if (entry->own_page && entry_has_text(entry) &&
        (entry->kind == ENTRY_GROUP || entry->kind == ENTRY_NAMESPACE)) {
        VECTOR_PUSH(entry->own_page->parts, entry);
        entry->own_page->is_needed = true;
    }
    if (entry->kind == ENTRY_NAMESPACE && entry->own_page && !entry->own_page->symbol)
        entry->own_page->symbol = entry;
}

/* The page of the class or the namespace that its name starts with, or NULL. */
static ManualPage *scope_page(const Arranger *arranger, const Entry *entry)
{
    if (entry->kind == ENTRY_MACRO || entry_is_prose(entry))
        return NULL;
    const Slice scope =
        entry->name ? (Slice){entry->name, name_last_part(entry->name)} : slice_of("");
    ManualPage *class =
        slice_is_empty(scope)
            ? NULL
            : text_look_up(arranger->classes, (Slice){scope.start, scope.end - strlen("::")});
    if (class && class->is_needed && class->symbol->showing)
        return class;
    const Entry *around = entry_parent(entry);
    while (around->kind == ENTRY_RECORD)
        around = entry_parent(around);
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
        for (const Entry *outer = entry_parent(page->symbol);
             page->is_needed && outer->kind == ENTRY_RECORD; outer = entry_parent(outer))
            if (outer->own_page)
                outer->own_page->is_needed = true;
    }
}

static void list_on(ManualPage *page, Entry *entry)
{
    if (page && (page->members.count == 0 || VECTOR_LAST(page->members) != entry))
        VECTOR_PUSH(page->members, entry);
}

static void place_member(Entry *entry)
{
    const Entry *parent = entry_parent(entry);
    entry->page = parent->page;
    while (entry_is_transparent(parent))
        parent = entry_parent(parent);
    if (entry->page && entry->page->symbol == parent && !entry_is_transparent(entry))
        list_on(entry->page, entry);
}

/* A class goes before a group, and that before a namespace. */
static void place(const Arranger *arranger, Entry *entry)
{
    ManualPage *own = entry->own_page && entry->own_page->is_needed ? entry->own_page : NULL;
    ManualPage *scope = own || !entry_is_member(entry) ? scope_page(arranger, entry) : NULL;
    if (entry_is_member(entry)) {
        place_member(entry);
    } else if (!own || own->symbol == entry) {
        const bool is_owned = entry->owner && entry->owner->showing && !entry->owner->owner;
        entry->page = is_owned                                ? entry->owner->own_page
                      : scope && scope->kind == EXTRACT_CLASS ? scope
                      : entry->group_page                     ? entry->group_page
                                                              : scope;
        list_on(entry->page, entry);
        list_on(scope, entry);
    }
    if (own && own->symbol == entry)
        own->parent = scope;
    else if (own)
        list_on(own, entry);
    entry->page = own ? own : entry->page;
    mark_needed(scope);
    Entry *section = entry_group_around(entry, true);
    if (section && entry_access(entry) == ACCESS_PUBLIC)
        section->has_public_member = true;
    if (section && !section->page && !own)
        section->page = entry->page;
}

static void arrange_entry(const Arranger *arranger, Entry *entry)
{
    if (entry->kind == ENTRY_PAGE || entry->kind == ENTRY_FILE || !entry->showing)
        return;
    if (entry->kind != ENTRY_GROUP || !entry->own_page)
        join_groups(arranger->catalog, entry);
    if (entry->kind == ENTRY_NAMESPACE || (entry->kind == ENTRY_GROUP && entry->own_page))
        entry->page = entry->own_page;
    else
        place(arranger, entry);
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
    FOR_EACH_ENTRY (entry, catalog->outlines)
        add_own_page(&arranger, entry);
    FOR_EACH_ENTRY (entry, catalog->outlines) {
        if (entry->kind == ENTRY_GROUP && entry->own_page)
            join_groups(catalog, entry);
        else if (entry->own_page && entry->own_page->symbol == entry)
            add_edges(catalog, entry);
    }
    pages_follow_edges(catalog);
    settle_classes(&arranger);
    FOR_EACH_ENTRY (entry, catalog->outlines)
        arrange_entry(&arranger, entry);
    settle_parents(catalog);
    for (size_t index = 0; index < catalog->pages.count; index++)
        if (catalog->pages.items[index]->is_needed)
            catalog->pages.items[index]->link = catalog_make_link(catalog, "");
    FOR_EACH_ENTRY (entry, catalog->outlines) {
        entry->page = entry->page && entry->page->is_needed ? entry->page : NULL;
        if (entry->kind == ENTRY_NAMESPACE && entry->own_page)
            entry->link = entry->own_page->link;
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
