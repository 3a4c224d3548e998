/* The page of a group, a namespace or a class: what it is, a summary, and then its members. */
#include "read/manual/chapter.h"

#include "base/text.h"
#include "read/manual/writing.h"

#include <stdlib.h>

#define DESCRIPTION_ANCHOR "@"
enum { PAGE_LEVEL = 1, PART_LEVEL, ENTRY_LEVEL };
enum { RANKS_PER_SORT = 3 };

/* The parts of a summary. Sections have captions of their own. */
typedef enum {
    SORT_NAMESPACES,
    SORT_CLASSES,
    SORT_TYPES,
    SORT_FUNCTIONS,
    SORT_FIELDS,
    SORT_VARIABLES,
    SORT_MACROS,
    SORT_RELATED,
    SORT_SECTIONS,
    SORT_PROTECTED,
    SORT_PRIVATE,
    SORT_RESTRICTED_SECTIONS, /* which have no public member */
    SORT_COUNT
} Sort;

static const char *const sort_captions[SORT_COUNT] = {
    "Namespaces", "Classes", "Types", "Functions",         "Fields",         "Variables",
    "Macros",     "Related", NULL,    "Protected members", "Private members"};

static const Symbol *section_of(const ManualPage *page, const Symbol *symbol)
{
    const Symbol *section = symbol_is_section(symbol) ? symbol : symbol_group_around(symbol, true);
    return section && entry_of(symbol)->page == page &&
                   !slice_is_empty(section->comments.first->passage.title)
               ? section
               : NULL;
}

static Sort sort_of(const ManualPage *page, const Symbol *symbol)
{
    const Access access = symbol_access(symbol);
    if (section_of(page, symbol))
        return entry_of(section_of(page, symbol))->has_public_member ? SORT_SECTIONS
                                                                     : SORT_RESTRICTED_SECTIONS;
    if (access != ACCESS_PUBLIC)
        return access == ACCESS_PRIVATE ? SORT_PRIVATE : SORT_PROTECTED;
    if (entry_of(symbol)->page && entry_of(symbol)->page->symbol == symbol &&
        symbol->kind != SYMBOL_NAMESPACE)
        return SORT_CLASSES;
    if (page->kind == ABOUT_CLASS && page->symbol->kind == SYMBOL_RECORD &&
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
    return symbol_stands_here(writer, symbol)
               ? !symbol_is_row(symbol) &&
                     (symbol->comments.first || entry_of(symbol)->next_under_title)
               : symbol_has_text(symbol);
}

static int compare_names(const void *left, const void *right)
{
    const Symbol *a = *(const Symbol *const *)left;
    const Symbol *b = *(const Symbol *const *)right;
    int order = text_compare_naturally(name_last_part(a->name), name_last_part(b->name));
    order = order ? order : (a->unit > b->unit) - (a->unit < b->unit);
    return order ? order : (a > b) - (a < b);
}

/* A name has one row, and those that would have no text share a line. Empties `members`. */
static void summarize(PageWriter *writer, SymbolList *members)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(text_hash, g_str_equal);
    for (size_t index = 0; index < members->count; index++) {
        const Symbol *symbol = members->items[index];
        if (has_brief(writer, symbol) && g_hash_table_add(seen, text_as_key(symbol->name)))
            row_write_summary(writer, symbol, writer->page->scope);
    }
    prose_end_list(&writer->prose);
    qsort(members->items, members->count, sizeof(Symbol *), compare_names);
    size_t count = 0;
    for (size_t index = 0; index < members->count; index++) {
        const Symbol *symbol = members->items[index];
        if (!g_hash_table_add(seen, text_as_key(symbol->name)))
            continue;
        g_autofree char *name = entry_title(writer, symbol);
        if (count++ == 0)
            prose_start_paragraph(&writer->prose);
        spell_string(&writer->out, count > 1 ? ", " : "");
        spell_name(&writer->out, slice_of(name), entry_of(symbol)->link);
    }
    if (count > 0)
        spell_block_end(&writer->out);
    members->count = 0;
}

static void summarize_sections(PageWriter *writer, const SymbolList *members)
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
        summarize(writer, &run);
    }
    g_free(run.items);
}

static void list_pages_below(PageWriter *writer)
{
    const ManualPage *page = writer->page;
    const ManualPage *last = NULL;
    for (size_t index = 0; page->kind != ABOUT_CLASS && index < page->below.count; index++) {
        const ManualPage *inner = page->below.items[index];
        if (!inner->is_needed || inner == last)
            continue;
        if (!last)
            prose_put_caption(&writer->prose, page->kind == ABOUT_GROUP ? "Groups" : "Namespaces");
        row_write_page(writer, last = inner);
    }
    prose_end_list(&writer->prose);
}

