/* The settings at the top of a page, some of which are its title block. */
#pragma once

#include "read/builder/builder.h"
#include "read/data/data.h"

/* A map, or no root if the page has none. `end`, if given, gets where the Markdown starts. */
Data front_matter_of(const Source *source, const char **end);

/* Adds the title block, and returns where the Markdown starts. */
const char *front_matter_read(Builder *builder);
