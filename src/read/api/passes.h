/* The passes over the symbols. Each answers one question, and catalog_new runs them in this order.
 * Only they change a symbol or its entry. */
#pragma once

#include "read/api/catalog.h"

static inline Entry *entry_to_change(const Symbol *symbol)
{
    return &symbol->unit->entries[symbol - symbol->unit->symbols.items];
}

/* join.c: which declarations and comments are of one symbol? */
void pass_join(Catalog *catalog);

/* gather.c: by which names and ids is each known, and which do comments ask for? `ids` are those
 * of the guides, and may be NULL. */
void pass_gather(Catalog *catalog, GHashTable *ids);

/* selection.c: what is shown? */
void pass_select(Catalog *catalog);

/* links.c: where does a name lead? */
void pass_link(Catalog *catalog);

/* place.c: on which page, and under which title, does each stand? */
void pass_place(Catalog *catalog);

/* Their parts. */

/* members.c: hands the "@name:" lines of a record's or an enum's comment to its members. */
void members_distribute(Symbol *symbol);

/* Whether two functions of one name are the same overload. */
bool signatures_agree(const Symbol *one, const Symbol *other);

/* links.c: for what has no name to itself. */
const char *link_make(Catalog *catalog, const char *last_part);

/* pages.c */
void pages_arrange(Catalog *catalog);
void pages_clear(Catalog *catalog);

/* circles.c: cuts each circle of edges, with a warning. A class that a needed one is a base of is
 * needed too. */
void pages_follow_edges(const Catalog *catalog);

/* titles.c */
void titles_share(const Catalog *catalog);
