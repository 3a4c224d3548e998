/* Writes one source file's section of the manual, as PTF. */
#pragma once

#include "read/code/outline.h"

/* `symbols` are the names that a link would find anywhere in the manual. */
Source *chapter_write(Workspace *space, const Outline *outline, const char *title,
                      GHashTable *symbols);

/* Whether the entry's name becomes an anchor. */
static inline bool entry_is_symbol(const Entry *entry)
{
    return entry->name && entry->is_documented &&
           (entry->kind != ENTRY_NAMESPACE || entry->first_comment);
}
