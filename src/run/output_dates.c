#include "run/output_dates.h"

static gint64 newest_of(const GPtrArray *paths)
{
    gint64 newest = 0;
    for (guint index = 0; index < paths->len; index++)
        newest = MAX(newest, os_status(paths->pdata[index]).modified);
    return newest;
}

static void touch_if_older(const char *path, gint64 newest)
{
    const OsStatus status = os_status(path);
    if (status.kind == OS_FILE && status.modified < newest && !os_is_link(path))
        os_touch(path);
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
void settle_outputs(const Command *command, const Job *jobs, size_t count, const char *list)
{
    gint64 newest = 0;
    for (size_t index = 0; index < count && jobs[index].prerequisites; index++)
        newest = MAX(newest, newest_of(jobs[index].prerequisites));
    for (const Job *job = jobs; job < jobs + count; job++) {
        if (job->outcome == OUTCOME_FAILED || !job->output)
            continue;
        if (command->depfile)
            touch_outputs(job, newest);
        else if (job->outcome == OUTCOME_UNCHANGED &&
                 job->input_date > os_status(job->output).changed)
            touch_outputs(job, job->input_date);
    }
    if (list)
        touch_if_older(list, newest);
}
