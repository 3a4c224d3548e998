#include "cli/command.h"

#include "base/text.h"
#include "os/process.h"
#include "run/group.h"

#include <getopt.h>

/* GOption takes no value that is glued to a short option, as in -j2, -Dx=1 and -Wno-name. */
enum {
    OPERAND = 1,
    OPTION_SHARED = 256, /* one that options_set knows by the same name */
    OPTION_BOOK,
    OPTION_CHECK,
    OPTION_DEPFILE,
    OPTION_DIAGNOSTICS,
    OPTION_EXCLUDE,
    OPTION_EXTRACT,
    OPTION_INCLUDABLE,
    OPTION_INCLUDE,
    OPTION_PRINT_STYLES,
    OPTION_STRICT,
    OPTION_STYLES,
    OPTION_TO,
    OPTION_TOPIC_GROUP,
    OPTION_VERSION,
};

static const struct option long_options[] = {
    {"base-url", required_argument, NULL, OPTION_SHARED},
    {"book", no_argument, NULL, OPTION_BOOK},
    {"check", no_argument, NULL, OPTION_CHECK},
    {"code-reference", no_argument, NULL, OPTION_SHARED},
    {"comments", required_argument, NULL, OPTION_SHARED},
    {"depfile", required_argument, NULL, OPTION_DEPFILE},
    {"diagnostics", required_argument, NULL, OPTION_DIAGNOSTICS},
    {"dialect", required_argument, NULL, OPTION_SHARED},
    {"encoding", required_argument, NULL, OPTION_SHARED},
    {"exclude", required_argument, NULL, OPTION_EXCLUDE},
    {"extract", no_argument, NULL, OPTION_EXTRACT},
    {"footer", required_argument, NULL, OPTION_SHARED},
    {"from", required_argument, NULL, OPTION_SHARED},
    {"header", required_argument, NULL, OPTION_SHARED},
    {"help", no_argument, NULL, 'h'},
    {"includable", no_argument, NULL, OPTION_INCLUDABLE},
    {"include", required_argument, NULL, OPTION_INCLUDE},
    {"lang", required_argument, NULL, OPTION_SHARED},
    {"marker", required_argument, NULL, OPTION_SHARED},
    {"number-sections", no_argument, NULL, OPTION_SHARED},
    {"predefine", required_argument, NULL, OPTION_SHARED},
    {"print-styles", no_argument, NULL, OPTION_PRINT_STYLES},
    {"private", no_argument, NULL, OPTION_SHARED},
    {"quiet", no_argument, NULL, 'q'},
    {"root", required_argument, NULL, OPTION_SHARED},
    {"strict", no_argument, NULL, OPTION_STRICT},
    {"styles", required_argument, NULL, OPTION_STYLES},
    {"title", required_argument, NULL, OPTION_SHARED},
    {"to", required_argument, NULL, OPTION_TO},
    {"toc", no_argument, NULL, OPTION_SHARED},
    {"topic-group", required_argument, NULL, OPTION_TOPIC_GROUP},
    {"undocumented", no_argument, NULL, OPTION_SHARED},
    {"version", no_argument, NULL, OPTION_VERSION},
    {0},
};

/* The place of `value` among the choices, which end with NULL, or -1. */
static int choice_of(const char *value, const char *const *choices)
{
    for (int index = 0; choices[index]; index++)
        if (strcmp(value, choices[index]) == 0)
            return index;
    return -1;
}

static char *set_format(Command *command, Format format)
{
    if (format == FORMAT_UNKNOWN)
        return g_strdup("use qtf, tpp, html, json or ptf");
    if (command->request.has_format &&
        (command->request.format == FORMAT_EXTRACT) != (format == FORMAT_EXTRACT))
        return g_strdup("--to and --extract exclude each other");
    command->request.format = format;
    command->request.has_format = true;
    return NULL;
}

static char *set_notation(Command *command, const char *value)
{
    const int notation = choice_of(value, (const char *const[]){"text", "json", "github", NULL});
    if (notation < 0)
        return g_strdup("use text, json or github");
    command->notation = (Notation)notation;
    return NULL;
}

static char *set_jobs(Command *command, const char *value)
{
    enum { MOST_JOBS = 1024 };
    guint64 jobs = 0;
    if (!g_ascii_string_to_unsigned(value, 10, 1, MOST_JOBS, &jobs, NULL))
        return g_strdup_printf("use a number from 1 to %d", MOST_JOBS);
    command->jobs = (size_t)jobs;
    return NULL;
}

