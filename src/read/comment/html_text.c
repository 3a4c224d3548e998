/* The HTML within the text of comments, with the XML of C#, which Doxygen reads too. */
#include "read/comment/rewriting.h"

static const struct {
    const char *names;
    MarkupKind kind;
} elements[] = {
    {"b strong", MARKUP_BOLD},
    {"i em dfn cite var u ins", MARKUP_ITALIC},
    {"tt code kbd samp c", MARKUP_MARKED_CODE},
    {"sup", MARKUP_RAISED},
    {"sub", MARKUP_LOWERED},
    {"span small big font s del strike", MARKUP_PLAIN},
    {"a", MARKUP_LINK},
};

#define BLOCK_NAMES                                                                                \
    "p ul ol li dl dt dd table thead tbody tr td th caption pre blockquote div center hr "         \
    "h1 h2 h3 h4 h5 h6 details summary remarks para returns"

bool html_is_among(Slice name, const char *names)
{
    g_autofree char *lower = g_ascii_strdown(name.start, (gssize)slice_length(name));
    return text_is_among(slice_of(lower), names);
}

bool html_starts_block(Slice text)
{
    if (!slice_starts_with(text, "<"))
        return false;
    const HtmlTag tag =
        html_tag_at((Slice){text.start, text.start + MIN(slice_length(text), MARKUP_REACH)});
    return tag.name.start && (html_is_among(tag.name, BLOCK_NAMES) ||
                              (html_is_among(tag.name, "param typeparam exception") &&
                               (tag.is_closing || !slice_is_empty(slice_trim(tag.attributes)))));
}

HtmlTag html_find_tag(Slice text, const char *names)
{
    for (; (text.start = slice_find(text, '<')) < text.end; text.start++) {
        const HtmlTag tag =
            html_tag_at((Slice){text.start, text.start + MIN(slice_length(text), MARKUP_REACH)});
        if (tag.name.start && html_is_among(tag.name, names))
            return tag;
    }
    return (HtmlTag){0};
}

static Markup link_markup(const HtmlTag *tag, Markup markup)
{
    markup.target = slice_trim(html_attribute(tag, "href"));
    /* A relative address is for the project's own site. */
    if (!markup.target.start ||
        !(text_find(markup.target, "://") || slice_starts_with(markup.target, "mailto:")))
        markup.kind = MARKUP_PLAIN;
    return markup;
}

static Markup element_markup(const Spot *spot, const HtmlTag *tag, MarkupKind kind)
{
    g_autofree char *name = g_ascii_strdown(tag->name.start, (gssize)slice_length(tag->name));
    const HtmlTag closer =
        tag->is_closing ? (HtmlTag){0} : html_find_tag((Slice){tag->end, spot->ahead.end}, name);
    if (closer.is_closing) {
        const Markup markup = {
            .kind = kind, .content = {tag->end, html_tag_start(&closer)}, .end = closer.end};
        return kind == MARKUP_LINK ? link_markup(tag, markup) : markup;
    }
    /* Alone, "<a>", "<s>" and "<var>" are more likely to be placeholders. */
    const bool is_clear =
        tag->is_closing || html_attribute(tag, "href").start || html_attribute(tag, "name").start ||
        (!spot->is_glued && text_is_among(slice_of(name), "b i em tt code strong"));
    return (Markup){.kind = is_clear ? MARKUP_HIDDEN : MARKUP_NONE, .end = tag->end};
}

static Markup empty_element(const Spot *spot, const HtmlTag *tag)
{
    const bool is_image = html_is_among(tag->name, "img");
    Slice value = html_attribute(tag, is_image ? "alt" : "cref");
    if (slice_is_empty(value))
        value = html_attribute(tag, is_image ? "src" : "name");
    if (slice_is_empty(value))
        return (Markup){.kind = tag->is_closing ? MARKUP_HIDDEN : MARKUP_NONE, .end = tag->end};
    return (Markup){.kind = is_image ? MARKUP_LITERAL : MARKUP_SYMBOL,
                    .content = value,
                    .end = tag->end,
                    .found =
                        is_image ? (LinkTarget){0} : spot->prose->find(spot->prose, value, false)};
}

Markup html_markup(const Spot *spot)
{
    const char *comment_end =
        slice_starts_with(spot->ahead, "<!--") ? text_find(spot->ahead, "-->") : NULL;
    if (comment_end)
        return (Markup){.kind = MARKUP_HIDDEN, .end = comment_end + strlen("-->")};
    const HtmlTag tag = html_tag_at(spot->ahead);
    if (!tag.name.start)
        return (Markup){0};
    /* Blocks get here only within a cell, or a sentence of a summary. */
    if (html_is_among(tag.name, "br") || html_starts_block(spot->ahead))
        return (Markup){.kind = MARKUP_BREAK, .end = tag.end};
    if (html_is_among(tag.name, "img see seealso paramref typeparamref"))
        return empty_element(spot, &tag);
    for (size_t index = 0; index < G_N_ELEMENTS(elements); index++)
        if (html_is_among(tag.name, elements[index].names))
            return element_markup(spot, &tag, elements[index].kind);
    return (Markup){0};
}

char *script_text(Slice text, bool is_raised)
{
    static const char plain[] = "0123456789+-=()ni";
    const char *small = is_raised ? "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ" : "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₙᵢ";
    if (!text_consists_of(text, plain))
        return NULL;
    GString *spelled = g_string_new(NULL);
    for (const char *at = text.start; at < text.end; at++)
        g_string_append_unichar(spelled, g_utf8_get_char(g_utf8_offset_to_pointer(
                                             small, (glong)(strchr(plain, *at) - plain))));
    return g_string_free(spelled, FALSE);
}
