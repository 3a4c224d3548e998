/* What the parts of the preprocessor share. */
#pragma once

#include "read/preprocess/condition.h"
#include "read/preprocess/directives.h"
#include "read/preprocess/preprocess.h"

/* What is known of a name at some place in a file. */
struct Binding {
    Macro *macro;        /* NULL after "#undef" */
    bool is_uncertain;   /* a condition that is not decided has a say in it */
    bool is_off_default; /* only branches other than the default ones define it */
    size_t input_number; /* for which it holds, so that one record serves all inputs */
};

struct Preprocessor {
    Expander expander; /* first, since its callback is given this */
    Directives directives;
    const SymbolRules *rules;
    GHashTable *predefined; /* the Macro of each name */
    GHashTable *bindings;
    Tokens condition; /* scratch */
    size_t steps;     /* that are left for the directives of included files */

    /* These are for the file that is being read. */
    Workspace *space;
    size_t input_number; /* from 1 */
    Tokens *out;
    Token dropped;     /* how the last that was left out stood, for the next to stand so */
    size_t body_depth; /* of the braces in a function */
    ptrdiff_t open_brackets;
    bool takes_unknown_as_zero;
    bool expands_all;
};

static inline bool preprocessor_follows_doxygen(const Preprocessor *preprocessor)
{
    return preprocessor->rules->has_doxyfile && !preprocessor->rules->keeps_all_branches;
}

/* branches.c: what the directives so far make of the name. */
Binding preprocessor_binding(const Preprocessor *preprocessor, Slice name);

/* uses.c: passes on the tokens between two directives, with the macros in them dealt with. Only
 * comments pass unless `keeps_code`. */
void preprocessor_emit(Preprocessor *preprocessor, Code code, bool keeps_code);
void preprocessor_put(Preprocessor *preprocessor, Token token);
void preprocessor_drop(Preprocessor *preprocessor, const Token *token);
