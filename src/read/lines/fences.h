/* Markdown's fences and code spans, which comments and plain text use too. */
#pragma once

#include "base/slice.h"

/* The backquotes or tildes with which `text` opens a block of code; no slice if it opens none. */
Slice fence_opened_by(Slice text);

/* Whether `text` is a like fence that is no shorter, with only blanks after it. */
bool fence_is_closed_by(Slice fence, Slice text);

/* The language that is named after the fence, as in "```c" and "~~~{.c}". */
Slice fence_language(Slice fence, Slice text);

typedef struct {
    Slice code;      /* no slice when nothing closes the backquotes */
    const char *end; /* past the closing ones, or else past the opening ones */
} CodeSpan;

/* `text` starts with a backquote. */
CodeSpan code_span_at(Slice text);
