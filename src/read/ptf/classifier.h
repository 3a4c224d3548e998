/* Tells what a line is from its indentation and the rules of grammar/lines.pcre. */
#pragma once

#include "base/slice.h"

typedef enum {
    LINE_END, /* past the last line */
    LINE_BLANK,
    LINE_COMMENT,
    LINE_TEXT,
    LINE_SUBSECTION,
    LINE_BULLET,
    LINE_NUMBER,
    LINE_TERM,
    LINE_LIST_BREAK,
    LINE_FENCE,
    LINE_TABLE_RULE,
    LINE_FIGURE,
    LINE_RULE,
    LINE_PAGE_BREAK,
    LINE_MACRO,
    LINE_DASHES,
    LINE_INDENTED_TABLE,
    LINE_INDENTED_MACRO,
    LINE_DIRECTIVE,
} LineKind;

static inline bool line_kind_is_empty(LineKind kind)
{
    return kind == LINE_END || kind == LINE_BLANK;
}

typedef struct {
    const char *start;
    const char *text; /* after the indentation */
    const char *marker_end;
    const char *end; /* at the newline */
    size_t indent;   /* a tab adds 8 */
    LineKind kind;
} Line;

/* It compiles each pattern once, when first needed. One thread uses it, for any number of texts. */
typedef struct Classifier Classifier;

Classifier *classifier_new(void);
void classifier_free(Classifier *classifier);

void classifier_read_filled(Classifier *classifier, const char *start, Line *line);

/* Reads the first line of `text`, which is whole lines of a source. */
static inline void classifier_read(Classifier *classifier, Slice text, Line *line)
{
    const char *at = text.start;
    if (at < text.end && *at != '\n')
        classifier_read_filled(classifier, at, line);
    else
        *line = (Line){at, at, at, at, 0, at < text.end ? LINE_BLANK : LINE_END};
}

/* An open line, or the end of the text. */
static inline bool line_is_open(const Line *line)
{
    return line->kind <= LINE_COMMENT;
}

static inline Slice line_content(const Line *line)
{
    return slice_trim_end((Slice){line->text, line->end});
}

static inline Slice line_after_marker(const Line *line)
{
    return slice_trim((Slice){line->marker_end, line->end});
}
