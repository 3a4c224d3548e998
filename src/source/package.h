/* The U++ package that a file lies in. */
#pragma once

#include "source/workspace.h"

/* The name of the package in `folder`: its whole path below the nest. To be freed; NULL for the top
 * of the disk. */
char *package_name_of(const char *folder);

/* All are empty for a file in no package. */
typedef struct {
    char *path;         /* from the nest on, as in "plugin/zip/zip.h"; to be freed */
    const char *within; /* the end of that, from the package's folder on */
    bool is_certain;    /* there is a .upp file, and not only a group that is being written */
} PackagePath;

PackagePath package_path_of(Workspace *space, const char *file);
