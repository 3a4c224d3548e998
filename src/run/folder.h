/* The folder that a run writes to, which other runs and other files may be in. */
#pragma once

#include "run/batch.h"

/* Keeps other runs out of the group or the site until the batch is finished. */
void folder_lock(Batch *batch);

/* The topics or the pages in the folder that no job writes, by their paths from it, in order. */
GPtrArray *folder_other_files(Batch *batch);

/* Removes the temporary files that a killed run has left beside the outputs. */
void folder_sweep(const Batch *batch);
