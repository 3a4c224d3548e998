#include "model/document.h"

#include "base/scan.h"
#include "base/text.h"

void document_add_anchor(Document *document, AnchorKind kind, const char *name, size_t block)
{
    uint32_t *first = &document->blocks.items[block].anchor;
    if (!*first)
        *first = (uint32_t)document->anchors.count + 1;
    VECTOR_PUSH(
        document->anchors,
        (Anchor){.name = name, .block = (uint32_t)block, .first = *first - 1, .kind = kind});
}

void document_add_heading(Document *document, const char *name, size_t block)
{
    VECTOR_PUSH(document->headings,
                (Heading){(uint32_t)block, (uint32_t)document->anchors.count, HEADING_PLAIN});
    document_add_anchor(document, ANCHOR_HEADING, name, block);
}

void document_add_file(Document *document, const char *name)
{
    VECTOR_PUSH(document->files,
                (DocumentFile){name, (uint32_t)document->blocks.count,
                               (uint32_t)document->anchors.count, (uint32_t)document->links.count});
}

const Figure *document_figure(const Document *document, const Span *span)
{
    const size_t index = (size_t)(span - document->spans.items);
    size_t low = 0;
    for (size_t high = document->figures.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (document->figures.items[middle].end_span <= index)
            low = middle + 1;
        else
            high = middle;
    }
    return &document->figures.items[low];
}

void document_reserve(Document *document, size_t bytes)
{
    enum { BYTES_PER_BLOCK = 96, BYTES_PER_SPAN = 64, BYTES_PER_REFERENCE = 512 };
    VECTOR_RESERVE(document->links, document->links.count + bytes / BYTES_PER_REFERENCE);
    VECTOR_RESERVE(document->anchors, document->anchors.count + bytes / BYTES_PER_REFERENCE);
    VECTOR_RESERVE(document->blocks, document->blocks.count + bytes / BYTES_PER_BLOCK);
    VECTOR_RESERVE(document->spans, document->spans.count + bytes / BYTES_PER_SPAN);
}

size_t spans_shown_bytes(Spans spans, size_t enough)
{
    size_t bytes = 0;
    for (const Span *span = spans.start; span < spans.end && bytes < enough; span++) {
        for (Slice rest = span_text(span); rest.start < rest.end && bytes < enough;) {
            const char *gap = scan_for_gap(rest.start, rest.end);
            bytes += (size_t)(gap - rest.start) + (gap < rest.end);
            rest.start = gap < rest.end ? skip_space(gap + 1, rest.end) : gap;
        }
    }
    return MIN(bytes, enough);
}

Slice spans_take_run(Spans *spans, GString **scratch)
{
    const Span *first = spans->start++;
    size_t size = first->length;
    for (; spans->start < spans->end && spans_look_alike(first, spans->start); spans->start++)
        size += spans->start->length;
    if (spans->start == first + 1 && text_is_collapsed(span_text(first)))
        return span_text(first);
    *scratch = *scratch ? *scratch : g_string_new(NULL);
    /* A byte before it keeps a space at its start. */
    char *start = g_string_set_size(*scratch, 1 + size + SCAN_PADDING)->str;
    char *to = g_stpcpy(start, ".");
    for (const Span *span = first; span < spans->start; span++)
        to = text_collapse(start, to, span_text(span));
    *to = '\0';
    return (Slice){start + 1, to};
}

Slice document_take_lines(Document *document, Arena *arena)
{
    Block *block = &VECTOR_LAST(document->blocks);
    Slice lines = span_text(&document->spans.items[--document->spans.count]);
    if (block->margin == 0)
        return lines;
    g_autoptr(GString) text = g_string_new(NULL);
    while (lines.start < lines.end) {
        text_append_expanded(text, slice_take_line(&lines), block->margin);
        g_string_append_c(text, '\n');
    }
    block->margin = 0;
    return slice_of(arena_copy(arena, string_slice(text)));
}

bool document_heads_symbol(const Document *document, const Heading *heading)
{
    const AnchorKind kind =
        document->anchors.items[document->blocks.items[heading->block].anchor - 1].kind;
    return kind == ANCHOR_SYMBOL || kind == ANCHOR_LISTED;
}

