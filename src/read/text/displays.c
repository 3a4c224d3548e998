/* What is not running text: code, tables, figures, rules and macros. */
#include "read/text/parts.h"

/* Every cell of it has dashes, unlike a line of a drawing. */
static bool is_pipe_rule(Slice text)
{
    bool has_dash = true;
    for (const char *at = text.start; at < text.end; at++) {
        if (!is_one_of(*at, "|-: ") || (*at == '|' && !has_dash))
            return false;
        has_dash = *at == '-' || (has_dash && *at != '|');
    }
    return text_find(text, "--") && slice_find(text, '|') < text.end;
}

static bool starts_pipe_table(ProseLines lines)
{
    return lines.start + 1 < lines.end && *lines.start->text.start == '|' &&
           is_pipe_rule(lines.start[1].text);
}

static bool is_ptf_fence(Slice text)
{
    return (slice_starts_with(text, "---") || slice_starts_with(text, "+--")) &&
           text_consists_of(text, "+-");
}

static bool is_backquote_fence(Slice text)
{
    return (slice_starts_with(text, "```") && !text_find((Slice){text.start + 3, text.end}, "```"));
}

static bool is_rule(Slice text)
{
    return is_one_of(line_row_sign(text), "=-*_");
}

static bool starts_ptf_table(Slice text)
{
    return slice_starts_with(text, "*--") && text_consists_of(text, "-+*:");
}

bool prose_starts_display(ProseLines lines)
{
    const Slice text = lines.start->text;
    return is_ptf_fence(text) || is_backquote_fence(text) || is_rule(text) ||
           starts_ptf_table(text) || starts_pipe_table(lines);
}

void prose_write_code(Prose *prose, ProseLines code, char fence)
{
    while (code.start < code.end && line_is_blank(code.start))
        code.start++;
    while (code.start < code.end && line_is_blank(code.end - 1))
        code.end--;
    size_t margin = SIZE_MAX;
    for (const ProseLine *line = code.start; line < code.end; line++)
        if (!line_is_blank(line))
            margin = MIN(margin, line->indent);
    /* A line that would end the block is moved in, and the others with it. */
    bool is_shifted = false;
    for (const ProseLine *line = code.start; line < code.end; line++)
        is_shifted = is_shifted || (line->indent == margin &&
                                    slice_starts_with(line->text, fence == '+' ? "+--" : "---"));
    prose_end_list(prose);
    rewriter_put(prose->out, fence == '+' ? "+---\n" : "----\n");
    for (const ProseLine *line = code.start; line < code.end; line++) {
        const size_t indent = line_is_blank(line) ? 0 : line->indent - margin + is_shifted;
        rewriter_mark(prose->out, line->text.start);
        rewriter_indent(prose->out, indent);
        prose_put_verbatim_line(prose, line->text, indent);
    }
    rewriter_put(prose->out, fence == '+' ? "+---\n\n" : "----\n\n");
}

ProseLine *prose_write_indented_code(Prose *prose, ProseLines lines)
{
    ProseLine *end = lines.start;
    while (end < lines.end && (line_is_blank(end) || end->indent >= lines.start->indent))
        end++;
    prose_write_code(prose, (ProseLines){lines.start, end}, '-');
    return end;
}

static ProseLine *write_backquoted(Prose *prose, ProseLines lines)
{
    const char *closer = *lines.start->text.start == '`' ? "```" : "~~~";
    ProseLine *end = lines.start + 1;
    while (end < lines.end && !slice_starts_with(end->text, closer))
        end++;
    prose_write_code(prose, (ProseLines){lines.start + 1, end}, '-');
    return MIN(end + 1, lines.end);
}

/* NULL when no fence closes it. */
static ProseLine *write_fenced(Prose *prose, ProseLines lines)
{
    const ProseLine *opener = lines.start;
    bool *lacks = &prose->lacks_fence[*opener->text.start == '+'];
    for (ProseLine *end = lines.start + 1; end < lines.end && !*lacks; end++) {
        if (end->indent <= opener->indent && is_ptf_fence(end->text) &&
            *end->text.start == *opener->text.start) {
            prose_write_code(prose, (ProseLines){lines.start + 1, end}, *opener->text.start);
            return end + 1;
        }
    }
    *lacks = true;
    return NULL;
}

