#include "write/json/syntax.h"

void json_write_characters(Output *out, Slice text)
{
    static const char hex[] = "0123456789abcdef";
    for (const char *at = text.start; at < text.end; at++) {
        const guchar byte = (guchar)*at;
        if (byte == '"' || byte == '\\')
            output_byte(out, '\\');
        if (byte >= ' ')
            output_byte(out, *at);
        else
            output_text(out,
                        (const char[]){'\\', 'u', '0', '0', hex[byte >> 4], hex[byte & 15], '\0'});
    }
}

void json_write_string(Output *out, const char *text)
{
    output_byte(out, '"');
    json_write_characters(out, slice_of(text));
    output_byte(out, '"');
}
