/* What the parts that order a book share. */
#pragma once

#include "book/book.h"

typedef VECTOR(BookPage *) BookPages;

/* tree.c. A page is added only once, and `title` may be NULL for its own. */
BookNode *tree_add_part(Book *book, BookNode *parent, const char *title);
BookNode *tree_add_page(Book *book, BookNode *parent, BookPage *page, const char *title);
void tree_add_subpages(Book *book, BookPage *page);

/* Drops the parts that hold no page, and lists the rest in reading order. */
void tree_finish(Book *book);

/* One that has a weight goes before one that has none. */
int order_compare_weights(const Placement *a, const Placement *b);

/* subpages.c */
void subpages_find(Book *book);

/* folders.c: adds those of the pages that have no place yet. Their paths start with so many bytes
 * for the folder, whose own page `index` may be NULL. */
void folders_add(Book *book, BookNode *parent, const BookPages *pages, size_t path_length,
                 BookPage *index);
