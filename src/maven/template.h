/* Runs a Velocity template, with the values of -D and of its POM. */
#pragma once

#include "source/workspace.h"

Source *template_expand(Workspace *space, Source *source, InputKind kind);

/* A value such as "project.url" of the POM that is nearest to `folder`, in the workspace's arena;
 * NULL if it has none, or not all of it. */
const char *template_value(Workspace *space, const char *folder, const char *name);
