/* As much of TOML as front matter has. Debian has no library of it for C. */
#include "read/data/data.h"

#include "base/text.h"

static const char *skip_gap(Slice text)
{
    while ((text.start = text_skip(text, " \t\n,")) < text.end && *text.start == '#')
        text.start = slice_find(text, '\n');
    return text.start;
}

static const char *append_escape(GString *string, Slice text)
{
    const size_t digits = text.start[1] == 'u' ? 4 : text.start[1] == 'U' ? 8 : 0;
    if (digits == 0 || slice_length(text) < digits + 2) {
        g_string_append_c(string, is_one_of(text.start[1], "ntr\n") ? ' ' : text.start[1]);
        return text.start + 2;
    }
    g_autofree char *number = g_strndup(text.start + 2, digits);
    const gunichar code = (gunichar)g_ascii_strtoull(number, NULL, 16);
    g_string_append_unichar(string, code && g_unichar_validate(code) ? code : 0xFFFD);
    return text.start + digits + 2;
}

/* Returns where the text goes on. */
static const char *append_scalar(GString *string, Slice text)
{
    const char quote = *text.start;
    if (!is_one_of(quote, "\"'")) {
        const char *end = MIN(text.start + strcspn(text.start, "\n#,]="), text.end);
        string_append(string, slice_trim((Slice){text.start, end}));
        return end;
    }
    const char *const triple = quote == '"' ? "\"\"\"" : "'''";
    const char *closer = slice_starts_with(text, triple) ? triple : triple + 2;
    for (text.start += strlen(closer); text.start < text.end && !slice_starts_with(text, closer);) {
        if (quote == '"' && *text.start == '\\' && slice_length(text) > 1)
            text.start = append_escape(string, text);
        else
            g_string_append_c(string, *text.start++);
    }
    return MIN(text.start + strlen(closer), text.end);
}

static const char *read_value(Data *data, Slice key, Slice text)
{
    g_autoptr(GString) string = g_string_new(NULL);
    if (*text.start != '[') {
        const char *end = append_scalar(string, text);
        data_add(data, data->root, DATUM_TEXT, key, string_slice(string))->at = text.start;
        return end;
    }
    Datum *list = data_add(data, data->root, DATUM_LIST, key, (Slice){0});
    list->at = text.start++;
    while ((text.start = skip_gap(text)) < text.end && !is_one_of(*text.start, "]={[")) {
        text.start = append_scalar(g_string_truncate(string, 0), text);
        data_add(data, list, DATUM_TEXT, (Slice){0}, string_slice(string))->at = list->at;
    }
    return text.start;
}

Data toml_read(Slice text)
{
    Data data = {0};
    data_add(&data, NULL, DATUM_MAP, (Slice){0}, (Slice){0})->at = text.start;
    g_autoptr(GString) key = g_string_new(NULL);
    while ((text.start = skip_gap(text)) < text.end && *text.start != '[') {
        const char *line = text.start;
        text.start =
            text_skip((Slice){append_scalar(g_string_truncate(key, 0), text), text.end}, " \t");
        if (slice_starts_with(text, "=")) {
            text.start =
                read_value(&data, string_slice(key), (Slice){text_skip(text, "= \t"), text.end});
        } else if (!data.root->first && !data.problem) {
            data.problem = g_strdup("a key and '=' are expected");
            data.problem_at = line;
        }
        text.start = slice_find(text, '\n');
    }
    return data;
}
