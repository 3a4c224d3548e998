/* The files by which a U++ application compiles topics in. */
#pragma once

#include "run/batch.h"

/* The .tppi file: the title, and the compressed QTF as a C initializer. */
void includable_write_topic(Conversion *conversion, const char *address, Sink *sink);

/* The same for a topic that is not ours.  */
void includable_write_copy(Batch *batch, const char *topic, const char *title, Slice qtf);

/* Does that for each topic of the group whose .tppi we made, and that has been edited since. */
void includable_refresh_copies(Batch *batch);

/* Whether the file `topic`, which has `text`, has such a .tppi. */
bool includable_is_outdated(const char *topic, Slice text);

/* Writes all.i, which names every .tppi file beside it that has its topic, whoever made it. Its
 * bytes are TheIDE's, which rewrites any others. */
void includable_write_list(Batch *batch);
