/* The numbers of section titles. */
#pragma once

#include "base/output.h"
#include "model/document.h"

/* Goes on to the next title of that level. */
void section_number_count(SectionNumber *number, size_t level);

static inline bool section_is_numbered(const SectionNumber *number)
{
    return memcmp(number, &(SectionNumber){0}, sizeof *number) != 0;
}

/* One for each heading, to be freed. */
SectionNumber *section_numbers_new(const Document *document);

/* The place of the first heading that is a block of its own. The title may stand for one. */
size_t sections_first_heading(const Document *document);

/* A skipped level is left out. */
void section_number_write(Output *out, const SectionNumber *number);
void section_number_append(GString *text, const SectionNumber *number);
