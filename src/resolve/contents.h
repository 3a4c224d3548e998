/* Works out what generated tables of contents list. */
#pragma once

#include "model/document.h"
#include "source/workspace.h"

void contents_resolve(Workspace *space, Document *document);
