#include "base/diagnostic.h"

#include "base/text.h"

#define WARNING_NAME(symbol, name) name,
static const char *const warning_names[] = {WARNINGS(WARNING_NAME)};

const char *warning_name(Warning warning)
{
    return warning_names[warning];
}

bool warning_from_name(const char *name, Warning *warning)
{
    for (Warning each = 0; each < WARNING_COUNT; each++) {
        if (strcmp(name, warning_names[each]) == 0) {
            *warning = each;
            return true;
        }
    }
    return false;
}

const char *fault_name(Fault fault)
{
    static const char *const names[] = {
        [FAULT_BINARY] = "binary", [FAULT_ENCODING] = "encoding",
        [FAULT_LIMIT] = "limit",   [FAULT_OUTPUT_CLASH] = "output-clash",
        [FAULT_READ] = "read",     [FAULT_STALE] = "stale",
        [FAULT_STRICT] = "strict", [FAULT_STYLES] = "styles",
        [FAULT_WRITE] = "write",   [FAULT_QTF] = "bad-qtf",
    };
    return names[fault];
}

const char *severity_name(Severity severity)
{
    static const char *const names[] = {"note", "warning", "error"};
    return names[severity];
}

Diagnostic diagnostic_new(Severity severity, const char *name, const char *file, char *message)
{
    const Diagnostic diagnostic = {
        .severity = severity,
        .name = name,
        .file = text_printable(slice_of(file)),
        .message = text_printable(slice_of(message)),
    };
    g_free(message);
    return diagnostic;
}

void diagnostics_add_fault(Diagnostics *list, Fault fault, const char *file, const char *format,
                           ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    VECTOR_PUSH(*list, diagnostic_new(SEVERITY_ERROR, fault_name(fault), file, message));
}

void diagnostics_clear(Diagnostics *list)
{
    for (size_t index = 0; index < list->count; index++) {
        g_free(list->items[index].file);
        g_free(list->items[index].message);
        g_free(list->items[index].excerpt);
    }
    g_free(list->items);
    *list = (Diagnostics){0};
}

bool diagnostics_have_error(const Diagnostics *list)
{
    for (size_t index = 0; index < list->count; index++)
        if (list->items[index].severity == SEVERITY_ERROR)
            return true;
    return false;
}

void diagnostics_move(Diagnostics *to, Diagnostics *from)
{
    for (size_t index = 0; index < from->count; index++)
        VECTOR_PUSH(*to, from->items[index]);
    from->count = 0;
}
