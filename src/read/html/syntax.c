#include "read/html/syntax.h"

#include "base/text.h"

#include <md4c-html.h>

/* Bounds how often one stretch of text is read as the attributes of different tags. */
enum { MOST_ATTRIBUTES = 64 };

typedef struct {
    Slice name;
    Slice value;
} Attribute;

static const char *skip_name(Slice text)
{
    while (text.start < text.end &&
           (g_ascii_isalnum(*text.start) || is_one_of(*text.start, "-_:.")))
        text.start++;
    return text.start;
}

/* Takes one off `text`. Its name is empty when there is none. */
static Attribute take_attribute(Slice *text)
{
    text->start = text_skip(*text, " \t\n\f,;");
    const Slice name = {text->start, skip_name(*text)};
    const char *at = skip_space(name.end, text->end);
    text->start = name.end;
    if (slice_is_empty(name) || at == text->end || *at != '=')
        return (Attribute){name, {name.end, name.end}};
    at = skip_space(at + 1, text->end);
    if (at < text->end && is_one_of(*at, "\"'")) {
        const char *closer = slice_find((Slice){at + 1, text->end}, *at);
        text->start = MIN(closer + 1, text->end);
        return (Attribute){name, {at + 1, closer}};
    }
    for (text->start = at; text->start < text->end && !is_one_of(*text->start, " \t\n\f<>");)
        text->start++;
    return (Attribute){name, {at, text->start}};
}

HtmlTag html_tag_at(Slice text)
{
    const bool is_closing = slice_starts_with(text, "</");
    if (!slice_starts_with(text, "<") || slice_length(text) < strlen("<a>") + is_closing ||
        !g_ascii_isalpha(text.start[1 + is_closing]))
        return (HtmlTag){0};
    text.start += 1 + is_closing;
    const Slice name = {text.start, skip_name(text)};
    text.start = name.end;
    for (size_t count = 0; count < MOST_ATTRIBUTES; count++)
        if (slice_is_empty(take_attribute(&text).name))
            break;
    const Slice attributes = {name.end, text.start};
    text.start = text_skip(text, "/ \"");
    if (!slice_starts_with(text, ">"))
        return (HtmlTag){0};
    return (HtmlTag){name, attributes, text.start + 1, is_closing};
}

Slice html_attribute(const HtmlTag *tag, const char *name)
{
    for (Slice left = tag->attributes;;) {
        const Attribute attribute = take_attribute(&left);
        if (slice_is_empty(attribute.name))
            return (Slice){0};
        if (text_equals_caseless(attribute.name, name))
            return attribute.value;
    }
}

double html_number(const HtmlTag *tag, const char *name, double most)
{
    const Slice value = slice_trim(html_attribute(tag, name));
    return slice_is_empty(value) || !g_ascii_isdigit(*value.start)
               ? 0
               : MIN(g_ascii_strtod(value.start, NULL), most);
}

HtmlTag html_next_tag(Slice text, Slice name)
{
    const size_t length = slice_length(name);
    for (; (text.start = slice_find(text, '<')) < text.end; text.start++) {
        const Slice rest = {text.start + 1 + slice_starts_with(text, "</"), text.end};
        if (slice_length(rest) <= length ||
            g_ascii_strncasecmp(rest.start, name.start, length) != 0)
            continue;
        const HtmlTag tag = html_tag_at(text);
        if (tag.name.start && slice_length(tag.name) == length)
            return tag;
    }
    return (HtmlTag){0};
}

static bool append_numbered(GString *to, Slice digits)
{
    const bool is_hex = is_one_of(*digits.start, "xX");
    digits.start += is_hex;
    if (slice_is_empty(digits) || slice_length(digits) > 7 ||
        !text_consists_of(digits, is_hex ? "0123456789abcdefABCDEF" : "0123456789"))
        return false;
    gunichar code = (gunichar)g_ascii_strtoull(digits.start, NULL, is_hex ? 16 : 10);
    if (code < 0x100)
        code = text_from_windows_1252((guchar)code);
    if (code < ' ' && is_one_of((char)code, "\t\n\r\f"))
        code = ' ';
    g_string_append_unichar(to, g_unichar_validate(code) && !is_control_character(code) ? code
                                                                                        : 0xFFFD);
    return true;
}

static void collect(const MD_CHAR *text, MD_SIZE size, void *html)
{
    g_string_append_len(html, text, size);
}

/* md4c has the table of names, and shows it only by writing HTML. */
static bool append_named(GString *to, Slice entity)
{
    static const char *const escapes[][2] = {
        {"&lt;", "<"}, {"&gt;", ">"}, {"&quot;", "\""}, {"&nbsp;", "\u00A0"}, {"&amp;", "&"}};
    for (size_t index = 0; index < G_N_ELEMENTS(escapes); index++) {
        if (slice_equals(entity, escapes[index][0])) {
            g_string_append(to, escapes[index][1]);
            return true;
        }
    }
    g_autoptr(GString) html = g_string_new(NULL);
    md_html(entity.start, (MD_SIZE)slice_length(entity), collect, html, 0, 0);
    g_string_replace(html, "<p>", "", 1);
    g_string_replace(html, "</p>\n", "", 1);
    for (size_t index = 0; index < G_N_ELEMENTS(escapes); index++)
        g_string_replace(html, escapes[index][0], escapes[index][1], 0);
    if (slices_equal(string_slice(html), entity))
        return false;
    g_string_append(to, g_strdelimit(html->str, "\t\n", ' '));
    return true;
}

static const char *append_entity(GString *to, Slice text, bool is_loose)
{
    enum { LONGEST = 34 };
    const bool is_numbered = slice_starts_with(text, "&#");
    Slice name = {text.start + 1 + is_numbered, text.start + 1 + is_numbered};
    while (name.end < text.end && slice_length(name) < LONGEST && g_ascii_isalnum(*name.end))
        name.end++;
    const Slice after = {name.end, text.end};
    const bool is_ended = slice_starts_with(after, ";");
    const bool may_lack_end =
        is_loose && !slice_starts_with(after, "=") &&
        (is_numbered ||
         text_is_among(name, "amp lt gt quot nbsp copy reg deg sect para middot "
                             "laquo raquo times divide plusmn micro pound yen cent"));
    if (*text.start != '&' || slice_is_empty(name) || !(is_ended || may_lack_end))
        return NULL;
    char whole[LONGEST + sizeof "&;"];
    g_snprintf(whole, sizeof whole, "&%.*s;", (int)slice_length(name), name.start);
    const bool is_known =
        is_numbered ? append_numbered(to, name) : append_named(to, slice_of(whole));
    return is_known ? name.end + is_ended : NULL;
}

const char *html_append_entity(GString *to, Slice text)
{
    return append_entity(to, text, false);
}

static void append_text(GString *to, Slice text, bool is_loose)
{
    while (text.start < text.end) {
        const char *sign = slice_find(text, '&');
        string_append(to, (Slice){text.start, sign});
        if (sign == text.end)
            return;
        text.start = append_entity(to, (Slice){sign, text.end}, is_loose);
        if (!text.start) {
            g_string_append_c(to, '&');
            text.start = sign + 1;
        }
    }
}

void html_append_text(GString *to, Slice text)
{
    append_text(to, text, false);
}

void html_append_loose_text(GString *to, Slice text)
{
    append_text(to, text, true);
}
