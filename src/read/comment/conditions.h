/* The text that "@if" and "@cond" leave out. */
#pragma once

#include "read/comment/code.h"
#include "source/source.h"

/* Whether the names of enabled sections make it true. Outside a book, none is enabled. */
bool condition_holds(Slice condition, const BookSyntax *book);

/* For a COMMAND_BRANCH, COMMAND_HIDE or COMMAND_SHOW in text that is shown: where such text goes
 * on. NULL if the command that would end what is left out does not come before `end`. */
const char *condition_skip(DocCommand command, const char *end, const BookSyntax *book);

/* Takes the branches that do not hold out of a comment, whose code is marked. Their bytes become
 * blanks in `text`, which the lines point into. */
void comment_drop_branches(ProseLineStore *lines, char *text, const BookSyntax *book);

/* The same for what follows "@internal", up to "@endinternal" or a title. Its lines that steer
 * stay. */
void comment_drop_internal(ProseLineStore *lines, char *text);
