#include "read/qtf/topic_text.h"

#include "base/limits.h"
#include "base/text.h"

#include <zlib.h>

static const char *past(Slice text, const char *end)
{
    const char *found = text_find(text, end);
    return found ? found + strlen(end) : text.end;
}

/* White space and the comments of C. */
static Slice *skip_gap(Slice *text)
{
    for (;;) {
        text->start = text_skip(*text, " \t\r\n");
        if (slice_take(text, "/*"))
            text->start = past(*text, "*/");
        else if (slice_take(text, "//"))
            text->start = past(*text, "\n");
        else
            return text;
    }
}

static void append_c_string(GString *to, Slice inside)
{
    for (const char *at = inside.start; at < inside.end; at++) {
        const bool is_hex = slice_starts_with((Slice){at, inside.end}, "\\x") &&
                            inside.end - at > 3 && g_ascii_isxdigit(at[2]) &&
                            g_ascii_isxdigit(at[3]);
        if (is_hex)
            g_string_append_printf(
                to, "\\%03o",
                (unsigned)(g_ascii_xdigit_value(at[2]) * 16 + g_ascii_xdigit_value(at[3])));
        else
            g_string_append_len(to, at, *at == '\\' ? 2 : 1);
        at += is_hex ? 3 : *at == '\\';
    }
}

/* As in C, strings in a row are one. Returns NULL if none is there. */
static char *take_string(Slice *text)
{
    g_autoptr(GString) escaped = NULL;
    while (slice_take(skip_gap(text), "\"")) {
        const char *end = text_find_unquoted((Slice){text->start, slice_find(*text, '\n')}, '"');
        if (end == text->end || *end != '"')
            return NULL;
        escaped = escaped ? escaped : g_string_new(NULL);
        append_c_string(escaped, (Slice){text->start, end});
        text->start = end + 1;
    }
    return escaped ? g_strcompress(escaped->str) : NULL;
}

static char *take_argument(Slice *text)
{
    g_autofree char *string = slice_take(skip_gap(text), "(") ? take_string(text) : NULL;
    return slice_take(text, ")") ? g_steal_pointer(&string) : NULL;
}

/* Takes the bytes of a zlib stream, as the numbers of a C initializer. */
static bool unpack(Slice *numbers, GString *qtf)
{
    g_autoptr(GByteArray) packed = g_byte_array_new();
    while ((numbers->start = text_skip(*numbers, ", \t\r\n")) < numbers->end &&
           g_ascii_isdigit(*numbers->start)) {
        guint8 byte = 0;
        for (; numbers->start < numbers->end && g_ascii_isdigit(*numbers->start); numbers->start++)
            byte = (guint8)(byte * 10 + *numbers->start - '0');
        g_byte_array_append(packed, &byte, 1);
    }
    int result = Z_BUF_ERROR;
    for (uLongf room = 1 << 16; result == Z_BUF_ERROR && room <= LIMIT_INPUT_BYTES; room *= 4) {
        uLongf length = room;
        result = uncompress((Bytef *)g_string_set_size(qtf, room)->str, &length, packed->data,
                            packed->len);
        g_string_truncate(qtf, length);
    }
    return result == Z_OK;
}

static Slice first_word(Slice text)
{
    return (Slice){text.start, skip_word(text.start, text.end)};
}

static bool starts_with_macro(Slice text)
{
    const Slice word = first_word(text);
    text.start = word.end;
    return slice_equals(word, "COMPRESSED") || (text_is_among(word, "TITLE REF TOPIC_TEXT") &&
                                                slice_starts_with(*skip_gap(&text), "("));
}

static bool starts_with_title_line(Slice text)
{
    return slice_take(&text, "topic") && slice_starts_with(*skip_gap(&text), "\"");
}

static void set_title(TopicText *topic, const char *title)
{
    g_free(topic->title);
    topic->title = title ? text_printable(slice_of(title)) : NULL;
}

static void take_macro(TopicText *topic, Slice *file)
{
    const Slice name = first_word(*file);
    file->start = name.end;
    topic->at = topic->unpacked->len == 0 ? name.start : topic->at;
    if (slice_equals(name, "COMPRESSED")) {
        topic->fault = !topic->is_compressed && unpack(file, topic->unpacked)
                           ? NULL
                           : "the compressed text is damaged";
        topic->is_compressed = true;
        return;
    }
    g_autofree char *string = take_argument(file);
    if (!string) {
        topic->at = name.start;
        topic->fault = "this needs a string of C in brackets";
    } else if (slice_equals(name, "TITLE")) {
        set_title(topic, string);
    } else if (slice_equals(name, "TOPIC_TEXT")) {
        g_string_append(topic->unpacked, string);
    }
}

TopicText topic_text_of(Slice file)
{
    slice_take(&file, BYTE_ORDER_MARK);
    TopicText topic = {.qtf = file, .at = file.start};
    if (starts_with_title_line(*skip_gap(&file))) {
        file.start += strlen("topic");
        g_autofree char *title = take_string(&file);
        set_title(&topic, title);
        topic.fault = title ? NULL : "the string of this title has no end";
        slice_take(&file, ";");
        topic.qtf = *skip_gap(&file);
    } else if (starts_with_macro(file)) {
        topic.unpacked = g_string_new(NULL);
        while (!topic.fault && starts_with_macro(*skip_gap(&file)))
            take_macro(&topic, &file);
        topic.qtf = topic.fault ? slice_of("") : string_slice(string_append(topic.unpacked, file));
    } else if (slice_starts_with(file, "[")) {
        topic.qtf = file;
    }
    return topic;
}

void topic_text_clear(TopicText *text)
{
    g_free(text->title);
    if (text->unpacked)
        g_string_free(text->unpacked, TRUE);
}

bool topic_text_is_one(Slice file)
{
    slice_take(&file, BYTE_ORDER_MARK);
    skip_gap(&file);
    return starts_with_title_line(file) || starts_with_macro(file) ||
           slice_starts_with(file, "{{") ||
           (slice_starts_with(file, "[") && !slice_starts_with(file, "[["));
}
