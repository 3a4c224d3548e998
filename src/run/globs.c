#include "run/globs.h"

#include <string.h>

/* GPatternSpec knows no "[...]", and its star passes slashes. Returns where the glob goes on. */
static const char *translate_next(GString *regex, const char *at)
{
    static const char *const signs[][2] = {
        {"**/", "(?:.*/)?"}, {"**", ".*"}, {"*", "[^/]*"}, {"?", "[^/]"}};
    for (size_t index = 0; index < G_N_ELEMENTS(signs); index++) {
        if (g_str_has_prefix(at, signs[index][0])) {
            g_string_append(regex, signs[index][1]);
            return at + strlen(signs[index][0]);
        }
    }
    const bool is_negated = *at == '[' && (at[1] == '!' || at[1] == '^');
    const char *closer = *at == '[' && at[1 + is_negated] ? strchr(at + 2 + is_negated, ']') : NULL;
    if (closer) {
        g_string_append(regex, is_negated ? "[^/" : "[");
        for (at += 1 + is_negated; at < closer; at++)
            g_string_append_c(g_string_append(regex, strchr("\\[]", *at) ? "\\" : ""), *at);
        g_string_append_c(regex, ']');
        return closer + 1;
    }
    g_string_append_c(g_string_append(regex, g_ascii_ispunct(*at) ? "\\" : ""), *at);
    return at + 1;
}

char *globs_add(Globs *globs, const char *glob)
{
    if (!*glob)
        return g_strdup("the pattern is empty");
    const char *slash = strchr(glob, '/');
    g_autoptr(GString) regex = g_string_new(slash && slash[1] ? "^" : "(?:^|/)");
    glob += g_str_has_prefix(glob, "./") ? strlen("./") : *glob == '/';
    for (const char *at = glob; *at;)
        at = translate_next(regex, at);
    g_string_append(regex, g_str_has_suffix(glob, "/") ? "" : "(?:/|$)");
    GRegex *compiled = g_regex_new(regex->str, G_REGEX_DOTALL, 0, NULL);
    if (!compiled)
        return g_strdup("this is not a pattern such as '*.md'");
    VECTOR_PUSH(*globs, compiled);
    return NULL;
}

void globs_clear(Globs *globs)
{
    while (globs->count > 0)
        g_regex_unref(globs->items[--globs->count]);
    g_free(globs->items);
}

bool globs_match(const Globs *globs, const char *path)
{
    g_autofree char *valid = globs->count > 0 ? g_utf8_make_valid(path, -1) : NULL;
    for (size_t index = 0; index < globs->count; index++)
        if (g_regex_match(globs->items[index], valid, 0, NULL))
            return true;
    return false;
}
