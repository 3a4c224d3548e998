/* Fuzzes the reader of plain text, and the guess at a file's format. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const settings[] = {"from=text", "from=text", "file=README"};
    harness_run(settings, sizeof settings / sizeof settings[0], data, size);
    return 0;
}
