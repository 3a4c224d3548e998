/* Which lines of plain text are titles. */
#include "read/plain/page.h"

enum { LONGEST_TITLE = 100, MOST_WORDS = 14 };

/* A look is one of these and the sign that is used. */
enum {
    LOOK_UNDERLINED = 0x100,
    LOOK_OVERLINED = 0x200,
    LOOK_FLANKED = 0x300,
    LOOK_NUMBERED = 0x400,
    LOOK_CAPITALS = 0x500,
    LOOK_APART = 0x600,
    LOOK_FIRST = 0x700,
};

static bool is_sentence(Slice text)
{
    const size_t words = line_count_words(text).count;
    return words > MOST_WORDS || (words > 5 && is_one_of(text.end[-1], ".,;"));
}

static bool can_be_title(Slice text)
{
    return slice_length(text) <= (size_t)3 * LONGEST_TITLE && text_has_word(text);
}

/* Where a row of signs does not fit its text, it may as well frame an example. */
static bool looks_like_title(Slice text)
{
    return !is_sentence(text) && !line_is_code(text) && is_word_byte(*text.start) &&
           !g_ascii_islower(*text.start) && slice_find(text, '=') == text.end;
}

static bool fits(Slice rule, Slice text)
{
    enum { SLACK = 3 };
    const size_t width = text_columns(text);
    return width <= slice_length(rule) + SLACK && slice_length(rule) <= width + SLACK;
}

/* How many parts a number such as "2." or "2.1" at the start has; 0 for none. */
static size_t number_parts(Slice text)
{
    size_t parts = 0;
    while (text.start < text.end && g_ascii_isdigit(*text.start)) {
        const char *end = text_skip(text, "0123456789");
        if (end - text.start > 2)
            return 0;
        parts++;
        text.start = end + (end < text.end && is_one_of(*end, ".)"));
    }
    return text.start < text.end && is_blank(*text.start) && (parts > 1 || text.start[-1] < '0')
               ? parts
               : 0;
}

static PlainTitle title_of(Slice text, const ProseLine *end, unsigned look)
{
    return (PlainTitle){slice_trim(text), end, look, MAX(number_parts(text), 1) - 1};
}

/* The text within "== text ==" or "* text *"; no slice if the line is not like that. */
static Slice between_signs(Slice text, size_t least)
{
    const char sign[] = {*text.start, '\0'};
    if (!is_one_of(*sign, "=*#-|~+"))
        return (Slice){0};
    Slice inside = {text_skip(text, sign), text.end};
    while (inside.end > inside.start && inside.end[-1] == *sign)
        inside.end--;
    const bool is_flanked =
        (size_t)(inside.start - text.start) >= least && (size_t)(text.end - inside.end) >= least;
    inside = slice_trim(inside);
    return is_flanked && can_be_title(inside) && slice_find(inside, '|') == inside.end ? inside
                                                                                       : (Slice){0};
}

static char edge_sign(Slice text)
{
    const bool is_box = slice_length(text) > 4 && *text.start == '+' && text.end[-1] == '+';
    return line_row_sign(is_box ? (Slice){text.start + 1, text.end - 1} : text);
}

static PlainTitle overlined(const ProseLine *line)
{
    const char sign = edge_sign(line->text);
    if (!sign)
        return (PlainTitle){0};
    /* A box may have an empty line on each side of its text. */
    const size_t room = !line_is_blank(line + 1) && !text_has_word(line[1].text) &&
                        !line_is_blank(line + 2) && slices_equal(line[1].text, line[3].text);
    const ProseLine *middle = line + 1 + room;
    const ProseLine *below = middle + 1 + room;
    if (!can_be_title(middle->text) || edge_sign(below->text) != sign)
        return (PlainTitle){0};
    const Slice inside = between_signs(middle->text, 1);
    Slice text = inside.start ? inside : middle->text;
    if (*text.start == sign && is_blank(text.start[1]))
        text.start = skip_space(text.start + 1, text.end);
    const bool is_framed_example = sign == '-' && !inside.start && middle->indent == line->indent &&
                                   !fits(line->text, text) && !looks_like_title(text);
    if (is_framed_example || is_sentence(text) || line_is_code(text) || line_is_drawing(text) ||
        (line_second_column(text) && !line_is_blank(below + 1)) || line_is_drawing(below[1].text))
        return (PlainTitle){0};
    return title_of(text, below + 1, LOOK_OVERLINED | (guchar)sign);
}

