/* The topics that a book once made, and no longer has. */
#pragma once

#include "run/batch.h"

/* Those of another language are another book's. Releases before the mark listed their topics in
 * the file `tree`, so that must not have been replaced yet. */
void stale_topics_remove(Batch *batch, const char *tree);
