/* A reference manual from the doc comments of C and C++ sources. It is made as PTF, and then read
 * like any other, so converting what --extract prints gives the same manual. */
#pragma once

#include "source/workspace.h"

typedef struct {
    Source *source;
    InputKind kind; /* what was INPUT_C is PTF once it is extracted */
} Part;

typedef VECTOR(Part) Parts;

static inline bool part_is_ptf(const Part *part)
{
    return part->kind == INPUT_PTF || part->kind == INPUT_C;
}

bool manual_is_source_name(const char *name);

/* Replaces the source of each part that is code with its chapter. Tells whether any has a symbol.
 */
bool manual_extract(Workspace *space, Part *parts, size_t count);

/* The PTF that goes before and after the parts. The title and the macro may be NULL. */
Source *manual_front(Workspace *space, const char *title, const char *contents_macro);
Source *manual_back(Workspace *space);
