/* What is deprecated, still to do and the like, for the pages that list it. */
#include "read/api/passes.h"

#include "base/text.h"
#include "read/comment/arguments.h"

#define DEPRECATED_LIST "deprecated"

/* Only the first is for users, so the others need a Doxyfile. */
static bool is_wanted(const SymbolRules *rules, Slice name)
{
    for (size_t index = 0; index < rules->omitted_lists.count; index++)
        if (slice_equals(name, rules->omitted_lists.items[index]))
            return false;
    return rules->has_doxyfile || slice_equals(name, DEPRECATED_LIST);
}

static void add(Catalog *catalog, Slice name, Slice title, bool is_ours, ListItem item)
{
    enum { MOST_LISTS = 64 };
    size_t index = 0;
    while (index < catalog->lists.count && !slice_equals(name, catalog->lists.items[index].name))
        index++;
    if (!catalog->is_book || index == MOST_LISTS || !is_wanted(symbol_rules(item.symbol), name))
        return;
    Arena *arena = &catalog->space->arena;
    if (index == catalog->lists.count)
        VECTOR_PUSH(catalog->lists,
                    (ItemList){arena_copy(arena, name), arena_copy(arena, title), is_ours, {0}});
    VECTOR_PUSH(catalog->lists.items[index].items, item);
}

void lists_note(Catalog *catalog, Symbol *symbol, ListItem item, DocCommand command, Slice line)
{
    const CommandRule *rule = command.rule;
    Slice rest = text_after(line, command.name.end);
    if (rule->list) {
        symbol->is_deprecated |=
            strcmp(rule->list, DEPRECATED_LIST) == 0 && !item.comment->parameter;
        item.text = rest.start + slice_starts_with(rest, ":");
        add(catalog, slice_of(rule->list), slice_of(rule->text), true, item);
    } else if (rule->has_key) {
        const Slice name = first_word(rest);
        rest = text_after(rest, name.end);
        const Slice label = take_quoted(&rest);
        const Slice title = take_quoted(&rest);
        item.text = rest.start;
        if (!slice_is_empty(label))
            add(catalog, name, slice_is_empty(title) ? label : title, false, item);
    }
}

static int compare_items(const void *left, const void *right)
{
    const ListItem *a = left;
    const ListItem *b = right;
    int order = text_compare_naturally(a->symbol->name ? a->symbol->name : "",
                                       b->symbol->name ? b->symbol->name : "");
    order =
        order ? order : (a->symbol->unit > b->symbol->unit) - (a->symbol->unit < b->symbol->unit);
    order = order ? order : (a->symbol > b->symbol) - (a->symbol < b->symbol);
    order = order ? order : (b->comment != NULL) - (a->comment != NULL);
    return order ? order : (a->line > b->line) - (a->line < b->line);
}

void lists_settle(Catalog *catalog)
{
    const CommandRule *rule = command_named(slice_of(DEPRECATED_LIST));
    FOR_EACH_SYMBOL (symbol, catalog->units)
        if (symbol->is_deprecated && entry_of(symbol)->link)
            add(catalog, slice_of(rule->list), slice_of(rule->text), true,
                (ListItem){.symbol = symbol});
    for (size_t index = 0; index < catalog->lists.count; index++) {
        ItemList *list = &catalog->lists.items[index];
        qsort(list->items.items, list->items.count, sizeof(ListItem), compare_items);
        size_t kept = 0;
        for (size_t each = 0; each < list->items.count; each++) {
            const ListItem item = list->items.items[each];
            const bool repeats =
                !item.comment && kept > 0 && list->items.items[kept - 1].symbol == item.symbol;
            if (!repeats && !entry_of(item.symbol)->is_hidden)
                list->items.items[kept++] = item;
        }
        list->items.count = kept;
    }
}
