/* What a line of a comment starts: an item, a title or a tag. */
#include "read/comment/rewriting.h"

#include "read/comment/passages.h"
#include "read/comment/ptf_text.h"

static ItemStart bracketed_item(Slice text)
{
    const char *bracket = slice_find(text, ']');
    const Slice after = {MIN(bracket + 1, text.end), text.end};
    if (slice_starts_with(text, "[[")) {
        const Slice label = {text.start + 2, bracket};
        const bool is_number =
            slice_starts_with(after, "]") && !slice_is_empty(label) &&
            (slice_length(label) == 1 || text_consists_of(label, "0123456789ivxIVX"));
        return is_number ? (ItemStart){MARKER_NUMBER, label, after.start + 1, true}
                         : (ItemStart){0};
    }
    const Slice term = {text.start + 1, bracket};
    const bool is_term = bracket < text.end && text_has_word(term) &&
                         !g_ascii_isdigit(*term.start) && slice_find(term, ',') == term.end &&
                         (slice_is_empty(after) || is_blank(*after.start));
    return is_term ? (ItemStart){MARKER_TERM, term, after.start, true} : (ItemStart){0};
}

/* The item that one at `line` would follow in its list, or NULL. */
static const OpenItem *item_before(const Prose *prose, const ProseLine *line, Marker marker)
{
    for (size_t depth = prose->floor; depth < prose->depth; depth++) {
        const OpenItem *item = &prose->items[depth];
        if (prose->lists[depth] == marker && item->indent == line->indent &&
            item->end <= ENDS_BELOW_INDENT)
            return item;
    }
    return NULL;
}

/* The page counts for itself, so any other number has to stay text to be seen. */
static bool is_next_number(const Prose *prose, const ProseLine *line, size_t number)
{
    const OpenItem *before = item_before(prose, line, MARKER_NUMBER);
    return number == 1 || (before && number == before->number + 1);
}

ItemStart prose_item_at(const Prose *prose, const ProseLine *line)
{
    const Slice text = line->text;
    const Slice word = {text.start, skip_word(text.start, text.end)};
    const Slice after = {word.end, text.end};
    const char *stars = text.start;
    while (stars < text.end && *stars == '*')
        stars++;
    if (stars > text.start && stars < text.end && is_blank(*stars))
        return (ItemStart){MARKER_BULLET, {0}, stars, true};
    if (slice_starts_with(text, "-# "))
        return (ItemStart){MARKER_NUMBER, slice_of("1"), text.start + 2, false};
    /* A mark needs text after it, which may be code. */
    ItemMark mark =
        line_item_mark(line->part == PART_LEAD ? (Slice){text.start, text.end + 2} : text);
    mark.text = mark.text ? MIN(mark.text, text.end) : NULL;
    if (mark.text && mark.kind == LIST_BULLETS && (*text.start != 'o' || line->indent > 0))
        return (ItemStart){MARKER_BULLET, {0}, mark.text, false};
    if (mark.kind == LIST_DECIMAL && mark.affix != AFFIX_BRACKETS &&
        is_next_number(prose, line, mark.number))
        return (ItemStart){MARKER_NUMBER, word, mark.text, false};
    const Slice rest = slice_trim(after);
    if (!slice_is_empty(word) && rest.start > word.end &&
        (slice_equals(rest, "::") || slice_starts_with(rest, ":: ")))
        return (ItemStart){MARKER_TERM, word, rest.start + 2, false};
    return *text.start == '[' ? bracketed_item(text) : (ItemStart){0};
}

Title prose_title_at(ProseLines lines)
{
    Slice text = lines.start->text;
    const char *at = text.start;
    while (at < text.end && *at == '#')
        at++;
    const Slice title = slice_trim((Slice){at, text.end});
    const bool is_directive =
        at == text.start + 1 && !slice_is_empty(title) && g_ascii_islower(*title.start);
    if (at > text.start && title.start > at && !is_directive && lines.start->indent < CODE_INDENT) {
        for (text = title; text.end > text.start && text.end[-1] == '#';)
            text.end--;
        const bool is_closed = text.end > text.start && is_blank(text.end[-1]);
        return (Title){(size_t)(at - lines.start->text.start), is_closed ? slice_trim(text) : title,
                       1};
    }
    const Slice below = lines.start + 1 < lines.end && !line_is_fenced(lines.start + 1)
                            ? lines.start[1].text
                            : slice_of("");
    if (slice_length(below) < 3 || !is_one_of(*below.start, "~=-") || !text_has_word(text))
        return (Title){0};
    if (text_consists_of(below, "~") || text_consists_of(below, "=")) {
        for (at = text.start; *at == '*';)
            at++;
        return (Title){(size_t)(at - text.start) + 1, slice_trim((Slice){at, text.end}), 2};
    }
    /* In a comment, dashes under text are more often a fence. */
    const bool is_underline = text_consists_of(below, "-") &&
                              slice_length(below) == text_columns(text) && text.end[-1] != ':';
    return is_underline ? (Title){2, text, 2} : (Title){0};
}

bool prose_starts_with_title(ProseLines lines)
{
    if (lines_are_ptf(lines))
        return ptf_text_starts_with_title(lines);
    return lines.start < lines.end && !line_is_blank(lines.start) && !line_is_fenced(lines.start) &&
           prose_title_at(lines).hashes > 0;
}

/* Not a line that starts with text that is struck out. */
bool prose_is_comment(Slice text)
{
    return slice_starts_with(text, "~~") && (slice_length(text) == 2 || is_blank(text.start[2]));
}

