#include "write/sections.h"

void section_number_count(SectionNumber *number, size_t level)
{
    number->counts[level - 1]++;
    for (size_t deeper = level; deeper < SECTION_LEVELS; deeper++)
        number->counts[deeper] = 0;
}

size_t sections_first_heading(const Document *document)
{
    return document->headings.count > 0 &&
           document->blocks.items[document->headings.items->block].kind != BLOCK_HEADING;
}

SectionNumber *section_numbers_new(const Document *document)
{
    if (document->numbers.count > 0)
        return g_memdup2(document->numbers.items, document->numbers.count * sizeof(SectionNumber));
    SectionNumber *numbers = g_new(SectionNumber, document->headings.count);
    SectionNumber number = {0};
    for (size_t index = 0; index < document->headings.count; index++) {
        const size_t level = document->blocks.items[document->headings.items[index].block].level;
        section_number_count(&number, level);
        numbers[index] = number;
    }
    return numbers;
}

void section_number_append(GString *text, const SectionNumber *number)
{
    const gsize start = text->len;
    for (size_t level = 0; level < SECTION_LEVELS; level++)
        if (number->counts[level] > 0)
            g_string_append_printf(text, text->len > start ? ".%u" : "%u", number->counts[level]);
}

void section_number_write(Output *out, const SectionNumber *number)
{
    g_autoptr(GString) text = g_string_new(NULL);
    section_number_append(text, number);
    output_text(out, text->str);
}
