#include "convert/options.h"

#include "base/pattern.h"
#include "base/text.h"
#include "source/decode.h"
#include "source/report.h"

/* A setter returns NULL, or what is wrong with the value. */
typedef char *Setter(Options *options, const char *value);

static char *store(char **field, char *value)
{
    g_free(*field);
    *field = value;
    return NULL;
}

static char *store_text(char **field, const char *value)
{
    if (!g_utf8_validate(value, -1, NULL))
        return g_strdup("the text is not UTF-8");
    g_autofree char *line = g_strdelimit(g_strdup(value), "\r\n", ' ');
    return store(field, *g_strstrip(line) ? text_printable(slice_of(line)) : NULL);
}

static char *store_flag(bool *field, const char *value)
{
    if (!text_is_among(slice_of(value), "true false"))
        return g_strdup("use true or false");
    *field = *value == 't';
    return NULL;
}

static char *set_dialect(Options *options, const char *value)
{
    if (!text_is_among(slice_of(value), "ptf doxia"))
        return g_strdup("use ptf or doxia");
    options->settings.dialect = *value == 'p' ? DIALECT_PTF : DIALECT_DOXIA;
    options->settings.has_dialect = true;
    return NULL;
}

static char *set_comments(Options *options, const char *value)
{
    if (!text_is_among(slice_of(value), "auto ptf"))
        return g_strdup("use auto or ptf");
    options->settings.has_ptf_comments = *value == 'p';
    return NULL;
}

static char *set_from(Options *options, const char *value)
{
    if (input_kind_from_name(value) == INPUT_BY_NAME)
        return g_strdup("use ptf, markdown, text, qtf or c");
    options->settings.from = input_kind_from_name(value);
    return NULL;
}

static char *set_encoding(Options *options, const char *value)
{
    if (!decode_knows_encoding(value))
        return g_strdup("there is no such encoding; 'iconv -l' lists them");
    return store(&options->settings.encoding, g_strdup(value));
}

static char *set_define(Options *options, const char *value)
{
    const char *equals = strchr(value, '=');
    if (!equals || equals == value)
        return g_strdup("use name=value");
    if (!g_utf8_validate(value, -1, NULL))
        return g_strdup("the text is not UTF-8");
    GHashTable **variables = &options->settings.variables;
    if (!*variables)
        *variables = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autofree char *line = g_strdelimit(g_strdup(equals + 1), "\r\n", ' ');
    g_hash_table_insert(*variables, g_strndup(value, (gsize)(equals - value)),
                        text_printable(slice_of(line)));
    return NULL;
}

static char *set_root(Options *options, const char *value)
{
    if (os_status(value).kind != OS_FOLDER)
        return g_strdup("there is no such folder");
    char *root = os_real_path(value);
    if (!root)
        return g_strdup("the folder cannot be reached");
    options->settings.reads_files = true;
    return store(&options->settings.root, root);
}

static char *set_predefine(Options *options, const char *value)
{
    if (!is_word_byte(*value) || g_ascii_isdigit(*value))
        return g_strdup("it must be NAME or NAME=VALUE");
    VECTOR_PUSH(options->settings.predefined, text_printable(slice_of(value)));
    return NULL;
}

static char *set_marker(Options *options, const char *value)
{
    char *problem = NULL;
    pattern_free(pattern_new(value, &problem));
    return problem ? problem : store(&options->settings.marker, g_strdup(value));
}

static char *set_base_url(Options *options, const char *value)
{
    if (!g_utf8_validate(value, -1, NULL) || !strstr(value, "://") ||
        !g_uri_is_valid(value, G_URI_FLAGS_ENCODED | G_URI_FLAGS_PARSE_RELAXED, NULL))
        return g_strdup("use a whole address, such as https://example.org/docs/");
    return store_text(&options->settings.base_url, value);
}

static char *set_language(Options *options, const char *value)
{
    if (strlen(value) != strlen("en-US") || !is_one_of(value[2], "-_") ||
        !g_ascii_isalpha(value[0]) || !g_ascii_isalpha(value[1]) || !g_ascii_isalpha(value[3]) ||
        !g_ascii_isalpha(value[4]))
        return g_strdup("use a language and a country, such as en-US");
    for (size_t index = 0; index < sizeof options->appearance.language; index++)
        options->appearance.language[index] =
            (char)(index == 2 ? '-' : g_ascii_toupper(value[index]));
    wording_set_language(&options->appearance.sheet->wording, options->appearance.language);
    return NULL;
}

