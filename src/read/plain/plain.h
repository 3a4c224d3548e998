/* From plain text, such as most READMEs are, to the document model. */
#pragma once

#include "model/document.h"
#include "source/workspace.h"

/* Appends the blocks of `source`. Past a limit it fails the workspace and stops. */
void plain_read(Workspace *space, Source *source, Document *document);
