#include "write/qtf/topic.h"

#include "base/text.h"

void topic_write_string(Output *out, const char *text)
{
    output_byte(out, '"');
    for (const char *at = text; *at; at++) {
        if (*at == '"' || *at == '\\')
            output_byte(out, '\\');
        /* Two question marks could start a trigraph. */
        if (*at == '?' && at[1] == '?')
            output_text(out, "\\077");
        else
            output_byte(out, (char)((guchar)*at < ' ' ? ' ' : *at));
    }
    output_byte(out, '"');
}

void topic_write_header(Output *out, const char *title)
{
    output_text(out, "topic ");
    topic_write_string(out, title);
    output_text(out, ";\n");
}

char *topic_name(const char *page, const char *language)
{
    g_autofree char *stem = text_safe_name(slice_of(page));
    g_autofree char *suffix = g_ascii_strdown(*language ? language : "en-us", -1);
    return g_strconcat(stem, "_", suffix, NULL);
}

char *topic_address(const char *group, const char *name)
{
    g_autofree char *address = g_strconcat("topic://", group, "/", name, NULL);
    return text_printable(slice_of(address));
}
