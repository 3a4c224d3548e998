/* Finds and loads the images of figures. */
#pragma once

#include "model/document.h"
#include "source/workspace.h"

void figures_resolve(Workspace *space, Document *document);
