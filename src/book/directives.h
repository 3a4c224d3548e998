/* The few directives of site generators that a book runs. This is no template engine: each is a
 * file, a link or a value. */
#pragma once

#include "book/project.h"

/* Returns the page of Markdown with them run, which may be the source itself. */
Source *directives_run(Workspace *space, const Project *project, Source *source);
