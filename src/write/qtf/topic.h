/* Topic++: the lines that wrap QTF for U++'s help system, and the names it goes by. */
#pragma once

#include "base/output.h"

/* Who wrote a topic. U++ skips a comment after the title, and TheIDE drops it when it saves. */
typedef enum {
    TOPIC_BY_ANYONE,
    TOPIC_BY_TREE,
    TOPIC_BY_BOOK,
    TOPIC_UNMARKED, /* as every release has written it, though it does not say so */
} TopicMaker;

/* The line that a .tpp file starts with, and the mark of a tree or a book. */
void topic_write_header(Output *out, const char *title, TopicMaker maker);

/* For the text of a .tpp file, without a byte-order mark. */
TopicMaker topic_maker(Slice text);

/* `text` as a C string, with its quotes. */
void topic_write_string(Output *out, const char *text);

/* As "guides_start_en-us" for the page "guides/start". `language` may be empty. To be freed. */
char *topic_name(const char *page, const char *language);

/* `group` is "PACKAGE/GROUP". To be freed. */
char *topic_address(const char *group, const char *name);