static PlainTitle underlined(const ProseLine *line)
{
    const Slice rule = line[1].text;
    const bool is_short =
        slice_length(rule) == 2 && slice_length(line->text) == 2 && text_is_among(rule, "== --");
    const char sign = (char)(is_short ? *rule.start : line_row_sign(rule));
    if (!sign || slice_find(rule, ' ') < rule.end || !can_be_title(line->text))
        return (PlainTitle){0};
    const bool is_fitted = fits(rule, line->text);
    /* Over a table, or under the last line of a paragraph, a row of signs is something else. */
    const bool heads_columns = line_second_column(line->text) && line_second_column(line[2].text);
    const bool ends_text = !line_is_blank(line - 1) && !line_row_sign(line[-1].text) &&
                           (!is_fitted || g_ascii_islower(*line->text.start));
    const bool is_framed = line_row_sign(line[-1].text) == sign;
    if (heads_columns || ends_text || (is_framed && !looks_like_title(line->text)) ||
        (!is_fitted && (is_sentence(line->text) || line_is_code(line->text))))
        return (PlainTitle){0};
    return title_of(line->text, line + 2, LOOK_UNDERLINED | (guchar)sign);
}

static PlainTitle flanked(const ProseLine *line)
{
    const Slice text = line->text;
    if (!is_one_of(*text.start, "=*#-~") ||
        !(line_is_blank(line - 1) || line_row_sign(line[-1].text)))
        return (PlainTitle){0};
    const char *after = text_skip(text, (const char[]){*text.start, '\0'});
    const size_t count = (size_t)(after - text.start);
    Slice inside = between_signs(text, *text.start == '=' ? 1 : 2);
    if (!inside.start && is_one_of(*text.start, "#=") && count <= SECTION_LEVELS &&
        line->indent == 0 && after < text.end && *after == ' ' && line_is_blank(line + 1) &&
        !g_ascii_islower(after[1]))
        inside = slice_trim((Slice){after, text.end});
    if (!inside.start || !can_be_title(inside) || is_sentence(inside) ||
        is_one_of(*inside.start, "<>") || (*text.start == '-' && g_ascii_islower(*inside.start)) ||
        (!line_is_blank(line + 1) && *line[1].text.start == *text.start && *text.start != '-'))
        return (PlainTitle){0};
    return title_of(inside, line + 1,
                    LOOK_FLANKED | (guchar)*text.start | (unsigned)MIN(count, 7) << 12);
}

PlainTitle plain_marked_title(const ProseLine *line)
{
    PlainTitle title = overlined(line);
    if (!title.text.start)
        title = underlined(line);
    return title.text.start ? title : flanked(line);
}

static bool is_in_capitals(Slice text)
{
    size_t capitals = 0;
    for (const char *at = text.start; at < text.end; at++) {
        if (g_ascii_islower(*at) || is_one_of(*at, "=_$"))
            return false;
        capitals += g_ascii_isupper(*at);
    }
    return capitals >= 3 && capitals * 2 > slice_length(text);
}

/* A few words with no full stop, which are not an address, a command or a row of a table. */
static bool is_phrase(Slice text, size_t most_words)
{
    if (slice_length(text) > LONGEST_TITLE || is_one_of(text.end[-1], ".,;!>\\") ||
        !is_word_byte(*text.start))
        return false;
    const WordCount words = line_count_words(text);
    return words.count <= most_words && !line_second_column(text) && !text_find(text, "://") &&
           !text_find(text, ". ") && !text_find(text, ": ") && slice_find(text, '@') == text.end &&
           slice_find(text, '=') == text.end && !text_starts_caseless(text, "Copyright ") &&
           !line_is_code(text);
}

static bool starts_with_capital(Slice text)
{
    return !slice_is_empty(text) && g_unichar_isupper(g_utf8_get_char(text.start));
}

static bool is_centered(const ProseLine *line)
{
    enum { LEAST_INDENT = 12, NARROWEST_PAGE = 56, WIDEST_PAGE = 84 };
    const size_t page = (size_t)2 * line->indent + slice_length(line->text);
    return line->indent >= LEAST_INDENT && page >= NARROWEST_PAGE && page <= WIDEST_PAGE;
}

/* Whether the next number stands before running text, as that of an item does. */
static bool is_followed_by_item(Page page, const ProseLine *line)
{
    enum { REACH = 40 };
    const uint32_t number = line_item_mark(line->text).number;
    for (const ProseLine *next = line + 1; next < page.end && next - line < REACH; next++) {
        const ItemMark mark =
            next->indent == line->indent ? line_item_mark(next->text) : (ItemMark){0};
        if (mark.kind == LIST_DECIMAL)
            return mark.number == number + 1 && !line_is_blank(next + 1) && plain_is_wrapped(next);
    }
    return false;
}

/* Whether another number of its run stands before a sentence, which can be no title. The lines of
 * one run, such as the questions of a FAQ, are to look alike. */
