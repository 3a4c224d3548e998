/* What the parts that write a chapter share. */
#pragma once

#include "read/code/signature.h"
#include "read/manual/catalog.h"

typedef struct {
    Prose prose; /* first, since its callbacks are given this */
    Rewriter out;
    const Catalog *catalog;
    const Entry *entry;     /* whose comments are being written */
    const char *scope;      /* from which names are looked up */
    Parameters *parameters; /* read only once a comment asks for them */
    size_t copy_depth;
    bool is_for_ide;
} Pen;

/* descriptions.c */
void pen_start(Pen *pen, Workspace *space, Source *source, const Catalog *catalog);
Source *pen_finish(Pen *pen);
void pen_turn_to(Pen *pen, const Outline *outline);
void pen_place_ref_target(Pen *pen, Slice name);
void description_write(Pen *pen, const Entry *entry);
void summary_write_row(Pen *pen, const Entry *entry, const char *scope);

/* originals.c. An empty reference means the like member of a base class. NULL for none. */
const Entry *original_find(const Pen *pen, Slice reference);

/* entries.c */
void entry_write(Pen *pen, const Entry *first, size_t level); /* with its overloads */
void entry_write_row(Pen *pen, const Entry *entry);

/* A book lists the members of a group that have no comment, such as a table of constants. The
 * second writes as many as follow each other, and returns the last. */
bool entry_is_listed(const Entry *entry);
const Entry *entries_list(Pen *pen, const Entry *first);
