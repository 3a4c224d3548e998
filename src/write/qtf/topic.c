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

static const char *const marks[TOPIC_UNMARKED + 1] = {
    [TOPIC_BY_TREE] = "/* Made by ptf2qtf,", [TOPIC_BY_BOOK] = "/* Made by ptf2qtf --book,"};

void topic_write_header(Output *out, const char *title, TopicMaker maker)
{
    output_text(out, "topic ");
    topic_write_string(out, title);
    output_text(out, ";\n");
    if (marks[maker]) {
        output_text(out, marks[maker]);
        output_text(out, " which may replace or delete this file while this line is here. */\n");
    }
}

/* TheIDE keeps our styles in a topic that it saves, but puts them before the character set. */
TopicMaker topic_maker(Slice text)
{
    if (!slice_starts_with(slice_take_line(&text), "topic \""))
        return TOPIC_BY_ANYONE;
    const Slice second = slice_take_line(&text);
    for (TopicMaker maker = TOPIC_BY_TREE; maker <= TOPIC_BY_BOOK; maker++)
        if (slice_starts_with(second, marks[maker]))
            return maker;
    const bool has_our_start =
        slice_starts_with(second, "[{_}") && slice_length(second) <= strlen("[{_}%EN-US \r") &&
        text_find(slice_take_line(&text), " $$1,1#" STYLE_UUID_START "001:Title]");
    return has_our_start ? TOPIC_UNMARKED : TOPIC_BY_ANYONE;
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