/* The bars stay as they are, and what is between them is text like any other. */
static void write_row(Prose *prose, Slice row, bool is_header)
{
    while (row.start < row.end) {
        const char *bar = text_find_unquoted(row, '|');
        prose_inline(prose, (Slice){row.start, bar}, INLINE_IN_CELL);
        if (bar < row.end)
            rewriter_put(prose->out, is_header && bar + 1 < row.end ? "||" : "|");
        row.start = MIN(bar + 1, row.end);
    }
    rewriter_put(prose->out, "\n");
}

static ProseLine *write_ptf_table(Prose *prose, ProseLines lines)
{
    prose_end_list(prose);
    ProseLine *line = lines.start;
    for (; line < lines.end && !line_is_blank(line) && !prose_starts_tag(line->text); line++) {
        if (slice_starts_with(line->text, "*--")) {
            rewriter_copy(prose->out, line->text);
            rewriter_put(prose->out, "\n");
        } else {
            rewriter_put(prose->out, line->indent > lines.start->indent ? " " : "");
            write_row(prose, line->text, false);
        }
    }
    rewriter_put(prose->out, "\n");
    return line;
}

static void write_pipe_rule(Prose *prose, Slice rule)
{
    rewriter_put(prose->out, "*");
    for (rule.start += *rule.start == '|'; rule.start < rule.end;) {
        const char *bar = slice_find(rule, '|');
        const Slice cell = slice_trim((Slice){rule.start, bar});
        const bool leans_right = !slice_is_empty(cell) && cell.end[-1] == ':';
        rewriter_put(prose->out, !leans_right ? "---+" : *cell.start == ':' ? "---*" : "---:");
        rule.start = MIN(bar + 1, rule.end);
    }
    rewriter_put(prose->out, "\n");
}

static ProseLine *write_pipe_table(Prose *prose, ProseLines lines)
{
    const ProseLine *rule = lines.start + 1;
    prose_end_list(prose);
    write_pipe_rule(prose, rule->text);
    ProseLine *line = lines.start;
    for (; line < lines.end && (line == rule || slice_starts_with(line->text, "|")) &&
           !prose->out->space->failed;
         line++) {
        if (line == rule)
            continue;
        write_row(prose, line->text, line == lines.start);
        write_pipe_rule(prose, rule->text);
    }
    rewriter_put(prose->out, "\n");
    return line;
}

/* PTF's "[name.png] caption", or Markdown's "![caption](name)". */
static ProseLine *write_figure(Prose *prose, ProseLines lines)
{
    const Slice text = lines.start->text;
    const char *bracket = slice_find(text, ']');
    Slice name = {text.start + 1, bracket};
    Slice caption = {bracket + 1, text.end};
    if (slice_starts_with(text, "![") && slice_starts_with((Slice){bracket, text.end}, "](") &&
        slice_find((Slice){bracket, text.end}, ')') == text.end - 1) {
        caption = (Slice){text.start + 2, bracket};
        name = (Slice){bracket + 2, text.end - 1};
    } else if (*text.start != '[' || bracket == text.end ||
               !text_has_extension(name, "png svg jpg jpeg gif bmp")) {
        return NULL;
    }
    if (slice_is_empty(name) || slice_find(name, ']') < name.end)
        return NULL;
    prose_end_list(prose);
    rewriter_mark(prose->out, text.start);
    rewriter_put(prose->out, "[");
    rewriter_copy(prose->out, name);
    rewriter_put(prose->out, "] ");
    prose_inline(prose, slice_trim(caption), INLINE_ALL);
    prose_end_block(prose);
    return lines.start + 1;
}

static ProseLine *write_line_as(Prose *prose, ProseLines lines, const char *text)
{
    prose_end_list(prose);
    if (text)
        rewriter_put(prose->out, text);
    else
        rewriter_copy(prose->out, lines.start->text);
    prose_end_block(prose);
    return lines.start + 1;
}

ProseLine *prose_try_display(Prose *prose, ProseLines lines)
{
    const Slice text = lines.start->text;
    ProseLine *next = is_ptf_fence(text) ? write_fenced(prose, lines) : NULL;
    if (next)
        return next;
    if (is_backquote_fence(text))
        return write_backquoted(prose, lines);
    if (is_rule(text))
        return write_line_as(prose, lines, "===");
    if (starts_ptf_table(text))
        return write_ptf_table(prose, lines);
    if (starts_pipe_table(lines))
        return write_pipe_table(prose, lines);
    if ((slice_starts_with(text, "%{snippet|") || slice_starts_with(text, "%{toc")))
        return write_line_as(prose, lines, NULL);
    return write_figure(prose, lines);
}
