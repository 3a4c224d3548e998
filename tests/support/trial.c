#include "trial.h"

#include "source/report.h"

static char *apply_settings(Options *options, const char *settings)
{
    char *name = g_strdup("doc.ptf");
    g_auto(GStrv) words = NULL;
    g_shell_parse_argv(settings, NULL, &words, NULL);
    for (char **word = words; word && *word; word++) {
        g_auto(GStrv) pair = g_strsplit(*word, "=", 2);
        if (strcmp(pair[0], "file") == 0) {
            g_free(name);
            name = g_strdup(pair[1]);
            continue;
        }
        g_autofree char *value =
            strcmp(pair[0], "style-sheet") == 0 ? g_strcompress(pair[1]) : g_strdup(pair[1]);
        g_autofree char *problem = options_set(options, pair[0], value);
        if (problem)
            g_error("%s: %s", *word, problem);
    }
    return name;
}

Trial *trial_run(const char *settings, Slice input)
{
    Trial *trial = g_new0(Trial, 1);
    options_init(&trial->options);
    g_autofree char *name = apply_settings(&trial->options, settings);
    Bytes bytes = {0};
    bytes_append(&bytes, input);
    Classifier *classifier = classifier_new();
    conversion_init(&trial->conversion, &trial->options);
    conversion_add(&trial->conversion, name, bytes, trial->options.settings.from);
    conversion_parse(&trial->conversion, classifier);
    conversion_resolve(&trial->conversion, NULL, NULL);
    classifier_free(classifier);
    report_take(&trial->conversion.space, &trial->diagnostics);
    if (!trial->conversion.space.failed) {
        trial->qtf = g_string_new(NULL);
        StringSink sink = string_sink(trial->qtf);
        conversion_write(&trial->conversion, FORMAT_QTF, NULL, &sink.sink);
    }
    return trial;
}

void trial_free(Trial *trial)
{
    if (trial->qtf)
        g_string_free(trial->qtf, TRUE);
    diagnostics_clear(&trial->diagnostics);
    conversion_clear(&trial->conversion);
    options_clear(&trial->options);
    g_free(trial);
}

char *trial_output(Trial *trial, Format format)
{
    StringSink sink = string_sink(g_string_new(NULL));
    conversion_write(&trial->conversion, format, NULL, &sink.sink);
    return g_string_free(sink.text, FALSE);
}

char *trial_page(const Trial *trial)
{
    if (!trial->qtf)
        return g_strdup("");
    QtfText text = qtf_read(trial->qtf->str, trial->qtf->len);
    GString *page = g_string_new(text.error);
    for (guint index = 0; index < text.running->len; index++) {
        const char *qtf = g_ptr_array_index(text.running, index);
        QtfText running = qtf_read(qtf, strlen(qtf));
        g_string_append_printf(page, "on each page: %s\n",
                               running.error ? running.error
                                             : qtf_paragraph(&running, 0)->marked->str);
        qtf_text_clear(&running);
    }
    for (guint index = 0; index < text.paragraphs->len; index++) {
        const QtfParagraph *paragraph = qtf_paragraph(&text, index);
        g_string_append_printf(page, "%s:%s%s\n", paragraph->layout->str,
                               paragraph->marked->len ? " " : "", paragraph->marked->str);
    }
    qtf_text_clear(&text);
    g_string_replace(page, "\t", "<tab>", 0);
    return g_string_free(page, FALSE);
}

char *trial_problems(const Trial *trial)
{
    GString *text = g_string_new(NULL);
    for (size_t index = 0; index < trial->diagnostics.count; index++) {
        const Diagnostic *each = &trial->diagnostics.items[index];
        g_string_append_printf(text, "! %zu:%zu %s%s\n", each->line, each->column, each->name,
                               each->severity == SEVERITY_ERROR ? " (error)" : "");
    }
    return g_string_free(text, FALSE);
}
