/* The topic group that a folder is. */
#pragma once

#include "run/batch.h"

/* "PACKAGE/GROUP" for a folder .../PACKAGE/GROUP.tpp, to be freed; or NULL. */
char *group_of_folder(const char *folder);

/* Whether the name of a .tpp file ends in the request's language. */
bool group_is_own_language(const Request *request, const char *name);
