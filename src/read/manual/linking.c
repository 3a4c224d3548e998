/* The anchors of a manual, and the links to them. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/api/resolver.h"
#include "read/comment/arguments.h"

/* In a book, a link to what is left out is text. */
static const char *link_to(const PageWriter *writer, const Symbol *symbol)
{
    const char *link = entry_of(symbol)->link;
    return link ? link : writer->catalog->is_book ? SYMBOL_PREFIX : symbol_shown_name(symbol);
}

/* What has no comment is a link only where it is shown, or is clearly meant. */
static bool is_worth_a_link(const PageWriter *writer, const Symbol *symbol, bool is_meant)
{
    return symbol_is_described(symbol) || (is_meant && writer->catalog->is_book) ||
           (entry_of(symbol)->link && symbol->kind != SYMBOL_NAMESPACE);
}

/* An id goes before a symbol that has no comment. Its own name means the entry, unless the
 * parameters say otherwise. */
LinkTarget writer_find(const PageWriter *writer, Slice name, bool is_meant)
{
    const Symbol *own = writer->described;
    const Resolved found = resolve(
        writer->catalog, (Query){name, own ? own : writer->catalog->units.items->symbols.items,
                                 .is_meant = is_meant});
    const Symbol *symbol =
        found.symbol && is_worth_a_link(writer, found.symbol, is_meant) ? found.symbol : NULL;
    const RefTarget *ref = is_meant && !(symbol && symbol_is_described(symbol))
                               ? catalog_ref_target(writer->catalog, name)
                               : NULL;
    if (ref && ref->symbol && symbol_is_described(ref->symbol))
        return (LinkTarget){link_to(writer, ref->symbol), ref->target.title};
    if (ref || !symbol)
        return ref ? ref->target : (LinkTarget){0};
    const bool is_own = own && own->name && entry_of(own)->link && !found.is_overload &&
                        strcmp(found.name, symbol_shown_name(own)) == 0;
    return (LinkTarget){link_to(writer, is_own ? own : symbol), NULL};
}

void writer_put_signature(PageWriter *writer, const Symbol *symbol, bool links_types,
                          const char *link)
{
    Rewriter *out = &writer->out;
    const Signature line = signature_on_one_line(writer->scratch, &symbol->signature);
    Slice left = slice_of(*line.text ? line.text : "{ ... }");
    spell_open(out, AROUND_FIXED);
    FOR_EACH_PIECE (piece, line) {
        const Slice word = signature_slice(&line, piece->word);
        const char *target = links_types && piece->target ? entry_of(piece->target)->link : NULL;
        if (slice_is_empty(word) || (piece->role != PIECE_NAME && !target))
            continue;
        spell_text(out, (Slice){left.start, word.start});
        if (piece->role == PIECE_NAME)
            spell_font_switch(out, FONT_BOLD);
        spell_link(out, word, piece->role == PIECE_NAME ? link : target);
        if (piece->role == PIECE_NAME)
            spell_font_switch(out, FONT_BOLD);
        left.start = word.end;
    }
    spell_text(out, left);
    spell_close(out, AROUND_FIXED);
}

/* A member need not repeat that of its type. A choice that stands alone needs no parentheses. */
void writer_put_condition_row(PageWriter *writer, const Symbol *symbol)
{
    const char *outer = symbol_is_member(symbol) ? symbol_parent(symbol)->condition : NULL;
    Slice own = slice_of(symbol->condition ? symbol->condition : "");
    if (outer && slice_take(&own, outer) && !slice_take(&own, " && ") && !slice_is_empty(own))
        own = slice_of(symbol->condition);
    if (slice_is_empty(own) || symbol->kind == SYMBOL_NAMESPACE)
        return;
    if (skip_parameters(own) == own.end)
        own = (Slice){own.start + 1, own.end - 1};
    prose_open_labelled_row(&writer->prose, "Only if");
    spell_name(&writer->out, own, NULL);
    prose_close_row(&writer->prose);
}

void writer_put_symbol_row(PageWriter *writer, const char *term, const Symbol *symbol)
{
    if (!symbol)
        return;
    prose_open_labelled_row(&writer->prose, term);
    spell_name(&writer->out, slice_of(symbol_shown_name(symbol)), entry_of(symbol)->link);
    prose_close_row(&writer->prose);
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
    if (entry_of(symbol)->link &&
        ((writer->page && !symbol->is_property) || !entry_of(symbol)->yields_name))
        put_names(writer, symbol, is_listed);
    if (entry_of(symbol)->link && !is_listed && *link_anchor(entry_of(symbol)->link) == '@')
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

void writer_put_header_row(PageWriter *writer, const Unit *unit, const char *include)
{
    if ((!unit->is_header && !include) || symbol_rules(unit->symbols.items)->hides_include_lines)
        return;
    const Slice name =
        include ? (Slice){include + 1, strchr(include, '\0') - 1} : slice_of(unit->include_name);
    const bool is_quoted = include && *include == '"';
    prose_open_labelled_row(&writer->prose, "Header");
    spell_open(&writer->out, AROUND_FIXED);
    spell_string(&writer->out, is_quoted ? "#include \"" : "#include <");
    spell_link(&writer->out, name, entry_of(unit->symbols.items)->link);
    spell_string(&writer->out, is_quoted ? "\"" : ">");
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