static char *set_topic_group(Command *command, const char *value)
{
    const char *slash = strrchr(value, '/');
    if (!slash || *value == '/' || !slash[1] || strchr(value, '#'))
        return g_strdup("use PACKAGE/GROUP");
    g_free(command->request.topic_group);
    command->request.topic_group =
        g_strndup(value, strlen(value) - (g_str_has_suffix(value, ".tpp") ? strlen(".tpp") : 0));
    return NULL;
}

static char *set_path(const char **field, const char *value)
{
    *field = value;
    return *value ? NULL : g_strdup("the name is empty");
}

static char *apply_value(Command *command, int code, const char *name, const char *value)
{
    switch (code) {
    case 'o':
        return set_path(&command->request.output, value);
    case 'd':
        return set_path(&command->request.folder, value);
    case OPTION_DEPFILE:
        return set_path(&command->request.depfile, value);
    case OPTION_STYLES:
        return set_path(&command->request.styles, value);
    case OPTION_INCLUDE:
        return globs_add(&command->request.included, value);
    case OPTION_EXCLUDE:
        return globs_add(&command->request.excluded, value);
    case 'j':
        return set_jobs(command, value);
    case 'D':
        return options_set(&command->request.options, "define", value);
    case 'W':
        return g_str_has_prefix(value, "no-")
                   ? options_set(&command->request.options, "silence", value + strlen("no-"))
                   : g_strdup("use -Wno-NAME");
    case OPTION_DIAGNOSTICS:
        return set_notation(command, value);
    case OPTION_TO:
        return set_format(command, format_named(value));
    case OPTION_TOPIC_GROUP:
        return set_topic_group(command, value);
    default:
        return options_set(&command->request.options, name, value);
    }
}

static char *apply_flag(Command *command, int code, const char *name)
{
    command->is_quiet |= code == 'q';
    command->request.is_book |= code == OPTION_BOOK;
    command->request.is_strict |= code == OPTION_STRICT;
    command->request.only_checks |= code == OPTION_CHECK;
    command->request.is_includable |= code == OPTION_INCLUDABLE;
    if (code == 'h' || code == OPTION_VERSION || code == OPTION_PRINT_STYLES)
        command->action = code == 'h'              ? ACTION_HELP
                          : code == OPTION_VERSION ? ACTION_VERSION
                                                   : ACTION_PRINT_STYLES;
    if (code == OPTION_EXTRACT)
        return set_format(command, FORMAT_EXTRACT);
    return code == OPTION_SHARED ? options_set(&command->request.options, name, "true") : NULL;
}

static void add_input(Command *command, char *argument)
{
    g_autofree char **paths = os_expand_wildcards(os_path_argument(argument));
    for (char **path = paths; *path; path++)
        VECTOR_PUSH(command->request.inputs, *path);
}

static bool takes_path(int code, const char *name)
{
    return code == 'o' || code == 'd' ||
           (name &&
            text_is_among(slice_of(name), "depfile styles root include exclude topic-group"));
}

/* `typed` is the argument that the option was in. */
static char *apply(Command *command, int code, const char *name, const char *typed)
{
    if (code == OPERAND) {
        add_input(command, optarg);
        return NULL;
    }
    if (code == ':')
        return g_strdup_printf("'%s' needs a value", typed);
    /* An abbreviation would stop working when an option is added. */
    if (code == '?' || (name && strcspn(typed, "=") != strlen("--") + strlen(name)))
        return g_strdup_printf("unknown option '%s'", typed);
    if (optarg && takes_path(code, name))
        os_path_argument(optarg);
    g_autofree char *problem =
        optarg ? apply_value(command, code, name, optarg) : apply_flag(command, code, name);
    if (!problem || !optarg)
        return g_steal_pointer(&problem);
    return name ? g_strdup_printf("--%s=%s: %s", name, optarg, problem)
                : g_strdup_printf("-%c%s: %s", code, optarg, problem);
}

