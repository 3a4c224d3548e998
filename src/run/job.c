#include "run/job.h"

#include "base/limits.h"
#include "run/figure_files.h"
#include "run/includable.h"
#include "source/files.h"
#include "source/report.h"
#include "write/qtf/topic.h"

#include <errno.h>

#define CHANGED_MESSAGE "another program changed this file during the run; run the command again"

static void watch_mapping(Job *job, MappedInput input, Bytes bytes)
{
    Diagnostics diagnostics = {0};
    diagnostics_add_fault(&diagnostics, FAULT_READ, input.path, CHANGED_MESSAGE);
    g_autofree char *message = job->request->spell(job->request, diagnostics.items);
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
    if (status.kind == OS_FILE)
        VECTOR_PUSH(space->read, status.identity);
    job->input_date = MAX(job->input_date, status.modified);
    if (bytes.is_mapped)
        watch_mapping(job, (MappedInput){path, status}, bytes);
    job->lacks_input |= error && error != EFBIG;
    if (error == EFBIG)
        report_input_too_large(space);
    else if (error)
        report_fault(space, FAULT_READ, NULL, "cannot read: %s%s", g_strerror(error),
                     error == EISDIR ? "; convert a folder with -d OUT" : "");
    else
        conversion_add(&job->conversion, space->name, bytes, job->kind);
}

void job_load(Job *job)
{
    for (size_t index = 0;
         !job->is_loaded && index < job->input_count && !job->conversion.space.failed; index++)
        read_input(job, job->inputs[index]);
    job->is_loaded = true;
}

void job_parse(Job *job, Classifier *classifier)
{
    job_load(job);
    if (job->is_parsed)
        return;
    job->is_parsed = true;
    conversion_parse(&job->conversion, classifier);
    if (!job->conversion.space.failed) {
        job->member.document = &job->conversion.document;
        job->member.anchors = job->conversion.anchors;
    }
}

void job_name_output(Job *job, const char *name)
{
    const Request *request = job->request;
    Arena *arena = &job->conversion.space.arena;
    g_autofree char *stem = request->format == FORMAT_TOPIC && request->topic_group
                                ? topic_name(name, request->options.appearance.language)
                                : NULL;
    if (stem)
        job->member.address = arena_take(arena, topic_address(request->topic_group, stem));
    job->member.output = arena_take(
        arena, g_strconcat(stem ? stem : name, ".", format_extension(request->format), NULL));
    if (request->folder)
        job->output = g_build_path("/", request->folder, job->member.output, NULL);
    if (request_shares_folder(request))
        job->conversion.mark = (Mark){job->member.output, request->is_book};
}

/* With -o the file always gets a new date, since make judges it by that. */
static TargetMode target_mode(const Request *request)
{
    return request->only_checks ? TARGET_CHECK
           : request->folder    ? TARGET_UPDATE
           : request->depfile   ? TARGET_RENEW
                                : TARGET_REPLACE;
}

static Outcome write_file(Job *job, Guard guard, const char *path, bool is_includable)
{
    Target target;
    if (!target_open(&target, path, target_mode(job->request), guard, &job->diagnostics))
        return OUTCOME_FAILED;
    if (is_includable)
        includable_write_topic(&job->conversion, job->member.address, &target.sink);
    else
        conversion_write(&job->conversion, job->request->format, job->member.address, &target.sink);
    if (!has_changed_input(job))
        return target_close(&target, &job->diagnostics);
    target_abandon(&target);
    return OUTCOME_FAILED;
}

/* PTF is a source from then on, so a tree of it replaces nothing. */
static Outcome write_source(Job *job, Guard guard)
{
    if (job->request->folder && os_name_is_taken(job->output)) {
        g_auto(Bytes) old = {0};
        if (slices_equal(guard_read(job->output, &old), source_text(job->conversion.ptf)))
            return figure_files_write(job, guard.reads);
        guard.is_users = !job->request->only_checks;
    }
    if (!guard_allows(guard, job->output, job->output ? os_status(job->output) : (OsStatus){0},
                      &job->diagnostics) ||
        figure_files_write(job, guard.reads) == OUTCOME_FAILED)
        return OUTCOME_FAILED;
    return write_file(job, guard, job->output, false);
}

static Outcome write_output(Job *job, Reads *reads)
{
    const Request *request = job->request;
    if (has_changed_input(job))
        return OUTCOME_FAILED;
    if (request->only_checks && !job->output)
        return OUTCOME_UNCHANGED;
    Guard guard = {reads, &job->conversion.space, job->finds_users_file};
    const Outcome outcome = request->format == FORMAT_PTF
                                ? write_source(job, guard)
                                : write_file(job, guard, job->output, false);
    job->has_written = outcome == OUTCOME_WRITTEN;
    if (request->format != FORMAT_TOPIC || !request->group_folder ||
        (outcome == OUTCOME_FAILED && !request->only_checks))
        return outcome;
    /* One that is there would else go on being compiled in with its old text. */
    g_autofree char *path = g_strconcat(job->output, "i", NULL);
    if (!request->is_includable && os_status(path).kind != OS_FILE)
        return outcome;
    job->includable = g_steal_pointer(&path);
    /* It is only a copy of its topic, and belongs to whom that does. */
    guard.is_users = false;
    const Outcome second = write_file(job, guard, job->includable, true);
    job->has_written |= second == OUTCOME_WRITTEN;
    return MIN(outcome, second);
}

bool job_judge(Job *job)
{
    Workspace *space = &job->conversion.space;
    job->warning_count = space->warning_count;
    report_take(space, &job->diagnostics);
    const bool is_refused = !space->failed && job->request->is_strict && job->warning_count > 0;
    if (is_refused)
        diagnostics_add_fault(&job->diagnostics, FAULT_STRICT, space->name,
                              "%zu warning%s under --strict", job->warning_count,
                              job->warning_count == 1 ? "" : "s");
    return !space->failed && !is_refused;
}

void job_write(Job *job, Reads *reads)
{
    job->outcome = write_output(job, reads);
}

void job_free(Job *job)
{
    conversion_clear(&job->conversion);
    diagnostics_clear(&job->diagnostics);
    g_free(job->output);
    g_free(job->includable);
    g_clear_pointer(&job->prerequisites, g_ptr_array_unref);
    g_free(job->mapped.items);
    g_free(job);
}
