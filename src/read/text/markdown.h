/* A Markdown file given by mistake. */
#pragma once

#include "source/workspace.h"

/* Returns `source` itself unless it is Markdown. Then it warns, and returns it as PTF. */
Source *markdown_recover(Workspace *space, Source *source);
