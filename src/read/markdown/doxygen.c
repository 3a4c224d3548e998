/* Spells Doxygen's commands, as the comment reader parses them, in Markdown. References work in any
 * book, and the rest in those that have commands. */
#include "read/markdown/respelling.h"

#include "model/document.h"
#include "read/comment/arguments.h"
#include "read/comment/code.h"
#include "read/comment/conditions.h"
#include "read/comment/examples.h"

static DocCommand command_for(const Respeller *respeller, Slice text)
{
    const DocCommand command = command_at(text);
    const bool is_on = command_is(command, COMMAND_REFERENCE) ? respeller->source->book != NULL
                                                              : respeller_has_commands(respeller);
    const bool is_word =
        command.rule &&
        (is_space(*command.name.end) || is_one_of(*command.name.end, "{[") ||
         command.rule->kind == COMMAND_FORMULA || command.rule->kind == COMMAND_CODE ||
         command.rule->kind == COMMAND_HIDDEN);
    return is_word && is_on ? command : (DocCommand){0};
}

/* Puts tags around text in which no sign is markup. */
static void put_word(Respeller *respeller, Slice whole, const char *opener, Slice word,
                     const char *closer)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (const char *at = word.start; at < word.end; at++)
        g_string_append_c(g_string_append(text, g_ascii_ispunct(*at) ? "\\" : ""), *at);
    edit_replace(respeller, whole, "%s%s%s", opener, text->str, closer);
}

static char *target_of(DocCommand command, Slice name)
{
    return g_strdup_printf("%s%.*s", command.rule->is_subpage ? SUBPAGE_PREFIX : REFERENCE_PREFIX,
                           (int)slice_length(name), name.start);
}

/* Words of several lines keep their line ends, and with them their containers. */
static void put_link(Respeller *respeller, DocCommand command, Slice whole, Arguments found)
{
    g_autofree char *target = target_of(command, found.word);
    g_autofree char *tag = g_markup_printf_escaped("<a href=\"%s\">", target);
    if (slice_is_empty(found.text)) {
        const Slice shown = {found.word.start, skip_parameters((Slice){found.word.end, whole.end})};
        put_word(respeller, whole, tag, shown, "</a>");
        return;
    }
    edit_replace(respeller, (Slice){whole.start, found.text.start}, "%s", tag);
    edit_replace(respeller, (Slice){found.text.end, whole.end}, "</a>");
}

static bool is_condition(DocCommand command)
{
    return command_hides_or_shows(command) || command_is(command, COMMAND_BRANCH);
}

static Arguments arguments_of(const Respeller *respeller, DocCommand command, const char *end)
{
    return is_condition(command)
               ? (Arguments){.end = condition_skip(command, end, respeller->source->book)}
               : command_arguments(command, end);
}

const char *command_respell(Phrase *phrase, const char *sign)
{
    static const char *const fonts[][2] = {[COMMAND_ITALIC] = {"<i>", "</i>"},
                                           [COMMAND_BOLD] = {"<b>", "</b>"},
                                           [COMMAND_FIXED] = {"<code>", "</code>"}};
    Respeller *respeller = phrase->respeller;
    const Slice text = phrase_near(phrase, sign);
    const DocCommand command = sign > phrase->text.start && g_ascii_isalnum(sign[-1])
                                   ? (DocCommand){0}
                                   : command_for(respeller, text);
    const Arguments found =
        command.rule ? arguments_of(respeller, command, text.end) : (Arguments){0};
    if (!found.end)
        return NULL;
    const CommandKind kind = command.rule->kind;
    const Slice whole = {sign, found.end};
    if (kind == COMMAND_REFERENCE || kind == COMMAND_LINK)
        put_link(respeller, command, whole, found);
    else if (kind == COMMAND_FORMULA || kind == COMMAND_CODE)
        put_word(respeller, whole, "<code>", found.text, "</code>");
    else if (command_sets_font(command))
        put_word(respeller, whole, fonts[kind][0], found.word, fonts[kind][1]);
    else if (command.rule->is_anchor)
        edit_replace(respeller, whole, TOKEN_ANCHOR, (int)slice_length(found.word),
                     found.word.start);
    else if (kind == COMMAND_BREAK || command_shows_nothing(command) || is_condition(command) ||
             kind == COMMAND_OTHER_OUTPUT)
        edit_replace(respeller, whole, kind == COMMAND_BREAK ? TOKEN_LINE_BREAK : TOKEN_ONLY_TEXT);
    else
        return NULL;
    return whole.end;
}

