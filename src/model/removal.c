/* Takes blocks out of a document, and mends all that counts blocks, spans or anchors. */
#include "model/document.h"

/* For each old index, and for the end: how many before it stay. */
typedef struct {
    uint32_t *blocks;
    uint32_t *spans;
    uint32_t *anchors;
} Places;

static bool stays(const uint32_t *places, size_t index)
{
    return places[index + 1] > places[index];
}

static void remove_anchors(Document *document, const Places *places)
{
    size_t kept = 0;
    for (size_t index = 0; index < document->anchors.count; index++) {
        Anchor anchor = document->anchors.items[index];
        const bool is_kept = stays(places->blocks, anchor.block);
        places->anchors[index + 1] = places->anchors[index] + is_kept;
        anchor.block = places->blocks[anchor.block];
        anchor.first = places->anchors[anchor.first];
        if (is_kept)
            document->anchors.items[kept++] = anchor;
    }
    document->anchors.count = kept;
    kept = 0;
    for (size_t index = 0; index < document->headings.count; index++) {
        const Heading old = document->headings.items[index];
        if (stays(places->blocks, old.block))
            document->headings.items[kept++] =
                (Heading){places->blocks[old.block], places->anchors[old.anchor], old.role};
    }
    document->headings.count = kept;
}

/* These keep their numbers, by which spans and blocks know them. */
static void detach_references(Document *document, const Places *places)
{
    for (size_t index = 0; index < document->links.count; index++) {
        Link *link = &document->links.items[index];
        if (link->first_span >= document->spans.count || !stays(places->spans, link->first_span))
            *link = (Link){.target = "",
                           .block = link->block,
                           .first_span = link->first_span,
                           .is_resolved = true};
        link->block = places->blocks[link->block];
        link->first_span = places->spans[link->first_span];
    }
    for (size_t index = 0; index < document->figures.count; index++)
        document->figures.items[index].end_span =
            places->spans[document->figures.items[index].end_span];
}

void document_remove_blocks(Document *document, const bool *is_removed)
{
    const Places places = {g_new0(uint32_t, document->blocks.count + 1),
                           g_new0(uint32_t, document->spans.count + 1),
                           g_new0(uint32_t, document->anchors.count + 1)};
    for (size_t index = 0; index < document->blocks.count; index++) {
        places.blocks[index + 1] = places.blocks[index] + !is_removed[index];
        const size_t end = index + 1 < document->blocks.count
                               ? document->blocks.items[index + 1].first_span
                               : document->spans.count;
        for (size_t span = document->blocks.items[index].first_span; span < end; span++)
            places.spans[span + 1] = places.spans[span] + !is_removed[index];
    }
    remove_anchors(document, &places);
    detach_references(document, &places);
    for (size_t index = 0; index < document->spans.count; index++)
        document->spans.items[places.spans[index]] = document->spans.items[index];
    for (size_t index = 0; index < document->blocks.count; index++) {
        Block block = document->blocks.items[index];
        block.first_span = places.spans[block.first_span];
        block.anchor = block.anchor ? places.anchors[block.anchor - 1] + 1 : 0;
        document->blocks.items[places.blocks[index]] = block;
    }
    document->spans.count = places.spans[document->spans.count];
    document->blocks.count = places.blocks[document->blocks.count];
    document->entry_ends.count = 0;
    g_free(places.blocks);
    g_free(places.spans);
    g_free(places.anchors);
}
