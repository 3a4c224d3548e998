/* Names such as "a::b::c", as C++ looks them up. */
#pragma once

#include "base/slice.h"

#include <glib.h>

/* The last "::" in the name, or NULL. */
static inline const char *name_last_colons(Slice name)
{
    for (const char *at = name.end; at - name.start >= 2; at--)
        if (at[-1] == ':' && at[-2] == ':')
            return at - 2;
    return NULL;
}

enum { MOST_TAILS = 8 };

/* Gives `tails` "c" and "b::c" for "a::b::c", and returns their count. A class's name means the
 * class, so it is no tail of its constructor. */
size_t name_tails(const char *name, const char *tails[MOST_TAILS]);

/* What the table has for the name in `scope`, or else in the nearest scope around that, short of
 * the outermost; or NULL. `scope` may end in "::". */
gpointer name_look_up_in_scope(GHashTable *table, Slice name, const char *scope);
