/* A symbol's declaration as the manual shows it, and its parameters. */
#pragma once

#include "read/api/symbol.h"

/* Without body, comments or long initializer, and on one line unless `keeps_lines`. To be freed. */
char *signature_text(const Symbol *symbol, bool keeps_lines);

/* The types alone, spelled so that like lists are equal. The symbol keeps its own for next time. */
const char *signature_types(Arena *arena, Code parameters);
bool signature_takes(Arena *arena, Symbol *symbol, const char *types);

/* Whether two functions of one name are the same overload. */
bool signatures_agree(Arena *arena, Symbol *one, Symbol *other);

bool signature_macro_has_parameter(Slice define, Slice name);

typedef struct {
    Code code;
    const char *next; /* where the parameter after it, or the closing parenthesis, starts */
} Parameter;

/* Its arrays serve one symbol after the other. */
typedef struct {
    const Symbol *symbol; /* that it has been read from */
    VECTOR(Parameter) list;
    VECTOR(Slice) names;  /* sorted */
    bool may_have_others; /* one has no name or stands for many, or none can be seen */
    Slice text;           /* of the source, between the parentheses */
} Parameters;

void parameters_read(Parameters *parameters, const Symbol *symbol);
bool parameters_include(const Parameters *parameters, Slice name);
char *parameter_name(const Parameter *parameter); /* its whole text when it has none; to be freed */
void parameters_clear(Parameters *parameters);
