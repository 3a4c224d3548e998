/* Respells Markdown as it is written today in what every version of md4c reads alike: CommonMark,
 * its HTML, tables and task lists. */
#pragma once

#include "source/workspace.h"

/* `text` is the source after its front matter. Returns the source itself if nothing has to change,
 * and else a new one that holds only that text. It fails the workspace for a text that md4c would
 * not read in linear time. */
Source *markdown_respell(Workspace *space, Source *source, Slice text);
