/* The main loop: paragraphs, titles and list items. */
#include "read/comment/ptf_text.h"
#include "read/comment/rewriting.h"

static ProseLine *write_item(Prose *prose, ProseLines lines, ItemStart item)
{
    const size_t indent = lines.start->indent;
    prose_start_item(
        prose, item.marker,
        (OpenItem){.indent = indent,
                   .end = item.is_ptf && indent > 0 ? ENDS_BELOW_INDENT : ENDS_AT_INDENT});
    rewriter_mark(prose->out, lines.start->text.start);
    if (item.marker == MARKER_BULLET) {
        spell_bullet(prose->out);
    } else if (item.marker == MARKER_NUMBER) {
        spell_open(prose->out, AROUND_NUMBER);
        spell_text(prose->out, item.label);
        spell_close(prose->out, AROUND_NUMBER);
    } else {
        spell_open(prose->out, AROUND_TERM);
        (item.is_ptf ? prose_inline : prose_code)(prose, item.label, INLINE_IN_TERM);
        spell_term_end(prose->out);
    }
    return prose_write_text(prose, lines, item.text);
}

static void leave_ended_items(Prose *prose, const ProseLine *line, bool is_item, bool follows_blank)
{
    size_t depth = prose->depth;
    for (; depth > prose->floor; depth--) {
        const OpenItem *item = &prose->items[depth - 1];
        const bool is_inside =
            line->indent > item->indent || item->end == ENDS_AT_TAG ||
            (item->end == ENDS_AFTER_BLANK && !follows_blank) ||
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
           prose_starts_display(lines) && !command_at(lines.start->text).rule;
}

typedef struct {
    bool follows_blank;
    size_t text_indent; /* of the paragraph before; SIZE_MAX when something else is there */
    size_t tag_column;  /* where the text of the last "\brief" starts */
} Context;

/* Aligned under a tag's text, prose stands as far in as code does. */
static bool is_indented_code(const ProseLine *line, size_t text_indent, bool follows_blank)
{
    if (text_indent == SIZE_MAX)
        return follows_blank && line->indent >= CODE_INDENT &&
               line_is_code(within_reach(line->text));
    /* In reStructuredText, "::" announces code. */
    const bool is_announced = follows_blank && slice_ends_with(line[-2].text, "::");
    return line->indent >= text_indent + CODE_INDENT ||
           (line->indent >= text_indent + 2 &&
            (is_announced || line_is_code(within_reach(line->text))));
}

static ProseLine *write_block(Prose *prose, ProseLines lines, Context *context)
{
    ProseLine *line = lines.start;
    const size_t text_indent = context->text_indent;
    const ItemStart item = line_is_fenced(line) ? (ItemStart){0} : prose_item_at(prose, line);
    context->text_indent = SIZE_MAX;
    const bool is_tag = !line_is_fenced(line) && prose_starts_tag(prose, line->text);
    if (!stays_in_ptf_item(prose, lines) && !(is_tag && prose_tag_is_row(prose, line->text)))
        leave_ended_items(prose, line, item.marker || slice_equals(line->text, "[]"),
                          context->follows_blank);
    const DocCommand command = is_tag ? command_at(line->text) : (DocCommand){0};
    if (command_is(command, COMMAND_PARAGRAPH))
        context->tag_column =
            line->indent +
            (size_t)(text_after(line->text, command.name.end).start - line->text.start);
    if (is_tag)
        return prose_write_tag(prose, lines);
    if (slice_equals(line->text, "[]") && prose->lists[prose->depth]) {
        prose_end_list(prose);
        return line + 1;
    }
    const Title title = line_is_fenced(line) ? (Title){0} : prose_title_at(lines);
    if (title.hashes > 0) {
        prose_write_title(prose, title.hashes, title.text);
        return line + title.line_count;
    }
    ProseLine *next = prose_try_display(prose, lines);
    if (next)
        return next;
    if (item.marker)
        return write_item(prose, lines, item);
    if (slice_starts_with(line->text, "> ") &&
        !is_indented_code(line, text_indent, context->follows_blank))
        return prose_write_quote(prose, lines);
    const bool is_aligned = line->indent <= context->tag_column + 1 &&
                            line->indent + 1 >= context->tag_column &&
                            !line_is_code(within_reach(line->text));
    if (!is_aligned && is_indented_code(line, text_indent, context->follows_blank))
        return prose_write_indented_code(prose, lines);
    const Markup first = markup_at(prose, line->text, line->text.start, INLINE_ALL);
    if (first.kind == MARKUP_HIDDEN)
        return go_on_from(lines, first.end);
    prose_start_paragraph(prose);
    next = prose_write_text(prose, lines, line->text.start);
    const bool hangs = next > line + 1 && next[-1].indent == context->tag_column;
    context->text_indent = hangs ? context->tag_column : line->indent;
    return next;
}

void prose_write(Prose *prose, ProseLines lines)
{
    if (lines_are_ptf(lines)) {
        ptf_text_write(prose, lines);
        return;
    }
    Context context = {true, SIZE_MAX, 0};
    prose->lacks_table_end = false;
    const Slice outer = prose->whole;
    prose->whole =
        lines.start < lines.end
            ? (Slice){lines.start->text.start, MAX(lines.end[-1].text.end, lines.start->text.start)}
            : (Slice){0};
    while (lines.start < lines.end && !prose->out->space->failed) {
        const bool is_open = !line_is_fenced(lines.start) &&
                             (line_is_blank(lines.start) || prose_is_comment(lines.start->text) ||
                              prose_defines_link(prose, lines.start->text));
        ProseLine *next = is_open ? lines.start + 1 : write_block(prose, lines, &context);
        context.follows_blank = is_open;
        lines.start = next;
    }
    prose->html_depth = 0;
    prose->whole = outer;
}

void prose_clear(Prose *prose)
{
    g_free(prose->see_also.items);
    bytes_free(&prose->walk_lines);
    g_clear_pointer(&prose->classifier, classifier_free);
}
