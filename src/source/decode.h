/* From a file's bytes, however they were saved, to clean text. */
#pragma once

#include "source/workspace.h"

/* Takes `bytes` and adds a source to the workspace, or fails it and returns NULL. */
Source *decode_source(Workspace *space, const char *name, Bytes bytes);

/* The same for a file that a document asks for at `at`, which counts as expansion. */
Source *decode_included(Workspace *space, const char *name, Bytes bytes, const char *encoding,
                        const char *at);

bool decode_knows_encoding(const char *encoding);
