/* The style sheet that --styles names. */
#pragma once

#include "cli/command.h"

/* Prints what is wrong with it, and returns false if the run is to end. */
bool styles_load(Command *command);
