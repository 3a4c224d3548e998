#include "os/windows/handles.h"

#include <errno.h>
#include <fcntl.h>
#include <io.h>

bool windows_fail(void)
{
    static const struct {
        DWORD error;
        int number;
    } errors[] = {
        {ERROR_FILE_NOT_FOUND, ENOENT},
        {ERROR_PATH_NOT_FOUND, ENOENT},
        {ERROR_INVALID_NAME, ENOENT},
        {ERROR_INVALID_DRIVE, ENOENT},
        {ERROR_ACCESS_DENIED, EACCES},
        {ERROR_WRITE_PROTECT, EROFS},
        {ERROR_DISK_FULL, ENOSPC},
        {ERROR_SHARING_VIOLATION, EBUSY},
        {ERROR_DIRECTORY, ENOTDIR},
        {ERROR_FILE_EXISTS, EEXIST},
        {ERROR_FILENAME_EXCED_RANGE, ENAMETOOLONG},
    };
    const DWORD error = GetLastError();
    errno = EIO;
    for (size_t index = 0; index < G_N_ELEMENTS(errors); index++)
        if (errors[index].error == error)
            errno = errors[index].number;
    return false;
}

wchar_t *windows_path(const char *path)
{
    enum { LONGEST_PLAIN = MAX_PATH - 20 };
    g_autofree char *absolute = os_absolute_path(path);
    const bool is_share = g_str_has_prefix(absolute, "//");
    g_autofree char *spelled =
        strlen(absolute) < LONGEST_PLAIN
            ? g_strdup(path)
            : g_strconcat(is_share ? "//?/UNC" : "//?/", absolute + is_share, NULL);
    wchar_t *wide = g_utf8_to_utf16(g_strdelimit(spelled, "/", '\\'), -1, NULL, NULL, NULL);
    return wide ? wide : g_utf8_to_utf16("", -1, NULL, NULL, NULL);
}

