/* Finds the doc comments that stand under what they describe. */
#pragma once

#include "read/code/lexer.h"

/* Makes each of them a TOKEN_TRAILING_DOC. */
void below_mark_comments(Tokens *tokens);
