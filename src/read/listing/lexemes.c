#include "read/listing/lexemes.h"

const char *comment_end(Slice text)
{
    if (text.start[1] == '*') {
        /* Slashes are far fewer than stars. */
        const char *slash = MIN(text.start + 3, text.end);
        while ((slash = slice_find((Slice){slash, text.end}, '/')) < text.end && slash[-1] != '*')
            slash++;
        return slash < text.end ? slash + 1 : text.end - 1;
    }
    const char *end = slice_find(text, '\n');
    while (end[-1] == '\\' && end + 1 < text.end)
        end = slice_find((Slice){end + 1, text.end}, '\n');
    return end;
}

/* An unclosed quote, as in "#error don't", ends with its line. */
static const char *quoted_end(Slice text)
{
    const char *at = text.start + 1;
    while (*at != *text.start && *at != '\n')
        at += *at == '\\' && at + 2 < text.end ? 2 : 1;
    return at + (*at != '\n');
}

/* `text` starts at the quote. */
static const char *raw_string_end(Slice text)
{
    enum { LONGEST_DELIMITER = 16 };
    const size_t length = strcspn(text.start + 1, "( \\\t\n\"");
    if (length > LONGEST_DELIMITER || text.start[1 + length] != '(')
        return quoted_end(text);
    char closer[LONGEST_DELIMITER + 3] = ")";
    memcpy(closer + 1, text.start + 1, length);
    closer[length + 1] = '"';
    const char *found = text_find(text, closer);
    return found ? found + length + 2 : text.end - 1;
}

static const char *number_end(const char *at)
{
    for (at++;; at++) {
        const bool is_exponent_sign = is_one_of(*at, "+-") && is_one_of(at[-1], "eEpP");
        const bool is_separator = *at == '\'' && g_ascii_isalnum(at[1]);
        if (!is_word_byte(*at) && *at != '.' && !is_exponent_sign && !is_separator)
            return at;
    }
}

static const char *word_end(Slice text, TokenKind *kind)
{
    const char *end = text.start;
    while (is_word_byte(*end) || *end == '$')
        end++;
    const Slice word = {text.start, end};
    if (*end == '"' && text_is_among(word, "R LR uR UR u8R"))
        return raw_string_end((Slice){end, text.end});
    if (is_one_of(*end, "\"'") && text_is_among(word, "L u U u8"))
        return quoted_end((Slice){end, text.end});
    *kind = TOKEN_WORD;
    return end;
}

const char *lexeme_end_of_any(Slice text, TokenKind *kind)
{
    const char first = *text.start;
    *kind = TOKEN_LITERAL;
    if (is_word_byte(first) || first == '$')
        return g_ascii_isdigit(first) ? number_end(text.start) : word_end(text, kind);
    if (first == '"' || first == '\'')
        return quoted_end(text);
    if (first == '.' && g_ascii_isdigit(text.start[1]))
        return number_end(text.start);
    *kind = TOKEN_SIGN;
    if (slice_starts_with(text, "..."))
        return text.start + 3;
    return text.start + (slice_starts_with(text, "::") || slice_starts_with(text, "->") ? 2 : 1);
}
