/* Tells inline markup from code-like prose. PTF's and Markdown's notations are here. */
#include "read/comment/rewriting.h"

#include "read/lines/addresses.h"

static const Markup none = {.kind = MARKUP_NONE};

static Markup enclosed(const Spot *spot, MarkupKind kind, const char *opener, const char *closer)
{
    if (!slice_starts_with(spot->ahead, opener))
        return none;
    Slice rest = {spot->at + strlen(opener), spot->ahead.end};
    const char *content = rest.start;
    const char *end = text_find(rest, closer);
    for (; end && end[-1] == '\\'; end = text_find(rest, closer))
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
    if (slice_starts_with(spot->ahead, "<http://") || slice_starts_with(spot->ahead, "<https://"))
        return enclosed(spot, MARKUP_LINK, "<", ">");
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

/* As "Windows:", "Note" and "do not" do, unlike "init" and "FILE". */
static bool reads_as_words(Slice text)
{
    return is_phrase(text, ",'-.!?:/+") &&
           (slice_find(text, ' ') < text.end || is_one_of(text.end[-1], ":.!?") ||
            (g_ascii_isupper(text.start[0]) && g_ascii_islower(text.start[1])));
}

/* Not "*p = *q", "a * b *", "_name_of_" or "__FILE__". */
static Markup star_markup(const Spot *spot)
{
    const char mark[] = {*spot->at, *spot->at, '\0'};
    const bool is_double = slice_starts_with(spot->ahead, mark);
    if (spot->is_glued || (!slice_is_empty(spot->before) && is_one_of(spot->at[-1], "*/)]")))
        return none;
    Markup both = if_tight(enclosed(spot, MARKUP_BOLD, "***", "***"));
    both.font = FONT_ITALIC;
    if (both.kind && is_word_byte(*both.content.start))
        return both;
    const char *marker = is_double ? mark : mark + 1;
    const Markup markup =
        if_tight(enclosed(spot, is_double ? MARKUP_BOLD : MARKUP_ITALIC, marker, marker));
    if (!markup.kind ||
        (markup.end < spot->ahead.end && (is_word_byte(*markup.end) || *markup.end == '*')))
        return none;
    if (is_double && *mark == '_')
        return reads_as_words(markup.content) ? markup : none;
    if (is_double)
        return is_one_of(*markup.content.start, "*),") ? none : markup;
    return is_phrase(markup.content, *mark == '*' ? ",'-.!?:_" : "'-") ? markup : none;
}

/* Doxygen's "[text](@ref name)". */
static Markup reference_link(const Spot *spot, Markup markup, Slice name)
{
    markup.found = spot->prose->find(spot->prose, name, true);
    markup.kind = markup.found.name ? MARKUP_LINK : MARKUP_PLAIN;
    return markup;
}

/* Further than this, a definition is not looked for, which keeps the time in bounds. */
static Slice near_text(const Prose *prose, const char *at)
{
    enum { REACH = 16000 };
    const Slice whole = prose->whole;
    return at >= whole.start && at < whole.end
               ? (Slice){at - MIN(at - whole.start, REACH), at + MIN(whole.end - at, REACH)}
               : (Slice){at, at};
}

bool prose_defines_link(const Prose *prose, Slice line)
{
    const char *closer = slice_starts_with(line, "[") ? text_find(within_reach(line), "]: ") : NULL;
    if (!closer || !text_find(first_word((Slice){closer + strlen("]: "), line.end}), "://"))
        return false;
    g_autofree char *use = g_strdup_printf("]%.*s]", (int)(closer - line.start), line.start);
    return text_find(near_text(prose, line.start), use) != NULL;
}

/* "[text][name]", where a line of the comment says "[name]: address". */
static Markup defined_link(const Spot *spot, Markup markup)
{
    const Slice name = {markup.end, slice_find((Slice){markup.end, spot->ahead.end}, ']')};
    if (name.end == spot->ahead.end)
        return none;
    g_autofree char *opening = g_strdup_printf("%.*s]: ", (int)slice_length(name), name.start);
    const Slice near = near_text(spot->prose, spot->at);
    const char *definition = text_find(near, opening);
    markup.target =
        definition ? first_word((Slice){definition + strlen(opening), near.end}) : (Slice){0};
    markup.end = name.end + 1;
    return definition && text_find(markup.target, "://") ? markup : none;
}

static Markup bracket_link(const Spot *spot)
{
    Markup markup = enclosed(spot, MARKUP_LINK, "[", "]");
    /* A badge: an image that is the text of a link. */
    const char *badge_end = markup.kind && slice_starts_with(markup.content, "![")
                                ? text_find((Slice){markup.end, spot->ahead.end}, ")](")
                                : NULL;
    if (badge_end) {
        markup.content.start += strlen("![");
        markup.end = badge_end + strlen(")]");
    }
    if (markup.kind && !spot->is_glued &&
        slice_starts_with((Slice){markup.end, spot->ahead.end}, "["))
        return defined_link(spot, markup);
    if (!markup.kind || spot->is_glued ||
        !slice_starts_with((Slice){markup.end, spot->ahead.end}, "("))
        return none;
    markup.target = (Slice){markup.end + 1, slice_find((Slice){markup.end, spot->ahead.end}, ')')};
    /* The name may be a function's, with its parentheses. */
    markup.target.end += slice_starts_with((Slice){markup.target.end - 1, spot->ahead.end}, "())");
    markup.end = markup.target.end + 1;
    const char *title = slice_ends_with(markup.target, "\"") && markup.target.end < spot->ahead.end
                            ? text_find(markup.target, " \"")
                            : NULL;
    markup.target.end = title ? title : markup.target.end;
    const DocCommand command = command_at(markup.target);
    if (markup.target.end < spot->ahead.end &&
        slice_find(markup.content, '[') == markup.content.end &&
        command_is(command, COMMAND_REFERENCE))
        return reference_link(spot, markup,
                              slice_trim((Slice){command.name.end, markup.target.end}));
    const bool is_target = markup.target.end < spot->ahead.end && !slice_is_empty(markup.target) &&
                           slice_find(markup.target, ' ') == markup.target.end &&
                           slice_find(markup.content, '[') == markup.content.end;
    if (!is_target || text_find(markup.target, "://") ||
        slice_starts_with(markup.target, "mailto:"))
        return is_target ? markup : none;
    /* Another target is a page of the project's own site, unless it is a symbol. */
    const Slice name = {markup.target.start + (*markup.target.start == '#'), markup.target.end};
    markup.found = spot->prose->find(spot->prose, name, true);
    const bool has_words =
        g_ascii_isalpha(*markup.content.start) && slice_length(markup.content) > 2;
    if (!markup.found.name)
        markup.kind = has_words || name.start > markup.target.start ? MARKUP_PLAIN : MARKUP_NONE;
    return markup;
}

/* PTF has no figure within text, so its words stand for it, and link to it if they can. */
static Markup image_markup(const Spot *spot)
{
    Spot rest = *spot;
    rest.at = ++rest.ahead.start;
    const Markup link = bracket_link(&rest);
    if (link.kind)
        return link;
    const char *joint =
        slice_starts_with(rest.ahead, "[") ? slice_find(rest.ahead, ']') : rest.ahead.end;
    const Slice after = {joint, rest.ahead.end};
    const Slice file = {MIN(joint + strlen("]("), after.end), slice_find(after, ')')};
    return slice_starts_with(after, "](") && file.end < after.end &&
                   text_has_extension(file, "png svg jpg jpeg gif bmp")
               ? (Markup){.kind = MARKUP_CODE, .content = file, .end = file.end + 1}
               : none;
}

static Markup quoted_code(const Spot *spot)
{
    const CodeSpan span = comment_code_span(spot->ahead);
    if (!span.code.start || slice_is_empty(slice_trim(span.code)))
        return (Markup){.kind = MARKUP_LITERAL, .content = {spot->at, span.end}, .end = span.end};
    Markup markup = {.kind = MARKUP_CODE, .content = span.code, .end = span.end};
    const LinkTarget found = symbol_with_arguments_at(span.code).end == span.code.end
                                 ? spot->prose->find(spot->prose, span.code, false)
                                 : (LinkTarget){0};
    if (!found.title)
        markup.found = found;
    return markup;
}

static Markup struck_markup(const Spot *spot)
{
    Markup markup = if_tight(enclosed(spot, MARKUP_SWITCHED, "~~", "~~"));
    markup.font = FONT_STRUCK;
    return markup.kind && !spot->is_glued && *markup.content.start != '~' &&
                   text_has_word(markup.content)
               ? markup
               : none;
}

static Markup word_markup(const Spot *spot)
{
    if (spot->is_glued)
        return none;
    if (slice_starts_with(spot->ahead, "http") || slice_starts_with(spot->ahead, "ftp:")) {
        const Address address =
            address_find((Slice){spot->at, skip_to_space(spot->at, spot->ahead.end)});
        if (address.text.start == spot->at && !*address.scheme)
            return (Markup){.kind = MARKUP_LINK, .content = address.text, .end = address.text.end};
    }
    return name_markup(spot);
}

Markup markup_at(const Prose *prose, Slice text, const char *at, InlineLimits limits)
{
    const Spot spot = {prose,
                       at,
                       within_reach((Slice){at, text.end}),
                       {text.start, at},
                       at > text.start && is_word_byte(at[-1])};
    if (is_one_of(*at, "@\\"))
        return command_markup(&spot);
    if (is_one_of(*at, "#%&:"))
        return sigil_markup(&spot);
    if (limits & INLINE_IN_CODE)
        return *at == '<' ? html_markup(&spot) : none;
    switch (*at) {
    case '<':
        return angle_markup(&spot);
    case '{':
        return slice_starts_with(spot.ahead, "{@") ? javadoc_markup(&spot) : brace_markup(&spot);
    case '`':
        return quoted_code(&spot);
    case '*':
        return star_markup(&spot);
    case '_':
        return star_markup(&spot).kind ? star_markup(&spot) : word_markup(&spot);
    case '!':
        return image_markup(&spot);
    case '~':
        return struck_markup(&spot);
    case '[':
        return gobject_markup(&spot).kind ? gobject_markup(&spot) : bracket_link(&spot);
    default:
        return is_word_byte(*at) ? word_markup(&spot) : none;
    }
}
