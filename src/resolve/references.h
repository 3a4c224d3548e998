/* What "@ref name" means in a book: an id, a section, a group, a symbol or a file. */
#pragma once

#include "resolve/set.h"

typedef struct {
    const SetMember *page; /* NULL when nothing has that name */
    const Anchor *anchor;  /* NULL for the page as a whole */
    const char *title;     /* NULL where the name is to be shown */
    bool is_left_out;      /* it has no page, but is a symbol all the same */
} Referent;

/* The name after REFERENCE_PREFIX or SUBPAGE_PREFIX; NULL for any other target. */
const char *reference_name(const char *target);

Referent reference_find(const DocumentSet *set, const SetMember *from, const char *name);

/* The same for the address that Doxygen would give a page, as "group__keys.html". */
Referent reference_find_address(const DocumentSet *set, const SetMember *from, const char *address);
