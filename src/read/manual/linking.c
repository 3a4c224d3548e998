/* The anchors of a manual, and the links to them. */
#include "read/manual/writing.h"

#include "base/text.h"

/* In a book, a link to what is left out is text. */
static const char *link_to(const PageWriter *writer, const Named *named)
{
    const Symbol *symbol = named->symbol;
    if (!writer->catalog->is_book)
        return named->name;
    if (!entry_of(symbol)->link)
        return SYMBOL_PREFIX;
    return named->name == symbol_shown_name(symbol)
               ? entry_of(symbol)->link
               : arena_take(&writer->out.space->arena,
                            g_strconcat(SYMBOL_PREFIX, named->name, NULL));
}

/* The first on this page, or else the first that is shown. */
static const Named *choose(const PageWriter *writer, const Namesakes *all)
{
    const Named *best = all->items;
    for (size_t index = 0; writer->catalog->is_book && index < MIN(all->count, MOST_OVERLOADS);
         index++) {
        const Named *named = &all->items[index];
        if (entry_of(named->symbol)->link && writer->page &&
            symbol_stands_here(writer, named->symbol))
            return named;
        best = entry_of(best->symbol)->link || !entry_of(named->symbol)->link ? best : named;
    }
    return best;
}

static LinkTarget target_of(const PageWriter *writer, const Namesakes *all)
{
    const Named *named = choose(writer, all);
    const Symbol *own = writer->described;
    const bool is_own =
        own && own->name && entry_of(own)->link && strcmp(named->name, symbol_shown_name(own)) == 0;
    return (LinkTarget){is_own ? entry_of(own)->link : link_to(writer, named), NULL};
}

/* An id goes before a symbol that has no comment. */
LinkTarget writer_find(const Prose *prose, Slice name, bool is_meant)
{
    const PageWriter *writer = (const PageWriter *)prose;
    const Namesakes *found =
        slice_is_empty(name) ? NULL : catalog_find(writer->catalog, name, writer->scope, is_meant);
    const RefTarget *ref = is_meant && !(found && symbol_is_described(found->items->symbol))
                               ? catalog_ref_target(writer->catalog, name)
                               : NULL;
    if (!ref)
        return found ? target_of(writer, found) : (LinkTarget){0};
    if (ref->symbol && symbol_is_described(ref->symbol))
        return (LinkTarget){link_to(writer, &(Named){ref->symbol->name, ref->symbol}),
                            ref->target.title};
    return ref->target;
}

static const Named *find_type(const PageWriter *writer, const Symbol *symbol, Slice name)
{
    const Namesakes *found =
        catalog_find(writer->catalog, name, symbol_parent(symbol)->scope, false);
    const Named *type = found ? choose(writer, found) : NULL;
    if (!type || !symbol_is_type(type->symbol) || type->symbol == symbol ||
        !entry_of(type->symbol)->link)
        return NULL;
    /* A short name such as "T" or "type" in another class is not the one that is meant. */
    const Symbol *around = symbol_parent(type->symbol);
    return around->kind == SYMBOL_RECORD && slice_find(name, ':') == name.end &&
                   !g_str_has_prefix(symbol->scope, around->scope)
               ? NULL
               : type;
}

TypeLinks writer_find_types(const PageWriter *writer, const Symbol *symbol)
{
    enum { MOST_TYPES = 64 };
    TypeLinks links = {0};
    FOR_EACH_PIECE (piece, symbol->signature) {
        const Slice name =
            signature_slice(&symbol->signature, (Extent){piece->name.start, piece->word.end});
        const bool may_be_type = symbol_is_code(symbol) && symbol->kind != SYMBOL_MACRO &&
                                 !slice_is_empty(name) && links.count < MOST_TYPES &&
                                 *name.start != ':' && !g_str_has_prefix(name.end, "::");
        const Named *type = may_be_type ? find_type(writer, symbol, name) : NULL;
        const char *link = type ? link_to(writer, type) : NULL;
        for (size_t index = 0; link && index < links.count; index++)
            link = strcmp(links.items[index], link) == 0 ? NULL : link;
        if (link)
            VECTOR_PUSH(links, link);
    }
    return links;
}

