/* The files by which a U++ application compiles topics in. */
#pragma once

#include "run/batch.h"

/* The .tppi file: the title, and the compressed QTF as a C initializer. */
void includable_write_topic(Conversion *conversion, const char *address, Sink *sink);

/* Writes all.i, which names every .tppi file beside it that has its topic, whoever made it. */
void includable_write_list(Batch *batch);
