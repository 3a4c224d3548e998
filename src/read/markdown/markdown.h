/* From CommonMark with GitHub's additions to the document model. */
#pragma once

#include "read/other.h"

/* Appends the blocks of `source`. Past a limit it fails the workspace and stops. */
void markdown_read(Workspace *space, OtherReader *read_other, Source *source, Document *document);

/* Whether its front matter gives a title. */
bool markdown_has_title(const Source *source);
