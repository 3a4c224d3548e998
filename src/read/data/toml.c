/* TOML, with each number, date and boolean as its text. Debian has no library of it for C. */
#include "read/data/data.h"

#include "base/text.h"

enum { DEEPEST = 64 };

typedef struct {
    Data data;
    Slice text;         /* that is left */
    const char *line;   /* on which the present statement starts */
    GHashTable *tables; /* by their parent and key */
} Reader;

static bool fail(Reader *reader, const char *problem)
{
    if (!reader->data.problem) {
        reader->data.problem = g_strdup(problem);
        reader->data.problem_at = reader->line;
    }
    return false;
}

/* Past blanks and comments, and with `crosses_lines` their ends too. Tells whether text is left. */
static bool skip_gap(Reader *reader, bool crosses_lines)
{
    Slice *text = &reader->text;
    while ((text->start = text_skip(*text, crosses_lines ? " \t\n" : " \t")) < text->end &&
           *text->start == '#')
        text->start = slice_find(*text, '\n');
    return text->start < text->end;
}

static bool takes(Reader *reader, const char *sign)
{
    skip_gap(reader, false);
    const bool is_there = slice_starts_with(reader->text, sign);
    reader->text.start += is_there ? strlen(sign) : 0;
    return is_there;
}

static const char *append_escape(GString *string, Slice text)
{
    const size_t digits = text.start[1] == 'u' ? 4 : text.start[1] == 'U' ? 8 : 0;
    if (is_space(text.start[1]))
        return skip_space(text.start + 1, text.end);
    if (digits == 0 || slice_length(text) < digits + 2) {
        g_string_append_c(string, is_one_of(text.start[1], "ntr") ? ' ' : text.start[1]);
        return text.start + 2;
    }
    g_autofree char *number = g_strndup(text.start + 2, digits);
    const gunichar code = (gunichar)g_ascii_strtoull(number, NULL, 16);
    g_string_append_unichar(string, code && g_unichar_validate(code) ? code : 0xFFFD);
    return text.start + digits + 2;
}

static bool read_string(Reader *reader, GString *string)
{
    Slice *text = &reader->text;
    const char quote = *text->start;
    const char *const triple = quote == '"' ? "\"\"\"" : "'''";
    const char *closer = slice_starts_with(*text, triple) ? triple : triple + 2;
    for (text->start += strlen(closer); !slice_starts_with(*text, closer);) {
        if (slice_is_empty(*text) || (*text->start == '\n' && closer != triple))
            return fail(reader, "a string is not closed");
        if (quote == '"' && *text->start == '\\' && slice_length(*text) > 1)
            text->start = append_escape(string, *text);
        else
            g_string_append_c(string, *text->start++);
    }
    text->start += strlen(closer);
    return true;
}

/* With quotes, or else up to one of `enders`. */
static bool read_scalar(Reader *reader, GString *string, const char *enders)
{
    g_string_truncate(string, 0);
    if (skip_gap(reader, false) && is_one_of(*reader->text.start, "\"'"))
        return read_string(reader, string);
    const char *start = reader->text.start;
    while (reader->text.start < reader->text.end && !is_one_of(*reader->text.start, enders))
        reader->text.start++;
    return string_append(string, slice_trim((Slice){start, reader->text.start}))->len > 0;
}

static Datum *add(Reader *reader, Datum *parent, DatumKind kind, const GString *key, Slice text)
{
    Datum *datum =
        data_add(&reader->data, parent, kind, key ? string_slice(key) : (Slice){0}, text);
    datum->at = reader->line;
    return datum;
}

static Datum *enter(Reader *reader, Datum *parent, const GString *key, DatumKind kind)
{
    char *name = g_strdup_printf("%p %s", (void *)parent, key->str);
    Datum *table = g_hash_table_lookup(reader->tables, name);
    table = table ? table : add(reader, parent, kind, key, (Slice){0});
    g_hash_table_insert(reader->tables, name, table);
    return table->kind != kind && table->last ? table->last : table;
}

/* Of "a.b.c" it leaves "c" in `key`, and returns the table "a.b"; or NULL. */
static Datum *read_key(Reader *reader, Datum *table, GString *key, size_t *depth)
{
    while (++*depth < DEEPEST && read_scalar(reader, key, " \t\n#=.,[]{}\"'")) {
        if (!takes(reader, "."))
            return table;
        table = enter(reader, table, key, DATUM_MAP);
    }
    fail(reader, *depth < DEEPEST ? "a key and '=' are expected" : "it is nested too deep");
    return NULL;
}

/* DEEPEST bounds it. NOLINTBEGIN(misc-no-recursion) */

static bool read_pair(Reader *reader, Datum *table, size_t depth);

static bool read_value(Reader *reader, Datum *parent, const GString *key, size_t depth)
{
    const bool is_list = takes(reader, "[");
    if (!is_list && !takes(reader, "{")) {
        g_autoptr(GString) text = g_string_new(NULL);
        if (!read_scalar(reader, text, "\n#,]}"))
            return fail(reader, "a value is expected");
        return add(reader, parent, DATUM_TEXT, key, string_slice(text)) != NULL;
    }
    if (depth >= DEEPEST)
        return fail(reader, "it is nested too deep");
    Datum *holder = add(reader, parent, is_list ? DATUM_LIST : DATUM_MAP, key, (Slice){0});
    while (skip_gap(reader, true)) {
        if (takes(reader, is_list ? "]" : "}"))
            return true;
        if (!takes(reader, ",") && !(is_list ? read_value(reader, holder, NULL, depth + 1)
                                             : read_pair(reader, holder, depth)))
            return false;
    }
    return fail(reader, "a bracket is not closed");
}

static bool read_pair(Reader *reader, Datum *table, size_t depth)
{
    g_autoptr(GString) key = g_string_new(NULL);
    table = read_key(reader, table, key, &depth);
    return table && takes(reader, "=") ? read_value(reader, table, key, depth)
                                       : fail(reader, "a key and '=' are expected");
}

/* NOLINTEND(misc-no-recursion) */

/* After its first bracket. */
static Datum *read_header(Reader *reader, size_t *depth)
{
    g_autoptr(GString) key = g_string_new(NULL);
    const bool is_item = takes(reader, "[");
    *depth = 0;
    Datum *parent = read_key(reader, reader->data.root, key, depth);
    if (!parent || !takes(reader, is_item ? "]]" : "]")) {
        fail(reader, "a bracket is not closed");
        return NULL;
    }
    Datum *table = enter(reader, parent, key, is_item ? DATUM_LIST : DATUM_MAP);
    return is_item ? add(reader, table, DATUM_MAP, NULL, (Slice){0}) : table;
}

Data toml_read(Slice text)
{
    Reader reader = {.text = text,
                     .line = text.start,
                     .tables = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL)};
    Datum *table = add(&reader, NULL, DATUM_MAP, NULL, (Slice){0});
    size_t depth = 0;
    while (!reader.data.problem && skip_gap(&reader, true)) {
        reader.line = reader.text.start;
        if (takes(&reader, "["))
            table = read_header(&reader, &depth);
        else
            read_pair(&reader, table, depth);
        if (skip_gap(&reader, false) && *reader.text.start != '\n')
            fail(&reader, "the line should end here");
    }
    g_hash_table_unref(reader.tables);
    return reader.data;
}
