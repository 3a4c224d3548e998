#include "source/quoting.h"

enum { FIRST_FOR_MARKDOWN = 0x17 };

/* Indexed by the control byte that stands in. Tab, line end and form feed keep their meanings. */
static const char stands_for[' '] = {
    [QUOTED_DIRECTIVE] = '#',
    [0x02] = '\\',
    [0x03] = '<',
    [0x04] = '>',
    [0x05] = '{',
    [0x06] = '}',
    [0x07] = '[',
    [0x08] = ']',
    [0x0E] = '|',
    [0x0F] = '~',
    [0x10] = '*',
    [0x11] = '-',
    [0x12] = '+',
    [0x13] = '=',
    [0x14] = '%',
    [0x15] = ' ',
    [0x16] = '$',
    [FIRST_FOR_MARKDOWN] = '_',
    [0x18] = '`',
    [0x19] = '&',
    [0x1A] = '#',
    [0x1B] = '!',
    [0x1C] = '(',
    [0x1D] = ')',
    [0x1E] = '.',
    [0x1F] = '?',
};

static char quote_below(size_t end, char byte)
{
    if ((unsigned char)byte < ' ' || byte == 0x7F)
        byte = ' ';
    for (size_t code = QUOTED_DIRECTIVE + 1; code < end; code++)
        if (stands_for[code] == byte)
            return (char)code;
    return byte;
}

char quote_byte(char byte)
{
    return quote_below(FIRST_FOR_MARKDOWN, byte);
}

char quote_markdown_byte(char byte)
{
    return quote_below(sizeof stands_for, byte);
}

void unquote_in_place(char *text, size_t length)
{
    for (size_t index = 0; index < length; index++) {
        const unsigned char code = (unsigned char)text[index];
        if (code < sizeof stands_for && stands_for[code])
            text[index] = stands_for[code];
    }
}
