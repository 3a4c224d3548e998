/* Warnings and errors at places in the sources. `at` points into a source, or is NULL. */
#pragma once

#include "source/workspace.h"

/* Whether the next such warning will be shown, and so is worth a costly message. */
bool report_will_show(const Workspace *space, Warning warning);

void report_warning(Workspace *space, Warning warning, const char *at, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* Fails the conversion. Only the first fault is told: later ones follow from it. */
void report_fault(Workspace *space, Fault fault, const char *at, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

void report_input_too_large(Workspace *space);

/* Moves the diagnostics so far to `list`, in the order of the text, with lines and excerpts. */
void report_take(Workspace *space, Diagnostics *list);

/* For "%.*s": at most so much of a user's text as suits a message. */
#define BRIEFLY(slice) (int)MIN(slice_length(slice), 100), (slice).start
