/* What is not running text: code, tables, figures, rules and macros. */
#include "read/comment/rewriting.h"

#include "source/files.h"

static void put_code_line(Prose *prose, Slice line, size_t indent, CodeLook look)
{
    g_autoptr(GString) text = look == CODE_HTML ? g_string_new(NULL) : NULL;
    if (text)
        html_append_text(text, line);
    spell_verbatim_line(prose->out, text ? string_slice(text) : line, indent);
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
        is_shifted =
            is_shifted || (line->indent == margin && spell_would_end_fence(line->text, is_boxed));
    if (code.start == code.end)
        return;
    prose_end_list(prose);
    if (look == CODE_COLORED)
        spell_bare_macro(prose->out, "code");
    spell_fence(prose->out, is_boxed);
    for (const ProseLine *line = code.start; line < code.end; line++) {
        const size_t indent = line_is_blank(line) ? 0 : line->indent - margin + is_shifted;
        rewriter_mark(prose->out, line->text.start);
        rewriter_indent(prose->out, indent);
        put_code_line(prose, line->text, indent, look);
    }
    spell_fence(prose->out, is_boxed);
    spell_line_end(prose->out);
}

ProseLine *prose_write_indented_code(Prose *prose, ProseLines lines)
{
    ProseLine *end = lines.start;
    while (end < lines.end && (line_is_blank(end) || end->indent >= lines.start->indent) &&
           !(end->part != PART_CODE && command_starts_block_within_line(command_at(end->text))))
        end++;
    prose_write_code(prose, (ProseLines){lines.start, end}, CODE_PLAIN);
    return end;
}

static ProseLine *write_layout(Prose *prose, ProseLines lines)
{
    ProseLine *end = lines.start + 2;
    while (end < lines.end && !line_is_blank(end) && !line_is_fenced(end) &&
           !prose_starts_tag(prose, end->text) &&
           (end->indent > lines.start->indent || !line_is_prose(end->text) ||
            line_second_column(end->text) || slice_find(end->text, '|') < end->text.end))
        end++;
    prose_write_code(prose, (ProseLines){lines.start, end}, CODE_PLAIN);
    return end;
}

static ProseLine *write_marked_code(Prose *prose, ProseLines lines)
{
    const bool has_opener = lines.start->part == PART_OPENER;
    const CodeLook look = has_opener ? comment_code_look(lines.start->text) : CODE_PLAIN;
    ProseLines code = {lines.start + has_opener, lines.start + has_opener};
    while (code.end < lines.end && code.end->part == PART_CODE)
        code.end++;
    if (look != CODE_HIDDEN)
        prose_write_code(prose, code, look);
    return code.end + (code.end < lines.end && code.end->part == PART_CLOSER);
}

/* The bars stay as they are, and what is between them is text like any other. */
static void write_row(Prose *prose, Slice row)
{
    while (row.start < row.end) {
        const char *bar = text_find_unquoted(row, '|');
        prose_inline(prose, (Slice){row.start, bar}, INLINE_IN_CELL);
        if (bar < row.end)
            spell_cell_bar(prose->out);
        row.start = MIN(bar + 1, row.end);
    }
    spell_line_end(prose->out);
}

static ProseLine *write_ptf_table(Prose *prose, ProseLines lines)
{
    prose_end_list(prose);
    ProseLine *line = lines.start;
    for (; line < lines.end && !line_is_blank(line) && !prose_starts_tag(prose, line->text);
         line++) {
        if (slice_starts_with(line->text, "*--")) {
            rewriter_copy(prose->out, line->text);
            spell_line_end(prose->out);
        } else {
            spell_string(prose->out, line->indent > lines.start->indent ? " " : "");
            write_row(prose, line->text);
        }
    }
    spell_line_end(prose->out);
    return line;
}

static void write_pipe_rule(Prose *prose, Slice rule)
{
    spell_table_rule_start(prose->out);
    for (rule.start += *rule.start == '|'; rule.start < rule.end;) {
        const char *bar = slice_find(rule, '|');
        const Slice cell = slice_trim((Slice){rule.start, bar});
        const bool leans_right = !slice_is_empty(cell) && cell.end[-1] == ':';
        spell_table_rule_part(prose->out,
                              !leans_right         ? ALIGN_LEFT
                              : *cell.start == ':' ? ALIGN_CENTER
                                                   : ALIGN_RIGHT,
                              0);
        rule.start = MIN(bar + 1, rule.end);
    }
    spell_line_end(prose->out);
}

