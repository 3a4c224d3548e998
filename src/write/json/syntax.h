/* JSON's string syntax. */
#pragma once

#include "base/output.h"

/* Valid UTF-8, escaped but without the quotes. */
void json_write_characters(Output *out, Slice text);

/* The same, so that nothing in it could be taken for a tag. */
void json_write_for_script(Output *out, Slice text);

void json_write_string(Output *out, const char *text);
