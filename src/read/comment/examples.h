/* The files that "@include" and "@snippet" name. */
#pragma once

#include "read/comment/arguments.h"
#include "source/workspace.h"

typedef struct {
    Source *source;
    Slice lines; /* no slice if they are not found, which a book reports */
} Example;

/* `asked` has the name of the file, and that of a part or none. It stands at `at` in `from`. */
Example example_find(Workspace *space, const Source *from, Arguments asked, const char *at);

bool example_is_c(Slice name);
