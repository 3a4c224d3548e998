/* One entry: its anchors, title and declaration, and then its text. */
#include "read/manual/writing.h"

#include "base/text.h"

const char *entry_restriction(const Entry *entry)
{
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next)
        if (comment->passage.is_internal)
            return "internal";
    const Access access = entry_access(entry);
    return access == ACCESS_PUBLIC ? NULL : access == ACCESS_PRIVATE ? "private" : "protected";
}

static void write_box(Pen *pen, const Entry *entry)
{
    g_autofree char *declaration = signature_text(entry, !pen->is_for_ide);
    if (entry->public_name)
        pen_put_symbol(pen, entry->name, false);
    rewriter_put(&pen->out, "%{code");
    if (entry->name)
        prose_put_argument(&pen->out, "|name=", slice_of(name_last_part(entry->name)));
    const TypeLinks types = pen_find_types(pen, entry);
    for (size_t index = 0; index < types.count; index++)
        prose_put_argument(&pen->out, index ? " " : "|types=", slice_of(types.items[index]));
    g_free(types.items);
    if (pen->is_for_ide)
        rewriter_put(&pen->out, entry->kind == ENTRY_RECORD ? "|item=class" : "|item=code");
    rewriter_put(&pen->out, "}\n");
    prose_put_box(&pen->prose, slice_of(declaration));
}

void entry_write_declaration(Pen *pen, const Entry *entry)
{
    const char *restriction = entry_restriction(entry);
    /* A comment that only names its subject gives no declaration. */
    if (entry->kind != ENTRY_NAMED || pen->is_for_ide ||
        entry->comments.first->passage.keyword.start)
        write_box(pen, entry);
    if (restriction)
        prose_put_remark(&pen->prose, restriction);
}

/* What has no name goes by the start of its declaration. */
char *entry_title(const Pen *pen, const Entry *entry)
{
    enum { LONGEST = 48 };
    const char *name = entry_shown_name(entry);
    const char *scope = pen->page ? pen->page->scope : "";
    if (name)
        return g_strdup(name + (g_str_has_prefix(name, scope) ? strlen(scope) : 0));
    g_autofree char *line = signature_text(entry, false);
    if (g_utf8_strlen(line, -1) > LONGEST)
        g_strlcpy(g_utf8_offset_to_pointer(line, LONGEST - 3), "...", sizeof "...");
    return g_strdup(*line ? line : "{ ... }");
}

/* For TheIDE, a title must not have the label of its declaration, and only a class needs one. */
static void write_title(Pen *pen, const Entry *entry, size_t level)
{
    g_autofree char *title = entry_title(pen, entry);
    if (!pen->is_for_ide) {
        pen_put_symbols(pen, entry);
        prose_put_title(&pen->prose, level, slice_of(title), true);
    } else if (entry->kind == ENTRY_RECORD && entry->name) {
        prose_put_stock_title(&pen->prose, level, "Type", title);
    }
}

void entry_write(Pen *pen, const Entry *first, size_t level)
{
    write_title(pen, first, level);
    for (const Entry *entry = first; entry && !pen->out.space->failed;
         entry = entry->next_overload) {
        prose_end_list(&pen->prose);
        if (entry != first || pen->is_for_ide)
            pen_put_symbols(pen, entry);
        entry_write_declaration(pen, entry);
        description_write(pen, entry);
        if (pen->page && header_to_include(entry) != pen->main_header && !entry_is_member(entry))
            pen_put_header_row(pen, header_to_include(entry));
    }
    pen->follows_entry = true;
}
