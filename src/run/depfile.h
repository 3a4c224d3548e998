/* Tells make and ninja which files each output was made from. */
#pragma once

#include "run/job.h"

void depfile_write(const Command *command, const Job *jobs, size_t count, Diagnostics *diagnostics);

/* The paths that the output depends on. */
GPtrArray *depfile_prerequisites(const Command *command, const Job *job);
