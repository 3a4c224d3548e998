/* Fuzzes the reader of QTF, and the PTF that is written from it. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const settings[] = {"from=qtf", "from=qtf toc=true encoding=CP1250"};
    harness_run(settings, sizeof settings / sizeof settings[0], data, size);
    return 0;
}
