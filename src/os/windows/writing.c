/* Folders, links, and files that are replaced at once. */
#include "os/process.h"

#include "os/windows/handles.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdio.h>

GArray *os_list_folder(const char *path)
{
    g_autofree char *all = g_strconcat(path, g_str_has_suffix(path, ":") ? "*" : "/*", NULL);
    g_autofree wchar_t *wide = windows_path(all);
    WIN32_FIND_DATAW found;
    HANDLE search = FindFirstFileW(wide, &found);
    if (search == INVALID_HANDLE_VALUE) {
        windows_fail();
        return NULL;
    }
    GArray *entries = g_array_new(FALSE, FALSE, sizeof(OsEntry));
    do {
        const OsEntry entry = {g_utf16_to_utf8(found.cFileName, -1, NULL, NULL, NULL),
                               windows_is_link(&found)                             ? OS_LINK
                               : found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? OS_FOLDER
                                                                                   : OS_FILE};
        if (entry.name)
            g_array_append_val(entries, entry);
    } while (FindNextFileW(search, &found));
    FindClose(search);
    return entries;
}

/* NOLINTNEXTLINE(misc-no-recursion): each call has a shorter path. */
bool os_make_folder(const char *path)
{
    if (os_status(path).kind == OS_FOLDER)
        return true;
    g_autofree char *above = g_path_get_dirname(path);
    if (strlen(above) < strlen(path) && !os_make_folder(above))
        return false;
    g_autofree wchar_t *wide = windows_path(path);
    /* Another thread may have made it meanwhile. */
    return CreateDirectoryW(wide, NULL) || GetLastError() == ERROR_ALREADY_EXISTS || windows_fail();
}

int os_named_descriptor(const char *path)
{
    return g_ascii_strcasecmp(path, "CON") == 0 || strcmp(path, "/dev/stdout") == 0
               ? OS_STANDARD_OUTPUT
               : -1;
}

/* Opening a dangling link makes its file, which then has a real path. */
char *os_follow_links(const char *path)
{
    if (!os_is_link(path))
        return g_strdup(path);
    HANDLE handle = windows_open(path, FILE_READ_ATTRIBUTES, OPEN_ALWAYS);
    return handle != INVALID_HANDLE_VALUE && CloseHandle(handle) ? os_real_path(path) : NULL;
}

int os_open_device(const char *path)
{
    return windows_descriptor(windows_open(path, GENERIC_WRITE, OPEN_EXISTING), O_WRONLY);
}

gssize os_write(int descriptor, const char *bytes, size_t size)
{
    return _write(descriptor, bytes, (unsigned)MIN(size, G_MAXINT));
}

bool os_rewind(int descriptor)
{
    return _lseek(descriptor, 0, SEEK_SET) == 0;
}

bool os_set_date(const char *path, gint64 date)
{
    const guint64 seconds_from_1601 = (guint64)date + 11644473600ULL;
    const guint64 ticks = seconds_from_1601 * 10000000;
    FILETIME time = {(DWORD)ticks, (DWORD)(ticks >> 32)};
    if (date == OS_NOW)
        GetSystemTimeAsFileTime(&time);
    HANDLE handle = windows_open(path, FILE_WRITE_ATTRIBUTES, OPEN_EXISTING);
    if (handle == INVALID_HANDLE_VALUE)
        return false;
    const bool is_done = SetFileTime(handle, NULL, NULL, &time) || windows_fail();
    CloseHandle(handle);
    return is_done;
}

/* Few users have the right to make one. */
bool os_make_link(const char *target, const char *path)
{
    (void)target, (void)path;
    errno = EPERM;
    return false;
}

OsTemporary os_temporary_new(const char *folder)
{
    g_autofree char *name = g_strdup_printf("%s/" OS_TEMPORARY_PREFIX "%08x%08x", folder,
                                            g_random_int(), g_random_int());
    const int descriptor =
        windows_descriptor(windows_open(name, GENERIC_WRITE, CREATE_NEW), O_WRONLY);
    return (OsTemporary){descriptor, descriptor >= 0 ? g_steal_pointer(&name) : NULL};
}

/* A file keeps who may use it. That fails on a file system that knows no owners. */
static void take_over(const wchar_t *temporary, const wchar_t *old)
{
    static const SECURITY_INFORMATION parts[] = {
        DACL_SECURITY_INFORMATION, GROUP_SECURITY_INFORMATION, OWNER_SECURITY_INFORMATION};
    for (size_t index = 0; index < G_N_ELEMENTS(parts); index++) {
        DWORD size = 0;
        GetFileSecurityW(old, parts[index], NULL, 0, &size);
        g_autofree BYTE *security = g_malloc(size);
        if (security && GetFileSecurityW(old, parts[index], security, size, &size))
            SetFileSecurityW(temporary, parts[index], security);
    }
}

/* A virus scanner may hold a new file for a moment. */
static bool move(const wchar_t *from, const wchar_t *to)
{
    enum { TRIES = 5, PAUSE_MILLISECONDS = 40 };
    for (size_t tries = 1; !MoveFileExW(from, to, MOVEFILE_REPLACE_EXISTING); tries++) {
        if (tries == TRIES)
            return windows_fail();
        Sleep(PAUSE_MILLISECONDS);
    }
    return true;
}

bool os_temporary_commit(OsTemporary *temporary, const char *path, const OsStatus *old)
{
    g_autofree wchar_t *from = windows_path(temporary->name);
    g_autofree wchar_t *to = windows_path(path);
    bool is_done = os_close(temporary->descriptor);
    temporary->descriptor = -1;
    if (old->kind == OS_FILE)
        take_over(from, to);
    is_done = is_done && move(from, to);
    if (is_done)
        g_clear_pointer(&temporary->name, g_free);
    return is_done;
}

bool os_remove(const char *path)
{
    g_autofree wchar_t *wide = windows_path(path);
    return DeleteFileW(wide) || windows_fail();
}

/* A file that another process has open cannot be opened unshared. */
void os_temporary_remove_if_abandoned(const char *path)
{
    g_autofree wchar_t *wide = windows_path(path);
    HANDLE handle =
        CreateFileW(wide, DELETE, 0, NULL, OPEN_EXISTING, FILE_FLAG_DELETE_ON_CLOSE, NULL);
    if (handle != INVALID_HANDLE_VALUE)
        CloseHandle(handle);
}

struct OsLock {
    HANDLE mutex;
};

/* A folder cannot be locked here, so a mutex that is named after it stands for it. */
OsLock *os_lock_folder(const char *path, unsigned seconds)
{
    g_autofree char *real_path = os_real_path(path);
    g_autofree char *key = os_name_key(real_path ? real_path : path);
    g_autofree char *hash = g_compute_checksum_for_string(G_CHECKSUM_SHA1, key, -1);
    g_autofree char *name = g_strconcat("ptf2qtf-", hash, NULL);
    HANDLE mutex = CreateMutexA(NULL, FALSE, name);
    if (!mutex)
        return NULL;
    const DWORD result = WaitForSingleObject(mutex, seconds * 1000);
    if (result == WAIT_OBJECT_0 || result == WAIT_ABANDONED)
        return g_memdup2(&(OsLock){mutex}, sizeof(OsLock));
    CloseHandle(mutex);
    return NULL;
}

void os_unlock_folder(OsLock *lock)
{
    ReleaseMutex(lock->mutex);
    CloseHandle(lock->mutex);
    g_free(lock);
}
