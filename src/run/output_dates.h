/* Dates outputs for a build, which judges by dates. */
#pragma once

#include "run/batch.h"

/* So that it has nothing more to do. */
void outputs_settle(const Batch *batch);

/* So that it makes a failed run again, whichever output stands for that. */
void outputs_stay_due(const Batch *batch);
