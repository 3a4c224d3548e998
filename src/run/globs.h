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

typedef struct {
    char *folder; /* that the pattern is for, from the top of the disk */
    GRegex *pattern;
    bool brings_back;
} Exclusion;

/* What a project's settings leave out. The last that matches has the say. */
typedef VECTOR(Exclusion) Exclusions;

/* Takes `folder`. A "!" before the pattern brings back what it matches, and a faulty one is
 * ignored. */
void exclusions_add(Exclusions *exclusions, char *folder, const char *glob);
void exclusions_clear(Exclusions *exclusions);

/* Both paths are from the top of the disk, and a folder's ends in a slash. What would match all of
 * the folder `top` does not count, since that has been asked for. */
bool exclusions_match(const Exclusions *exclusions, const char *path, const char *top);
