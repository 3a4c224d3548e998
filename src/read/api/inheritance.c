/* What each class with a page inherits, and the hierarchy of all classes. */
#include "read/api/passes.h"

#include "base/text.h"
#include "read/api/pages.h"
#include "read/api/resolver.h"

/* Without these bounds, the book would grow with the square of a hierarchy's depth. */
enum { MOST_BASES = 8, MOST_NAMES = 200, MOST_STEPS = 8 * MOST_NAMES, DEEPEST_LIST = 8 };

typedef struct {
    ManualPage *page;
    GHashTable *declarers; /* for each name, the nearest class that has it */
    VECTOR(Inherited) found;
} Heir;

/* A hidden base has members that anyone may use all the same. */
static bool is_inherited(const Symbol *member, const Symbol *base)
{
    const char *name = name_last_part(member->name);
    const bool is_usable = entry_of(base)->showing
                               ? entry_of(member)->link != NULL
                               : entry_of(member)->may_be_listed || member->is_documented;
    return is_usable && symbol_is_understood(member) && member->kind != SYMBOL_MACRO &&
           !member->is_withheld && symbol_access(member) != ACCESS_PRIVATE && *name != '~' &&
           !symbol_is_constructor(member) && strcmp(name, "operator=") != 0;
}

/* A name hides all like it further up, even where it is private. */
static bool claim_name(const Heir *heir, const Symbol *member, const Symbol *class)
{
    if (!member->name || member->is_friend || member->is_using)
        return false;
    const char *name = name_last_part(member->name);
    const Symbol *declarer = g_hash_table_lookup(heir->declarers, name);
    if (!declarer)
        g_hash_table_insert(heir->declarers, text_as_key(name), text_as_key((const char *)class));
    return !declarer || declarer == class;
}

static void add(Heir *heir, const Symbol *member, const Symbol *base, Access access)
{
    const Inherited *last = heir->found.count ? &VECTOR_LAST(heir->found) : NULL;
    const bool repeats = last && last->member && last->access == access &&
                         entry_of(base)->showing && strcmp(last->member->name, member->name) == 0;
    if (access != ACCESS_PRIVATE && !repeats)
        VECTOR_PUSH(heir->found, (Inherited){member, base, access});
}

/* "using Base::f;" gives the members of that name its own access, even from a private base. */
static void take_named(Heir *heir, const Catalog *catalog, const Symbol *using)
{
    const Symbol *found =
        resolve(catalog, (Query){slice_of(using->typed_name), using, .except = using}).symbol;
    const Symbol *base = found && symbol_is_member(found) ? symbol_parent(found) : NULL;
    const Namesakes *all =
        base ? resolve_member(catalog, base, slice_of(name_last_part(found->name))) : NULL;
    for (size_t index = 0; all && index < all->count && heir->found.count < MOST_NAMES; index++)
        if (is_inherited(all->items[index].symbol, base))
            add(heir, all->items[index].symbol, base, using->access);
    g_hash_table_insert(heir->declarers, text_as_key(name_last_part(using->name)),
                        text_as_key((const char *)symbol_parent(using)));
}

static void take_member(Heir *heir, const Symbol *member, Ancestor base)
{
    if (claim_name(heir, member, base.record) && is_inherited(member, base.record))
        add(heir, member, base.record, MAX(base.access, symbol_access(member)));
}

static void take_members(Heir *heir, Ancestor base)
{
    const Symbol *member = symbol_first_child(base.record);
    for (size_t step = 0; member && heir->found.count < MOST_NAMES && step < MOST_STEPS;
         step++, member = symbol_next(member))
        take_member(heir, member, base);
    const ManualPage *page = entry_of(base.record)->own_page;
    for (size_t index = 0;
         page && index < MIN(page->members.count, MOST_STEPS) && heir->found.count < MOST_NAMES;
         index++)
        if (page->members.items[index]->is_method && page->members.items[index]->owner)
            take_member(heir, page->members.items[index], base);
    if (member && base.access != ACCESS_PRIVATE)
        VECTOR_PUSH(heir->found, (Inherited){NULL, base.record, base.access});
}

