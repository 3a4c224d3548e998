/* What one run is to convert, and where that goes. */
#pragma once

#include "convert/formats.h"
#include "run/globs.h"

typedef struct Batch Batch;

/* `classifier` is the calling thread's own. */
typedef void BatchTask(Batch *batch, size_t item, Classifier *classifier);

typedef struct Request Request;
struct Request {
    Options options;
    VECTOR(char *) inputs;
    Globs included; /* in folders, beside what is always found */
    Globs excluded;
    const char *output;
    const char *folder;
    const char *depfile;
    const char *styles;
    char *group_folder; /* that topics are written to, or NULL */
    char *topic_list;   /* its all.i */
    char *topic_group;  /* "PACKAGE/GROUP", given or taken from the path; NULL when unknown */
    Format format;
    bool has_format; /* the user has named it */
    bool is_strict;
    bool only_checks;
    bool is_includable;
    bool is_book;

    /* Threads and printing are the caller's. The first runs the task for each item, in any order;
     * `verb` says what it does, or is NULL. The second's result is to be freed. */
    void (*run_tasks)(Batch *batch, BatchTask *task, size_t count, const char *verb);
    char *(*spell)(const Request *request, const Diagnostic *diagnostic);
};

static inline bool request_fills_group(const Request *request)
{
    return request->folder && request->format == FORMAT_TOPIC;
}

/* People keep files of their own in a group or a site, so there it matters whose a file is. */
static inline bool request_shares_folder(const Request *request)
{
    return request_fills_group(request) ||
           (request->folder && request->is_book && request->format == FORMAT_HTML);
}
