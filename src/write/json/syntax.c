#include "write/json/syntax.h"

#include "base/scan.h"

static void write_unsafe(Output *out, guchar byte)
{
    static const char hex[] = "0123456789abcdef";
    if (byte == '"' || byte == '\\')
        output_text(out, byte == '"' ? "\\\"" : "\\\\");
    else
        output_text(out, (const char[]){'\\', 'u', '0', '0', hex[byte >> 4], hex[byte & 15], '\0'});
}

static void write_escaped(Output *out, Slice text, bool hides_tags)
{
    while (!slice_is_empty(text)) {
        const char *at = scan_unpadded(SCAN_JSON_UNSAFE, text.start, text.end);
        output_slice(out, (Slice){text.start, at});
        if (at == text.end)
            return;
        if (*at == '<' && !hides_tags)
            output_byte(out, '<');
        else
            write_unsafe(out, (guchar)*at);
        text.start = at + 1;
    }
}

void json_write_characters(Output *out, Slice text)
{
    write_escaped(out, text, false);
}

void json_write_words_for_script(Output *out, Slice text)
{
    while ((text.start = output_until(out, SCAN_JSON_UNSAFE, text)) < text.end) {
        if (*text.start == '\n') {
            output_byte(out, ' ');
            text.start = skip_space(text.start, text.end);
        } else {
            write_unsafe(out, (guchar)*text.start++);
        }
    }
}

void json_write_for_script(Output *out, Slice text)
{
    write_escaped(out, text, true);
}

void json_write_string(Output *out, const char *text)
{
    output_byte(out, '"');
    json_write_characters(out, slice_of(text));
    output_byte(out, '"');
}
