/* Finds the documents in the files and folders that the user names. */
#pragma once

#include "os/process.h"
#include "run/request.h"

typedef struct {
    char *path;
    const char *relative; /* the end of `path` that the output folder mirrors */
    size_t stem_length;   /* how much of that the output is named by */
    InputKind kind;
    const char *top;   /* the folder that was named, or NULL */
    bool is_asked_for; /* by its name, or by --include */
    bool is_topic;     /* of a group that was named */
} Found;

typedef VECTOR(Found) FoundFiles;

void found_files_clear(FoundFiles *files);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FoundFiles, found_files_clear)

typedef struct {
    const char *path;
    const Exclusions *exclusions; /* may be NULL, as the next may */
    const Globs *names;           /* of the files that are wanted, in place of the usual ones */
    bool is_flat;                 /* its folders are not entered */
    bool may_be_empty;
} WalkStart;

/* Adds the file, or what is in the folder. */
void walk_from(const Request *request, WalkStart start, FoundFiles *found,
               Diagnostics *diagnostics);

/* In the order of the arguments, and within a folder by name. */
FoundFiles walk_inputs(const Request *request, Diagnostics *diagnostics);

/* The OsEntry of a folder, sorted; NULL, with a diagnostic, when it cannot be read. */
GArray *walk_list_folder(const char *folder, Diagnostics *diagnostics);
