/* Runs one task for each of many items, on several threads. */
#pragma once

#include "read/ptf/classifier.h"

typedef struct Batch Batch;

typedef struct {
    /* `classifier` is the calling thread's own. */
    void (*run)(Batch *batch, size_t item, Classifier *classifier);
    Batch *batch;
    size_t item_count;
    size_t thread_count;
    const char *progress; /* the verb that a terminal shows during a long run, or NULL */
} Work;

void workers_run(Work work);
