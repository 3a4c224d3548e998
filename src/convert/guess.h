/* Tells from a text's first lines which reader it is for. */
#pragma once

#include "base/settings.h"
#include "base/slice.h"

/* INPUT_PTF, INPUT_MARKDOWN or INPUT_TEXT. */
InputKind guess_kind(Slice text);

/* For a file whose name says that it is PTF: the first clear sign that it is Markdown, or NULL. */
const char *guess_misnamed_markdown(Slice text);
