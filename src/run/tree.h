/* Converts a set of documents, each to an output of its own. */
#pragma once

#include "run/batch.h"

void tree_convert(Batch *batch, const Request *request);
