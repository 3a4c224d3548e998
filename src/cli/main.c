#include "base/limits.h"
#include "book/build.h"
#include "cli/print.h"
#include "cli/styles.h"
#include "os/process.h"
#include "run/batch.h"
#include "run/guard.h"
#include "run/single.h"
#include "run/target.h"
#include "write/qtf/style_file.h"

#include <stdlib.h>

static int print_text(const Command *command, const char *text, const char *path)
{
    Diagnostics diagnostics = {0};
    target_write_whole(path, TARGET_REPLACE, slice_of(text), &diagnostics);
    return print_diagnostics(command, &diagnostics) ? EXIT_FAILURE : EXIT_SUCCESS;
}

static bool keeps_sheet(const Command *command)
{
    Diagnostics diagnostics = {0};
    g_autoptr(GHashTable) reads = reads_new();
    reads_add_file(reads, command->styles);
    reads_forbid(reads, NULL, command->output, &diagnostics);
    return !print_diagnostics(command, &diagnostics);
}

/* A folder can be checked as a set without saying where it would go. */
static bool converts_a_set(const Command *command)
{
    for (size_t index = 0;
         index < command->inputs.count && command->only_checks && !command->output; index++)
        if (os_status(command->inputs.items[index]).kind == OS_FOLDER)
            return true;
    return command->folder != NULL;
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
    read_source_date(&command->options.settings);
    if (command->action == ACTION_HELP)
        return print_text(command, command_help(), NULL);
    if (command->action == ACTION_VERSION)
        return print_text(command, "ptf2qtf " PTF2QTF_VERSION "\n", NULL);
    if (command->styles && !styles_load(command))
        return EXIT_FAILURE;
    if (command->action == ACTION_PRINT_STYLES) {
        g_autofree char *sheet = style_file_print(command->options.appearance.sheet);
        return keeps_sheet(command) ? print_text(command, sheet, command->output) : EXIT_FAILURE;
    }
    if (command->is_book)
        return book_run(command);
    return converts_a_set(command) ? batch_run(command) : single_run(command);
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
