/* What the parts that run a book share. */
#pragma once

#include "book/book.h"
#include "cli/workers.h"
#include "run/job.h"
#include "run/walk.h"

typedef struct {
    Crew crew;
    Job own; /* of the book itself: its settings, and the headers as a whole */
    Project project;
    FoundFiles found;
    Job *files; /* one for each that was found */
    Job *jobs;  /* one for each page */
    Book book;
    size_t first_extracted; /* from here on, pages share the sources of their headers */
    bool is_incomplete;     /* a file that may have given pages could not be read */
} Shelf;

/* book_pages.c: reads all files, and gives the book its pages. */
void shelf_read(Shelf *shelf);

/* book_tree.c: writes tree.i, and removes the topics that only the old one lists. After a
 * failure, an old one and its topics stay. */
void shelf_write_tree(Shelf *shelf, bool has_failed, Diagnostics *diagnostics);
