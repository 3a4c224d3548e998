#include "base/scopes.h"

#include "base/text.h"

static bool is_constructor(Slice scope, Slice name)
{
    const char *colons = name_last_colons(scope);
    return slices_equal((Slice){colons ? colons + strlen("::") : scope.start, scope.end}, name);
}

size_t name_tails(const char *name, const char *tails[MOST_TAILS])
{
    size_t count = 0;
    for (Slice scope = slice_of(name); count < MOST_TAILS && (scope.end = name_last_colons(scope));)
        if (!is_constructor(scope, slice_of(scope.end + strlen("::"))))
            tails[count++] = scope.end + strlen("::");
    return count;
}

gpointer name_look_up_in_scope(GHashTable *table, Slice name, const char *scope)
{
    enum { LONGEST_SCOPE = 256 };
    char scopes[LONGEST_SCOPE + sizeof "::"];
    Slice around = {scopes, scopes + strnlen(scope, LONGEST_SCOPE)};
    memcpy(scopes, scope, slice_length(around));
    around.end -= slice_ends_with(around, "::") ? strlen("::") : 0;
    memcpy(scopes + slice_length(around), "::", sizeof "::");
    for (; around.end && around.end > scopes; around.end = name_last_colons(around)) {
        gpointer found =
            text_look_up_joined(table, (Slice){scopes, around.end + strlen("::")}, name);
        if (found && !is_constructor(around, name))
            return found;
    }
    return NULL;
}