static void infer_topic(Command *command)
{
    Request *request = &command->request;
    if (request->output && strcmp(request->output, "-") == 0)
        request->output = NULL;
    const bool is_topic_file = request->output && g_str_has_suffix(request->output, ".tpp");
    request->group_folder =
        is_topic_file ? g_path_get_dirname(request->output) : g_strdup(request->folder);
    g_autofree char *group = request->group_folder ? group_of_folder(request->group_folder) : NULL;
    const Format by_name = request->output ? format_of_file(request->output) : FORMAT_UNKNOWN;
    if (!command->request.has_format && by_name != FORMAT_UNKNOWN)
        request->format = by_name;
    else if (!command->request.has_format && (group || request->topic_group))
        request->format = FORMAT_TOPIC;
    if (!request->topic_group)
        request->topic_group = g_strdup(group);
    if (group && request->format == FORMAT_TOPIC) {
        g_autofree char *folder = os_absolute_path(request->group_folder);
        request->options.settings.package_folder = g_path_get_dirname(folder);
        request->options.settings.package_name =
            g_strndup(request->topic_group,
                      (gsize)(strrchr(request->topic_group, '/') - request->topic_group));
    }
    /* As for TheIDE, a group that has all.i is includable. */
    if (request->group_folder)
        request->topic_list = g_build_path("/", request->group_folder, "all.i", NULL);
    request->is_includable |=
        request->format == FORMAT_TOPIC && group && os_status(request->topic_list).kind == OS_FILE;
}

static const char *find_conflict(const Request *request)
{
    const bool is_topic = request->format == FORMAT_TOPIC;
    if (request->output && request->folder)
        return "-o and -d exclude each other";
    if ((request->folder || request->is_book) && request->inputs.count == 0)
        return request->folder ? "-d needs the files or folders to convert"
                               : "--book needs the folders of its pages";
    for (size_t index = 0; (request->folder || request->is_book) && index < request->inputs.count;
         index++)
        if (strcmp(request->inputs.items[index], "-") == 0)
            return request->folder ? "-d cannot read standard input, which has no name"
                                   : "--book cannot read standard input, which has no name";
    if (request->is_book && request->format == FORMAT_PTF)
        return "a book is made from PTF, not into it; convert its pages with --to=ptf -d FOLDER";
    if (request->is_book && request->format == FORMAT_EXTRACT)
        return "--book and --extract exclude each other";
    if (request->folder && request->format == FORMAT_EXTRACT)
        return "--extract makes one text, so use -o, not -d";
    if (request->depfile && !request->output && !request->folder)
        return "--depfile needs -o or -d";
    if (request->folder && is_topic && !request->topic_group)
        return "topics need a group: use -d PACKAGE/GROUP.tpp, or --topic-group=PACKAGE/GROUP";
    if (request->is_includable &&
        !(is_topic &&
          (request->folder || (request->output && g_str_has_suffix(request->output, ".tpp")))))
        return "--includable needs -d PACKAGE/GROUP.tpp or -o NAME.tpp";
    return NULL;
}

char *command_parse(Command *command, char **arguments)
{
    const int count = (int)g_strv_length(arguments);
    *command = (Command){0};
    options_init(&command->request.options);
    command->request.options.settings.current_folder = os_absolute_path(".");
    command->request.options.settings.reads_files = true;
    opterr = 0;
    for (;;) {
        const char *typed = arguments[MIN(optind, count - 1)];
        int index = -1;
        optarg = NULL;
        const int code = getopt_long(count, arguments, "-:o:d:j:D:W:qh", long_options, &index);
        if (code == -1)
            break;
        char *problem = apply(command, code, index >= 0 ? long_options[index].name : NULL, typed);
        if (problem)
            return problem;
    }
    for (int index = optind; index < count; index++)
        add_input(command, arguments[index]);
    command->request.options.settings.only_counts_warnings = command->is_quiet;
    infer_topic(command);
    command->request.options.settings.is_for_other_viewer = command->request.format == FORMAT_HTML;
    command->request.options.settings.writes_ptf = command->request.format == FORMAT_PTF;
    return command->action == ACTION_CONVERT ? g_strdup(find_conflict(&command->request)) : NULL;
}

void command_clear(Command *command)
{
    Request *request = &command->request;
    options_clear(&request->options);
    while (request->inputs.count > 0)
        g_free(request->inputs.items[--request->inputs.count]);
    g_free(request->inputs.items);
    g_free(request->topic_group);
    g_free(request->group_folder);
    g_free(request->topic_list);
    globs_clear(&request->included);
    globs_clear(&request->excluded);
}
