/* Dates, written as Java's SimpleDateFormat does, in English and in UTC. */
#pragma once

#include <glib.h>

/* NULL for a pattern with a letter that is not supported. */
char *date_format(gint64 seconds, const char *pattern);
