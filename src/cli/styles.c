#include "cli/styles.h"

#include "base/limits.h"
#include "cli/print.h"
#include "source/files.h"

static void add_remark(Diagnostics *diagnostics, const char *file, StyleRemark remark,
                       bool is_error)
{
    VECTOR_PUSH(*diagnostics, diagnostic_new(is_error ? SEVERITY_ERROR : SEVERITY_WARNING,
                                             is_error ? fault_name(FAULT_STYLES)
                                                      : warning_name(WARN_DOUBTFUL_STYLE),
                                             file, g_strdup(remark.message)));
    VECTOR_LAST(*diagnostics).line = remark.line;
    VECTOR_LAST(*diagnostics).column = remark.line > 0;
}

bool styles_load(Command *command)
{
    Diagnostics diagnostics = {0};
    Bytes bytes = {0};
    OsStatus status;
    const int error = file_read(command->request.styles, MEGABYTE, &bytes, &status);
    StyleReport report =
        error ? (StyleReport){0} : options_read_styles(&command->request.options, bytes);
    const size_t doubts =
        command->request.options.settings.silenced[WARN_DOUBTFUL_STYLE] ? 0 : report.doubts.count;
    for (size_t index = 0; index < doubts && !command->is_quiet; index++)
        add_remark(&diagnostics, command->request.styles, report.doubts.items[index], false);
    if (error)
        diagnostics_add_fault(&diagnostics, FAULT_READ, command->request.styles, "cannot read: %s",
                              g_strerror(error));
    else if (report.problem.message)
        add_remark(&diagnostics, command->request.styles, report.problem, true);
    else if (command->request.is_strict && doubts > 0)
        diagnostics_add_fault(&diagnostics, FAULT_STRICT, command->request.styles,
                              "%zu warning%s under --strict", doubts, doubts == 1 ? "" : "s");
    style_report_clear(&report);
    return !print_diagnostics(command, &diagnostics);
}
