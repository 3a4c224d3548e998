#include "read/code/gutter.h"

#include "base/text.h"
#include "read/code/markers.h"
#include "read/comment/ptf_text.h"

typedef struct {
    char *start;
    char *end;
} Stretch;

static Slice as_slice(Stretch stretch)
{
    return (Slice){stretch.start, stretch.end};
}

static void erase(char *start, const char *end)
{
    memset(start, ' ', (size_t)(end - start));
}

static Stretch line_from(char *start, const char *limit)
{
    return (Stretch){start, start + (slice_find((Slice){start, limit}, '\n') - start)};
}

static char *text_of(Stretch line)
{
    return line.start + (skip_space(line.start, line.end) - line.start);
}

static size_t column_of(Stretch line, const char *at)
{
    return text_columns((Slice){line.start, at});
}

typedef struct {
    size_t starred;
    size_t unstarred;
    size_t column; /* of the first star */
    bool is_first_starred;
    bool has_no_bullet; /* a star stands alone, or before a tag */
    bool is_double;
    bool has_right_edge;
} Stars;

static Stars count_stars(Stretch body)
{
    Stars stars = {.is_double = true, .has_right_edge = true};
    for (Stretch line = line_from(body.start, body.end); line.end < body.end;) {
        line = line_from(line.end + 1, body.end);
        const Slice text = slice_trim(as_slice(line));
        if (slice_is_empty(text))
            continue;
        if (*text.start != '*') {
            stars.unstarred++;
            continue;
        }
        if (stars.starred++ == 0) {
            stars.column = column_of(line, text.start);
            stars.is_first_starred = stars.unstarred == 0;
        }
        stars.has_no_bullet = stars.has_no_bullet || slice_equals(text, "*") ||
                              slice_starts_with(text, "* @") || slice_starts_with(text, "* \\");
        stars.is_double = stars.is_double && slice_starts_with(text, "**");
        stars.has_right_edge = stars.has_right_edge && slice_length(text) > 2 &&
                               text.end[-1] == '*' && is_one_of(text.end[-2], " *");
    }
    stars.has_right_edge = stars.has_right_edge && stars.starred > 1;
    return stars;
}

/* A gutter stands under the opening's star or over the closing's. Bullets stand further in. */
static bool is_gutter(const Stars *stars, size_t opener_column, size_t closer_column)
{
    const bool lines_up = stars->column <= opener_column + 1 || stars->column == closer_column;
    if (stars->unstarred == 0)
        return lines_up || stars->has_no_bullet;
    return lines_up && (stars->is_first_starred || stars->starred > stars->unstarred + 1);
}

static void erase_gutter(Stretch body, const Stars *stars)
{
    for (Stretch line = line_from(body.start, body.end); line.end < body.end;) {
        line = line_from(line.end + 1, body.end);
        char *star = text_of(line);
        if (star == line.end || *star != '*' ||
            (stars->unstarred > 0 && column_of(line, star) > stars->column + 1))
            continue;
        erase(star, star + 1 + stars->is_double);
        char *edge = line.start + slice_length(slice_trim_end(as_slice(line)));
        if (stars->has_right_edge && edge > star)
            edge[-1] = ' ';
    }
}

/* Takes the opening and the closing off. Returns the column of a closing that has a line to itself,
 * or SIZE_MAX. */
static size_t drop_block_markers(Stretch *comment, size_t marker_length)
{
    char *opener = comment->start;
    size_t closer_column = SIZE_MAX;
    if (comment->end - opener >= 4 &&
        slice_starts_with((Slice){comment->end - 2, comment->end}, "*/")) {
        char *closer = comment->end - 2;
        while (closer > opener + 2 && closer[-1] == '*')
            closer--;
        Stretch line = {closer, closer};
        while (line.start > opener && is_blank(line.start[-1]))
            line.start--;
        if (line.start > opener && line.start[-1] == '\n')
            closer_column = column_of(line, closer);
        comment->end = closer;
    }
    char *text = MIN(opener + marker_length, comment->end);
    text += doc_marker_points_back((Slice){text, comment->end});
    while (text < comment->end && *text == '*' && text[-1] == '*')
        text++;
    comment->start = text;
    return closer_column;
}

