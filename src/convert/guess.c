#include "convert/guess.h"

#include "base/text.h"
#include "read/lines/fences.h"
#include "read/lines/lines.h"

typedef struct {
    const char *first_sign;
    size_t unindented;
    size_t indented;
    Slice fence; /* that opened the verbatim text being skipped */
    bool is_ptf;
} Evidence;

/* Tildes are more often an underline, where the format is not known yet. */
static Slice backquote_fence(Slice text)
{
    return slice_starts_with(text, "`") ? fence_opened_by(text) : (Slice){0};
}

/* A fence of PTF is given by its first three signs, and is closed only at the margin. */
static bool closes(Slice fence, const ProseLine *line)
{
    return *fence.start == '`' ? fence_is_closed_by(fence, line->text)
                               : line->indent == 0 && slice_starts_with(line->text, fence.start);
}

static bool is_markdown_title(Slice line)
{
    const size_t hashes = strspn(line.start, "#");
    return hashes >= 1 && hashes <= 6 && line.start[hashes] == ' ';
}

static void weigh(Evidence *evidence, Slice line)
{
    const ProseLine prose = prose_line(line);
    const Slice text = prose.text;
    if (evidence->fence.start) {
        evidence->fence = closes(evidence->fence, &prose) ? (Slice){0} : evidence->fence;
    } else if (backquote_fence(line).start || is_markdown_title(line) ||
               slice_starts_with(line, "- ") ||
               (text.start == line.start && text_find(line, "](http"))) {
        evidence->fence = backquote_fence(line);
        evidence->first_sign = evidence->first_sign ? evidence->first_sign : line.start;
    } else if (slice_starts_with(line, "---")) {
        evidence->fence = slice_of("---");
    } else if (slice_starts_with(line, "+--") || slice_starts_with(line, "*--") ||
               slice_starts_with(line, "%{") || slice_starts_with(text, "---") ||
               slice_starts_with(line, "~~ ")) {
        evidence->is_ptf = true;
    } else if (!slice_is_empty(text)) {
        evidence->unindented += text.start == line.start;
        evidence->indented += text.start > line.start;
    }
}

/* A Markdown title, fence, item or link, among text that mostly starts in the first column. */
const char *guess_misnamed_markdown(Slice text)
{
    enum { LINES_WEIGHED = 100 };
    Evidence evidence = {0};
    for (size_t count = 0; count < LINES_WEIGHED && text.start < text.end && !evidence.is_ptf;
         count++) {
        const char *end = slice_find(text, '\n');
        weigh(&evidence, (Slice){text.start, end});
        text.start = end + 1;
    }
    return !evidence.is_ptf && evidence.unindented >= evidence.indented ? evidence.first_sign
                                                                        : NULL;
}

/* What only one of the formats would hold, and how the paragraphs are set. */
typedef struct {
    size_t ptf;
    size_t markdown;
    size_t plain;
    size_t columns;     /* lines that Markdown would run together */
    size_t flush_prose; /* paragraphs that PTF would make titles of */
    size_t indented_prose;
    size_t blocks;
    Slice fence;
} Signs;

typedef struct {
    ProseLine above;
    ProseLine line;
    ProseLine below;
} Window;

static bool encloses(Slice text, const char *opener, const char *closer)
{
    const char *start = text_find(text, opener);
    if (!start)
        return false;
    start += strlen(opener);
    return start < text.end && !is_space(*start) && text_find((Slice){start + 1, text.end}, closer);
}

static size_t weigh_ptf(const Window *window, bool is_first)
{
    const Slice text = window->line.text;
    const bool is_flush = window->line.indent == 0;
    if (is_flush && (slice_starts_with(text, "%{") ||
                     (slice_starts_with(text, "*--") && text_consists_of(text, "-+*:|") &&
                      !slice_ends_with(text, "--"))))
        return 4;
    if (slice_starts_with(text, "~~") && !text_consists_of(text, "~") &&
        !slice_ends_with(text, "~~"))
        return 4;
    if (is_first && !is_flush && line_row_sign(text) == '-' && !line_is_blank(&window->below))
        return 3;
    if (!is_flush && (slice_equals(text, "[]") ||
                      (slice_starts_with(text, "[[") && encloses(text, "[[", "]] "))))
        return 3;
    return encloses(text, "<<<", ">>>") || encloses(text, "{{{", "}}")                 ? 3
           : !is_flush && (encloses(text, " {{", "}}") || encloses(text, " <<", ">>")) ? 1
                                                                                       : 0;
}

static size_t weigh_markdown(const Window *window, bool is_first)
{
    const Slice text = window->line.text;
    if (window->line.indent >= 4)
        return 0;
    /* A lone '#' also starts a comment, or a command for root. */
    if (is_markdown_title(text) && window->line.indent == 0 && line_is_blank(&window->above) &&
        !slice_starts_with(window->below.text, "#"))
        return is_first || text.start[1] == '#' ? 2 : line_is_blank(&window->below);
    if (encloses(text, "](", ")") ||
        (*text.start == '[' && text_find(text, "]: http") && !g_ascii_isdigit(text.start[1])))
        return 2;
    if (text_consists_of(text, "|-: ") && text_find(text, "-|") && *window->above.text.start != '+')
        return 2;
    return encloses(text, " **", "**") || slice_starts_with(text, "<p ") ||
           slice_starts_with(text, "<img ") || slice_starts_with(text, "<!--");
}

