/* The part of another file that a snippet macro asks for. */
#pragma once

#include "source/workspace.h"

typedef struct {
    const char *file;
    const char *id; /* NULL for the whole file */
    const char *folder;
    const char *at;
    const char *project_folder; /* these two may be NULL */
    const char *encoding;
} SnippetRequest;

typedef struct {
    Source *source; /* NULL when the snippet is not to be had, and that has been reported */
    Slice lines;
} Snippet;

Snippet snippet_load(Workspace *space, SnippetRequest request);
