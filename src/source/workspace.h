/* What the stages of one conversion share: its sources, its strings and what went wrong. */
#pragma once

#include "base/arena.h"
#include "base/settings.h"
#include "os/files.h"
#include "source/source.h"

typedef struct {
    Diagnostic diagnostic;
    Place place;
} Finding;

typedef VECTOR(const char *) Names;

typedef struct {
    const Settings *settings;
    const char *name;     /* of the input being read, for messages that have no place */
    const char *encoding; /* that a book's settings give; the user's own goes first */
    Arena arena;
    VECTOR(Source *) sources;
    size_t recent_source;
    GHashTable
        *dependencies; /* paths of the files included, or of folders that lack one; may be NULL */
    VECTOR(const char *) missed; /* the paths tried in vain since a file was last found */
    VECTOR(OsIdentity) read;     /* every file that was */
    size_t expansion;
    size_t footnoted_sources;
    const char *const *site_folders;  /* for a book's figures, up to a NULL; may be NULL */
    const char *const *main_headers;  /* that may include its own within a namespace; likewise */
    const char *folder_in_no_package; /* the last one, since the next file is mostly there too */
    bool may_have_cjk;                /* Chinese or Japanese */

    Names unread_anchors; /* that its comments would have if they were read as PTF */
    VECTOR(Finding) findings;
    size_t warnings_by_name[WARNING_COUNT];
    size_t warning_count;
    bool failed;
} Workspace;

/* Makes `source` the workspace's own, and returns it. */
Source *workspace_add(Workspace *space, Source *source);

/* Gives up the source that was added last, for another workspace to add. */
Source *workspace_take_last(Workspace *space);

void workspace_depend_on(Workspace *space, const char *path);

/* Where `at` is in the user's files; no source when it points into none. */
Place workspace_place(Workspace *space, const char *at);

/* Accounts for bytes that the document gains without the input holding them. Past the limit it
 * fails the conversion and returns false. */
bool workspace_expand(Workspace *space, size_t bytes, const char *at);

/* Once nothing points into them any more, and the diagnostics have been taken. */
void workspace_drop_sources(Workspace *space);

void workspace_clear(Workspace *space);
