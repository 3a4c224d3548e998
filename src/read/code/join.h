/* Moves each comment that names its subject to that declaration, in whichever file it is. */
#pragma once

#include "read/code/outline.h"

/* Afterwards each entry knows whether it is documented. */
void declarations_join(Workspace *space, Outlines outlines);

/* conditionals.c: chooses between an entry under "#if" and the one after it. */
void doubt_settle(Workspace *space, Entry *entry);

/* members.c: hands the "@name:" lines of a record's or an enum's comment to its members. */
void members_distribute(Entry *entry);
