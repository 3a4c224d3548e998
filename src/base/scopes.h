/* Names such as "a::b::c", as C++ looks them up. */
#pragma once

#include "base/slice.h"

#include <glib.h>

/* The last "::" in the name outside template arguments, or NULL. */
const char *name_last_colons(Slice name);

/* Whether `name` is that of a constructor of `scope`. */
bool name_is_constructor(Slice scope, Slice name);

/* Appends the name with no gaps but between words, and after the commas of template arguments. */
void name_respell(GString *to, Slice name, bool keeps_arguments);

enum { MOST_TAILS = 8 };

/* Gives `tails` "c" and "b::c" for "a::b::c", and returns their count. A class's name means the
 * class, so it is no tail of its constructor. */
size_t name_tails(const char *name, const char *tails[MOST_TAILS]);

/* What the table has for the name in `scope`, or else in the nearest scope around that, short of
 * the outermost; or NULL. `scope` may end in "::". */
gpointer name_look_up_in_scope(GHashTable *table, Slice name, const char *scope);

/* The name in TheIDE's id of a declaration: "A::f" for "A::f(int)const", and "A" for "A::class". */
Slice name_in_id(Slice id);
