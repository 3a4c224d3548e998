/* What the fuzz targets share. */
#pragma once

#include "convert/formats.h"

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Aborts unless it is valid UTF-8, and as QTF or a topic well-formed. */
void harness_check_output(Slice output, Format format);

/* The same for every format. */
void harness_check(Conversion *conversion);

/* Converts the input with one of the settings, which its length picks, and checks the result. */
void harness_run(const char *const *settings, size_t count, const uint8_t *data, size_t size);
