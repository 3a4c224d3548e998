/* The anchors of a manual, and the links to them. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/code/ide_ids.h"

/* In a book, a link to what is left out is text. */
static const char *link_to(const PageWriter *writer, const Named *named)
{
    const Entry *entry = named->entry;
    if (!writer->catalog->is_book)
        return named->name;
    if (!entry->link)
        return SYMBOL_PREFIX;
    return named->name == entry_shown_name(entry)
               ? entry->link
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
        if (named->entry->link && writer->page && entry_stands_here(writer, named->entry))
            return named;
        best = best->entry->link || !named->entry->link ? best : named;
    }
    return best;
}

static LinkTarget target_of(const PageWriter *writer, const Namesakes *all)
{
    const Named *named = choose(writer, all);
    const Entry *own = writer->described;
    const bool is_own =
        own && own->name && own->link && strcmp(named->name, entry_shown_name(own)) == 0;
    return (LinkTarget){is_own ? own->link : link_to(writer, named), NULL};
}

/* An id goes before a symbol that has no comment. */
LinkTarget writer_find(const Prose *prose, Slice name, bool is_meant)
{
    const PageWriter *writer = (const PageWriter *)prose;
    const Namesakes *found =
        slice_is_empty(name) ? NULL : catalog_find(writer->catalog, name, writer->scope, is_meant);
    const RefTarget *ref = is_meant && !(found && entry_is_symbol(found->items->entry))
                               ? catalog_ref_target(writer->catalog, name)
                               : NULL;
    if (!ref)
        return found ? target_of(writer, found) : (LinkTarget){0};
    if (ref->entry && entry_is_symbol(ref->entry))
        return (LinkTarget){link_to(writer, &(Named){ref->entry->name, ref->entry}),
                            ref->target.title};
    return ref->target;
}

static const Named *find_type(const PageWriter *writer, const Entry *entry, Code name)
{
    const Namesakes *found =
        catalog_find(writer->catalog, (Slice){name.start->text.start, name.end[-1].text.end},
                     entry_parent(entry)->scope, false);
    const Named *type = found ? choose(writer, found) : NULL;
    if (!type || !entry_is_type(type->entry) || type->entry == entry || !type->entry->link)
        return NULL;
    /* A short name such as "T" or "type" in another class is not the one that is meant. */
    const Entry *around = entry_parent(type->entry);
    return around->kind == ENTRY_RECORD && name.start + 1 == name.end &&
                   !g_str_has_prefix(entry->scope, around->scope)
               ? NULL
               : type;
}

TypeLinks writer_find_types(const PageWriter *writer, const Entry *entry)
{
    enum { MOST_TYPES = 64 };
    TypeLinks links = {0};
    for (const Token *token = entry->head.start;
         token < entry->head.end && links.count < MOST_TYPES; token++) {
        const Token *first = token;
        while (token + 2 < entry->head.end && token_is(token + 1, "::") &&
               token[2].kind == TOKEN_WORD)
            token += 2;
        const bool may_be_type = first->kind == TOKEN_WORD && !first->is_qualifier &&
                                 !first->is_basic_type &&
                                 (first == entry->head.start || !token_is(first - 1, "::"));
        const Named *type = may_be_type ? find_type(writer, entry, (Code){first, token + 1}) : NULL;
        const char *link = type ? link_to(writer, type) : NULL;
        for (size_t index = 0; link && index < links.count; index++)
            link = strcmp(links.items[index], link) == 0 ? NULL : link;
        if (link)
            VECTOR_PUSH(links, link);
    }
    return links;
}

void writer_place_ref_target(PageWriter *writer, Slice name)
{
    RefTarget *ref = catalog_ref_target(writer->catalog, name);
    if (!ref || ref->is_placed || entry_is_symbol(ref->entry))
        return;
    ref->is_placed = true;
    spell_title_name(&writer->out, ref->target.name);
}

void writer_place_link(PageWriter *writer, const char *link)
{
    if (link)
        spell_title_name(&writer->out, link_anchor(link));
}

static void put_names(PageWriter *writer, const Entry *entry, bool is_listed)
{
    if (writer->is_for_ide) {
        g_autofree char *id = ide_id(entry);
        spell_macro_open(&writer->out, "symbol");
        spell_argument(&writer->out, "name", entry_shown_name(entry));
        spell_argument(&writer->out, "id", id);
        spell_macro_close(&writer->out);
    } else {
        spell_symbol(&writer->out, entry_shown_name(entry), is_listed);
    }
    for (size_t alias = entry->first_alias; alias < entry->end_alias; alias++)
        spell_symbol(&writer->out, entry->outline->aliases.items[alias], is_listed);
}

/* Overloads are labelled by their order, so on a header's page those with no comment get none. */
void writer_put_symbols(PageWriter *writer, const Entry *entry)
{
    const bool is_listed = !entry_stands_here(writer, entry);
    writer_turn_to(writer, entry->outline);
    rewriter_mark(&writer->out, entry->outline->copy + (entry->at - entry->outline->source->text));
    if (entry->link && (writer->page || !entry->yields_name))
        put_names(writer, entry, is_listed);
    if (entry->link && writer->catalog->is_book && !is_listed && *link_anchor(entry->link) == '@')
        spell_symbol(&writer->out, link_anchor(entry->link), true);
}

void writer_put_page_link(PageWriter *writer, const ManualPage *page)
{
    const bool is_within = writer->page && writer->page == page->parent;
    if (page->kind == EXTRACT_GROUP)
        spell_link(&writer->out, slice_of(page->title), page->link);
    else
        spell_name(&writer->out, slice_of(is_within ? page->title : page->name), page->link);
}

void writer_put_header_row(PageWriter *writer, const Outline *outline)
{
    if (!outline->is_header)
        return;
    prose_open_labelled_row(&writer->prose, "Header");
    spell_open(&writer->out, AROUND_FIXED);
    spell_string(&writer->out, "#include <");
    spell_link(&writer->out, slice_of(outline->include_name), outline->entries.items->link);
    spell_string(&writer->out, ">");
    spell_close(&writer->out, AROUND_FIXED);
    prose_close_row(&writer->prose);
}

void writer_put_group_row(PageWriter *writer, const Entry *entry)
{
    LinkTarget group = {0};
    if (entry->group_page && entry->group_page != writer->page)
        group = (LinkTarget){entry->group_page->link, entry->group_page->title};
    else if (!entry->group_page && entry->named_group && !entry->is_moved)
        group =
            catalog_ref_target(writer->catalog, entry->named_group->comments.first->passage.name)
                ->target;
    if (!group.name)
        return;
    prose_open_labelled_row(&writer->prose, "Group");
    spell_link(&writer->out, slice_of(group.title), group.name);
    prose_close_row(&writer->prose);
}
