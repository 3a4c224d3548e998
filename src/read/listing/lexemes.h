/* Where each kind of C and C++ lexeme ends. The text is a source's, so it ends in a newline. */
#pragma once

#include "read/code/lexer.h"

/* The comment at text.start. A line comment ends before its newline. */
const char *comment_end(Slice text);

/* The word, literal or sign at text.start. */
const char *lexeme_end(Slice text, TokenKind *kind);

/* The length of the opening that makes `comment` documentation, or 0. */
size_t doc_marker_length(Slice comment, Pattern *marker);
