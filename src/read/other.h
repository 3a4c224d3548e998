/* How one reader has another read a part of its document. */
#pragma once

#include "model/document.h"
#include "source/workspace.h"

/* For text in another format that a document holds. */
typedef void OtherReader(Workspace *space, InputKind kind, Source *source, Document *document);
