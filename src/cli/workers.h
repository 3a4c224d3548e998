/* Runs one task for each of many items, on several threads. */
#pragma once

#include "run/request.h"

/* As Request.run_tasks, for a batch whose request is a Command. */
void workers_run(Batch *batch, BatchTask *task, size_t count, const char *verb);
