/* tree.i, by which a HelpWindow shows the pages of a book, and window.i, which is such a window.
 * Each has the rows of the books of all languages in the group. */
#pragma once

#include "base/output.h"
#include "base/wording.h"
#include "model/document.h"

#define TREE_FILE "tree.i"
#define WINDOW_FILE "window.i"

/* One language's share of such a file. */
typedef struct {
    char language[6]; /* as the names of its topics end */
    GString *rows;
    size_t row_count;
    char *words; /* of the window, as C strings with a comma before each */
    char *front; /* the name of its first topic */
} TreeBook;

typedef VECTOR(TreeBook) TreeBooks;

/* These take the text of a file, without a byte-order mark. */
bool tree_is_ours(Slice text);
bool window_is_ours(Slice text);
TreeBooks tree_read_books(Slice text);

/* The names of the topics that the file lists, in a list that ends in NULL. */
char **tree_topics(Slice text);

/* Puts the book of the wording's language in its place, in the order of the languages. `name` may
 * be NULL. */
void tree_set_book(TreeBooks *books, const TreeRows *tree, const char *name, const Wording *wording,
                   bool is_for_window);
void tree_remove_book(TreeBooks *books, size_t index);
void tree_clear_books(TreeBooks *books);

void tree_write(Output *out, const TreeBooks *books);
void window_write(Output *out, const TreeBooks *books);
