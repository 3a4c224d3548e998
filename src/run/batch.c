#include "run/batch.h"

#include "base/limits.h"
#include "base/text.h"
#include "cli/print.h"
#include "cli/workers.h"
#include "run/job.h"
#include "run/walk.h"

#include <stdlib.h>

/* The four arrays run in step. */
typedef struct {
    Crew crew;
    size_t count;
    const Found *found;
    Job *jobs;
    SetMember *members;
    bool *clashes;
    DocumentSet *set;
} Batch;

static void plan_one(Crew *crew, size_t index, Classifier *classifier)
{
    Batch *batch = (Batch *)crew;
    (void)classifier;
    const Found *found = &batch->found[index];
    const Command *command = batch->crew.command;
    const char *page = g_strndup(found->relative, found->stem_length);
    SetMember *member = &batch->members[index];
    Job *job = &batch->jobs[index];
    *member = (SetMember){.input = found->path, .page = page};
    *job =
        (Job){.inputs = &member->input, .input_count = 1, .kind = found->kind, .top = found->top};
    job_name_output(job, member, command, page);
}

/* Neither of two such inputs is converted, since no order between them would be right. */
static void find_clashes(Batch *batch)
{
    g_autoptr(GHashTable) owners = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < batch->count && batch->crew.command->folder; index++) {
        Job *job = &batch->jobs[index];
        g_autofree char *key = os_name_key(job->output);
        const Job *owner = g_hash_table_lookup(owners, key);
        if (!owner) {
            g_hash_table_insert(owners, g_steal_pointer(&key), job);
            continue;
        }
        batch->clashes[index] = batch->clashes[owner - batch->jobs] = true;
        diagnostics_add_fault(&job->diagnostics, FAULT_OUTPUT_CLASH, job->inputs[0],
                              "this and %s would both be written to %s; rename one",
                              owner->inputs[0], job->output);
    }
}

static void read_one(Crew *crew, size_t index, Classifier *classifier)
{
    Batch *batch = (Batch *)crew;
    Conversion *conversion = &batch->jobs[index].conversion;
    if (batch->clashes[index])
        return;
    job_read(&batch->jobs[index], batch->crew.command, classifier);
    if (!conversion->space.failed) {
        batch->members[index].document = &conversion->document;
        batch->members[index].anchors = conversion->anchors;
    }
}

static void index_set(Crew *crew, size_t index, Classifier *classifier)
{
    Batch *batch = (Batch *)crew;
    (void)classifier;
    set_build_index(batch->set, (SetIndex)index);
}

static void write_one(Crew *crew, size_t index, Classifier *classifier)
{
    Batch *batch = (Batch *)crew;
    (void)classifier;
    if (batch->clashes[index])
        return;
    job_write(&batch->jobs[index], batch->crew.command, batch->set, &batch->members[index]);
    document_keep_only_anchors(&batch->jobs[index].conversion.document);
    workspace_drop_sources(&batch->jobs[index].conversion.space);
}

/* Every document is read before any is written, since a link may point at any of them. */
static int convert_all(Batch *batch)
{
    const Command *command = batch->crew.command;
    const bool is_watched = print_is_watched(command);
    const size_t threads = command_threads(command);
    workers_run((Work){plan_one, &batch->crew, batch->count, threads, NULL});
    find_clashes(batch);
    workers_run(
        (Work){read_one, &batch->crew, batch->count, threads, is_watched ? "reading" : NULL});
    jobs_gather_reads(batch->jobs, batch->count, command);
    batch->set = set_new(command->options.settings.current_folder, NULL);
    for (size_t index = 0; index < batch->count; index++)
        set_add(batch->set, &batch->members[index]);
    workers_run((Work){index_set, &batch->crew, SET_INDEX_COUNT, threads, NULL});
    workers_run(
        (Work){write_one, &batch->crew, batch->count, threads, is_watched ? "converting" : NULL});
    const int status = jobs_finish(batch->jobs, batch->count, command);
    if (is_watched)
        jobs_print_summary(batch->jobs, batch->count);
    return status;
}

int batch_run(const Command *command)
{
    Diagnostics diagnostics = {0};
    const FoundFiles found = walk_inputs(command, &diagnostics);
    const bool misses_inputs = print_diagnostics(command, &diagnostics);
    /* The process ends after this, which frees a large batch far faster than free would. Being
     * static, it is no leak to a checker. */
    static Batch batch;
    batch = (Batch){
        .crew = {command},
        .count = found.count,
        .found = found.items,
        .jobs = g_new(Job, found.count),
        .members = g_new(SetMember, found.count),
        .clashes = g_new0(bool, found.count),
    };
    os_prepare_large_heap();
    const int status = convert_all(&batch);
    return misses_inputs ? EXIT_FAILURE : status;
}
