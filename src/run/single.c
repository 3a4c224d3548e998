#include "run/single.h"

static char *address_of(const Request *request, const char *first_input)
{
    g_autofree char *name = g_path_get_basename(request->output ? request->output : first_input);
    if (request->output) {
        name[strlen(name) - (g_str_has_suffix(name, ".tpp") ? strlen(".tpp") : 0)] = '\0';
        return topic_address(request->topic_group, name);
    }
    name[document_stem_length(name)] = '\0';
    g_autofree char *topic = topic_name(name, request->options.appearance.language);
    return topic_address(request->topic_group, topic);
}

Job *single_add_job(Batch *batch, const char *input)
{
    const Request *request = batch->request;
    Job *job = batch_new_job(batch, sizeof(Job), NULL);
    job->output = g_strdup(request->output);
    if (request->format == FORMAT_TOPIC && request->topic_group)
        job->member.address = arena_take(&job->conversion.space.arena, address_of(request, input));
    VECTOR_PUSH(batch->jobs, job);
    return job;
}

void single_convert(Batch *batch, const Request *request)
{
    static const char *const standard_input[] = {"-"};
    const char *const *inputs =
        request->inputs.count > 0 ? (const char *const *)request->inputs.items : standard_input;
    batch_init(batch, request);
    Job *job = single_add_job(batch, *inputs);
    job->inputs = inputs;
    job->input_count = MAX(request->inputs.count, 1);
    job->kind = request->options.settings.from;
    batch_parse(batch);
    batch_write(batch);
    batch_finish(batch);
}
