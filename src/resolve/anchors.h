/* Finds the anchor that a name means, among those of one document or of a set. */
#pragma once

#include "model/document.h"

typedef struct {
    const Anchor *anchor;
    const char *spelling;
    size_t owner; /* the document's place in its set */
    size_t other_owner;
    bool is_ambiguous; /* another anchor, in other_owner, has as good a claim */
} Match;

/* Once all has been added, any number of threads may search it. */
typedef struct AnchorIndex AnchorIndex;

/* It starts with these, which may be none. They are not looked at before the first search. */
AnchorIndex *anchor_index_new(const Anchor *anchors, size_t count);
void anchor_index_free(AnchorIndex *index);
void anchor_index_add(AnchorIndex *index, const Document *document, size_t owner);

/* The closest spelling wins: exact, then the tail of a symbol, then with case and signs ignored.
 * `scope` is the symbol in whose text the name stands, or NULL. Returns NULL for no match. */
const Match *anchor_index_find(AnchorIndex *index, const char *name, const char *scope);

const Match *anchor_index_find_exactly(AnchorIndex *index, const char *name);

/* Only a symbol or an id of that very name. */
const Match *anchor_index_find_strictly(AnchorIndex *index, const char *name);

/* The name that `name` may be a slip for, or NULL. */
const char *anchor_index_nearest(AnchorIndex *index, const char *name);
