/* The lines that ask for contents or a snippet, for which PTF has macros. */
#include "read/markdown/respelling.h"

/* What stands between a macro's braces; no slice for another line. */
static Slice macro_at(const Respeller *respeller)
{
    const Slice text = slice_trim_end(line_text(&respeller->line));
    if (*text.start == '[')
        return text_is_among(text, "[TOC] [toc] [[TOC]] [[toc]] [[_TOC_]]") ? slice_of("toc")
                                                                            : (Slice){0};
    if (!respeller->source->has_doxia_macros || !slice_starts_with(text, "<!--") ||
        text_find((Slice){text.start + strlen("<!--"), text.end}, "-->") !=
            text.end - strlen("-->"))
        return (Slice){0};
    const Slice call = slice_trim((Slice){text.start + strlen("<!--"), text.end - strlen("-->")});
    return slice_starts_with(call, "MACRO{") && slice_ends_with(call, "}")
               ? (Slice){call.start + strlen("MACRO{"), call.end - 1}
               : (Slice){0};
}

bool macro_starts(const Respeller *respeller)
{
    const Slice macro = macro_at(respeller);
    return macro.start &&
           text_is_among((Slice){macro.start, slice_find(macro, '|')}, "toc snippet");
}

bool macro_open(Respeller *respeller)
{
    const Slice macro = macro_at(respeller);
    edit_replace(respeller, line_text(&respeller->line), TOKEN_MACRO "%.*s-->",
                 (int)slice_length(macro), macro.start);
    return false;
}
