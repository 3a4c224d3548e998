/* The PTF that a document is read from, as --extract prints it. */
#pragma once

#include "base/output.h"
#include "read/manual/manual.h"

void extracted_write(Output *out, const Parts *parts);
