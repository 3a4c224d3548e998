/* Runs one task for each of many items, on several threads. */
#pragma once

#include "cli/command.h"
#include "read/ptf/classifier.h"

/* The caller embeds this as its first member. */
typedef struct {
    const Command *command;
} Crew;

typedef struct {
    /* `classifier` is the calling thread's own. */
    void (*run)(Crew *crew, size_t item, Classifier *classifier);
    Crew *crew;
    size_t item_count;
    size_t thread_count;
    const char *progress; /* the verb that a terminal shows during a long run, or NULL */
} Work;

void workers_run(Work work);
