/* What is not running text: code, tables, figures, rules and macros. */
#include "read/comment/rewriting.h"

#include "read/listing/colors.h"
#include "source/report.h"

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
    const Slice header = lines.start->text;
    return lines.start + 1 < lines.end && slice_find(header, '|') < header.end &&
           is_pipe_rule(lines.start[1].text) &&
           line_count_cells(header) == line_count_cells(lines.start[1].text);
}

/* A drawing, or columns that are no table of any notation. */
static bool starts_layout(ProseLines lines)
{
    const Slice text = lines.start->text;
    if (lines.start + 1 == lines.end || line_is_blank(lines.start + 1) ||
        is_one_of(*text.start, "@\\<"))
        return false;
    const Slice below = lines.start[1].text;
    if (line_is_drawing(text) && slice_length(text) > 2)
        return line_is_drawing(below) || line_second_column(below) || text_find(below, " | ");
    if (text_find(text, " | ") && line_is_drawing(below) && slice_length(below) > 2)
        return true;
    const char *second = line_item_mark(text).text ? NULL : line_second_column(text);
    const char *under =
        second && !is_one_of(*below.start, "@\\") ? line_second_column(below) : NULL;
    return under && text_column_after(lines.start->indent, (Slice){text.start, second}) ==
                        text_column_after(lines.start[1].indent, (Slice){below.start, under});
}

static bool is_ptf_fence(Slice text)
{
    return (slice_starts_with(text, "---") || slice_starts_with(text, "+--")) &&
           text_consists_of(text, "+-");
}

static bool is_backquote_fence(Slice text)
{
    return (slice_starts_with(text, "```") &&
            !text_find((Slice){text.start + 3, text.end}, "```")) ||
           slice_starts_with(text, "~~~");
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
           starts_ptf_table(text) || starts_pipe_table(lines) || starts_layout(lines) ||
           slice_starts_with(text, "|[");
}

static void put_code_line(Prose *prose, Slice line, size_t indent, CodeLook look)
{
    g_autoptr(GString) text = look == CODE_HTML ? g_string_new(NULL) : NULL;
    if (text)
        html_append_text(text, line);
    prose_put_verbatim_line(prose, text ? string_slice(text) : line, indent);
}

void prose_write_code(Prose *prose, ProseLines code, CodeLook look)
{
    const bool is_boxed = look == CODE_BOXED;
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
                                    slice_starts_with(line->text, is_boxed ? "+--" : "---"));
    if (code.start == code.end)
        return;
    prose_end_list(prose);
    rewriter_put(prose->out, look == CODE_COLORED ? "%{code}\n" : "");
    rewriter_put(prose->out, is_boxed ? "+---\n" : "----\n");
    for (const ProseLine *line = code.start; line < code.end; line++) {
        const size_t indent = line_is_blank(line) ? 0 : line->indent - margin + is_shifted;
        rewriter_mark(prose->out, line->text.start);
        rewriter_indent(prose->out, indent);
        put_code_line(prose, line->text, indent, look);
    }
    rewriter_put(prose->out, is_boxed ? "+---\n\n" : "----\n\n");
}

ProseLine *prose_write_indented_code(Prose *prose, ProseLines lines)
{
    ProseLine *end = lines.start;
    while (end < lines.end && (line_is_blank(end) || end->indent >= lines.start->indent) &&
           !command_is_between(command_at(end->text), COMMAND_PARAGRAPH, COMMAND_IMAGE))
        end++;
    prose_write_code(prose, (ProseLines){lines.start, end}, CODE_PLAIN);
    return end;
}

ProseLine *prose_write_code_until(Prose *prose, ProseLines lines, const char *start,
                                  const char *closer, CodeLook look)
{
    const char *opener = lines.start->text.start;
    const bool is_command = g_ascii_isalpha(*closer);
    lines.start->text = text_after(lines.start->text, start);
    for (ProseLine *line = lines.start; line < lines.end; line++) {
        const Slice text = line->text;
        const char *end = is_command ? command_find(text, closer) : text_find(text, closer);
        if (!end)
            continue;
        line->text = slice_trim_end((Slice){text.start, end});
        prose_write_code(prose, (ProseLines){lines.start, line + 1}, look);
        line->text = text;
        return go_on_from((ProseLines){line, lines.end}, end + is_command + strlen(closer));
    }
    if (is_command)
        report_warning(prose->out->space, WARN_UNCLOSED_FENCE, rewriter_origin(prose->out, opener),
                       "this code runs to the end of the comment; end it with '@%s'", closer);
    prose_write_code(prose, lines, look);
    return lines.end;
}

