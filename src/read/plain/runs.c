/* Which lines of plain text flow together, and which are to stay as they were typed. */
#include "read/plain/page.h"

/* As in "name: text" and "name - text". */
static bool starts_with_label(Slice text)
{
    const char *end = skip_to_space(text.start, text.end);
    const Slice rest = {skip_space(end, text.end), text.end};
    return rest.start < rest.end &&
           (end[-1] == ':' || slice_starts_with(rest, "- ") || slice_starts_with(rest, "-- ") ||
            slice_starts_with(rest, ": ") || slice_starts_with(rest, "= ") ||
            slice_starts_with(text, "Copyright "));
}

static bool is_one_word(Slice text)
{
    return skip_to_space(text.start, text.end) == text.end && (guchar)*text.start < 0x80;
}

/* As the lines of a list do, but for the small words that prose is full of. */
static bool start_alike(Slice text, Slice next)
{
    return *text.start == *next.start && !g_ascii_islower(*text.start) &&
           slices_equal((Slice){text.start, skip_to_space(text.start, text.end)},
                        (Slice){next.start, skip_to_space(next.start, next.end)}) &&
           line_count_words(text).count < 11;
}

bool plain_is_wrapped(const ProseLine *line)
{
    enum { FULL = 60, FAIRLY_FULL = 45, NARROW = 28, LONGEST_WRAPPED = 130, SLACK = 8 };
    const Slice text = line->text;
    const Slice next = line[1].text;
    const size_t width = line->indent + slice_length(text);
    const size_t with_word = width + (size_t)(skip_to_space(next.start, next.end) - next.start);
    const bool is_closed = is_one_of(text.end[-1], ".:!?");
    const bool goes_on = g_ascii_islower(*next.start) || text.end[-1] == ',';
    if (starts_with_label(next) && (starts_with_label(text) || line[1].indent < line->indent ||
                                    (starts_with_label(line[2].text) && is_closed)))
        return false;
    if ((is_one_word(text) && is_one_word(next)) || start_alike(text, next) ||
        slice_starts_with(text, "# "))
        return false;
    if (text.end[-1] == ':' && (line[1].indent > line->indent || is_one_word(next) ||
                                (slice_length(next) < NARROW && !line_is_blank(line + 2))))
        return false;
    if (is_closed && (line[1].indent > line->indent + 1 || width > LONGEST_WRAPPED) &&
        !line_item_mark(text).text && !starts_with_label(text))
        return false;
    if (with_word >= FULL + (is_closed ? SLACK / 2 : 0) && width >= NARROW)
        return goes_on || is_closed || line_is_prose(text) || line_is_prose(next);
    const size_t neighbour =
        MAX(line[1].indent + slice_length(next), line[-1].indent + slice_length(line[-1].text));
    if (with_word >= FULL)
        return !is_closed;
    if (width < NARROW || !line_is_prose(text))
        return false;
    if (goes_on && !is_closed)
        return true;
    /* In a narrow column, a line is full if its neighbours are no longer. */
    return with_word >= FAIRLY_FULL && with_word + SLACK / 2 >= neighbour && neighbour < FULL &&
           !is_closed && !line_is_blank(line - 1) && g_ascii_islower(*text.start);
}

static size_t column_at(const ProseLine *line, const char *at)
{
    return text_column_after(line->indent, (Slice){line->text.start, at});
}

/* Whether a gap of two blanks ends in that column. */
static bool has_gap_at(const ProseLine *line, size_t column)
{
    if (column < line->indent + 3 || column - line->indent >= slice_length(line->text))
        return false;
    const char *at = line->text.start + (column - line->indent);
    return at[-1] == ' ' && at[-2] == ' ' && *at != ' ';
}

static bool is_aligned_by_two(const ProseLine *line)
{
    enum { WIDEST_FIRST_COLUMN = 32 };
    const Slice start = {line->text.start,
                         line->text.start + MIN(slice_length(line->text), WIDEST_FIRST_COLUMN)};
    const char *gap = skip_to_space(start.start, start.end);
    return gap + 2 < start.end && gap[1] == ' ' && !is_one_of(gap[-1], ".?!)") &&
           has_gap_at(line + 1, line->indent + (size_t)(gap + 2 - start.start));
}

