/* The files by which a U++ application compiles topics in. */
#pragma once

#include "run/batch.h"

/* The .tppi file: the title, and the compressed QTF as a C initializer. */
void includable_write_topic(Conversion *conversion, const char *address, Sink *sink);

/* The same for a topic that is not ours, unless TheIDE or its author has seen to that. */
void includable_write_copy(Batch *batch, const char *topic, const char *title, Slice qtf);

/* From the numbers of such a file. Returns false if they are damaged. */
bool includable_unpack(Slice numbers, GString *qtf);

/* Writes all.i, which names every .tppi file beside it that has its topic, whoever made it. */
void includable_write_list(Batch *batch);
