#include "base/scopes.h"

#include "base/text.h"

/* A '>' that closes nothing is that of an operator. */
const char *name_last_colons(Slice name)
{
    const char *last = NULL;
    size_t depth = 0;
    if (slice_is_empty(name) || slice_find(name, ':') == name.end)
        return NULL;
    for (const char *at = name.end; at > name.start; at--) {
        if (is_word_byte(at[-1]))
            continue;
        depth = depth + (at[-1] == '>') - (depth > 0 && at[-1] == '<');
        if (at[-1] != ':' || at - name.start < 2 || at[-2] != ':')
            continue;
        if (depth == 0)
            return at - 2;
        last = last ? last : at - 2;
    }
    return depth > 0 ? last : NULL;
}

bool name_is_constructor(Slice scope, Slice name)
{
    /* Without template arguments, the scope would end in the name. */
    if (!slice_is_empty(scope) && !slice_is_empty(name) && is_word_byte(scope.end[-1]) &&
        scope.end[-1] != name.end[-1])
        return false;
    const char *colons = name_last_colons(scope);
    scope.start = colons ? colons + strlen("::") : scope.start;
    return slices_equal((Slice){scope.start, slice_find(scope, '<')}, name);
}

void name_respell(GString *to, Slice name, bool keeps_arguments)
{
    const size_t old_length = to->len;
    /* Each part may gain a space. */
    char *const start =
        g_string_set_size(to, old_length + 2 * slice_length(name))->str + old_length;
    char *put = start;
    size_t depth = 0;
    bool is_operator = false;
    for (const char *at = name.start, *end; (at = skip_space(at, name.end)) < name.end; at = end) {
        const Slice part = {at, end = MAX(skip_word(at, name.end), at + 1)};
        is_operator |= depth == 0 && slice_equals(part, "operator");
        depth += !is_operator && *at == '<';
        if (depth == 0 || keeps_arguments) {
            if (put > start &&
                (is_word_byte(put[-1]) ? is_word_byte(*at) : put[-1] == ',' && !is_operator))
                *put++ = ' ';
            put = (char *)memcpy(put, at, slice_length(part)) + slice_length(part);
        }
        depth -= depth > 0 && *at == '>';
    }
    g_string_truncate(to, (size_t)(put - to->str));
}

size_t name_tails(const char *name, const char *tails[MOST_TAILS])
{
    size_t count = 0;
    for (Slice scope = slice_of(name); count < MOST_TAILS && (scope.end = name_last_colons(scope));)
        if (!name_is_constructor(scope, slice_of(scope.end + strlen("::"))))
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
        if (found && !name_is_constructor(around, name))
            return found;
    }
    return NULL;
}

Slice name_in_id(Slice id)
{
    Slice name = {id.start, slice_find(id, '(')};
    if (slice_ends_with(name, "operator") && slice_starts_with((Slice){name.end, id.end}, "()"))
        name.end += strlen("()");
    const char *colons = name_last_colons(name);
    if (colons && text_is_among((Slice){colons + 2, name.end}, "class struct union enum typedef"))
        name.end = colons;
    slice_take(&name, "::");
    return name;
}
