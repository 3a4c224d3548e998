/* An entry's declaration as the manual shows it, and its parameters. */
#pragma once

#include "read/code/outline.h"

/* Without body, comments or long initializer, and on one line unless `keeps_lines`. To be freed. */
char *signature_text(const Entry *entry, bool keeps_lines);

/* The types alone, spelled so that like lists are equal. The entry keeps its own for next time. */
const char *signature_types(Arena *arena, Code parameters);
bool signature_takes(Arena *arena, Entry *entry, const char *types);

bool signature_macro_has_parameter(Slice define, Slice name);

typedef struct {
    char *name;       /* its whole text when it has none */
    const char *end;  /* of its last token */
    const char *next; /* where the parameter after it, or the closing parenthesis, starts */
} Parameter;

typedef struct {
    VECTOR(Parameter) list;
    GHashTable *names;    /* NULL when the entry may have parameters that cannot be seen */
    bool may_have_others; /* one has no name, or stands for many */
    Slice text;           /* of the source, between the parentheses */
} Parameters;

Parameters signature_parameters(const Entry *entry);
void parameters_clear(Parameters *parameters);
