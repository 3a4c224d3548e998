/* The one-line forms of an entry: a field, what has no comment, and what is written elsewhere. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/comment/arguments.h"
#include "read/comment/ptf_text.h"

static Slice word_at(Slice text)
{
    return (Slice){text.start, MAX(skip_word(text.start, text.end), text.start + 1)};
}

static const char *type_link(const TypeLinks *types, Slice word)
{
    for (size_t index = 0; index < types->count; index++) {
        const char *colon = strrchr(types->items[index], ':');
        if (slice_equals(word, colon ? colon + 1 : types->items[index]))
            return types->items[index];
    }
    return NULL;
}

/* Where the declaration has the entry's own name; else no slice. */
static Slice own_name_in(Slice declaration, const Symbol *symbol)
{
    Slice name = slice_of(symbol->name ? name_last_part(symbol->name) : "");
    name.start += slice_starts_with(name, "~");
    name.end = skip_word(name.start, name.end);
    const bool is_called = symbol->kind == SYMBOL_FUNCTION && !slice_equals(name, "operator");
    Slice found = {0};
    for (Slice word; declaration.start < declaration.end; declaration.start = word.end) {
        word = word_at(declaration);
        if (slices_equal(word, name) && (!found.start || (is_called && *found.end != '(')))
            found = word;
    }
    return found;
}

static void put_code(PageWriter *writer, Slice code, const TypeLinks *types)
{
    const char *plain = code.start;
    for (Slice word; types->count > 0 && code.start < code.end; code.start = word.end) {
        word = word_at(code);
        const char *link = type_link(types, word);
        if (!link)
            continue;
        spell_text(&writer->out, (Slice){plain, word.start});
        spell_link(&writer->out, word, link);
        plain = word.end;
    }
    spell_text(&writer->out, (Slice){plain, code.end});
}

/* Its types are links, or else its name is, if its entry stands elsewhere. */
static void put_signature(PageWriter *writer, const Symbol *symbol)
{
    const char *declaration = signature_on_one_line(writer->scratch, &symbol->signature).text;
    const bool is_here = symbol_stands_here(writer, symbol);
    const TypeLinks types = is_here ? writer_find_types(writer, symbol) : (TypeLinks){0};
    const Slice whole = slice_of(*declaration ? declaration : "{ ... }");
    const Slice own = own_name_in(whole, symbol);
    spell_open(&writer->out, AROUND_FIXED);
    put_code(writer, own.start ? (Slice){whole.start, own.start} : whole, &types);
    if (own.start) {
        spell_font_switch(&writer->out, FONT_BOLD);
        spell_link(&writer->out, own, is_here ? NULL : entry_of(symbol)->link);
        spell_font_switch(&writer->out, FONT_BOLD);
        put_code(writer, (Slice){own.end, whole.end}, &types);
    }
    spell_close(&writer->out, AROUND_FIXED);
    g_free(types.items);
}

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
    put_signature(writer, symbol);
    prose_open_definition(&writer->prose, entry_restriction(symbol));
    if (is_here && symbol->is_documented)
        description_write(writer, symbol);
    /* TheIDE may take this row for the symbol's tooltip. */
    if (!is_here && symbol_has_text(symbol)) {
        prose_start_paragraph(&writer->prose);
        description_write_brief(writer, symbol, INLINE_NO_LINK | INLINE_IN_TERM);
        spell_block_end(&writer->out);
    }
    if (!is_here && symbol->public_name) {
        spell_symbol(&writer->out, symbol->name, true);
        row_write_summary(writer, symbol, "");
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
        description_write_brief(writer, symbol, INLINE_NO_LINK | INLINE_IN_TERM);
    prose_close_row(&writer->prose);
}

void row_write_summary(PageWriter *writer, const Symbol *symbol, const char *scope)
{
    const char *name = symbol_shown_name(symbol);
    prose_open_term(&writer->prose);
    spell_name(&writer->out, slice_of(name + (g_str_has_prefix(name, scope) ? strlen(scope) : 0)),
               entry_of(symbol)->link);
    while (!symbol->comments.first && entry_of(symbol)->next_under_title)
        symbol = entry_of(symbol)->next_under_title;
    close_with_brief(writer, symbol);
}

void row_write_page(PageWriter *writer, const ManualPage *page)
{
    prose_open_term(&writer->prose);
    writer_put_page_link(writer, page);
    close_with_brief(writer, page->parts.count ? page->parts.items[0] : page->symbol);
}
