/* Tells inline markup from code-like prose. It knows PTF's, and the commonest of Markdown's,
 * Doxygen's and HTML's. */
#include "read/text/parts.h"

/* How far a closer is looked for, which keeps the pass linear. */
enum { REACH = 600 };

static const Markup none = {.kind = MARKUP_NONE};

typedef struct {
    const Prose *prose;
    const char *at;
    Slice ahead;  /* from `at`, as far as REACH */
    Slice before; /* the text up to `at` */
    bool is_glued;
} Spot;

static Markup enclosed(const Spot *spot, MarkupKind kind, const char *opener, const char *closer)
{
    if (!slice_starts_with(spot->ahead, opener))
        return none;
    Slice rest = {spot->at + strlen(opener), spot->ahead.end};
    const char *content = rest.start;
    const char *end = text_find(rest, closer);
    for (; end && kind != MARKUP_CODE && end[-1] == '\\'; end = text_find(rest, closer))
        rest.start = end + 1;
    if (!end || slice_is_empty(slice_trim((Slice){content, end})))
        return none;
    return (Markup){.kind = kind, .content = {content, end}, .end = end + strlen(closer)};
}

static Markup if_tight(Markup markup)
{
    return markup.kind && !is_space(*markup.content.start) && !is_space(markup.content.end[-1])
               ? markup
               : none;
}

static bool is_phrase(Slice text, const char *signs)
{
    for (const char *at = text.start; at < text.end; at++)
        if (!(is_word_byte(*at) && *at != '_') && !is_space(*at) && !is_one_of(*at, signs))
            return false;
    return is_word_byte(*text.start) && !g_ascii_isdigit(*text.start);
}

static bool follows_word(const Spot *spot, const char *words)
{
    enum { LONGEST = 12 };
    const Slice near = {spot->at - MIN(slice_length(spot->before), LONGEST), spot->at};
    Slice word = slice_trim_end(near);
    word.start = word.end;
    while (word.start > near.start && is_word_byte(word.start[-1]))
        word.start--;
    return text_is_among(word, words);
}

static Markup html_link(const Spot *spot)
{
    const Markup whole = enclosed(spot, MARKUP_LINK, "<a ", "</a>");
    const char *href = whole.kind ? skip_space(whole.content.start, whole.content.end) : NULL;
    if (!href || whole.content.end - href < 7 || g_ascii_strncasecmp(href, "href=\"", 6) != 0)
        return none;
    const Slice target = {href + 6, slice_find((Slice){href + 6, whole.content.end}, '"')};
    const char *text = slice_find((Slice){target.end, whole.content.end}, '>');
    if (slice_is_empty(target) || text + 1 >= whole.content.end || !text_find(target, "://"))
        return none;
    return (Markup){MARKUP_LINK, {text + 1, whole.content.end}, target, whole.end};
}

static Markup html_markup(const Spot *spot)
{
    static const struct {
        const char *opener;
        const char *closer;
        MarkupKind kind;
    } elements[] = {
        {"<b>", "</b>", MARKUP_BOLD},   {"<strong>", "</strong>", MARKUP_BOLD},
        {"<i>", "</i>", MARKUP_ITALIC}, {"<em>", "</em>", MARKUP_ITALIC},
        {"<tt>", "</tt>", MARKUP_CODE}, {"<code>", "</code>", MARKUP_CODE},
    };
    for (size_t index = 0; index < G_N_ELEMENTS(elements); index++)
        if (slice_starts_with(spot->ahead, elements[index].opener))
            return enclosed(spot, elements[index].kind, elements[index].opener,
                            elements[index].closer);
    if (!spot->is_glued && slice_starts_with(spot->ahead, "<br>"))
        return (Markup){.kind = MARKUP_BREAK, .end = spot->at + strlen("<br>")};
    if (slice_starts_with(spot->ahead, "<http://") || slice_starts_with(spot->ahead, "<https://"))
        return enclosed(spot, MARKUP_LINK, "<", ">");
    return html_link(spot);
}

static bool is_closed_element(const Spot *spot, Slice tag)
{
    g_autofree char *closer =
        g_strdup_printf("</%.*s>", (int)(skip_word(tag.start, tag.end) - tag.start), tag.start);
    return text_find(spot->ahead, closer) != NULL;
}

