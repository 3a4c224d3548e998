#include "resolve/names.h"

#include "base/text.h"

static void append_unicode_key(GString *key, const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_autofree char *folded = g_utf8_casefold(valid, -1);
    size_t marks_in_a_row = 0;
    GString *kept = g_string_new(NULL);
    for (const char *at = folded; *at; at = next_character(at)) {
        /* Marks spell words in many scripts. Normalizing is quadratic in a run of them. */
        enum { MOST_MARKS = 30 };
        const gunichar character = g_utf8_get_char(at);
        marks_in_a_row = g_unichar_ismark(character) ? marks_in_a_row + 1 : 0;
        if (marks_in_a_row ? marks_in_a_row <= MOST_MARKS : g_unichar_isalnum(character))
            g_string_append_unichar(kept, character);
    }
    g_autofree char *normal = g_utf8_normalize(kept->str, -1, G_NORMALIZE_NFKD);
    g_string_append(key, normal);
    g_string_free(kept, TRUE);
}

void name_key(GString *key, const char *name)
{
    g_string_set_size(key, strlen(name));
    char *to = key->str;
    guchar all_bits = 0;
    for (const char *at = name; *at; at++) {
        all_bits |= (guchar)*at;
        *to = (char)(*at | 0x20); /* lowers a letter and keeps a digit */
        to += g_ascii_isalnum(*at);
    }
    g_string_truncate(key, all_bits < 0x80 ? (gsize)(to - key->str) : 0);
    if (all_bits >= 0x80)
        append_unicode_key(key, name);
}

static bool is_upper_hex(char byte)
{
    return g_ascii_isxdigit(byte) && !g_ascii_islower(byte);
}

static char byte_of(const char *digits)
{
    return (char)(g_ascii_xdigit_value(digits[0]) * 16 + g_ascii_xdigit_value(digits[1]));
}

/* Doxia encodes no letter or digit, so the ".30" in "Maven_3.30" is no code. */
static bool is_code(const char *at)
{
    if (*at == '%')
        return g_ascii_isxdigit(at[1]) && g_ascii_isxdigit(at[2]);
    return *at == '.' && is_upper_hex(at[1]) && is_upper_hex(at[2]) &&
           (guchar)byte_of(at + 1) > ' ' && !g_ascii_isalnum(byte_of(at + 1));
}

bool name_decode(GString *decoded, const char *name)
{
    g_string_truncate(decoded, 0);
    for (const char *at = name; *at; at += is_code(at) ? 3 : 1)
        g_string_append_c(decoded, is_code(at) ? byte_of(at + 1) : *at);
    return decoded->len < strlen(name) && g_utf8_validate_len(decoded->str, decoded->len, NULL);
}

size_t name_distance(const char *a, const char *b)
{
    enum { LONGEST = 48 };
    const size_t a_length = strnlen(a, LONGEST);
    const size_t b_length = strnlen(b, LONGEST);
    size_t edits[LONGEST + 1][LONGEST + 1];
    for (size_t line = 0; line <= a_length; line++) {
        for (size_t column = 0; column <= b_length; column++) {
            size_t least = line + column;
            if (line > 0 && column > 0)
                least = MIN(edits[line - 1][column - 1] + (a[line - 1] != b[column - 1]),
                            MIN(edits[line - 1][column], edits[line][column - 1]) + 1);
            if (line > 1 && column > 1 && a[line - 1] == b[column - 2] &&
                a[line - 2] == b[column - 1])
                least = MIN(least, edits[line - 2][column - 2] + 1);
            edits[line][column] = least;
        }
    }
    return edits[a_length][b_length];
}
