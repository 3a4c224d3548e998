#include "harness.h"

#include "base/limits.h"
#include "base/text.h"
#include "support/trial.h"

void harness_check_output(Slice output, Format format)
{
    g_assert(g_utf8_validate_len(output.start, slice_length(output), NULL));
    if (format == FORMAT_PTF)
        trial_free(trial_run("from=ptf", output));
    /* A loop in a template can give a million paragraphs, for which the tests' reader needs more
     * memory than a fuzzer has. */
    enum { MOST_READ = 4 * MEGABYTE };
    if ((format != FORMAT_QTF && format != FORMAT_TOPIC) || slice_length(output) > MOST_READ)
        return;
    output.start = format == FORMAT_TOPIC ? qtf_after_topic_header(output) : output.start;
    QtfText page = qtf_read(output.start, slice_length(output));
    /* Unlike g_error, this ends in a way that has libFuzzer save the input. */
    g_assert_cmpstr(page.error, ==, NULL);
    qtf_text_clear(&page);
}

void harness_check(Conversion *conversion)
{
    for (Format format = FORMAT_QTF; format <= FORMAT_EXTRACT; format++) {
        if (format == FORMAT_TOPIC)
            continue;
        g_autoptr(GString) output = g_string_new(NULL);
        StringSink sink = string_sink(output);
        conversion_write(conversion, format, NULL, &sink.sink);
        harness_check_output(string_slice(output), format);
    }
}

void harness_run(const char *const *settings, size_t count, const uint8_t *data, size_t size)
{
    const char *text = size > 0 ? (const char *)data : "";
    g_autoptr(Trial) trial = trial_run(settings[size % count], (Slice){text, text + size});
    if (trial->qtf)
        harness_check(&trial->conversion);
}
