/* Which lines are titles, of what rank, and which are a table of contents. */
#pragma once

#include "read/qtf/rich.h"

/* As rich_infer, of which it is a step. */
bool titles_infer(Rich *rich, const char *title);

/* The label in the same text that the link leads to, or NULL. */
const char *rich_own_label(const Rich *rich, const char *link);
