#include "run/batch.h"

#include "base/text.h"
#include "resolve/topics.h"
#include "run/depfile.h"
#include "run/figure_files.h"
#include "run/folder.h"
#include "run/includable.h"
#include "run/output_dates.h"
#include "run/ownership.h"
#include "source/files.h"
#include "source/report.h"

void batch_init(Batch *batch, const Request *request)
{
    *batch = (Batch){.request = request, .reads = reads_new()};
    g_mutex_init(&batch->judging);
    reads_add_file(batch->reads, request->styles);
}

Job *batch_new_job(const Batch *batch, size_t size, const Found *found)
{
    const Request *request = batch->request;
    Job *job = g_malloc0(size);
    job->request = request;
    job->member.input = "";
    Conversion *conversion = &job->conversion;
    conversion_init(conversion, &request->options);
    conversion->is_in_set = request->folder != NULL;
    conversion->is_topic = request->format == FORMAT_TOPIC;
    if (!found)
        return job;
    Arena *arena = &conversion->space.arena;
    conversion->space.name = job->member.input = arena_copy(arena, slice_of(found->path));
    job->member.page =
        arena_copy(arena, (Slice){found->relative, found->relative + found->stem_length});
    job->inputs = &job->member.input;
    job->input_count = 1;
    job->kind = found->kind;
    job->top = found->top;
    g_autofree char *whole =
        text_has_extension(slice_of(found->path), "tpp")
            ? file_path_resolved(request->options.settings.current_folder, found->path)
            : NULL;
    job->member.topic = whole ? arena_take(arena, topic_source_key(whole)) : NULL;
    return job;
}

static void load(Batch *batch, size_t index, Classifier *classifier)
{
    (void)classifier;
    job_load(batch->jobs.items[index]);
}

void batch_load(Batch *batch)
{
    batch->request->run_tasks(batch, load, batch->jobs.count, "reading");
}

static void parse(Batch *batch, size_t index, Classifier *classifier)
{
    job_parse(batch->jobs.items[index], classifier);
}

void batch_parse(Batch *batch)
{
    batch->request->run_tasks(batch, parse, batch->jobs.count, "reading");
}

bool batch_lacks_input(const Batch *batch)
{
    for (size_t index = 0; index < batch->jobs.count; index++)
        if (batch->jobs.items[index]->lacks_input)
            return true;
    return diagnostics_have_error(&batch->diagnostics);
}

void batch_claim_folder(Batch *batch)
{
    if (!request_shares_folder(batch->request))
        return;
    folder_lock(batch);
    ownership_survey(batch);
}

static void build_index(Batch *batch, size_t kind, Classifier *classifier)
{
    (void)classifier;
    set_build_index(batch->set, (SetIndex)kind);
}

void batch_index(Batch *batch, const SetBook *book)
{
    batch->set = set_new(batch->request->options.settings.current_folder, book);
    for (size_t index = 0; index < batch->jobs.count; index++)
        set_add(batch->set, &batch->jobs.items[index]->member);
    batch->request->run_tasks(batch, build_index, SET_INDEX_COUNT, NULL);
}

static void resolve(Batch *batch, size_t index, Classifier *classifier)
{
    (void)classifier;
    Job *job = batch->jobs.items[index];
    if (job->is_judged)
        return;
    job->is_judged = true;
    conversion_resolve(&job->conversion, batch->set, batch->set ? &job->member : NULL);
    if (batch->request->format == FORMAT_PTF && !job->conversion.space.failed) {
        figure_files_name(job);
        conversion_compose(&job->conversion);
    }
    /* Telling a line changes what its source has counted, and pages may share a source. */
    const bool has_findings = job->conversion.space.findings.count > 0;
    if (has_findings)
        g_mutex_lock(&batch->judging);
    job->outcome = job_judge(job) ? OUTCOME_UNCHANGED : OUTCOME_FAILED;
    if (has_findings)
        g_mutex_unlock(&batch->judging);
}

void batch_resolve(Batch *batch)
{
    batch->request->run_tasks(batch, resolve, batch->jobs.count, "converting");
}

static void gather_reads(Reads *reads, const Jobs *jobs)
{
    for (size_t index = 0; index < jobs->count; index++) {
        const Job *job = jobs->items[index];
        reads_add(reads, &job->conversion.space);
        for (size_t input = 0; job->conversion.space.read.count == 0 && input < job->input_count;
             input++)
            reads_add_file(reads, job->inputs[input]);
    }
}