static bool is_in_columns(const ProseLine *line)
{
    const char *second = line_second_column(line->text);
    if (!second)
        return is_aligned_by_two(line);
    if (line_second_column(line[1].text) || line_row_sign(line[1].text))
        return true;
    const size_t column = column_at(line, second);
    const WordCount first = line_count_words((Slice){line->text.start, second});
    return line[1].indent == column || has_gap_at(line + 1, column) ||
           (first.count <= 3 &&
            !is_one_of(slice_trim_end((Slice){line->text.start, second}).end[-1], ".,;") &&
            (line_is_blank(line + 1) || line[1].indent > line->indent || !plain_is_wrapped(line)));
}

static bool is_layout(const ProseLine *line)
{
    return line_is_code(line->text) ||
           (line_is_drawing(line->text) && !line_row_sign(line->text)) || is_in_columns(line);
}

static bool is_address(Slice text)
{
    text.start += *text.start == '<';
    return is_one_word(text) &&
           (slice_starts_with(text, "http") || slice_starts_with(text, "www.") ||
            slice_starts_with(text, "ftp:"));
}

/* Indented lines are prose if they read as words, and code in any other case. */
static bool reads_as_text(const ProseLine *line)
{
    enum { LINES_WEIGHED = 6 };
    WordCount all = {0};
    size_t count = 0;
    size_t names = 0;
    for (const ProseLine *each = line;
         count < LINES_WEIGHED && !line_is_blank(each) && each->indent + 4 >= line->indent &&
         (each == line || each->indent > 0);
         each++, count++) {
        if (line_is_code(each->text) || slice_starts_with(each->text, "# "))
            return false;
        const WordCount words = line_count_words(each->text);
        all = (WordCount){all.count + words.count, all.plain + words.plain};
        names += is_address(each->text) ||
                 (g_ascii_isupper(*each->text.start) && words.plain * 2 >= words.count &&
                  words.count > 1 && slice_find(each->text, '=') == each->text.end);
    }
    const Slice last = line[count - 1].text;
    const bool is_sentence =
        is_one_of(last.end[-1], ".!?:") && slice_length(last) > 1 && g_ascii_isalpha(last.end[-2]);
    return names == count || slice_starts_with(line->text, "-- ") ||
           (all.plain * 10 >= all.count * 6 &&
            (all.plain >= 6 * count - (count > 1 ? 5 : 0) || (is_sentence && all.plain >= 2)));
}

static bool starts_indented_code(const ProseLine *line, size_t margin)
{
    return line->indent > margin + (line->indent > 1 ? 0 : 1) && !line_item_mark(line->text).text &&
           !line_row_sign(line->text) && !reads_as_text(line);
}

bool plain_starts_display(const ProseLine *line, size_t margin)
{
    return is_layout(line) || starts_indented_code(line, margin);
}

/* Lines that hang under one, or stand between two, belong to it. */
static bool goes_on_displaying(const ProseLine *first, const ProseLine *line, size_t margin)
{
    if (line->indent > margin && line->indent >= first->indent + (first->indent <= margin))
        return true;
    if (line->indent < MIN(first->indent, margin) || line_item_mark(line->text).text)
        return false;
    if (first->indent > margin && line->indent <= margin)
        return false;
    return first->indent > margin || is_layout(line) || line_second_column(line->text) ||
           slice_ends_with(line[-1].text, "\\") ||
           (!line_is_blank(line + 1) && line_row_sign(line->text)) || !line_is_prose(line->text) ||
           is_aligned_by_two(line - 1);
}

const ProseLine *plain_display_end(Page page, const ProseLine *line, size_t margin)
{
    const ProseLine *end = line;
    for (const ProseLine *first = line; first < page.end; first = plain_next_filled(page, end)) {
        const bool is_alike =
            first == line ||
            ((first->indent > margin) == (line->indent > margin) && first - end <= 2 &&
             first->indent >= margin && !line_item_mark(first->text).text &&
             !plain_marked_title(first).text.start &&
             !plain_bare_title(page, first, false).text.start);
        if (!is_alike || !plain_starts_display(first, margin))
            break;
        for (end = first + 1; !line_is_blank(end) && goes_on_displaying(first, end, margin);)
            end++;
        if (!line_is_blank(end))
            break;
    }
    return end;
}
