/* Runs a Velocity template, with the values of -D and of its POM. */
#pragma once

#include "source/workspace.h"

Source *template_expand(Workspace *space, Source *source, InputKind kind);
