#include "read/markdown/starts.h"

#include "base/text.h"
#include "base/words.h"
#include "read/html/syntax.h"

bool starts_rule(Slice text)
{
    size_t count = 0;
    for (const char *at = text.start; at < text.end; at++) {
        if (*at != *text.start && !is_blank(*at))
            return false;
        count += *at == *text.start;
    }
    return count >= 3 && is_one_of(*text.start, "-*_");
}

bool starts_underline(Slice text)
{
    text = slice_trim_end(text);
    return text_consists_of(text, "=") || text_consists_of(text, "-");
}

Slice starts_heading(Slice text)
{
    enum { MOST_HASHES = 6 };
    const char *at = text_skip(text, "#");
    if (at == text.start || at - text.start > MOST_HASHES || !is_space(*at))
        return (Slice){0};
    text = slice_trim((Slice){at, text.end});
    const char *end = text.end;
    while (end > text.start && end[-1] == '#')
        end--;
    return is_blank(end[-1]) ? slice_trim_end((Slice){text.start, end}) : text;
}

const char *starts_item(Slice text, bool is_in_paragraph)
{
    enum { MOST_DIGITS = 9 };
    const char *sign = text.start;
    while (g_ascii_isdigit(*sign) && sign - text.start < MOST_DIGITS)
        sign++;
    if (!(sign > text.start ? is_one_of(*sign, ".)") : is_one_of(*sign, "-+*")) ||
        !is_space(sign[1]))
        return NULL;
    const bool may_interrupt =
        (sign == text.start || slice_equals((Slice){text.start, sign}, "1")) &&
        skip_space(sign + 1, text.end) < text.end;
    return may_interrupt || !is_in_paragraph ? sign + 1 : NULL;
}

static const char *block_names(size_t row)
{
    return row ? NULL
               : "address article aside base basefont blockquote body caption center col colgroup "
                 "dd details dialog dir div dl dt fieldset figcaption figure footer form frame "
                 "frameset h1 h2 h3 h4 h5 h6 head header hr html iframe legend li link main menu "
                 "menuitem nav noframes ol optgroup option p param section source summary table "
                 "tbody td tfoot th thead title tr track ul";
}

/* The names are CommonMark's own list, whether or not such an element is rendered. */
bool starts_html(Slice text, bool is_in_paragraph, const char **end)
{
    static const char *const raw[][2] = {{"<pre", "</pre>"},
                                         {"<script", "</script>"},
                                         {"<style", "</style>"},
                                         {"<!--", "-->"},
                                         {"<?", "?>"},
                                         {"<![CDATA[", "]]>"},
                                         {"<!", ">"}};
    static WordIndex index = {.words_of = block_names};
    for (size_t row = 0; row < G_N_ELEMENTS(raw); row++) {
        *end = raw[row][1];
        if (text_starts_caseless(text, raw[row][0]) &&
            (**end != '<' || is_one_of(text.start[strlen(raw[row][0])], " \t\n>")))
            return true;
    }
    *end = NULL;
    char name[sizeof "figcaption"];
    const char *at = text.start + 1 + (text.start[1] == '/');
    size_t length = 0;
    for (; length < sizeof name && g_ascii_isalnum(*at); at++)
        name[length++] = g_ascii_tolower(*at);
    if (is_one_of(*at, " \t\n/>") && word_index_find(&index, (Slice){name, name + length}))
        return true;
    const HtmlTag tag = is_in_paragraph ? (HtmlTag){0} : html_tag_at(text);
    return tag.name.start && slice_find(tag.name, ':') == tag.name.end &&
           skip_space(tag.end, text.end) == text.end;
}

bool ends_html(Slice text, const char *end)
{
    for (; (text.start = slice_find(text, *end)) < text.end; text.start++)
        if (text_starts_caseless(text, end))
            return true;
    return false;
}

bool is_link_title(Slice text)
{
    text = slice_trim(text);
    if (slice_length(text) < 2 || !is_one_of(*text.start, "\"'("))
        return false;
    const char closer = (char)(*text.start == '(' ? ')' : *text.start);
    return text_find_unquoted((Slice){text.start + 1, text.end}, closer) == text.end - 1;
}

Slice starts_link_definition(Slice text)
{
    enum { LONGEST_LABEL = 999 };
    const Slice label = {text.start + 1, text_find_unquoted(text, ']')};
    if (!slice_starts_with((Slice){label.end, text.end}, "]:") ||
        slice_length(label) > LONGEST_LABEL || slice_is_empty(slice_trim(label)) ||
        text_find_unquoted(label, '[') < label.end)
        return (Slice){0};
    const Slice rest = slice_trim((Slice){label.end + strlen("]:"), text.end});
    Slice target = {rest.start, skip_to_space(rest.start, rest.end)};
    if (text_is_among(target, "@ref \\ref"))
        target.end = skip_to_space(skip_space(target.end, rest.end), rest.end);
    const bool is_whole = !slice_is_empty(target) &&
                          (*target.start != '<' || target.end[-1] == '>') &&
                          (target.end == rest.end || is_link_title((Slice){target.end, rest.end}));
    return is_whole ? target : (Slice){0};
}
