#include "run/job.h"

#include "base/limits.h"
#include "cli/print.h"
#include "run/depfile.h"
#include "run/includable.h"
#include "run/output_dates.h"
#include "source/files.h"
#include "source/report.h"
#include "write/qtf/topic.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#define CHANGED_MESSAGE "another program changed this file during the run; run the command again"

static void watch_mapping(Job *job, const Command *command, MappedInput input, Bytes bytes)
{
    Diagnostics diagnostics = {0};
    diagnostics_add_fault(&diagnostics, FAULT_READ, input.path, CHANGED_MESSAGE);
    g_autofree char *message = print_spell(command, diagnostics.items);
    os_guard_mapping(bytes.items, bytes.capacity, message);
    diagnostics_clear(&diagnostics);
    VECTOR_PUSH(job->mapped, input);
}

/* A file that was replaced has left its old text whole. */
static bool has_changed_input(Job *job)
{
    for (size_t index = 0; index < job->mapped.count; index++) {
        const MappedInput *input = &job->mapped.items[index];
        const OsStatus now = os_status(input->path);
        if (os_same_file(now.identity, input->status.identity) &&
            (now.size != input->status.size || now.modified != input->status.modified)) {
            diagnostics_add_fault(&job->diagnostics, FAULT_READ, input->path, CHANGED_MESSAGE);
            return true;
        }
    }
    return false;
}

static void read_input(Job *job, const Command *command, const char *path)
{
    Workspace *space = &job->conversion.space;
    const bool is_standard = strcmp(path, "-") == 0;
    Bytes bytes = {0};
    OsStatus status = {0};
    const int error =
        is_standard ? file_read_descriptor(OS_STANDARD_INPUT, LIMIT_INPUT_BYTES, &bytes, &status)
                    : file_read(path, LIMIT_INPUT_BYTES, &bytes, &status);
    space->name = is_standard ? STANDARD_INPUT_NAME : path;
    if (status.kind == OS_FILE)
        VECTOR_PUSH(space->read, status.identity);
    job->input_date = MAX(job->input_date, status.modified);
    if (bytes.is_mapped)
        watch_mapping(job, command, (MappedInput){path, status}, bytes);
    if (error == EFBIG)
        report_input_too_large(space);
    else if (error)
        report_fault(space, FAULT_READ, NULL, "cannot read: %s%s", g_strerror(error),
                     error == EISDIR ? "; convert a folder with -d OUT" : "");
    else
        conversion_add(&job->conversion, space->name, bytes, job->kind);
}

void job_load(Job *job, const Command *command, const Project *project)
{
    conversion_init(&job->conversion, &command->options);
    job->conversion.is_in_set = command->folder != NULL;
    job->conversion.project = project;
    job->conversion.space.site_folders = project ? project->figure_folders : NULL;
    for (size_t index = 0; index < job->input_count && !job->conversion.space.failed; index++)
        read_input(job, command, job->inputs[index]);
}

void job_read(Job *job, const Command *command, Classifier *classifier)
{
    job_load(job, command, NULL);
    conversion_parse(&job->conversion, classifier);
}

void job_name_output(Job *job, SetMember *member, const Command *command, const char *name)
{
    if (command->format == FORMAT_TOPIC && command->topic_group) {
        g_autofree char *topic = topic_name(name, command->options.appearance.language);
        member->output = g_strconcat(topic, ".tpp", NULL);
        member->address = job->address = topic_address(command->topic_group, topic);
    } else {
        member->output = g_strconcat(name, ".", format_extension(command->format), NULL);
    }
    if (command->folder)
        job->output =
            g_strconcat(command->folder, g_str_has_suffix(command->folder, "/") ? "" : "/",
                        member->output, NULL);
}

/* With -o the file always gets a new date, since make judges it by that. */
static TargetMode target_mode(const Command *command)
{
    return command->only_checks ? TARGET_CHECK
           : command->folder    ? TARGET_UPDATE
           : command->depfile   ? TARGET_RENEW
                                : TARGET_REPLACE;
}

static Outcome write_file(Job *job, const Command *command, const char *path, bool is_includable)
{
    if (reads_forbid(job->reads, &job->conversion.space, path, &job->diagnostics))
        return OUTCOME_FAILED;
    Target target;
    target_open(&target, path, target_mode(command));
    if (is_includable)
        includable_write_topic(&job->conversion, job->address, &target.sink);
    else
        conversion_write(&job->conversion, command->format, job->address, &target.sink);
    if (!has_changed_input(job))
        return target_close(&target, &job->diagnostics);
    target_abandon(&target);
    return OUTCOME_FAILED;
}