static void resolve_and_write(Batch *batch, size_t index, Classifier *classifier)
{
    Job *job = batch->jobs.items[index];
    resolve(batch, index, classifier);
    if (job->outcome != OUTCOME_FAILED)
        job_write(job, batch->reads);
    if (batch->set && !job->lends_sources) {
        document_keep_only_anchors(&job->conversion.document);
        workspace_drop_sources(&job->conversion.space);
    }
}

/* A group with topics of two releases would no longer show which of the older ones are ours. */
static bool would_mix_releases(Batch *batch)
{
    if (!request_fills_group(batch->request) || batch->request->only_checks ||
        !ownership_is_inherited(batch))
        return false;
    batch_resolve(batch);
    return batch_has_failed(batch);
}

bool batch_write(Batch *batch)
{
    if (would_mix_releases(batch)) {
        for (size_t index = 0; index < batch->jobs.count; index++)
            batch->jobs.items[index]->outcome = OUTCOME_FAILED;
        return false;
    }
    gather_reads(batch->reads, &batch->readers);
    gather_reads(batch->reads, &batch->jobs);
    batch->request->run_tasks(batch, resolve_and_write, batch->jobs.count, "converting");
    return true;
}

static void gather_diagnostics(Diagnostics *all, const Jobs *jobs)
{
    for (size_t index = 0; index < jobs->count; index++) {
        diagnostics_move(all, &jobs->items[index]->diagnostics);
        report_take(&jobs->items[index]->conversion.space, all);
    }
}

bool batch_has_failed(Batch *batch)
{
    gather_diagnostics(&batch->diagnostics, &batch->readers);
    gather_diagnostics(&batch->diagnostics, &batch->jobs);
    return diagnostics_have_error(&batch->diagnostics);
}

void batch_write_extra(Batch *batch, const char *path, Slice text, FormTest *is_ours)
{
    const Guard guard = {batch->reads, NULL, guard_finds_foreign(path, is_ours)};
    const Outcome outcome =
        target_write_whole(path, batch->request->only_checks ? TARGET_CHECK : TARGET_UPDATE, guard,
                           text, &batch->diagnostics);
    if (outcome != OUTCOME_FAILED)
        VECTOR_PUSH(batch->extras, (ExtraFile){g_strdup(path), outcome == OUTCOME_WRITTEN});
}

static void write_closing_files(Batch *batch)
{
    const Request *request = batch->request;
    bool has_output = false;
    for (size_t index = 0; index < batch->jobs.count; index++)
        has_output |= batch->jobs.items[index]->outcome != OUTCOME_FAILED ||
                      batch->jobs.items[index]->has_written;
    batch_has_failed(batch);
    if (has_output && request_fills_group(request))
        includable_refresh_copies(batch);
    if (has_output && request->is_includable) {
        folder_lock(batch);
        includable_write_list(batch);
    }
    if (!has_output || request->only_checks)
        return;
    if (request->group_folder)
        folder_sweep(batch);
    if (request->depfile || request->is_includable)
        depfile_find_prerequisites(batch);
    /* The old one tells make why the run was due, which it still is after a failure. */
    if (request->depfile &&
        !(batch_has_failed(batch) && os_status(request->depfile).kind == OS_FILE))
        depfile_write(batch);
    if (batch_has_failed(batch) && (request->depfile || request_fills_group(request)))
        outputs_stay_due(batch);
    else
        outputs_settle(batch);
}

void batch_finish(Batch *batch)
{
    write_closing_files(batch);
    g_clear_pointer(&batch->lock, os_unlock_folder);
}

static void free_jobs(Jobs *jobs)
{
    while (jobs->count > 0)
        job_free(jobs->items[--jobs->count]);
    g_free(jobs->items);
}

void batch_clear(Batch *batch)
{
    g_clear_pointer(&batch->set, set_free);
    free_jobs(&batch->jobs);
    free_jobs(&batch->readers);
    g_hash_table_unref(batch->reads);
    g_clear_pointer(&batch->listed, g_hash_table_unref);
    while (batch->extras.count > 0)
        g_free(batch->extras.items[--batch->extras.count].path);
    g_free(batch->extras.items);
    g_mutex_clear(&batch->judging);
    diagnostics_clear(&batch->diagnostics);
}
