#include "read/qtf/topic_text.h"

#include "base/text.h"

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
    g_autofree char *plain = escaped ? g_strcompress(escaped->str) : NULL;
    return plain ? text_printable(slice_of(plain)) : NULL;
}

TopicText topic_text_of(Slice file)
{
    const bool is_packed = slice_take(skip_gap(&file), "TITLE(");
    char *title = is_packed || slice_take(&file, "topic") ? take_string(&file) : NULL;
    slice_take(&file, is_packed ? ")" : ";");
    skip_gap(&file);
    if (is_packed && !slice_take(&file, "COMPRESSED"))
        g_clear_pointer(&title, g_free);
    return (TopicText){title, file, is_packed};
}

/* A backquote makes the next byte plain. `to` may be NULL. */
static void take_argument(Slice *text, const char *end, GString *to)
{
    while (!slice_is_empty(*text) && !slice_take(text, end)) {
        text->start += *text->start == '`' && slice_length(*text) > 1;
        if (to)
            g_string_append_c(to, *text->start);
        text->start++;
    }
}

/* The codes after a "[". Returns false if the text ends among them. */
static bool take_format(Slice *text, GPtrArray *labels)
{
    static const char *const arguments[][2] = {{"^", "^"}, {"I", ";"}, {"n", ";"},    {"m", ";"},
                                               {"!", "!"}, {"{", "}"}, {"s\"", "\""}, {"s'", "'"}};
    while (!slice_is_empty(*text) && !is_one_of(*text->start, " \n")) {
        const char *start = text->start;
        for (size_t index = 0; index < G_N_ELEMENTS(arguments) && text->start == start; index++)
            if (slice_take(text, arguments[index][0]))
                take_argument(text, arguments[index][1], NULL);
        if (text->start != start)
            continue;
        if (slice_take(text, ":")) {
            GString *label = g_string_new(NULL);
            take_argument(text, ":", label);
            g_ptr_array_add(labels, g_string_free(label, FALSE));
        } else if (slice_take(text, "N")) {
            text->start = text_skip(*text, "-01aAiI");
            slice_take(text, "!");
        } else if (slice_take(text, "tP")) {
            text->start = past((Slice){past(*text, "^^"), text->end}, "^^");
        } else if (!slice_take(text, "%-") && !slice_take(text, "%%")) {
            const size_t length = *start == '%'             ? strlen("%EN-US")
                                  : is_one_of(*start, "Op") ? 2
                                                            : 1;
            text->start += MIN(length, slice_length(*text));
        }
    }
    return !slice_is_empty(*text);
}

/* Only the data of a picture that is text can hold a bracket. */
static void take_object(Slice *text)
{
    text->start =
        text_skip((Slice){skip_word(text->start, text->end), text->end}, ":&*/-0123456789\r\n");
    while (slice_take(text, "`"))
        text->start = past(*text, "`");
}

QtfFault topic_find_labels(Slice qtf, GPtrArray *labels)
{
    const char *zero = slice_find(qtf, '\0');
    if (zero < qtf.end)
        return (QtfFault){zero, "there is a zero byte here"};
    for (size_t depth = 0; !slice_is_empty(qtf);) {
        const char *at = qtf.start;
        if (slice_take(&qtf, "[")) {
            depth++;
            if (!take_format(&qtf, labels))
                return (QtfFault){at, "the text ends within this format"};
        } else if (slice_take(&qtf, "]")) {
            if (depth-- == 0)
                return (QtfFault){at, "this ']' closes nothing"};
        } else if (slice_take(&qtf, "$$")) {
            take_argument(&qtf, "]", NULL);
            depth -= depth > 0;
        } else if (slice_take(&qtf, "@@")) {
            take_object(&qtf);
        } else if (slice_take(&qtf, "^H") || slice_take(&qtf, "^F")) {
            qtf.start = past(qtf, "^^");
        } else if (slice_take(&qtf, "\1")) {
            qtf.start = past(qtf, "\1");
        } else {
            qtf.start += is_one_of(*at, "`\\") && slice_length(qtf) > 1 ? 2 : 1;
        }
    }
    return (QtfFault){0};
}
