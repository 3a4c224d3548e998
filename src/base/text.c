#include "base/text.h"

#include "base/scan.h"

const char *text_find_unquoted(Slice text, char byte)
{
    for (const char *at = text.start; (at = slice_find((Slice){at, text.end}, byte)) < text.end;
         at++) {
        const char *quotes = at;
        while (quotes > text.start && quotes[-1] == '\\')
            quotes--;
        if ((at - quotes) % 2 == 0)
            return at;
    }
    return text.end;
}

bool text_starts_caseless(Slice text, const char *prefix)
{
    const size_t length = strlen(prefix);
    return slice_length(text) >= length && g_ascii_strncasecmp(text.start, prefix, length) == 0;
}

bool text_equals_caseless(Slice text, const char *other)
{
    return slice_length(text) == strlen(other) && text_starts_caseless(text, other);
}

bool text_has_word(Slice text)
{
    for (const char *at = text.start; at < text.end; at++)
        if (is_word_byte(*at) && *at != '_')
            return true;
    return false;
}

bool text_is_among(Slice word, const char *words)
{
    const size_t length = slice_length(word);
    if (length == 0 || *word.start == '\0')
        return false;
    for (const char *at = words; (at = strchr(at, *word.start)); at++)
        if ((at == words || at[-1] == ' ') && strncmp(at, word.start, length) == 0 &&
            (at[length] == ' ' || at[length] == '\0') && !memchr(at, ' ', length))
            return true;
    return false;
}

bool text_has_extension(Slice name, const char *extensions)
{
    char extension[16];
    size_t first = sizeof extension;
    for (const char *at = name.end; at > name.start && first > 0; at--) {
        if (at[-1] == '.')
            return text_is_among((Slice){extension + first, extension + sizeof extension},
                                 extensions);
        extension[--first] = (char)(g_ascii_isupper(at[-1]) ? at[-1] - 'A' + 'a' : at[-1]);
    }
    return false;
}

Slice text_unindent(Slice line, size_t columns)
{
    for (size_t column = 0; line.start < line.end && is_blank(*line.start); line.start++) {
        column = column_after_byte(column, *line.start);
        if (column > columns)
            break;
    }
    return line;
}

void text_append_expanded(GString *to, Slice line, size_t margin)
{
    if (slice_find(line, '\t') == line.end) {
        const Slice rest = text_unindent(line, margin);
        g_string_append_len(to, rest.start, (gssize)slice_length(rest));
        return;
    }
    size_t column = 0;
    for (const char *at = line.start; at < line.end; at++) {
        const size_t next = column_after_byte(column, *at);
        if (!is_blank(*at)) {
            g_string_append_c(to, *at);
            margin = 0;
        }
        for (; is_blank(*at) && column < next; column++)
            if (column >= margin)
                g_string_append_c(to, ' ');
        column = next;
    }
}

char *text_collapse(const char *start, char *to, Slice text)
{
    bool after_space = to == start || to[-1] == ' ';
    for (const char *at = text.start; at < text.end; at++) {
        const bool space = is_space(*at);
        *to = (char)(space ? ' ' : *at);
        to += !(space && after_space);
        after_space = space;
    }
    return to;
}

bool text_is_collapsed(Slice text)
{
    return scan_for_gap(text.start, text.end) == text.end;
}

gunichar text_from_windows_1252(guchar code)
{
    static const guint16 upper_controls[] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178,
    };
    return code >= 0x80 && code < 0xA0 ? upper_controls[code - 0x80] : code;
}

static guint64 mix(guint64 hash, guint64 word)
{
    const guint64 odd = 0x9E3779B97F4A7C15;
    hash = (hash ^ word) * odd;
    hash = (hash ^ hash >> 32) * odd;
    return hash ^ hash >> 32;
}

