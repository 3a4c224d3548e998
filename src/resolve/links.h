/* Points each link at its anchor, its page in the set, or the address that was written. */
#pragma once

#include "resolve/set.h"
#include "source/workspace.h"

/* `set` and `self` are NULL for a document on its own. */
void links_resolve(Workspace *space, Document *document, AnchorIndex *anchors,
                   const DocumentSet *set, const SetMember *self);

/* For a link in `self`. `label` is NULL for the top of the page. */
void link_point_at(Link *link, Arena *arena, const SetMember *self, const SetMember *page,
                   const char *label);

/* The page of a book that an unresolved link names, or NULL. It reports nothing. */
const SetMember *links_find_page(const DocumentSet *set, const SetMember *self, const Link *link);
