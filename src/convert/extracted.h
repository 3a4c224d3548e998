/* The PTF that a document is read from, as --extract prints it. */
#pragma once

#include "base/output.h"
#include "read/code/manual.h"

void extracted_write(Output *out, const Parts *parts);
