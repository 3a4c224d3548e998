#include "read/comment/arguments.h"

#include "base/text.h"

const char *skip_parameters(Slice text)
{
    size_t depth = 0;
    for (const char *at = text.start; slice_starts_with(text, "(") && at < text.end; at++) {
        depth = depth + (*at == '(') - (*at == ')');
        if (depth == 0)
            return at + 1;
    }
    return text.start;
}

Slice take_quoted(Slice *rest)
{
    if (!slice_starts_with(*rest, "\""))
        return (Slice){rest->start, rest->start};
    const Slice quoted = {rest->start + 1, slice_find((Slice){rest->start + 1, rest->end}, '"')};
    *rest = text_after(*rest, MIN(quoted.end + 1, rest->end));
    return quoted;
}

const char *command_opener_end(DocCommand command, const char *line_end)
{
    const Slice rest = within_reach((Slice){command.name.end, line_end});
    const char *brace = slice_find(rest, '}');
    if (command.rule->has_environment)
        return text_skip((Slice){brace, rest.end}, "}{");
    const bool has_options =
        slice_starts_with(rest, "{") || slice_starts_with(slice_trim(rest), "{.");
    return has_options && brace < rest.end ? brace + 1 : rest.start;
}

/* Without the punctuation after it, or a bracket or tag that it does not open itself. */
static Slice word_argument(Slice text)
{
    enum { LONGEST = 300 };
    Slice word = first_word(text);
    size_t depth = 0;
    for (const char *at = word.start + 1; at < word.end; at++) {
        depth += is_one_of(at[-1], "([");
        if ((is_one_of(*at, ")]") && depth-- == 0) ||
            slice_starts_with((Slice){at, word.end}, "</") ||
            slice_starts_with((Slice){at, word.end}, "<br") || *at == '\\' ||
            (*at == '@' && !is_word_byte(at[-1])))
            word.end = at;
    }
    while (slice_length(word) > 1 && is_one_of(word.end[-1], ".,;:") &&
           !slice_ends_with(word, "..."))
        word.end--;
    return word.start > text.start && word.end - text.start < LONGEST
               ? word
               : (Slice){word.start, word.start};
}

static Slice past_options(Slice rest)
{
    const Slice line = {rest.start, slice_find(within_reach(rest), '\n')};
    const char *closer = slice_find(line, slice_starts_with(rest, "{") ? '}' : ']');
    if (slice_starts_with(rest, "{") || slice_starts_with(rest, "["))
        rest.start = closer < line.end ? closer + 1 : skip_to_space(rest.start, rest.end);
    return rest;
}

static Slice rest_of_line(Slice rest)
{
    return slice_trim((Slice){rest.start, slice_find(rest, '\n')});
}

const char *skip_template_arguments(Slice text)
{
    size_t depth = 0;
    for (const char *at = text.start; slice_starts_with(text, "<") && at < text.end && *at != '\n';
         at++) {
        depth = depth + (*at == '<') - (*at == '>');
        if (depth == 0)
            return at + 1;
    }
    return text.start;
}

/* An id, a symbol or a path, without the punctuation after it. */
static Slice name_argument(Slice rest)
{
    Slice name = {skip_space(rest.start, rest.end), skip_space(rest.start, rest.end)};
    for (const char *past; name.end < rest.end; name.end = past) {
        const Slice ahead = within_reach((Slice){name.end, rest.end});
        const bool may_have_arguments =
            name.end > name.start && !slice_ends_with(name, "operator") &&
            !slice_starts_with(ahead, "</") && !slice_starts_with(ahead, "<br");
        past = is_one_of(*name.end, ":.-/~#_") || g_unichar_isalnum(g_utf8_get_char(name.end))
                   ? next_character(name.end)
               : may_have_arguments ? skip_template_arguments(ahead)
                                    : name.end;
        if (past == name.end)
            break;
    }
    while (name.end > name.start && is_one_of(name.end[-1], ":.-/"))
        name.end--;
    name.start += slice_starts_with(name, "#") ? 1 : slice_starts_with(name, "::") ? 2 : 0;
    if (slice_ends_with(name, "operator"))
        name.end = slice_starts_with((Slice){name.end, rest.end}, "[]")
                       ? name.end + 2
                       : MIN(text_skip((Slice){name.end, rest.end}, "+-*/%<>=!&|^~"), name.end + 3);
    name.end += slice_starts_with((Slice){name.end, rest.end}, "()") ? strlen("()") : 0;
    return name;
}

static Arguments of_word(Slice word, Slice text)
{
    return (Arguments){word, text,
                       slice_is_empty(word)   ? NULL
                       : slice_is_empty(text) ? word.end
                                              : text.end};
}

