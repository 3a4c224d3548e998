#include "cli/print.h"

#include "base/text.h"
#include "os/process.h"
#include "run/batch.h"
#include "source/files.h"
#include "write/json/syntax.h"

#include <stdio.h>

/* TheIDE lists only what has a line, so what is about a whole file is told at its start. */
static Diagnostic with_place(const Diagnostic *diagnostic)
{
    Diagnostic placed = *diagnostic;
    if (placed.line == 0 && strcmp(placed.file, "<stdout>") != 0)
        placed.line = placed.column = 1;
    return placed;
}

static void append_text(GString *text, const Diagnostic *diagnostic)
{
    static const char *const colors[] = {"\033[1;36m", "\033[1;35m", "\033[1;31m"};
    const char *no_color = g_getenv("NO_COLOR");
    const bool has_color = !(no_color && *no_color) && os_terminal_has_color();
    const char *color = has_color ? colors[diagnostic->severity] : "";
    const char *plain = has_color ? "\033[m" : "";
    g_string_append_printf(text, "%s%s:", has_color ? "\033[1m" : "", diagnostic->file);
    if (diagnostic->line > 0)
        g_string_append_printf(text, "%zu:%zu:", diagnostic->line, diagnostic->column);
    g_string_append_printf(text, "%s %s%s:%s %s [%s]\n", plain, color,
                           severity_name(diagnostic->severity), plain, diagnostic->message,
                           diagnostic->name);
    if (diagnostic->excerpt)
        g_string_append_printf(text, "%5zu | %s\n%*s | %*s%s^%s\n", diagnostic->line,
                               diagnostic->excerpt,
                               MAX(g_snprintf(NULL, 0, "%zu", diagnostic->line), 5), "",
                               (int)diagnostic->caret, "", color, plain);
}

static void append_json(GString *text, const Diagnostic *diagnostic)
{
    StringSink sink = string_sink(text);
    Output out = output_open(&sink.sink);
    output_text(&out, "{\"file\":");
    json_write_string(&out, diagnostic->file);
    output_text(&out, ",\"line\":");
    output_number(&out, diagnostic->line);
    output_text(&out, ",\"column\":");
    output_number(&out, diagnostic->column);
    output_text(&out, ",\"severity\":");
    json_write_string(&out, severity_name(diagnostic->severity));
    output_text(&out, ",\"name\":");
    json_write_string(&out, diagnostic->name);
    output_text(&out, ",\"message\":");
    json_write_string(&out, diagnostic->message);
    output_text(&out, "}\n");
    output_close(&out);
}

static void append_percent_encoded(GString *text, const char *value, const char *special)
{
    for (; *value; value++) {
        if (is_one_of(*value, special))
            g_string_append_printf(text, "%%%02X", (unsigned)*value);
        else
            g_string_append_c(text, *value);
    }
}

/* GitHub places an annotation by its path from the top of the checkout. */
static char *path_for_github(const char *file)
{
    const char *workspace = g_getenv("GITHUB_WORKSPACE");
    g_autofree char *top = os_real_path(workspace && *workspace ? workspace : ".");
    g_autofree char *path = os_real_path(file);
    if (!path || !file_is_below(path, top) || strlen(path) == strlen(top))
        return g_strdup(file);
    return text_printable(slice_of(path + strlen(top) + !g_str_has_suffix(top, "/")));
}

static void append_github(GString *text, const Diagnostic *diagnostic)
{
    const bool is_note = diagnostic->severity == SEVERITY_NOTE;
    g_string_append_printf(text,
                           "::%s file=", is_note ? "notice" : severity_name(diagnostic->severity));
    g_autofree char *path = path_for_github(diagnostic->file);
    append_percent_encoded(text, path, "%:,");
    if (diagnostic->line > 0)
        g_string_append_printf(text, ",line=%zu,col=%zu", diagnostic->line, diagnostic->column);
    g_string_append_printf(text, ",title=%s::", diagnostic->name);
    append_percent_encoded(text, diagnostic->message, "%");
    g_string_append_c(text, '\n');
}

char *print_spell(const Request *command, const Diagnostic *diagnostic)
{
    static void (*const notations[])(GString *,
                                     const Diagnostic *) = {[NOTATION_TEXT] = append_text,
                                                            [NOTATION_JSON] = append_json,
                                                            [NOTATION_GITHUB] = append_github};
    GString *text = g_string_new(NULL);
    const Notation notation = ((const Command *)command)->notation;
    const Diagnostic placed = notation == NOTATION_JSON ? *diagnostic : with_place(diagnostic);
    notations[notation](text, &placed);
    return g_string_free(text, FALSE);
}

bool print_diagnostics(const Command *command, Diagnostics *diagnostics)
{
    const bool has_error = diagnostics_have_error(diagnostics);
    for (size_t index = 0; index < diagnostics->count; index++) {
        g_autofree char *text = print_spell(&command->request, &diagnostics->items[index]);
        (void)fputs(text, stderr);
    }
    diagnostics_clear(diagnostics);
    return has_error;
}

void print_usage_error(const char *problem)
{
    g_autofree char *printable = text_printable(slice_of(problem));
    (void)fprintf(stderr, "ptf2qtf: %s\nTry 'ptf2qtf --help'.\n", printable);
}

bool print_is_watched(const Command *command)
{
    return !command->is_quiet && command->notation == NOTATION_TEXT && os_errors_go_to_terminal();
}

void print_summary(const Batch *batch)
{
    const size_t count = batch->jobs.count;
    size_t outcomes[OUTCOME_UNCHANGED + 1] = {0};
    size_t warnings = 0;
    for (size_t index = 0; index < count; index++) {
        outcomes[batch->jobs.items[index]->outcome]++;
        warnings += batch->jobs.items[index]->warning_count;
    }
    (void)fprintf(stderr, "%zu file%s: %zu written, %zu unchanged, %zu failed; %zu warning%s\n",
                  count, count == 1 ? "" : "s", outcomes[OUTCOME_WRITTEN],
                  outcomes[OUTCOME_UNCHANGED], outcomes[OUTCOME_FAILED], warnings,
                  warnings == 1 ? "" : "s");
}
