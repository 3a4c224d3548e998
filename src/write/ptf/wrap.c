/* Breaks spelled text into lines. */
#include "write/ptf/writer.h"

#include "base/text.h"

static bool is_ideograph(const char *at)
{
    return (guchar)*at >= 0xE3 && text_is_cjk(at);
}

/* A reader takes the end of a line between two such characters for nothing, also across markup. */
static bool is_between_ideographs(Slice before, Slice after)
{
    enum { REACH = 256 };
    while (before.end > before.start &&
           (is_one_of(before.end[-1], ">}") || is_utf8_tail(before.end[-1])))
        before.end--;
    if (slice_is_empty(before) || !is_ideograph(before.end - 1))
        return false;
    after = slice_head(after, REACH);
    if (slice_starts_with(after, "{{{"))
        after.start = slice_find(after, '}');
    after.start = text_skip(after, "<{}");
    return !slice_is_empty(after) && is_ideograph(after.start);
}

static bool may_break_before(const char *at)
{
    const GUnicodeBreakType type = g_unichar_break_type(g_utf8_get_char(at));
    return g_utf8_get_char(at) <= 0x9FFF && type == G_UNICODE_BREAK_IDEOGRAPHIC && text_is_cjk(at);
}

/* Where the word ends that starts `text`. What would be a marker at a line's start stays with it.
 */
static const char *word_end(Slice text)
{
    enum { LONGEST_GLUED = 30 };
    for (const char *at = text.start; at < text.end;) {
        const Slice rest = {at + 1, text.end};
        if (*at == '\n' || (*at == ' ' && !is_between_ideographs((Slice){text.start, at}, rest) &&
                            (at - text.start > LONGEST_GLUED || !spell_is_marker(rest, false))))
            return at;
        const char *next = *at == '\\' && rest.start < rest.end && (guchar)at[1] < 0x80
                               ? at + 2
                               : next_character(at);
        if (next < text.end && is_ideograph(at) && may_break_before(next))
            return next;
        at = next;
    }
    return text.end;
}

WrappedLine wrap_take_line(Slice *spelled, size_t width)
{
    if (slice_is_empty(*spelled))
        return (WrappedLine){*spelled, false};
    Slice line = {spelled->start, word_end(*spelled)};
    const size_t escape = (guchar)*line.start < 0x80 ? 1 : strlen("\\uFEFF");
    size_t used = text_screen_width(line) + (spell_is_marker(line, false) ? escape : 0);
    while (line.end < spelled->end && *line.end != '\n') {
        const char *end = word_end((Slice){line.end + (*line.end == ' '), spelled->end});
        used += text_screen_width((Slice){line.end, end});
        if (used + (end < spelled->end && *end == '\n') > width)
            break;
        line.end = end;
    }
    spelled->start = line.end;
    const bool is_forced = slice_take(spelled, "\n");
    slice_take(spelled, is_forced ? "" : " ");
    return (WrappedLine){line, is_forced};
}

size_t wrap_write(PtfWriter *writer, size_t hanging)
{
    enum { LEAST_WIDTH = 30 };
    Rewriter *out = &writer->out;
    Slice rest = bytes_slice(&writer->text.text);
    const Slice written = bytes_slice(&out->text);
    const Slice start = {text_line_start(written.start, written.end), written.end};
    bool starts_line = spell_is_at_line_start(out);
    size_t column = text_screen_width(start);
    size_t widest = 0;
    for (;; column = hanging, starts_line = true) {
        const WrappedLine line =
            wrap_take_line(&rest, PTF_COLUMNS - MIN(column, PTF_COLUMNS - LEAST_WIDTH));
        if (starts_line)
            spell_line_start(out, line.text, column > 0);
        else
            rewriter_add(out, line.text);
        widest = MAX(widest, column + text_screen_width(line.text));
        if (line.is_forced)
            spell_forced_break(out);
        spell_line_end(out);
        if (slice_is_empty(rest))
            break;
        rewriter_indent(out, hanging);
    }
    writer->text.text.count = 0;
    return widest;
}