static bool is_in_columns(const Window *window)
{
    const Slice text = window->line.text;
    return line_second_column(text) && line_second_column(window->below.text) &&
           slice_find(text, '|') == text.end && *text.start != '[' && !line_item_mark(text).text;
}

/* What a PTF author would have written in another way. */
static bool is_plain_sign(const Window *window)
{
    const Slice text = window->line.text;
    const ItemMark mark = line_item_mark(text);
    const char sign = line_row_sign(text);
    if (sign)
        return !line_is_blank(&window->above) && sign != '~';
    if (mark.text)
        return *text.start != '*' || (window->line.indent == 0 && !line_is_blank(&window->below) &&
                                      !line_row_sign(window->below.text));
    return slice_starts_with(text, "$ ") || is_in_columns(window) ||
           (window->line.indent == 0 && line_is_blank(&window->above) && window->below.indent > 0 &&
            !line_is_blank(&window->below)) ||
           (text_find(text, "://") && !text_find(text, "{{")) || encloses(text, "@", ">");
}

static void weigh_paragraph(Signs *signs, const Window *window)
{
    const Slice text = window->line.text;
    if (!line_is_blank(&window->above) || slice_starts_with(text, "~~") || line_row_sign(text))
        return;
    const bool is_underlined = line_row_sign(window->below.text) != '\0';
    if (window->line.indent > 0)
        signs->indented_prose += line_is_prose(text) || is_one_of(text.end[-1], ".:");
    else if (!is_underlined && !is_one_of(*text.start, "*[{"))
        signs->flush_prose += is_one_of(text.end[-1], ".:,") ||
                              (!line_is_blank(&window->below) && window->below.indent == 0);
}

/* Returns whether the line is a fence, or stands between two. */
static bool passes_fence(Signs *signs, const Window *window)
{
    const Slice text = window->line.text;
    if (signs->fence.start) {
        if (closes(signs->fence, &window->line)) {
            signs->ptf += *signs->fence.start == '+' ? 3 : 0;
            signs->fence = (Slice){0};
        }
        return true;
    }
    signs->fence = backquote_fence(text);
    if (signs->fence.start) {
        signs->markdown += 3;
    } else if (window->line.indent == 0 && slice_starts_with(text, "+--") &&
               *window->below.text.start != '|' && *window->above.text.start != '|') {
        signs->fence = slice_of("+--");
    } else if (window->line.indent == 0 && line_row_sign(text) == '-' &&
               line_is_blank(&window->above) && !line_is_blank(&window->below) &&
               signs->indented_prose > signs->flush_prose) {
        signs->fence = slice_of("---");
    }
    return signs->fence.start != NULL;
}

static bool has_front_matter(Slice text)
{
    if (!slice_equals(slice_take_line(&text), "---"))
        return false;
    const Slice line = slice_take_line(&text);
    const char *end = skip_word(line.start, line.end);
    return end > line.start && slice_starts_with((Slice){end, line.end}, ": ");
}

InputKind guess_kind(Slice text)
{
    enum { LINES_WEIGHED = 2000, LONGEST_LINE = 1000, CLEAR = 3 };
    Signs signs = {.markdown = has_front_matter(text) ? CLEAR : 0};
    const ProseLine blank = {.text = slice_of("")};
    Window window = {blank, blank, prose_line(slice_take_line(&text))};
    for (size_t count = 0; count < LINES_WEIGHED; count++) {
        if (slice_is_empty(text) && line_is_blank(&window.below))
            break;
        Slice next = slice_take_line(&text);
        next.end = next.start + MIN(slice_length(next), LONGEST_LINE);
        window = (Window){window.line, window.below, prose_line(next)};
        if (line_is_blank(&window.line) || passes_fence(&signs, &window))
            continue;
        signs.ptf += weigh_ptf(&window, signs.blocks == 0);
        signs.markdown += weigh_markdown(&window, signs.blocks++ == 0);
        signs.plain += is_plain_sign(&window);
        signs.columns += window.line.indent < 4 && is_in_columns(&window);
        weigh_paragraph(&signs, &window);
    }
    const bool is_set_as_ptf = signs.flush_prose * 2 <= signs.indented_prose;
    if (signs.ptf > signs.markdown &&
        (is_set_as_ptf ? signs.ptf * 3 >= signs.plain : signs.ptf >= CLEAR + signs.flush_prose))
        return INPUT_PTF;
    if (signs.markdown >= 2 + signs.columns && signs.markdown * 8 >= signs.flush_prose)
        return INPUT_MARKDOWN;
    return signs.flush_prose * 8 <= signs.indented_prose && signs.plain == 0 ? INPUT_PTF
                                                                             : INPUT_TEXT;
}
