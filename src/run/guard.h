/* The files that no output may replace: those that the run has read, and the user's own. */
#pragma once

#include "source/workspace.h"

typedef GHashTable Reads;

Reads *reads_new(void);
void reads_add(Reads *reads, const Workspace *space);
void reads_add_file(Reads *reads, const char *path);

/* Whether ptf2qtf makes files that look so. The text has no byte-order mark. */
typedef bool FormTest(Slice text);

/* The pointers may be NULL. */
typedef struct {
    Reads *reads;
    const Workspace *own; /* which may have read more since */
    bool is_users;
} Guard;

/* Whether something is at `path` that does not pass the test. */
bool guard_finds_foreign(const char *path, FormTest *is_ours);

/* Whether the file with that name and status may be replaced or deleted. If not, `diagnostics` is
 * told why. A `path` that is NULL is standard output. */
bool guard_allows(Guard guard, const char *path, OsStatus status, Diagnostics *diagnostics);

/* Reads a regular file into `bytes`, and returns its text without a byte-order mark. That is empty
 * if it cannot be read. */
Slice guard_read(const char *path, Bytes *bytes);
