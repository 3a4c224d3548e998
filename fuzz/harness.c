#include "harness.h"

#include "support/trial.h"

void harness_run(const char *const *settings, size_t count, const uint8_t *data, size_t size)
{
    const char *text = size > 0 ? (const char *)data : "";
    g_autoptr(Trial) trial = trial_run(settings[size % count], (Slice){text, text + size});
    if (!trial->qtf)
        return;
    QtfText page = qtf_read(trial->qtf->str, trial->qtf->len);
    if (page.error)
        g_error("with '%s': %s", settings[size % count], page.error);
    qtf_text_clear(&page);
    for (Format format = FORMAT_JSON; format <= FORMAT_PTF; format++) {
        g_autofree char *output = trial_output(trial, format);
        g_assert(g_utf8_validate(output, -1, NULL));
    }
}
