#include "run/single.h"

#include "base/text.h"
#include "source/report.h"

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

static void check_output_name(Workspace *space, const Request *request)
{
    if (!request->output || request->has_format || request->format != FORMAT_QTF ||
        !text_has_extension(
            slice_of(request->output),
            "pdf ps rtf doc docx odt tex epub chm xml xhtml md markdown rst adoc txt apt"))
        return;
    space->name = request->output;
    report_warning(space, WARN_OUTPUT_NAME, NULL,
                   "this file gets QTF, whatever its name says; the formats are .qtf, .tpp, .html, "
                   ".json and .ptf, and --to=qtf keeps the name");
}

Job *single_add_job(Batch *batch, const char *input)
{
    const Request *request = batch->request;
    Job *job = batch_new_job(batch, sizeof(Job), NULL);
    job->output = g_strdup(request->output);
    check_output_name(&job->conversion.space, request);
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
