/* Works out what an index lists: the symbols and the terms of a document, or of its whole book. */
#pragma once

#include "resolve/set.h"

/* `set` and `self` are NULL for a document on its own. */
void index_resolve(Workspace *space, Document *document, const DocumentSet *set,
                   const SetMember *self);
