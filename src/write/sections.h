/* The numbers of section titles. */
#pragma once

#include "base/output.h"
#include "model/document.h"

typedef struct {
    size_t counts[SECTION_LEVELS];
} SectionNumber;

/* One for each heading, to be freed. */
SectionNumber *section_numbers_new(const Document *document);

/* A skipped level is left out. */
void section_number_write(Output *out, const SectionNumber *number);
