/* Topic++: the lines that wrap QTF for U++'s help system, and the names it goes by. */
#pragma once

#include "base/output.h"

/* The line that a .tpp file starts with. */
void topic_write_header(Output *out, const char *title);

/* `text` as a C string, with its quotes. */
void topic_write_string(Output *out, const char *text);

/* As "guides_start_en-us" for the page "guides/start". `language` may be empty. To be freed. */
char *topic_name(const char *page, const char *language);

/* `group` is "PACKAGE/GROUP". To be freed. */
char *topic_address(const char *group, const char *name);
