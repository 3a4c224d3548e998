#include "source/quoting.h"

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
};

char quote_byte(char byte)
{
    if ((unsigned char)byte < ' ' || byte == 0x7F)
        byte = ' ';
    for (size_t code = QUOTED_DIRECTIVE + 1; code < sizeof stands_for; code++)
        if (stands_for[code] == byte)
            return (char)code;
    return byte;
}

void unquote_in_place(char *text, size_t length)
{
    for (size_t index = 0; index < length; index++) {
        const unsigned char code = (unsigned char)text[index];
        if (code < sizeof stands_for && stands_for[code])
            text[index] = stands_for[code];
    }
}
