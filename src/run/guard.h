/* The files that a run has read. No output may replace one. */
#pragma once

#include "source/workspace.h"

typedef GHashTable Reads;

Reads *reads_new(void);
void reads_add(Reads *reads, const Workspace *space);
void reads_add_file(Reads *reads, const char *path);

/* Tells so in `diagnostics` if `output` is among them or among those of `own`, which may be NULL.
 * An `output` that is NULL is standard output. */
bool reads_forbid(Reads *reads, const Workspace *own, const char *output, Diagnostics *diagnostics);
