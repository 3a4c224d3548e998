/* How a user's text enters QTF, so that it never becomes a command. The one other way is the kernel
 * under these, escape_text, which spans.c calls for short text. */
#pragma once

#include "base/output.h"
#include "base/scan.h"

enum { ESCAPE_STRETCH = 4096, ESCAPE_ROOM = 2 * ESCAPE_STRETCH + SCAN_PADDING };

/* Running text that can be scanned. A run of white space is one space. QTF ignores line ends, so
 * they are kept, which makes the output's lines those of the source. */
void qtf_write_text(Output *out, Slice text);

/* Lines of a source, up to the newline of the last, as paragraphs with the last left open. The
 * first `margin` columns of indentation are left out. */
void qtf_write_verbatim(Output *out, Slice lines, size_t margin);

/* A part of one such line. It starts in `column`, for its tabs; returns the column after it. */
size_t qtf_write_code(Output *out, Slice line, size_t column);

/* The inside of a code that ends at `delimiter`: a link, a label, an index entry or a font. The
 * first takes a string that can be scanned. */
void qtf_write_argument(Output *out, const char *text, char delimiter);
void qtf_append_argument(GString *qtf, const char *text, char delimiter);

/* Text from outside the document. Control characters become spaces. */
void qtf_append_text(GString *qtf, Slice text);
