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
static Slice own_name_in(Slice declaration, const Entry *entry)
{
    Slice name = slice_of(entry->name ? name_last_part(entry->name) : "");
    name.start += slice_starts_with(name, "~");
    name.end = skip_word(name.start, name.end);
    const bool is_called = entry->kind == ENTRY_FUNCTION && !slice_equals(name, "operator");
    Slice found = {0};
    for (Slice word; declaration.start < declaration.end; declaration.start = word.end) {
        word = word_at(declaration);
        if (slices_equal(word, name) && (!found.start || (is_called && *found.end != '(')))
            found = word;
    }
    return found;
}

static void put_code(Pen *pen, Slice code, const TypeLinks *types)
{
    const char *plain = code.start;
    for (Slice word; types->count > 0 && code.start < code.end; code.start = word.end) {
        word = word_at(code);
        const char *link = type_link(types, word);
        if (!link)
            continue;
        prose_put_literal(&pen->out, (Slice){plain, word.start});
        prose_put_link(&pen->prose, word, link);
        plain = word.end;
    }
    prose_put_literal(&pen->out, (Slice){plain, code.end});
}

/* Its types are links, or else its name is, if its entry stands elsewhere. */
static void put_signature(Pen *pen, const Entry *entry)
{
    g_autofree char *declaration = signature_text(entry, false);
    const bool is_here = entry_stands_here(pen, entry);
    const TypeLinks types = is_here ? pen_find_types(pen, entry) : (TypeLinks){0};
    const Slice whole = slice_of(*declaration ? declaration : "{ ... }");
    const Slice own = own_name_in(whole, entry);
    rewriter_put(&pen->out, "<<<");
    put_code(pen, own.start ? (Slice){whole.start, own.start} : whole, &types);
    if (own.start) {
        prose_switch_font(&pen->prose, FONT_BOLD);
        prose_put_link(&pen->prose, own, is_here ? NULL : entry->link);
        prose_switch_font(&pen->prose, FONT_BOLD);
        put_code(pen, (Slice){own.end, whole.end}, &types);
    }
    rewriter_put(&pen->out, ">>>");
    g_free(types.items);
}

/* With the label that it would have as a title. */
static void put_title_anchor(Pen *pen, Slice title)
{
    g_autofree char *words = slice_dup(title);
    for (char *at = words; *at; at++)
        *at = g_ascii_ispunct(*at) ? ' ' : *at;
    if (*g_strstrip(words))
        pen_put_symbol(pen, words, true);
}

static void list_title(Pen *pen, const Entry *note, Slice title)
{
    if (slice_is_empty(title))
        return;
    put_title_anchor(pen, title);
    prose_open_term(&pen->prose);
    prose_put_link(&pen->prose, title, note->page->link);
    rewriter_put(&pen->out, "]");
    prose_close_row(&pen->prose);
}

void rows_list_titles(Pen *pen, const Entry *note)
{
    for (const Comment *comment = note->comments.first; comment; comment = comment->next) {
        const ProseLines lines = comment_lines(comment);
        if (comment->passage.kind == PASSAGE_NOTE)
            list_title(pen, note, comment->passage.title);
        g_auto(GStrv) titles = lines_are_ptf(lines) ? ptf_text_titles(&pen->prose, lines) : NULL;
        for (char **title = titles; title && *title; title++)
            list_title(pen, note, slice_of(*title));
        for (ProseLine *line = lines.start; line < lines.end; line++)
            list_title(pen, note, prose_title_of((ProseLines){line, lines.end}));
    }
}

static void write_plain_row(Pen *pen, const Entry *entry);

/* LIMIT_SCOPE_DEPTH bounds it. NOLINTBEGIN(misc-no-recursion) */

static void write_members(Pen *pen, const Entry *type)
{
    for (const Entry *member = entry_first_child(type); member; member = entry_next(member)) {
        if (member->showing && member->kind == ENTRY_GROUP && member->page)
            list_title(pen, member, member->comments.first->passage.title);
        if (member->showing && member->kind <= ENTRY_GROUP && member->page)
            rows_list_titles(pen, member);
        else if (member->showing && member->kind > ENTRY_GROUP)
            (entry_is_transparent(member) ? write_members : write_plain_row)(pen, member);
    }
}

static void write_plain_row(Pen *pen, const Entry *entry)
{
    const size_t floor = pen->prose.floor;
    const bool is_here = entry_stands_here(pen, entry);
    g_autofree char *title = entry->name || !entry->is_documented ? NULL : entry_title(pen, entry);
    if (title)
        put_title_anchor(pen, slice_of(title));
    pen_put_symbols(pen, entry);
    prose_open_term(&pen->prose);
    put_signature(pen, entry);
    prose_open_definition(&pen->prose, entry_restriction(entry));
    if (is_here && entry->is_documented)
        description_write(pen, entry);
    /* TheIDE may take this row for the symbol's tooltip. */
    if (!is_here && entry_has_text(entry)) {
        prose_start_paragraph(&pen->prose);
        description_write_brief(pen, entry, INLINE_NO_LINK | INLINE_IN_TERM);
        prose_end_block(&pen->prose);
    }
    if (!is_here && entry->public_name) {
        pen_put_symbol(pen, entry->name, true);
        row_write_summary(pen, entry, "");
    }
    if (entry->kind != ENTRY_NAMESPACE && (is_here || entry->is_documented))
        write_members(pen, entry);
    prose_close_definition(&pen->prose, floor);
}

/* NOLINTEND(misc-no-recursion) */

void row_write(Pen *pen, const Entry *entry)
{
    if (pen->is_for_ide && entry->is_documented)
        entry_write(pen, entry, 0);
    else
        write_plain_row(pen, entry);
    pen->follows_entry = true;
}

static void close_with_brief(Pen *pen, const Entry *entry)
{
    rewriter_put(&pen->out, "] ");
    if (entry)
        description_write_brief(pen, entry, INLINE_NO_LINK | INLINE_IN_TERM);
    prose_close_row(&pen->prose);
}

void row_write_summary(Pen *pen, const Entry *entry, const char *scope)
{
    const char *name = entry_shown_name(entry);
    prose_open_term(&pen->prose);
    prose_put_name(&pen->prose,
                   slice_of(name + (g_str_has_prefix(name, scope) ? strlen(scope) : 0)),
                   entry->link);
    while (!entry->comments.first && entry->next_overload)
        entry = entry->next_overload;
    close_with_brief(pen, entry);
}

void row_write_page(Pen *pen, const ManualPage *page)
{
    prose_open_term(&pen->prose);
    pen_put_page_link(pen, page);
    close_with_brief(pen, page->parts.count ? page->parts.items[0] : page->subject);
}
