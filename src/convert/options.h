/* The options that the command and the library share, set by name. */
#pragma once

#include "base/settings.h"
#include "write/qtf/qtf.h"

typedef struct {
    Settings settings;
    Appearance appearance;
} Options;

void options_init(Options *options);
void options_clear(Options *options);

/* Returns NULL, or a printable message to be freed. */
char *options_set(Options *options, const char *name, const char *value);
