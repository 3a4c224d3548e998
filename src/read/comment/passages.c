#include "read/comment/passages.h"

#include "base/text.h"
#include "read/comment/arguments.h"

typedef struct {
    ProseLineStore *store;
    Passages *passages;
    Passage current;
    bool has_text;
    size_t text_braces; /* that are open */
    Slice whole;        /* of the comment */
    const Neighbor *neighbor;
} Divider;

static void add_line(Divider *divider, ProseLine line)
{
    divider->has_text = divider->has_text || !line_is_blank(&line);
    if (divider->has_text)
        VECTOR_PUSH(*divider->store, line);
}

static void finish(Divider *divider)
{
    ProseLineStore *store = divider->store;
    Passage *passage = &divider->current;
    while (store->count > passage->first_line && line_is_blank(&VECTOR_LAST(*store)))
        store->count--;
    passage->end_line = store->count;
    if (divider->has_text || passage->kind != PASSAGE_TEXT || passage->is_internal ||
        passage->in_groups.start)
        VECTOR_PUSH(*divider->passages, *passage);
    *passage = (Passage){.first_line = store->count};
    divider->has_text = false;
}

static void add_mark(Divider *divider, PassageKind kind)
{
    finish(divider);
    divider->current.kind = kind;
    finish(divider);
}

/* Text before the command belongs to it too, unless that is about something else. */
static Passage *begin(Divider *divider, PassageKind kind, DocCommand command)
{
    if (divider->current.kind != PASSAGE_TEXT)
        finish(divider);
    divider->current.kind = kind;
    divider->current.rule = command.rule;
    divider->current.keyword = command.name;
    divider->current.name = (Slice){0};
    return &divider->current;
}

static bool is_brace(Slice text)
{
    return slice_length(text) >= 2 && is_one_of(*text.start, "@\\") &&
           is_one_of(text.start[1], "{}");
}

/* The rest of the line, up to another command. */
static Slice argument_of(Slice rest)
{
    for (const char *at = rest.start; at < rest.end; at++) {
        const Slice from = {at, rest.end};
        const DocCommand command = command_at(from);
        if (is_brace(from) || command_steers(command) || command_starts_block_within_line(command))
            return slice_trim((Slice){rest.start, at});
    }
    return rest;
}

/* The name to include need not have an extension, but then it ends the line. */
static bool names_header(Slice word, Slice line, bool follows_file)
{
    if (text_has_extension(word, "h hh hpp hxx") || slice_ends_with(word, ".h>") ||
        slice_starts_with(word, "\""))
        return true;
    return follows_file && word.end == line.end &&
           (slice_starts_with(word, "<") || slice_find(word, '/') < word.end);
}

static const char *read_subject(Passage *passage, Slice rest)
{
    passage->name = (Slice){rest.start, rest.start};
    while (passage->name.end < rest.end &&
           (is_word_byte(*passage->name.end) || *passage->name.end == ':'))
        passage->name.end++;
    rest.start = passage->name.end;
    while (slice_ends_with(passage->name, ":"))
        passage->name.end--;
    rest.start = skip_template_arguments(rest);
    if (slice_starts_with(rest, "("))
        rest.start = MIN(slice_find(rest, ')') + 1, rest.end);
    passage->title = (Slice){passage->name.start, rest.start};
    /* A class may be followed by the names of its header. */
    passage->header.start = first_word(rest).start;
    for (Slice word = first_word(rest); names_header(word, rest, passage->header.end != NULL);
         word = first_word(rest))
        passage->header.end = rest.start = word.end;
    passage->header.start = passage->header.end ? passage->header.start : NULL;
    return rest.start;
}

/* In "\var name Some text" only the first word is the declaration. */
static const char *read_declaration(Passage *passage, Slice rest)
{
    passage->title = argument_of(rest);
    const Slice after = text_after(rest, first_word(passage->title).end);
    if (slice_find(passage->title, '(') == passage->title.end &&
        line_count_words(after).plain > 2 &&
        (g_ascii_isupper(*after.start) || slice_ends_with(after, ".")))
        passage->title = first_word(rest);
    return passage->title.end;
}

static const char *read_group(Passage *passage, Slice rest)
{
    const Slice argument = argument_of(rest);
    const bool has_name = passage->rule->group != GROUP_OF_MEMBERS;
    passage->name = has_name ? first_word(argument) : (Slice){0};
    passage->title = has_name ? text_after(argument, passage->name.end) : argument;
    return argument.end;
}

/* Returns where the text goes on. */
static const char *read_command(Divider *divider, DocCommand command, Slice rest)
{
    switch (command.rule->kind) {
    case COMMAND_SUBJECT:
        return read_subject(begin(divider, PASSAGE_SUBJECT, command), rest);
    case COMMAND_DECLARATION:
        return read_declaration(begin(divider, PASSAGE_SUBJECT, command), rest);
    case COMMAND_FILE:
        begin(divider, PASSAGE_FILE, command);
        return text_has_extension(first_word(rest), "h hh hpp hxx h++ c cc cpp cxx inl ipp tcc in")
                   ? first_word(rest).end
                   : rest.start;
    case COMMAND_GROUP:
        return read_group(begin(divider, PASSAGE_GROUP, command), rest);
    case COMMAND_IN_GROUP:
        rest = argument_of(rest);
        divider->current.in_groups = line_count_words(rest).count > 3 ? first_word(rest) : rest;
        return divider->current.in_groups.end;
    case COMMAND_HIDE:
        add_mark(divider, PASSAGE_HIDE);
        VECTOR_LAST(*divider->passages).name = argument_of(rest);
        return argument_of(rest).end;
    case COMMAND_SHOW:
        add_mark(divider, PASSAGE_SHOW);
        return argument_of(rest).end;
    default:
        divider->current.access = command.rule->access;
        return command.name.end;
    }
}