guint text_hash(gconstpointer string)
{
    /* Its address differs from run to run, so a document cannot be written to collide. */
    static const char seed = 0;
    const char *text = string;
    const size_t length = strlen(text);
    guint64 hash = (uintptr_t)&seed + length;
    guint64 word = 0;
    for (size_t at = 0; at + sizeof word < length; at += sizeof word) {
        memcpy(&word, text + at, sizeof word);
        hash = mix(hash, word);
    }
    if (length >= sizeof word)
        memcpy(&word, text + length - sizeof word, sizeof word);
    for (size_t at = 0; length < sizeof word && at < length; at++)
        word = word << 8 | (guchar)text[at];
    return (guint)mix(hash, word);
}

gpointer text_look_up_joined(GHashTable *table, Slice head, Slice tail)
{
    char room[256];
    const size_t length = slice_length(head) + slice_length(tail);
    char *key = length < sizeof room ? room : g_malloc(length + 1);
    memcpy(key, head.start, slice_length(head));
    memcpy(key + slice_length(head), tail.start, slice_length(tail));
    key[length] = '\0';
    gpointer value = g_hash_table_lookup(table, key);
    if (key != room)
        g_free(key);
    return value;
}

static bool reorders_text(gunichar character)
{
    return (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

char *text_printable(Slice text)
{
    const char *plain = text.start;
    while (plain < text.end && g_ascii_isprint(*plain))
        plain++;
    if (plain == text.end)
        return slice_dup(text);
    g_autofree char *valid = g_utf8_make_valid(text.start, (gssize)slice_length(text));
    GString *printable = g_string_sized_new(slice_length(text));
    for (const char *at = valid; *at; at = next_character(at)) {
        gunichar character = g_utf8_get_char(at);
        if (character == '\t')
            character = ' ';
        else if (is_control_character(character) || reorders_text(character))
            character = '?';
        g_string_append_unichar(printable, character);
    }
    return g_string_free(printable, FALSE);
}

const char *text_line_start(const char *first, const char *at)
{
    while (at > first && at[-1] != '\n')
        at--;
    return at;
}

char *text_safe_name(Slice text)
{
    char *name = text_printable(text);
    for (char *at = name; *at; at++)
        if (!is_word_byte(*at) && *at != '-')
            *at = '_';
    return name;
}

int text_compare_naturally(const char *a, const char *b)
{
    const int tie = strcmp(a, b);
    while (*a && *b) {
        if (g_ascii_isdigit(*a) && g_ascii_isdigit(*b)) {
            a += strspn(a, "0");
            b += strspn(b, "0");
            const size_t left = strspn(a, "0123456789");
            const size_t right = strspn(b, "0123456789");
            if (left != right || memcmp(a, b, left) != 0)
                return left != right ? (left > right) - (left < right) : memcmp(a, b, left);
            a += left;
            b += left;
        } else if (g_ascii_tolower(*a++) != g_ascii_tolower(*b++)) {
            return (guchar)g_ascii_tolower(a[-1]) - (guchar)g_ascii_tolower(b[-1]);
        }
    }
    return *a || *b ? (guchar)*a - (guchar)*b : tie;
}

/* Korean is as wide, but has spaces between its words. */
bool text_is_cjk(const char *at)
{
    const gunichar character = g_utf8_get_char(at);
    return (character >= 0x3001 && character <= 0x30FF) ||
           (character >= 0xFF01 && character <= 0xFF9F) ||
           (character >= 0x80 && g_unichar_get_script(character) == G_UNICODE_SCRIPT_HAN);
}

size_t text_screen_width(Slice text)
{
    size_t width = 0;
    for (const char *at = text.start; at < text.end; at = next_character(at)) {
        const gunichar character = (guchar)*at < 0x80 ? ' ' : g_utf8_get_char(at);
        width += character == ' '                   ? 1
                 : g_unichar_iszerowidth(character) ? 0
                 : g_unichar_iswide(character)      ? 2
                                                    : 1;
    }
    return width;
}
