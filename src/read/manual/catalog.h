/* All that the links of one manual can lead to: symbols, groups and sections. */
#pragma once

#include "read/code/names_index.h"
#include "read/code/subjects.h"

/* A group, a section or an anchor, which "@ref" reaches by its id. */
typedef struct {
    LinkTarget target;
    Entry *entry;   /* the group, or else the symbol or the file that it is in; NULL in a guide */
    bool is_placed; /* its anchor has been written */
} RefTarget;

typedef struct {
    NamesIndex symbols;
    NamesIndex records;      /* documented or not, since text is inherited through them */
    GHashTable *ref_targets; /* by the name that "@ref" uses */
    GHashTable *aliases;     /* how many lines each unknown command starts */
} Catalog;

/* It also chains overloads, and gives each group the entries that name it. */
Catalog catalog_new(Workspace *space, Outlines outlines);
void catalog_clear(Catalog *catalog);

/* Lets comments link to a name that another page of the book has. The first of a name counts. */
void catalog_add_foreign(Catalog *catalog, const char *name, LinkTarget target);

/* Only if `is_meant` does a name that several symbols end in find one of them. */
const Namesakes *catalog_find(const Catalog *catalog, Slice name, const char *scope, bool is_meant);
RefTarget *catalog_ref_target(const Catalog *catalog, Slice name);
bool catalog_has_alias(const Catalog *catalog, Slice name);

/* Fields and enumerators are rows under their type. */
bool entry_is_row(const Entry *entry);