/* A row gets as many cells as the rule has, and any more go into its last. */
static void write_pipe_row(Prose *prose, Slice row, size_t columns, bool is_header)
{
    row = line_without_bars(row);
    for (size_t column = 0; column < columns; column++) {
        const char *bar = column + 1 < columns ? text_find_unquoted(row, '|') : row.end;
        spell_cell_start(prose->out, is_header);
        prose_inline(prose, slice_trim((Slice){row.start, bar}), INLINE_IN_CELL);
        spell_string(prose->out, " ");
        row.start = MIN(bar + 1, row.end);
    }
    spell_cell_bar(prose->out);
    spell_line_end(prose->out);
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
        /* Some authors rule off every row. */
        if (slices_equal(line->text, rule->text))
            continue;
        write_pipe_row(prose, line->text, columns, line == lines.start);
        write_pipe_rule(prose, rule->text);
    }
    spell_line_end(prose->out);
    return line;
}

/* PTF's "[name.png] caption", or Markdown's "![caption](name)". */
static ProseLine *write_figure(Prose *prose, ProseLines lines)
{
    const Slice text = lines.start->text;
    if (!is_one_of(*text.start, "[!"))
        return NULL;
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
    spell_open(prose->out, AROUND_FIGURE);
    rewriter_copy(prose->out, name);
    spell_close(prose->out, AROUND_FIGURE);
    prose_inline(prose, slice_trim(caption), INLINE_ALL);
    spell_block_end(prose->out);
    return lines.start + 1;
}

ProseLine *prose_write_image(Prose *prose, ProseLines lines, DocCommand command, Slice rest)
{
    const Arguments found = command_arguments(command, rest.end);
    const Slice file = found.word;
    const Slice caption = found.text;
    if (slice_is_empty(file))
        return lines.start + 1;
    g_autofree char *name = slice_dup(file);
    g_autofree char *path = file_path_from(prose->out->from.source->folder, name);
    /* A book has further folders to look in, and says so if it is in none. */
    if (prose->out->space->settings->reads_files && !strpbrk(name, "[]\\") &&
        ((prose->is_in_book && !strstr(name, "://")) || os_status(path).kind == OS_FILE)) {
        prose_end_list(prose);
        rewriter_mark(prose->out, file.start);
        spell_open(prose->out, AROUND_FIGURE);
        rewriter_copy(prose->out, file);
        spell_close(prose->out, AROUND_FIGURE);
    } else {
        prose_start_paragraph(prose);
        prose_put_phrase(prose, "See the image");
        spell_string(prose->out, " ");
        prose_code(prose, file, INLINE_ALL);
        spell_string(prose->out, slice_is_empty(caption) ? "." : ": ");
    }
    prose_inline(prose, caption, INLINE_ALL);
    spell_block_end(prose->out);
    return lines.start + 1;
}

static ProseLine *write_rule(Prose *prose, ProseLines lines)
{
    prose_end_list(prose);
    spell_rule(prose->out);
    return lines.start + 1;
}

static ProseLine *copy_macro(Prose *prose, ProseLines lines)
{
    prose_end_list(prose);
    rewriter_copy(prose->out, lines.start->text);
    spell_block_end(prose->out);
    return lines.start + 1;
}

ProseLine *prose_try_display(Prose *prose, ProseLines lines)
{
    const Slice text = lines.start->text;
    if (line_is_fenced(lines.start))
        return write_marked_code(prose, lines);
    switch (prose_shape_at(lines)) {
    case SHAPE_RULE:
        return write_rule(prose, lines);
    case SHAPE_PTF_TABLE:
        return write_ptf_table(prose, lines);
    case SHAPE_PIPE_TABLE:
        return write_pipe_table(prose, lines);
    case SHAPE_LAYOUT:
        return write_layout(prose, lines);
    case SHAPE_NONE:
        break;
    }
    if ((slice_starts_with(text, "%{snippet|") || slice_starts_with(text, "%{toc")))
        return copy_macro(prose, lines);
    return write_figure(prose, lines);
}
