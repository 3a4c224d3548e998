#include "base/settings.h"

#include <string.h>

static const char *const input_names[] = {
    [INPUT_BY_NAME] = "",          [INPUT_PTF] = "ptf",   [INPUT_C] = "c",
    [INPUT_MARKDOWN] = "markdown", [INPUT_TEXT] = "text", [INPUT_QTF] = "qtf"};

const char *input_kind_name(InputKind kind)
{
    return input_names[kind];
}

InputKind input_kind_from_name(const char *name)
{
    for (InputKind kind = 0; kind < G_N_ELEMENTS(input_names); kind++)
        if (strcmp(name, input_names[kind]) == 0)
            return kind;
    return INPUT_BY_NAME;
}
