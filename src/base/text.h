/* Small questions about UTF-8 text that several layers ask. */
#pragma once

#include "base/slice.h"

#include <glib.h>

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* A byte of an identifier or of a word in any script. */
static inline bool is_word_byte(char byte)
{
    return g_ascii_isalnum(byte) || byte == '_' || (unsigned char)byte >= 0x80;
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

/* The five codes that it leaves out become the replacement character. */
gunichar text_from_windows_1252(guchar code);

const char *skip_word(const char *at, const char *end);

/* The first `needle` in `text`, or NULL. */
const char *text_find(Slice text, const char *needle);

/* The first `byte` that no backslash quotes, or the end. */
const char *text_find_unquoted(Slice text, char byte);

/* Whether every byte of `text` is in `set`. */
bool text_consists_of(Slice text, const char *set);

bool text_has_word(Slice text);

/* Whether `word` is among the space-separated `words`. */
bool text_is_among(Slice word, const char *words);

/* Whether `name` ends in a dot and one of the space-separated `extensions`, in either case. */
bool text_has_extension(Slice name, const char *extensions);

/* The screen column that `text` reaches from column 0, with tab stops. */
size_t text_columns(Slice text);

/* Drops leading blanks of `line` up to `columns` of them. */
Slice text_unindent(Slice line, size_t columns);

/* Copies `text` with each run of white space as one space, and none at `start`; returns the new
 * end. At most slice_length(text) bytes are written from `to`, which is at or after `start`. */
char *text_collapse(const char *start, char *to, Slice text);

/* Whether text_collapse would change nothing in this text, which can be scanned. */
bool text_is_collapsed(Slice text);

/* A GHashFunc for strings, faster than g_str_hash, and with no collisions that can be planned. */
guint text_hash(gconstpointer string);

/* A copy that is valid UTF-8 and cannot steer a terminal. */
char *text_printable(Slice text);
