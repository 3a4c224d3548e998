/* Moves each comment that names its subject to that declaration, in whichever file it is. */
#pragma once

#include "read/api/symbol.h"

/* Afterwards each symbol knows whether it is documented. */
void declarations_join(Workspace *space, Units units);

/* Whether two functions of one name are the same overload. */
bool signatures_agree(const Symbol *one, const Symbol *other);

/* members.c: hands the "@name:" lines of a record's or an enum's comment to its members. */
void members_distribute(Symbol *symbol);
