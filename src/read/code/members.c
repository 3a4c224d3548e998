/* In kernel-doc and gtk-doc, the comment of a struct or an enum describes its members too. */
#include "read/code/join.h"

#include "base/text.h"
#include "read/comment/commands.h"

/* The members of an inner struct or union with no name are the outer one's. */
/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_SCOPE_DEPTH bounds it. */
static void index_members(GHashTable *members, const Entry *parent)
{
    for (Entry *child = entry_first_child(parent); child; child = entry_next(child)) {
        const bool is_value = child->kind == ENTRY_VARIABLE || child->kind == ENTRY_ENUMERATOR;
        if (is_value && child->name && child->first_alias == child->end_alias &&
            !g_hash_table_contains(members, name_last_part(child->name)))
            g_hash_table_insert(members, g_strdup(name_last_part(child->name)), child);
        else if (child->kind == ENTRY_RECORD && !child->name)
            index_members(members, child);
    }
}

/* Returns the index of the line after it. */
static size_t take_member(Entry *member, const Comment *comment, size_t first)
{
    Outline *outline = member->outline;
    const size_t start = outline->lines.count;
    size_t line = first;
    do {
        ProseLine own = outline->lines.items[line];
        if (line == first)
            own = (ProseLine){.text = text_after(own.text, slice_find(own.text, ':') + 1)};
        VECTOR_PUSH(outline->lines, own);
        outline->lines.items[line].text.end = outline->lines.items[line].text.start;
    } while (++line < comment->passage.end_line && !line_is_blank(&outline->lines.items[line]) &&
             !kernel_doc_member_of(&outline->lines.items[line]).start);
    comments_append(&member->comments, comment_new(outline, comment->token,
                                                   (Passage){.first_line = start,
                                                             .end_line = outline->lines.count,
                                                             .is_kernel_doc = true}));
    return line;
}

void members_distribute(Entry *entry)
{
    GHashTable *members = NULL;
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next) {
        if (!comment->passage.is_kernel_doc || comment->outline != entry->outline)
            continue;
        if (!members)
            index_members(members = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL),
                          entry);
        for (size_t line = comment->passage.first_line; line < comment->passage.end_line;) {
            const Slice name = kernel_doc_member_of(&entry->outline->lines.items[line]);
            g_autofree char *key = name.start ? slice_dup(name) : NULL;
            Entry *member = key ? g_hash_table_lookup(members, key) : NULL;
            line = member ? take_member(member, comment, line) : line + 1;
        }
    }
    g_clear_pointer(&members, g_hash_table_unref);
}
