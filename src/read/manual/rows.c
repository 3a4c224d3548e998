/* The one-line forms of an entry: a field, what has no comment, and what is written elsewhere. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/comment/arguments.h"
#include "read/comment/ptf_text.h"

/* With the label that it would have as a title. */
static void put_title_anchor(PageWriter *writer, Slice title)
{
    g_autofree char *words = slice_dup(title);
    for (char *at = words; *at; at++)
        *at = g_ascii_ispunct(*at) ? ' ' : *at;
    if (*g_strstrip(words))
        spell_symbol(&writer->out, words, true);
}

static void list_title(PageWriter *writer, const Symbol *note, Slice title)
{
    if (slice_is_empty(title))
        return;
    put_title_anchor(writer, title);
    prose_open_term(&writer->prose);
    spell_link(&writer->out, title, entry_of(note)->page->link);
    spell_close(&writer->out, AROUND_TERM);
    prose_close_row(&writer->prose);
}

void rows_list_titles(PageWriter *writer, const Symbol *note)
{
    for (const Comment *comment = note->comments.first; comment; comment = comment->next) {
        const ProseLines lines = comment_lines(comment);
        if (comment->passage.kind == PASSAGE_NOTE)
            list_title(writer, note, comment->passage.title);
        g_auto(GStrv) titles = lines_are_ptf(lines) ? ptf_text_titles(&writer->prose, lines) : NULL;
        for (char **title = titles; title && *title; title++)
            list_title(writer, note, slice_of(*title));
        for (ProseLine *line = lines.start; line < lines.end; line++)
            list_title(writer, note, prose_title_of((ProseLines){line, lines.end}));
    }
}

static void write_plain_row(PageWriter *writer, const Symbol *symbol);

/* LIMIT_SCOPE_DEPTH bounds it. NOLINTBEGIN(misc-no-recursion) */

static void write_members(PageWriter *writer, const Symbol *type)
{
    for (const Symbol *member = symbol_first_child(type); member; member = symbol_next(member)) {
        if (entry_of(member)->showing && member->kind == SYMBOL_GROUP && entry_of(member)->page)
            list_title(writer, member, member->comments.first->passage.title);
        if (entry_of(member)->showing && symbol_is_prose(member) && entry_of(member)->page)
            rows_list_titles(writer, member);
        else if (entry_of(member)->showing && !symbol_is_prose(member))
            (symbol_is_transparent(member) ? write_members : write_plain_row)(writer, member);
    }
}

static void write_plain_row(PageWriter *writer, const Symbol *symbol)
{
    const size_t floor = writer->prose.floor;
    const bool is_here = symbol_stands_here(writer, symbol);
    g_autofree char *title =
        symbol->name || !symbol->is_documented ? NULL : entry_title(writer, symbol);
    if (title)
        put_title_anchor(writer, slice_of(title));
    writer_put_symbols(writer, symbol);
    prose_open_term(&writer->prose);
    /* Its types are links, or else its name is, if its entry stands elsewhere. */
    writer_put_signature(writer, symbol, is_here, is_here ? NULL : entry_of(symbol)->link);
    prose_open_definition(&writer->prose, entry_restriction(symbol));
    if (is_here &&
        (symbol->is_documented || symbol->condition || symbol_takes_text_of_base(symbol)))
        description_write(writer, symbol);
    /* TheIDE may take this row for the symbol's tooltip. */
    if (!is_here && (symbol_has_text(symbol) || symbol_takes_text_of_base(symbol))) {
        prose_start_paragraph(&writer->prose);
        description_write_summary(writer, symbol);
        spell_block_end(&writer->out);
    }
    if (!is_here && symbol->public_name && !entry_of(symbol)->exposed_by) {
        spell_symbol(&writer->out, symbol->name, true);
        row_write_summary(writer, symbol, "", false);
    }
    if (symbol->kind != SYMBOL_NAMESPACE && (is_here || symbol->is_documented))
        write_members(writer, symbol);
    prose_close_definition(&writer->prose, floor);
}

/* NOLINTEND(misc-no-recursion) */

void row_write(PageWriter *writer, const Symbol *symbol)
{
    if (writer->is_for_ide && symbol->is_documented)
        entry_write(writer, symbol, 0);
    else
        write_plain_row(writer, symbol);
    writer->follows_entry = true;
}

static void close_with_brief(PageWriter *writer, const Symbol *symbol)
{
    spell_term_end(&writer->out);
    if (symbol)
        description_write_summary(writer, symbol);
    prose_close_row(&writer->prose);
}

/* Their defaults would only make the row longer. */
static void put_parameters(PageWriter *writer, const Symbol *function)
{
    const Signature line = signature_on_one_line(writer->scratch, &function->signature);
    const Slice list = signature_slice(&line, line.parameters);
    g_autoptr(GString) text = g_string_new("(");
    size_t brackets = 0;
    size_t angles = 0;
    bool is_default = false;
    for (const char *at = list.start; at < list.end; at++) {
        const bool is_literal = is_default && is_one_of(*at, "\"'") && !g_ascii_isdigit(at[-1]);
        at =
            is_literal ? MIN(text_find_unquoted((Slice){at + 1, list.end}, *at), list.end - 1) : at;
        brackets = brackets + is_one_of(*at, "([{") - (brackets > 0 && is_one_of(*at, ")]}"));
        /* In a default, a sign that stands apart or is doubled is an operator. */
        if (brackets == 0)
            angles =
                angles +
                (*at == '<' && (!is_default || (is_word_byte(at[-1]) && !is_one_of(at[1], "<=")))) -
                (angles > 0 && *at == '>');
        const size_t depth = brackets + angles;
        is_default = depth == 0 && is_one_of(*at, "=,") ? *at == '=' : is_default;
        if (!is_default && !(*at == ' ' && at[1] == '=' && depth == 0))
            g_string_append_c(text, *at);
    }
    const Qualifiers qualifiers = function->qualifiers;
    g_string_append_printf(text, ")%s%s%s", qualifiers & QUALIFIED_CONST ? " const" : "",
                           qualifiers & QUALIFIED_LVALUE   ? " &"
                           : qualifiers & QUALIFIED_RVALUE ? " &&"
                                                           : "",
                           function->is_deleted ? " = delete" : "");
    spell_text(&writer->out, string_slice(text));
}

void row_put_overload(PageWriter *writer, const Symbol *function, const char *scope)
{
    spell_open(&writer->out, AROUND_FIXED);
    spell_link(&writer->out, slice_of(entry_name(function, scope)), entry_of(function)->link);
    put_parameters(writer, function);
    spell_close(&writer->out, AROUND_FIXED);
}

void row_write_summary(PageWriter *writer, const Symbol *symbol, const char *scope,
                       bool shows_parameters)
{
    prose_open_term(&writer->prose);
    if (shows_parameters || symbol->is_deleted)
        row_put_overload(writer, symbol, scope);
    else
        spell_name(&writer->out, slice_of(entry_name(symbol, scope)), entry_of(symbol)->link);
    const bool asks_companion =
        symbol_is_type(symbol) && entry_of(symbol)->next_under_title && !symbol_has_text(symbol);
    close_with_brief(writer, asks_companion ? symbol->companion : symbol);
}

void row_write_page(PageWriter *writer, const ManualPage *page)
{
    prose_open_term(&writer->prose);
    writer_put_page_link(writer, page);
    close_with_brief(writer, page->parts.count ? page->parts.items[0] : page->symbol);
}