static bool is_summarized(const Symbol *symbol)
{
    return symbol->name && entry_of(symbol)->link;
}

/* A few members are as quickly read as their summary. */
static bool needs_summary(const PageWriter *writer)
{
    enum { ROWS_PER_ENTRY = 8 };
    size_t weight = 0;
    for (size_t index = 0; index < writer->page->members.count; index++) {
        const Symbol *symbol = writer->page->members.items[index];
        if (is_summarized(symbol) && !entry_of(symbol)->shares_title)
            weight += !symbol_stands_here(writer, symbol) ? 2 * ROWS_PER_ENTRY
                      : symbol_is_row(symbol)             ? 1
                                                          : ROWS_PER_ENTRY;
    }
    return weight >= (size_t)2 * ROWS_PER_ENTRY;
}

static void write_summary(PageWriter *writer)
{
    const ManualPage *page = writer->page;
    SymbolList sorted[SORT_COUNT] = {0};
    for (size_t index = 0; index < page->members.count; index++) {
        Symbol *symbol = page->members.items[index];
        SymbolList *list = &sorted[sort_of(page, symbol)];
        if (is_summarized(symbol))
            VECTOR_PUSH(*list, symbol);
    }
    for (Sort sort = 0; sort < SORT_COUNT; sort++) {
        if (!sort_captions[sort]) {
            summarize_sections(writer, &sorted[sort]);
        } else if (sorted[sort].count > 0) {
            prose_put_caption(&writer->prose, sort_captions[sort]);
            summarize(writer, &sorted[sort]);
        }
        g_free(sorted[sort].items);
    }
}

typedef struct {
    const Symbol *section; /* whose title was written last */
    const char *caption;   /* of the rows that were, if nothing has come since */
    const char *title;     /* that is owed to those in no section, or NULL */
} Progress;

static void write_member(PageWriter *writer, Progress *progress, const Symbol *symbol)
{
    const Symbol *section = section_of(writer->page, symbol);
    if (section && section != progress->section) {
        section_write_title(writer, section, PART_LEVEL);
        description_write_note(writer, section, ENTRY_LEVEL, PART_LEVEL);
        *progress = (Progress){section, NULL, NULL};
    } else if (progress->title) {
        prose_put_stock_title(&writer->prose, PART_LEVEL, g_steal_pointer(&progress->title), NULL);
        writer->follows_entry = false;
    }
    const char *caption = symbol_is_row(symbol) ? row_caption(symbol) : NULL;
    if (caption && g_strcmp0(caption, progress->caption) != 0 && writer->follows_entry)
        prose_put_caption(&writer->prose, caption);
    else if (!caption || !progress->caption)
        prose_end_list(&writer->prose);
    progress->caption = caption;
    if (caption) {
        row_write(writer, symbol);
    } else if (!symbol_is_prose(symbol)) {
        chapter_write_entry(writer, symbol, ENTRY_LEVEL);
    } else if (symbol != section) {
        if (writer->follows_entry)
            spell_rule(&writer->out);
        description_write_note(writer, symbol, ENTRY_LEVEL, PART_LEVEL);
    }
}

/* Fields and other rows would be lost among entries, so they go first; but a group has its author's
 * order. */
static size_t rank_of(const ManualPage *page, const Symbol *symbol)
{
    const Sort sort = sort_of(page, symbol);
    const bool is_in_place =
        page->kind == ABOUT_GROUP || !symbol_is_row(symbol) || section_of(page, symbol);
    return (size_t)RANKS_PER_SORT * (sort < SORT_SECTIONS ? 0 : sort) +
           (is_in_place ? 2 : !symbol_is_field(symbol));
}

static void write_members(PageWriter *writer)
{
    const ManualPage *page = writer->page;
    SymbolList ranked[RANKS_PER_SORT * SORT_COUNT] = {0};
    for (size_t index = 0; index < page->members.count; index++) {
        Symbol *symbol = page->members.items[index];
        SymbolList *list = &ranked[rank_of(page, symbol)];
        if (symbol_stands_here(writer, symbol) && !entry_of(symbol)->shares_title &&
            (symbol->kind != SYMBOL_GROUP || symbol_has_text(symbol)))
            VECTOR_PUSH(*list, symbol);
    }
    Progress progress = {0};
    for (size_t rank = 0; rank < G_N_ELEMENTS(ranked); rank++) {
        if (rank % RANKS_PER_SORT == 0)
            progress = (Progress){.title = rank ? sort_captions[rank / RANKS_PER_SORT] : "Members"};
        for (size_t index = 0; index < ranked[rank].count && !writer->out.space->failed; index++)
            write_member(writer, &progress, ranked[rank].items[index]);
        g_free(ranked[rank].items);
    }
}

