/* One output, and the inputs that it is made from. */
#pragma once

#include "run/request.h"
#include "run/target.h"

/* Its text stays in the file, where another program could change it. */
typedef struct {
    const char *path;
    OsStatus status;
} MappedInput;

typedef struct {
    const Request *request;
    SetMember member; /* its input, page, output and address, as links know them */
    const char *const *inputs;
    size_t input_count;
    const char *top; /* the folder that its input was found in, or NULL */
    InputKind kind;
    char *output;     /* NULL for standard output, or for none under --check */
    char *includable; /* the .tppi that goes with the output, or NULL */
    VECTOR(MappedInput) mapped;
    Conversion conversion;
    Diagnostics diagnostics;
    GPtrArray *prerequisites; /* paths; NULL where no build will ask for them */
    gint64 input_date;        /* of the newest */
    size_t warning_count;
    Outcome outcome;
    Form old_form;         /* of what is at its output, where the folder is shared */
    bool finds_users_file; /* there */
    bool is_loaded;
    bool is_parsed;
    bool is_judged;
    bool lacks_input;   /* one could not be read */
    bool has_written;   /* even if it then failed */
    bool lends_sources; /* to other jobs, so they stay until the end */
} Job;

typedef VECTOR(Job *) Jobs;

/* Each of these two acts only once, and the second does the first if need be. */
void job_load(Job *job);
void job_parse(Job *job, Classifier *classifier);

/* Gives the job the output that is called `name` in the request's folder. */
void job_name_output(Job *job, const char *name);

/* Takes the diagnostics, and tells whether the document may be written. */
bool job_judge(Job *job);

/* `reads` are those of the whole run. */
void job_write(Job *job, Reads *reads);

void job_free(Job *job);
