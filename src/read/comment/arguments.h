/* What follows a command, in a comment or in Markdown. */
#pragma once

#include "read/comment/commands.h"

typedef struct {
    Slice word; /* what it names or sets in a font: a symbol, an id or a file */
    Slice text; /* what it shows: a title, a caption, a formula, or the name of a file's part */
    const char *end; /* of all that belongs to the command; NULL if it lacks what it needs */
} Arguments;

/* `end` bounds the search. The text of a title or a caption ends with its line. */
Arguments command_arguments(DocCommand command, const char *end);

/* For the "name text" of "@link", or of Javadoc's "{@link}", which ends at `end`. */
Arguments link_arguments(Slice inside, const char *end);

/* Past the "{.c}" or the "{align}{" that may follow a command that opens code. */
const char *command_opener_end(DocCommand command, const char *line_end);

/* Past the parameters that may follow a function's name. */
const char *skip_parameters(Slice text);

/* Takes the text in quotes off `rest`; it is empty if none starts that. */
Slice take_quoted(Slice *rest);
const char *skip_template_arguments(Slice text); /* its start, if it has none */
