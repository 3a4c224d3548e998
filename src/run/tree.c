#include "run/tree.h"

#include "base/text.h"
#include "read/code/includes.h"

/* Neither of two inputs with one output is converted, since no order between them would be right.
 */
static void name_outputs(Batch *batch)
{
    g_autoptr(GHashTable) owners = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t index = 0; index < batch->jobs.count; index++) {
        Job *job = batch->jobs.items[index];
        job_name_output(job, job->member.page);
        if (!job->output)
            continue;
        g_autofree char *key = os_name_key(job->output);
        Job *owner = g_hash_table_lookup(owners, key);
        if (!owner) {
            g_hash_table_insert(owners, g_steal_pointer(&key), job);
            continue;
        }
        job->conversion.space.failed = owner->conversion.space.failed = true;
        diagnostics_add_fault(&job->diagnostics, FAULT_OUTPUT_CLASH, job->member.input,
                              "this and %s would both be written to %s; rename one",
                              owner->member.input, job->output);
    }
}

/* Each header is converted on its own, but has to know of those that may give it a namespace. */
static GPtrArray *find_main_headers(const Batch *batch)
{
    enum { MOST = 32 };
    GPtrArray *paths = g_ptr_array_new();
    for (size_t index = 0; index < batch->jobs.count && paths->len < MOST; index++) {
        const Job *job = batch->jobs.items[index];
        const Part *part = job->conversion.parts.items;
        if (part && part->kind == INPUT_C && includes_may_enclose(source_text(part->source)))
            g_ptr_array_add(paths, text_as_key(job->member.input));
    }
    g_ptr_array_add(paths, NULL);
    return paths;
}

static bool has_sources(const Batch *batch)
{
    for (size_t index = 0; index < batch->jobs.count; index++)
        if (batch->jobs.items[index]->kind == INPUT_C ||
            manual_is_source_name(batch->jobs.items[index]->member.input))
            return true;
    return false;
}

void tree_convert(Batch *batch, const Request *request)
{
    batch_init(batch, request);
    g_auto(FoundFiles) found = walk_inputs(request, &batch->diagnostics);
    for (size_t index = 0; index < found.count; index++)
        VECTOR_PUSH(batch->jobs, batch_new_job(batch, sizeof(Job), &found.items[index]));
    name_outputs(batch);
    if (has_sources(batch))
        batch_load(batch);
    g_autoptr(GPtrArray) main_headers = find_main_headers(batch);
    for (size_t index = 0; index < batch->jobs.count; index++)
        batch->jobs.items[index]->conversion.space.main_headers =
            (const char *const *)main_headers->pdata;
    batch_parse(batch);
    /* The topics would lose their links to what is lacking. */
    if (!request_fills_group(request) || !batch_lacks_input(batch)) {
        batch_claim_folder(batch);
        batch_index(batch, NULL);
        batch_write(batch);
    }
    batch_finish(batch);
}
