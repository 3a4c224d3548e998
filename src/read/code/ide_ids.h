/* The ids by which TheIDE knows declarations. */
#pragma once

#include "read/api/symbol.h"

/* For a symbol with a name. To be freed. */
char *ide_id(const Symbol *symbol);

/* The types of a list of parameters, as clang spells them and TheIDE shortens them. With
 * `keeps_names`, a name stays where TheIDE would else take a type's last word for one. */
void ide_append_types(GString *id, Code parameters, bool keeps_names);
