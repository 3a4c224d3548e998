/* The page of a group, a namespace or a class: what it is, a summary, and then its members. */
#include "read/manual/chapter.h"

#include "base/text.h"
#include "read/manual/summary.h"

#include <stdlib.h>

#define DESCRIPTION_ANCHOR "@"
enum { PAGE_LEVEL = 1, PART_LEVEL, ENTRY_LEVEL };
enum { RANKS_PER_SORT = 3 };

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

static void list_headers(PageWriter *writer)
{
    const SymbolList *headers = &writer->page->headers;
    if (headers->count > 0)
        prose_put_caption(&writer->prose, "Headers");
    for (size_t index = 0; index < headers->count; index++) {
        const Symbol *file = headers->items[index];
        prose_open_term(&writer->prose);
        spell_link(&writer->out, slice_of(file->unit->title), entry_of(file)->link);
        spell_term_end(&writer->out);
        description_write_summary(writer, file);
        prose_close_row(&writer->prose);
    }
    prose_end_list(&writer->prose);
}

/* A few members are as quickly read as their summary. */
static bool needs_summary(const PageWriter *writer)
{
    enum { ROWS_PER_ENTRY = 8 };
    size_t weight = 0;
    for (size_t index = 0; index < writer->page->members.count; index++) {
        const Symbol *symbol = writer->page->members.items[index];
        if (symbol_is_summarized(symbol) &&
            !(entry_of(symbol)->shares_title && symbol_is_type(symbol)))
            weight += !symbol_stands_here(writer, symbol) ? 2 * ROWS_PER_ENTRY
                      : symbol_is_row(symbol)             ? 1
                                                          : ROWS_PER_ENTRY;
    }
    return weight >= (size_t)2 * ROWS_PER_ENTRY;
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
        prose_put_title(&writer->prose, PAGE_LEVEL,
                        slice_of(is_class ? symbol_title(page->symbol) : page->name), true);
    }
    if (is_class)
        entry_write_declaration(writer, page->symbol);
    writer->main_header = is_class ? header_to_include(page->symbol) : find_main_header(writer);
    if (writer->main_header)
        writer_put_header_row(writer, writer->main_header, is_class ? page->symbol->include : NULL);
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
    list_headers(&writer);
    if (has_summary)
        summary_write(&writer, &page->members, page->scope);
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
