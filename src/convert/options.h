/* The options that the command and the library share, set by name. */
#pragma once

#include "base/settings.h"
#include "source/source.h"
#include "write/qtf/qtf.h"
#include "write/qtf/style_file.h"

typedef struct {
    Settings settings;
    Appearance appearance;
} Options;

void options_init(Options *options);
void options_clear(Options *options);

/* Returns NULL, or a printable message to be freed. */
char *options_set(Options *options, const char *name, const char *value);

/* Takes the bytes of a style sheet, however they were saved. */
StyleReport options_read_styles(Options *options, Bytes bytes);
