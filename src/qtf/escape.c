#include "qtf/escape.h"

#include "base/scan.h"
#include "base/text.h"

/* Room for one stretch of safe text, the block that may be written past it, and one escape. */
enum { STRETCH = 4096, STRETCH_ROOM = STRETCH + SCAN_BLOCK + TAB_WIDTH };

/* Returns where the copy stopped. That is short of text.end only at an unsafe byte. */
SCAN_INLINE const char *copy_safe(Output *out, Slice text, bool collapsing)
{
    for (;;) {
        const char *stretch_end = slice_length(text) > STRETCH ? text.start + STRETCH : text.end;
        output_reserve(out, STRETCH_ROOM);
        char *to = out->at;
        scan_copy_safe(&text.start, stretch_end, &to, collapsing);
        out->at = to;
        if (text.start < stretch_end || stretch_end == text.end)
            return text.start;
    }
}

static inline void put_pair(Output *out, char first, char second)
{
    char *to = out->at;
    to[0] = first;
    to[1] = second;
    out->at = to + 2;
}

/* QTF ignores the line end, which keeps the output's lines those of the source. */
static const char *write_white_space(Output *out, const char *at, const char *end)
{
    bool ends_line = false;
    do {
        ends_line = ends_line || *at == '\n';
        at = scan_for(SCAN_NOT_SPACE, at + 1, end);
    } while (at < end && (unsigned char)*at < ' ');
    if (ends_line)
        put_pair(out, '\n', ' ');
    else
        *out->at++ = ' ';
    return at;
}

void qtf_write_text(Output *out, Slice text)
{
    while ((text.start = copy_safe(out, text, true)) < text.end) {
        if ((unsigned char)*text.start > ' ')
            put_pair(out, '`', *text.start++);
        else
            text.start = write_white_space(out, text.start, text.end);
    }
}

void qtf_write_verbatim(Output *out, Slice line, size_t column)
{
    const char *counted = line.start;
    for (; (line.start = copy_safe(out, line, false)) < line.end; line.start++) {
        if ((unsigned char)*line.start > ' ') {
            put_pair(out, '`', *line.start);
        } else if (*line.start == '\t') {
            column += text_columns((Slice){counted, line.start});
            const size_t width = TAB_WIDTH - column % TAB_WIDTH;
            memset(out->at, ' ', TAB_WIDTH);
            out->at += width;
            column += width;
            counted = line.start + 1;
        } else {
            *out->at++ = ' ';
        }
    }
}

void qtf_write_argument(Output *out, const char *text, char delimiter)
{
    const char special[] = {'`', delimiter, '\0'};
    for (;; text++) {
        const char *end = text + strcspn(text, special);
        output_slice(out, (Slice){text, end});
        if (!*end)
            return;
        output_byte(out, '`');
        output_byte(out, *end);
        text = end;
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
