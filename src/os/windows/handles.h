/* What the parts for Windows share. */
#pragma once

#include "os/files.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

/* In the form that is not held to 260 characters. To be freed; never NULL. */
wchar_t *windows_path(const char *path);

/* Opens a file or a folder, and shares it in every way. */
HANDLE windows_open(const char *path, DWORD access, DWORD disposition);
int windows_descriptor(HANDLE handle, int flags);
bool windows_is_link(const WIN32_FIND_DATAW *found);

/* Sets errno from the system's last error, and returns false. */
bool windows_fail(void);
