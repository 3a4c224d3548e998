#include "read/manual/summary.h"

#include "base/text.h"

const char *const sort_captions[SORT_COUNT] = {
    "Namespaces", "Specializations", "Classes", "Types", "Functions",         "Fields",
    "Variables",  "Macros",          "Related", NULL,    "Protected members", "Private members"};

const Symbol *section_of(const ManualPage *page, const Symbol *symbol)
{
    const Symbol *section = symbol_is_section(symbol) ? symbol : symbol_group_around(symbol, true);
    return section && entry_of(symbol)->page == page &&
                   !slice_is_empty(section->comments.first->passage.title)
               ? section
               : NULL;
}

Sort sort_of(const ManualPage *page, const Symbol *symbol)
{
    const Access access = symbol_access(symbol);
    if (section_of(page, symbol))
        return entry_of(section_of(page, symbol))->has_public_member ? SORT_SECTIONS
                                                                     : SORT_RESTRICTED_SECTIONS;
    if (access != ACCESS_PUBLIC)
        return access == ACCESS_PRIVATE ? SORT_PRIVATE : SORT_PROTECTED;
    if (page && symbol->primary && entry_of(symbol->primary)->own_page == page)
        return SORT_SPECIALIZATIONS;
    if (entry_of(symbol)->page && entry_of(symbol)->page->symbol == symbol &&
        symbol->kind != SYMBOL_NAMESPACE)
        return SORT_CLASSES;
    if (page && page->kind == ABOUT_CLASS && page->symbol->kind == SYMBOL_RECORD &&
        (symbol->owner || symbol->is_friend))
        return SORT_RELATED;
    return symbol->kind == SYMBOL_NAMESPACE  ? SORT_NAMESPACES
           : symbol_is_type(symbol)          ? SORT_TYPES
           : symbol_is_field(symbol)         ? SORT_FIELDS
           : symbol->kind == SYMBOL_VARIABLE ? SORT_VARIABLES
           : symbol->kind == SYMBOL_MACRO    ? SORT_MACROS
                                             : SORT_FUNCTIONS;
}

static bool has_brief(const PageWriter *writer, const Symbol *symbol)
{
    if (symbol->is_deprecated || symbol->is_deleted)
        return true;
    if (!symbol_stands_here(writer, symbol))
        return symbol_has_text(symbol) || symbol_takes_text_of_base(symbol);
    return !symbol_is_row(symbol) &&
           (symbol->comments.first || entry_of(symbol)->next_under_title ||
            symbol_takes_text_of_base(symbol));
}

/* A struct and its typedef have one row. */
static bool is_second_of_type(const Symbol *symbol)
{
    return entry_of(symbol)->shares_title && symbol_is_type(symbol);
}

/* Those that share a name, as a list through `next`. */
typedef struct {
    size_t next; /* 0 for none */
    size_t last;
    bool is_first;
    bool has_brief; /* in the first: any of them */
} Namesake;

/* To be freed. */
static Namesake *find_namesakes(const PageWriter *writer, const SymbolList *members)
{
    g_autoptr(GHashTable) firsts = g_hash_table_new(text_hash, g_str_equal);
    Namesake *all = g_new0(Namesake, members->count + 1);
    for (size_t index = 0; index < members->count; index++) {
        const Symbol *symbol = members->items[index];
        if (is_second_of_type(symbol))
            continue;
        Namesake *first = g_hash_table_lookup(firsts, symbol->name);
        if (first)
            all[first->last].next = index;
        else
            g_hash_table_insert(firsts, text_as_key(symbol->name), first = &all[index]);
        first->is_first = true;
        first->last = index;
        first->has_brief |= has_brief(writer, symbol);
    }
    return all;
}

/* Branches of an "#if" may declare one overload twice. */
static bool is_other_overload(const Symbol *one, const Symbol *other)
{
    return other->kind == SYMBOL_FUNCTION &&
           strcmp(one->signature.text, other->signature.text) != 0;
}

