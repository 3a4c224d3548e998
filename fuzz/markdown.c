/* Fuzzes the readers of Markdown and HTML. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const settings[] = {"file=a.md", "file=a.md toc=true number-sections=true",
                                           "file=a.md.vm define=a=*_[`<#"};
    harness_run(settings, sizeof settings / sizeof settings[0], data, size);
    return 0;
}
