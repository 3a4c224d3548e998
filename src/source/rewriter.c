#include "source/rewriter.h"

Rewriter rewriter_start(Workspace *space, Source *original)
{
    return (Rewriter){.space = space, .original = original, .from = {original, original->text}};
}

static inline void note_origin(Rewriter *rewriter, Slice text)
{
    const Provenance stretch = {rewriter->from.source, (uint32_t)rewriter->text.count,
                                (uint32_t)(text.start - rewriter->from.base),
                                (uint32_t)slice_length(text)};
    if (rewriter->provenance.count > 0) {
        Provenance *last = &VECTOR_LAST(rewriter->provenance);
        if (last->source == stretch.source && last->offset + last->copied == stretch.offset &&
            last->origin + last->copied == stretch.origin) {
            last->copied += stretch.copied;
            return;
        }
    }
    VECTOR_PUSH(rewriter->provenance, stretch);
}

/* Only growth beyond the original's size counts as expansion. */
static bool count_growth(Rewriter *rewriter, size_t length)
{
    const size_t counted = MAX(rewriter->counted, rewriter->original->length);
    const Provenance last = rewriter->provenance.count ? VECTOR_LAST(rewriter->provenance)
                                                       : (Provenance){.source = rewriter->original};
    rewriter->counted = MAX(counted, length);
    return workspace_expand(rewriter->space, rewriter->counted - counted,
                            last.source->text + last.origin);
}

bool rewriter_make_room(Rewriter *rewriter, size_t bytes)
{
    enum { STEP = 4096 };
    const size_t length = rewriter->text.count + bytes;
    if (!count_growth(rewriter, length))
        return false;
    VECTOR_RESERVE(rewriter->text, length + 1);
    rewriter->room_end = MIN(rewriter->text.capacity, length + STEP);
    return true;
}

void rewriter_expect(Rewriter *rewriter, size_t lines)
{
    enum { BYTES_PER_LINE = 96, STRETCHES_PER_LINE = 2 };
    VECTOR_RESERVE(rewriter->text, lines * BYTES_PER_LINE);
    VECTOR_RESERVE(rewriter->provenance, lines * STRETCHES_PER_LINE);
}

void rewriter_copy(Rewriter *rewriter, Slice text)
{
    if (slice_is_empty(text) || rewriter->space->failed)
        return;
    note_origin(rewriter, text);
    rewriter_add(rewriter, text);
}

void rewriter_indent(Rewriter *rewriter, size_t columns)
{
    static const char spaces[] = "                ";
    for (size_t step = 0; columns > 0; columns -= step) {
        step = MIN(columns, sizeof spaces - 1);
        rewriter_add(rewriter, (Slice){spaces, spaces + step});
    }
}

void rewriter_mark(Rewriter *rewriter, const char *at)
{
    note_origin(rewriter, (Slice){at, at});
}

const char *rewriter_origin(const Rewriter *rewriter, const char *at)
{
    return rewriter->from.source->text + (at - rewriter->from.base);
}

Source *rewriter_finish(Rewriter *rewriter)
{
    Source *original = rewriter->original;
    count_growth(rewriter, rewriter->text.count);
    bytes_fit(&rewriter->text);
    Source *source = source_new(original->name, original->folder, rewriter->text);
    source->original = original;
    source->book = original->book;
    source->provenance.items =
        g_renew(Provenance, rewriter->provenance.items, rewriter->provenance.count);
    source->provenance.count = rewriter->provenance.count;
    return workspace_add(rewriter->space, source);
}
