/* One entry: its anchors, title and declaration, and then its text. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/listing/colors.h"

const char *entry_restriction(const Symbol *symbol)
{
    for (const Comment *comment = symbol->comments.first; comment; comment = comment->next)
        if (comment->passage.is_internal)
            return "internal";
    const Access access = symbol_access(symbol);
    return access == ACCESS_PUBLIC ? NULL : access == ACCESS_PRIVATE ? "private" : "protected";
}

/* Its name, and the types that have an entry. To be freed; NULL for none. */
static char *marks_of(const Signature *signature)
{
    enum { MOST_MARKS = 200 };
    GString *marks = g_string_new(NULL);
    size_t count = 0;
    FOR_EACH_PIECE (piece, *signature) {
        const char *link = piece->target ? entry_of(piece->target)->link : NULL;
        if (piece->word.start < piece->word.end &&
            (piece->role == PIECE_NAME || (link && count++ < MOST_MARKS)))
            colors_add_mark(marks, piece->word.start, piece->word.end - piece->word.start, link);
    }
    return g_string_free(marks, marks->len == 0);
}

static void write_box(PageWriter *writer, const Symbol *symbol)
{
    const Signature signature = writer->is_for_ide
                                    ? signature_on_one_line(writer->scratch, &symbol->signature)
                                    : symbol->signature;
    g_autofree char *declaration =
        g_strconcat(signature.text, signature.has_semicolon ? ";" : "", NULL);
    if (symbol->public_name)
        spell_symbol(&writer->out, symbol->name, false);
    spell_macro_open(&writer->out, "code");
    g_autofree char *marks = marks_of(&signature);
    spell_argument(&writer->out, "marks", marks);
    if (writer->is_for_ide)
        spell_argument(&writer->out, "item", symbol->kind == SYMBOL_RECORD ? "class" : "code");
    spell_macro_close(&writer->out);
    spell_verbatim(&writer->out, slice_of(g_strdelimit(declaration, "\t", ' ')), true);
}

void entry_write_declaration(PageWriter *writer, const Symbol *symbol)
{
    const char *restriction = entry_restriction(symbol);
    /* A comment that only names its subject gives no declaration. */
    if (symbol->kind != SYMBOL_NAMED || writer->is_for_ide ||
        symbol->comments.first->passage.keyword.start)
        write_box(writer, symbol);
    if (restriction)
        prose_put_remark(&writer->prose, restriction);
}

/* A struct goes by the typedef that shares its title, unless the settings say otherwise. */
const char *entry_name(const Symbol *symbol, const char *scope)
{
    const Symbol *next = entry_of(symbol)->next_under_title;
    const bool yields =
        next && next == symbol->companion && next->is_alias != symbol_rules(symbol)->titles_by_tag;
    const char *name = symbol_title(yields ? next : symbol);
    return name + (g_str_has_prefix(name, scope) ? strlen(scope) : 0);
}

/* What has no name goes by the start of its declaration. */
char *entry_title(const PageWriter *writer, const Symbol *symbol)
{
    enum { LONGEST = 48 };
    if (symbol->name)
        return g_strdup(entry_name(symbol, writer->page ? writer->page->scope : ""));
    g_autofree char *line =
        g_strdup(signature_on_one_line(writer->scratch, &symbol->signature).text);
    if (g_utf8_strlen(line, -1) > LONGEST)
        g_strlcpy(g_utf8_offset_to_pointer(line, LONGEST - 3), "...", sizeof "...");
    return g_strdup(*line ? line : "{ ... }");
}

/* For TheIDE, a title must not have the label of its declaration, and only a class needs one. */
static void write_title(PageWriter *writer, const Symbol *symbol, size_t level)
{
    g_autofree char *title = entry_title(writer, symbol);
    if (!writer->is_for_ide) {
        writer_put_symbols(writer, symbol);
        prose_put_title(&writer->prose, level, slice_of(title), true);
    } else if (symbol->kind == SYMBOL_RECORD && symbol->name) {
        prose_put_stock_title(&writer->prose, level, "Type", title);
    }
}

void entry_write(PageWriter *writer, const Symbol *first, size_t level)
{
    write_title(writer, first, level);
    for (const Symbol *symbol = first; symbol && !writer->out.space->failed;
         symbol = entry_of(symbol)->next_under_title) {
        prose_end_list(&writer->prose);
        if (symbol != first || writer->is_for_ide)
            writer_put_symbols(writer, symbol);
        entry_write_declaration(writer, symbol);
        description_write(writer, symbol);
        if (symbol->include || (writer->page && header_to_include(symbol) != writer->main_header &&
                                !symbol_is_member(symbol)))
            writer_put_header_row(writer, header_to_include(symbol), symbol->include);
    }
    writer->follows_entry = true;
}
