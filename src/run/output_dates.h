/* Dates outputs so that a build, which judges by dates, has nothing more to do. */
#pragma once

#include "run/job.h"

/* `list` is the group's all.i, or NULL. */
void settle_outputs(const Command *command, const Job *jobs, size_t count, const char *list);
