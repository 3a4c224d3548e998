/* A PCRE2 pattern that is matched at the start of a text, within limits. One thread uses it. */
#pragma once

#include "base/slice.h"

typedef struct Pattern Pattern;

/* NULL for a wrong pattern, with a message to free in *error. */
Pattern *pattern_new(const char *source, char **error);
void pattern_free(Pattern *pattern);

/* Where the match at text.start ends, after a whole character; or NULL. `text` is valid UTF-8. */
const char *pattern_match(Pattern *pattern, Slice text);

/* The text on which it ran into a limit, after which it matches nothing; else NULL. */
const char *pattern_failure(const Pattern *pattern);
