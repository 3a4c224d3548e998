#include "read/comment/code.h"

#include "base/scan.h"
#include "base/text.h"
#include "read/comment/arguments.h"
#include "read/comment/elements.h"
#include "read/listing/colors.h"

enum { MOST_CLOSERS = 16 };

typedef struct {
    ProseLines left; /* the first may have lost its start */
    const ProseLine *first;
    ProseLineStore *marked;
    const char *lacking[MOST_CLOSERS]; /* closers that no line from here on has */
} Scanner;

/* Where something starts or ends, in one of the lines that are left. */
typedef struct {
    ProseLine *line;
    Slice text;
} Mark;

CodeSpan comment_code_span(Slice text)
{
    const CodeSpan span = code_span_at(within_reach(text));
    const bool is_loose = span.code.start == text.start + 1 &&
                          (is_space(*span.code.start) || is_space(span.code.end[-1]));
    return is_loose ? (CodeSpan){.end = span.code.start} : span;
}

const char *comment_next_sign(Slice text)
{
    for (const char *at = text.start; (at = scan_for(SCAN_COMMENT_SIGN, at, text.end)) < text.end;
         at++) {
        const Slice rest = {at, text.end};
        const char *closer =
            slice_starts_with(rest, "<<<") ? text_find(within_reach(rest), ">>>") : NULL;
        if (!closer && *at != '`')
            return at;
        at = closer ? closer : comment_code_span(rest).end - 1;
    }
    return text.end;
}

static void add(Scanner *scanner, Slice text, LinePart part)
{
    VECTOR_PUSH(*scanner->marked, (ProseLine){text, scanner->left.start->indent, part});
}

static void add_whole_lines(Scanner *scanner, const ProseLine *end, LinePart part)
{
    for (; scanner->left.start < end; scanner->left.start++)
        add(scanner, scanner->left.start->text, part);
}

/* Adds what stands before the mark in its line, and the mark. */
static void add_up_to(Scanner *scanner, Mark mark, LinePart before, LinePart part)
{
    Slice *text = &scanner->left.start->text;
    if (mark.text.start > text->start)
        add(scanner, slice_trim_end((Slice){text->start, mark.text.start}), before);
    add(scanner, mark.text, part);
    *text = text_after(*text, mark.text.end);
    scanner->left.start += slice_is_empty(*text);
}

/* With no closer, the code runs to the end. */
static void add_code(Scanner *scanner, Mark opener, Mark closer)
{
    add_up_to(scanner, opener, PART_LEAD, PART_OPENER);
    add_whole_lines(scanner, closer.line ? closer.line : scanner->left.end, PART_CODE);
    if (closer.line)
        add_up_to(scanner, closer, PART_CODE, PART_CLOSER);
}

static bool is_ptf_fence(Slice text)
{
    return (slice_starts_with(text, "---") || slice_starts_with(text, "+--")) &&
           text_consists_of(text, "+-");
}

/* Where `closer` is in the line. A name is a command's, and a sign that of a fence of PTF. */
static Slice closer_in(const ProseLine *line, Slice text, const ProseLine *opener,
                       const char *closer)
{
    if (!closer[1])
        return line > opener && line->indent <= opener->indent && is_ptf_fence(text) &&
                       *text.start == *closer
                   ? text
                   : (Slice){0};
    if (*closer == '<') {
        const HtmlTag tag = html_next_tag(text, slice_of("pre"));
        return tag.is_closing ? (Slice){html_tag_start(&tag), tag.end} : (Slice){0};
    }
    const bool is_command = g_ascii_isalpha(*closer);
    const char *at = is_command ? command_find(text, closer) : text_find(text, closer);
    return at ? (Slice){at, at + is_command + strlen(closer)} : (Slice){0};
}

static Mark find_closer(Scanner *scanner, Mark opener, const char *closer)
{
    const char **lacking = scanner->lacking;
    for (; *lacking; lacking++)
        if (strcmp(*lacking, closer) == 0)
            return (Mark){0};
    for (ProseLine *line = opener.line; line < scanner->left.end; line++) {
        const Slice text = {MAX(line->text.start, opener.text.end), line->text.end};
        const Slice found = closer_in(line, text, opener.line, closer);
        if (found.start)
            return (Mark){line, found};
    }
    *lacking = closer;
    return (Mark){0};
}

/* Only the first line of a paragraph can be a title. */
static bool is_underline(const Scanner *scanner, const ProseLine *line)
{
    const size_t count = (size_t)(line - scanner->first);
    const ProseLine *above = count > 0 ? &VECTOR_LAST(*scanner->marked) : NULL;
    if (!above || line_is_fenced(above) || !text_has_word(above->text) ||
        above->text.end[-1] == ':' || command_at(above->text).rule ||
        (count > 1 && !line_is_blank(above - 1) && !line_is_fenced(above - 1)))
        return false;
    if (*line->text.start == '-')
        return slice_length(line->text) == text_columns(above->text);
    return text_consists_of(line->text, "~") &&
           (above->text.end[-1] != '.' || slice_length(line->text) >= text_columns(above->text));
}