static bool has_sentence_below(Page page, const ProseLine *line)
{
    enum { REACH = 400 };
    uint32_t number = line_item_mark(line->text).number;
    for (const ProseLine *next = line + 1; next < page.end && next - line < REACH; next++) {
        if (line_is_blank(next) || next->indent > line->indent)
            continue;
        const ItemMark mark = line_item_mark(next->text);
        if (mark.kind != LIST_DECIMAL || mark.number != ++number)
            return false;
        if (!line_is_blank(next + 1) || !is_phrase((Slice){mark.text, next->text.end}, 9))
            return true;
    }
    return false;
}

/* Numbered lines that follow each other, with nothing but blank lines between, are a list. */
static PlainTitle numbered(Page page, const ProseLine *line, bool is_in_list)
{
    const size_t parts = number_parts(line->text);
    const Slice words =
        slice_trim((Slice){skip_to_space(line->text.start, line->text.end), line->text.end});
    if (parts == 0 || slice_is_empty(words) || !line_is_blank(line + 1) || line->indent > 3 ||
        !starts_with_capital(words) || words.end[-1] == ':' || !is_phrase(words, 9) ||
        (parts == 1 &&
         (is_in_list || is_followed_by_item(page, line) || has_sentence_below(page, line))) ||
        (parts > 1 && line_second_column(line->text)))
        return (PlainTitle){0};
    const ProseLine *next = plain_next_filled(page, line + 1);
    const size_t next_parts = number_parts(next->text);
    const bool has_text =
        next < page.end && (parts > 1 || next_parts > 1 ||
                            (!next_parts && (next->indent <= line->indent ||
                                             is_in_capitals(words) || line_is_prose(next->text))));
    return has_text ? title_of(line->text, line + 1, LOOK_NUMBERED) : (PlainTitle){0};
}

/* As "II. SETTING UP". */
static bool is_roman_title(const ProseLine *line)
{
    const ItemMark mark = line_item_mark(line->text);
    const Slice words = {mark.text, line->text.end};
    return mark.roman && line->indent <= 1 && line_is_blank(line + 1) && is_in_capitals(words) &&
           is_phrase(words, 8) && !line_item_mark(line[2].text).roman;
}

/* As "INSTALL:" right over its text, but not what marks a single paragraph. */
static bool is_run_in_title(const ProseLine *line)
{
    const Slice words = {line->text.start, line->text.end - 1};
    return line->indent == 0 && *words.end == ':' && is_in_capitals(words) && is_phrase(words, 4) &&
           !text_is_among(slice_trim(words),
                          "NOTE WARNING CAUTION IMPORTANT ATTENTION HINT TIP EXAMPLE");
}

static bool is_set_apart(Page page, const ProseLine *line)
{
    const Slice text = line->text;
    if (!line_is_blank(line + 1) || !starts_with_capital(text) || line->indent > 0 ||
        is_one_of(text.end[-1], ":)") || !is_phrase(text, 4))
        return false;
    const ProseLine *next = plain_next_filled(page, line + 1);
    const ProseLine *before = line_is_blank(line - 2) ? line - 3 : line - 2;
    const WordCount words = line_count_words(text);
    const Slice first = {text.start, skip_to_space(text.start, text.end)};
    /* "Then run" and "See also the" lead into what follows. */
    const bool leads_in =
        text_is_among(first, "See Run Type Then Or And Use Try Just Now Do Thanks "
                             "Enjoy Regards Cheers If To");
    return words.plain == words.count && !leads_in && !slice_ends_with(before->text, ":") &&
           !slice_ends_with(before->text, ",") &&
           ((line_is_prose(next->text) && starts_with_capital(next->text)) ||
            line_item_mark(next->text).text);
}

PlainTitle plain_bare_title(Page page, const ProseLine *line, bool is_in_list)
{
    const Slice text = line->text;
    if (!line_is_blank(line - 1) || slice_length(text) > LONGEST_TITLE)
        return (PlainTitle){0};
    if (g_ascii_isdigit(*text.start))
        return numbered(page, line, is_in_list);
    if (is_roman_title(line) || is_run_in_title(line))
        return title_of(text, line + 1, LOOK_CAPITALS);
    const bool stands_alone = line_is_blank(line + 1);
    if ((!stands_alone && line[1].indent <= line->indent) || line_item_mark(text).text ||
        plain_next_filled(page, line + 1) == page.end)
        return (PlainTitle){0};
    if (is_in_capitals(text) && (line->indent <= 1 || (stands_alone && is_centered(line))) &&
        is_phrase(text, 8))
        return title_of(text, line + 1, LOOK_CAPITALS);
    if (line == page.start && stands_alone && text.end[-1] != ':' && is_phrase(text, 10) &&
        !text_find(text, " is ") && !text_find(text, " are "))
        return title_of(text, line + 1, LOOK_FIRST);
    return is_set_apart(page, line) ? title_of(text, line + 1, LOOK_APART) : (PlainTitle){0};
}
