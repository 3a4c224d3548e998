/* From a resolved document to QTF. */
#pragma once

#include "base/output.h"
#include "model/document.h"
#include "write/qtf/styles.h"

/* The choices that bear on how a document looks. */
typedef struct {
    StyleSheet *sheet;
    char language[6]; /* as "EN-US", or empty */
    char *header;     /* with {page}, {pages} and {title}; NULL for none */
    char *footer;
    bool numbers_sections;
} Appearance;

typedef struct {
    const char *title;
    const char *address; /* its own, from an arena, for links within it; NULL for none */
    bool is_topic;       /* which is for a window, and not for paper */
    bool has_mark;
} Identity;

void qtf_write(Output *out, const Document *document, const Appearance *appearance,
               Identity identity);