/* Not "<stdio.h>", "<T>", "<prefix>name", "template <class T>", or an element that is closed
 * further on.
 */
static Markup ptf_italic(const Spot *spot)
{
    const Markup markup = if_tight(enclosed(spot, MARKUP_ITALIC, "<", ">"));
    if (!markup.kind || !is_phrase(markup.content, ",'-") || markup.content.end[-1] == '-' ||
        text_consists_of(markup.content, "KNTUV") ||
        (markup.end < spot->ahead.end && (is_word_byte(*markup.end) || *markup.end == '<')) ||
        follows_word(spot, "include import template") ||
        text_is_among(markup.content, "p li ul ol br hr td tr th pre") ||
        is_closed_element(spot, markup.content))
        return none;
    return markup;
}

static Markup angle_markup(const Spot *spot)
{
    Markup markup = html_markup(spot);
    if (markup.kind)
        return markup;
    markup = enclosed(spot, MARKUP_FIXED, "<<<", ">>>");
    /* In "<<<vector<int>>>>" the closer is the last three. */
    while (markup.kind && markup.end < spot->ahead.end && *markup.end == '>')
        markup.content.end++, markup.end++;
    if (markup.kind || spot->is_glued ||
        (!slice_is_empty(spot->before) && is_one_of(spot->at[-1], "<:)")))
        return markup;
    if (slice_starts_with(spot->ahead, "<<"))
        return spot->at[2] == '<' || spot->at[2] == '='
                   ? none
                   : if_tight(enclosed(spot, MARKUP_BOLD, "<<", ">>"));
    return ptf_italic(spot);
}

/* Not an initializer such as "{{0}}" or "{{a, 1}, {b, 2}}". */
static bool names_a_target(Slice name)
{
    return !slice_is_empty(name) && !g_ascii_isdigit(*name.start) &&
           (is_word_byte(*name.start) || is_one_of(*name.start, "./#~")) &&
           slice_find(name, '{') == name.end && slice_find(name, '}') == name.end &&
           !text_find(name, ", ");
}

static Markup brace_markup(const Spot *spot)
{
    if (spot->is_glued || (!slice_is_empty(spot->before) && is_one_of(spot->at[-1], "{$")))
        return none;
    Markup markup = enclosed(spot, MARKUP_LINK, "{{{", "}}");
    if (markup.kind) {
        markup.target = (Slice){markup.content.start, slice_find(markup.content, '}')};
        markup.content.start = markup.target.end + 1;
        return markup.content.start < markup.content.end && names_a_target(markup.target) ? markup
                                                                                          : none;
    }
    markup = enclosed(spot, MARKUP_LINK, "{{", "}}");
    if (markup.kind)
        return names_a_target(markup.content) ? markup : none;
    /* "{Error handling}" is an anchor; "{name}", "{N}" and "{a, b}" are placeholders or code. */
    markup = if_tight(enclosed(spot, MARKUP_ANCHOR, "{", "}"));
    const bool is_title = markup.kind && g_ascii_isupper(markup.content.start[0]) &&
                          g_ascii_islower(markup.content.start[1]);
    return is_title && is_phrase(markup.content, "-") ? markup : none;
}

static Markup star_markup(const Spot *spot)
{
    const char mark[] = {*spot->at, *spot->at, '\0'};
    const bool is_double = slice_starts_with(spot->ahead, mark);
    if (spot->is_glued || ((!is_double || *mark == '_')))
        return none;
    const char *marker = is_double ? mark : mark + 1;
    const Markup markup =
        if_tight(enclosed(spot, is_double ? MARKUP_BOLD : MARKUP_ITALIC, marker, marker));
    const bool is_closed_off =
        markup.kind && (markup.end == spot->ahead.end || !is_word_byte(*markup.end));
    return is_closed_off && !is_one_of(*markup.content.start, "*),") ? markup : none;
}

