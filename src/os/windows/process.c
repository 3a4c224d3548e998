/* The console and arguments. */
#include "os/process.h"

#include "os/windows/handles.h"

#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#include <stdlib.h>

/* The console outlives the process, so its code page is put back. */
static UINT former_code_page;

static void restore_console(void)
{
    SetConsoleOutputCP(former_code_page);
}

/* The arguments that main gets have lost what the code page lacks. */
char **os_start(char **arguments)
{
    for (int descriptor = OS_STANDARD_INPUT; descriptor <= OS_STANDARD_ERROR; descriptor++)
        (void)_setmode(descriptor, O_BINARY);
    former_code_page = GetConsoleOutputCP();
    if (former_code_page && SetConsoleOutputCP(CP_UTF8))
        (void)atexit(restore_console);
    int count = 0;
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &count);
    if (!wide)
        return arguments;
    char **utf8 = g_new0(char *, (gsize)count + 1);
    for (int index = 0; index < count; index++) {
        utf8[index] = g_utf16_to_utf8(wide[index], -1, NULL, NULL, NULL);
        utf8[index] = utf8[index] ? utf8[index] : g_strdup("\uFFFD");
    }
    LocalFree(wide);
    return utf8;
}

bool os_errors_go_to_terminal(void)
{
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode);
}

bool os_terminal_has_color(void)
{
    HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;
    return GetConsoleMode(console, &mode) &&
           SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

/* No file is mapped here. */
void os_guard_mapping(const char *bytes, size_t size, const char *message)
{
    (void)bytes, (void)size, (void)message;
}

char *os_path_argument(char *path)
{
    return g_strdelimit(path, "\\", '/');
}

char *os_name_key(const char *path)
{
    GString *key = g_string_new(NULL);
    for (const char *at = path; *at; at += g_utf8_skip[(guchar)*at])
        g_string_append_unichar(key, g_unichar_toupper(g_utf8_get_char(at)));
    return g_string_free(key, FALSE);
}

static gint compare_paths(gconstpointer a, gconstpointer b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* As a shell does it: the system's own matching would take "*.h" for "a.html" too. */
/* NOLINTNEXTLINE(misc-no-recursion): each call takes one part of the path. */
static void add_matches(GPtrArray *paths, const char *folder, const char *pattern)
{
    const char *wildcard = strpbrk(pattern, "*?");
    if (!wildcard) {
        g_autofree char *path = g_strconcat(folder, pattern, NULL);
        if (os_status(path).kind != OS_MISSING)
            g_ptr_array_add(paths, g_steal_pointer(&path));
        return;
    }
    const char *part = wildcard;
    while (part > pattern && part[-1] != '/' && part[-1] != ':')
        part--;
    const char *rest = wildcard + strcspn(wildcard, "/");
    g_autofree char *inside = g_strdup_printf("%s%.*s", folder, (int)(part - pattern), pattern);
    g_autofree char *glob = g_strndup(part, (gsize)(rest - part));
    g_autofree char *wanted = os_name_key(glob);
    g_autoptr(GArray) entries = os_list_folder(*inside ? inside : ".");
    for (guint index = 0; entries && index < entries->len; index++) {
        g_autofree char *name = g_array_index(entries, OsEntry, index).name;
        g_autofree char *key = os_name_key(name);
        g_autofree char *path = g_strconcat(inside, name, NULL);
        if (*name != '.' && g_pattern_match_simple(wanted, key))
            add_matches(paths, path, rest);
    }
}

char **os_expand_wildcards(const char *path)
{
    GPtrArray *paths = g_ptr_array_new();
    if (strpbrk(path, "*?"))
        add_matches(paths, "", path);
    g_ptr_array_sort(paths, compare_paths);
    if (paths->len == 0)
        g_ptr_array_add(paths, g_strdup(path));
    g_ptr_array_add(paths, NULL);
    return (char **)g_ptr_array_free(paths, FALSE);
}
