/* Converts all of the inputs into one document. */
#pragma once

#include "cli/command.h"

/* Returns the exit status. */
int single_run(const Command *command);

/* That of the one topic which the command writes, to be freed; NULL if it writes none. */
char *single_address(const Command *command, const char *first_input);
