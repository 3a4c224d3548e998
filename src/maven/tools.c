/* The objects that Maven gives every template: $esc, $context, $date and $dateFormat. */
#include "maven/values.h"

#include "base/text.h"

Value tool_named(Slice name)
{
    static const char names[] =
        "esc context date dateFormat alternator class convert display field "
        "link loop math number render sorter text xml StringUtils FileUtils PathTool i18n";
    return text_is_among(name, names) ? (Value){.kind = VALUE_TOOL, .text = name} : NO_VALUE;
}

static Value escape_sign(Slice name)
{
    static const char *const signs[][2] = {
        {"d dollar", "$"},      {"h hash", "#"},        {"b backslash", "\\"}, {"q quote", "\""},
        {"s singleQuote", "'"}, {"e exclamation", "!"}, {"n newline", "\n"},
    };
    for (size_t index = 0; index < G_N_ELEMENTS(signs); index++)
        if (text_is_among(name, signs[index][0]))
            return slice_value(slice_of(signs[index][1]));
    return UNSUPPORTED;
}

static Value escape_text(Machine *machine, Slice name, Value value)
{
    static const struct {
        const char *name;
        const char *pairs[5][2];
    } escapes[] = {
        {"html", {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}}},
        {"xml", {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&apos;"}}},
        {"java", {{"\\", "\\\\"}, {"\"", "\\\""}, {"\n", "\\n"}, {"\t", "\\t"}}},
        {"javascript", {{"\\", "\\\\"}, {"\"", "\\\""}, {"'", "\\'"}, {"\n", "\\n"}, {"/", "\\/"}}},
        {"sql", {{"'", "''"}}},
        {"url", {{"%20", "+"}, {"~", "%7E"}}},
    };
    g_autofree char *plain = value_plain(machine, value);
    g_autofree char *address =
        slice_equals(name, "url") ? g_uri_escape_string(plain, "*", FALSE) : NULL;
    for (size_t index = 0; index < G_N_ELEMENTS(escapes); index++) {
        if (!slice_equals(name, escapes[index].name))
            continue;
        g_autofree char *text = g_strdup(address ? address : plain);
        for (size_t pair = 0;
             pair < G_N_ELEMENTS(escapes->pairs) && escapes[index].pairs[pair][0] &&
             machine_spend(machine, strlen(text) / 8);
             pair++) {
            g_auto(GStrv) parts = g_strsplit(text, escapes[index].pairs[pair][0], -1);
            g_free(text);
            text = g_strjoinv(escapes[index].pairs[pair][1], parts);
        }
        return quoted_value(machine, text);
    }
    return UNSUPPORTED;
}

static Value call_date(Machine *machine, Call call, const char *word)
{
    if (slice_equals(call.self.text, "dateFormat"))
        return slice_equals(call.name, "format") ? project_date(machine, "yyyy-MM-dd")
                                                 : UNSUPPORTED;
    if (word && text_is_among(call.name, "get format") &&
        !text_is_among(slice_of(word), "default short medium long full"))
        return project_date(machine, word);
    if (text_is_among(call.name, "date systemDate"))
        return project_date(machine, NULL);
    if (!text_is_among(call.name, "year month day"))
        return UNSUPPORTED;
    const bool is_month = *call.name.start == 'm';
    const Value field = project_date(machine, is_month                  ? "M"
                                              : *call.name.start == 'y' ? "yyyy"
                                                                        : "d");
    /* Java counts months from 0. */
    return value_is_null(field)
               ? field
               : integer_value(g_ascii_strtoll(field.text.start, NULL, 10) - is_month);
}

Value tool_call(Machine *machine, Call call)
{
    const Slice tool = call.self.text;
    if (slice_equals(tool, "esc") && call.count == 0)
        return escape_sign(call.name);
    const bool has_word = call.count > 0 && !value_is_null(call.arguments[0]);
    g_autofree char *word = has_word ? value_plain(machine, call.arguments[0]) : NULL;
    if (slice_equals(tool, "esc"))
        return has_word ? escape_text(machine, call.name, call.arguments[0]) : NO_VALUE;
    if (text_is_among(tool, "date dateFormat"))
        return call_date(machine, call, word);
    if (!slice_equals(tool, "context") || !word || !text_is_among(call.name, "get contains"))
        return UNSUPPORTED;
    const Value *set = machine_variable(machine, slice_of(word));
    const Value value = set ? *set : project_variable(machine, word);
    if (value_is_null(value) && !machine->missing && *call.name.start == 'g')
        machine->missing = arena_copy(&machine->space->arena, slice_of(word));
    return *call.name.start == 'c' ? boolean_value(!value_is_null(value)) : value;
}
