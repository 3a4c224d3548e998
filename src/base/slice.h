/* A stretch of text that someone else owns. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

typedef struct {
    const char *start;
    const char *end;
} Slice;

enum { TAB_WIDTH = 8 };

static inline Slice slice_of(const char *text)
{
    return (Slice){text, text + strlen(text)};
}

static inline size_t slice_length(Slice slice)
{
    return (size_t)(slice.end - slice.start);
}

static inline bool slice_is_empty(Slice slice)
{
    return slice.start == slice.end;
}

static inline bool slice_starts_with(Slice slice, const char *prefix)
{
    const size_t length = strlen(prefix);
    return slice_length(slice) >= length && memcmp(slice.start, prefix, length) == 0;
}

/* Takes `prefix` off the text, if that starts with it. */
static inline bool slice_take(Slice *text, const char *prefix)
{
    const bool is_there = slice_starts_with(*text, prefix);
    text->start += is_there ? strlen(prefix) : 0;
    return is_there;
}

static inline bool slice_ends_with(Slice slice, const char *suffix)
{
    const size_t length = strlen(suffix);
    return slice_length(slice) >= length && memcmp(slice.end - length, suffix, length) == 0;
}

static inline bool slice_equals(Slice slice, const char *text)
{
    return slice_length(slice) == strlen(text) && slice_starts_with(slice, text);
}

static inline bool slices_equal(Slice a, Slice b)
{
    return slice_length(a) == slice_length(b) && memcmp(a.start, b.start, slice_length(a)) == 0;
}

/* The first `byte` in the slice, or its end. */
static inline const char *slice_find(Slice slice, char byte)
{
    const char *found = memchr(slice.start, byte, slice_length(slice));
    return found ? found : slice.end;
}

/* Takes the first line off `text`, and returns it without its newline. */
static inline Slice slice_take_line(Slice *text)
{
    const Slice line = {text->start, slice_find(*text, '\n')};
    text->start = line.end + (line.end < text->end);
    return line;
}

static inline bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

static inline bool is_space(char byte)
{
    static const bool spaces[256] = {[' '] = true, ['\n'] = true, ['\t'] = true, ['\f'] = true};
    return spaces[(unsigned char)byte];
}

static inline bool is_utf8_tail(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* At most so many bytes of its start, in whole characters. */
static inline Slice slice_head(Slice slice, size_t most)
{
    if (slice_length(slice) <= most)
        return slice;
    for (slice.end = slice.start + most; slice.end > slice.start && is_utf8_tail(*slice.end);)
        slice.end--;
    return slice;
}

/* Unlike strchr, never true of the NUL byte. A literal set becomes a few comparisons. */
static inline __attribute__((always_inline)) bool is_one_of(char byte, const char *set)
{
    if (!__builtin_constant_p(strlen(set)) || strlen(set) > 16)
        return byte != '\0' && strchr(set, byte) != NULL;
    bool is_there = false;
#pragma GCC unroll 16
    for (size_t index = 0; index < strlen(set); index++)
        is_there |= byte == set[index];
    return is_there;
}

static inline const char *skip_space(const char *at, const char *end)
{
    while (at < end && is_space(*at))
        at++;
    return at;
}

static inline const char *skip_to_space(const char *at, const char *end)
{
    while (at < end && !is_space(*at))
        at++;
    return at;
}

static inline Slice slice_trim_end(Slice slice)
{
    while (slice.end > slice.start && is_space(slice.end[-1]))
        slice.end--;
    return slice;
}

static inline Slice slice_trim(Slice slice)
{
    return slice_trim_end((Slice){skip_space(slice.start, slice.end), slice.end});
}
