/* The document model as JSON, with source lines. docs/json.md describes the format. */
#pragma once

#include "base/output.h"
#include "model/document.h"
#include "source/workspace.h"

void json_write(Output *out, const Document *document, Workspace *space);
