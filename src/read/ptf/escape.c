#include "read/ptf/escape.h"

#include "base/text.h"

enum { HARD_SPACE = 0xA0, HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, SURROGATES = 0x400 };

/* Returns where the digits end, or NULL when there are too few. */
static const char *read_digits(Slice text, unsigned base, size_t least, size_t most, gunichar *code)
{
    size_t count = 0;
    for (*code = 0; count < most && count < slice_length(text); count++) {
        const int digit = g_ascii_xdigit_value(text.start[count]);
        if (digit < 0 || (unsigned)digit >= base)
            break;
        *code = *code * base + (unsigned)digit;
    }
    return count >= least ? text.start + count : NULL;
}

static const char *read_code(Slice text, gunichar *code)
{
    if (slice_starts_with(text, "\\u"))
        return read_digits((Slice){text.start + 2, text.end}, 16, 4, 4, code);
    if (slice_starts_with(text, "\\x"))
        return read_digits((Slice){text.start + 2, text.end}, 16, 2, 2, code);
    if (slice_starts_with(text, "\\"))
        return read_digits((Slice){text.start + 1, text.end}, 8, 1, 3, code);
    return NULL;
}

static Escape read_numbered(Slice text)
{
    gunichar code = 0;
    const char *end = read_code(text, &code);
    if (!end)
        return (Escape){ESCAPE_NONE, 0, text.start + 1};
    if (code - HIGH_SURROGATE < 2 * SURROGATES) {
        gunichar low = 0;
        const char *pair_end = read_code((Slice){end, text.end}, &low);
        if (code >= LOW_SURROGATE || !pair_end || low - LOW_SURROGATE >= SURROGATES)
            return (Escape){ESCAPE_LONE_SURROGATE, 0, end};
        code = 0x10000 + (code - HIGH_SURROGATE) * SURROGATES + (low - LOW_SURROGATE);
        return (Escape){ESCAPE_CODE, code, pair_end};
    }
    if (code == '\t' || code == '\n' || code == '\r')
        code = ' ';
    if (code >= 0x80 && code < HARD_SPACE && text_from_windows_1252((guchar)code) != 0xFFFD)
        return (Escape){ESCAPE_WINDOWS_CODE, code, end};
    return (Escape){is_control_character(code) ? ESCAPE_CONTROL : ESCAPE_CODE, code, end};
}

Escape escape_read(Slice text)
{
    const char *next = text.start + 1;
    if (next < text.end && is_one_of(*next, "\\|~=-+*[]<>{}"))
        return (Escape){ESCAPE_QUOTE, 0, next + 1};
    const char *after_blanks = next; /* the text may have been trimmed short of its line's end */
    while (is_blank(*after_blanks))
        after_blanks++;
    if (*after_blanks == '\n')
        return (Escape){after_blanks == next ? ESCAPE_BREAK : ESCAPE_SPACED_BREAK, HARD_SPACE,
                        MIN(after_blanks, text.end)};
    if (next < text.end && *next == ' ')
        return (Escape){ESCAPE_CODE, HARD_SPACE, next + 1};
    return read_numbered(text);
}
