/* The methods of Java's strings. They search the plain text, and cut the quoted one. */
#include "maven/values.h"

#include "base/text.h"

typedef struct {
    Machine *machine;
    Call call;
    Slice quoted;
    const char *plain; /* of the same length */
    const char *word;  /* the first argument, as plain text */
} Subject;

/* In characters; or -1 when that argument is no number within the text. */
static glong position(const Subject *subject, size_t argument)
{
    const Value value = subject->call.arguments[argument];
    return value.kind == VALUE_INTEGER && value.number >= 0 &&
                   value.number <= g_utf8_strlen(subject->plain, -1)
               ? (glong)value.number
               : -1;
}

static Slice quoted_part(const Subject *subject, const char *start, const char *end)
{
    return (Slice){subject->quoted.start + (start - subject->plain),
                   subject->quoted.start + (end - subject->plain)};
}

static Value measure(const Subject *subject)
{
    return slice_equals(subject->call.name, "length")
               ? integer_value(g_utf8_strlen(subject->plain, -1))
               : boolean_value(!*subject->plain);
}

static Value change_case(const Subject *subject)
{
    g_autofree char *text =
        (slice_equals(subject->call.name, "toUpperCase") ? g_utf8_strup : g_utf8_strdown)(
            subject->quoted.start, (gssize)slice_length(subject->quoted));
    return string_value(subject->machine, slice_of(text));
}

static Value trim(const Subject *subject)
{
    const Slice kept = slice_trim(slice_of(subject->plain));
    return slice_value(quoted_part(subject, kept.start, kept.end));
}

static Value cut(const Subject *subject)
{
    const glong length = g_utf8_strlen(subject->plain, -1);
    const glong start = position(subject, 0);
    const glong end = slice_equals(subject->call.name, "charAt") ? start + 1
                      : subject->call.count > 1                  ? position(subject, 1)
                                                                 : length;
    if (start < 0 || end < start || end > length)
        return UNSUPPORTED;
    return slice_value(quoted_part(subject, g_utf8_offset_to_pointer(subject->plain, start),
                                   g_utf8_offset_to_pointer(subject->plain, end)));
}

static Value find_first(const Subject *subject)
{
    const glong from = subject->call.count > 1 ? position(subject, 1) : 0;
    const char *found =
        from < 0 ? NULL : strstr(g_utf8_offset_to_pointer(subject->plain, from), subject->word);
    return slice_equals(subject->call.name, "contains")
               ? boolean_value(found)
               : integer_value(found ? g_utf8_pointer_to_offset(subject->plain, found) : -1);
}

static Value find_last(const Subject *subject)
{
    /* g_strrstr is quadratic. */
    g_autofree char *text = g_utf8_strreverse(subject->plain, -1);
    g_autofree char *word = g_utf8_strreverse(subject->word, -1);
    const char *found = strstr(text, word);
    return integer_value(found ? g_utf8_strlen(found + strlen(word), -1) : -1);
}

static Value compare(const Subject *subject)
{
    const Slice name = subject->call.name;
    if (text_is_among(name, "startsWith endsWith"))
        return boolean_value((*name.start == 's' ? g_str_has_prefix : g_str_has_suffix)(
            subject->plain, subject->word));
    g_autofree char *left = g_utf8_casefold(subject->plain, -1);
    g_autofree char *right = g_utf8_casefold(subject->word, -1);
    if (slice_equals(name, "equalsIgnoreCase"))
        return boolean_value(strcmp(left, right) == 0);
    size_t same = 0;
    while (subject->plain[same] && subject->plain[same] == subject->word[same])
        same++;
    return integer_value(subject->plain[same] && subject->word[same]
                             ? (guchar)subject->plain[same] - (guchar)subject->word[same]
                             : g_utf8_strlen(subject->plain, -1) -
                                   g_utf8_strlen(subject->word, -1));
}

static Value concatenate(const Subject *subject)
{
    g_autoptr(GString) text = string_append(g_string_new(NULL), subject->quoted);
    string_append(text, value_text(subject->machine, subject->call.arguments[0]));
    return string_value(subject->machine, string_slice(text));
}

/* A pattern can take quadratic time, so it is charged far more than plain text is. */
static GRegex *compile(const Subject *subject, bool is_literal, const char *format)
{
    enum { COST = 200, COST_OF_A_BYTE = 50 };
    const bool is_simple = is_literal || strlen(subject->word) <= 2;
    g_autofree char *literal = is_literal ? g_regex_escape_string(subject->word, -1) : NULL;
    g_autofree char *pattern =
        g_strconcat("(*LIMIT_MATCH=2000)(?:", literal ? literal : subject->word, ")", format, NULL);
    const size_t length = slice_length(subject->quoted);
    return machine_spend(subject->machine,
                         COST + strlen(pattern) +
                             length * (is_simple ? 1 + strlen(pattern) / 64 : COST_OF_A_BYTE))
               ? g_regex_new(pattern, 0, 0, NULL)
               : NULL;
}

