/* Writes one source file's section of the manual, as PTF. */
#pragma once

#include "read/code/catalog.h"

Source *chapter_write(Workspace *space, const Outline *outline, const char *title,
                      const Catalog *catalog);
