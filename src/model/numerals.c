#include "model/numerals.h"

enum { LETTERS = 26, LARGEST_ROMAN = 3999 };

static const struct {
    size_t value;
    const char *letters;
    int width;
} romans[] = {
    {1000, "m", 100}, {900, "cm", 170}, {500, "d", 78},  {400, "cd", 148}, {100, "c", 70},
    {90, "xc", 140},  {50, "l", 56},    {40, "xl", 126}, {10, "x", 70},    {9, "ix", 100},
    {5, "v", 70},     {4, "iv", 100},   {1, "i", 30},
};

Numeral numeral_of(ListKind kind, size_t number)
{
    Numeral numeral = {""};
    char *to = numeral.text;
    if (kind == LIST_LOWER_ALPHA || kind == LIST_UPPER_ALPHA) {
        for (; number > 0; number = (number - 1) / LETTERS)
            *to++ = (char)('a' + (number - 1) % LETTERS);
        g_strreverse(numeral.text);
    } else if (kind == LIST_DECIMAL || number > LARGEST_ROMAN) {
        g_snprintf(to, sizeof numeral.text, "%" G_GSIZE_FORMAT, number);
    } else {
        for (size_t index = 0; index < G_N_ELEMENTS(romans); index++)
            for (; number >= romans[index].value; number -= romans[index].value)
                to = g_stpcpy(to, romans[index].letters);
    }
    for (to = numeral.text; (kind == LIST_UPPER_ALPHA || kind == LIST_UPPER_ROMAN) && *to; to++)
        *to = g_ascii_toupper(*to);
    return numeral;
}

static int roman_width(size_t number)
{
    int width = 0;
    for (size_t index = 0; index < G_N_ELEMENTS(romans); index++)
        for (; number >= romans[index].value; number -= romans[index].value)
            width += romans[index].width;
    return width;
}

int widest_numeral(ListKind kind, size_t count)
{
    enum { DIGIT = 64, LETTER = 80, WIDE_LETTER = 100, FIRST_WIDE_LETTER = 13 };
    int width = 0;
    if (kind == LIST_DECIMAL) {
        for (width = DIGIT; count > 9; count /= 10)
            width += DIGIT;
    } else if (kind == LIST_LOWER_ALPHA || kind == LIST_UPPER_ALPHA) {
        for (size_t rest = count; rest > 0; rest = (rest - 1) / LETTERS)
            width += count < FIRST_WIDE_LETTER ? LETTER : WIDE_LETTER;
    } else {
        for (size_t number = 1; number <= MIN(count, LARGEST_ROMAN); number++)
            width = MAX(width, roman_width(number));
    }
    return width;
}
