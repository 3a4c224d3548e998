/* The shape of the PTF that is written: indentation, blank lines and the ends of lists. */
#include "read/comment/rewriting.h"

#include "read/ptf/parse.h"

static size_t paragraph_indent(size_t depth)
{
    return 2 + 4 * depth;
}

static size_t marker_indent(size_t depth)
{
    return 4 + 4 * depth;
}

static void forget_lists_from(Prose *prose, size_t depth)
{
    for (; depth <= PROSE_MOST_DEPTH && prose->lists[depth]; depth++)
        prose->lists[depth] = MARKER_NONE;
}

void prose_end_block(Prose *prose)
{
    rewriter_put(prose->out, "\n\n");
}

void prose_break_line(Prose *prose)
{
    rewriter_put(prose->out, "\n");
    rewriter_indent(prose->out, paragraph_indent(prose->depth));
}

bool prose_is_at_line_start(const Rewriter *out)
{
    const Slice written = bytes_slice(&out->text);
    const char *at = written.end;
    while (at > written.start && is_blank(at[-1]))
        at--;
    return at == written.start || at[-1] == '\n';
}

bool prose_needs_escape(const Rewriter *out, char byte, InlineLimits limits)
{
    if (is_one_of(byte, "\\<>{}~") || (byte == ']' && (limits & INLINE_IN_TERM)) ||
        (byte == '|' && (limits & INLINE_IN_CELL)))
        return true;
    const bool follows_bracket = out->text.count > 0 && VECTOR_LAST(out->text) == '[';
    return is_one_of(byte, "*[-+=") &&
           (prose_is_at_line_start(out) || (byte == '[' && follows_bracket));
}

/* The first byte, and the name after it, which needs no escape. Returns what is left. */
static const char *put_run(Rewriter *out, Slice text)
{
    const char *end = text.start + 1;
    while (end < text.end && (is_word_byte(*end) || *end == ':') && !is_space(*text.start))
        end++;
    rewriter_add(out, is_space(*text.start) ? slice_of(" ") : (Slice){text.start, end});
    return end;
}

void prose_put_literal(Rewriter *out, Slice text)
{
    for (const char *at = text.start; at < text.end;) {
        if (prose_needs_escape(out, *at, INLINE_IN_TERM | INLINE_IN_CELL))
            rewriter_put(out, "\\");
        at = put_run(out, (Slice){at, text.end});
    }
}

void prose_force_break(Prose *prose)
{
    if (prose_is_at_line_start(prose->out))
        return;
    rewriter_put(prose->out, "\\");
    prose_break_line(prose);
}

void prose_end_list(Prose *prose)
{
    if (!prose->lists[prose->depth])
        return;
    rewriter_indent(prose->out, marker_indent(prose->depth));
    rewriter_put(prose->out, "[]\n\n");
    forget_lists_from(prose, prose->depth);
}

void prose_leave_items(Prose *prose, size_t depth)
{
    prose->depth = MIN(prose->depth, depth);
    if (prose->term_depth > prose->depth)
        prose->term_depth = 0;
}

void prose_finish(Prose *prose)
{
    prose_leave_items(prose, prose->floor);
}

void prose_start_paragraph(Prose *prose)
{
    forget_lists_from(prose, prose->depth);
    rewriter_indent(prose->out, paragraph_indent(prose->depth));
}

void prose_start_item(Prose *prose, Marker marker, OpenItem item)
{
    prose_leave_items(prose, PROSE_MOST_DEPTH - 1);
    item.number = prose->lists[prose->depth] == marker ? prose->items[prose->depth].number + 1 : 1;
    if (prose->lists[prose->depth] != marker) {
        prose_end_list(prose);
        rewriter_put(prose->out, marker == MARKER_ROW ? "%{rows}\n" : "");
    }
    forget_lists_from(prose, prose->depth);
    prose->lists[prose->depth] = marker;
    rewriter_indent(prose->out, marker_indent(prose->depth));
    prose->items[prose->depth++] = item;
}

void prose_start_title(Prose *prose, size_t level)
{
    prose->has_title = true;
    prose->floor = 0;
    prose_finish(prose);
    forget_lists_from(prose, 0);
    prose->section_level = MIN(MIN(level, prose->section_level + 1), PTF_SECTION_LEVELS);
    if (prose->section_level > 1)
        rewriter_put(prose->out, &"**** "[PTF_SECTION_LEVELS - prose->section_level]);
}

