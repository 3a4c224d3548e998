/* The only ways by which a user's text enters QTF, so that it never becomes a command. */
#pragma once

#include "base/output.h"

/* Running text that can be scanned. A run of white space is one space, and keeps its line end. */
void qtf_write_text(Output *out, Slice text);

/* One verbatim line that can be scanned. Its first character stands in `column`, for its tabs. */
void qtf_write_verbatim(Output *out, Slice line, size_t column);

/* The inside of a code that ends at `delimiter`: a link, a label, an index entry or a font. */
void qtf_write_argument(Output *out, const char *text, char delimiter);
void qtf_append_argument(GString *qtf, const char *text, char delimiter);

/* Text from outside the document. Control characters become spaces. */
void qtf_append_text(GString *qtf, Slice text);
