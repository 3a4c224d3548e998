/* The part of Velocity that documents use as plain substitution. Nothing is run. */
#pragma once

#include "source/workspace.h"

/* The text with variables filled in and comments taken out. It holds quoted bytes. */
Source *template_expand(Workspace *space, Source *source);
