/* JSON's string syntax. */
#pragma once

#include "base/output.h"

/* Valid UTF-8, escaped but without the quotes. */
void json_write_characters(Output *out, Slice text);

/* The same for a text that can be scanned, so that nothing in it could be taken for a tag. A line's
 * end becomes one space, with the white space after it. */
void json_write_words_for_script(Output *out, Slice text);

/* The same for any text, whose white space is kept. */
void json_write_for_script(Output *out, Slice text);

void json_write_string(Output *out, const char *text);
