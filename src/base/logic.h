/* Conditions made of names, "!", "&&", "||" and parentheses, some of whose names may be unknown. */
#pragma once

#include "base/slice.h"

#include <glib.h>

typedef enum { TRUTH_FALSE, TRUTH_UNKNOWN, TRUTH_TRUE } Truth;

/* A name is true if `values` has it, unless its value is "0" and "defined" does not stand before
 * it. Any other name is `otherwise`. If that is unknown, so is a comparison. `values` may be NULL.
 */
Truth logic_evaluate(Slice condition, GHashTable *values, Truth otherwise);
