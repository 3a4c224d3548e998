/* Writes the pages of a manual, as PTF. */
#pragma once

#include "read/api/pages.h"

/* chapter.c: that of a source file. */
Source *chapter_write(Workspace *space, const Unit *unit, const Catalog *catalog);

/* A comment with "@page" or "@mainpage", as a page of a book. `name` gets what links call it. */
Source *chapter_write_page(Workspace *space, const Symbol *page, const Catalog *catalog,
                           Slice *name);

/* symbol_page.c: that of a group, a namespace or a class. */
Source *symbol_page_write(Workspace *space, const ManualPage *page, const Catalog *catalog);

/* index.c: the one over all of these. */
Source *index_write(Workspace *space, const Catalog *catalog);

#define HIERARCHY_NAME "hierarchy"
#define HIERARCHY_TITLE "Class hierarchy"

/* overviews.c. The link to such a page is to be freed. */
Source *hierarchy_write(Workspace *space, const Catalog *catalog);
Source *item_list_write(Workspace *space, const ItemList *list, const Catalog *catalog);
char *overview_link(const char *name);
