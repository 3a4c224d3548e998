/* What a manual makes of a symbol: whether it is shown, and where. */
#pragma once

#include "read/api/symbol.h"

typedef enum __attribute__((packed)) { SHOWN_NOT, SHOWN_AS_ROW, SHOWN_IN_FULL } Showing;

typedef struct ManualPage ManualPage;

/* Each pointer may be NULL. */
struct Entry {
    /* From the pass "select". */
    Showing showing;
    bool may_be_listed : 1;      /* it has no comment, but could be a row */
    bool is_hidden : 1;          /* it is private, or within something that is */
    bool is_wanted : 1;          /* a reference asks for it, or for something in it */
    bool has_specialization : 1; /* that is shown */
    bool yields_name : 1;        /* it has no comment, and a namesake has */
    const Symbol *exposed_by;    /* the "using" that makes it public, though its namespace is not */

    /* From "link": by which PTF leads to this very entry. */
    const char *link;

    /* From "place". */
    bool shares_title : 1;      /* with an earlier one, as an overload does */
    bool is_moved : 1;          /* it is written in its named group */
    bool has_public_member : 1; /* of a section */
    Symbol *next_under_title;
    Symbol *named_group;   /* by "@ingroup" */
    Symbol *first_grouped; /* of a group: those that name it */
    Symbol *last_grouped;
    Symbol *next_grouped;
    ManualPage *page;       /* that it stands on, unless that is its header's */
    ManualPage *own_page;   /* that is about it */
    ManualPage *group_page; /* of the first group that it is in */
};

static inline const Entry *entry_of(const Symbol *symbol)
{
    return &symbol->unit->entries[symbol - symbol->unit->symbols.items];
}
