/* The choices that bear on reading a document. Conversions share them and never change them. */
#pragma once

#include "base/diagnostic.h"
#include "base/memory.h"
#include "base/wording.h"

typedef enum { DIALECT_PTF, DIALECT_DOXIA } Dialect;

typedef enum {
    INPUT_BY_NAME,
    INPUT_PTF,
    INPUT_C,
    INPUT_MARKDOWN,
    INPUT_TEXT,
    INPUT_QTF,
    INPUT_HTML /* only a snippet */
} InputKind;

/* As --from names them. */
const char *input_kind_name(InputKind kind);
InputKind input_kind_from_name(const char *name); /* INPUT_BY_NAME for no such name */

#define SOURCE_DATE_VARIABLE "SOURCE_DATE_EPOCH"

typedef struct {
    Dialect dialect;
    bool has_dialect; /* the user chose it */
    InputKind from;
    const Wording *wording; /* may be NULL */
    char *encoding;         /* NULL to detect it */
    char *title;
    char *marker;
    VECTOR(char *) predefined; /* macros of C, each as "NAME" or "NAME=VALUE" */
    char *current_folder;      /* where that cannot change, as in the command; else NULL */
    char *package_folder; /* from the top of the disk: that of the group being written, or NULL */
    char *package_name;
    char *base_url;        /* where the input is on the web; may be NULL */
    GHashTable *variables; /* name to value; NULL when there are none */
    bool has_source_date;
    gint64 source_date; /* in seconds since 1970; templates have no other clock */
    bool wants_contents;
    bool has_ptf_comments; /* they are read as PTF, and as nothing else */
    bool wants_code_reference;
    bool wants_private;
    bool is_for_other_viewer; /* than U++, so what that cannot draw is no fault */
    bool writes_ptf;          /* so that images stay as they are */
    bool wants_undocumented;

    bool reads_files;
    char *root; /* a real path; NULL confines snippets to the current directory, and no figure */

    bool only_counts_warnings;
    bool silenced[WARNING_COUNT];
} Settings;
