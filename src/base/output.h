/* Buffered output that reaches its sink in large blocks. */
#pragma once

#include "base/scan.h"

#include <glib.h>

/* Where output goes. A sink embeds this as its first member and remembers its own failures. */
typedef struct Sink Sink;
struct Sink {
    void (*write)(Sink *sink, Slice bytes);
};

typedef struct {
    Sink sink;
    GString *text;
} StringSink;

typedef struct {
    char *at;
    char *limit;
    char *buffer;
    Sink *sink;
    ScanKernels kernels;
} Output;

/* The most that one output_reserve may ask for. */
enum { OUTPUT_MAX_RESERVE = 16 * 1024 };

StringSink string_sink(GString *text);

Output output_open(Sink *sink);
void output_flush(Output *out);
void output_close(Output *out);
void output_past_limit(Output *out, Slice bytes);
char *put_large_number(char *to, size_t number);

/* Makes room for `size` bytes at out->at, which the caller advances. */
static inline void output_reserve(Output *out, size_t size)
{
    if ((size_t)(out->limit - out->at) < size)
        output_flush(out);
}

static inline void output_slice(Output *out, Slice bytes)
{
    if (slice_length(bytes) > (size_t)(out->limit - out->at)) {
        output_past_limit(out, bytes);
    } else if (!slice_is_empty(bytes)) {
        memcpy(out->at, bytes.start, slice_length(bytes));
        out->at += slice_length(bytes);
    }
}

static inline void output_byte(Output *out, char byte)
{
    output_reserve(out, 1);
    *out->at++ = byte;
}

/* For literals and other short strings. */
static inline __attribute__((always_inline)) void output_text(Output *out, const char *text)
{
    const size_t length = strlen(text);
    output_reserve(out, length);
    memcpy(out->at, text, length);
    out->at += length;
}

/* Writes a text that can be scanned up to its first byte of the class. Returns where that is. */
SCAN_INLINE const char *output_until(Output *out, ScanClass class, Slice text)
{
    enum { STEP = 2 * SCAN_BLOCK };
    for (size_t length = STEP; length == STEP && text.start < text.end; text.start += length) {
        output_reserve(out, STEP);
        memcpy(out->at, text.start, STEP);
        const uint64_t stops =
            scan_wide_mask(class, text.start) | (uint64_t)1 << MIN(slice_length(text), STEP);
        length = (size_t)__builtin_ctzll(stops);
        out->at += length;
    }
    return text.start;
}

/* The put_ functions are for the hottest loops, which reserve once and then keep their place in a
 * variable. Each needs PUT_ROOM, and returns the new place. */
enum { PUT_ROOM = 128 };

static inline char *put_number(char *to, unsigned number)
{
    if (number >= 1000)
        return put_large_number(to, number);
    *to = (char)('0' + number / 100);
    to += number >= 100;
    *to = (char)('0' + number / 10 % 10);
    to += number >= 10;
    *to = (char)('0' + number % 10);
    return to + 1;
}

/* For up to PUT_ROOM bytes from an arena, whose padding lets most be copied in one step. */
static inline char *put_padded(char *to, Slice text)
{
    enum { SHORT = 32 };
    memcpy(to, text.start, SHORT);
    if (slice_length(text) > SHORT)
        memcpy(to, text.start, PUT_ROOM);
    return to + slice_length(text);
}

static inline void output_number(Output *out, size_t number)
{
    output_reserve(out, PUT_ROOM);
    out->at = number <= G_MAXUINT ? put_number(out->at, (unsigned)number)
                                  : put_large_number(out->at, number);
}
