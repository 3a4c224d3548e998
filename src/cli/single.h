/* Converts all of the inputs into one document. */
#pragma once

#include "cli/command.h"

/* Returns the exit status. */
int single_run(const Command *command);
