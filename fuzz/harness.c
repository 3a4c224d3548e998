#include "harness.h"

#include "base/limits.h"
#include "support/trial.h"

void harness_check(Conversion *conversion)
{
    for (Format format = FORMAT_QTF; format <= FORMAT_PTF; format++) {
        if (format == FORMAT_TOPIC)
            continue;
        g_autoptr(GString) output = g_string_new(NULL);
        StringSink sink = string_sink(output);
        conversion_write(conversion, format, NULL, &sink.sink);
        /* A template may make megabytes, which the strict reader is too slow for. */
        const bool is_read = format == FORMAT_QTF && output->len < MEGABYTE;
        QtfText page = is_read ? qtf_read(output->str, output->len) : (QtfText){0};
        /* Unlike g_error, this ends in a way that has libFuzzer save the input. */
        g_assert_cmpstr(page.error, ==, NULL);
        if (is_read)
            qtf_text_clear(&page);
        else
            g_assert(g_utf8_validate(output->str, -1, NULL));
    }
}

void harness_run(const char *const *settings, size_t count, const uint8_t *data, size_t size)
{
    const char *text = size > 0 ? (const char *)data : "";
    g_autoptr(Trial) trial = trial_run(settings[size % count], (Slice){text, text + size});
    if (trial->qtf)
        harness_check(&trial->conversion);
}
