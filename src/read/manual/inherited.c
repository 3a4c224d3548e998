/* What the page of a class says of its bases, its template, and the classes that come from it. */
#include "read/manual/writing.h"

static void put_class(PageWriter *writer, const char *term, const Symbol *class, size_t *count)
{
    if (!class || !entry_of(class)->link)
        return;
    if ((*count)++ == 0)
        prose_open_labelled_row(&writer->prose, term);
    else
        spell_string(&writer->out, ", ");
    spell_name(&writer->out, slice_of(symbol_shown_name(class)), entry_of(class)->link);
}

static void end_classes(PageWriter *writer, size_t *count)
{
    if (*count > 0)
        prose_close_row(&writer->prose);
    *count = 0;
}

void inheritance_write_rows(PageWriter *writer, const ManualPage *page)
{
    size_t count = 0;
    writer_put_symbol_row(writer, "Template", page->symbol->primary);
    writer_put_condition_row(writer, page->symbol);
    for (const PageEdge *edge = page->edges.items; edge && edge <= &VECTOR_LAST(page->edges);
         edge++)
        put_class(writer, "Bases", edge->page ? edge->page->symbol : NULL, &count);
    end_classes(writer, &count);
    for (size_t index = 0; index < page->below.count; index++)
        put_class(writer, "Derived", page->below.items[index]->symbol, &count);
    end_classes(writer, &count);
}

/* It has no entry elsewhere, so this is where its text stands, under the name that a user writes.
 */
static void write_hidden(PageWriter *writer, const Inherited *inherited)
{
    const size_t floor = writer->prose.floor;
    g_autofree char *name =
        g_strconcat(writer->page->name, "::", name_last_part(inherited->member->name), NULL);
    spell_symbol(&writer->out, name, false);
    prose_open_term(&writer->prose);
    writer_put_signature(writer, inherited->member, true, NULL);
    prose_open_definition(&writer->prose,
                          inherited->access == ACCESS_PROTECTED ? "protected" : NULL);
    if (workspace_expand(writer->out.space, strlen(inherited->member->signature.text),
                         inherited->member->at))
        description_write_again(writer, inherited->member);
    prose_close_definition(&writer->prose, floor);
}

/* Those of one base and one access share a row. Returns the first that is left. */
static const Inherited *write_names(PageWriter *writer, const Inherited *first,
                                    const Inherited *end)
{
    Rewriter *out = &writer->out;
    const char *base_link = entry_of(first->base)->link;
    prose_open_term(&writer->prose);
    spell_name(out, slice_of(symbol_shown_name(first->base)), base_link);
    if (first->access == ACCESS_PROTECTED) {
        spell_string(out, " (");
        prose_put_phrase(&writer->prose, "protected");
        spell_string(out, ")");
    }
    spell_term_end(out);
    const Inherited *each = first;
    for (; each < end && each->base == first->base && each->access == first->access; each++) {
        spell_string(out, each > first ? ", " : "");
        if (each->member)
            spell_name(out, slice_of(name_last_part(each->member->name)),
                       entry_of(each->member)->link);
        else
            spell_link(
                out,
                slice_of(prose_phrase(&writer->prose, each > first ? "and more" : "See its page.")),
                base_link);
    }
    prose_close_row(&writer->prose);
    return each;
}

void inheritance_write_members(PageWriter *writer, const ManualPage *page, size_t level)
{
    if (page->inherited.count == 0)
        return;
    prose_put_stock_title(&writer->prose, level, "Inherited members", NULL);
    const Inherited *const end = page->inherited.items + page->inherited.count;
    for (const Inherited *each = page->inherited.items; each < end;) {
        if (each->member && !entry_of(each->base)->showing)
            write_hidden(writer, each++);
        else
            each = write_names(writer, each, end);
    }
}
