/* What only the command needs of the system: arguments, the console, folders and writing. */
#pragma once

#include "os/files.h"

enum { OS_STANDARD_INPUT, OS_STANDARD_OUTPUT, OS_STANDARD_ERROR };

/* Readies the streams and signals, and returns the arguments, which last for good. */
char **os_start(char **arguments);
bool os_errors_go_to_terminal(void);
bool os_terminal_has_color(void);

/* Has the process end with this message if the mapped file shrinks under it. */
void os_guard_mapping(const char *bytes, size_t size, const char *message);

/* Respells a path that the user typed, in place. */
char *os_path_argument(char *path);
/* What an input names where the shell has not expanded it. The list ends in NULL. */
char **os_expand_wildcards(const char *path);
/* Equal for two names that the usual file system takes for one. */
char *os_name_key(const char *path);

typedef struct {
    char *name;
    OsKind kind;
} OsEntry;

/* An array of OsEntry, in no order; NULL if it cannot be read. */
GArray *os_list_folder(const char *path);

/* With those above it. It is no failure if they are there. */
bool os_make_folder(const char *path);

/* The descriptor that a name such as "/dev/stdout" stands for, or -1. */
int os_named_descriptor(const char *path);
/* Where a chain of links ends, whether or not a file is there; NULL for a circle. */
char *os_follow_links(const char *path);
int os_open_device(const char *path);
gssize os_write(int descriptor, const char *bytes, size_t size);
bool os_rewind(int descriptor);

/* In seconds since 1970. */
enum { OS_NOW = -1 };
bool os_set_date(const char *path, gint64 date);

bool os_make_link(const char *target, const char *path);

/* A file that is being written, and has not taken its place yet. */
typedef struct {
    int descriptor; /* -1 when there is none */
    char *name;     /* NULL while it has none */
} OsTemporary;

#define OS_TEMPORARY_PREFIX ".ptf2qtf-"

OsTemporary os_temporary_new(const char *folder);
/* Puts it in place at once, with the owner and permissions of `old`. What it leaves in `temporary`
 * is the caller's to close and remove. */
bool os_temporary_commit(OsTemporary *temporary, const char *path, const OsStatus *old);
/* Unless a process is still writing it. */
void os_temporary_remove_if_abandoned(const char *path);

bool os_remove(const char *path);

/* One process at a time holds a folder's lock, until it ends at the latest. It makes no file. NULL
 * if it is not to be had within the time, or on that file system. */
typedef struct OsLock OsLock;
OsLock *os_lock_folder(const char *path, unsigned seconds);
void os_unlock_folder(OsLock *lock);
