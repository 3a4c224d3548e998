/* The pass "place". */
#include "read/api/passes.h"

#include "base/text.h"
#include "read/api/pages.h"

/* The group that an "@addtogroup" around the symbol continues, if that is in the same file. */
static Symbol *group_added_to(const Catalog *catalog, const Symbol *symbol)
{
    const Symbol *around = unit_symbol(symbol->unit, symbol->group);
    const Passage *passage = around ? &around->comments.first->passage : NULL;
    Symbol *group = passage && passage->rule->group == GROUP_ADDED_TO
                        ? catalog_group(catalog, passage->name)
                        : NULL;
    return group && group != around && group->unit == symbol->unit ? group : NULL;
}

/* As in Doxygen, a class stays with its file, unless that is the group's too. */
static void join_group(const Catalog *catalog, Symbol *symbol)
{
    for (const Comment *comment = symbol->comments.first; comment && !entry_of(symbol)->named_group;
         comment = comment->next)
        if (comment->passage.in_groups.start)
            entry_to_change(symbol)->named_group =
                catalog_group(catalog, first_word(comment->passage.in_groups));
    if (!entry_of(symbol)->named_group && symbol->unit->is_in_book)
        entry_to_change(symbol)->named_group = group_added_to(catalog, symbol);
    Symbol *named_group = entry_of(symbol)->named_group;
    if (!named_group)
        return;
    const SymbolKind around = symbol_parent(symbol)->kind;
    const SymbolKind around_group = symbol_parent(named_group)->kind;
    entry_to_change(symbol)->is_moved =
        (around == SYMBOL_FILE || around == SYMBOL_NAMESPACE) &&
        (around_group == SYMBOL_FILE || around_group == SYMBOL_NAMESPACE) &&
        symbol->kind != SYMBOL_NAMESPACE &&
        (symbol->kind != SYMBOL_RECORD || symbol->unit == named_group->unit);
    *(entry_of(named_group)->last_grouped
          ? &entry_to_change(entry_of(named_group)->last_grouped)->next_grouped
          : &entry_to_change(named_group)->first_grouped) = symbol;
    entry_to_change(named_group)->last_grouped = symbol;
}

/* Lets comments link to a header by its name. */
static void add_file_id(Catalog *catalog, const Unit *unit)
{
    const RefTarget ref = {{entry_of(unit->symbols.items)->link, unit->title}, NULL, NULL};
    for (const char *name = unit->title; name && ref.target.name;
         name = strchr(name, '/') ? strchr(name, '/') + 1 : NULL)
        if (!g_hash_table_contains(catalog->ref_targets, name))
            g_hash_table_insert(catalog->ref_targets, g_strdup(name), g_memdup2(&ref, sizeof ref));
}

/* A comment with no text, such as a lone "@file", is not worth a page. Nor is a source file whose
 * comments all stand elsewhere. */
static bool is_worth_a_page(const Symbol *symbol)
{
    if (symbol->kind == SYMBOL_PAGE || entry_of(symbol)->is_hidden ||
        (symbol_is_in_implementation(symbol) && entry_of(symbol)->page))
        return false;
    if (symbol->kind == SYMBOL_FILE && entry_of(symbol)->group_page)
        return true;
    if (entry_of(symbol)->showing && !symbol_is_prose(symbol) && symbol->kind != SYMBOL_NAMESPACE)
        return entry_of(symbol)->page || !entry_of(symbol)->is_moved;
    return !entry_of(symbol)->is_moved && (symbol_has_text(symbol) || symbol->kind == SYMBOL_GROUP);
}

static bool has_chapter(const Unit *unit)
{
    for (size_t index = 0; index < unit->symbols.count; index++)
        if (is_worth_a_page(&unit->symbols.items[index]))
            return true;
    return false;
}

/* Groups keep the order of their definitions. */
static int compare_pages(const void *left, const void *right)
{
    const ManualPage *a = *(const ManualPage *const *)left;
    const ManualPage *b = *(const ManualPage *const *)right;
    if ((a->kind == ABOUT_GROUP) != (b->kind == ABOUT_GROUP))
        return a->kind == ABOUT_GROUP ? -1 : 1;
    if (a->kind != ABOUT_GROUP)
        return strcmp(a->title, b->title) != 0 ? text_compare_naturally(a->title, b->title)
               : a->kind != b->kind            ? (int)a->kind - (int)b->kind
                                               : strcmp(a->name, b->name);
    const Unit *unit = a->symbol->unit;
    return unit != b->symbol->unit ? (unit > b->symbol->unit) - (unit < b->symbol->unit)
                                   : (a->symbol > b->symbol) - (a->symbol < b->symbol);
}

static void order_pages(Catalog *catalog)
{
    ManualPages pages = {0};
    for (size_t index = 0; index < catalog->pages.count; index++)
        if (catalog->pages.items[index]->is_needed)
            VECTOR_PUSH(pages, catalog->pages.items[index]);
    if (pages.items)
        qsort(pages.items, pages.count, sizeof(ManualPage *), compare_pages);
    for (size_t index = 0; index < pages.count; index++) {
        pages.items[index]->rank = index;
        VECTOR_PUSH(catalog->needed_pages, pages.items[index]);
    }
    g_free(pages.items);
}

void pass_place(Catalog *catalog)
{
    FOR_EACH_SYMBOL (symbol, catalog->units)
        if (symbol_is_described(symbol))
            join_group(catalog, symbol);
    /* A tooltip needs the one label that is its declaration's. */
    if (catalog->is_book && !catalog->space->settings->wants_code_reference)
        pages_arrange(catalog);
    titles_share(catalog);
    order_pages(catalog);
    inheritance_settle(catalog);
    lists_settle(catalog);
    for (size_t index = 0; catalog->is_book && index < catalog->units.count; index++) {
        const Unit *unit = &catalog->units.items[index];
        entry_to_change(unit->symbols.items)->link =
            has_chapter(unit) ? link_make(catalog, "") : NULL;
        add_file_id(catalog, unit);
    }
}
