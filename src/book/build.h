/* Converts pages and headers as one book. */
#pragma once

#include "cli/command.h"

/* Returns the exit status. A process calls it once. */
int book_run(const Command *command);
