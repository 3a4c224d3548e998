/* Converts all of the inputs into one document. */
#pragma once

#include "run/batch.h"

void single_convert(Batch *batch, const Request *request);

/* Adds the job for the request's one output. As a topic with no file, it is called after `input`.
 */
Job *single_add_job(Batch *batch, const char *input);
