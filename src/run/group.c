#include "run/group.h"

#include "base/text.h"
#include "resolve/topics.h"
#include "source/package.h"

char *group_of_folder(const char *folder)
{
    g_autofree char *path = os_absolute_path(folder);
    g_autofree char *above = g_path_get_dirname(path);
    g_autofree char *package = g_str_has_suffix(path, ".tpp") ? package_name_of(above) : NULL;
    path[strlen(path) - (package ? strlen(".tpp") : 0)] = '\0';
    return package ? g_strconcat(package, strrchr(path, '/'), NULL) : NULL;
}

bool group_is_own_language(const Request *request, const char *name)
{
    g_autofree char *language = topic_name("", request->options.appearance.language);
    g_autofree char *ending = g_strconcat(language, ".tpp", NULL);
    g_autofree char *key = topic_key(name);
    return g_str_has_suffix(key, ending);
}

size_t group_stem_length(const char *name)
{
    const size_t length = strlen(name) - MIN(strlen(name), strlen(".tpp"));
    const char *language = name + length - MIN(length, strlen("_xx-yy"));
    const bool has_language =
        language > name && is_one_of(*language, "_$") && language[strlen("_xx")] == '-' &&
        text_consists_of((Slice){language + 1, name + length}, "abcdefghijklmnopqrstuvwxyz-");
    return has_language ? (size_t)(language - name) : length;
}
