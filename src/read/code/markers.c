#include "read/code/markers.h"

#include "base/text.h"
#include "read/comment/elements.h"

#include <stdint.h>

/* A banner is decoration or a licence, unless a line of it starts with a tag. */
static bool has_tag_line(Slice comment)
{
    while ((comment.start = slice_find(comment, '\n')) < comment.end) {
        comment.start += 1 + strspn(comment.start + 1, " \t*");
        if (comment.start < comment.end && is_one_of(*comment.start, "@\\") &&
            g_ascii_islower(comment.start[1]))
            return true;
    }
    return false;
}

/* Even a plain comment can open or close a group. */
static bool is_group_mark(Slice comment)
{
    const Slice text = {text_skip(comment, "/* \t"), comment.end};
    return slice_length(text) >= 2 && is_one_of(*text.start, "@\\") &&
           (text.start[1] == '}' ||
            (text.start[1] == '{' &&
             text_consists_of((Slice){text.start + 2, text.end}, "/* \t"))) &&
           slice_find(text, '\n') == text.end;
}

size_t doc_marker_length(Slice comment, Pattern *marker, bool takes_banners)
{
    enum { OPENER = 2 };
    if (marker) {
        const char *end = pattern_match(marker, comment);
        if (!end)
            end = pattern_match(marker, (Slice){comment.start + OPENER, comment.end});
        size_t length = end ? (size_t)CLAMP(end - comment.start, OPENER, UINT16_MAX - 1) : 0;
        while (is_utf8_tail(comment.start[length]))
            length--;
        return length;
    }
    if (slice_starts_with(comment, "/***"))
        return (takes_banners ? text_has_word(comment) : has_tag_line(comment)) ? OPENER + 1 : 0;
    if (slice_starts_with(comment, "/**/") || slice_starts_with(comment, "////"))
        return 0;
    if (comment.start[OPENER] == '!' || comment.start[OPENER] == comment.start[1])
        return OPENER + 1;
    return is_group_mark(comment) ? OPENER : 0;
}

bool doc_marker_points_back(Slice text)
{
    return slice_starts_with(text, "<") && !slice_starts_with(text, "<<") &&
           !comment_element_at(text).is_block;
}
