/* The pages that a book has for its groups, namespaces and classes, and what stands on each. An
 * symbol that gets none of them stays on its header's page, as all do in a single manual. */
#pragma once

#include "read/api/catalog.h"

typedef enum { ABOUT_GROUP, ABOUT_NAMESPACE, ABOUT_CLASS } ManualPageKind;

/* To a base class, or to a group that this one is in. */
typedef struct {
    ManualPage *page; /* NULL once it is cut out of a circle */
    const Symbol *said_by;
    bool is_certain;
} PageEdge;

typedef VECTOR(ManualPage *) ManualPages;

typedef struct {
    const Symbol *member; /* NULL for all further ones of that base */
    const Symbol *base;
    Access access; /* in the class that inherits it */
} Inherited;
struct ManualPage {
    ManualPageKind kind;
    const char *name;  /* a group's id, or else the whole name */
    const char *title; /* in a tree */
    const char *scope; /* that its members' names need not repeat */
    const char *link;
    Symbol *symbol;     /* NULL for a namespace that is only named as part of another */
    SymbolList parts;   /* whose comments describe it */
    SymbolList members; /* in their order; those that stand on another page are only listed */
    VECTOR(PageEdge) edges;
    VECTOR(Inherited) inherited; /* by access, and then by base */
    SymbolList headers;          /* of a group: the files that are in it */
    ManualPages below;           /* whose edges lead here; of a namespace, those within it */
    ManualPage *parent;          /* in the tree; may be NULL */
    size_t rank;                 /* its place among those that are needed */
    size_t walked;               /* how many of its edges the search for circles has followed */
    bool is_on_path;
    bool is_in_hierarchy;
    bool is_needed; /* the others are dropped */
};