bool prose_interrupts_text(const Prose *prose, ProseLines lines)
{
    const ProseLine *line = lines.start;
    if (line_is_blank(line) || prose_is_comment(line->text) || prose_starts_display(lines))
        return true;
    if (prose_starts_tag(prose, line->text) || slice_equals(line->text, "[]"))
        return true;
    const ItemStart item = prose_item_at(prose, line);
    return item.marker &&
           (item.marker != MARKER_TERM || !item.is_ptf || item_before(prose, line, MARKER_TERM));
}

const char *prose_label_at(const Prose *prose, Slice text)
{
    static const struct {
        const char *words;
        const char *label;
        bool is_general; /* it needs no sign of kernel-doc or gtk-doc */
    } labels[] = {
        {"Return Returns RETURNS", "Returns", true},
        {"Since", "Since", true},
        {"Deprecated", "Deprecated", false},
        {"Stability", "Stability", false},
        {"Context", "Context", false},
        {"Note NOTE", "Note", false},
    };
    if (slice_is_empty(text) || !g_ascii_isupper(*text.start))
        return NULL;
    const Slice word = {text.start, skip_word(text.start, text.end)};
    if (word.end == text.end || *word.end != ':' ||
        slice_starts_with((Slice){word.end, text.end}, "::"))
        return NULL;
    for (size_t index = 0; index < G_N_ELEMENTS(labels); index++)
        if ((labels[index].is_general || prose->is_kernel_doc) &&
            text_is_among(word, labels[index].words))
            return labels[index].label;
    return NULL;
}

bool prose_starts_member(const Prose *prose, Slice text)
{
    const Slice name = kernel_doc_member(text);
    return name.start && (prose->is_kernel_doc || prose_has_parameter(prose, name));
}

static bool is_command_for(const Prose *prose, Slice text, DocCommand command)
{
    return command.name.start && !(prose->is_kernel_doc && *text.start == '@') &&
           (command.name.end == text.end || is_space(*command.name.end) ||
            is_one_of(*command.name.end, ":[{") || command_is(command, COMMAND_CODE));
}

static bool names_symbol(const Prose *prose, Slice name)
{
    const LinkTarget found = prose->find(prose, name, true);
    return found.name && !found.title;
}

/* A word that is no command may be a project's own, if it does not read as a reference. */
static bool is_alias(const Prose *prose, Slice text, DocCommand command)
{
    return !command.rule && slice_length(command.name) > 1 &&
           g_ascii_isalpha(*command.name.start) &&
           (*text.start == '\\' || slice_starts_with((Slice){command.name.end, text.end}, ":") ||
            (!prose_has_parameter(prose, command.name) && !names_symbol(prose, command.name)));
}

bool prose_starts_alias(const Prose *prose, Slice text)
{
    const DocCommand command = command_at(text);
    return is_command_for(prose, text, command) && is_alias(prose, text, command);
}

bool prose_starts_tag(const Prose *prose, Slice text)
{
    const DocCommand command = command_at(text);
    if (is_command_for(prose, text, command) &&
        (command_starts_block(command) ||
         (command_steers(command) && !prose_has_parameter(prose, command.name)) ||
         is_alias(prose, text, command)))
        return true;
    return prose_starts_member(prose, text) || prose_label_at(prose, text) ||
           comment_element_at(text).is_block || slice_equals(text, "{@inheritDoc}");
}

const char *prose_find_inner_tag(const Prose *prose, Slice text)
{
    for (const char *at = text.start; (at = comment_next_sign((Slice){at, text.end})) < text.end;
         at++) {
        const Slice rest = {at, text.end};
        if (at == text.start || is_one_of(at[-1], "@\\{"))
            continue;
        if (comment_element_at(rest).is_block)
            return at;
        const DocCommand command = command_at(rest);
        if (!is_word_byte(at[-1]) && !is_one_of(at[-1], "\"'") &&
            is_command_for(prose, rest, command) && !prose_means_parameter(prose, text, command) &&
            (command_starts_block_within_line(command) ||
             (is_blank(at[-1]) && is_alias(prose, rest, command) &&
              prose->has_alias(prose, command.name))))
            return at;
    }
    return NULL;
}

bool prose_starts_with_section(ProseLines lines)
{
    return lines.start < lines.end && command_is(command_of_line(lines.start), COMMAND_SECTION);
}

ProseLine *prose_find_closing_tags(ProseLines lines, bool is_kernel_doc)
{
    const Prose general = {0};
    for (; lines.start < lines.end; lines.start++) {
        const CommandRule *rule = is_kernel_doc ? NULL : command_at(lines.start->text).rule;
        if (!line_is_fenced(lines.start) &&
            ((rule && rule->closes_entry) || prose_label_at(&general, lines.start->text)))
            break;
    }
    return lines.start;
}

ProseLine *prose_find_details(ProseLines lines)
{
    for (ProseLine *line = lines.start + 1; line < lines.end; line++)
        if (line_is_blank(line) || line_is_fenced(line) ||
            command_starts_block(command_at(line->text)))
            return line;
    return lines.end;
}

Slice prose_title_of(ProseLines lines)
{
    if (line_is_fenced(lines.start) || line_is_blank(lines.start))
        return (Slice){0};
    const DocCommand command = command_of_line(lines.start);
    return command_is(command, COMMAND_SECTION)
               ? command_arguments(command, lines.start->text.end).text
               : prose_title_at(lines).text;
}
