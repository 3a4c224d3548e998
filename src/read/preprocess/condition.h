/* The arithmetic of "#if", in which some names may be unknown. */
#pragma once

#include "base/logic.h"
#include "read/code/declarator.h"

typedef struct DefinedNames DefinedNames;

/* Whether each name is defined. One that is not is 0. */
struct DefinedNames {
    Truth (*is_defined)(const DefinedNames *names, Slice name);
};

/* Its macros have been expanded. One that makes no sense is unknown. */
Truth condition_evaluate(Code code, const DefinedNames *names);

enum { LONGEST_CONDITION = 300 };

/* wording.c. The second joins it to `text` with "&&", unless it is only about "__cplusplus". */
bool condition_is_about_language(Code code);
void condition_append(GString *text, Code code, bool is_negated);
