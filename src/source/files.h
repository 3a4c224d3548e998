/* Reading files: the ones a user names, and the ones a document asks for. */
#pragma once

#include "source/workspace.h"

/* Reads to the end and returns 0 or an errno value, EFBIG past `limit` bytes. `status` gets what
 * the file was like before. A large file that is named may be mapped; see os_guard_mapping. */
int file_read_descriptor(int descriptor, size_t limit, Bytes *bytes, OsStatus *status);
int file_read(const char *path, size_t limit, Bytes *bytes, OsStatus *status);

typedef enum {
    INCLUDE_READ,
    INCLUDE_MISSING,
    INCLUDE_FORBIDDEN, /* the caller allows no file access */
    INCLUDE_OUTSIDE_ROOT,
    INCLUDE_NOT_REGULAR,
    INCLUDE_UNREADABLE,
    INCLUDE_TOO_LARGE,
} IncludeResult;

typedef enum {
    INCLUDE_SNIPPET,
    INCLUDE_FIGURE,
    INCLUDE_TEMPLATE,
    INCLUDE_POM,
    INCLUDE_HEADER,  /* of which no text is shown */
    INCLUDE_SETTINGS /* whose caller has held the path against the root */
} IncludeKind;

/* `name` as seen from `folder`, to be freed. */
char *file_path_from(const char *folder, const char *name);

/* As a browser resolves it: from the top, with no "." or "..", and the same on every system. */
char *file_path_resolved(const char *folder, const char *name);

/* Such a path as seen from the current folder, if it is below that. To be freed. */
char *file_path_nearby(const Settings *settings, const char *resolved);

char *file_folder_above(const char *folder);

/* `folder` and those above it, as far as they are within the root. The list ends in NULL. */
char **file_folders_up_to_root(const Settings *settings, const char *folder);

/* The paths have no links in them. A NULL folder holds nothing. */
bool file_is_below(const char *real_path, const char *real_folder);
bool file_is_below_root(const Settings *settings, const char *real_path);

/* Reads a regular file that the root allows, and records it as a dependency. */
IncludeResult file_include(Workspace *space, IncludeKind kind, const char *path, Bytes *bytes);

typedef struct {
    IncludeKind kind;
    const char *name;
    const char *const *folders; /* in which to look, up to a NULL */
    const char *at;             /* that asks for it; may be NULL */
    const char *encoding;       /* NULL for the usual one */
    bool may_be_missing;        /* nothing is reported then */
} FileSearch;

/* The text of the first such file that can be included; else NULL, and that has been reported. */
Source *file_search(Workspace *space, FileSearch search);

/* Tells why the file that the document calls `name` was not included. */
void file_report_include(Workspace *space, IncludeKind kind, IncludeResult result, const char *name,
                         const char *at);