static Markup bracket_link(const Spot *spot)
{
    Markup markup = enclosed(spot, MARKUP_LINK, "[", "]");
    if (!markup.kind || spot->is_glued ||
        !slice_starts_with((Slice){markup.end, spot->ahead.end}, "("))
        return none;
    markup.target = (Slice){markup.end + 1, slice_find((Slice){markup.end, spot->ahead.end}, ')')};
    markup.end = markup.target.end + 1;
    const bool is_target = markup.target.end < spot->ahead.end && !slice_is_empty(markup.target) &&
                           slice_find(markup.target, ' ') == markup.target.end &&
                           slice_find(markup.content, '[') == markup.content.end;
    return is_target && (text_find(markup.target, "://")) ? markup : none;
}

static Slice word_argument(Slice text)
{
    const char *start = skip_space(text.start, text.end);
    Slice word = {start, skip_to_space(start, text.end)};
    const bool has_parentheses = slice_find(word, '(') < word.end;
    while (word.end > word.start &&
           (is_one_of(word.end[-1], ".,;:") || (word.end[-1] == ')' && !has_parentheses)))
        word.end--;
    return word.start > text.start && word.end < text.start + REACH / 2
               ? word
               : (Slice){word.start, word.start};
}

/* "@p name" and its kin; "@Name" and "#Name" when that is a symbol. */
static Markup command_markup(const Spot *spot)
{
    if (spot->is_glued)
        return none;
    const Slice name = symbol_at((Slice){spot->at + 1, spot->ahead.end});
    const Slice word = word_argument((Slice){name.end, spot->ahead.end});
    if (*spot->at != '#' && !slice_is_empty(word)) {
        const Slice symbol = symbol_at(word);
        if (slice_equals(name, "ref") && prose_knows_symbol(spot->prose, symbol))
            return (Markup){MARKUP_LINK, symbol, symbol, symbol.end};
        const MarkupKind kind = text_is_among(name, "p c")      ? MARKUP_CODE
                                : text_is_among(name, "a e em") ? MARKUP_ITALIC
                                : slice_equals(name, "b")       ? MARKUP_BOLD
                                                                : MARKUP_NONE;
        if (kind == MARKUP_CODE || (kind && is_word_byte(*word.start) &&
                                    !(*spot->at == '\\' && text_is_among(word, "and or is"))))
            return (Markup){.kind = kind, .content = word, .end = word.end};
    }
    const bool is_reference =
        *spot->at != '\\' && !text_consists_of(name, "abcdefghijklmnopqrstuvwxyz");
    return is_reference && prose_knows_symbol(spot->prose, name)
               ? (Markup){MARKUP_LINK, name, name, name.end}
               : none;
}

/* A plain word counts only where no sentence goes on after it. */
static Markup bare_link(const Spot *spot)
{
    if (slice_starts_with(spot->ahead, "http://") || slice_starts_with(spot->ahead, "https://")) {
        const Slice address = word_argument((Slice){spot->at - 1, spot->ahead.end});
        return address.start == spot->at && address.end > spot->at
                   ? (Markup){.kind = MARKUP_LINK, .content = address, .end = address.end}
                   : none;
    }
    const Slice name = symbol_at(spot->ahead);
    const char *next = skip_space(name.end, spot->ahead.end);
    const bool is_in_sentence = text_consists_of(name, "abcdefghijklmnopqrstuvwxyz") &&
                                !slice_is_empty(spot->before) && next < spot->ahead.end &&
                                is_word_byte(*next);
    return !is_in_sentence && prose_knows_symbol(spot->prose, name)
               ? (Markup){MARKUP_LINK, name, name, name.end}
               : none;
}

Markup markup_at(const Prose *prose, Slice text, const char *at)
{
    const Spot spot = {prose,
                       at,
                       {at, at + MIN(text.end - at, REACH)},
                       {text.start, at},
                       at > text.start && is_word_byte(at[-1])};
    switch (*at) {
    case '<':
        return angle_markup(&spot);
    case '{':
        return brace_markup(&spot);
    case '`':
        if (at > text.start && at[-1] == '`')
            return none;
        return slice_starts_with(spot.ahead, "``")
                   ? enclosed(&spot, MARKUP_CODE, "``", "``")
                   : if_tight(enclosed(&spot, MARKUP_CODE, "`", "`"));
    case '*':
    case '_':
        return star_markup(&spot);
    case '[':
        return bracket_link(&spot);
    case '@':
    case '\\':
    case '#':
        return command_markup(&spot);
    default:
        return prose->links_names ? bare_link(&spot) : none;
    }
}
