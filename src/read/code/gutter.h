/* Takes the markers, the gutter and the common indentation off a doc comment. */
#pragma once

#include "read/code/lexer.h"
#include "read/comment/prose.h"

/* `copy` is a working copy of the source `text`. What is not the comment's text is overwritten
 * there with spaces, so that offsets still hold. Appends the lines, less blank ones at the ends. */
void gutter_strip(const Token *comment, const char *text, char *copy, ProseLineStore *lines);

/* The same for a comment in PTF, where a line's distance from the gutter has a meaning. */
void gutter_strip_ptf(const Token *comment, const char *text, char *copy, ProseLineStore *lines);