HANDLE windows_open(const char *path, DWORD access, DWORD disposition)
{
    g_autofree wchar_t *wide = windows_path(path);
    HANDLE handle =
        CreateFileW(wide, access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                    disposition, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (handle == INVALID_HANDLE_VALUE)
        windows_fail();
    return handle;
}

int windows_descriptor(HANDLE handle, int flags)
{
    return handle == INVALID_HANDLE_VALUE ? -1
                                          : _open_osfhandle((intptr_t)handle, flags | O_BINARY);
}

static guint64 joined(DWORD high, DWORD low)
{
    return (guint64)high << 32 | low;
}

/* NULL for a file that has no name. */
static char *final_path(HANDLE handle)
{
    enum { LONGEST = 32768 };
    g_autofree wchar_t *wide = g_new(wchar_t, LONGEST);
    const DWORD length = GetFinalPathNameByHandleW(handle, wide, LONGEST, 0);
    return length > 0 && length < LONGEST ? g_utf16_to_utf8(wide, -1, NULL, NULL, NULL) : NULL;
}

/* Some network drives number no files, so there the path has to do. */
static guint64 number_of(HANDLE handle, const BY_HANDLE_FILE_INFORMATION *file)
{
    const guint64 number = joined(file->nFileIndexHigh, file->nFileIndexLow);
    g_autofree char *path = number == 0 ? final_path(handle) : NULL;
    return path ? joined((DWORD)strlen(path), g_str_hash(path)) : number;
}

/* Of a file whose volume cannot be asked, as one that is redirected to Wine. */
static OsStatus status_without_volume(HANDLE handle)
{
    FILE_ID_INFO id;
    LARGE_INTEGER size;
    if (!GetFileInformationByHandleEx(handle, FileIdInfo, &id, sizeof id) ||
        !GetFileSizeEx(handle, &size))
        return (OsStatus){.kind = OS_OTHER};
    OsStatus status = {.kind = OS_FILE, .size = (guint64)size.QuadPart};
    memcpy(&status.identity.number, &id.FileId, sizeof status.identity.number);
    return status;
}

static OsStatus status_from(HANDLE handle)
{
    const gint64 ticks_before_1970 = 116444736000000000;
    BY_HANDLE_FILE_INFORMATION file;
    if (GetFileType(handle) != FILE_TYPE_DISK)
        return (OsStatus){.kind = OS_OTHER};
    if (!GetFileInformationByHandle(handle, &file))
        return status_without_volume(handle);
    const gint64 ticks =
        (gint64)joined(file.ftLastWriteTime.dwHighDateTime, file.ftLastWriteTime.dwLowDateTime);
    const gint64 modified = CLAMP(ticks - ticks_before_1970, 0, G_MAXINT64 / 100) * 100;
    return (OsStatus){.kind =
                          file.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? OS_FOLDER : OS_FILE,
                      .identity = {file.dwVolumeSerialNumber, number_of(handle, &file)},
                      .size = joined(file.nFileSizeHigh, file.nFileSizeLow),
                      .modified = modified,
                      .changed = modified};
}

OsStatus os_status(const char *path)
{
    HANDLE handle = windows_open(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING);
    if (handle == INVALID_HANDLE_VALUE)
        return (OsStatus){0};
    const OsStatus status = status_from(handle);
    CloseHandle(handle);
    return status;
}

OsStatus os_status_of(int descriptor)
{
    return status_from((HANDLE)_get_osfhandle(descriptor));
}

/* Files in a cloud's folder are reparse points too, but lead nowhere else. */
bool windows_is_link(const WIN32_FIND_DATAW *found)
{
    return (found->dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) &&
           IsReparseTagNameSurrogate(found->dwReserved0);
}

bool os_is_link(const char *path)
{
    g_autofree wchar_t *wide = windows_path(path);
    WIN32_FIND_DATAW found;
    HANDLE search = FindFirstFileW(wide, &found);
    return search != INVALID_HANDLE_VALUE && FindClose(search) && windows_is_link(&found);
}

bool os_name_is_taken(const char *path)
{
    return os_status(path).kind != OS_MISSING || os_is_link(path);
}

char *os_real_path(const char *path)
{
    HANDLE handle = windows_open(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING);
    if (handle == INVALID_HANDLE_VALUE)
        return NULL;
    g_autofree char *final = final_path(handle);
    CloseHandle(handle);
    errno = ENOENT;
    if (!final)
        return NULL;
    g_strdelimit(final, "\\", '/');
    if (g_str_has_prefix(final, "//?/UNC/"))
        return g_strconcat("/", final + strlen("//?/UNC"), NULL);
    return g_strdup(final + (g_str_has_prefix(final, "//?/") ? strlen("//?/") : 0));
}

char *os_absolute_path(const char *path)
{
    g_autofree wchar_t *wide = g_utf8_to_utf16(path, -1, NULL, NULL, NULL);
    const DWORD size = wide ? GetFullPathNameW(wide, 0, NULL, NULL) : 0;
    wchar_t *full = g_new0(wchar_t, size + 1);
    char *absolute = size && GetFullPathNameW(wide, size, full, NULL)
                         ? g_utf16_to_utf8(full, -1, NULL, NULL, NULL)
                         : NULL;
    g_free(full);
    absolute = g_strdelimit(absolute ? absolute : g_strdup(path), "\\", '/');
    if (g_str_has_suffix(absolute, "/") && !g_str_has_suffix(absolute, ":/"))
        absolute[strlen(absolute) - 1] = '\0';
    return absolute;
}

int os_open_to_read(const char *path, bool is_guarded)
{
    (void)is_guarded;
    return windows_descriptor(windows_open(path, GENERIC_READ, OPEN_EXISTING), O_RDONLY);
}

gssize os_read(int descriptor, char *bytes, size_t size)
{
    return _read(descriptor, bytes, (unsigned)MIN(size, G_MAXINT));
}

bool os_close(int descriptor)
{
    return _close(descriptor) == 0;
}

/* A view cannot be given spare room after it, so every file is read. */
char *os_map(int descriptor, size_t size, size_t spare)
{
    (void)descriptor, (void)size, (void)spare;
    return NULL;
}

void os_unmap(char *bytes, size_t size)
{
    (void)size;
    UnmapViewOfFile(bytes);
}

void *os_allocate_large(size_t size)
{
    return g_malloc(size);
}

void os_prepare_large_heap(void)
{
}