const Block *document_listed_heading(const Document *document, const Contents *contents,
                                     size_t index)
{
    const Block *block = &document->blocks.items[document->headings.items[index].block];
    const HeadingRole role = document->headings.items[index].role;
    const bool is_minor =
        role == HEADING_STOCK || document_heads_symbol(document, &document->headings.items[index]);
    const bool is_omitted = contents->omits_symbols && role != HEADING_OF_PAGE && is_minor;
    return block->level >= contents->from_level && block->level <= contents->to_level && !is_omitted
               ? block
               : NULL;
}

const char *quote_title(QuoteKind kind)
{
    static const char *const titles[QUOTE_KINDS] = {NULL,        "Note",    "Tip",
                                                    "Important", "Warning", "Caution"};
    return titles[kind];
}

QuoteKind quote_kind_titled(Slice title)
{
    for (QuoteKind kind = QUOTE_NOTE; kind != QUOTE_KINDS; kind++)
        if (text_equals_caseless(title, quote_title(kind)))
            return kind;
    return QUOTE_PLAIN;
}

bool document_has_badges(const Document *document, const Block *line)
{
    if (line->kind != BLOCK_HEADING || document->figures.count == 0)
        return false;
    const Spans spans = document_spans(document, line);
    bool has_image = false;
    bool has_words = false;
    for (const Span *span = spans.start; span < spans.end; span++) {
        has_image |= span->role == ROLE_IMAGE;
        has_words |= span->role != ROLE_IMAGE && !slice_is_empty(slice_trim(span_text(span)));
    }
    return has_image && has_words;
}

char *document_text(const Document *document, Arena *arena, size_t block, size_t first_span)
{
    const Block *first = &document->blocks.items[block];
    const Block *end = first + 1;
    while (end < document_end(document) && end->continues)
        end++;
    const size_t end_span = end < document_end(document) ? end->first_span : document->spans.count;
    if (end_span == first_span + 1) {
        const Slice only = slice_trim(span_text(&document->spans.items[first_span]));
        if (text_is_collapsed(only))
            return arena_copy(arena, only);
    }
    size_t size = (size_t)(end - first) + 1;
    for (size_t span = first_span; span < end_span; span++)
        size += document->spans.items[span].length;

    char *text = arena_alloc(arena, size);
    char *to = text;
    const Block *next_line = first + 1;
    const bool has_badges = document_has_badges(document, first);
    for (size_t span = first_span; span < end_span; span++) {
        for (; next_line < end && next_line->first_span <= span; next_line++)
            to = text_collapse(text, to, slice_of(" "));
        if (!has_badges || document->spans.items[span].role != ROLE_IMAGE)
            to = text_collapse(text, to, span_text(&document->spans.items[span]));
    }
    to -= to > text && to[-1] == ' ';
    *to = '\0';
    return text;
}

const char *document_title(const Document *document, Arena *arena)
{
    const Block *first = document->blocks.items;
    if (document->blocks.count > 0 && first->kind == BLOCK_TITLE)
        return document_text(document, arena, 0, first->first_span);
    if (document->headings.count > 0)
        return document->anchors.items[document->headings.items[0].anchor].name;
    return NULL;
}

const char *document_title_at(const Document *document, const Anchor *anchor)
{
    enum { MOST_ANCHORS = 8 };
    const char *title = NULL;
    const size_t end = MIN(document->anchors.count, anchor->first + MOST_ANCHORS);
    for (size_t index = anchor->first;
         index < end && document->anchors.items[index].first == anchor->first; index++)
        if (document->anchors.items[index].kind == ANCHOR_HEADING)
            title = document->anchors.items[index].name;
    return title;
}

void document_keep_only_anchors(Document *document)
{
    for (size_t index = 0; index < document->figures.count; index++)
        g_clear_pointer(&document->figures.items[index].image, g_bytes_unref);
    g_free(document->blocks.items);
    g_free(document->spans.items);
    g_free(document->links.items);
    g_free(document->figures.items);
    g_free(document->contents.items);
    g_free(document->headings.items);
    g_free(document->index.items);
    g_free(document->files.items);
    g_free(document->entry_ends.items);
    g_free(document->numbers.items);
    g_free(document->side_bar.items);
    /* Other threads may be reading the anchors, so not even their own value is stored again. */
    memset(&document->blocks, 0, sizeof *document - offsetof(Document, blocks));
}

void document_clear(Document *document)
{
    document_keep_only_anchors(document);
    g_free(document->anchors.items);
    *document = (Document){0};
}
