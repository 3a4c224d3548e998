/* Comments that are PTF already. Their lines are PART_PTF, and reach the PTF reader as they are. */
#pragma once

#include "base/text.h"
#include "read/comment/prose.h"

static inline bool lines_are_ptf(ProseLines lines)
{
    return lines.start < lines.end && lines.start->part == PART_PTF;
}

static inline bool ptf_line_is_underline(Slice text)
{
    return slice_starts_with(text, "~~~") && text_consists_of(slice_trim_end(text), "~");
}

bool ptf_text_starts_with_title(ProseLines lines);

/* What prose_write and prose_put_brief do for such lines. */
void ptf_text_write(Prose *prose, ProseLines lines);
void ptf_text_put_brief(Prose *prose, ProseLines lines, InlineLimits limits);

/* The words of its titles, in a list that ends in NULL. */
char **ptf_text_titles(Prose *prose, ProseLines lines);

/* For a comment that is not read as PTF: notes what would be an anchor if it were. */
void ptf_text_note_anchors(Workspace *space, ProseLines lines);
