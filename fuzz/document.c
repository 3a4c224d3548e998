/* Fuzzes the reader and the writer. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const settings[] = {
        "",
        "dialect=doxia",
        "toc=true number-sections=true header={title}",
        "file=a.apt.vm 'define=a=<b> {c} | \\' define=v=",
    };
    harness_run(settings, sizeof settings / sizeof settings[0], data, size);
    return 0;
}
