/* The jobs of one run, and the steps that a document, a tree and a book all take with them. Every
 * document is read before any is written, since a link may point at any of them. */
#pragma once

#include "run/job.h"
#include "run/walk.h"

/* A file that covers all of the outputs, such as all.i. */
typedef struct {
    char *path;
    bool is_written;
} ExtraFile;

struct Batch {
    const Request *request;
    Jobs jobs;
    Jobs readers; /* jobs that only feed the others */
    Job *front;   /* whose output stands for all in a build, or NULL */
    DocumentSet *set;
    Reads *reads;
    VECTOR(ExtraFile) extras;
    OsLock *lock;       /* on the folder, or NULL */
    Form newest_form;   /* among the files that the outputs replace */
    GHashTable *listed; /* the pages that the book of an earlier release had */
    GMutex judging;
    Diagnostics diagnostics; /* once it is finished, those of all jobs too, in their order */
};

void batch_init(Batch *batch, const Request *request);

/* `size` is that of a struct that starts with the Job. `found` may be NULL, for no input. */
Job *batch_new_job(const Batch *batch, size_t size, const Found *found);

/* The steps, in their order. The first two pass over the jobs that have had them. */
void batch_load(Batch *batch);
void batch_parse(Batch *batch);
bool batch_lacks_input(const Batch *batch);
void batch_claim_folder(Batch *batch);
void batch_index(Batch *batch, const SetBook *book);
void batch_resolve(Batch *batch); /* in place of the next, for jobs with no output of their own */
bool batch_write(Batch *batch);   /* false if it did not start, so that the folder is as it was */
void batch_finish(Batch *batch);

/* Gathers the diagnostics so far, and tells whether one is an error. */
bool batch_has_failed(Batch *batch);

void batch_write_extra(Batch *batch, const char *path, Slice text, FormTest *is_ours);

void batch_clear(Batch *batch);
