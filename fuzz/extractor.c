/* Fuzzes the extraction of C and C++ comments. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const settings[] = {"file=a.h", "file=a.h code-reference=true",
                                           "file=a.h 'marker=DOC|\\*+'"};
    harness_run(settings, sizeof settings / sizeof settings[0], data, size);
    return 0;
}
