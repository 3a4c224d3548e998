/* One conversion in memory, and ways to look at what came of it. */
#pragma once

#include "convert/formats.h"
#include "qtf_reader.h"

typedef struct {
    Options options;
    Conversion conversion;
    Diagnostics diagnostics;
    GString *qtf; /* NULL when the conversion failed */
} Trial;

/* `settings` is like a command line: "name=value" for each option, quoted as in a shell. The name
 * "file" gives the input's name, which is otherwise doc.ptf. */
Trial *trial_run(const char *settings, Slice input);
void trial_free(Trial *trial);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Trial, trial_free)

/* These return text to be freed. */
char *trial_output(Trial *trial, Format format);

/* A line for each block of the model, indented by its lists. See model_outline.c. */
char *trial_model(const Trial *trial);

/* A line for each paragraph that U++ would see. */
char *trial_page(const Trial *trial);

/* A line for each diagnostic: "! line:column name". */
char *trial_problems(const Trial *trial);
