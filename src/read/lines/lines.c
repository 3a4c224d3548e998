#include "read/lines/lines.h"

#include "base/scan.h"
#include "base/text.h"

ProseLine prose_line(Slice line)
{
    const Slice text = slice_trim(line);
    return (ProseLine){text, (uint32_t)text_columns((Slice){line.start, text.start}), PART_PROSE};
}

static uint32_t roman_value(Slice letters)
{
    static const char *const ones[] = {"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
    uint32_t tens = 0;
    for (; letters.start < letters.end && g_ascii_tolower(*letters.start) == 'x'; letters.start++)
        tens += 10;
    for (uint32_t value = 0; value < G_N_ELEMENTS(ones); value++)
        if (text_equals_caseless(letters, ones[value]))
            return tens + value;
    return 0;
}

static ItemMark numbered_mark(Slice text)
{
    enum { LONGEST = 4, MOST_DIGITS = 3 };
    const bool is_enclosed = *text.start == '(';
    Slice label = {text.start + is_enclosed, text.start + is_enclosed};
    while (label.end < text.end && slice_length(label) < LONGEST && g_ascii_isalnum(*label.end))
        label.end++;
    const char *after = label.end + 1 + slice_starts_with((Slice){label.end, text.end}, ".)");
    if (slice_is_empty(label) || after >= text.end || !is_blank(*after) ||
        !is_one_of(*label.end, is_enclosed ? ")" : ".)"))
        return (ItemMark){0};
    ItemMark mark = {skip_space(after, text.end), LIST_DECIMAL,
                     is_enclosed        ? AFFIX_BRACKETS
                     : after[-1] == ')' ? AFFIX_BRACKET
                                        : AFFIX_DOT,
                     0, roman_value(label)};
    const bool is_upper = g_ascii_isupper(*label.start);
    if (text_consists_of(label, "0123456789") && slice_length(label) <= MOST_DIGITS) {
        mark.number = (uint32_t)g_ascii_strtoull(label.start, NULL, 10);
    } else if (slice_length(label) == 1) {
        mark.kind = is_upper ? LIST_UPPER_ALPHA : LIST_LOWER_ALPHA;
        mark.number = (uint32_t)(g_ascii_tolower(*label.start) - 'a' + 1);
    } else if (mark.roman && is_upper == g_ascii_isupper(label.end[-1])) {
        mark.kind = is_upper ? LIST_UPPER_ROMAN : LIST_LOWER_ROMAN;
        mark.number = mark.roman;
    } else {
        return (ItemMark){0};
    }
    return mark;
}

ItemMark line_item_mark(Slice text)
{
    if (slice_length(text) < 3)
        return (ItemMark){0};
    const char *after = next_character(text.start);
    const bool is_bullet = is_one_of(*text.start, "-*o+") || slice_starts_with(text, "\u2022") ||
                           slice_starts_with(text, "\u00B7");
    if (is_bullet && after < text.end && is_blank(*after))
        return line_row_sign(text) ? (ItemMark){0}
                                   : (ItemMark){.text = skip_space(after, text.end)};
    return numbered_mark(text);
}

char line_row_sign(Slice text)
{
    if (slice_length(text) < 3 || !is_one_of(*text.start, "-=~*#_+^"))
        return '\0';
    const bool is_spaced = text.start[1] == ' ' && slice_length(text) >= strlen("* * *");
    const bool is_patterned =
        slice_length(text) > 8 && is_one_of(text.start[1], "-=*") && text.start[2] == *text.start;
    const char signs[] = {*text.start, (char)(is_spaced || is_patterned ? text.start[1] : '\0'),
                          '\0'};
    return (char)(text_consists_of(text, signs) ? *text.start : '\0');
}

/* Two spaces after a sentence, and sometimes three, are no gap. */
const char *line_second_column(Slice text)
{
    for (const char *at = text.start + 1; (at = scan_for_gap(at, text.end)) + 1 < text.end; at++) {
        const Slice gap = {at, skip_space(at, text.end)};
        const size_t least = is_one_of(at[-1], ".?!") ? 5 : 3;
        if (slice_length(gap) >= least || slice_find(gap, '\t') < gap.end)
            return gap.end;
        at = gap.end;
    }
    return NULL;
}

Slice line_without_bars(Slice row)
{
    row = slice_trim(row);
    row.start += slice_starts_with(row, "|");
    row.end -= slice_ends_with(row, "|") && !slice_ends_with(row, "\\|");
    return row;
}

size_t line_count_cells(Slice row)
{
    size_t count = 1;
    for (row = line_without_bars(row); (row.start = text_find_unquoted(row, '|')) < row.end;
         row.start++)
        count++;
    return count;
}

bool line_is_drawing(Slice text)
{
    if (slice_is_empty(text) || g_ascii_isalnum(*text.start))
        return false;
    if (*text.start == '|' || slice_starts_with(text, "+--") || slice_starts_with(text, "`--") ||
        slice_starts_with(text, "\xE2\x94") || slice_starts_with(text, "\xE2\x95"))
        return true;
    size_t strokes = 0;
    size_t others = 0;
    for (const char *at = text.start; at < text.end; at++)
        *(is_one_of(*at, "|/\\_-+^<>=") ? &strokes : &others) += !is_blank(*at);
    return strokes > 2 * others;
}

bool line_is_code(Slice text)
{
    static const char *const prompts[] = {"$ ",   "% ",    "./",       "#!",      "/*",
                                          ">>> ", "sudo ", "#include", "#define", "#if"};
    if (slice_is_empty(text))
        return false;
    for (size_t index = 0; index < G_N_ELEMENTS(prompts); index++)
        if (*text.start == *prompts[index] && slice_starts_with(text, prompts[index]))
            return true;
    return text.end[-1] == '{' || text_is_among(text, "} };") || slice_ends_with(text, " \\") ||
           (text.end[-1] == ';' && (slice_ends_with(text, ");") || text_find(text, " = ")) &&
            !line_is_prose(text));
}

static bool is_plain_word(Slice word)
{
    word.start = text_skip(word, "(\"'`*_");
    while (word.end > word.start && !g_ascii_isalpha(word.end[-1]) &&
           is_one_of(word.end[-1], ".,;:!?)\"'*_"))
        word.end--;
    for (const char *at = word.start; at < word.end; at++)
        if (!g_ascii_isalpha(*at) && (guchar)*at < 0x80 &&
            (at == word.start || !is_one_of(*at, "'-")))
            return false;
    return !slice_is_empty(word);
}

WordCount line_count_words(Slice text)
{
    WordCount words = {0};
    while ((text.start = skip_space(text.start, text.end)) < text.end) {
        const Slice word = {text.start, skip_to_space(text.start, text.end)};
        /* Chinese and Japanese have no spaces, and about two letters to a word. */
        const size_t count = (guchar)*word.start >= 0xE3 ? MAX(slice_length(word) / 6, 1) : 1;
        words.count += count;
        words.plain += count > 1 || is_plain_word(word) ? count : 0;
        text.start = word.end;
    }
    return words;
}

bool line_is_prose(Slice text)
{
    const WordCount words = line_count_words(text);
    return words.plain >= 5 && words.plain * 10 >= words.count * 6;
}
