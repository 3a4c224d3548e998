/* The anchors of a manual, and the links to them. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/code/reference.h"

/* In a book, a link to what is left out is text. */
static const char *link_to(const Pen *pen, const Named *named)
{
    const Entry *entry = named->entry;
    if (!pen->catalog->is_book)
        return named->name;
    if (!entry->link)
        return SYMBOL_PREFIX;
    return named->name == entry_shown_name(entry)
               ? entry->link
               : arena_take(&pen->out.space->arena, g_strconcat(SYMBOL_PREFIX, named->name, NULL));
}

/* The first on this page, or else the first that is shown. */
static const Named *choose(const Pen *pen, const Namesakes *all)
{
    const Named *best = all->items;
    for (size_t index = 0; pen->catalog->is_book && index < MIN(all->count, MOST_OVERLOADS);
         index++) {
        const Named *named = &all->items[index];
        if (named->entry->link && pen->page && entry_stands_here(pen, named->entry))
            return named;
        best = best->entry->link || !named->entry->link ? best : named;
    }
    return best;
}

static LinkTarget target_of(const Pen *pen, const Namesakes *all)
{
    const Named *named = choose(pen, all);
    const Entry *own = pen->described;
    const bool is_own =
        own && own->name && own->link && strcmp(named->name, entry_shown_name(own)) == 0;
    return (LinkTarget){is_own ? own->link : link_to(pen, named), NULL};
}

/* An id goes before a symbol that has no comment. */
LinkTarget pen_find(const Prose *prose, Slice name, bool is_meant)
{
    const Pen *pen = (const Pen *)prose;
    const Namesakes *found =
        slice_is_empty(name) ? NULL : catalog_find(pen->catalog, name, pen->scope, is_meant);
    const RefTarget *ref = is_meant && !(found && entry_is_symbol(found->items->entry))
                               ? catalog_ref_target(pen->catalog, name)
                               : NULL;
    if (!ref)
        return found ? target_of(pen, found) : (LinkTarget){0};
    if (ref->entry && entry_is_symbol(ref->entry))
        return (LinkTarget){link_to(pen, &(Named){ref->entry->name, ref->entry}),
                            ref->target.title};
    return ref->target;
}

static const Named *find_type(const Pen *pen, const Entry *entry, Code name)
{
    const Namesakes *found =
        catalog_find(pen->catalog, (Slice){name.start->text.start, name.end[-1].text.end},
                     entry_parent(entry)->scope, false);
    const Named *type = found ? choose(pen, found) : NULL;
    if (!type || !entry_is_type(type->entry) || type->entry == entry || !type->entry->link)
        return NULL;
    /* A short name such as "T" or "type" in another class is not the one that is meant. */
    const Entry *around = entry_parent(type->entry);
    return around->kind == ENTRY_RECORD && name.start + 1 == name.end &&
                   !g_str_has_prefix(entry->scope, around->scope)
               ? NULL
               : type;
}

TypeLinks pen_find_types(const Pen *pen, const Entry *entry)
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
        const Named *type = may_be_type ? find_type(pen, entry, (Code){first, token + 1}) : NULL;
        const char *link = type ? link_to(pen, type) : NULL;
        for (size_t index = 0; link && index < links.count; index++)
            link = strcmp(links.items[index], link) == 0 ? NULL : link;
        if (link)
            VECTOR_PUSH(links, link);
    }
    return links;
}

static void place_anchor(Pen *pen, const char *name)
{
    prose_put_argument(&pen->out, "%{anchor|name=", slice_of(name));
    rewriter_put(&pen->out, "}\n");
}

void pen_place_ref_target(Pen *pen, Slice name)
{
    RefTarget *ref = catalog_ref_target(pen->catalog, name);
    if (!ref || ref->is_placed || entry_is_symbol(ref->entry))
        return;
    ref->is_placed = true;
    place_anchor(pen, ref->target.name);
}

void pen_place_link(Pen *pen, const char *link)
{
    if (link)
        place_anchor(pen, link_anchor(link));
}

void pen_put_symbol(Pen *pen, const char *name, bool is_listed)
{
    prose_put_argument(&pen->out, "%{symbol|name=", slice_of(name));
    rewriter_put(&pen->out, is_listed ? "|listed=true}\n" : "}\n");
}

static void put_names(Pen *pen, const Entry *entry, bool is_listed)
{
    if (pen->is_for_ide) {
        g_autofree char *id = reference_id(entry);
        prose_put_argument(&pen->out, "%{symbol|name=", slice_of(entry_shown_name(entry)));
        prose_put_argument(&pen->out, "|id=", slice_of(id));
        rewriter_put(&pen->out, "}\n");
    } else {
        pen_put_symbol(pen, entry_shown_name(entry), is_listed);
    }
    for (size_t alias = entry->first_alias; alias < entry->end_alias; alias++)
        pen_put_symbol(pen, entry->outline->aliases.items[alias], is_listed);
}

/* Overloads are labelled by their order, so on a header's page those with no comment get none. */
void pen_put_symbols(Pen *pen, const Entry *entry)
{
    const bool is_listed = !entry_stands_here(pen, entry);
    pen_turn_to(pen, entry->outline);
    rewriter_mark(&pen->out, entry->outline->copy + (entry->at - entry->outline->source->text));
    if (entry->link && (pen->page || !entry->yields_name))
        put_names(pen, entry, is_listed);
    if (entry->link && pen->catalog->is_book && !is_listed && *link_anchor(entry->link) == '@')
        pen_put_symbol(pen, link_anchor(entry->link), true);
}

void pen_put_page_link(Pen *pen, const ManualPage *page)
{
    const bool is_within = pen->page && pen->page == page->parent;
    if (page->kind == EXTRACT_GROUP)
        prose_put_link(&pen->prose, slice_of(page->title), page->link);
    else
        prose_put_name(&pen->prose, slice_of(is_within ? page->title : page->name), page->link);
}

void pen_put_header_row(Pen *pen, const Outline *outline)
{
    if (!outline->is_header)
        return;
    prose_open_labelled_row(&pen->prose, "Header");
    rewriter_put(&pen->out, "<<<#include \\<");
    prose_put_link(&pen->prose, slice_of(outline->include_name), outline->entries.items->link);
    rewriter_put(&pen->out, "\\>>>>");
    prose_close_row(&pen->prose);
}

void pen_put_group_row(Pen *pen, const Entry *entry)
{
    LinkTarget group = {0};
    if (entry->group_page && entry->group_page != pen->page)
        group = (LinkTarget){entry->group_page->link, entry->group_page->title};
    else if (!entry->group_page && entry->host && !entry->is_moved)
        group = catalog_ref_target(pen->catalog, entry->host->comments.first->passage.name)->target;
    if (!group.name)
        return;
    prose_open_labelled_row(&pen->prose, "Group");
    prose_put_link(&pen->prose, slice_of(group.title), group.name);
    prose_close_row(&pen->prose);
}
