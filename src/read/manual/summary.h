/* The lists of names at the top of a page, each with its brief. */
#pragma once

#include "read/manual/writing.h"

/* The parts of a summary. Sections have captions of their own. */
typedef enum {
    SORT_NAMESPACES,
    SORT_SPECIALIZATIONS,
    SORT_CLASSES,
    SORT_TYPES,
    SORT_FUNCTIONS,
    SORT_FIELDS,
    SORT_VARIABLES,
    SORT_MACROS,
    SORT_RELATED,
    SORT_SECTIONS,
    SORT_PROTECTED,
    SORT_PRIVATE,
    SORT_RESTRICTED_SECTIONS, /* which have no public member */
    SORT_COUNT
} Sort;

extern const char *const sort_captions[SORT_COUNT];

/* `page` is NULL for that of a header. */
Sort sort_of(const ManualPage *page, const Symbol *symbol);
const Symbol *section_of(const ManualPage *page, const Symbol *symbol); /* NULL without a title */

static inline bool symbol_is_summarized(const Symbol *symbol)
{
    return symbol->name && entry_of(symbol)->link;
}

/* The first splits them by kind. Each overload gets a row with its parameters. */
void summary_write(PageWriter *writer, const SymbolList *members, const char *scope);
void summary_write_flat(PageWriter *writer, const SymbolList *members, const char *scope);
