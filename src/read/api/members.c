/* In kernel-doc and gtk-doc, the comment of a struct or an enum describes its members too. */
#include "read/api/passes.h"

#include "base/text.h"
#include "read/comment/commands.h"

/* The members of an inner struct or union with no name are the outer one's. */
/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_SCOPE_DEPTH bounds it. */
static void index_members(GHashTable *members, const Symbol *parent)
{
    for (Symbol *child = symbol_first_child(parent); child; child = symbol_next(child)) {
        const bool is_value = child->kind == SYMBOL_VARIABLE || child->kind == SYMBOL_ENUMERATOR;
        if (is_value && child->name && child->first_alias == child->end_alias &&
            !g_hash_table_contains(members, name_last_part(child->name)))
            g_hash_table_insert(members, g_strdup(name_last_part(child->name)), child);
        else if (child->kind == SYMBOL_RECORD && !child->name)
            index_members(members, child);
    }
}

/* Returns the index of the line after it. */
static size_t take_member(Symbol *member, const Comment *comment, size_t first)
{
    Unit *unit = member->unit;
    const size_t start = unit->lines.count;
    size_t line = first;
    do {
        ProseLine own = unit->lines.items[line];
        if (line == first)
            own = (ProseLine){.text = text_after(own.text, slice_find(own.text, ':') + 1)};
        VECTOR_PUSH(unit->lines, own);
        unit->lines.items[line].text.end = unit->lines.items[line].text.start;
    } while (++line < comment->passage.end_line && !line_is_blank(&unit->lines.items[line]) &&
             !kernel_doc_member_of(&unit->lines.items[line]).start);
    comments_append(&member->comments, comment_new(unit, comment->text, comment->is_trailing,
                                                   (Passage){.first_line = start,
                                                             .end_line = unit->lines.count,
                                                             .is_kernel_doc = true}));
    return line;
}

void members_distribute(Symbol *symbol)
{
    GHashTable *members = NULL;
    for (const Comment *comment = symbol->comments.first; comment; comment = comment->next) {
        if (!comment->passage.is_kernel_doc || comment->unit != symbol->unit)
            continue;
        if (!members)
            index_members(members = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
                          symbol);
        for (size_t line = comment->passage.first_line; line < comment->passage.end_line;) {
            const Slice name = kernel_doc_member_of(&symbol->unit->lines.items[line]);
            g_autofree char *key = name.start ? slice_dup(name) : NULL;
            Symbol *member = key ? g_hash_table_lookup(members, key) : NULL;
            line = member ? take_member(member, comment, line) : line + 1;
        }
    }
    g_clear_pointer(&members, g_hash_table_unref);
}
