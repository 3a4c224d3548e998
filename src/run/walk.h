/* Finds the documents in the files and folders that the user names. */
#pragma once

#include "os/process.h"
#include "run/request.h"

typedef struct {
    char *path;
    const char *relative; /* the end of `path` that the output folder mirrors */
    size_t stem_length;   /* how much of that the output is named by */
    InputKind kind;
    const char *top; /* the folder that was named, or NULL */
} Found;

typedef VECTOR(Found) FoundFiles;

void found_files_clear(FoundFiles *files);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FoundFiles, found_files_clear)

/* In the order of the arguments, and within a folder by name. */
FoundFiles walk_inputs(const Request *request, Diagnostics *diagnostics);

/* The OsEntry of a folder, sorted; NULL, with a diagnostic, when it cannot be read. */
GArray *walk_list_folder(const char *folder, Diagnostics *diagnostics);
