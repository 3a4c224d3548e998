/* Topic++: the lines that wrap QTF for U++'s help system, and the names it goes by. */
#pragma once

#include "write/mark.h"

/* The line that a .tpp file starts with, and its mark. U++ skips a comment after the title, and
 * TheIDE drops it when it saves. */
void topic_write_header(Output *out, const char *title, Mark mark);

/* For the text of the .tpp file `name`, without a byte-order mark. */
Authorship topic_authorship(Slice text, const char *name);

/* Whether the QTF starts as we write it. TheIDE keeps our styles in a topic that it saves, but puts
 * them before the character set. */
bool topic_has_our_start(Slice qtf);

/* `text` as a C string, with its quotes. */
void topic_write_string(Output *out, const char *text);

/* As "guides_start_en-us" for the page "guides/start". `language` may be empty. To be freed. */
char *topic_name(const char *page, const char *language);

/* `group` is "PACKAGE/GROUP". To be freed. */
char *topic_address(const char *group, const char *name);
