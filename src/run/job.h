/* One output, and the inputs that it is made from. */
#pragma once

#include "cli/command.h"
#include "run/guard.h"
#include "run/target.h"

/* Its text stays in the file, where another program could change it. */
typedef struct {
    const char *path;
    OsStatus status;
} MappedInput;

typedef struct {
    const char *const *inputs;
    size_t input_count;
    InputKind kind;
    char *output;  /* NULL for standard output, or for none under --check */
    char *address; /* of the topic, or NULL */
    Reads *reads;  /* of the whole run, once all of its jobs have been read */
    VECTOR(MappedInput) mapped;
    Conversion conversion;
    Diagnostics diagnostics;
    size_t warning_count;
    Outcome outcome;
    char *includable;         /* the .tppi that goes with the output, or NULL */
    GPtrArray *prerequisites; /* paths; NULL where no build will ask for them */
    bool stands_for_all;      /* its prerequisites are those of a whole book */
    gint64 input_date;        /* of the newest */
    const char *top;          /* the folder that it was found in, or NULL */
} Job;

/* Reads the inputs. `project` is that of a book, or NULL. The second parses them too. */
void job_load(Job *job, const Command *command, const Project *project);
void job_read(Job *job, const Command *command, Classifier *classifier);

/* Gives the job, and its member of a set, the output that is called `name`. */
void job_name_output(Job *job, SetMember *member, const Command *command, const char *name);

/* Between reading and writing. Gives the jobs what it returns. */
Reads *jobs_gather_reads(Job *jobs, size_t count, const Command *command);

/* Resolves the document and, unless something has failed, writes it. */
void job_write(Job *job, const Command *command, const DocumentSet *set, const SetMember *self);

/* The two halves of that. The first takes the diagnostics, and tells whether all is well. */
bool job_judge(Job *job, const Command *command);
void job_output(Job *job, const Command *command);

void job_clear(Job *job);

/* Writes what covers all of the jobs: all.i and the depfile. Prints the diagnostics of all, and
 * returns the exit status. */
int jobs_finish(Job *jobs, size_t count, const Command *command);

void jobs_print_summary(const Job *jobs, size_t count);
