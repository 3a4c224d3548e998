/* The public interface: see ptf2qtf.h. Nothing else is exported. */
#pragma GCC visibility push(default)
#include "ptf2qtf.h"
#pragma GCC visibility pop

#include "base/limits.h"
#include "base/scan.h"
#include "convert/formats.h"
#include "source/report.h"

struct Ptf2qtfOptions {
    Options options;
    char *problem;
};

struct Ptf2qtfResult {
    GString *qtf;
    Diagnostics diagnostics;
    Ptf2qtfDiagnostic *published;
};

Ptf2qtfOptions *ptf2qtf_options_new(void)
{
    Ptf2qtfOptions *options = g_new0(Ptf2qtfOptions, 1);
    options_init(&options->options);
    return options;
}

void ptf2qtf_options_free(Ptf2qtfOptions *options)
{
    if (!options)
        return;
    options_clear(&options->options);
    g_free(options->problem);
    g_free(options);
}

const char *ptf2qtf_options_set(Ptf2qtfOptions *options, const char *name, const char *value)
{
    char *problem = name && value ? options_set(&options->options, name, value)
                                  : g_strdup("an option needs a name and a value");
    g_free(options->problem);
    options->problem = problem;
    return problem;
}

static void publish_diagnostics(Ptf2qtfResult *result)
{
    static const Ptf2qtfSeverity severities[] = {[SEVERITY_NOTE] = PTF2QTF_NOTE,
                                                 [SEVERITY_WARNING] = PTF2QTF_WARNING,
                                                 [SEVERITY_ERROR] = PTF2QTF_ERROR};
    result->published = g_new(Ptf2qtfDiagnostic, result->diagnostics.count);
    for (size_t index = 0; index < result->diagnostics.count; index++) {
        const Diagnostic *own = &result->diagnostics.items[index];
        result->published[index] = (Ptf2qtfDiagnostic){
            severities[own->severity], own->name, own->message, own->file, own->line, own->column};
    }
}

static void convert(Conversion *conversion, const char *name, const char *text, size_t length)
{
    if (length > LIMIT_INPUT_BYTES) {
        conversion->space.name = name;
        report_input_too_large(&conversion->space);
        return;
    }
    Bytes bytes = {0};
    VECTOR_RESERVE(bytes, length + SCAN_PADDING + 1);
    if (length > 0)
        bytes_append(&bytes, (Slice){text, text + length});
    conversion_add(conversion, name, bytes, conversion->options->settings.from);
    Classifier *classifier = classifier_new();
    conversion_parse(conversion, classifier);
    classifier_free(classifier);
    conversion_resolve(conversion, NULL, NULL);
}

Ptf2qtfResult *ptf2qtf_convert(const Ptf2qtfOptions *options, const char *name, const char *text,
                               size_t length)
{
    Ptf2qtfOptions *defaults = options ? NULL : ptf2qtf_options_new();
    Conversion conversion;
    conversion_init(&conversion, options ? &options->options : &defaults->options);
    convert(&conversion, name ? name : STANDARD_INPUT_NAME, text, length);

    Ptf2qtfResult *result = g_new0(Ptf2qtfResult, 1);
    if (!conversion.space.failed) {
        result->qtf = g_string_new(NULL);
        StringSink sink = string_sink(result->qtf);
        conversion_write(&conversion, FORMAT_QTF, NULL, &sink.sink);
    }
    report_take(&conversion.space, &result->diagnostics);
    publish_diagnostics(result);
    conversion_clear(&conversion);
    ptf2qtf_options_free(defaults);
    return result;
}

const char *ptf2qtf_result_qtf(const Ptf2qtfResult *result, size_t *length)
{
    if (length)
        *length = result->qtf ? result->qtf->len : 0;
    return result->qtf ? result->qtf->str : NULL;
}

const Ptf2qtfDiagnostic *ptf2qtf_result_diagnostic(const Ptf2qtfResult *result, size_t index)
{
    return index < result->diagnostics.count ? &result->published[index] : NULL;
}

void ptf2qtf_result_free(Ptf2qtfResult *result)
{
    if (!result)
        return;
    if (result->qtf)
        g_string_free(result->qtf, TRUE);
    diagnostics_clear(&result->diagnostics);
    g_free(result->published);
    g_free(result);
}

const char *ptf2qtf_version(void)
{
    return PTF2QTF_VERSION;
}
