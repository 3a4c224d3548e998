/* What the parts of the Markdown reader share. */
#pragma once

#include "read/builder/builder.h"

#include <md4c.h>

/* Bare addresses are found by the builder, since md4c's own rules miss many that GitHub links. */
enum { MARKDOWN_FLAGS = MD_FLAG_TABLES | MD_FLAG_STRIKETHROUGH | MD_FLAG_TASKLISTS };

/* front_matter.c: adds its title block, and returns where the Markdown starts. */
const char *front_matter_read(Builder *builder, Slice text);

/* guard.c: fails the workspace for a text that md4c would not read in linear time. */
bool markdown_is_within_limits(Workspace *space, Slice text);

/* tables.c: the source itself, or a copy in which md4c sees the tables that GitHub does. */
Source *markdown_mend_tables(Workspace *space, Source *source);
