/* Chinese and Japanese have no spaces, so a line end between their characters is none. */
#pragma once

#include "model/document.h"
#include "source/workspace.h"

void cjk_join_lines(Workspace *space, Document *document);
