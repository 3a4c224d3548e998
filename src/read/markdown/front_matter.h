/* The settings at the top of a page, some of which are its title block. */
#pragma once

#include "read/builder/builder.h"

/* Adds the title block, and returns where the Markdown starts. */
const char *front_matter_read(Builder *builder, Slice text);
