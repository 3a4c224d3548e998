/* The stage between the lexer and the declarations. With a Doxyfile it does as Doxygen does.
 * Without one it keeps each branch that the inputs do not rule out, and expands only what would
 * else hide a declaration. */
#pragma once

#include "read/code/lexer.h"
#include "source/workspace.h"

/* The TOKEN_CONDITIONAL that is left for a branch that may hold has this as its `marker_length`.
 * Its text is the condition of what follows, which may be empty. */
typedef enum {
    BRANCH_OPENS_DEFAULT, /* the one that holds if no further name is defined; it comes first */
    BRANCH_OPENS_OTHER,
    BRANCH_FOLLOWS,
    BRANCH_CLOSES,
} BranchMark;

typedef struct Preprocessor Preprocessor;

Preprocessor *preprocessor_new(Workspace *space, DocRules rules, Source *const *sources,
                               size_t count);
void preprocessor_free(Preprocessor *preprocessor);

/* `input` are the tokens of `source`. Replaces what `out` holds, whose texts last as long as the
 * preprocessor. Warnings go to `space`. */
void preprocess(Preprocessor *preprocessor, Workspace *space, const Source *source,
                const Tokens *input, Tokens *out);