static Arguments of_reference(Slice rest)
{
    Arguments found = of_word(name_argument(rest), (Slice){0});
    if (!found.end || found.word.start == rest.start)
        return (Arguments){0};
    found.end = skip_parameters((Slice){found.end, rest.end});
    Slice after = text_after(rest, found.end);
    const Slice quoted = take_quoted(&after);
    if (quoted.start > found.end && quoted.start[-1] == '"' && quoted.end < after.end)
        return (Arguments){found.word, quoted, quoted.end + 1};
    return found;
}

Arguments link_arguments(Slice inside, const char *end)
{
    const Slice name = name_argument(inside);
    const char *after = skip_to_space(skip_parameters((Slice){name.end, inside.end}), inside.end);
    return (Arguments){name, text_after(inside, after), end};
}

static Arguments of_enclosed(const CommandRule *rule, Slice rest)
{
    const char *closer = command_find(rest, rule->text);
    if (!closer)
        return rule->kind == COMMAND_LINK ? of_reference(rest) : (Arguments){0};
    const Slice inside = slice_trim((Slice){rest.start, closer});
    const char *end = closer + 1 + strlen(rule->text);
    return rule->kind == COMMAND_LINK ? link_arguments(inside, end)
                                      : (Arguments){.text = inside, .end = end};
}

/* "FORMAT FILE "CAPTION" SIZE", of which only that for HTML is meant for a screen. */
static Arguments of_image(Slice line)
{
    const Slice format = first_word(line);
    Slice after = text_after(line, format.end);
    const bool is_quoted = slice_starts_with(after, "\"");
    const Slice file = is_quoted ? take_quoted(&after) : first_word(after);
    after = is_quoted ? after : text_after(line, file.end);
    return (Arguments){slice_equals(format, "html") ? file : (Slice){0}, take_quoted(&after),
                       line.end};
}

/* A word, or an expression in parentheses. */
static Arguments of_condition(const CommandRule *rule, Slice rest)
{
    if (rule->kind == COMMAND_BRANCH && rule->branch >= BRANCH_ELSE)
        return (Arguments){.end = rest.start};
    const Slice line = rest_of_line(within_reach(rest));
    const char *end = skip_parameters((Slice){text_skip(line, "!"), line.end});
    const Slice condition = end > line.start && end[-1] == ')'
                                ? (Slice){line.start, end}
                                : (Slice){line.start, MAX(end, skip_word(end, line.end))};
    return (Arguments){condition, .end = slice_is_empty(condition) ? rest.start : condition.end};
}

Arguments command_arguments(DocCommand command, const char *end)
{
    const CommandRule *rule = command.rule;
    const Slice rest = {command.name.end, end};
    switch (rule->kind) {
    case COMMAND_HIDE:
    case COMMAND_BRANCH:
        return of_condition(rule, rest);
    case COMMAND_CODE:
    case COMMAND_OTHER_OUTPUT:
    case COMMAND_FORMULA:
    case COMMAND_LINK:
        return of_enclosed(rule, rest);
    case COMMAND_IMAGE:
        return of_image(rest_of_line(past_options(rest)));
    case COMMAND_SECTION: {
        const Slice line = rest_of_line((Slice){rest.start + slice_starts_with(rest, ":"), end});
        const Slice id =
            rule->page == PAGE_MAIN ? (Slice){line.start, line.start} : first_word(line);
        return (Arguments){id, id.end < line.end ? text_after(line, id.end) : line, line.end};
    }
    case COMMAND_ITALIC:
    case COMMAND_BOLD:
    case COMMAND_FIXED:
        return of_word(word_argument(rest), (Slice){0});
    case COMMAND_REFERENCE:
        return of_reference(rest);
    case COMMAND_EXAMPLE: {
        Slice file = word_argument(past_options(rest));
        Arguments found =
            of_word(file, rule->has_part ? rest_of_line((Slice){file.end, end}) : (Slice){0});
        found.word = slice_length(file) > 2 && *file.start == '"' ? take_quoted(&file) : file;
        return found;
    }
    case COMMAND_BREAK:
        return (Arguments){.end =
                               slice_is_empty(rest) || is_space(*rest.start) ? rest.start : NULL};
    case COMMAND_HIDDEN_WORD: {
        const Slice word = rule->is_anchor ? name_argument(rest) : first_word(rest);
        return (Arguments){word, .end = word.end};
    }
    case COMMAND_HIDDEN_LINE:
        return (Arguments){.end = slice_find(rest, '\n')};
    default:
        return (Arguments){.end = past_options(rest).start};
    }
}
