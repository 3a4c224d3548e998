/* The declarations in the topics of a book, each with the text under it. */
#pragma once

#include "book/book.h"

/* Blocks of its page: the declarations, and then their text. */
typedef struct {
    BookPage *page;
    size_t first;
    size_t text;
    size_t end;
    size_t first_text; /* there is one for each declaration */
} TopicEntry;

typedef struct {
    VECTOR(TopicEntry) entries;
    BorrowedTexts texts;
} TopicEntries;

TopicEntries entries_offer(Book *book);

/* Takes what the reference now shows out of the topics, and frees the entries. */
void entries_take(Book *book, TopicEntries *entries);
