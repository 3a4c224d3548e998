#include "write/qtf/topic.h"

#include "base/text.h"
#include "write/qtf/styles.h"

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

void topic_write_header(Output *out, const char *title, Mark mark)
{
    output_text(out, "topic ");
    topic_write_string(out, title);
    output_text(out, ";\n");
    mark_write(out, mark, "/*", "*/");
}

bool topic_has_our_start(Slice qtf)
{
    const Slice first = slice_take_line(&qtf);
    return slice_starts_with(first, "[{_}") && slice_length(first) <= strlen("[{_}%EN-US \r") &&
           text_find(slice_take_line(&qtf), " $$1,1#" STYLE_UUID_START "001:Title]");
}

Authorship topic_authorship(Slice text, const char *name)
{
    if (!slice_starts_with(slice_take_line(&text), "topic \""))
        return (Authorship){FORM_FOREIGN, false};
    if (topic_has_our_start(text) && text_find(text, STYLE_UUID_START "098:Keep Near]"))
        return (Authorship){FORM_UNMARKED, text_find(text, ":Navigation]") != NULL};
    return mark_read(slice_take_line(&text), "/*", name);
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
