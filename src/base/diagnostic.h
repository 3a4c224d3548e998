/* What can be wrong with a document, and a message about one such thing. */
#pragma once

#include "base/memory.h"

#include <stdbool.h>

/* The names are public: users silence them with -Wno-NAME and scripts match them. */
#define WARNINGS(X)                                                                                \
    X(AMBIGUOUS_LINK, "ambiguous-link")                                                            \
    X(BAD_ESCAPE, "bad-escape")                                                                    \
    X(BAD_MACRO, "bad-macro")                                                                      \
    X(BAD_ORDER, "bad-order")                                                                      \
    X(BAD_SETTINGS, "bad-settings")                                                                \
    X(BAD_POM, "bad-pom")                                                                          \
    X(BROKEN_LINK, "broken-link")                                                                  \
    X(CONTROL_CHARACTER, "control-character")                                                      \
    X(DOUBTFUL_COMMENT, "doubtful-comment")                                                        \
    X(DOUBTFUL_STYLE, "doubtful-style")                                                            \
    X(EMPTY_LINK, "empty-link")                                                                    \
    X(ENCODING, "encoding")                                                                        \
    X(FAULTY_FIGURE, "faulty-figure")                                                              \
    X(FAULTY_TOPIC, "faulty-topic")                                                                \
    X(IGNORED_TEXT, "ignored-text")                                                                \
    X(INDENTED_FENCE, "indented-fence")                                                            \
    X(INDENTED_MACRO, "indented-macro")                                                            \
    X(INDENTED_TABLE, "indented-table")                                                            \
    X(LIST_NESTING, "list-nesting")                                                                \
    X(LIST_NUMBER, "list-number")                                                                  \
    X(MARKDOWN, "markdown")                                                                        \
    X(LARGE_MACRO, "large-macro")                                                                  \
    X(MISSING_BLANK_LINE, "missing-blank-line")                                                    \
    X(MISSING_FIGURE, "missing-figure")                                                            \
    X(MISSING_SNIPPET, "missing-snippet")                                                          \
    X(NOT_IN_PTF, "not-in-ptf")                                                                    \
    X(OUTPUT_NAME, "output-name")                                                                  \
    X(OUTSIDE_ROOT, "outside-root")                                                                \
    X(RAGGED_TABLE, "ragged-table")                                                                \
    X(SKIPPED_LEVEL, "skipped-level")                                                              \
    X(SNIPPET_URL, "snippet-url")                                                                  \
    X(STRAY_BLANK_LINE, "stray-blank-line")                                                        \
    X(STRAY_MARKUP, "stray-markup")                                                                \
    X(TEMPLATE_DIRECTIVE, "template-directive")                                                    \
    X(TITLE_UNDERLINE, "title-underline")                                                          \
    X(UNCLOSED_FENCE, "unclosed-fence")                                                            \
    X(UNCLOSED_MARKUP, "unclosed-markup")                                                          \
    X(UNCLOSED_TABLE, "unclosed-table")                                                            \
    X(UNDEFINED_VARIABLE, "undefined-variable")                                                    \
    X(UNINDENTED_PARAGRAPH, "unindented-paragraph")                                                \
    X(UNINDENTED_TITLE, "unindented-title")                                                        \
    X(UNKNOWN_DECLARATION, "unknown-declaration")                                                  \
    X(UNKNOWN_DIRECTIVE, "unknown-directive")                                                      \
    X(UNKNOWN_MACRO, "unknown-macro")                                                              \
    X(UNKNOWN_PARAMETER, "unknown-parameter")

#define WARNING_ENUMERATOR(symbol, name) WARN_##symbol,
typedef enum { WARNINGS(WARNING_ENUMERATOR) WARNING_COUNT } Warning;

typedef enum {
    FAULT_BINARY,
    FAULT_ENCODING,
    FAULT_LIMIT,
    FAULT_OUTPUT_CLASH,
    FAULT_QTF,
    FAULT_READ,
    FAULT_STALE,
    FAULT_STRICT,
    FAULT_STYLES,
    FAULT_WRITE,
} Fault;

typedef enum { SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

/* The strings are printable: none of them can steer a terminal. */
typedef struct {
    Severity severity;
    const char *name;
    char *file;
    char *message;
    size_t line; /* from 1; 0 when the message is about the whole file */
    size_t column;
    char *excerpt; /* the source line around the column, or NULL */
    size_t caret;  /* screen columns of the excerpt before the place meant */
} Diagnostic;

typedef VECTOR(Diagnostic) Diagnostics;

const char *warning_name(Warning warning);
bool warning_from_name(const char *name, Warning *warning);
const char *fault_name(Fault fault);
const char *severity_name(Severity severity);

/* A diagnostic about a whole file. It takes `message`. */
Diagnostic diagnostic_new(Severity severity, const char *name, const char *file, char *message);

void diagnostics_add_fault(Diagnostics *list, Fault fault, const char *file, const char *format,
                           ...) G_GNUC_PRINTF(4, 5);
bool diagnostics_have_error(const Diagnostics *list);

/* Leaves `from` empty. */
void diagnostics_move(Diagnostics *to, Diagnostics *from);
void diagnostics_clear(Diagnostics *list);
