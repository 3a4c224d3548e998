/* Doxygen's commands in a page of Markdown. References work in any book, and the rest in Doxygen's.
 */
#include "read/markdown/respelling.h"

#include "model/document.h"
#include "read/comment/commands.h"
#include "read/comment/examples.h"
#include "read/lines/fences.h"

static DocCommand command_for(const Respeller *respeller, Slice text)
{
    const DocCommand command = command_at(text);
    const bool is_on = command_is_between(command, COMMAND_REFERENCE, COMMAND_REFERENCE)
                           ? respeller->source->book != NULL
                           : respeller_has_commands(respeller);
    const bool is_word =
        command.rule &&
        (is_space(*command.name.end) || is_one_of(*command.name.end, "{[") ||
         command.rule->kind == COMMAND_FORMULA || command.rule->kind == COMMAND_CODE);
    return is_word && is_on ? command : (DocCommand){0};
}

/* The next word, without the punctuation after it. */
static Slice name_after(const char *at, const char *end)
{
    Slice name = {skip_space(at, end), skip_space(at, end)};
    while (name.end < end &&
           (is_one_of(*name.end, ":.-/~#_") || g_unichar_isalnum(g_utf8_get_char(name.end))))
        name.end = next_character(name.end);
    while (name.end > name.start && is_one_of(name.end[-1], ":.-/"))
        name.end--;
    name.start += slice_starts_with(name, "#");
    name.end += slice_starts_with((Slice){name.end, end}, "()") ? strlen("()") : 0;
    return name;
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

static char *link_tag(DocCommand command, Slice name)
{
    return g_strdup_printf("<a href=\"%s%.*s\">",
                           command.rule->is_subpage ? SUBPAGE_PREFIX : REFERENCE_PREFIX,
                           (int)slice_length(name), name.start);
}

static const char *respell_reference(Respeller *respeller, DocCommand command, Slice text)
{
    const Slice name = name_after(command.name.end, text.end);
    if (slice_is_empty(name))
        return NULL;
    const char *closer =
        command.rule->kind == COMMAND_LINK ? command_find(text, command.rule->text) : NULL;
    const Slice after = text_after(text, name.end);
    Slice words = name;
    const char *end = name.end;
    if (closer && closer >= after.start) {
        words = closer > after.start ? slice_trim((Slice){after.start, closer}) : name;
        end = closer + 1 + strlen(command.rule->text);
    } else if (slice_starts_with(after, "\"") &&
               slice_find((Slice){after.start + 1, text.end}, '"') < text.end) {
        words = (Slice){after.start + 1, slice_find((Slice){after.start + 1, text.end}, '"')};
        end = words.end + 1;
        words = slice_is_empty(words) ? name : words;
    }
    g_autofree char *tag = link_tag(command, name);
    /* Words of several lines keep their line ends, and with them their containers. */
    if (words.start != name.start) {
        edit_replace(respeller, (Slice){text.start, words.start}, "%s", tag);
        edit_replace(respeller, (Slice){words.end, end}, "</a>");
    } else {
        put_word(respeller, (Slice){text.start, end}, tag, name, "</a>");
    }
    return end;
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
    if (!command.rule)
        return NULL;
    const CommandKind kind = command.rule->kind;
    if (kind == COMMAND_REFERENCE || kind == COMMAND_LINK)
        return respell_reference(respeller, command, text);
    const char *closer = kind == COMMAND_FORMULA
                             ? command_find((Slice){command.name.end, text.end}, command.rule->text)
                             : NULL;
    const Slice name = name_after(command.name.end, text.end);
    Slice whole = {sign,
                   kind == COMMAND_BREAK || kind == COMMAND_HIDDEN ? command.name.end : name.end};
    if (closer) {
        whole.end = closer + 1 + strlen(command.rule->text);
        put_word(respeller, whole, "<code>", slice_trim((Slice){command.name.end, closer}),
                 "</code>");
    } else if (kind >= COMMAND_ITALIC && kind <= COMMAND_FIXED && !slice_is_empty(name)) {
        put_word(respeller, whole, fonts[kind][0], name, fonts[kind][1]);
    } else if (command.rule->is_anchor) {
        edit_replace(respeller, whole, TOKEN_ANCHOR, (int)slice_length(name), name.start);
    } else if (kind == COMMAND_BREAK || kind == COMMAND_HIDDEN || kind == COMMAND_HIDDEN_WORD) {
        edit_replace(respeller, whole, kind == COMMAND_BREAK ? "<br>" TOKEN_TEXT : TOKEN_ONLY_TEXT);
    } else {
        return NULL;
    }
    return whole.end;
}

/* As in "[text](@ref name)". */
void command_respell_target(Respeller *respeller, Slice target)
{
    const DocCommand command = command_for(respeller, target);
    const Slice name = command.rule ? name_after(command.name.end, target.end) : (Slice){0};
    if (command_is_between(command, COMMAND_REFERENCE, COMMAND_REFERENCE) && !slice_is_empty(name))
        edit_replace(respeller, target, "%s%.*s",
                     command.rule->is_subpage ? SUBPAGE_PREFIX : REFERENCE_PREFIX,
                     (int)slice_length(name), name.start);
}

static Slice find_code_end(const Respeller *respeller, DocCommand command)
{
    enum { REACH = 32 * 1024 };
    const Slice text = {command.name.end,
                        command.name.end + MIN(respeller->text.end - command.name.end, REACH)};
    const char *closer = respeller->lacks_code_end ? NULL : command_find(text, command.rule->text);
    return closer ? (Slice){closer, closer + 1 + strlen(command.rule->text)} : (Slice){0};
}

bool command_starts(const Respeller *respeller)
{
    const DocCommand command = command_for(respeller, line_text(&respeller->line));
    return command.rule &&
           (command.rule->kind <= COMMAND_SECTION || command.rule->kind == COMMAND_EXAMPLE ||
            command.rule->asks_for_contents);
}

static bool open_section(Respeller *respeller, DocCommand command, Slice rest)
{
    const Slice name = command.rule->page == PAGE_MAIN ? slice_of(MAIN_PAGE_NAME)
                                                       : name_after(rest.start, rest.end);
    const Slice title =
        command.rule->page == PAGE_MAIN ? rest : text_after(rest, first_word(rest).end);
    respeller->title = slice_is_empty(title) ? rest : title;
    edit_replace(respeller, (Slice){respeller->line.text, respeller->title.start},
                 "%.*s <a id=\"%.*s\"></a>", (int)command.rule->level + !command.rule->page,
                 "######", (int)slice_length(name), name.start);
    return false;
}

static bool open_remark(Respeller *respeller, DocCommand command, Slice rest)
{
    const char *label = command.rule->text;
    const QuoteKind kind = quote_kind_titled(slice_of(label));
    edit_replace(respeller, (Slice){respeller->line.text, rest.start},
                 "<blockquote " TOKEN_ALERT "=\"%s\" data-titled><p>%s</p>%s",
                 quote_title(kind ? kind : QUOTE_NOTE), label, containers_gap(respeller));
    container_open(respeller, (Container){.kind = CONTAINER_REMARK});
    line_skip_to(&respeller->line, rest.start);
    return !slice_is_empty(rest);
}

static bool open_code(Respeller *respeller, DocCommand command, Slice rest)
{
    const Slice closer = find_code_end(respeller, command);
    respeller->lacks_code_end = !closer.start;
    if (!closer.start)
        return false;
    const bool has_language = rest.start == command.name.end && slice_starts_with(rest, "{") &&
                              slice_find(rest, '}') < MIN(rest.end, closer.start);
    g_autofree char *language = has_language ? slice_dup(fence_language(command.name, rest))
                                             : g_strdup(command.rule->is_code ? "c" : "");
    fence_open(respeller, has_language ? slice_find(rest, '}') + 1 : command.name.end, language,
               closer);
    return true;
}

static bool open_example(Respeller *respeller, DocCommand command, Slice rest)
{
    const Slice file = first_word(rest);
    Slice lines =
        example_find(respeller->space, respeller->source->folder, file,
                     command.rule->has_part ? text_after(rest, file.end) : place_at(rest.end));
    if (slice_is_empty(lines))
        return false;
    const char *prefix = containers_prefix(respeller, respeller->depth);
    g_autoptr(GString) code = g_string_new(NULL);
    while (lines.start < lines.end)
        g_string_append_c(string_append(g_string_append(code, prefix), slice_take_line(&lines)),
                          '\n');
    edit_replace(respeller, line_text(&respeller->line), OWN_FENCE "%s\n%s%s" OWN_FENCE,
                 text_has_extension(file, "c h cc hh cpp hpp cxx") ? "c" : "", code->str, prefix);
    return true;
}

/* "\image FORMAT FILE "CAPTION"", of which only that for HTML is meant for a screen. */
static void put_image(Respeller *respeller, Slice rest)
{
    const Slice format = first_word(rest);
    const Slice file = first_word(text_after(rest, format.end));
    Slice caption = text_after(rest, file.end);
    caption =
        slice_starts_with(caption, "\"")
            ? (Slice){caption.start + 1, slice_find((Slice){caption.start + 1, rest.end}, '"')}
            : place_at(rest.end);
    g_autofree char *opener = g_strdup_printf("![](<%.*s>)%s", (int)slice_length(file), file.start,
                                              containers_gap(respeller));
    if (slice_equals(format, "html"))
        put_word(respeller, line_text(&respeller->line), opener, caption, "");
    else
        edit_replace(respeller, line_text(&respeller->line), TOKEN_NO_BLOCK);
}

bool command_open(Respeller *respeller)
{
    const Slice text = line_text(&respeller->line);
    const DocCommand command = command_at(text);
    const Slice rest = text_after(text, command.name.end);
    const CommandKind kind = command.rule->kind;
    if (kind == COMMAND_SECTION)
        return open_section(respeller, command, rest);
    if (kind == COMMAND_LABEL || kind == COMMAND_SEE || kind == COMMAND_KEYED)
        return open_remark(respeller, command, rest);
    if (kind == COMMAND_PARAGRAPH || kind == COMMAND_OWN_LABEL) {
        edit_replace(respeller, (Slice){text.start, rest.start}, "%s%s", containers_gap(respeller),
                     kind == COMMAND_OWN_LABEL ? "<b class>" : "");
        line_skip_to(&respeller->line, rest.start);
        if (kind == COMMAND_OWN_LABEL)
            edit_replace(respeller, place_at(rest.end), "</b><br>");
        return true;
    }
    if (command.rule->asks_for_contents) {
        edit_replace(respeller, text, TOKEN_MACRO "toc|fromDepth=2-->");
    } else if (kind == COMMAND_IMAGE) {
        put_image(respeller, rest);
    } else if (!(kind == COMMAND_CODE && open_code(respeller, command, rest)) &&
               !(kind == COMMAND_EXAMPLE && open_example(respeller, command, rest))) {
        directive_warn(respeller, text);
        put_word(respeller, text, "<code>", text, "</code>");
    }
    return false;
}
