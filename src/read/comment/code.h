/* Finds the code in a comment, before anything else is looked for: nothing acts within it. */
#pragma once

#include "read/comment/commands.h"
#include "read/lines/fences.h"
#include "read/lines/lines.h"

/* Appends the lines with their parts marked. What opens or closes code gets a line of its own. */
void comment_mark_code(ProseLines comment, ProseLineStore *marked);

typedef enum { CODE_PLAIN, CODE_BOXED, CODE_COLORED, CODE_HTML, CODE_HIDDEN } CodeLook;

/* For the text of a PART_OPENER. */
CodeLook comment_code_look(Slice opener);

/* The span that backquotes make at the start of `text`. Prose also uses one to open a quotation. */
CodeSpan comment_code_span(Slice text);

/* The first of '@', '\', '<' and '|' that is not in a code span, or the end. */
const char *comment_next_sign(Slice text);

static inline DocCommand command_of_line(const ProseLine *line)
{
    return line_is_fenced(line) ? (DocCommand){0} : command_at(line->text);
}
