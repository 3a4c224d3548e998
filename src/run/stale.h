/* The topics, or the pages of a site, that a book once made and no longer has. */
#pragma once

#include "run/batch.h"

/* A run that has failed deletes nothing. Topics of another language are another book's. */
void stale_remove(Batch *batch);
