#include "cli/job.h"

#include "base/limits.h"
#include "cli/depfile.h"
#include "cli/includable.h"
#include "cli/print.h"
#include "source/files.h"
#include "source/report.h"

#include <errno.h>
#include <stdlib.h>

static void read_input(Job *job, const char *path)
{
    Workspace *space = &job->conversion.space;
    const bool is_standard = strcmp(path, "-") == 0;
    Bytes bytes = {0};
    OsStatus status = {0};
    const int error =
        is_standard ? file_read_descriptor(OS_STANDARD_INPUT, LIMIT_INPUT_BYTES, &bytes, &status)
                    : file_read(path, LIMIT_INPUT_BYTES, &bytes, &status);
    space->name = is_standard ? STANDARD_INPUT_NAME : path;
    if (error == EFBIG)
        report_input_too_large(space);
    else if (error)
        report_fault(space, FAULT_READ, NULL, "cannot read: %s%s", g_strerror(error),
                     error == EISDIR ? "; convert a folder with -d OUT" : "");
    else
        conversion_add(&job->conversion, space->name, bytes, job->kind);
}

void job_read(Job *job, const Command *command, Classifier *classifier)
{
    conversion_init(&job->conversion, &command->options);
    job->conversion.is_in_set = command->folder != NULL;
    for (size_t index = 0; index < job->input_count && !job->conversion.space.failed; index++)
        read_input(job, job->inputs[index]);
    conversion_parse(&job->conversion, classifier);
}

/* With -o the file is always replaced, since make judges it by its date. */
static TargetMode target_mode(const Command *command)
{
    return command->only_checks ? TARGET_CHECK : command->folder ? TARGET_UPDATE : TARGET_REPLACE;
}

static Outcome write_output(Job *job, const Command *command)
{
    if (command->only_checks && !job->output)
        return OUTCOME_UNCHANGED;
    Target target;
    target_open(&target, job->output, target_mode(command));
    conversion_write(&job->conversion, command->format, job->address, &target.sink);
    const Outcome outcome = target_close(&target, &job->diagnostics);
    if (!command->is_includable || (outcome == OUTCOME_FAILED && !command->only_checks))
        return outcome;

    g_autofree char *path = g_strconcat(job->output, "i", NULL);
    target_open(&target, path, target_mode(command));
    includable_write_topic(&job->conversion, job->address, &target.sink);
    const Outcome second = target_close(&target, &job->diagnostics);
    return MIN(outcome, second);
}

void job_write(Job *job, const Command *command, const DocumentSet *set, const SetMember *self)
{
    Workspace *space = &job->conversion.space;
    conversion_resolve(&job->conversion, set, self);
    job->warning_count = space->warning_count;
    report_take(space, &job->diagnostics);
    if (!space->failed && command->is_strict && job->warning_count > 0)
        diagnostics_add_fault(&job->diagnostics, FAULT_STRICT, space->name,
                              "%zu warning%s under --strict", job->warning_count,
                              job->warning_count == 1 ? "" : "s");
    else if (!space->failed)
        job->outcome = write_output(job, command);
}

void job_clear(Job *job)
{
    conversion_clear(&job->conversion);
    diagnostics_clear(&job->diagnostics);
    g_free(job->output);
    g_free(job->address);
}

int jobs_finish(Job *jobs, size_t count, const Command *command)
{
    bool has_failed = false;
    bool has_output = false;
    for (size_t index = 0; index < count; index++) {
        has_failed = print_diagnostics(command, &jobs[index].diagnostics) || has_failed;
        has_output = has_output || jobs[index].outcome != OUTCOME_FAILED;
    }
    Diagnostics diagnostics = {0};
    if (command->is_includable && has_output) {
        g_autofree char *folder =
            command->folder ? g_strdup(command->folder) : g_path_get_dirname(command->output);
        includable_write_list(folder, command->only_checks ? TARGET_CHECK : TARGET_UPDATE,
                              &diagnostics);
    }
    if (command->depfile && has_output && !command->only_checks)
        depfile_write(command, jobs, count, &diagnostics);
    return print_diagnostics(command, &diagnostics) || has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
