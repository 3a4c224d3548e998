#include "read/ptf/openers.h"

#include "base/scan.h"
#include "base/text.h"

typedef struct {
    char open;
    char close;
    size_t width;
    bool is_glued; /* to the end of a word */
} Pair;

static bool starts_run(const char *at, const char *end, char byte, size_t width)
{
    return (size_t)(end - at) >= width && at[0] == byte && at[width / 2] == byte &&
           at[width - 1] == byte;
}

/* Another opener before the closer suggests that the closer belongs to that one. */
static bool is_inner_opener(const Pair *pair, const char *at, Slice content)
{
    if (!starts_run(at, content.end, pair->open, pair->width))
        return false;
    if (pair->open == '{')
        return true;
    if (pair->width == 1)
        return !is_space(at[1]) && (pair->is_glued || !is_word_byte(at[-1]));
    return at > content.start && at[-1] != '<';
}

/* The closer, or with `stops_at_opener` whichever of the two comes first; NULL for neither. */
static const char *look_ahead(Lookahead *ahead, const Pair *pair, const char *from,
                              bool stops_at_opener)
{
    const char *const end = ahead->text.end;
    bool *lacks = &ahead->lacks_closer[pair->open == '{'][pair->width];
    for (const char *at = from; !*lacks && (at = scan_for(SCAN_MARKUP, at, end)) < end; at++) {
        if (starts_run(at, end, pair->close, pair->width) ||
            (stops_at_opener && is_inner_opener(pair, at, (Slice){from, end})))
            return at;
        if (*at == '\\')
            at++;
        else if (*at == '~' && at[1] == '~' && ahead->has_comments)
            at = scan_for(SCAN_NEWLINE, at, end);
    }
    *lacks = true;
    return NULL;
}

/* As in "a < b", "a <= b", "x << 2", "{ 1, 2 }", "{}" and "${name}". */
static bool opens_like_a_sign(const Lookahead *ahead, const Pair *pair, Slice opener)
{
    const char next = *opener.end;
    if (pair->width > 1)
        return false;
    const char *after_blanks = opener.end + strspn(opener.end, " \t");
    if (pair->open == '<')
        return (is_blank(next) && *after_blanks != '\n') || next == '=' || next == '>';
    const bool is_first = opener.start == ahead->text.start;
    return next == '}' || (!is_first && (is_space(next) || opener.start[-1] == '$'));
}

bool openers_is_type_name(Slice text)
{
    const Slice first = {text.start, skip_word(text.start, text.end)};
    return (first.end == text.end || *first.end == ',') &&
           (g_ascii_isupper(*first.start) ||
            text_is_among(first, "int char bool long float double string"));
}

/* As in "List<String>" and "vector<int>", unlike "A<i>" and "time<n>s". */
static bool is_type_argument(const Lookahead *ahead, Slice content)
{
    enum { SHORTEST_TYPE = 3 };
    const char *opener = content.start - 1;
    if (opener - ahead->text.start < SHORTEST_TYPE ||
        skip_word(opener - SHORTEST_TYPE, opener) < opener || is_word_byte(content.end[1]) ||
        content.end[1] == '<')
        return false;
    return openers_is_type_name(content);
}

/* As in "List<T when n > 0" and "i<n and p->next". */
static bool closes_like_a_sign(const Lookahead *ahead, const Pair *pair, Slice content)
{
    const char *closer = content.end;
    if (pair->open != '<' || pair->width > 1 || !(pair->is_glued || is_space(*content.start)))
        return false;
    return is_space(closer[-1]) || closer[-1] == '-' || closer[-1] == '=' || closer[1] == '=' ||
           is_type_argument(ahead, content);
}

static const char *next_brace(Slice text)
{
    const char *at = text.start;
    while ((at = scan_for(SCAN_MARKUP, at, text.end)) < text.end && *at != '{' && *at != '}')
        at += *at == '\\' ? 2 : 1;
    return at;
}

/* Where the text of "{{{target}text}}" starts; NULL when the link cannot be closed. */
static const char *skip_target(Lookahead *ahead, const char *target)
{
    const char *const end = ahead->text.end;
    bool *lacks = &ahead->lacks_closer[true][LONGEST_OPENER];
    if (*lacks || ahead->lacks_closer[true][2])
        return NULL;
    const char *brace = next_brace((Slice){target, end});
    for (; brace < end && *brace == '{'; brace = next_brace((Slice){brace + 1, end}))
        if (brace[1] == '{' && ahead->dialect == DIALECT_PTF)
            return NULL;
    ahead->target_end = brace;
    *lacks = brace == end;
    return *lacks ? NULL : brace + 1;
}

/* An indented "%{toc}" is shown as typed. */
static bool starts_as_macro(Slice text, Slice opener)
{
    return opener.start == text.start + 1 && *text.start == '%' && slice_find(text, '}') < text.end;
}

/* Whether the opener at `inner` is a whole font, after which the outer one goes on. A copy of the
 * lookahead is used, since this looks past openers that are still to be judged. */
static bool holds_font(Lookahead ahead, const Pair *outer, const char *inner)
{
    Pair pair = {'<', '>', 1, false};
    while (pair.width < LONGEST_OPENER && inner[pair.width] == '<')
        pair.width++;
    const char *closer = look_ahead(&ahead, &pair, inner + pair.width, true);
    return outer->open == '<' && !outer->is_glued && closer && *closer == '>' &&
           look_ahead(&ahead, outer, closer + pair.width, true);
}

Verdict judge_opener(Lookahead *ahead, Slice opener)
{
    const bool is_brace = *opener.start == '{';
    const bool has_target = is_brace && slice_length(opener) == LONGEST_OPENER;
    const Pair pair = {*opener.start, is_brace ? '}' : '>', slice_length(opener) - has_target,
                       opener.start > ahead->text.start && is_word_byte(opener.start[-1])};
    if (ahead->is_in_generic && !is_brace && pair.is_glued && pair.width == 1)
        return OPENER_TEXT;
    if (is_brace && pair.width == 1 && ahead->dialect == DIALECT_PTF &&
        starts_as_macro(ahead->text, opener))
        return OPENER_TEXT;
    const char *content = has_target ? skip_target(ahead, opener.end) : opener.end;
    if (!content)
        return OPENER_UNCLOSED;

    bool is_nesting = false;
    if (!opens_like_a_sign(ahead, &pair, opener)) {
        const char *found = look_ahead(ahead, &pair, content, true);
        if (!found)
            return OPENER_UNCLOSED;
        if (*found == pair.close && !closes_like_a_sign(ahead, &pair, (Slice){content, found}))
            return OPENER_MARKUP;
        is_nesting = *found == '<' && holds_font(*ahead, &pair, found);
        ahead->is_in_generic = ahead->dialect == DIALECT_PTF && *found == '<' && pair.is_glued &&
                               is_word_byte(found[-1]);
    }
    /* Only Doxia's reading goes on to the closer, and so never searches that stretch again. */
    if (ahead->dialect == DIALECT_DOXIA && !look_ahead(ahead, &pair, content, false))
        return OPENER_UNCLOSED;
    return is_nesting ? OPENER_NESTING : OPENER_STRAY;
}
