/* Keeps text that a template inserts from being read as markup, wherever it lands.
 *
 * Clean text has no control bytes, so those are free to stand in for the markup characters while
 * the parser runs. No part of the parser has to know, and the slices it takes stay valid when the
 * characters are put back in place. */
#pragma once

#include <stddef.h>

/* Stands for the '#' of a directive that is shown as text. grammar/lines.pcre names it too. */
enum { QUOTED_DIRECTIVE = 0x01 };

char quote_byte(char byte);
char quote_markdown_byte(char byte); /* which has a few more signs */
void unquote_in_place(char *text, size_t length);
