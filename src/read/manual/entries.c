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

static void write_box(PageWriter *writer, const Entry *entry)
{
    g_autofree char *declaration = signature_text(entry, !writer->is_for_ide);
    if (entry->public_name)
        spell_symbol(&writer->out, entry->name, false);
    spell_macro_open(&writer->out, "code");
    spell_argument(&writer->out, "name", entry->name ? name_last_part(entry->name) : NULL);
    const TypeLinks types = writer_find_types(writer, entry);
    g_autoptr(GString) list = g_string_new(NULL);
    for (size_t index = 0; index < types.count; index++)
        g_string_append(g_string_append(list, index ? " " : ""), types.items[index]);
    g_free(types.items);
    spell_argument(&writer->out, "types", list->len ? list->str : NULL);
    if (writer->is_for_ide)
        spell_argument(&writer->out, "item", entry->kind == ENTRY_RECORD ? "class" : "code");
    spell_macro_close(&writer->out);
    spell_verbatim(&writer->out, slice_of(declaration), true);
}

void entry_write_declaration(PageWriter *writer, const Entry *entry)
{
    const char *restriction = entry_restriction(entry);
    /* A comment that only names its subject gives no declaration. */
    if (entry->kind != ENTRY_NAMED || writer->is_for_ide ||
        entry->comments.first->passage.keyword.start)
        write_box(writer, entry);
    if (restriction)
        prose_put_remark(&writer->prose, restriction);
}

/* What has no name goes by the start of its declaration. */
char *entry_title(const PageWriter *writer, const Entry *entry)
{
    enum { LONGEST = 48 };
    const char *name = entry_shown_name(entry);
    const char *scope = writer->page ? writer->page->scope : "";
    if (name)
        return g_strdup(name + (g_str_has_prefix(name, scope) ? strlen(scope) : 0));
    g_autofree char *line = signature_text(entry, false);
    if (g_utf8_strlen(line, -1) > LONGEST)
        g_strlcpy(g_utf8_offset_to_pointer(line, LONGEST - 3), "...", sizeof "...");
    return g_strdup(*line ? line : "{ ... }");
}

/* For TheIDE, a title must not have the label of its declaration, and only a class needs one. */
static void write_title(PageWriter *writer, const Entry *entry, size_t level)
{
    g_autofree char *title = entry_title(writer, entry);
    if (!writer->is_for_ide) {
        writer_put_symbols(writer, entry);
        prose_put_title(&writer->prose, level, slice_of(title), true);
    } else if (entry->kind == ENTRY_RECORD && entry->name) {
        prose_put_stock_title(&writer->prose, level, "Type", title);
    }
}

void entry_write(PageWriter *writer, const Entry *first, size_t level)
{
    write_title(writer, first, level);
    for (const Entry *entry = first; entry && !writer->out.space->failed;
         entry = entry->next_overload) {
        prose_end_list(&writer->prose);
        if (entry != first || writer->is_for_ide)
            writer_put_symbols(writer, entry);
        entry_write_declaration(writer, entry);
        description_write(writer, entry);
        if (writer->page && header_to_include(entry) != writer->main_header &&
            !entry_is_member(entry))
            writer_put_header_row(writer, header_to_include(entry));
    }
    writer->follows_entry = true;
}
