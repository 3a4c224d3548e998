#include "write/sections.h"

SectionNumber *section_numbers_new(const Document *document)
{
    SectionNumber *numbers = g_new(SectionNumber, document->headings.count);
    SectionNumber number = {0};
    for (size_t index = 0; index < document->headings.count; index++) {
        const size_t level = document->blocks.items[document->headings.items[index].block].level;
        number.counts[level - 1]++;
        for (size_t deeper = level; deeper < SECTION_LEVELS; deeper++)
            number.counts[deeper] = 0;
        numbers[index] = number;
    }
    return numbers;
}

void section_number_write(Output *out, const SectionNumber *number)
{
    bool is_first = true;
    for (size_t level = 0; level < SECTION_LEVELS; level++) {
        if (number->counts[level] == 0)
            continue;
        if (!is_first)
            output_byte(out, '.');
        output_number(out, number->counts[level]);
        is_first = false;
    }
}
