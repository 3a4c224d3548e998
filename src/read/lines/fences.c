#include "read/lines/fences.h"

#include "base/text.h"

enum { SHORTEST_FENCE = 3 };

static Slice run_at(Slice text)
{
    Slice run = {text.start, text.start};
    while (run.end < text.end && *run.end == *text.start)
        run.end++;
    return run;
}

Slice fence_opened_by(Slice text)
{
    if (text.start >= text.end || !is_one_of(*text.start, "`~"))
        return (Slice){0};
    const Slice run = run_at(text);
    const bool is_span = *run.start == '`' && run.end < text.end &&
                         slice_find((Slice){run.end, text.end}, '`') < text.end;
    return slice_length(run) >= SHORTEST_FENCE && !is_span ? run : (Slice){0};
}

bool fence_is_closed_by(Slice fence, Slice text)
{
    if (slice_is_empty(text) || *text.start != *fence.start)
        return false;
    const Slice run = run_at(text);
    return slice_length(run) >= slice_length(fence) && skip_space(run.end, text.end) == text.end;
}

Slice fence_language(Slice fence, Slice text)
{
    Slice language = {text_skip((Slice){fence.end, text.end}, "{. \t"), text.end};
    language.end =
        slice_find((Slice){language.start, skip_to_space(language.start, text.end)}, '}');
    return language;
}

CodeSpan code_span_at(Slice text)
{
    const Slice opener = run_at(text);
    for (Slice run = opener;
         (run.start = slice_find((Slice){run.end, text.end}, '`')) < text.end;) {
        run = run_at((Slice){run.start, text.end});
        if (slice_length(run) == slice_length(opener))
            return (CodeSpan){{opener.end, run.start}, run.end};
    }
    return (CodeSpan){.end = opener.end};
}