/* Of several titles with one id, the first has it. A comment may be copied, but its ids are not. */
void writer_place_ref_target(PageWriter *writer, Slice name)
{
    const RefTarget *ref = catalog_ref_target(writer->catalog, name);
    if (ref && ref->defined_at == name.start && writer->copy_depth == 0 &&
        !symbol_is_described(ref->symbol))
        spell_title_name(&writer->out, ref->target.name);
}

void writer_place_link(PageWriter *writer, const char *link)
{
    if (link)
        spell_title_name(&writer->out, link_anchor(link));
}

static void put_names(PageWriter *writer, const Symbol *symbol, bool is_listed)
{
    if (writer->is_for_ide) {
        spell_macro_open(&writer->out, "symbol");
        spell_argument(&writer->out, "name", symbol_shown_name(symbol));
        spell_argument(&writer->out, "id", symbol->ide_id ? symbol->ide_id : symbol->name);
        spell_macro_close(&writer->out);
    } else {
        spell_symbol(&writer->out, symbol_shown_name(symbol), is_listed);
    }
    for (size_t alias = symbol->first_alias; alias < symbol->end_alias; alias++)
        spell_symbol(&writer->out, symbol->unit->aliases.items[alias], is_listed);
}

/* Overloads are labelled by their order, so on a header's page those with no comment get none. */
void writer_put_symbols(PageWriter *writer, const Symbol *symbol)
{
    const bool is_listed = !symbol_stands_here(writer, symbol);
    writer_turn_to(writer, symbol->unit);
    rewriter_mark(&writer->out, symbol->unit->copy + (symbol->at - symbol->unit->source->text));
    if (entry_of(symbol)->link && (writer->page || !entry_of(symbol)->yields_name))
        put_names(writer, symbol, is_listed);
    if (entry_of(symbol)->link && writer->catalog->is_book && !is_listed &&
        *link_anchor(entry_of(symbol)->link) == '@')
        spell_symbol(&writer->out, link_anchor(entry_of(symbol)->link), true);
}

void writer_put_page_link(PageWriter *writer, const ManualPage *page)
{
    const bool is_within = writer->page && writer->page == page->parent;
    if (page->kind == ABOUT_GROUP)
        spell_link(&writer->out, slice_of(page->title), page->link);
    else
        spell_name(&writer->out, slice_of(is_within ? page->title : page->name), page->link);
}

void writer_put_header_row(PageWriter *writer, const Unit *unit)
{
    if (!unit->is_header)
        return;
    prose_open_labelled_row(&writer->prose, "Header");
    spell_open(&writer->out, AROUND_FIXED);
    spell_string(&writer->out, "#include <");
    spell_link(&writer->out, slice_of(unit->include_name), entry_of(unit->symbols.items)->link);
    spell_string(&writer->out, ">");
    spell_close(&writer->out, AROUND_FIXED);
    prose_close_row(&writer->prose);
}

void writer_put_group_row(PageWriter *writer, const Symbol *symbol)
{
    LinkTarget group = {0};
    if (entry_of(symbol)->group_page && entry_of(symbol)->group_page != writer->page)
        group =
            (LinkTarget){entry_of(symbol)->group_page->link, entry_of(symbol)->group_page->title};
    else if (!entry_of(symbol)->group_page && entry_of(symbol)->named_group &&
             !entry_of(symbol)->is_moved)
        group = catalog_ref_target(writer->catalog,
                                   entry_of(symbol)->named_group->comments.first->passage.name)
                    ->target;
    if (!group.name)
        return;
    prose_open_labelled_row(&writer->prose, "Group");
    spell_link(&writer->out, slice_of(group.title), group.name);
    prose_close_row(&writer->prose);
}
