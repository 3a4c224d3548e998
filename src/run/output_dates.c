#include "run/output_dates.h"

/* Older than any source, and yet a date that every file system has: 2 January 1980. */
static const gint64 date_of_failure = 315619200;

static gint64 newest_of(const GPtrArray *paths)
{
    gint64 newest = 0;
    for (guint index = 0; index < paths->len; index++)
        newest = MAX(newest, os_status(paths->pdata[index]).modified);
    return newest;
}

static bool is_left_by_failure(OsStatus status)
{
    return status.modified == date_of_failure * 1000000000;
}

static void touch_if_older(const char *path, gint64 newest)
{
    const OsStatus status = os_status(path);
    if (status.kind == OS_FILE && (status.modified < newest || is_left_by_failure(status)) &&
        !os_is_link(path))
        os_set_date(path, OS_NOW);
}

/* TheIDE remakes a .tppi that is older than its topic. */
static void touch_outputs(const Job *job, gint64 newest)
{
    touch_if_older(job->output, newest);
    if (job->includable)
        touch_if_older(job->includable, MAX(newest, os_status(job->output).modified));
}

/* With a depfile any output may stand for the whole run, so each is to be newer than all that was
 * read. Without one, only an input's own output follows it, and a date that was set later stays. */
void outputs_settle(const Batch *batch)
{
    gint64 newest = 0;
    for (size_t index = 0; index < batch->jobs.count; index++)
        if (batch->jobs.items[index]->prerequisites)
            newest = MAX(newest, newest_of(batch->jobs.items[index]->prerequisites));
    for (size_t index = 0; index < batch->jobs.count; index++) {
        const Job *job = batch->jobs.items[index];
        if (job->outcome == OUTCOME_FAILED || !job->output)
            continue;
        if (batch->request->depfile) {
            touch_outputs(job, newest);
        } else if (job->outcome == OUTCOME_UNCHANGED) {
            const OsStatus status = os_status(job->output);
            if (job->input_date > status.changed || is_left_by_failure(status))
                touch_outputs(job, job->input_date);
        }
    }
    for (size_t index = 0; index < batch->extras.count; index++)
        touch_if_older(batch->extras.items[index].path, newest);
}

/* What the run has left alone is as due as it was before. */
void outputs_stay_due(const Batch *batch)
{
    for (size_t index = 0; index < batch->jobs.count; index++) {
        const Job *job = batch->jobs.items[index];
        if (job->has_written && job->output && os_status(job->output).kind == OS_FILE)
            os_set_date(job->output, date_of_failure);
        if (job->has_written && job->includable)
            os_set_date(job->includable, date_of_failure);
    }
    for (size_t index = 0; index < batch->extras.count; index++)
        if (batch->extras.items[index].is_written)
            os_set_date(batch->extras.items[index].path, date_of_failure);
}
