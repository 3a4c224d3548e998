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

/* By the alphabet, and only then by case. */
static int compare_names(const char *a, const char *b)
{
    /* Neighbours share their scopes and prefixes. */
    while (*a && *a == *b)
        a++, b++;
    const int order = g_ascii_strcasecmp(a, b);
    return order ? order : strcmp(a, b);
}

/* Ties keep the document's order, so the first overload of a name is the one listed. */
static int compare_symbols(const void *left, const void *right)
{
    const Anchor *a = *(const Anchor *const *)left;
    const Anchor *b = *(const Anchor *const *)right;
    const int order = compare_names(a->name, b->name);
    return order ? order : (a > b) - (a < b);
}

static void resolve_symbols(Workspace *space, Document *document)
{
    for (size_t index = 0; index < document->anchors.count; index++)
        if (document->anchors.items[index].kind == ANCHOR_SYMBOL)
            VECTOR_PUSH(document->symbols, &document->anchors.items[index]);
    const Anchor **symbols = document->symbols.items;
    if (!symbols)
        return;
    qsort(symbols, document->symbols.count, sizeof(const Anchor *), compare_symbols);
    size_t kept = 0;
    size_t bytes = 0;
    for (size_t index = 0; index < document->symbols.count; index++) {
        if (kept > 0 && strcmp(symbols[kept - 1]->name, symbols[index]->name) == 0)
            continue;
        symbols[kept++] = symbols[index];
        bytes += BYTES_PER_ENTRY + 2 * strlen(symbols[index]->name);
    }
    document->symbols.count = kept;
    workspace_expand(space, bytes * document->index_count, NULL);
}

void contents_resolve(Workspace *space, Document *document)
{
    if (document->index_count > 0)
        resolve_symbols(space, document);
    if (document->contents.count == 0)
        return;
    Outline outline = outline_of(document);
    for (size_t index = 0; index < document->contents.count; index++)
        resolve_range(space, &outline, &document->contents.items[index]);
    g_free(outline.sections.items);
    g_free(outline.bytes_before);
}
