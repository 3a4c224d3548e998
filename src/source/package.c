#include "source/package.h"

#include "source/files.h"

/* Of the folder that ends at `end`; NULL at the top. */
static const char *name_before(const char *path, const char *end)
{
    const char *slash = end > path ? g_strrstr_len(path, end - path, "/") : NULL;
    return slash ? slash + 1 : NULL;
}

static bool is_package(const char *path, const char *name, const char *end)
{
    g_autofree char *file =
        g_strdup_printf("%.*s/%.*s.upp", (int)(end - path), path, (int)(end - name), name);
    return os_status(file).kind == OS_FILE;
}

/* A nest bears no mark. So the name takes in "plugin", and the other packages that it lies in. */
char *package_name_of(const char *folder)
{
    enum { MOST_PLAIN_FOLDERS = 2 };
    g_autofree char *path = os_absolute_path(folder);
    const char *start = name_before(path, strchr(path, '\0'));
    size_t passed = 0;
    for (const char *name = start, *inner;
         name && passed <= MOST_PLAIN_FOLDERS && (name = name_before(path, (inner = name) - 1));) {
        const bool is_part =
            is_package(path, name, inner - 1) || (passed == 0 && g_str_has_prefix(name, "plugin/"));
        start = is_part ? name : start;
        passed = is_part ? 0 : passed + 1;
    }
    return start && *start ? g_strdup(start) : NULL;
}

PackagePath package_path_of(Workspace *space, const char *file)
{
    const Settings *settings = space->settings;
    g_autofree char *own_folder = g_path_get_dirname(file);
    if (!settings->reads_files || g_strcmp0(own_folder, space->folder_in_no_package) == 0 ||
        os_status(file).kind != OS_FILE)
        return (PackagePath){0};
    g_autofree char *path = os_absolute_path(file);
    for (const char *end = strrchr(path, '/'), *name; end && (name = name_before(path, end));
         end = name - 1) {
        g_autofree char *folder = g_strndup(path, (gsize)(end - path));
        const bool is_certain = is_package(path, name, end);
        const bool has_output = g_strcmp0(folder, settings->package_folder) == 0;
        g_autofree char *package = has_output   ? g_strdup(settings->package_name)
                                   : is_certain ? package_name_of(folder)
                                                : NULL;
        if (!package)
            continue;
        char *whole = g_strconcat(package, end, NULL);
        return (PackagePath){whole, whole + strlen(package) + 1, is_certain};
    }
    space->folder_in_no_package = arena_copy(&space->arena, slice_of(own_folder));
    return (PackagePath){0};
}
