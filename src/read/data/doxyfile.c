/* The syntax of Doxygen's settings: "KEY = word "two words" \", and "KEY += more". */
#include "read/data/data.h"

#include "base/text.h"

Slice doxyfile_find_variable(Slice text, Slice *name)
{
    for (const char *at = text.start; at + 2 < text.end; at++) {
        const char closer = (char)(*at == '@'     ? '@'
                                   : *at != '$'   ? '\0'
                                   : at[1] == '(' ? ')'
                                   : at[1] == '{' ? '}'
                                                  : '\0');
        if (!closer)
            continue;
        name->start = at + (closer == '@' ? 1 : 2);
        name->end = skip_word(name->start, text.end);
        if (!slice_is_empty(*name) && name->end < text.end && *name->end == closer)
            return (Slice){at, name->end + 1};
    }
    return (Slice){0};
}

/* A template is filled in before Doxygen reads it, so a value may be several words. */
static void append_filled(GString *line, Slice text, GHashTable *variables)
{
    Slice name = {0};
    for (Slice found; variables && (found = doxyfile_find_variable(text, &name)).start;
         text.start = found.end) {
        const char *value = text_look_up(variables, name);
        string_append(line, (Slice){text.start, value ? found.start : found.end});
        g_string_append(line, value ? value : "");
    }
    string_append(line, text);
}

/* With the lines that continue it, but for those that are comments. */
static void take_statement(GString *statement, Slice *text, GHashTable *variables)
{
    for (bool goes_on = true; goes_on && text->start < text->end;) {
        const Slice line = slice_trim(slice_take_line(text));
        goes_on = slice_ends_with(line, "\\") && (statement->len > 0 || *line.start != '#');
        if (!slice_starts_with(line, "#"))
            append_filled(statement, (Slice){line.start, line.end - goes_on}, variables);
        if (goes_on)
            g_string_append_c(statement, ' ');
    }
}

/* Tells whether its quotes are closed. */
static bool add_words(Data *data, Datum *list, Slice text)
{
    /* In these a comma is part of the text. */
    const bool is_prose = g_str_has_prefix(list->key, "PROJECT_") ||
                          g_str_has_prefix(list->key, "ALIASES") ||
                          g_str_has_prefix(list->key, "PREDEFINED");
    const char *separators = is_prose ? " \t" : " \t,";
    bool is_quoted = false;
    g_autoptr(GString) word = g_string_new(NULL);
    while ((text.start = text_skip(text, " \t,")) < text.end && *text.start != '#') {
        for (; text.start < text.end && (is_quoted || !is_one_of(*text.start, separators));
             text.start++) {
            const bool is_escaped = slice_starts_with(text, "\\\"");
            text.start += is_escaped;
            if (*text.start == '"' && !is_escaped)
                is_quoted = !is_quoted;
            else if (is_quoted || *text.start != ',' || g_str_has_prefix(list->key, "PROJECT_") ||
                     (text.start + 1 < text.end && !is_blank(text.start[1])))
                g_string_append_c(word, *text.start);
        }
        if (word->len > 0)
            data_add(data, list, DATUM_TEXT, (Slice){0}, string_slice(word))->at = list->at;
        g_string_truncate(word, 0);
    }
    return !is_quoted;
}

static const char *read_statement(Data *data, Slice text, const char *at)
{
    Slice name = {0};
    /* A template may leave whole statements to its build. */
    if (slice_is_empty(text) || doxyfile_find_variable(text, &name).start == text.start)
        return NULL;
    const Slice key = {text.start, skip_word(text.start + (*text.start == '@'), text.end)};
    const Slice rest = slice_trim((Slice){key.end, text.end});
    const bool adds = slice_starts_with(rest, "+=");
    if (slice_is_empty(key) || !(adds || slice_starts_with(rest, "=")))
        return "a key and '=' are expected";
    g_autofree char *spelled =
        g_strdup_printf("%.*s%s", (int)slice_length(key), key.start, adds ? "+" : "");
    Datum *list = data_add(data, data->root, DATUM_LIST, slice_of(spelled), (Slice){0});
    list->at = at;
    return add_words(data, list, (Slice){rest.start + 1 + adds, rest.end})
               ? NULL
               : "a quote is not closed";
}

Data doxyfile_read(Slice text, GHashTable *variables)
{
    Data data = {0};
    data_add(&data, NULL, DATUM_MAP, (Slice){0}, (Slice){0})->at = text.start;
    g_autoptr(GString) statement = g_string_new(NULL);
    while (text.start < text.end) {
        const char *at = text.start;
        take_statement(g_string_truncate(statement, 0), &text, variables);
        const char *problem = read_statement(&data, slice_trim(string_slice(statement)), at);
        if (problem && !data.problem) {
            data.problem = g_strdup(problem);
            data.problem_at = at;
        }
    }
    return data;
}