static Outcome write_output(Job *job, const Command *command)
{
    if (has_changed_input(job))
        return OUTCOME_FAILED;
    if (command->only_checks && !job->output)
        return OUTCOME_UNCHANGED;
    const Outcome outcome = write_file(job, command, job->output, false);
    if (command->format != FORMAT_TOPIC || !command->group_folder ||
        (outcome == OUTCOME_FAILED && !command->only_checks))
        return outcome;
    /* One that is there would else go on being compiled in with its old text. */
    g_autofree char *path = g_strconcat(job->output, "i", NULL);
    if (!command->is_includable && os_status(path).kind != OS_FILE)
        return outcome;
    job->includable = g_steal_pointer(&path);
    const Outcome second = write_file(job, command, job->includable, true);
    return MIN(outcome, second);
}

bool job_judge(Job *job, const Command *command)
{
    Workspace *space = &job->conversion.space;
    job->warning_count = space->warning_count;
    report_take(space, &job->diagnostics);
    const bool is_refused = !space->failed && command->is_strict && job->warning_count > 0;
    if (is_refused)
        diagnostics_add_fault(&job->diagnostics, FAULT_STRICT, space->name,
                              "%zu warning%s under --strict", job->warning_count,
                              job->warning_count == 1 ? "" : "s");
    return !space->failed && !is_refused;
}

void job_output(Job *job, const Command *command)
{
    job->outcome = write_output(job, command);
}

void job_write(Job *job, const Command *command, const DocumentSet *set, const SetMember *self)
{
    conversion_resolve(&job->conversion, set, self);
    if (job_judge(job, command))
        job_output(job, command);
}

void job_clear(Job *job)
{
    conversion_clear(&job->conversion);
    diagnostics_clear(&job->diagnostics);
    g_free(job->output);
    g_free(job->address);
    g_free(job->includable);
    g_clear_pointer(&job->prerequisites, g_ptr_array_unref);
    g_free(job->mapped.items);
}

Reads *jobs_gather_reads(Job *jobs, size_t count, const Command *command)
{
    Reads *reads = reads_new();
    reads_add_file(reads, command->styles);
    for (size_t index = 0; index < count; index++) {
        reads_add(reads, &jobs[index].conversion.space);
        for (size_t input = 0;
             jobs[index].conversion.space.read.count == 0 && input < jobs[index].input_count;
             input++)
            reads_add_file(reads, jobs[index].inputs[input]);
        jobs[index].reads = reads;
    }
    return reads;
}

/* It is written last, so by now the figures and the outputs count too. */
static bool may_write_depfile(const Job *jobs, size_t count, const Command *command,
                              Diagnostics *diagnostics)
{
    for (size_t index = 0; index < count; index++) {
        reads_add(jobs->reads, &jobs[index].conversion.space);
        reads_add_file(jobs->reads, jobs[index].output);
    }
    return !reads_forbid(jobs->reads, NULL, command->depfile, diagnostics);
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
    const char *list = command->is_includable && has_output ? command->topic_list : NULL;
    const bool is_for_build = (list || command->depfile) && !command->only_checks;
    for (size_t index = 0; index < count && is_for_build; index++)
        if (!jobs[index].prerequisites)
            jobs[index].prerequisites = depfile_prerequisites(command, &jobs[index]);
    if (list && !reads_forbid(jobs->reads, NULL, list, &diagnostics))
        includable_write_list(list, command->only_checks ? TARGET_CHECK : TARGET_UPDATE,
                              &diagnostics);
    if (command->depfile && has_output && !command->only_checks &&
        may_write_depfile(jobs, count, command, &diagnostics))
        depfile_write(command, jobs, count, &diagnostics);
    if (!command->only_checks)
        settle_outputs(command, jobs, count, list);
    return print_diagnostics(command, &diagnostics) || has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

void jobs_print_summary(const Job *jobs, size_t count)
{
    size_t outcomes[OUTCOME_UNCHANGED + 1] = {0};
    size_t warnings = 0;
    for (size_t index = 0; index < count; index++) {
        outcomes[jobs[index].outcome]++;
        warnings += jobs[index].warning_count;
    }
    (void)fprintf(stderr, "%zu file%s: %zu written, %zu unchanged, %zu failed; %zu warning%s\n",
                  count, count == 1 ? "" : "s", outcomes[OUTCOME_WRITTEN],
                  outcomes[OUTCOME_UNCHANGED], outcomes[OUTCOME_FAILED], warnings,
                  warnings == 1 ? "" : "s");
}
