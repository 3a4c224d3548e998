/* A header that is included within a namespace belongs to it, and so do those that it includes.
 * U++ packages are laid out so. */
#pragma once

#include "read/code/unit.h"

/* Puts that namespace before the names of such units. */
void includes_follow(Workspace *space, Units units, CodeReader *reader);

/* A quick look at whether a header may include others so. */
bool includes_may_enclose(Slice text);
