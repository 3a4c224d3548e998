/* The commands of Doxygen that stand for other text: a project's ALIASES, and "@include{doc}". */
#include "book/directives.h"

#include "base/limits.h"
#include "base/text.h"
#include "read/comment/examples.h"
#include "read/comment/languages.h"
#include "read/lines/fences.h"
#include "read/lines/lines.h"
#include "source/report.h"

enum { MOST_ARGUMENTS = 9, ARGUMENTS_REACH = 4000, LONGEST_TEXT = 64 * 1024, MOST_STEPS = 1000 };

typedef struct {
    const char *value; /* NULL if it is no alias */
    Slice arguments[MOST_ARGUMENTS];
    size_t count;
    const char *end;
} Call;

char *alias_key(Slice name, size_t argument_count)
{
    const char head[] = {'@', (char)(argument_count <= MOST_ARGUMENTS ? '0' + argument_count : ','),
                         '\0'};
    return g_string_free(string_append(g_string_new(head), name), FALSE);
}

Slice alias_name_at(Slice text)
{
    Slice name = {text.start, skip_word(text.start, text.end)};
    while (text.end - name.end > 1 && *name.end == '-' && is_word_byte(name.end[1]))
        name.end = skip_word(name.end + 1, text.end);
    return name;
}

static const char *value_of(const Project *project, Slice name, size_t argument_count)
{
    g_autofree char *key = alias_key(name, argument_count);
    return g_hash_table_lookup(project->values, key);
}

/* `text` starts with the brace. Past MOST_ARGUMENTS, they are only counted. */
static Call read_arguments(Slice text, const char *separator)
{
    Call call = {.arguments[0].start = text.start + 1};
    size_t depth = 0;
    for (const char *at = text.start; at < text.end && !call.end; at++) {
        depth = depth + (*at == '{') - (*at == '}');
        const bool separates = depth == 1 && slice_starts_with((Slice){at, text.end}, separator);
        if ((depth == 0 || separates) && call.count++ < MOST_ARGUMENTS) {
            call.arguments[call.count - 1].end = at;
            if (call.count < MOST_ARGUMENTS)
                call.arguments[call.count].start = at + strlen(separator);
        }
        call.end = depth == 0 ? at + 1 : NULL;
        at += separates ? strlen(separator) - 1 : *at == '\\';
    }
    return call;
}

static Call call_at(const Project *project, Slice text)
{
    Slice name = g_hash_table_size(project->values) ? command_at(text).name : (Slice){0};
    if (!name.start)
        return (Call){0};
    const Slice longer =
        *name.end == '-' ? alias_name_at(within_reach((Slice){name.start, text.end})) : name;
    if (longer.end > name.end &&
        (value_of(project, longer, 0) || value_of(project, longer, SIZE_MAX)))
        name = longer;
    const Slice rest = slice_head((Slice){name.end, text.end}, ARGUMENTS_REACH);
    const char *separator = slice_starts_with(rest, "{") ? value_of(project, name, SIZE_MAX) : NULL;
    Call call = separator ? read_arguments(rest, separator) : (Call){0};
    call.value =
        call.end && call.count <= MOST_ARGUMENTS ? value_of(project, name, call.count) : NULL;
    if (call.end && !call.value)
        call = (Call){value_of(project, name, 1), {{rest.start + 1, call.end - 1}}, 1, call.end};
    return call.value ? call : (Call){value_of(project, name, 0), .end = name.end};
}

/* An argument may run over several lines of a comment. Items and open lines keep their own. */
static void append_argument(GString *to, Slice argument)
{
    for (const char *at = argument.start; at < argument.end; at++) {
        at += *at == '\\' && at + 1 < argument.end && at[1] == ',';
        if (*at != '\n') {
            g_string_append_c(to, *at);
            continue;
        }
        const Slice next = {
            text_skip((Slice){text_skip((Slice){at + 1, argument.end}, " \t"), argument.end},
                      "*/!"),
            argument.end};
        const Slice line = slice_trim((Slice){next.start, slice_find(next, '\n')});
        const bool keeps_line = slice_is_empty(line) || line_item_mark(line).text ||
                                slice_ends_with(string_slice(to), "\n");
        g_string_append_c(to, keeps_line ? '\n' : ' ');
        at = (keeps_line && !slice_is_empty(line) ? line.start : next.start) - 1;
    }
}

