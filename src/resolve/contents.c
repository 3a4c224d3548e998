#include "resolve/contents.h"

#include "source/report.h"

#include <stdlib.h>

/* What an entry takes in the output, beside its text and label. */
enum { BYTES_PER_ENTRY = 32 };

typedef struct {
    VECTOR(uint32_t) sections; /* the headings that start top-level sections */
    size_t *bytes_before;      /* for each heading, and for their end */
    uint32_t deepest_level;
    uint32_t title_level; /* of a first block that heads all others; else 0 */
} Outline;

static Outline outline_of(const Document *document)
{
    Outline outline = {.bytes_before = g_new0(size_t, document->headings.count + 1)};
    size_t top_level = SECTION_LEVELS;
    for (uint32_t index = 0; index < document->headings.count; index++) {
        const Heading heading = document->headings.items[index];
        const size_t level = document->blocks.items[heading.block].level;
        top_level = MIN(top_level, level);
        outline.deepest_level = MAX(outline.deepest_level, (uint32_t)level);
        if (level == top_level)
            VECTOR_PUSH(outline.sections, index);
        outline.bytes_before[index + 1] = outline.bytes_before[index] + BYTES_PER_ENTRY +
                                          2 * strlen(document->anchors.items[heading.anchor].name);
    }
    if (outline.sections.count == 1 &&
        document->headings.items[outline.sections.items[0]].block == 0)
        outline.title_level = (uint32_t)top_level;
    VECTOR_PUSH(outline.sections, (uint32_t)document->headings.count);
    return outline;
}

static void resolve_range(Workspace *space, const Outline *outline, Contents *contents)
{
    const size_t section_count = outline->sections.count - 1;
    if (contents->section > section_count) {
        report_warning(space, WARN_BAD_MACRO, contents->at,
                       "there is no section %u to list; the document has %zu", contents->section,
                       section_count);
        return;
    }
    if (contents->omits_title)
        contents->from_level = MAX(contents->from_level, outline->title_level + 1);
    if (contents->lists_all_levels)
        contents->to_level = MAX(contents->to_level, outline->deepest_level);
    contents->first_heading =
        contents->section ? outline->sections.items[contents->section - 1] : 0;
    contents->end_heading =
        outline->sections.items[contents->section ? contents->section : section_count];
    workspace_expand(space,
                     outline->bytes_before[contents->end_heading] -
                         outline->bytes_before[contents->first_heading],
                     contents->at);
}

void contents_resolve(Workspace *space, Document *document)
{
    if (document->contents.count == 0)
        return;
    Outline outline = outline_of(document);
    for (size_t index = 0; index < document->contents.count; index++)
        resolve_range(space, &outline, &document->contents.items[index]);
    g_free(outline.sections.items);
    g_free(outline.bytes_before);
}