/* As in "[text](@ref name)". */
void command_respell_target(Respeller *respeller, Slice target)
{
    const DocCommand command = command_for(respeller, target);
    if (!command_is(command, COMMAND_REFERENCE))
        return;
    const Arguments found = command_arguments(command, target.end);
    g_autofree char *spelled = found.end ? target_of(command, found.word) : NULL;
    if (spelled)
        edit_replace(respeller, target, "%s", spelled);
}

bool command_starts(const Respeller *respeller)
{
    const DocCommand command = command_for(respeller, line_text(&respeller->line));
    return command.rule &&
           (!command_stands_within_text(command) || command.rule->kind == COMMAND_EXAMPLE ||
            command.rule->asks_for_contents || is_condition(command));
}

/* Each is given what follows the command in its line. False leaves the line as it was. */
typedef bool Speller(Respeller *respeller, DocCommand command, Slice rest);

static void replace_start(Respeller *respeller, const char *end, const char *with)
{
    edit_replace(respeller, (Slice){respeller->line.text, end}, "%s", with);
}

static void put_heading(Respeller *respeller, size_t level, Slice id, Slice title)
{
    g_autofree char *name = g_strdelimit(slice_dup(id), "\"<>", '_');
    respeller->title = title;
    edit_replace(respeller, (Slice){respeller->line.text, title.start}, "%.*s " TOKEN_ANCHOR,
                 (int)level, "######", (int)strlen(name), name);
}

static bool spell_section(Respeller *respeller, DocCommand command, Slice rest)
{
    const Arguments found = command_arguments(command, rest.end);
    put_heading(respeller, command.rule->level + !command.rule->page,
                command.rule->page == PAGE_MAIN ? slice_of(MAIN_PAGE_NAME) : found.word,
                found.text);
    return true;
}

/* The file is then the text of that group. */
static bool spell_group(Respeller *respeller, DocCommand command, Slice rest)
{
    const Slice id = first_word(rest);
    const Slice title = text_after(rest, id.end);
    if (command.rule->group == GROUP_OF_MEMBERS || slice_is_empty(title))
        return false;
    put_heading(respeller, 1, id, title);
    return true;
}

static bool spell_remark(Respeller *respeller, DocCommand command, Slice rest)
{
    const char *label = command.rule->text;
    const QuoteKind kind = quote_kind_titled(slice_of(label));
    g_autofree char *title =
        g_markup_escape_text(wording_of(respeller->space->settings->wording, label), -1);
    edit_replace(respeller, (Slice){respeller->line.text, rest.start},
                 "<blockquote " TOKEN_ALERT "=\"%s\" " TOKEN_TITLED "><p>%s</p>%s",
                 quote_title(kind ? kind : QUOTE_NOTE), title, containers_gap(respeller));
    container_open(respeller, (Container){.kind = CONTAINER_REMARK});
    return true;
}

static bool spell_paragraph(Respeller *respeller, DocCommand command, Slice rest)
{
    replace_start(respeller, rest.start, containers_gap(respeller));
    if (command.rule->kind == COMMAND_OWN_LABEL) {
        edit_replace(respeller, place_at(rest.start), TOKEN_BOLD);
        edit_replace(respeller, place_at(rest.end), "</b><br>");
    }
    return true;
}

static bool spell_item(Respeller *respeller, DocCommand command, Slice rest)
{
    (void)command;
    replace_start(respeller, rest.start, "- ");
    container_open(respeller,
                   (Container){.kind = CONTAINER_ITEM,
                               .indent = (uint16_t)(respeller->line.indent + strlen("- "))});
    return true;
}

static const char *find_end(Respeller *respeller, DocCommand command)
{
    for (size_t index = 0; index < respeller->lacking.count; index++)
        if (respeller->lacking.items[index] == command.rule->names)
            return NULL;
    const char *end = arguments_of(respeller, command, respeller->text.end).end;
    if (!end)
        VECTOR_PUSH(respeller->lacking, command.rule->names);
    return end;
}

static bool spell_code(Respeller *respeller, DocCommand command, Slice rest)
{
    const char *end = find_end(respeller, command);
    if (!end)
        return false;
    const Slice closer = {end - strlen(command.rule->text) - 1, end};
    const Slice opener = {respeller->line.text,
                          command_opener_end(command, MIN(rest.end, closer.start))};
    fence_open(respeller, opener.end, comment_code_look(opener) == CODE_COLORED ? "c" : "", closer);
    return true;
}

