/* Reads a source file into symbols. Nothing outside this folder sees a token. */
#pragma once

#include "read/api/symbol.h"

/* What serves one file after the other. */
typedef struct CodeReader CodeReader;

/* What lasts of the units goes into `arena`.  Any of the sources may use another's macros. */
CodeReader *code_reader_new(Workspace *space, Arena *arena, Source *const *sources, size_t count);
void code_reader_free(CodeReader *reader);

/* Past a limit it fails the workspace. The unit must be cleared either way. */
void unit_read(Unit *unit, Workspace *space, Source *source, CodeReader *reader);

/* The types of the parameters that `text` starts with, in parentheses, as a symbol has them. To be
 * freed. */
char *types_in_text(Slice text);
