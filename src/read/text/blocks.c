/* The main loop: paragraphs, titles and list items. */
#include "read/text/parts.h"

/* Text this much further in than the text before it is code. */
enum { CODE_INDENT = 4 };

typedef struct {
    Marker marker;
    Slice label;
    const char *text;
    bool is_ptf;
} ItemStart;

typedef struct {
    size_t hashes; /* 0 when there is no title */
    Slice text;
    size_t line_count;
} Title;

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
            item->end != ENDS_AFTER_BLANK)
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

static ItemStart item_at(const Prose *prose, const ProseLine *line)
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
    const ItemMark mark = line_item_mark(text);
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

static Title title_at(ProseLines lines)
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
    const Slice below = lines.start + 1 < lines.end ? lines.start[1].text : slice_of("");
    if (slice_length(below) < 3 || !text_has_word(text))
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
    return lines.start < lines.end && !line_is_blank(lines.start) && title_at(lines).hashes > 0;
}

static bool is_comment(Slice text)
{
    return (slice_starts_with(text, "~~") || text_is_among(text, "@{ @} \\{ \\}"));
}

static bool interrupts_text(const Prose *prose, ProseLines lines)
{
    const ProseLine *line = lines.start;
    if (line_is_blank(line) || is_comment(line->text) || prose_starts_display(lines))
        return true;
    if (prose_starts_tag(line->text) || slice_equals(line->text, "[]"))
        return true;
    const ItemStart item = item_at(prose, line);
    return item.marker &&
           (item.marker != MARKER_TERM || !item.is_ptf || item_before(prose, line, MARKER_TERM));
}

ProseLine *prose_write_text(Prose *prose, ProseLines lines, const char *start)
{
    ProseLine *line = lines.start;
    Slice text = {skip_space(start, line->text.end), line->text.end};
    for (Slice part = text;; part = line->text) {
        const char *tag = prose_find_inner_tag(part);
        text.end = tag ? tag : part.end;
        if (tag)
            line->text.start = tag;
        if (tag || ++line == lines.end || interrupts_text(prose, (ProseLines){line, lines.end}))
            break;
    }
    prose_inline(prose, slice_trim_end(text), INLINE_ALL);
    prose_end_block(prose);
    return line;
}

void prose_write_title(Prose *prose, size_t hashes, Slice text)
{
    if (prose->first_level > 0) {
        prose_start_title(prose, prose->first_level + hashes - 1);
        prose_inline(prose, text, INLINE_IN_TERM);
        prose_end_title(prose);
        return;
    }
    prose_finish(prose);
    prose_start_paragraph(prose);
    rewriter_put(prose->out, "<<");
    prose_inline(prose, text, INLINE_NO_FONT);
    rewriter_put(prose->out, ">>\n\n");
}

static ProseLine *write_item(Prose *prose, ProseLines lines, ItemStart item)
{
    const size_t indent = lines.start->indent;
    prose_start_item(
        prose, item.marker,
        (OpenItem){.indent = indent,
                   .end = item.is_ptf && indent > 0 ? ENDS_BELOW_INDENT : ENDS_AT_INDENT});
    rewriter_mark(prose->out, lines.start->text.start);
    if (item.marker == MARKER_BULLET) {
        rewriter_put(prose->out, "* ");
    } else if (item.marker == MARKER_NUMBER) {
        rewriter_put(prose->out, "[[");
        rewriter_add(prose->out, item.label);
        rewriter_put(prose->out, "]] ");
    } else {
        rewriter_put(prose->out, "[");
        (item.is_ptf ? prose_inline : prose_code)(prose, item.label, INLINE_IN_TERM);
        rewriter_put(prose->out, "] ");
    }
    return prose_write_text(prose, lines, item.text);
}

static void leave_ended_items(Prose *prose, const ProseLine *line, bool is_item, bool follows_blank)
{
    size_t depth = prose->depth;
    for (; depth > prose->floor; depth--) {
        const OpenItem *item = &prose->items[depth - 1];
        const bool is_inside =
            line->indent > item->indent || (item->end == ENDS_AFTER_BLANK && !follows_blank) ||
            (item->end == ENDS_BELOW_INDENT && !is_item && line->indent == item->indent);
        if (is_inside)
            break;
    }
    prose_leave_items(prose, depth);
}

/* As in PTF, a display at the margin stays in an indented list until "[]" ends it. */
static bool stays_in_ptf_item(const Prose *prose, ProseLines lines)
{
    return prose->depth > prose->floor && prose->items[prose->depth - 1].end == ENDS_BELOW_INDENT &&
           prose_starts_display(lines);
}

typedef struct {
    bool follows_blank;
    size_t text_indent; /* of the paragraph before; SIZE_MAX when something else is there */
} Context;

static ProseLine *write_block(Prose *prose, ProseLines lines, Context *context)
{
    ProseLine *line = lines.start;
    const size_t text_indent = context->text_indent;
    const ItemStart item = item_at(prose, line);
    context->text_indent = SIZE_MAX;
    if (!stays_in_ptf_item(prose, lines))
        leave_ended_items(prose, line, item.marker || slice_equals(line->text, "[]"),
                          context->follows_blank);
    if (prose_starts_tag(line->text))
        return prose_write_tag(prose, lines);
    if (slice_equals(line->text, "[]") && prose->lists[prose->depth]) {
        prose_end_list(prose);
        return line + 1;
    }
    const Title title = title_at(lines);
    if (title.hashes > 0) {
        prose_write_title(prose, title.hashes, title.text);
        return line + title.line_count;
    }
    ProseLine *next = prose_try_display(prose, lines);
    if (next)
        return next;
    if (item.marker)
        return write_item(prose, lines, item);
    if (text_indent != SIZE_MAX && line->indent >= text_indent + CODE_INDENT)
        return prose_write_indented_code(prose, lines);
    context->text_indent = line->indent;
    prose_start_paragraph(prose);
    return prose_write_text(prose, lines, line->text.start);
}

void prose_write(Prose *prose, ProseLines lines)
{
    Context context = {true, SIZE_MAX};
    prose->lacks_fence[0] = prose->lacks_fence[1] = false;
    while (lines.start < lines.end && !prose->out->space->failed) {
        const bool is_open = line_is_blank(lines.start) || is_comment(lines.start->text);
        ProseLine *next = is_open ? lines.start + 1 : write_block(prose, lines, &context);
        context.follows_blank = is_open;
        lines.start = next;
    }
}
