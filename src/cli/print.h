/* Diagnostics on standard error, for people, editors or GitHub. */
#pragma once

#include "cli/command.h"

/* Prints and empties the list. Returns whether it held an error. */
bool print_diagnostics(const Command *command, Diagnostics *diagnostics);

void print_usage_error(const char *problem);

/* Whether someone is watching standard error, who would like progress and a summary. */
bool print_is_watched(const Command *command);

void print_summary(const Batch *batch);

/* As Request.spell, for a request that is a Command. */
char *print_spell(const Request *command, const Diagnostic *diagnostic);
