/* What the fuzz targets share. */
#pragma once

#include "convert/conversion.h"

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Writes every format, and aborts unless the QTF is well-formed and the rest is valid UTF-8. */
void harness_check(Conversion *conversion);

/* Converts the input with one of the settings, which its length picks, and checks the result. */
void harness_run(const char *const *settings, size_t count, const uint8_t *data, size_t size);
