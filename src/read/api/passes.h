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

/* borrowing.c: which entry of a topic is the text of each? The second goes last, and tells the
 * entries which of them are shown. */
void pass_borrow(Catalog *catalog, const BorrowedTexts *texts);
void borrowing_report(const Catalog *catalog, const BorrowedTexts *texts);

/* gather.c: by which names and ids is each known, and which do comments ask for? `ids` are those
 * of the guides, and may be NULL. */
void pass_gather(Catalog *catalog, GHashTable *ids);

/* bases.c: which type does each derive from, specialize or rename? */
void pass_bases(Catalog *catalog);

/* overloads.c: which function of a base does each replace? */
void pass_overloads(Catalog *catalog);
/* selection.c: what is shown? */
void pass_select(Catalog *catalog);

/* links.c: where does a name lead? */
void pass_link(Catalog *catalog);

/* place.c: on which page, and under which title, does each stand? */
void pass_place(Catalog *catalog);

/* Their parts. */

/* members.c: hands the "@name:" lines of a record's or an enum's comment to its members. */
void members_distribute(Symbol *symbol);

/* overloads.c: how surely two functions of one name are the same overload. */
Likeness functions_compare(const Symbol *one, const Symbol *other);

/* The one that is most like `wanted`, and at least `least`. One that is only loosely so must have
 * no equal. NULL for none. */
Symbol *overload_choose(const Namesakes *all, const Symbol *wanted, Likeness least,
                        bool (*accepts)(const Symbol *wanted, const Symbol *other));

/* Where the comments of `other` describe them by other names than `symbol` shows. */
void symbol_take_parameter_names(Symbol *symbol, const Symbol *other);

/* hiding.c: sets `is_hidden` and `exposed_by`. */
void hiding_decide(Catalog *catalog);

/* selection.c: whether a row for it would tell of something that is not declared elsewhere. */
bool symbol_is_declaration(const Symbol *symbol);
/* Whether "@ingroup" or the braces of a group put it into one. */
bool symbol_is_grouped(const Symbol *symbol);

/* lists.c. The first takes a command in a line of a comment, if that is one of a list. The second
 * adds what an attribute deprecates, and drops what is not shown. */
void lists_note(Catalog *catalog, Symbol *symbol, ListItem item, DocCommand command, Slice line);
void lists_settle(Catalog *catalog);

/* inheritance.c: what each class with a page inherits, and the hierarchy. */
void inheritance_settle(Catalog *catalog);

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
