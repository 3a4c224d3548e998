/* A formula between dollars becomes code, in which nothing is markup. */
#include "read/markdown/respelling.h"

/* The dollars that end a line, and with it the formula that the line starts; or NULL. */
static const char *find_display_end(const Respeller *respeller)
{
    enum { MOST_LINES = 200 };
    const Slice first = slice_trim_end(line_text(&respeller->line));
    if (!slice_starts_with(first, "$$") || first.start[2] == '$')
        return NULL;
    Slice rest = {first.start + 2, respeller->text.end};
    for (size_t count = 0; count < MOST_LINES && rest.start < rest.end; count++) {
        const Slice line = slice_trim_end(slice_take_line(&rest));
        const char *dollars = text_find(line, "$$");
        /* Within one line of a paragraph it is a part of the sentence. */
        if (dollars)
            return dollars + 2 == line.end &&
                           (count > 0 ||
                            (dollars > line.start && respeller->leaf != LEAF_PARAGRAPH &&
                             is_one_of(*rest.start, "\n$")) ||
                            rest.start == rest.end)
                       ? dollars
                       : NULL;
        if (text_find(line, "```") ||
            (count > 0 && slice_is_empty(line) && slice_length(first) > 2))
            break;
    }
    return NULL;
}

bool formula_starts(const Respeller *respeller)
{
    return find_display_end(respeller) != NULL;
}

bool formula_open(Respeller *respeller)
{
    const char *dollars = find_display_end(respeller);
    fence_open(respeller, respeller->line.text + strlen("$$"), "",
               (Slice){dollars, dollars + strlen("$$")});
    return false;
}

/* Not "$5 or 6$", and not the variables in "$HOME/$USER", "${a}/${b}" and "$(A)/$(B)". */
static bool reads_as_formula(Slice source, char after)
{
    const bool is_price = g_ascii_isdigit(*source.start) && slice_find(source, ' ') < source.end &&
                          source.start + strcspn(source.start, "\\^_=+<>{$") == source.end;
    const Slice word = {source.start, skip_word(source.start, source.end)};
    /* As "$Id$" and "$Format:%H$", which version control fills in. */
    const bool is_keyword =
        g_ascii_isupper(*word.start) && slice_length(word) > 1 &&
        text_consists_of((Slice){word.start + 1, word.end}, "abcdefghijklmnopqrstuvwxyz") &&
        is_one_of(*word.end, "$:");
    return !is_keyword && !is_space(*source.start) && !is_space(source.end[-1]) && !is_price &&
           (guchar)*source.start > ' ' &&
           !(*source.start == '{' && source.start[1] != '}' && source.start[1] != '\\') &&
           !g_ascii_isalnum(after) && !is_one_of(after, "{(_$") &&
           !is_one_of(source.end[-1], "/(=:\"");
}

const char *formula_respell(Phrase *phrase, const char *dollar)
{
    const Slice text = phrase_near(phrase, dollar);
    const size_t width = (size_t)(text_skip(text, "$") - dollar);
    const Slice source = {dollar + width,
                          text_find_unquoted((Slice){dollar + width, text.end}, '$')};
    const char *end = text_skip((Slice){source.end, text.end}, "$");
    const char before = (char)(dollar > phrase->text.start ? dollar[-1] : ' ');
    /* GitHub's "$`x`$" is code already. */
    const bool is_code = slice_length(source) > 2 && *source.start == '`' && source.end[-1] == '`';
    const Slice inside = {source.start + is_code, source.end - is_code};
    if (width > 2 || end != source.end + width || g_ascii_isalnum(before) || before == '`' ||
        *end == '`' || slice_find(inside, '`') < inside.end || slice_is_empty(slice_trim(inside)) ||
        (phrase->respeller->leaf == LEAF_TABLE && text_find_unquoted(source, '|') < source.end) ||
        (width == 1 && !is_code && !reads_as_formula(source, *end)) ||
        (width == 2 && g_ascii_isalnum(*end)))
        return source.start;
    const char *quotes = is_code ? "" : phrase->open_quotes > 0 ? "``" : "`";
    edit_replace(phrase->respeller, (Slice){dollar, source.start}, "%s", quotes);
    edit_replace(phrase->respeller, (Slice){source.end, end}, "%s", quotes);
    return end;
}
