#include "write/qtf/escape.h"

#include "base/text.h"

/* Long text is cut where no run of white space is, or else after one that was written. */
void qtf_write_text(Output *out, Slice text)
{
    while (text.start < text.end) {
        Slice part = {text.start, text.start + MIN(slice_length(text), ESCAPE_STRETCH)};
        while (part.end < text.end && part.end > part.start && is_space(part.end[-1]))
            part.end--;
        text.start = part.end;
        if (slice_is_empty(part)) {
            part.end = text.start = skip_space(part.start, text.end);
            output_text(out, slice_find(part, '\n') < part.end ? "\n " : " ");
        } else {
            output_reserve(out, ESCAPE_ROOM);
            out->at = out->kernels.escape_text(out->at, part);
        }
    }
}

size_t qtf_write_code(Output *out, Slice line, size_t column)
{
    for (const char *at = line.start; at < line.end; at++) {
        output_reserve(out, TAB_WIDTH);
        if (*at == '\t') {
            do
                *out->at++ = ' ';
            while (++column % TAB_WIDTH);
            continue;
        }
        if (*at != '\f' && scan_includes(SCAN_QTF_UNSAFE, *at))
            *out->at++ = '`';
        *out->at++ = (char)(*at == '\f' ? ' ' : *at);
        column += !is_utf8_tail(*at);
    }
    return column;
}

static bool write_lines_quickly(Output *out, Slice lines)
{
    if (slice_length(lines) > ESCAPE_STRETCH)
        return false;
    output_reserve(out, ESCAPE_ROOM);
    char *end = out->kernels.escape_lines(out->at, lines);
    if (end)
        out->at = end;
    return end != NULL;
}

static void write_line_by_line(Output *out, Slice lines, size_t margin)
{
    for (;; output_text(out, "&\n")) {
        const char *end = slice_find(lines, '\n');
        const Slice line = text_unindent(slice_trim_end((Slice){lines.start, end}), margin);
        if (!write_lines_quickly(out, line))
            qtf_write_code(out, line, margin);
        if (end == lines.end)
            return;
        lines.start = end + 1;
    }
}

void qtf_write_verbatim(Output *out, Slice lines, size_t margin)
{
    for (;; output_text(out, "&\n")) {
        const char *middle = lines.start + MIN(slice_length(lines), ESCAPE_STRETCH / 2);
        const Slice some = {lines.start, slice_find((Slice){middle, lines.end}, '\n')};
        if (margin > 0 || !write_lines_quickly(out, some))
            write_line_by_line(out, some, margin);
        if (some.end == lines.end)
            return;
        lines.start = some.end + 1;
    }
}

void qtf_write_argument(Output *out, const char *text, char delimiter)
{
    /* Targets and labels lie in their arena in the order in which they are written. */
    scan_prefetch(text);
    while (*text) {
        output_reserve(out, ESCAPE_ROOM);
        const size_t length = scan_copy_until(out->at, text, ESCAPE_STRETCH, '`', delimiter);
        out->at += length;
        text += length;
        if (*text == '`' || *text == delimiter) {
            *out->at++ = '`';
            *out->at++ = *text++;
        }
    }
}

void qtf_append_argument(GString *qtf, const char *text, char delimiter)
{
    for (; *text; text++) {
        if (*text == '`' || *text == delimiter)
            g_string_append_c(qtf, '`');
        g_string_append_c(qtf, *text);
    }
}

void qtf_append_text(GString *qtf, Slice text)
{
    for (const char *at = text.start; at < text.end; at++) {
        const bool is_control = (unsigned char)*at < ' ' || *at == 0x7F;
        if (!is_control && scan_includes(SCAN_QTF_UNSAFE, *at))
            g_string_append_c(qtf, '`');
        g_string_append_c(qtf, is_control ? ' ' : *at);
    }
}
