/* Builds a text out of another while remembering where each part came from. */
#pragma once

#include "source/workspace.h"

/* What is being copied from. */
typedef struct {
    Source *source;
    const char *base; /* its text, or a working copy with the same offsets */
} Origin;

typedef struct {
    Workspace *space;
    Source *original;
    Origin from; /* the original, unless the caller turns to another */
    Bytes text;
    VECTOR(Provenance) provenance;
} Rewriter;

Rewriter rewriter_start(Workspace *space, Source *original);

/* Appends a part of the base text. */
void rewriter_copy(Rewriter *rewriter, Slice text);

/* Appends new text, which stands for the place just after the last copy or at the last mark. */
void rewriter_add(Rewriter *rewriter, Slice text);
void rewriter_put(Rewriter *rewriter, const char *text);
void rewriter_indent(Rewriter *rewriter, size_t columns);
void rewriter_mark(Rewriter *rewriter, const char *at);

/* The place in the source that a place in the base text corresponds to. */
const char *rewriter_origin(const Rewriter *rewriter, const char *at);

/* Adds the new source to the workspace. */
Source *rewriter_finish(Rewriter *rewriter);