/* With its underline, a long title is not taken for a paragraph. */
void prose_end_title(Prose *prose)
{
    if (prose->section_level == 1)
        rewriter_put(prose->out, "\n~~~~~~~~");
    prose_end_block(prose);
}

void prose_put_title(Prose *prose, size_t level, Slice text, bool is_code)
{
    prose_start_title(prose, level);
    rewriter_put(prose->out, is_code ? "<<<" : "");
    prose_put_literal(prose->out, text);
    rewriter_put(prose->out, is_code ? ">>>" : "");
    prose_end_title(prose);
}

void prose_put_verbatim_line(Prose *prose, Slice line, size_t column)
{
    /* Tabs are expanded here, since the line no longer starts in its own column. */
    for (const char *tab; (tab = slice_find(line, '\t')) < line.end; line.start = tab + 1) {
        column += text_columns((Slice){line.start, tab});
        rewriter_add(prose->out, (Slice){line.start, tab});
        rewriter_indent(prose->out, TAB_WIDTH - column % TAB_WIDTH);
        column = 0;
    }
    rewriter_add(prose->out, line);
    rewriter_put(prose->out, "\n");
}

void prose_put_code(Prose *prose, Slice lines, bool is_boxed)
{
    const char *fence = is_boxed ? "+---\n" : "----\n";
    rewriter_put(prose->out, fence);
    while (lines.start < lines.end) {
        const Slice line = slice_take_line(&lines);
        rewriter_put(prose->out, slice_starts_with(line, is_boxed ? "+--" : "---") ? " " : "");
        prose_put_verbatim_line(prose, line, 0);
    }
    rewriter_put(prose->out, fence);
    rewriter_put(prose->out, "\n");
}

void prose_put_box(Prose *prose, Slice text)
{
    prose_put_code(prose, text, true);
}

const char *prose_phrase(const Prose *prose, const char *english)
{
    return wording_of(prose->out->space->settings->wording, english);
}

void prose_put_phrase(Prose *prose, const char *english)
{
    prose_put_literal(prose->out, slice_of(prose_phrase(prose, english)));
}

/* A single word is made a sentence. */
void prose_put_remark(Prose *prose, const char *english)
{
    const char *text = prose_phrase(prose, english);
    const bool is_word = g_ascii_islower(*english);
    char capital[6];
    const Slice first = {
        capital, capital + g_unichar_to_utf8(g_unichar_totitle(g_utf8_get_char(text)), capital)};
    prose_start_paragraph(prose);
    rewriter_put(prose->out, "<");
    prose_put_literal(prose->out, first);
    prose_put_literal(prose->out, slice_of(next_character(text)));
    rewriter_put(prose->out, is_word ? ".>\n\n" : ">\n\n");
}

void prose_put_stock_title(Prose *prose, size_t level, const char *english, const char *name)
{
    const char *own = prose_phrase(prose, english);
    g_autofree char *label = g_strjoin(" ", english, name, NULL);
    g_autofree char *title = g_strjoin(" ", own, name, NULL);
    if (own != english) {
        prose_put_argument(prose->out, "%{anchor|label=true|name=", slice_of(label));
        rewriter_put(prose->out, "}\n");
    }
    prose_put_title(prose, level, slice_of(title), false);
}

void prose_put_argument(Rewriter *out, const char *before, Slice value)
{
    rewriter_put(out, before);
    for (const char *at = value.start; at < value.end;) {
        if (is_one_of(*at, MACRO_SIGNS))
            rewriter_put(out, "\\");
        at = put_run(out, (Slice){at, value.end});
    }
}

void prose_open_term(Prose *prose)
{
    prose_start_item(prose, MARKER_ROW, (OpenItem){.end = ENDS_AFTER_BLANK});
    rewriter_put(prose->out, "[");
}

void prose_open_definition(Prose *prose, const char *remark)
{
    rewriter_put(prose->out, remark ? " (" : "");
    if (remark)
        prose_put_phrase(prose, remark);
    rewriter_put(prose->out, remark ? ")]\n\n" : "]\n\n");
    prose->floor = prose->depth;
}

void prose_close_definition(Prose *prose, size_t outer_floor)
{
    prose_leave_items(prose, MAX(prose->floor, 1) - 1);
    prose->floor = outer_floor;
}
