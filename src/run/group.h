/* The topic group that a folder is. */
#pragma once

#include "run/batch.h"

/* "PACKAGE/GROUP" for a folder .../PACKAGE/GROUP.tpp, to be freed; or NULL. */
char *group_of_folder(const char *folder);

/* The names of the .tpp files in the request's folder that no job writes, in their order. */
GPtrArray *group_other_topics(Batch *batch);

/* Whether such a name ends in the request's language. */
bool group_is_own_language(const Request *request, const char *name);
