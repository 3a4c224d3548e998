/* Macros, and their expansion as C has it. */
#pragma once

#include "base/arena.h"
#include "read/code/declarator.h"

typedef struct Macro Macro;

/* What all definitions of a name come to; see uses.c. */
typedef enum { NATURE_UNSEEN, NATURE_PLAIN, NATURE_MARK, NATURE_SCOPE } Nature;

struct Macro {
    Slice name;
    Code parameters; /* inside the parentheses; no range for one that takes none */
    Code body;
    bool is_predefined;
    bool is_mark;      /* predefined with no value, by a name such as "POT_API" */
    bool is_active;    /* it is being expanded */
    bool is_too_large; /* it has gone past the budget once, and stays as typed */
    Nature nature;     /* kept by the first definition */
    Macro *other;      /* a further definition of the name, anywhere in the inputs */
};

/* From the tokens after "#define", which must last. NULL if they have no name. */
Macro *macro_new(Arena *arena, Code definition);

typedef struct Expander Expander;

struct Expander {
    Macro *(*find)(Expander *expander, Slice name); /* NULL for a name that stays */
    Arena *arena;                                   /* for the text that "#" and "##" make */
    size_t budget;                                  /* of tokens, for all calls to come */
    bool keeps_defined;                             /* and the name after it, as in a condition */
    bool has_failed;                                /* the last call has gone past a budget */
};

/* Appends what the macro that `input` starts with gives. Returns the first token that it did not
 * need, or NULL if it gives nothing since its arguments are missing or it has failed. */
const Token *macro_expand(Expander *expander, Macro *macro, Code input, Tokens *out);

/* Appends all of `input`, with each macro expanded. */
void macros_expand(Expander *expander, Code input, Tokens *out);