static bool takes_fence(Scanner *scanner)
{
    ProseLine *line = scanner->left.start;
    const Mark opener = {line, line->text};
    const Slice fence = fence_opened_by(line->text);
    if ((!fence.start && !is_ptf_fence(line->text)) || is_underline(scanner, line))
        return false;
    Mark closer = {0};
    for (ProseLine *end = line + 1; fence.start && end < scanner->left.end && !closer.line; end++) {
        /* Authors go on after a closing fence. */
        const Slice run = {end->text.start, text_skip(end->text, "`~")};
        if (fence_is_closed_by((Slice){fence.start, fence.start + 3}, run) &&
            (fence_is_closed_by(fence, run) || *fence.start == '~'))
            closer = (Mark){end, run};
    }
    /* Rows of dashes also frame a banner, whose commands count. */
    if (!fence.start && line + 1 < scanner->left.end && !command_at(line[1].text).rule)
        closer = find_closer(scanner, opener, *line->text.start == '+' ? "+" : "-");
    if (fence.start || closer.line)
        add_code(scanner, opener, closer);
    return fence.start || closer.line;
}

/* Returns where the search for an opener goes on, or NULL if code has been added. */
static const char *try_opener(Scanner *scanner, const char *at, bool is_row)
{
    ProseLine *line = scanner->left.start;
    const Slice rest = {at, line->text.end};
    const char before = (char)(at > line->text.start ? at[-1] : ' ');
    const DocCommand command = command_at(rest);
    const CommentElement element = comment_element_at(rest);
    Mark opener = {line, {at, at}};
    const char *closer = NULL;
    if (command_opens_verbatim(command) && !is_word_byte(before) && !is_one_of(before, "@\\{\"'") &&
        *command.name.end != ':') {
        opener.text.end = command_opener_end(command, rest.end);
        closer = command.rule->text;
    } else if (comment_element_is(&element, HTML_CODE) && !element.tag.is_closing) {
        opener.text.end = element.tag.end;
        closer = "</pre>";
    } else if (slice_starts_with(rest, "|[") && is_blank(before)) {
        const Slice after = within_reach(text_after(rest, at + strlen("|[")));
        const char *end = slice_starts_with(after, "<!--") ? text_find(after, "-->") : NULL;
        opener.text.end = end ? end + strlen("-->") : at + strlen("|[");
        closer = "]|";
    }
    const Mark end = closer ? find_closer(scanner, opener, closer) : (Mark){0};
    /* With no end, "@code" may be a parameter. A cell has no room for a block. */
    if (!closer || (!end.line && command.rule) || (is_row && end.line == line))
        return end.line ? end.text.end : at + 1;
    add_code(scanner, opener, end);
    return NULL;
}

static void scan_line(Scanner *scanner, bool is_row)
{
    const Slice text = scanner->left.start->text;
    const char *at = text.start;
    while (at && (at = comment_next_sign((Slice){at, text.end})) < text.end)
        at = try_opener(scanner, at, is_row);
    if (at)
        add_whole_lines(scanner, scanner->left.start + 1, PART_PROSE);
}

void comment_mark_code(ProseLines comment, ProseLineStore *marked)
{
    Scanner scanner = {.left = comment, .first = comment.start, .marked = marked};
    while (scanner.left.start < scanner.left.end) {
        const Slice start = within_reach(scanner.left.start->text);
        if (!takes_fence(&scanner))
            scan_line(&scanner, slice_starts_with(start, "| ") ||
                                    (!command_at(start).rule && text_find(start, " | ")));
    }
}

CodeLook comment_code_look(Slice opener)
{
    const DocCommand command = command_at(opener);
    const Slice fence = command.rule ? command.name : fence_opened_by(opener);
    const Slice language = fence.start ? fence_language(fence, opener) : (Slice){0};
    if (command.rule && command.rule->kind == COMMAND_OTHER_OUTPUT)
        return CODE_HIDDEN;
    if (fence.start && !slice_is_empty(language))
        return colors_know_language(language) ? CODE_COLORED : CODE_PLAIN;
    if (command.rule && command.rule->is_code)
        return CODE_COLORED;
    /* As in gtk-doc's "|[<!-- language="C" -->". */
    if (*opener.start == '|' &&
        (slice_equals(opener, "|[") || text_find(opener, "\"C\"") || text_find(opener, "\"c\"")))
        return CODE_COLORED;
    return *opener.start == '<' ? CODE_HTML : *opener.start == '+' ? CODE_BOXED : CODE_PLAIN;
}
