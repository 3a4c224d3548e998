/* An output file, which is replaced whole or not at all. Its folders are made. */
#pragma once

#include "base/output.h"
#include "os/process.h"
#include "run/guard.h"

typedef enum {
    TARGET_REPLACE,
    TARGET_RENEW,  /* only dates a file that has these bytes already, which leaves its folder as it
                      is */
    TARGET_UPDATE, /* leaves a file alone that has these bytes already */
    TARGET_CHECK,  /* only compares */
} TargetMode;

typedef enum { OUTCOME_FAILED, OUTCOME_WRITTEN, OUTCOME_UNCHANGED } Outcome;

typedef struct {
    Sink sink;
    TargetMode mode;
    const char *name;
    char *path; /* with a link followed */
    int old;    /* the file as it is, or -1 */
    size_t matched;
    bool differs;
    OsStatus status; /* of the old file */
    OsTemporary temporary;
    int stream; /* in place of a temporary file: standard output, a device or a pipe; or -1 */
    bool owns_stream;
    int error;
} Target;

/* `name` is NULL for standard output. If the guard forbids it, there is nothing to close. */
bool target_open(Target *target, const char *name, TargetMode mode, Guard guard,
                 Diagnostics *diagnostics);

/* A failure, and a missing or stale file under TARGET_CHECK, is added to `diagnostics`. */
Outcome target_close(Target *target, Diagnostics *diagnostics);

/* In place of closing it: the old file stays. */
void target_abandon(Target *target);

Outcome target_write_whole(const char *name, TargetMode mode, Guard guard, Slice bytes,
                           Diagnostics *diagnostics);
