/* A PCRE2 pattern that is matched at the start of a text, within limits. One thread uses it. */
#pragma once

#include "base/slice.h"

typedef struct Pattern Pattern;

/* NULL for a wrong pattern, with a message to free in *error. */
Pattern *pattern_new(const char *source, char **error);
void pattern_free(Pattern *pattern);

/* Where the match at text.start ends, or NULL. Running into a limit is no match. */
const char *pattern_match(Pattern *pattern, Slice text);