/* gtk-doc's "|[<!-- language="C" -->". */
static ProseLine *write_bracketed(Prose *prose, ProseLines lines)
{
    const Slice text = lines.start->text;
    const char *end = text_find(text, "<!--") ? text_find(text, "-->") : NULL;
    const bool is_c = !end || text_find(text, "\"C\"") || text_find(text, "\"c\"");
    return prose_write_code_until(prose, lines,
                                  end ? end + strlen("-->") : text.start + strlen("|["), "]|",
                                  is_c ? CODE_COLORED : CODE_PLAIN);
}

static ProseLine *write_layout(Prose *prose, ProseLines lines)
{
    ProseLine *end = lines.start + 2;
    while (end < lines.end && !line_is_blank(end) && !prose_starts_tag(prose, end->text) &&
           (end->indent > lines.start->indent || !line_is_prose(end->text) ||
            line_second_column(end->text) || slice_find(end->text, '|') < end->text.end))
        end++;
    prose_write_code(prose, (ProseLines){lines.start, end}, CODE_PLAIN);
    return end;
}

static ProseLine *write_backquoted(Prose *prose, ProseLines lines)
{
    const char *closer = *lines.start->text.start == '`' ? "```" : "~~~";
    ProseLine *end = lines.start + 1;
    while (end < lines.end && !slice_starts_with(end->text, closer))
        end++;
    Slice language = lines.start->text;
    language.start = text_skip(language, "`~{. ");
    language.end -= slice_ends_with(language, "}");
    prose_write_code(prose, (ProseLines){lines.start + 1, end},
                     colors_know_language(language) ? CODE_COLORED : CODE_PLAIN);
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
            prose_write_code(prose, (ProseLines){lines.start + 1, end},
                             *opener->text.start == '+' ? CODE_BOXED : CODE_PLAIN);
            return end + 1;
        }
    }
    *lacks = true;
    return NULL;
}

/* The bars stay as they are, and what is between them is text like any other. */
static void write_row(Prose *prose, Slice row)
{
    while (row.start < row.end) {
        const char *bar = text_find_unquoted(row, '|');
        prose_inline(prose, (Slice){row.start, bar}, INLINE_IN_CELL);
        if (bar < row.end)
            rewriter_put(prose->out, "|");
        row.start = MIN(bar + 1, row.end);
    }
    rewriter_put(prose->out, "\n");
}

static ProseLine *write_ptf_table(Prose *prose, ProseLines lines)
{
    prose_end_list(prose);
    ProseLine *line = lines.start;
    for (; line < lines.end && !line_is_blank(line) && !prose_starts_tag(prose, line->text);
         line++) {
        if (slice_starts_with(line->text, "*--")) {
            rewriter_copy(prose->out, line->text);
            rewriter_put(prose->out, "\n");
        } else {
            rewriter_put(prose->out, line->indent > lines.start->indent ? " " : "");
            write_row(prose, line->text);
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

/* A row gets as many cells as the rule has, and any more go into its last. */
static void write_pipe_row(Prose *prose, Slice row, size_t columns, bool is_header)
{
    row = line_without_bars(row);
    for (size_t column = 0; column < columns; column++) {
        const char *bar = column + 1 < columns ? text_find_unquoted(row, '|') : row.end;
        rewriter_put(prose->out, is_header ? "|| " : "| ");
        prose_inline(prose, slice_trim((Slice){row.start, bar}), INLINE_IN_CELL);
        rewriter_put(prose->out, " ");
        row.start = MIN(bar + 1, row.end);
    }
    rewriter_put(prose->out, "|\n");
}

static ProseLine *write_pipe_table(Prose *prose, ProseLines lines)
{
    const ProseLine *rule = lines.start + 1;
    const size_t columns = line_count_cells(rule->text);
    prose_end_list(prose);
    write_pipe_rule(prose, rule->text);
    ProseLine *line = lines.start;
    for (; line < lines.end && slice_find(line->text, '|') < line->text.end &&
           !prose->out->space->failed;
         line++) {
        if (is_pipe_rule(line->text))
            continue;
        write_pipe_row(prose, line->text, columns, line == lines.start);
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
    if (slice_starts_with(text, "|["))
        return write_bracketed(prose, lines);
    if (is_rule(text))
        return write_line_as(prose, lines, "===");
    if (starts_ptf_table(text))
        return write_ptf_table(prose, lines);
    if (starts_pipe_table(lines))
        return write_pipe_table(prose, lines);
    if (starts_layout(lines))
        return write_layout(prose, lines);
    if ((slice_starts_with(text, "%{snippet|") || slice_starts_with(text, "%{toc")))
        return write_line_as(prose, lines, NULL);
    return write_figure(prose, lines);
}
