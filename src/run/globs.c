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
    at += *at == '\\' && at[1] && strchr("*?[!# \\", at[1]);
    g_string_append_c(g_string_append(regex, g_ascii_ispunct(*at) ? "\\" : ""), *at);
    return at + 1;
}

static GRegex *compile(const char *glob)
{
    const char *slash = strchr(glob, '/');
    g_autoptr(GString) regex = g_string_new(slash && slash[1] ? "^" : "(?:^|/)");
    glob += g_str_has_prefix(glob, "./") ? strlen("./") : *glob == '/';
    for (const char *at = glob; *at;)
        at = translate_next(regex, at);
    g_string_append(regex, g_str_has_suffix(glob, "/") ? "" : "(?:/|$)");
    return g_regex_new(regex->str, G_REGEX_DOTALL, 0, NULL);
}

char *globs_add(Globs *globs, const char *glob)
{
    if (!*glob)
        return g_strdup("the pattern is empty");
    GRegex *compiled = compile(glob);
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

void exclusions_add(Exclusions *exclusions, char *folder, const char *glob)
{
    const bool brings_back = *glob == '!';
    GRegex *pattern = glob[brings_back] ? compile(glob + brings_back) : NULL;
    if (pattern)
        VECTOR_PUSH(*exclusions, (Exclusion){folder, pattern, brings_back});
    else
        g_free(folder);
}

void exclusions_clear(Exclusions *exclusions)
{
    while (exclusions->count > 0) {
        g_free(VECTOR_LAST(*exclusions).folder);
        g_regex_unref(exclusions->items[--exclusions->count].pattern);
    }
    g_free(exclusions->items);
}

static bool is_matched(const Exclusion *exclusion, const char *path)
{
    const size_t length = strlen(exclusion->folder);
    if (strncmp(path, exclusion->folder, length) != 0 || path[length] != '/' || !path[length + 1])
        return false;
    g_autofree char *valid = g_utf8_make_valid(path + length + 1, -1);
    return g_regex_match(exclusion->pattern, valid, 0, NULL);
}

bool exclusions_match(const Exclusions *exclusions, const char *path, const char *top)
{
    for (size_t index = exclusions->count; index-- > 0;) {
        const Exclusion *exclusion = &exclusions->items[index];
        if (is_matched(exclusion, path) && (exclusion->brings_back || !is_matched(exclusion, top)))
            return !exclusion->brings_back;
    }
    return false;
}
