#include "write/qtf/tree.h"

#include "base/text.h"
#include "write/qtf/topic.h"

#include <stdlib.h>

static const char *const tree_lines[] = {
#include "tree.inc"
};

static const char *const window_lines[] = {
#include "window.inc"
};

bool tree_is_ours(Slice text)
{
    return slice_starts_with(text, "// Made by ptf2qtf --book. Include it, and call AddBookTree");
}

bool window_is_ours(Slice text)
{
    return slice_starts_with(text, "// Made by ptf2qtf --book. Include it after CtrlLib.h");
}

/* What is in the braces of a line such as "{ 0, ... },"; no slice for any other line. */
static Slice initializer_in(Slice line)
{
    line = (Slice){text_skip(line, "\t "), line.end - slice_ends_with(line, "\r")};
    return slice_take(&line, "{ ") && slice_ends_with(line, " },")
               ? (Slice){line.start, line.end - strlen(" },")}
               : (Slice){0};
}

static bool is_row(Slice initializer)
{
    return !slice_is_empty(initializer) && g_ascii_isdigit(*initializer.start);
}

/* To be freed; NULL for a part. */
static char *topic_in(Slice row)
{
    const Slice link = {MIN(slice_find(row, '"') + 1, row.end), row.end};
    g_autofree char *address = slice_dup((Slice){link.start, text_find_unquoted(link, '"')});
    return g_str_has_prefix(address, "topic://") ? g_strdup(strrchr(address, '/') + 1) : NULL;
}

char **tree_topics(Slice text)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    for (text.start = tree_is_ours(text) ? text.start : text.end; text.start < text.end;) {
        const Slice row = initializer_in(slice_take_line(&text));
        g_autofree char *name = is_row(row) ? topic_in(row) : NULL;
        if (name)
            g_strv_builder_add(names, name);
    }
    return g_strv_builder_end(names);
}

/* Takes so many rows off `text`, or all that it has. The front page's name ends in the language. */
static void take_book(TreeBooks *books, Slice *text, size_t count, Slice words)
{
    TreeBook book = {.rows = g_string_new(NULL), .words = slice_dup(words)};
    while (book.row_count < count && text->start < text->end) {
        const Slice row = initializer_in(slice_take_line(text));
        if (!is_row(row))
            continue;
        if (book.row_count++ == 0)
            book.front = topic_in(row);
        g_string_append_c(string_append(book.rows, row), '\n');
    }
    const char *language = book.front ? strrchr(book.front, '_') : NULL;
    g_strlcpy(book.language, language ? language + 1 : "", sizeof book.language);
    VECTOR_PUSH(*books, book);
    if (!language || !text_consists_of(slice_of(book.language), "abcdefghijklmnopqrstuvwxyz-"))
        tree_remove_book(books, books->count - 1);
}

/* A file from before there were languages has rows alone. */
TreeBooks tree_read_books(Slice text)
{
    TreeBooks books = {0};
    Slice rows = text;
    while (text.start < text.end) {
        Slice book = initializer_in(slice_take_line(&text));
        if (!slice_starts_with(book, "\""))
            continue;
        book.start = text_skip((Slice){slice_find(book, ','), book.end}, ", ");
        const char *words = text_skip(book, "0123456789");
        take_book(&books, &rows,
                  words > book.start ? (size_t)g_ascii_strtoull(book.start, NULL, 10) : 0,
                  (Slice){words, book.end});
    }
    if (books.count == 0)
        take_book(&books, &rows, SIZE_MAX, slice_of(""));
    return books;
}

static GString *spell_rows(const TreeRows *tree, bool is_for_window)
{
    GString *rows = g_string_new(NULL);
    StringSink sink = string_sink(rows);
    Output out = output_open(&sink.sink);
    for (const TreeRow *row = tree->items; row < tree->items + tree->count; row++) {
        output_number(&out, row->depth);
        output_text(&out, ", ");
        topic_write_string(&out, row->address ? row->address : "");
        output_text(&out, ", ");
        topic_write_string(&out, row->title);
        output_text(&out, !is_for_window ? "\n" : row->only_lists ? ", true\n" : ", false\n");
    }
    output_close(&out);
    return rows;
}

