/* Works out what generated tables of contents and indexes list. */
#pragma once

#include "model/document.h"
#include "source/workspace.h"

void contents_resolve(Workspace *space, Document *document);

/* The order of an index: by the alphabet, and only then by case. */
int symbols_compare_names(const char *a, const char *b);
