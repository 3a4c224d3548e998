/* Which of CommonMark's blocks a text starts. It has no indentation, and ends with its line. */
#pragma once

#include "base/slice.h"

bool starts_rule(Slice text);
bool starts_underline(Slice text);

/* The text of a title that starts with '#'; no slice for another line. */
Slice starts_heading(Slice text);

/* Past the marker of an item, or NULL. Not every item can interrupt a paragraph. */
const char *starts_item(Slice text, bool is_in_paragraph);

/* `end` gets what ends the block, or NULL if a blank line does. */
bool starts_html(Slice text, bool is_in_paragraph, const char **end);
bool ends_html(Slice text, const char *end);

/* The target in a line that is the whole definition of a link; else no slice. */
Slice starts_link_definition(Slice text);

/* As may stand on the line after that. */
bool is_link_title(Slice text);
