/* Passes over the code, tags and targets in a text, and hands the rest to the extensions. */
#include "read/markdown/respelling.h"

#include "read/html/syntax.h"
#include "read/lines/fences.h"

static const struct {
    char sign;
    bool needs_book;
    const char *(*respell)(Phrase *phrase, const char *at);
    const char *(*find)(Slice text); /* for a sign that is too common to stop at each; or NULL */
} extensions[] = {
    {'/', false, address_respell, address_find_risky},
    {'~', false, tildes_respell, NULL},
    {'[', false, footnote_respell, footnote_find},
    {'$', false, formula_respell, NULL},
    {'{', true, directive_respell, NULL},
    {'{', false, attributes_respell, NULL},
    {'`', true, language_respell, language_find},
    {':', true, icon_respell, icon_find},
    {'@', true, command_respell, NULL},
    {'\\', true, command_respell, NULL},
};
G_STATIC_ASSERT(G_N_ELEMENTS(extensions) <= MOST_SIGNS);

/* Most paragraphs have no sign, and so are never looked at. A search stops while its text is still
 * in the cache, and its end then passes for a sign. */
static void find_signs_from(Respeller *respeller, const char *at)
{
    enum { REACH = 32 * 1024 };
    const Slice rest = {at, at + MIN(respeller->text.end - at, REACH)};
    respeller->next_sign = rest.end;
    for (size_t row = 0; row < G_N_ELEMENTS(extensions); row++) {
        const char **next = &respeller->next_signs[row];
        if (!*next || *next < at)
            *next = extensions[row].find ? extensions[row].find(rest)
                                         : slice_find(rest, extensions[row].sign);
        respeller->next_sign = MIN(respeller->next_sign, *next);
    }
}

static bool is_on(const Respeller *respeller, size_t row)
{
    return !extensions[row].needs_book || respeller->source->book;
}

void spans_start(Respeller *respeller)
{
    for (size_t row = 0; row < G_N_ELEMENTS(extensions); row++)
        respeller->next_signs[row] = is_on(respeller, row) ? NULL : respeller->text.end;
    find_signs_from(respeller, respeller->text.start);
}

/* No two runs of backquotes that stay open have one length, so they are few. */
static const char *skip_code(Phrase *phrase, const char *at)
{
    enum { MOST_OPEN = 32 };
    const CodeSpan span = code_span_at(
        phrase->open_quotes < MOST_OPEN ? (Slice){at, phrase->text.end} : phrase_near(phrase, at));
    phrase->open_quotes += !span.code.start;
    return span.end;
}

static const char *skip_angles(const Phrase *phrase, const char *at)
{
    const Slice text = phrase_near(phrase, at);
    const char *end =
        slice_starts_with(text, "<!--") ? text_find(text, "-->") : html_tag_at(text).end;
    if (end && text.start[1] != '!')
        directive_check(phrase->respeller, (Slice){at, end});
    if (end)
        return end;
    for (end = at + 1; end < text.end && !is_one_of(*end, " \n<>");)
        end++;
    if (*end != '>' || slice_find((Slice){at, end}, ':') == end)
        return at + 1;
    values_respell(phrase->respeller, (Slice){at, end});
    return end + 1;
}

static const char *skip_target(Phrase *phrase, const char *bracket)
{
    if (phrase->brackets == 0)
        return bracket + 1;
    phrase->brackets--;
    const Slice text = phrase_near(phrase, bracket + 1);
    size_t depth = 0;
    for (const char *at = text.start;
         *text.start == '(' && at < text.end && (*at != '\n' || is_one_of(text.start[1], "@\\"));
         at++) {
        depth = depth + (*at == '(') - (*at == ')');
        if (depth == 0 && directive_is_within(phrase->respeller, (Slice){text.start, at}))
            break;
        if (depth == 0) {
            values_respell(phrase->respeller, (Slice){text.start, at});
            command_respell_target(phrase->respeller, (Slice){text.start + 1, at});
            return at + 1;
        }
    }
    return text.start;
}

static const char *read_sign(Phrase *phrase, const char *at)
{
    for (size_t row = 0; row < G_N_ELEMENTS(extensions); row++) {
        const char *end = extensions[row].sign == *at && is_on(phrase->respeller, row)
                              ? extensions[row].respell(phrase, at)
                              : NULL;
        if (end)
            return end;
    }
    switch (*at) {
    case '\\':
        return at + 1 + (at + 1 < phrase->text.end && g_ascii_ispunct(at[1]));
    case '`':
        return skip_code(phrase, at);
    case '<':
        return skip_angles(phrase, at);
    case '[':
        phrase->brackets++;
        return at + 1;
    case ']':
        return skip_target(phrase, at);
    case '|':
        if (phrase->respeller->leaf == LEAF_TABLE)
            phrase->open_tildes[0] = phrase->open_tildes[1] = NULL;
        return at + 1;
    default:
        return at + 1;
    }
}

void spans_respell(Respeller *respeller, Slice text)
{
    if (respeller->next_sign < text.start)
        find_signs_from(respeller, text.start);
    if (respeller->next_sign >= text.end && !respeller->source->has_quoted_bytes)
        return;
    Phrase phrase = {.respeller = respeller, .text = slice_trim_end(text)};
    for (const char *at = text.start; at < phrase.text.end;)
        at = g_ascii_ispunct(*at) ? read_sign(&phrase, at) : at + 1;
}
