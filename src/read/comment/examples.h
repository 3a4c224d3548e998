/* The files that "@include" and "@snippet" name. */
#pragma once

#include "source/workspace.h"

/* The lines of the file, or of its `part` if that is not empty. No slice if they are not found. */
Slice example_find(Workspace *space, const char *folder, Slice name, Slice part);

bool example_is_c(Slice name);
