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
void output_number(Output *out, size_t number);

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
