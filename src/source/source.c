#include "source/source.h"

#include "base/scan.h"
#include "os/files.h"

void bytes_free(Bytes *bytes)
{
    if (bytes->is_mapped)
        os_unmap(bytes->items, bytes->capacity);
    else
        g_free(bytes->items);
    *bytes = (Bytes){0};
}

void bytes_append(Bytes *bytes, Slice text)
{
    const size_t length = slice_length(text);
    if (length == 0)
        return;
    VECTOR_RESERVE(*bytes, bytes->count + length);
    memcpy(bytes->items + bytes->count, text.start, length);
    bytes->count += length;
}

void bytes_fit(Bytes *bytes)
{
    bytes->capacity = bytes->count + strlen("\n") + SCAN_PADDING;
    bytes->items = g_realloc(bytes->items, bytes->capacity);
}

void bytes_seal(Bytes *bytes)
{
    VECTOR_RESERVE(*bytes, bytes->count + SCAN_PADDING);
    memset(bytes->items + bytes->count, 0, SCAN_PADDING);
}

Source *source_new(const char *name, const char *folder, Bytes text)
{
    if (text.count > 0 && VECTOR_LAST(text) != '\n')
        VECTOR_PUSH(text, '\n');
    bytes_seal(&text);
    Source *source = g_new(Source, 1);
    *source = (Source){
        .name = name, .folder = folder, .text = text.items, .length = text.count, .storage = text};
    return source;
}

void source_free(Source *source)
{
    bytes_free(&source->storage);
    g_free(source->provenance.items);
    g_free(source);
}

static Place original_place(const Source *source, size_t offset)
{
    size_t low = 0;
    size_t high = source->provenance.count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (source->provenance.items[middle].offset <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == 0)
        return (Place){source->original, 0};
    const Provenance *stretch = &source->provenance.items[low - 1];
    return (Place){stretch->source,
                   stretch->origin + MIN(offset - stretch->offset, stretch->copied)};
}

Place source_trace(Source *source, const char *at)
{
    Place place = {source, (size_t)(at - source->text)};
    while (place.source->original)
        place = original_place(place.source, place.offset);
    return place;
}

static size_t count_newlines(const char *at, const char *end)
{
    size_t count = 0;
    for (; (at = scan_for(SCAN_NEWLINE, at, end)) < end; at++)
        count++;
    return count;
}

size_t place_line(Place place)
{
    Source *source = place.source;
    const char *counted = source->text + source->counted_to;
    const char *wanted = source->text + place.offset;
    source->lines_counted += count_newlines(counted, wanted);
    source->lines_counted -= count_newlines(wanted, counted);
    source->counted_to = place.offset;
    return source->lines_counted + 1;
}