/* What follows a closing brace on its line only says which group it closes. */
static const char *read_brace(Divider *divider, Slice text)
{
    const Slice rest = {text.start + 2, text.end};
    if (text.start[1] == '}') {
        add_mark(divider, PASSAGE_CLOSE);
        return argument_of(rest).end;
    }
    const bool awaits_text = divider->current.kind == PASSAGE_SUBJECT && !divider->has_text;
    if ((divider->current.kind == PASSAGE_GROUP || awaits_text) && !divider->current.opens)
        divider->current.opens = true;
    else
        add_mark(divider, PASSAGE_OPEN);
    return rest.start;
}

static bool is_parameter(const Divider *divider, DocCommand command, const char *sign)
{
    return command_reads_as_name(command, (Slice){divider->whole.start, sign},
                                 (Slice){command.name.end, divider->whole.end}) &&
           divider->neighbor->has_parameter(divider->neighbor, command.name);
}

/* Doxygen's braces may be written with a backslash too, but they do not enclose words. */
static bool is_text_brace(Divider *divider, Slice text)
{
    if (!is_brace(text) || *text.start == '@')
        return false;
    const Slice rest = within_reach((Slice){text.start + 2, text.end});
    if (text.start[1] == '}')
        return divider->text_braces > 0;
    const bool is_glued = !slice_is_empty(rest) && !is_space(*rest.start) && !command_at(rest).rule;
    return is_glued || (slice_find(rest, '}') < rest.end && !text_find(rest, "@}") &&
                        divider->current.kind != PASSAGE_GROUP);
}

/* Returns where the text goes on after what steers, or NULL if nothing at its start does. */
static const char *take_command(Divider *divider, const ProseLine *before, Slice text)
{
    const DocCommand command = command_at(text);
    const bool is_first = !divider->has_text && line_is_blank(before);
    const bool is_word = command.rule &&
                         (command.name.end == text.end || is_blank(*command.name.end)) &&
                         !is_parameter(divider, command, text.start);
    if (is_word && is_first && command.rule->is_internal) {
        divider->current.is_internal = true;
        return command.name.end;
    }
    if (is_word && line_is_blank(before) && command.rule->page && divider->current.page)
        finish(divider);
    if (is_word && line_is_blank(before) && divider->current.kind == PASSAGE_TEXT &&
        (command.rule->page || (is_first && command.rule->stands_free)))
        divider->current.kind = command.rule->page == PAGE_MAIN ? PASSAGE_FILE : PASSAGE_NOTE;
    if (is_word && line_is_blank(before) && command.rule->page &&
        divider->current.kind != PASSAGE_SUBJECT && divider->current.kind != PASSAGE_GROUP)
        divider->current.page = command.rule->page;
    if (is_word && is_first && command.rule->is_example && divider->current.kind == PASSAGE_NOTE &&
        !divider->current.page) {
        divider->current.name = command_arguments(command, text.end).word;
        divider->current.page = slice_is_empty(divider->current.name) ? PAGE_NONE : PAGE_OF_EXAMPLE;
    }
    const bool steers = is_word && command_steers(command);
    if (!steers && !is_brace(text))
        return NULL;
    if (!line_is_blank(before))
        add_line(divider, *before);
    /* No paragraph may run across what is taken out. */
    add_line(divider, (ProseLine){.text = {text.start, text.start}});
    return steers ? read_command(divider, command, text_after(text, command.name.end))
                  : read_brace(divider, text);
}

static void read_line(Divider *divider, ProseLine line)
{
    for (const char *at = line.text.start;
         (at = comment_next_sign((Slice){at, line.text.end})) < line.text.end;) {
        const ProseLine before = {slice_trim_end((Slice){line.text.start, at}), line.indent,
                                  PART_PROSE};
        const Slice ahead = {at, line.text.end};
        const bool is_text = is_text_brace(divider, ahead);
        if (is_text)
            divider->text_braces =
                at[1] == '{' ? divider->text_braces + 1 : divider->text_braces - 1;
        const char *end = !is_text && (at == line.text.start || is_blank(at[-1]))
                              ? take_command(divider, &before, ahead)
                              : NULL;
        if (end)
            line.text = text_after(line.text, end);
        at = end ? line.text.start : at + 1;
    }
    add_line(divider, line);
}

void passages_divide(ProseLines comment, const Neighbor *neighbor, ProseLineStore *store,
                     Passages *passages)
{
    Divider divider = {.store = store,
                       .passages = passages,
                       .current.first_line = store->count,
                       .whole = {comment.start->text.start, comment.end[-1].text.end},
                       .neighbor = neighbor};
    comment.start->text = kernel_doc_read_head(comment, &divider.current);
    const bool has_commands = !divider.current.is_kernel_doc;
    for (const ProseLine *line = comment.start; line < comment.end; line++)
        (has_commands && !line_is_fenced(line) ? read_line : add_line)(&divider, *line);
    finish(&divider);
}
