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
    size_t
        room_end; /* up to this length, the text needs neither more room nor a check of its size */
    size_t counted; /* the length that has been held against the limit */
    VECTOR(Provenance) provenance;
} Rewriter;

Rewriter rewriter_start(Workspace *space, Source *original);

/* Makes room at once for about so many lines. */
void rewriter_expect(Rewriter *rewriter, size_t lines);

/* False if the workspace has failed, as it does past the limit on expansion. */
bool rewriter_make_room(Rewriter *rewriter, size_t bytes);

/* Appends a part of the base text. */
void rewriter_copy(Rewriter *rewriter, Slice text);

/* Appends new text, which stands for the place just after the last copy or at the last mark. */
static inline void rewriter_add(Rewriter *rewriter, Slice text)
{
    const size_t length = slice_length(text);
    if (length == 0 || (rewriter->text.count + length > rewriter->room_end &&
                        !rewriter_make_room(rewriter, length)))
        return;
    memcpy(rewriter->text.items + rewriter->text.count, text.start, length);
    rewriter->text.count += length;
}

static inline void rewriter_put(Rewriter *rewriter, const char *text)
{
    rewriter_add(rewriter, slice_of(text));
}

void rewriter_indent(Rewriter *rewriter, size_t columns);
void rewriter_mark(Rewriter *rewriter, const char *at);

/* The place in the source that a place in the base text corresponds to. */
const char *rewriter_origin(const Rewriter *rewriter, const char *at);

/* Adds the new source to the workspace. */
Source *rewriter_finish(Rewriter *rewriter);
