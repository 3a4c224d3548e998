/* Patterns for the names of files, read as in .gitignore. */
#pragma once

#include "base/memory.h"

#include <stdbool.h>

typedef VECTOR(GRegex *) Globs;

/* Returns NULL, or what is wrong with the pattern, to be freed. */
char *globs_add(Globs *globs, const char *glob);
void globs_clear(Globs *globs);

/* Whether one matches `path`, or a folder on the way to it. A folder's own ends in a slash. */
bool globs_match(const Globs *globs, const char *path);
