/* Which comments are documentation. */
#pragma once

#include "base/pattern.h"

/* The length of the opening that makes `comment` documentation, or 0. */
size_t doc_marker_length(Slice comment, Pattern *marker, bool takes_banners);

/* Whether the text after the opening starts with the '<' of "///<", and not with a tag. */
bool doc_marker_points_back(Slice text);
