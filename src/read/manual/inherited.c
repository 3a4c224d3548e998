/* What the page of a class says of its bases, and of the classes that derive from it. */
#include "read/manual/writing.h"

#include "base/text.h"

/* Without these bounds, the book would grow with the square of a hierarchy's depth. */
enum { MOST_ANCESTORS = 8, MOST_NAMES = 200 };

static void put_class(PageWriter *writer, const char *term, const ManualPage *class, size_t *count)
{
    if (!class || !entry_of(class->symbol)->link)
        return;
    if ((*count)++ == 0)
        prose_open_labelled_row(&writer->prose, term);
    else
        spell_string(&writer->out, ", ");
    spell_name(&writer->out, slice_of(class->name), entry_of(class->symbol)->link);
}

void inheritance_write_rows(PageWriter *writer, const ManualPage *page)
{
    size_t count = 0;
    for (size_t index = 0; index < page->edges.count; index++)
        put_class(writer, "Bases", page->edges.items[index].page, &count);
    if (count > 0)
        prose_close_row(&writer->prose);
    count = 0;
    for (size_t index = 0; index < page->below.count; index++)
        put_class(writer, "Derived", page->below.items[index], &count);
    if (count > 0)
        prose_close_row(&writer->prose);
}

typedef struct {
    const ManualPage *classes[MOST_ANCESTORS + 1];
    size_t count;
} Lineage;

/* The class itself, and then the nearest first. */
static Lineage lineage_of(const ManualPage *page)
{
    Lineage lineage = {{page}, 1};
    for (size_t index = 0; index < lineage.count; index++) {
        const ManualPage *class = lineage.classes[index];
        for (size_t edge = 0; edge < class->edges.count && lineage.count <= MOST_ANCESTORS;
             edge++) {
            const ManualPage *base = class->edges.items[edge].page;
            for (size_t known = 0; known < lineage.count; known++)
                base = lineage.classes[known] == base ? NULL : base;
            if (base)
                lineage.classes[lineage.count++] = base;
        }
    }
    return lineage;
}

/* A hidden base has members that anyone may use all the same. */
static bool is_inherited(const Symbol *member, const ManualPage *base)
{
    const char *name = member->name ? name_last_part(member->name) : "~";
    const bool is_usable =
        entry_of(base->symbol)->is_hidden
            ? symbol_is_understood(member) && member->kind != SYMBOL_MACRO && !member->is_withheld
            : entry_of(member)->link != NULL;
    return is_usable && symbol_access(member) != ACCESS_PRIVATE && *name != '~' &&
           strcmp(name, base->title) != 0 && strcmp(name, "operator=") != 0 && !member->is_friend;
}

static void open_row(PageWriter *writer, const ManualPage *base, size_t *level)
{
    if (*level)
        prose_put_stock_title(&writer->prose, *level, "Inherited members", NULL);
    *level = 0;
    prose_open_term(&writer->prose);
    spell_name(&writer->out, slice_of(base->name), entry_of(base->symbol)->link);
    spell_term_end(&writer->out);
}

void inheritance_write_members(PageWriter *writer, const ManualPage *page, size_t level)
{
    const Lineage lineage = lineage_of(page);
    g_autoptr(GHashTable) seen = g_hash_table_new(text_hash, g_str_equal);
    for (const Symbol *own = symbol_first_child(page->symbol); own && lineage.count > 1;
         own = symbol_next(own))
        if (own->name && entry_of(own)->showing)
            g_hash_table_add(seen, text_as_key(name_last_part(own->name)));
    size_t total = 0;
    for (size_t index = 1; index < lineage.count; index++) {
        const ManualPage *base = lineage.classes[index];
        size_t count = 0;
        const Symbol *member = symbol_first_child(base->symbol);
        for (size_t step = 0; member && total < MOST_NAMES && step < (size_t)8 * MOST_NAMES;
             step++, member = symbol_next(member)) {
            if (!is_inherited(member, base) ||
                !g_hash_table_add(seen, text_as_key(name_last_part(member->name))))
                continue;
            if (count++ == 0)
                open_row(writer, base, &level);
            spell_string(&writer->out, count > 1 ? ", " : "");
            spell_name(&writer->out, slice_of(name_last_part(member->name)),
                       entry_of(member)->link);
            total++;
        }
        if (member && count == 0)
            open_row(writer, base, &level);
        spell_string(&writer->out, member && count ? ", " : "");
        if (member)
            spell_link(&writer->out,
                       slice_of(prose_phrase(&writer->prose, count ? "and more" : "See its page.")),
                       entry_of(base->symbol)->link);
        if (member || count > 0)
            prose_close_row(&writer->prose);
    }
}
