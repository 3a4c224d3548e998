/* The one way from a name to a symbol, for comments, signatures, bases and guides alike. */
#pragma once

#include "read/api/catalog.h"

typedef struct Query Query;

struct Query {
    Slice text;         /* as typed, such as "a::b<c>::f(int) const" */
    const Symbol *from; /* whose comment or declaration has it; NULL for a guide */
    bool (*accepts)(const Query *query, const Symbol *symbol); /* NULL takes any */
    bool is_meant;        /* as a name, so that one of several that end in it will do */
    const Symbol *except; /* may be NULL */
};

typedef struct {
    const char *name; /* by which it was found, which may be an alias */
    Symbol *symbol;   /* NULL for none */
    bool is_in_scope; /* and not only the one that ends so */
    bool is_overload; /* the parameters have chosen it */
} Resolved;

/* It looks as C++ does: in each scope from the innermost on, and in the bases of each class. What
 * no scope has is found by how its name ends, if that is clear. The symbol need not be shown. */
Resolved resolve(const Catalog *catalog, Query query);

bool query_accepts_type(const Query *query, const Symbol *symbol);
/* What a PIECE_TYPE or a PIECE_BASE of the symbol names. */
Resolved resolve_piece(const Catalog *catalog, const Symbol *symbol, const Piece *piece);

/* A library may describe what it asks of a template's parameter as a class of that name, which it
 * never declares. NULL if the piece is no such parameter. */
Symbol *resolve_requirement(const Catalog *catalog, const Symbol *symbol, const Piece *piece);

/* The symbol whose text "@copydoc `text`" asks for in the comment of `asker`, or with no text
 * "@inheritdoc". That comment is read as one of `from`. NULL for none. */
const Symbol *resolve_original(const Catalog *catalog, const Symbol *from, const Symbol *asker,
                               Slice text);
/* All that `record` itself declares under that name; NULL for none. */
const Namesakes *resolve_member(const Catalog *catalog, const Symbol *record, Slice name);
