/* From paths to a finished book. */
#pragma once

#include "book/book.h"

/* What went wrong is then in the diagnostics of the book's batch. */
void book_build(Book *book, const Request *request);
void book_clear(Book *book);