static bool spell_hidden(Respeller *respeller, DocCommand command, Slice rest)
{
    (void)rest;
    const char *end = find_end(respeller, command);
    if (!end)
        return false;
    edit_replace(respeller, (Slice){respeller->line.text, end}, TOKEN_NO_BLOCK "\n%s",
                 containers_prefix(respeller, respeller->depth));
    respeller->hidden_end = end;
    return true;
}

static bool spell_example(Respeller *respeller, DocCommand command, Slice rest)
{
    const Arguments found = command_arguments(command, rest.end);
    if (!found.end)
        return false;
    Slice lines =
        example_find(respeller->space, respeller->source, found, respeller->line.text).lines;
    if (!lines.start) {
        put_word(respeller, line_text(&respeller->line), "<code>", line_text(&respeller->line),
                 "</code>");
        return true;
    }
    const char *prefix = containers_prefix(respeller, respeller->depth);
    const char *fence = fence_around(respeller, lines);
    g_autoptr(GString) code = g_string_new(NULL);
    while (lines.start < lines.end)
        g_string_append_c(string_append(g_string_append(code, prefix), slice_take_line(&lines)),
                          '\n');
    /* A graph may have a caption. */
    Slice after = text_after(rest, found.end);
    const Slice caption = slice_starts_with(after, "\"") ? take_quoted(&after) : after;
    g_autofree char *listing =
        g_strdup_printf("%s%s\n%s%s%s\n%s", fence, example_is_c(found.word) ? "c" : "", code->str,
                        prefix, fence, prefix);
    put_word(respeller, line_text(&respeller->line), listing, caption, "");
    return true;
}

static bool spell_image(Respeller *respeller, DocCommand command, Slice rest)
{
    const Arguments found = command_arguments(command, rest.end);
    const Slice line = line_text(&respeller->line);
    if (slice_is_empty(found.word)) {
        replace_start(respeller, line.end, TOKEN_NO_BLOCK);
        return true;
    }
    g_autofree char *image = g_strdup_printf("![](<%.*s>)%s", (int)slice_length(found.word),
                                             found.word.start, containers_gap(respeller));
    put_word(respeller, line, image, found.text, "");
    return true;
}

static bool spell_nothing(Respeller *respeller, DocCommand command, Slice rest)
{
    (void)command;
    replace_start(respeller, rest.end, TOKEN_NO_BLOCK);
    return true;
}

static bool spell_contents(Respeller *respeller, DocCommand command, Slice rest)
{
    (void)command;
    replace_start(respeller, rest.end, TOKEN_MACRO "toc|fromDepth=2-->");
    return true;
}

static const struct {
    Speller *spell;
    bool text_goes_on; /* in the same line */
} spellers[COMMAND_KINDS] = {
    [COMMAND_GROUP] = {spell_group, false},
    [COMMAND_IN_GROUP] = {spell_nothing, false},
    [COMMAND_HIDE] = {spell_hidden, false},
    [COMMAND_SHOW] = {spell_hidden, false},
    [COMMAND_BRANCH] = {spell_hidden, false},
    [COMMAND_PARAGRAPH] = {spell_paragraph, true},
    [COMMAND_LABEL] = {spell_remark, true},
    [COMMAND_OWN_LABEL] = {spell_paragraph, true},
    [COMMAND_KEYED] = {spell_remark, true},
    [COMMAND_SEE] = {spell_remark, true},
    [COMMAND_ITEM] = {spell_item, true},
    [COMMAND_CODE] = {spell_code, false},
    [COMMAND_OTHER_OUTPUT] = {spell_hidden, false},
    [COMMAND_IMAGE] = {spell_image, false},
    [COMMAND_SECTION] = {spell_section, false},
    [COMMAND_EXAMPLE] = {spell_example, false},
    [COMMAND_HIDDEN] = {spell_contents, false},
};

bool command_open(Respeller *respeller)
{
    const Slice text = line_text(&respeller->line);
    const DocCommand command = command_at(text);
    const Slice rest = text_after(text, command.name.end);
    const CommandKind kind = command.rule->kind;
    if (!spellers[kind].spell || !spellers[kind].spell(respeller, command, rest)) {
        directive_warn(respeller, text);
        put_word(respeller, text, "<code>", text, "</code>");
        return false;
    }
    if (!spellers[kind].text_goes_on || slice_is_empty(rest))
        return false;
    line_skip_to(&respeller->line, rest.start);
    return true;
}
