/* The topic group that a folder is. */
#pragma once

#include "run/batch.h"

/* "PACKAGE/GROUP" for a folder .../PACKAGE/GROUP.tpp, to be freed; or NULL. */
char *group_of_folder(const char *folder);

/* Whether the name of a .tpp file ends in the request's language. */
bool group_is_own_language(const Request *request, const char *name);

/* How much of the name of a .tpp file is left without that extension and the language. */
size_t group_stem_length(const char *name);
