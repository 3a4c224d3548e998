/* Tells the keywords, comments and literals of C and C++ apart in verbatim text. */
#pragma once

#include "model/document.h"
#include "source/workspace.h"

/* What a declaration has beyond an example. Each may be NULL. The first two go by spelling, as the
 * extracts of earlier releases do. */
typedef struct {
    const char *name;  /* that is declared, without its scope; it becomes bold */
    const char *types; /* symbols with spaces between; their last parts become links */
    const char *marks; /* "OFFSET,LENGTH" for the name and "OFFSET,LENGTH,SYMBOL" for a link, with
                          ';' between */
} Declared;

bool colors_know_language(Slice name);

/* Its `name`, from TheIDE's id of the declaration. */
const char *colors_name_in_id(Arena *arena, const char *id);

/* Adds to its `marks` a link, or with none the declared name. */
void colors_add_mark(GString *marks, size_t offset, size_t length, const char *link);

/* Cuts the one span of the last block, which is verbatim, into spans with roles. */
void colors_apply(Workspace *space, Document *document, Declared declared);
