/* Writes one source file's section of the manual, as PTF. */
#pragma once

#include "read/manual/catalog.h"

/* A comment with "@page" or "@mainpage", as a page of a book. `name` gets what links call it. */
Source *chapter_write_page(Workspace *space, const Entry *page, const Catalog *catalog,
                           Slice *name);

Source *chapter_write(Workspace *space, const Outline *outline, const char *title,
                      const Catalog *catalog);
