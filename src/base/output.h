/* Buffered output that reaches its sink in large blocks. */
#pragma once

#include "base/slice.h"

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
} Output;

/* The most that one output_reserve may ask for. */
enum { OUTPUT_MAX_RESERVE = 16 * 1024 };

StringSink string_sink(GString *text);

Output output_open(Sink *sink);
void output_flush(Output *out);
void output_close(Output *out);
void output_slice(Output *out, Slice bytes);
void output_large_number(Output *out, size_t number);

/* Makes room for `size` bytes at out->at, which the caller advances. */
static inline void output_reserve(Output *out, size_t size)
{
    if ((size_t)(out->limit - out->at) < size)
        output_flush(out);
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

static inline void output_number(Output *out, size_t number)
{
    if (number >= 1000) {
        output_large_number(out, number);
        return;
    }
    output_reserve(out, 3);
    const unsigned small = (unsigned)number;
    char *to = out->at;
    *to = (char)('0' + small / 100);
    to += small >= 100;
    *to = (char)('0' + small / 10 % 10);
    to += small >= 10;
    *to = (char)('0' + small % 10);
    out->at = to + 1;
}

/* For text from an arena, whose padding lets a short one be copied without a loop. */
static inline void output_padded(Output *out, Slice text)
{
    enum { SHORT = 32 };
    if (slice_length(text) > SHORT) {
        output_slice(out, text);
        return;
    }
    output_reserve(out, SHORT);
    memcpy(out->at, text.start, SHORT);
    out->at += slice_length(text);
}