static void write_namesakes(PageWriter *writer, const SymbolList *members, const Namesake *all,
                            size_t first, const char *scope)
{
    const Symbol *last = members->items[first];
    const Symbol *described = last;
    bool is_overloaded = false;
    for (size_t index = all[first].next; index; index = all[index].next) {
        is_overloaded |=
            last->kind == SYMBOL_FUNCTION && is_other_overload(last, members->items[index]);
        described = symbol_has_text(described) ? described : members->items[index];
    }
    row_write_summary(writer, is_overloaded || !symbol_has_text(described) ? last : described,
                      scope, is_overloaded);
    for (size_t index = all[first].next; is_overloaded && index; index = all[index].next)
        if (is_other_overload(last, members->items[index]))
            row_write_summary(writer, last = members->items[index], scope, true);
}

void summary_write_flat(PageWriter *writer, const SymbolList *members, const char *scope)
{
    Namesake *all = find_namesakes(writer, members);
    for (size_t index = 0; index < members->count; index++)
        if (all[index].is_first)
            write_namesakes(writer, members, all, index, scope);
    prose_end_list(&writer->prose);
    g_free(all);
}

static int compare_names(const void *left, const void *right)
{
    const Symbol *a = *(const Symbol *const *)left;
    const Symbol *b = *(const Symbol *const *)right;
    int order = text_compare_naturally(name_last_part(a->name), name_last_part(b->name));
    order = order ? order : (a->unit > b->unit) - (a->unit < b->unit);
    return order ? order : (a > b) - (a < b);
}

/* The names that would have no text share a line. Empties `members`. */
static void summarize(PageWriter *writer, SymbolList *members, const char *scope)
{
    Namesake *all = find_namesakes(writer, members);
    SymbolList bare = {0};
    for (size_t index = 0; index < members->count; index++) {
        if (all[index].has_brief)
            write_namesakes(writer, members, all, index, scope);
        else if (all[index].is_first)
            VECTOR_PUSH(bare, members->items[index]);
    }
    prose_end_list(&writer->prose);
    if (bare.items) {
        qsort(bare.items, bare.count, sizeof(Symbol *), compare_names);
        prose_start_paragraph(&writer->prose);
        for (size_t index = 0; index < bare.count; index++) {
            spell_string(&writer->out, index > 0 ? ", " : "");
            spell_name(&writer->out, slice_of(entry_name(bare.items[index], scope)),
                       entry_of(bare.items[index])->link);
        }
        spell_block_end(&writer->out);
    }
    g_free(bare.items);
    g_free(all);
    members->count = 0;
}

static void summarize_sections(PageWriter *writer, const SymbolList *members, const char *scope)
{
    SymbolList run = {0};
    for (size_t index = 0; index < members->count; index++) {
        const Symbol *section = section_of(writer->page, members->items[index]);
        VECTOR_PUSH(run, members->items[index]);
        if (index + 1 < members->count &&
            section_of(writer->page, members->items[index + 1]) == section)
            continue;
        writer_turn_to(writer, section->unit);
        prose_write_caption(&writer->prose, section->comments.first->passage.title);
        summarize(writer, &run, scope);
    }
    g_free(run.items);
}

void summary_write(PageWriter *writer, const SymbolList *members, const char *scope)
{
    const ManualPage *page = writer->page;
    SymbolList sorted[SORT_COUNT] = {0};
    for (size_t index = 0; index < members->count; index++) {
        Symbol *symbol = members->items[index];
        SymbolList *list = &sorted[sort_of(page, symbol)];
        if (symbol_is_summarized(symbol))
            VECTOR_PUSH(*list, symbol);
    }
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        if (!sort_captions[sort]) {
            summarize_sections(writer, &sorted[sort], scope);
        } else if (sorted[sort].count > 0) {
            prose_put_caption(&writer->prose, sort_captions[sort]);
            summarize(writer, &sorted[sort], scope);
        }
        g_free(sorted[sort].items);
    }
}