static void find_inherited(const Catalog *catalog, ManualPage *page)
{
    Heir heir = {page, g_hash_table_new(text_hash, g_str_equal), {0}};
    for (const Symbol *own = symbol_first_child(page->symbol); own; own = symbol_next(own)) {
        if (own->is_using && own->typed_name)
            take_named(&heir, catalog, own);
        claim_name(&heir, own, page->symbol);
    }
    const Ancestors ancestors = symbol_ancestors(page->symbol);
    for (size_t index = 0; index < MIN(ancestors.count, MOST_BASES); index++)
        take_members(&heir, ancestors.items[index]);
    for (Access access = ACCESS_PUBLIC; access != ACCESS_PRIVATE; access++)
        for (size_t base = 0; base < ancestors.count; base++)
            for (size_t index = 0; index < heir.found.count; index++)
                if (heir.found.items[index].access == access &&
                    heir.found.items[index].base == ancestors.items[base].record)
                    VECTOR_PUSH(page->inherited, heir.found.items[index]);
    g_hash_table_unref(heir.declarers);
    g_free(heir.found.items);
}

static bool is_shown(const ManualPage *class)
{
    return class->kind == ABOUT_CLASS && entry_of(class->symbol)->link;
}

static int compare_classes(const void *left, const void *right)
{
    const char *a = (*(const ManualPage *const *)left)->name;
    const char *b = (*(const ManualPage *const *)right)->name;
    const int order = text_compare_naturally(a, b);
    return order ? order : strcmp(a, b);
}

static void sort_classes(const ManualPages *classes)
{
    if (classes->count > 1)
        qsort(classes->items, classes->count, sizeof(ManualPage *), compare_classes);
}

/* What is below a class stands only under its first line. Where that would be too deep, it starts
 * anew among the `roots`. A hidden class only passes on what is below it. */
/* NOLINTNEXTLINE(misc-no-recursion): DEEPEST_LIST bounds it. */
static void descend(Catalog *catalog, ManualPage *class, Descendant line, size_t steps,
                    ManualPages *roots)
{
    if (is_shown(class))
        VECTOR_PUSH(catalog->hierarchy, (Descendant){class, line.depth++});
    if (class->is_in_hierarchy || class->below.count == 0)
        return;
    if (steps == DEEPEST_LIST) {
        VECTOR_PUSH(*roots, class);
        return;
    }
    class->is_in_hierarchy = true;
    sort_classes(&class->below);
    for (size_t index = 0; index < class->below.count; index++)
        descend(catalog, class->below.items[index], line, steps + 1, roots);
}

static bool has_shown_base(const ManualPage *class)
{
    const Ancestors ancestors = symbol_ancestors(class->symbol);
    for (size_t index = 0; index < ancestors.count; index++)
        if (entry_of(ancestors.items[index].record)->link &&
            ancestors.items[index].access != ACCESS_PRIVATE)
            return true;
    return false;
}

void inheritance_settle(Catalog *catalog)
{
    ManualPages roots = {0};
    for (size_t index = 0; index < catalog->pages.count; index++) {
        ManualPage *page = catalog->pages.items[index];
        if (page->kind == ABOUT_CLASS && page->is_needed && page->symbol->has_bases)
            find_inherited(catalog, page);
        if (is_shown(page) && page->below.count > 0 && !has_shown_base(page))
            VECTOR_PUSH(roots, page);
    }
    sort_classes(&roots);
    for (size_t index = 0; index < roots.count; index++) {
        const size_t count = catalog->hierarchy.count;
        descend(catalog, roots.items[index], (Descendant){0}, 0, &roots);
        /* All that derive from it may be hidden. */
        catalog->hierarchy.count -= catalog->hierarchy.count == count + 1;
    }
    g_free(roots.items);
}