/* In the order of the window's Word. */
static char *spell_words(const Wording *wording, const char *name)
{
    static const char *const words[] = {"Search",    "Symbols and titles", "Pages",
                                        "%d more",   "Searching...",       "No match",
                                        "Whole book"};
    GString *text = g_string_new(NULL);
    StringSink sink = string_sink(text);
    Output out = output_open(&sink.sink);
    for (size_t index = 0; index < G_N_ELEMENTS(words); index++) {
        output_text(&out, index ? ", " : ", { ");
        topic_write_string(&out, wording_of(wording, words[index]));
    }
    output_text(&out, ", ");
    topic_write_string(&out, name ? name : "");
    output_text(&out, " }");
    output_close(&out);
    return g_string_free(text, FALSE);
}

static int compare_books(const void *left, const void *right)
{
    return strcmp(((const TreeBook *)left)->language, ((const TreeBook *)right)->language);
}

void tree_set_book(TreeBooks *books, const TreeRows *tree, const char *name, const Wording *wording,
                   bool is_for_window)
{
    TreeBook book = {.rows = spell_rows(tree, is_for_window),
                     .row_count = tree->count,
                     .words = is_for_window ? spell_words(wording, name) : g_strdup("")};
    g_autofree char *ending = topic_name("", wording->language);
    g_strlcpy(book.language, strrchr(ending, '_') + 1, sizeof book.language);
    for (size_t index = books->count; index-- > 0;)
        if (compare_books(&books->items[index], &book) == 0)
            tree_remove_book(books, index);
    VECTOR_PUSH(*books, book);
    qsort(books->items, books->count, sizeof book, compare_books);
}

void tree_remove_book(TreeBooks *books, size_t index)
{
    g_string_free(books->items[index].rows, TRUE);
    g_free(books->items[index].words);
    g_free(books->items[index].front);
    books->items[index] = books->items[--books->count];
}

void tree_clear_books(TreeBooks *books)
{
    while (books->count > 0)
        tree_remove_book(books, books->count - 1);
    g_free(books->items);
}

static void write_initializer(Output *out, Slice indent, Slice values)
{
    output_slice(out, indent);
    output_text(out, "{ ");
    output_slice(out, values);
    output_text(out, " },\n");
}

/* The tables take the place of the two marked lines. They are tables since a compiler takes minutes
 * over a function of ten thousand calls. */
static void write_line(Output *out, const char *line, const TreeBooks *books)
{
    const Slice indent = {line, line + strspn(line, "\t")};
    const bool is_rows = strcmp(indent.end, "// ROWS\n") == 0;
    const bool is_books = strcmp(indent.end, "// BOOKS\n") == 0;
    if (!is_rows && !is_books)
        output_text(out, line);
    for (const TreeBook *book = books->items; book < books->items + books->count; book++) {
        for (Slice rows = string_slice(book->rows); is_rows && rows.start < rows.end;)
            write_initializer(out, indent, slice_take_line(&rows));
        g_autofree char *values = is_books ? g_strdup_printf("\"%s\", %zu%s", book->language,
                                                             book->row_count, book->words)
                                           : NULL;
        if (values)
            write_initializer(out, indent, slice_of(values));
    }
}

void tree_write(Output *out, const TreeBooks *books)
{
    for (size_t index = 0; index < G_N_ELEMENTS(tree_lines); index++)
        write_line(out, tree_lines[index], books);
}

void window_write(Output *out, const TreeBooks *books)
{
    for (size_t index = 0; index < G_N_ELEMENTS(window_lines); index++)
        write_line(out, window_lines[index], books);
}
