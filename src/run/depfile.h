/* Tells make and ninja which files each output was made from. */
#pragma once

#include "run/batch.h"

/* Gives them to each job, or all of them to the front one. */
void depfile_find_prerequisites(Batch *batch);

void depfile_write(Batch *batch);
