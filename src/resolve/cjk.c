#include "resolve/cjk.h"

#include "base/scan.h"
#include "base/text.h"

static const char *skip_gap(const char *at, const char *end)
{
    while ((at = skip_space(at, end)) < end && slice_starts_with((Slice){at, end}, "\u3000"))
        at += strlen("\u3000");
    return at;
}

/* Of the first character after the span and any space. */
static bool next_text_is_cjk(const Span *span, const Span *end)
{
    enum { REACH = 4 };
    for (const Span *next = span + 1; next < end && next - span < REACH; next++) {
        const char *at = skip_gap(next->text, next->text + next->length);
        if (at < next->text + next->length)
            return text_is_cjk(at);
    }
    return false;
}

typedef struct {
    bool follows_cjk;
    bool is_joining; /* the gap that the span before ended in goes on */
} State;

static void join_span(Arena *arena, Span *span, const Span *end, State *state)
{
    const Slice text = span_text(span);
    if (!state->follows_cjk && scan_for(SCAN_UNUSUAL, text.start, text.end) == text.end) {
        state->is_joining &= slice_is_empty(text);
        return;
    }
    char *copy = arena_alloc(arena, span->length + 1);
    char *to = copy;
    for (const char *at = text.start; at < text.end;) {
        const char *gap_end = skip_gap(at, text.end);
        const char *part_end = gap_end > at ? gap_end : next_character(at);
        state->is_joining =
            gap_end > at &&
            (state->is_joining || slice_find((Slice){at, gap_end}, '\n') < gap_end) &&
            state->follows_cjk &&
            (gap_end < text.end ? text_is_cjk(gap_end) : next_text_is_cjk(span, end));
        if (gap_end == at)
            state->follows_cjk = text_is_cjk(at);
        if (!state->is_joining) {
            memcpy(to, at, (size_t)(part_end - at));
            to += part_end - at;
        }
        at = part_end;
    }
    *to = '\0';
    if (to - copy < text.end - text.start) {
        span->text = copy;
        span->length = (uint32_t)(to - copy);
    }
}

void cjk_join_lines(Workspace *space, Document *document)
{
    for (size_t index = 0; space->may_have_cjk && index < document->blocks.count; index++) {
        const Block *block = &document->blocks.items[index];
        const Spans spans = document_spans(document, block);
        State state = {0};
        for (const Span *span = spans.start; span < spans.end && block->kind != BLOCK_VERBATIM;
             span++)
            if (span->role == ROLE_TEXT)
                join_span(&space->arena, &document->spans.items[span - document->spans.items],
                          spans.end, &state);
    }
}
