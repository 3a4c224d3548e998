/* Code that other signs than Markdown's stand around. */
#include "read/markdown/respelling.h"

const char *fence_around(Respeller *respeller, Slice code)
{
    size_t length = strlen("~~~");
    while ((code.start = slice_find(code, '~')) < code.end) {
        const char *start = code.start;
        code.start = text_skip(code, "~");
        length = MAX(length, (size_t)(code.start - start) + 1);
    }
    return arena_take(&respeller->space->arena, g_strnfill(length, '~'));
}

void fence_close(Respeller *respeller)
{
    const Line *line = &respeller->line;
    const Slice closer = {respeller->fence_end.start,
                          skip_space(respeller->fence_end.end, line->whole.end)};
    const char *prefix = containers_prefix(respeller, respeller->depth);
    const bool is_first = closer.start == line->text;
    const bool is_last = closer.end == line->whole.end;
    edit_replace(respeller, (Slice){is_first ? line->at : closer.start, closer.end}, "%s%s%s%s%s",
                 is_first ? "" : "\n", is_first ? "" : prefix, respeller->fence.start,
                 is_last ? "" : "\n", is_last ? "" : prefix);
    respeller->fence_end = (Slice){0};
    respeller->leaf = LEAF_NONE;
}

void fence_open(Respeller *respeller, const char *opener_end, const char *language, Slice closer)
{
    const Slice text = line_text(&respeller->line);
    const Slice opener = {text.start, skip_space(opener_end, text.end)};
    const bool is_alone = opener.end == text.end;
    respeller->fence_end = closer;
    respeller->leaf = LEAF_FENCE;
    respeller->fence = slice_of(fence_around(respeller, (Slice){opener_end, closer.start}));
    edit_replace(respeller, opener, "%s%s%s%s", respeller->fence.start, language,
                 is_alone ? "" : "\n",
                 is_alone ? "" : containers_prefix(respeller, respeller->depth));
    if (closer.start < text.end)
        fence_close(respeller);
}
