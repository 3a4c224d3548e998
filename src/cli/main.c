#include "base/limits.h"
#include "book/build.h"
#include "cli/print.h"
#include "cli/styles.h"
#include "cli/workers.h"
#include "run/single.h"
#include "run/tree.h"
#include "write/qtf/style_file.h"

#include <stdlib.h>

/* `path` is NULL for standard output. */
static int print_text(const Command *command, const char *text, const char *path)
{
    Diagnostics diagnostics = {0};
    g_autoptr(GHashTable) reads = reads_new();
    reads_add_file(reads, command->request.styles);
    target_write_whole(path, TARGET_REPLACE, (Guard){.reads = reads}, slice_of(text), &diagnostics);
    return print_diagnostics(command, &diagnostics) ? EXIT_FAILURE : EXIT_SUCCESS;
}

/* A folder can be checked as a set without saying where it would go. */
static bool converts_a_set(const Request *request)
{
    for (size_t index = 0;
         index < request->inputs.count && request->only_checks && !request->output; index++)
        if (os_status(request->inputs.items[index]).kind == OS_FOLDER)
            return true;
    return request->folder != NULL;
}

static bool has_much_input(const Request *request)
{
    enum { MANY_INPUTS = 16, MANY_BYTES = 2 * MEGABYTE };
    if (request->inputs.count >= MANY_INPUTS)
        return true;
    guint64 bytes = 0;
    for (size_t index = 0; index < request->inputs.count; index++)
        bytes += os_status(request->inputs.items[index]).size;
    return bytes >= MANY_BYTES;
}

static int convert(const Command *command)
{
    /* The process ends after this, which frees a large batch far faster than free would. Being
     * static, it is no leak to a checker. */
    static Book book;
    Batch *batch = &book.batch;
    const Request *request = &command->request;
    const bool is_set = request->is_book || converts_a_set(request);
    if (is_set || has_much_input(request))
        os_prepare_large_heap();
    if (request->is_book)
        book_build(&book, request);
    else
        (is_set ? tree_convert : single_convert)(batch, request);
    const bool has_failed = print_diagnostics(command, &batch->diagnostics);
    if (converts_a_set(request) && print_is_watched(command))
        print_summary(batch);
    return has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

static void read_source_date(Settings *settings)
{
    const char *seconds = g_getenv(SOURCE_DATE_VARIABLE);
    const gint64 end_of_year_9999 = 253402300799;
    settings->has_source_date =
        seconds &&
        g_ascii_string_to_signed(seconds, 10, 0, end_of_year_9999, &settings->source_date, NULL);
}

static int run(Command *command)
{
    read_source_date(&command->request.options.settings);
    if (command->action == ACTION_HELP)
        return print_text(command, command_help(), NULL);
    if (command->action == ACTION_VERSION)
        return print_text(command, "ptf2qtf " PTF2QTF_VERSION "\n", NULL);
    if (command->request.styles && !styles_load(command))
        return EXIT_FAILURE;
    if (command->action == ACTION_PRINT_STYLES) {
        g_autofree char *sheet = style_file_print(command->request.options.appearance.sheet);
        return print_text(command, sheet, command->request.output);
    }
    command->request.run_tasks = workers_run;
    command->request.spell = print_spell;
    return convert(command);
}

int main(int count, char **arguments)
{
    (void)count;
    Command command;
    g_autofree char *problem = command_parse(&command, os_start(arguments));
    if (problem)
        print_usage_error(problem);
    const int status = problem ? EXIT_USAGE : run(&command);
    command_clear(&command);
    return status;
}
