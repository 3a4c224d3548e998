#include "run/group.h"

#include "base/text.h"
#include "resolve/topics.h"

/* Of the folder that ends at the slash `end`; NULL at the top. */
static const char *name_before(const char *path, const char *end)
{
    const char *slash = end > path ? g_strrstr_len(path, end - path, "/") : NULL;
    return slash ? slash + 1 : NULL;
}

static bool is_package(const char *path, const char *name, int length)
{
    g_autofree char *file =
        g_strdup_printf("%.*s/%.*s.upp", (int)(name - path) + length, path, length, name);
    return os_status(file).kind == OS_FILE;
}

/* A package's name is its whole path below the nest, and a nest bears no mark. So the name takes
 * in "plugin", and the other packages that it lies in. */
char *group_of_folder(const char *folder)
{
    enum { MOST_PLAIN_FOLDERS = 2 };
    g_autofree char *path = os_absolute_path(folder);
    const char *start =
        g_str_has_suffix(path, ".tpp") ? name_before(path, strrchr(path, '/')) : NULL;
    size_t passed = 0;
    for (const char *name = start, *inner;
         name && passed <= MOST_PLAIN_FOLDERS && (name = name_before(path, (inner = name) - 1));) {
        const bool is_part = is_package(path, name, (int)(inner - 1 - name)) ||
                             (passed == 0 && g_str_has_prefix(name, "plugin/"));
        start = is_part ? name : start;
        passed = is_part ? 0 : passed + 1;
    }
    return start ? g_strndup(start, strlen(start) - strlen(".tpp")) : NULL;
}

bool group_is_own_language(const Request *request, const char *name)
{
    g_autofree char *language = topic_name("", request->options.appearance.language);
    g_autofree char *ending = g_strconcat(language, ".tpp", NULL);
    g_autofree char *key = topic_key(name);
    return g_str_has_suffix(key, ending);
}
