/* From QTF or a topic to the document model. It keeps what the text means, and lets its look go. */
#pragma once

#include "model/document.h"
#include "source/workspace.h"

/* Takes `bytes`, which stay as they are: QTF names its own character sets, and holds binary data.
 * Returns NULL if it fails the workspace. */
Source *qtf_source_new(Workspace *space, const char *name, Bytes bytes);

void qtf_read_source(Workspace *space, Source *source, Document *document);
