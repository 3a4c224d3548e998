#include "source/report.h"

#include "base/limits.h"
#include "base/text.h"

enum { EXCERPT_BYTES_BEFORE = 80, EXCERPT_BYTES_AFTER = 60 };

static void add_finding(Workspace *space, Severity severity, const char *name, const char *at,
                        char *message)
{
    const Place place = workspace_place(space, at);
    const char *file = place.source ? place.source->name : space->name;
    VECTOR_PUSH(space->findings, (Finding){diagnostic_new(severity, name, file, message), place});
}

bool report_will_show(const Workspace *space, Warning warning)
{
    return !space->settings->silenced[warning] && !space->settings->only_counts_warnings &&
           space->warnings_by_name[warning] < LIMIT_WARNINGS_SHOWN;
}

void report_warning(Workspace *space, Warning warning, const char *at, const char *format, ...)
{
    if (space->settings->silenced[warning] || space->failed)
        return;
    if (report_will_show(space, warning)) {
        va_list arguments;
        va_start(arguments, format);
        add_finding(space, SEVERITY_WARNING, warning_name(warning), at,
                    g_strdup_vprintf(format, arguments));
        va_end(arguments);
    }
    space->warnings_by_name[warning]++;
    space->warning_count++;
}

void report_fault(Workspace *space, Fault fault, const char *at, const char *format, ...)
{
    if (space->failed)
        return;
    space->failed = true;
    va_list arguments;
    va_start(arguments, format);
    add_finding(space, SEVERITY_ERROR, fault_name(fault), at, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

void report_input_too_large(Workspace *space)
{
    report_fault(space, FAULT_LIMIT, NULL, "the input is larger than the limit of %d MB",
                 LIMIT_INPUT_BYTES / MEGABYTE);
}

static gint compare_findings(gconstpointer left, gconstpointer right, gpointer unused)
{
    (void)unused;
    const Place a = ((const Finding *)left)->place;
    const Place b = ((const Finding *)right)->place;
    const size_t a_order = a.source ? a.source->order : SIZE_MAX;
    const size_t b_order = b.source ? b.source->order : SIZE_MAX;
    if (a_order != b_order)
        return a_order < b_order ? -1 : 1;
    return (a.offset > b.offset) - (a.offset < b.offset);
}

static void add_excerpt(Diagnostic *diagnostic, Place place)
{
    const Slice text = source_text(place.source);
    const char *at = text.start + place.offset;
    Slice shown = {at, at};
    while (shown.start > text.start && shown.start[-1] != '\n' &&
           (at - shown.start < EXCERPT_BYTES_BEFORE || is_utf8_tail(*shown.start)))
        shown.start--;
    while (shown.end < text.end && *shown.end != '\n' &&
           (shown.end - at < EXCERPT_BYTES_AFTER || is_utf8_tail(*shown.end)))
        shown.end++;
    g_autofree char *before = text_printable((Slice){shown.start, at});
    diagnostic->excerpt = text_printable(shown);
    diagnostic->caret = text_screen_width(slice_of(before));
}

/* Counts on from the finding before, so that a long line is walked once for all of them. */
static size_t column_of(Place place, const Finding *before)
{
    const bool follows = before && before->place.source == place.source;
    const char *text = place.source->text;
    size_t column = 0;
    for (size_t offset = place.offset; offset > 0 && text[offset - 1] != '\n'; offset--) {
        if (follows && offset == before->place.offset)
            return column + before->diagnostic.column;
        column += !is_utf8_tail(text[offset - 1]);
    }
    return column + 1;
}

static const char *last_file_with(const Diagnostics *list, const char *name)
{
    for (size_t index = list->count; index > 0; index--)
        if (strcmp(list->items[index - 1].name, name) == 0)
            return list->items[index - 1].file;
    return "";
}

static void add_flood_notes(Workspace *space, Diagnostics *list)
{
    for (Warning warning = 0; warning < WARNING_COUNT; warning++) {
        const size_t count = space->warnings_by_name[warning];
        if (count > LIMIT_WARNINGS_SHOWN && !space->settings->only_counts_warnings) {
            char *message = g_strdup_printf("%zu more of these warnings are not shown",
                                            count - LIMIT_WARNINGS_SHOWN);
            const Diagnostic note =
                diagnostic_new(SEVERITY_NOTE, warning_name(warning),
                               last_file_with(list, warning_name(warning)), message);
            VECTOR_PUSH(*list, note);
        }
        space->warnings_by_name[warning] = 0;
    }
}

void report_take(Workspace *space, Diagnostics *list)
{
    Finding *findings = space->findings.items;
    if (space->findings.count > 1)
        g_qsort_with_data(findings, (gint)space->findings.count, sizeof *findings, compare_findings,
                          NULL);
    for (size_t index = 0; index < space->findings.count; index++) {
        Finding *finding = &findings[index];
        if (finding->place.source) {
            finding->diagnostic.line = place_line(finding->place);
            finding->diagnostic.column = column_of(finding->place, index ? finding - 1 : NULL);
            add_excerpt(&finding->diagnostic, finding->place);
        }
        VECTOR_PUSH(*list, finding->diagnostic);
    }
    space->findings.count = 0;
    add_flood_notes(space, list);
}
