#include "base/output.h"

/* Small enough to stay in the processor's cache between being filled and being written. */
enum { BUFFER_SIZE = 96 * 1024 };

static void append_to_string(Sink *sink, Slice bytes)
{
    g_string_append_len(((StringSink *)sink)->text, bytes.start, (gssize)slice_length(bytes));
}

StringSink string_sink(GString *text)
{
    return (StringSink){{append_to_string}, text};
}

Output output_open(Sink *sink)
{
    char *buffer = g_malloc(BUFFER_SIZE);
    return (Output){.at = buffer,
                    .limit = buffer + BUFFER_SIZE,
                    .buffer = buffer,
                    .sink = sink,
                    .kernels = *scan_best_kernels()};
}

void output_flush(Output *out)
{
    if (out->at > out->buffer)
        out->sink->write(out->sink, (Slice){out->buffer, out->at});
    out->at = out->buffer;
}

void output_close(Output *out)
{
    output_flush(out);
    g_free(out->buffer);
    *out = (Output){0};
}

void output_past_limit(Output *out, Slice bytes)
{
    const size_t length = slice_length(bytes);
    output_reserve(out, MIN(length, OUTPUT_MAX_RESERVE));
    if (length > (size_t)(out->limit - out->at)) {
        output_flush(out);
        out->sink->write(out->sink, bytes);
        return;
    }
    memcpy(out->at, bytes.start, length);
    out->at += length;
}

char *put_large_number(char *to, size_t number)
{
    char *end = to + 1;
    for (size_t rest = number; rest >= 10; rest /= 10)
        end++;
    for (char *digit = end; digit > to; number /= 10)
        *--digit = (char)('0' + number % 10);
    return end;
}
