/* Small questions about UTF-8 text that several layers ask. */
#pragma once

#include "base/slice.h"

#include <glib.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* A byte of an identifier or of a word in any script. */
static inline bool is_word_byte(char byte)
{
    __extension__ static const bool word_bytes[256] = {['0' ... '9'] = true,
                                                       ['A' ... 'Z'] = true,
                                                       ['_'] = true,
                                                       ['a' ... 'z'] = true,
                                                       [0x80 ... 0xFF] = true};
    return word_bytes[(unsigned char)byte];
}

static inline bool is_control_character(gunichar character)
{
    return character < 0x20 || (character >= 0x7F && character < 0xA0);
}

/* g_utf8_next_char, without its cast that drops const. */
static inline const char *next_character(const char *at)
{
    return at + g_utf8_skip[(unsigned char)*at];
}

/* Whether the character there is Chinese or Japanese, where a line's end is no space. */
bool text_is_cjk(const char *at);

/* The columns that a terminal or an editor gives it. It has no tabs. */
size_t text_screen_width(Slice text);

/* The five codes that it leaves out become the replacement character. */
gunichar text_from_windows_1252(guchar code);

static inline const char *skip_word(const char *at, const char *end)
{
    while (at < end && is_word_byte(*at))
        at++;
    return at;
}

/* The first `needle` in `text`, or NULL. */
static inline const char *text_find(Slice text, const char *needle)
{
    /* Spaces are everywhere, and slashes in some headers, so the search goes by the next byte. */
    const size_t lead = is_one_of(needle[0], " /") && needle[1];
    for (const char *at = text.start + MIN(lead, slice_length(text));
         (at = slice_find((Slice){at, text.end}, needle[lead])) < text.end; at++)
        if (slice_starts_with((Slice){at - lead, text.end}, needle))
            return at - lead;
    return NULL;
}

/* The first `byte` that no backslash quotes, or the end. */
const char *text_find_unquoted(Slice text, char byte);

/* Past the bytes of `set` at the start of `text`. */
static inline __attribute__((always_inline)) const char *text_skip(Slice text, const char *set)
{
    while (text.start < text.end && is_one_of(*text.start, set))
        text.start++;
    return text.start;
}

/* In ASCII, capitals and small letters are the same to these. */
bool text_starts_caseless(Slice text, const char *prefix);
bool text_equals_caseless(Slice text, const char *other);

static inline Slice string_slice(const GString *string)
{
    return (Slice){string->str, string->str + string->len};
}

static inline GString *string_append(GString *string, Slice text)
{
    const size_t length = slice_length(text);
    if (length == 0)
        return string;
    if (string->len + length >= string->allocated_len)
        return g_string_append_len(string, text.start, (gssize)length);
    char *end = string->str + string->len;
    string->len += length;
    end[length] = '\0';
    if (length == 1)
        *end = *text.start;
    else
        memcpy(end, text.start, length);
    return string;
}

static inline char *slice_dup(Slice text)
{
    return g_strndup(text.start, slice_length(text));
}

/* Whether every byte of `text` is in `set`. */
static inline __attribute__((always_inline)) bool text_consists_of(Slice text, const char *set)
{
    return text_skip(text, set) == text.end;
}

bool text_has_word(Slice text);

/* Whether `word` is among the space-separated `words`. */
bool text_is_among(Slice word, const char *words);

/* Whether `name` ends in a dot and one of the space-separated `extensions`, in either case. */
bool text_has_extension(Slice name, const char *extensions);

static inline size_t column_after_byte(size_t column, char byte)
{
    return byte == '\t' ? (column / TAB_WIDTH + 1) * TAB_WIDTH : column + !is_utf8_tail(byte);
}

/* The screen column that `text` reaches from `column`, with tab stops. */
static inline size_t text_column_after(size_t column, Slice text)
{
    for (const char *at = text.start; at < text.end; at++)
        column = column_after_byte(column, *at);
    return column;
}

static inline size_t text_columns(Slice text)
{
    return text_column_after(0, text);
}

/* Drops leading blanks of `line` up to `columns` of them. */
Slice text_unindent(Slice line, size_t columns);

/* Appends a line with spaces for its tabs, less the blanks in its first `margin` columns. */
void text_append_expanded(GString *to, Slice line, size_t margin);

/* Copies `text` with each run of white space as one space, and none at `start`; returns the new
 * end. At most slice_length(text) bytes are written from `to`, which is at or after `start`. */
char *text_collapse(const char *start, char *to, Slice text);

/* Whether text_collapse would change nothing in this text, which can be scanned. */
bool text_is_collapsed(Slice text);

/* A GHashFunc for strings, faster than g_str_hash, and with no collisions that can be planned. */
guint text_hash(gconstpointer string);

/* What a table of strings has under the two texts in a row, or NULL. */
gpointer text_look_up_joined(GHashTable *table, Slice head, Slice tail);

static inline gpointer text_look_up(GHashTable *table, Slice key)
{
    return text_look_up_joined(table, key, (Slice){key.end, key.end});
}

/* As the key of a table that neither changes nor frees it. */
static inline gpointer text_as_key(const char *text)
{
    return (union {
               const char *text;
               gpointer key;
           }){text}
        .key;
}

/* A copy that is valid UTF-8 and cannot steer a terminal. */
char *text_printable(Slice text);

/* A copy that can be a part of any file's name, topic or label: words, "-" and "_". */
char *text_safe_name(Slice text);

/* Of the line that `at` is in or ends, in a text that starts at `first`. */
const char *text_line_start(const char *first, const char *at);

/* As strcmp, but with 2 before 10, and by case only where nothing else differs. */
int text_compare_naturally(const char *a, const char *b);
