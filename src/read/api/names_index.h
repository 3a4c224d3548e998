/* Finds symbols by their names, as C++ does from within a scope, or else by how the names end. */
#pragma once

#include "read/api/symbol.h"

typedef struct {
    const char *name; /* the whole one, which may be an alias of the symbol */
    Symbol *symbol;
} Named;

typedef struct {
    Named *items;
    size_t count;
} Namesakes;

/* No more of them are weighed against each other, which keeps the time linear. */
enum { MOST_OVERLOADS = 200 };

typedef struct {
    GHashTable *whole;
    GHashTable *tails;
    Arena arena;
} NamesIndex;

NamesIndex names_index_new(void);
void names_index_clear(NamesIndex *index);
void names_index_add(NamesIndex *index, Symbol *symbol);
void names_index_add_as(NamesIndex *index, Named named); /* under one further name */

/* In the order in which they were added; NULL for none. `scope` is empty or ends in "::". */
const Namesakes *names_index_find(const NamesIndex *index, Slice name, const char *scope);
const Namesakes *names_index_find_tail(const NamesIndex *index, Slice name);
