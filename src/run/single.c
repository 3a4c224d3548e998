#include "run/single.h"

#include "run/job.h"
#include "write/qtf/topic.h"

char *single_address(const Command *command, const char *first_input)
{
    if (command->format != FORMAT_TOPIC || !command->topic_group)
        return NULL;
    g_autofree char *name = g_path_get_basename(command->output ? command->output : first_input);
    if (command->output) {
        name[strlen(name) - (g_str_has_suffix(name, ".tpp") ? strlen(".tpp") : 0)] = '\0';
        return topic_address(command->topic_group, name);
    }
    name[document_stem_length(name)] = '\0';
    g_autofree char *topic = topic_name(name, command->options.appearance.language);
    return topic_address(command->topic_group, topic);
}

int single_run(const Command *command)
{
    enum { MANY_INPUTS = 16 };
    static const char *const standard_input[] = {"-"};
    Job job = {
        .inputs =
            command->inputs.count > 0 ? (const char *const *)command->inputs.items : standard_input,
        .input_count = MAX(command->inputs.count, 1),
        .kind = command->options.settings.from,
        .output = g_strdup(command->output),
    };
    job.address = single_address(command, job.inputs[0]);
    if (command->inputs.count >= MANY_INPUTS)
        os_prepare_large_heap();
    Classifier *classifier = classifier_new();
    job_read(&job, command, classifier);
    classifier_free(classifier);
    Reads *reads = jobs_gather_reads(&job, 1, command);
    job_write(&job, command, NULL, NULL);
    const int status = jobs_finish(&job, 1, command);
    job_clear(&job);
    g_hash_table_unref(reads);
    return status;
}