/* Returns whether the comment's first line is set like the others, behind a gutter. */
static bool erase_block_markers(Stretch *comment, size_t marker_length, size_t opener_column)
{
    const size_t closer_column = drop_block_markers(comment, marker_length);
    const Stars stars = count_stars(*comment);
    if (stars.starred == 0 || !is_gutter(&stars, opener_column, closer_column))
        return false;
    erase_gutter(*comment, &stars);
    return true;
}

static void erase_line_markers(Stretch comment, size_t marker_length, bool is_trailing)
{
    for (Stretch line = {comment.start, comment.start - 1}; line.end < comment.end;) {
        line = line_from(line.end + 1, comment.end);
        char *slashes = text_of(line);
        if (!slice_starts_with((Slice){slashes, line.end}, "//"))
            continue;
        char *text = MIN(slashes + marker_length, line.end);
        erase(slashes, text + (is_trailing && doc_marker_points_back((Slice){text, line.end})));
    }
}

static bool is_decoration(Slice text)
{
    return slice_length(text) >= 3 && (text_consists_of(text, "*") || text_consists_of(text, "/"));
}

/* How far in a comment's opening is; one after code on a very long line is taken as at its end. */
static size_t opener_column(const char *text, const char *opener)
{
    enum { LONGEST_LINE = 400 };
    const char *start = opener;
    while (start > text && start[-1] != '\n' && opener - start < LONGEST_LINE)
        start--;
    return text_columns((Slice){start, opener});
}

static void remove_margin(ProseLine *first, const ProseLine *end, bool first_counts)
{
    uint32_t margin = UINT32_MAX;
    for (const ProseLine *line = first; line < end; line++)
        if (!slice_is_empty(line->text) && (line > first || first_counts))
            margin = MIN(margin, line->indent);
    for (ProseLine *line = first; line < end; line++)
        line->indent =
            line->indent > margin && (line > first || first_counts) ? line->indent - margin : 0;
}

static void drop_outer_blanks(ProseLineStore *lines, size_t first)
{
    while (lines->count > first && slice_is_empty(VECTOR_LAST(*lines).text))
        lines->count--;
    size_t blanks = 0;
    while (first + blanks < lines->count && slice_is_empty(lines->items[first + blanks].text))
        blanks++;
    lines->count -= blanks;
    if (blanks > 0)
        memmove(lines->items + first, lines->items + first + blanks,
                (lines->count - first) * sizeof *lines->items);
}

void gutter_strip(const Token *comment, const char *text, char *copy, ProseLineStore *lines)
{
    char *opener = copy + (comment->text.start - text);
    Stretch body = {opener, opener + slice_length(comment->text)};
    const size_t column = opener_column(text, comment->text.start);
    bool first_counts = true;
    if (opener[1] == '/')
        erase_line_markers(body, comment->marker_length, comment->kind == TOKEN_TRAILING_DOC);
    else
        first_counts = erase_block_markers(&body, comment->marker_length, column);

    const size_t first = lines->count;
    for (Stretch line = {body.start, body.start - 1}; line.end < body.end;) {
        line = line_from(line.end + 1, body.end);
        ProseLine prose = prose_line(as_slice(line));
        if (is_decoration(prose.text)) {
            erase(line.start, line.end);
            prose.text.end = prose.text.start;
        }
        /* The first line is measured as if a gutter stood where its opening does. */
        if (line.start == body.start)
            prose.indent += (uint32_t)column + (opener[1] == '/' ? 0 : 2);
        VECTOR_PUSH(*lines, prose);
    }
    remove_margin(lines->items + first, lines->items + lines->count, first_counts);
    drop_outer_blanks(lines, first);
}

