/* Links between files that are joined into one document. */
#pragma once

#include "resolve/anchors.h"
#include "source/workspace.h"

/* Gives a label to the start of each file that a link leads to. It goes before the other labels. */
void joined_mark_starts(Workspace *space, Document *document);

/* NULL for a document of one file. */
typedef struct Joined Joined;
Joined *joined_new(const Settings *settings, const Document *document);
void joined_free(Joined *joined);

typedef struct {
    const char *name;  /* NULL if the link names none of the files */
    const char *label; /* of its start; NULL if it has no text */
    AnchorIndex *anchors;
} JoinedFile;

JoinedFile joined_find(Joined *joined, const Link *link);
