/* Doxygen's "\~english ... \~german ... \~", by which one text holds several languages. */
#pragma once

#include "read/lines/lines.h"
#include "source/workspace.h"

typedef struct {
    const char *end;  /* NULL if no mark is there */
    const char *code; /* such as "de" or "pt-BR"; NULL where the text is for all languages */
} LanguageMark;

/* At the start of `text`. One with no code is a mark only in a text that has others. */
LanguageMark language_mark_at(Slice text);

/* The code for one of Doxygen's names, in any case; NULL for no such name. */
const char *language_code(Slice name);

/* The one of the text's languages that is shown: that of the run, or else that of the book's
 * settings, or else English, or else the first. NULL if it has no mark. `book` may be NULL. */
const char *language_shown(Slice text, const Settings *settings, const BookSyntax *book);

/* Takes the marks and the other languages out of a comment, whose code is marked. Their bytes
 * become blanks in `text`, which the lines point into. */
void comment_drop_languages(ProseLineStore *lines, char *text, const Settings *settings,
                            const BookSyntax *book);