/* Erases the markers, and returns the column in which the text of a title would start. Titles and
 * tables start with a star too, so only most lines together make a gutter. */
static size_t erase_ptf_markers(const Token *comment, Stretch *body, size_t column)
{
    const char *opener = body->start;
    if (opener[1] == '/') {
        const size_t length = MIN(comment->marker_length, slice_length(comment->text));
        const bool points_back = comment->kind == TOKEN_TRAILING_DOC &&
                                 doc_marker_points_back((Slice){opener + length, body->end});
        erase_line_markers(*body, length, comment->kind == TOKEN_TRAILING_DOC);
        body->start += length + points_back;
        return column + length + points_back + 1;
    }
    const size_t closer_column = drop_block_markers(body, comment->marker_length);
    const Stars stars = count_stars(*body);
    const bool has_gutter = stars.starred > 0 && is_gutter(&stars, column, closer_column) &&
                            (stars.unstarred == 0 || stars.starred > stars.unstarred + 1);
    if (has_gutter)
        erase_gutter(*body, &stars);
    const Stretch first = line_from(body->start, body->end);
    const size_t beside_opener =
        text_of(first) < first.end ? column + (size_t)(first.start - opener) + 1 : column;
    return MAX(beside_opener, has_gutter ? stars.column + stars.is_double + strlen("* ") : 0);
}

/* The lines' indentation counts from their starts. An author may set all of them further in, which
 * only an underlined title can show. */
static size_t ptf_margin(const ProseLine *line, const ProseLine *end, size_t usual)
{
    size_t least = SIZE_MAX;
    size_t least_underline = SIZE_MAX;
    for (; line < end; line++) {
        if (!line_is_blank(line))
            least = MIN(least, line->indent);
        if (ptf_line_is_underline(slice_trim(line->text)))
            least_underline = MIN(least_underline, line->indent);
    }
    return least == least_underline ? least : MIN(least, usual);
}

/* A tab that reaches past the margin stays, and so indents its line. */
static Slice past_margin(Slice line, size_t column, size_t margin)
{
    for (; line.start < line.end && is_blank(*line.start); line.start++)
        if ((column = column_after_byte(column, *line.start)) > margin)
            break;
    return line;
}

void gutter_strip_ptf(const Token *comment, const char *text, char *copy, ProseLineStore *lines)
{
    char *opener = copy + (comment->text.start - text);
    Stretch body = {opener, opener + slice_length(comment->text)};
    const size_t column = opener_column(text, comment->text.start);
    const size_t usual = erase_ptf_markers(comment, &body, column);
    const size_t first = lines->count;
    for (Stretch line = {body.start, body.start - 1}; line.end < body.end;) {
        line = line_from(line.end + 1, body.end);
        const Slice filled = {text_skip(as_slice(line), " \t"), line.end};
        const bool is_outermost = line.start == body.start || line.end == body.end;
        const bool is_open =
            slice_is_empty(filled) || (is_outermost && is_decoration(slice_trim(filled)));
        VECTOR_PUSH(*lines, (ProseLine){{line.start, is_open ? line.start : line.end},
                                        (uint32_t)column_of(line, filled.start),
                                        PART_PTF});
    }
    ProseLine *top = &lines->items[first];
    const size_t margin = ptf_margin(top + 1, lines->items + lines->count, usual);
    for (ProseLine *line = top + 1; line < lines->items + lines->count; line++)
        line->text = past_margin(line->text, 0, margin);
    /* Beside the opening, one blank is part of it, or as many as the other lines' margin has. */
    const size_t beside = column + (size_t)(body.start - opener);
    const bool is_tight = opener[1] == '/' && margin < usual;
    top->text = past_margin(top->text, beside,
                            is_tight ? beside : MAX(beside + 1, margin == SIZE_MAX ? 0 : margin));
    drop_outer_blanks(lines, first);
}