static void append_value(GString *to, const Call *call)
{
    for (const char *at = call->value; *at && to->len <= LONGEST_TEXT; at++) {
        const size_t number = *at == '\\' ? (size_t)g_ascii_digit_value(at[1]) : 0;
        const bool breaks =
            (*at == '^' && at[1] == '^') || (*at == '\\' && at[1] == 'n' && !is_word_byte(at[2]));
        if (number >= 1 && number <= call->count)
            append_argument(to, call->arguments[(size_t)(*++at - '1')]);
        else
            g_string_append_c(to, (char)(breaks ? '\n' : *at));
        at += breaks;
    }
}

typedef struct {
    const Project *project;
    GString *text;
    size_t steps;
} Expansion;

/* False past a limit. */
/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_INCLUDE_DEPTH bounds it. */
static bool expand(Expansion *expansion, const Call *call, size_t depth)
{
    g_autoptr(GString) value = g_string_new(NULL);
    append_value(value, call);
    expansion->steps += 1 + value->len / (LONGEST_TEXT / MOST_STEPS);
    if (depth == LIMIT_INCLUDE_DEPTH || expansion->steps > MOST_STEPS)
        return false;
    for (Slice rest = string_slice(value); rest.start < rest.end;) {
        const Call inner = call_at(expansion->project, rest);
        if (inner.value && !expand(expansion, &inner, depth + 1))
            return false;
        if (!inner.value)
            g_string_append_c(expansion->text, *rest.start);
        rest.start = inner.value ? inner.end : rest.start + 1;
    }
    return true;
}

/* No text of it may end the comment that it is put into. */
static void put_text(DirectiveRun *run, Slice directive, Slice text)
{
    const Slice indent = directive_indent(run, directive.start);
    directive_take(run, directive);
    for (const char *at = text.start; at < text.end; at++) {
        const bool closes = run->is_in_comments && *at == '/' && at > text.start && at[-1] == '*';
        rewriter_add(&run->out, closes ? slice_of("&#47;") : (Slice){at, at + 1});
        if (*at == '\n')
            rewriter_add(&run->out, indent);
    }
}

static const char *run_alias(DirectiveRun *run, Slice text, const Call *call)
{
    g_autoptr(GString) expanded = g_string_new(NULL);
    Expansion expansion = {run->project, expanded, 0};
    const bool is_whole = expand(&expansion, call, 0);
    workspace_expand(run->out.space, expansion.steps * (LONGEST_TEXT / MOST_STEPS), text.start);
    if (is_whole)
        put_text(run, (Slice){text.start, call->end}, string_slice(expanded));
    else
        report_warning(run->out.space, WARN_UNKNOWN_DIRECTIVE, text.start,
                       "this alias is shown as typed, since it is more than %d deep or %d KB long, "
                       "which are the limits; does it use itself?",
                       LIMIT_INCLUDE_DEPTH, LONGEST_TEXT / 1024);
    return call->end;
}

static const char *include_text(DirectiveRun *run, Slice text, DocCommand command)
{
    const Slice line = {command.name.end, slice_find(text, '\n')};
    const Slice options = {line.start,
                           slice_starts_with(line, "{") ? slice_find(line, '}') : line.start};
    const Arguments found = command_arguments(command, line.end);
    if (!found.end || !(slice_ends_with(command.name, "doc") || text_find(options, "doc")))
        return NULL;
    const Example example = example_find(run->out.space, run->out.from.source, found, text.start);
    const Slice directive = {text.start, found.end};
    if (!example.lines.start) {
        directive_take(run, directive);
        rewriter_put(&run->out, "`");
        rewriter_copy(&run->out, found.word);
        rewriter_put(&run->out, "`");
    } else if (run->is_in_comments) {
        put_text(run, directive, slice_trim_end(example.lines));
    } else {
        directive_take(run, directive);
        directive_put_text(run, example.source, slice_trim_end(example.lines));
    }
    return found.end;
}