/* The one that declares more than half of what stands here, or NULL. */
static const Unit *find_main_header(const PageWriter *writer)
{
    const SymbolList *members = &writer->page->members;
    const Unit *best = NULL;
    ptrdiff_t lead = 0;
    for (int pass = 0; pass < 2; pass++) {
        lead = 0;
        for (size_t index = 0; index < members->count; index++) {
            const Symbol *symbol = members->items[index];
            if (!symbol_stands_here(writer, symbol) || symbol_is_prose(symbol))
                continue;
            best = pass == 0 && lead == 0 ? header_to_include(symbol) : best;
            lead += header_to_include(symbol) == best ? 1 : -1;
        }
    }
    return lead > 0 ? best : NULL;
}

static void write_head(PageWriter *writer)
{
    const ManualPage *page = writer->page;
    const bool is_class = page->kind == ABOUT_CLASS;
    writer_place_link(writer, page->link);
    if (page->kind == ABOUT_GROUP) {
        writer_turn_to(writer, page->symbol->unit);
        writer_place_ref_target(writer, page->symbol->comments.first->passage.name);
        prose_put_title(&writer->prose, PAGE_LEVEL, slice_of(page->title), false);
    } else {
        if (is_class)
            writer_put_symbols(writer, page->symbol);
        else
            spell_symbol(&writer->out, page->name, page->parts.count == 0);
        prose_put_title(&writer->prose, PAGE_LEVEL, slice_of(page->name), true);
    }
    if (is_class)
        entry_write_declaration(writer, page->symbol);
    writer->main_header = is_class ? header_to_include(page->symbol) : find_main_header(writer);
    if (writer->main_header)
        writer_put_header_row(writer, writer->main_header);
    if (is_class)
        inheritance_write_rows(writer, page);
    if (page->symbol)
        writer_put_group_row(writer, page->symbol);
    prose_end_list(&writer->prose);
}

static void write_text(PageWriter *writer, const SymbolList *parts, size_t level)
{
    for (size_t index = 0; index < parts->count; index++) {
        prose_end_list(&writer->prose);
        if (parts->items[index]->kind == SYMBOL_GROUP)
            description_write_note(writer, parts->items[index], level + 1, level);
        else
            description_write(writer, parts->items[index]);
    }
    prose_end_list(&writer->prose);
}

static bool is_long(const SymbolList *parts)
{
    enum { LONGEST = 16 };
    size_t lines = 0;
    for (size_t index = 0; index < parts->count; index++)
        for (const Comment *comment = parts->items[index]->comments.first; comment;
             comment = comment->next)
            lines += comment->passage.end_line - comment->passage.first_line;
    return lines > LONGEST;
}

/* A long text would push the summary out of sight, so only its start stands above that. */
static void write_start(PageWriter *writer, const Symbol *symbol)
{
    prose_start_paragraph(&writer->prose);
    description_write_brief(writer, symbol, INLINE_IN_TERM);
    spell_string(&writer->out, " ");
    spell_link_open(&writer->out, DESCRIPTION_ANCHOR);
    prose_put_phrase(&writer->prose, "More");
    spell_string(&writer->out, "\u2026");
    spell_close(&writer->out, AROUND_LINK);
    spell_block_end(&writer->out);
}

Source *symbol_page_write(Workspace *space, const ManualPage *page, const Catalog *catalog)
{
    PageWriter writer;
    writer_start(&writer, space, (page->symbol ? page->symbol->unit : catalog->units.items)->source,
                 catalog);
    writer.page = page;
    write_head(&writer);
    const bool has_summary = needs_summary(&writer);
    const bool is_text_late = has_summary && is_long(&page->parts);
    if (is_text_late)
        write_start(&writer, page->parts.items[0]);
    else
        write_text(&writer, &page->parts, PAGE_LEVEL);
    if (has_summary)
        prose_put_stock_title(&writer.prose, PART_LEVEL, "Summary", NULL);
    list_pages_below(&writer);
    if (has_summary)
        write_summary(&writer);
    if (page->kind == ABOUT_CLASS)
        inheritance_write_members(&writer, page, PART_LEVEL);
    if (is_text_late) {
        spell_title_name(&writer.out, DESCRIPTION_ANCHOR);
        prose_put_stock_title(&writer.prose, PART_LEVEL, "Description", NULL);
        write_text(&writer, &page->parts, PART_LEVEL);
    }
    write_members(&writer);
    return writer_finish(&writer);
}
