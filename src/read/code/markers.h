/* Which comments are documentation. */
#pragma once

#include "base/pattern.h"

/* The length of the opening that makes `comment` documentation, or 0. */
size_t doc_marker_length(Slice comment, Pattern *marker);