static char *set_silence(Options *options, const char *value)
{
    Warning warning = 0;
    if (!warning_from_name(value, &warning))
        return g_strdup("there is no such warning; ptf2qtf(1) lists them");
    options->settings.silenced[warning] = true;
    /* Earlier releases had one name for both. */
    options->settings.silenced[WARN_BAD_SETTINGS] |= warning == WARN_BAD_ORDER;
    return NULL;
}

/* A sheet that is UTF-8 stays that, whatever the documents are. */
StyleReport options_read_styles(Options *options, Bytes bytes)
{
    const bool is_utf8 = g_utf8_validate_len(bytes_slice(&bytes).start, bytes.count, NULL);
    const Settings settings = {.encoding = is_utf8 ? NULL : options->settings.encoding,
                               .only_counts_warnings = true};
    Workspace space = {.settings = &settings};
    const Source *source = decode_source(&space, "", bytes);
    Diagnostics faults = {0};
    report_take(&space, &faults);
    const StyleReport report =
        source ? style_file_read(options->appearance.sheet, source_text(source))
               : (StyleReport){.problem = {faults.items->line, g_strdup(faults.items->message)}};
    diagnostics_clear(&faults);
    workspace_clear(&space);
    return report;
}

static char *set_style_sheet(Options *options, const char *value)
{
    Bytes bytes = {0};
    bytes_append(&bytes, slice_of(value));
    StyleReport report = options_read_styles(options, bytes);
    char *problem = report.problem.message ? g_strdup_printf("line %zu: %s", report.problem.line,
                                                             report.problem.message)
                                           : NULL;
    style_report_clear(&report);
    return problem;
}

static const struct {
    const char *name;
    Setter *set;
} setters[] = {
    {"base-url", set_base_url}, {"comments", set_comments}, {"define", set_define},
    {"dialect", set_dialect},   {"encoding", set_encoding}, {"from", set_from},
    {"lang", set_language},     {"marker", set_marker},     {"predefine", set_predefine},
    {"root", set_root},         {"silence", set_silence},   {"style-sheet", set_style_sheet},
};

static char *set(Options *options, const char *name, const char *value)
{
    const struct {
        const char *name;
        bool *field;
    } flags[] = {
        {"code-reference", &options->settings.wants_code_reference},
        {"number-sections", &options->appearance.numbers_sections},
        {"private", &options->settings.wants_private},
        {"toc", &options->settings.wants_contents},
        {"undocumented", &options->settings.wants_undocumented},
    };
    const struct {
        const char *name;
        char **field;
    } texts[] = {
        {"footer", &options->appearance.footer},
        {"header", &options->appearance.header},
        {"title", &options->settings.title},
    };
    for (size_t index = 0; index < G_N_ELEMENTS(flags); index++)
        if (strcmp(name, flags[index].name) == 0)
            return store_flag(flags[index].field, value);
    for (size_t index = 0; index < G_N_ELEMENTS(texts); index++)
        if (strcmp(name, texts[index].name) == 0)
            return store_text(texts[index].field, value);
    for (size_t index = 0; index < G_N_ELEMENTS(setters); index++)
        if (strcmp(name, setters[index].name) == 0)
            return setters[index].set(options, value);
    return g_strdup("there is no such option");
}

char *options_set(Options *options, const char *name, const char *value)
{
    g_autofree char *problem = set(options, name, value);
    return problem ? text_printable(slice_of(problem)) : NULL;
}

void options_init(Options *options)
{
    *options = (Options){.appearance.sheet = style_sheet_new()};
    options->settings.wording = &options->appearance.sheet->wording;
}

void options_clear(Options *options)
{
    g_free(options->settings.encoding);
    g_free(options->settings.title);
    g_free(options->settings.marker);
    while (options->settings.predefined.count > 0)
        g_free(options->settings.predefined.items[--options->settings.predefined.count]);
    g_free(options->settings.predefined.items);
    g_free(options->settings.current_folder);
    g_free(options->settings.base_url);
    g_free(options->settings.package_folder);
    g_free(options->settings.package_name);
    g_free(options->settings.root);
    g_clear_pointer(&options->settings.variables, g_hash_table_unref);
    g_free(options->appearance.header);
    g_free(options->appearance.footer);
    style_sheet_free(options->appearance.sheet);
}
