/* Converts a set of documents, each to an output of its own. */
#pragma once

#include "cli/command.h"

/* Returns the exit status. A process calls it once. */
int batch_run(const Command *command);
