/* Tells tables, drawings and rules by their first two lines. */
#include "read/comment/rewriting.h"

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
    return slice_find(header, '|') < header.end && is_pipe_rule(lines.start[1].text) &&
           line_count_cells(header) == line_count_cells(lines.start[1].text);
}

/* A drawing, or columns that are no table of any notation. */
static bool starts_layout(ProseLines lines)
{
    const Slice text = lines.start->text;
    if (line_is_blank(lines.start + 1) || is_one_of(*text.start, "@\\<"))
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

Shape prose_shape_at(ProseLines lines)
{
    /* A longer line is running text, which may be asked about anew after each tag in it. */
    enum { WIDEST = 2000 };
    const Slice text = lines.start->text;
    if (is_one_of(line_row_sign(text), "=-*_"))
        return SHAPE_RULE;
    if (slice_starts_with(text, "*--") && text_consists_of(text, "-+*:"))
        return SHAPE_PTF_TABLE;
    if (lines.start + 1 == lines.end || line_is_fenced(lines.start + 1) ||
        slice_length(text) > WIDEST || slice_length(lines.start[1].text) > WIDEST)
        return SHAPE_NONE;
    return starts_pipe_table(lines) ? SHAPE_PIPE_TABLE
           : starts_layout(lines)   ? SHAPE_LAYOUT
                                    : SHAPE_NONE;
}

bool prose_starts_display(ProseLines lines)
{
    return line_is_fenced(lines.start) || prose_shape_at(lines) != SHAPE_NONE;
}
