/* The search of a site: a script, and the index that it loads when it is first used. */
#pragma once

#include "base/wording.h"
#include "model/document.h"

#define SEARCH_SCRIPT "ptf2qtf-search.js"
#define SEARCH_INDEX "ptf2qtf-index.js"

/* What can be found on a page. `address` starts at the top of the site. Only titles that an author
 * wrote are worth finding. */
Slice search_entry_of(Arena *arena, const Document *document, const char *address,
                      const char *title, bool has_own_titles);

GString *search_script_new(void);
GString *search_index_new(const Slice *entries, size_t count, const Wording *wording);

/* For the text of either file. */
bool search_is_ours(Slice text);