/* "@doxyconfig KEY". */
static const char *put_setting(DirectiveRun *run, Slice text, DocCommand command)
{
    const char *start = text_skip((Slice){command.name.end, text.end}, " \t");
    const Slice key = {start, skip_word(start, text.end)};
    const char *value =
        run->project->setting_texts ? text_look_up(run->project->setting_texts, key) : NULL;
    if (!value)
        report_warning(run->out.space, WARN_UNDEFINED_VARIABLE, text.start,
                       "no Doxyfile sets '%.*s', so its name is shown", BRIEFLY(key));
    put_text(run, (Slice){text.start, key.end}, value ? slice_of(value) : key);
    return key.end;
}

/* "@showdate "FORMAT" 2020-01-02". With no date, each run would give other text. */
static const char *put_date(DirectiveRun *run, Slice text, DocCommand command)
{
    Slice rest = slice_trim((Slice){command.name.end, slice_find(within_reach(text), '\n')});
    g_autofree char *format = slice_dup(take_quoted(&rest));
    const Slice date = {rest.start, text_skip(rest, "0123456789-")};
    g_autofree char *moment =
        g_strdup_printf("%.*sT00:00:00Z", (int)slice_length(date), date.start);
    g_autoptr(GDateTime) time = g_date_time_new_from_iso8601(moment, NULL);
    g_autofree char *shown = time ? g_date_time_format(time, format) : NULL;
    if (!shown) {
        report_warning(
            run->out.space, WARN_UNKNOWN_DIRECTIVE, text.start,
            "this is shown as typed; give it a format and a date, as in \"%%Y\" 2020-01-02");
        return NULL;
    }
    put_text(run, (Slice){text.start, date.end}, slice_of(shown));
    return date.end;
}

/* Past the code that `text` starts with. */
static const char *skip_quoted(DirectiveRun *run, Slice text)
{
    const Slice fence = {text.start, text_skip(text, *text.start == '`' ? "`" : "~")};
    if (slice_length(fence) < strlen("```"))
        return *text.start == '`'
                   ? code_span_at((Slice){text.start, slice_find(within_reach(text), '\n')}).end
                   : fence.end;
    g_autofree char *closer = slice_dup(fence);
    const char *end = run->lacks_end ? NULL : text_find((Slice){fence.end, text.end}, closer);
    run->lacks_end = !end;
    return end ? text_skip((Slice){end, text.end}, "`~") : fence.end;
}

/* In a page. The reader of comments sees to its own. */
static const char *run_language_mark(DirectiveRun *run, Slice text, LanguageMark mark)
{
    if (!run->language)
        run->language = language_shown(text, run->out.space->settings, &run->project->syntax);
    const char *end = mark.end;
    if (mark.code && strcmp(mark.code, run->language) != 0)
        while (end < text.end && !language_mark_at((Slice){end, text.end}).end)
            end++;
    else
        end += text.start == run->out.from.base || is_space(text.start[-1]) ? strspn(end, " ") : 0;
    directive_take(run, (Slice){text.start, end});
    return end;
}

const char *alias_run(DirectiveRun *run, Slice text)
{
    if (is_one_of(*text.start, "`~"))
        return skip_quoted(run, text);
    const LanguageMark mark = run->is_in_comments ? (LanguageMark){0} : language_mark_at(text);
    if (mark.code || (mark.end && run->language))
        return run_language_mark(run, text, mark);
    if (slice_length(text) > 1 && is_one_of(text.start[1], "@\\`"))
        return text.start + 2;
    if (text.start > run->pending && *text.start == '@' && is_word_byte(text.start[-1]))
        return NULL;
    const Call call = call_at(run->project, text);
    if (call.value)
        return run_alias(run, text, &call);
    const DocCommand command = command_at(text);
    if (command.rule && text_is_among(command.name, "doxyconfig showdate"))
        return (*command.name.start == 'd' ? put_setting : put_date)(run, text, command);
    if (command_is(command, COMMAND_EXAMPLE))
        return include_text(run, text, command);
    if (run->lacks_end || !command_is(command, COMMAND_CODE))
        return NULL;
    const char *end = command_arguments(command, text.end).end;
    run->lacks_end = !end;
    return end;
}

bool alias_may_be_in(const Project *project, Slice source)
{
    return g_hash_table_size(project->values) > 0 || text_find(source, "{doc") ||
           text_find(source, "includedoc") || text_find(source, "snippetdoc") ||
           text_find(source, "doxyconfig") || text_find(source, "showdate");
}