static Slice group_of(const Subject *subject, const GMatchInfo *match, int group)
{
    int start = 0;
    int end = 0;
    if (!g_match_info_fetch_pos(match, group, &start, &end) || start < 0 || end < start)
        start = end = 0;
    return quoted_part(subject, subject->plain + start, subject->plain + end);
}

static Value match_whole(const Subject *subject)
{
    g_autoptr(GRegex) regex = compile(subject, false, "\\z");
    return regex ? boolean_value(g_regex_match(regex, subject->plain, G_REGEX_MATCH_ANCHORED, NULL))
                 : UNSUPPORTED;
}

static void append_replacement(const Subject *subject, GString *text, Slice with,
                               const GMatchInfo *match)
{
    for (const char *at = with.start; at < with.end && machine_spend(subject->machine, 1); at++) {
        const bool is_group = match && *at == '$' && at + 1 < with.end && g_ascii_isdigit(at[1]);
        at += is_group || (match && *at == '\\' && at + 1 < with.end);
        const Slice part = is_group ? group_of(subject, match, *at - '0') : (Slice){at, at + 1};
        if (machine_spend(subject->machine, slice_length(part) / 64))
            string_append(text, part);
    }
}

/* Also splits: the parts between the matches are then a list, less the empty ones at its end. */
static Value replace(const Subject *subject)
{
    Machine *machine = subject->machine;
    const bool is_literal = slice_equals(subject->call.name, "replace");
    g_autoptr(GRegex) regex = compile(subject, is_literal, "");
    if (!regex)
        return UNSUPPORTED;
    const Value parts = subject->call.count == 1 ? list_value(machine, VALUE_LIST) : NO_VALUE;
    const Slice with = parts.kind ? slice_of("") : value_text(machine, subject->call.arguments[1]);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GMatchInfo) match = NULL;
    Slice rest = subject->quoted;
    for (bool has_match = g_regex_match(regex, subject->plain, 0, &match);
         has_match && machine_spend(machine, 1 + slice_length(subject->quoted) / 64);) {
        const Slice found = group_of(subject, match, 0);
        const Slice before = {rest.start, MAX(rest.start, found.start)};
        if (parts.kind && found.end > subject->quoted.start)
            list_add(machine, parts.list, slice_value(before));
        append_replacement(subject, string_append(text, before), with, is_literal ? NULL : match);
        rest.start = MAX(rest.start, found.end);
        has_match =
            !slice_equals(subject->call.name, "replaceFirst") && g_match_info_next(match, NULL);
    }
    if (!parts.kind)
        return string_value(machine, string_slice(string_append(text, rest)));
    list_add(machine, parts.list, slice_value(rest));
    while (*subject->plain && parts.list->count > 0 &&
           slice_is_empty(VECTOR_LAST(*parts.list).text))
        parts.list->count--;
    return parts;
}

static const struct {
    const char *names;
    size_t fewest_arguments;
    size_t most_arguments;
    Value (*run)(const Subject *subject);
} methods[] = {
    {"length isEmpty", 0, 0, measure},
    {"toUpperCase toLowerCase", 0, 0, change_case},
    {"trim strip", 0, 0, trim},
    {"substring", 1, 2, cut},
    {"charAt", 1, 1, cut},
    {"indexOf", 1, 2, find_first},
    {"contains", 1, 1, find_first},
    {"lastIndexOf", 1, 1, find_last},
    {"startsWith endsWith equalsIgnoreCase compareTo", 1, 1, compare},
    {"concat", 1, 1, concatenate},
    {"matches", 1, 1, match_whole},
    {"split", 1, 1, replace},
    {"replace replaceAll replaceFirst", 2, 2, replace},
};

Value string_call(Machine *machine, Call call)
{
    for (size_t index = 0; index < G_N_ELEMENTS(methods); index++) {
        if (!text_is_among(call.name, methods[index].names) ||
            call.count < methods[index].fewest_arguments ||
            call.count > methods[index].most_arguments)
            continue;
        if (call.count > 0 &&
            (value_is_null(call.arguments[0]) || value_is_null(call.arguments[call.count - 1])))
            return NO_VALUE;
        g_autofree char *plain = value_plain(machine, call.self);
        g_autofree char *word =
            call.count > 0 ? value_plain(machine, call.arguments[0]) : g_strdup("");
        const Subject subject = {machine, call, call.self.text, plain, word};
        return machine_spend(machine, slice_length(call.self.text) / 16)
                   ? methods[index].run(&subject)
                   : NO_VALUE;
    }
    return UNSUPPORTED;
}
