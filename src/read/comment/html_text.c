/* The tags within the text of comments. */
#include "read/comment/rewriting.h"

/* Doxygen names the file of a page after its id. */
static LinkTarget find_on_site(const Prose *prose, Slice address)
{
    const Slice file = {address.start, slice_find(address, '#')};
    if (!slice_ends_with(file, ".html") || slice_find(file, '/') < file.end)
        return (LinkTarget){0};
    const LinkTarget page =
        prose->find(prose, (Slice){file.start, file.end - strlen(".html")}, true);
    const LinkTarget anchor = page.title && file.end < address.end
                                  ? prose->find(prose, (Slice){file.end + 1, address.end}, true)
                                  : (LinkTarget){0};
    return anchor.title ? anchor : page.title ? page : (LinkTarget){0};
}

static Markup link_markup(const Spot *spot, const HtmlTag *tag, Markup markup)
{
    markup.target = slice_trim(html_attribute(tag, "href"));
    /* A relative address is for the project's own site. */
    const bool is_whole = markup.target.start && (text_find(markup.target, "://") ||
                                                  slice_starts_with(markup.target, "mailto:"));
    markup.found = markup.target.start && !is_whole ? find_on_site(spot->prose, markup.target)
                                                    : (LinkTarget){0};
    markup.kind = is_whole || markup.found.name ? MARKUP_LINK : MARKUP_PLAIN;
    return markup;
}

static MarkupKind kind_of(Font font)
{
    return font & FONT_FIXED     ? MARKUP_MARKED_CODE
           : font == FONT_BOLD   ? MARKUP_BOLD
           : font == FONT_ITALIC ? MARKUP_ITALIC
           : font == FONT_PLAIN  ? MARKUP_PLAIN
                                 : MARKUP_SWITCHED;
}

static Markup enclosing_markup(const Spot *spot, const HtmlTag *tag, const HtmlElement *element)
{
    const HtmlTag closer = tag->is_closing
                               ? (HtmlTag){0}
                               : html_next_tag((Slice){tag->end, spot->ahead.end}, tag->name);
    if (closer.is_closing) {
        const Markup markup = {.kind = kind_of(element->font),
                               .font = element->font,
                               .content = {tag->end, html_tag_start(&closer)},
                               .end = closer.end};
        return element->role == HTML_LINK ? link_markup(spot, tag, markup) : markup;
    }
    /* The end of a long passage is out of reach. "<a>", "<s>" and "<var>" are placeholders. */
    const bool is_clear =
        tag->is_closing || html_attribute(tag, "href").start || html_attribute(tag, "name").start ||
        (!spot->is_glued && text_is_among(tag->name, "b i em tt code strong B I"));
    return (Markup){.kind = is_clear ? MARKUP_HIDDEN : MARKUP_NONE, .end = tag->end};
}

static Markup named_markup(const Spot *spot, const HtmlTag *tag, Slice name, MarkupKind kind)
{
    if (slice_is_empty(name))
        return (Markup){.kind = tag->is_closing ? MARKUP_HIDDEN : MARKUP_NONE, .end = tag->end};
    Markup markup = {.kind = kind, .content = name, .end = tag->end};
    if (kind == MARKUP_SYMBOL)
        markup.found = spot->prose->find(spot->prose, name, false);
    return markup;
}

Markup html_markup(const Spot *spot)
{
    const char *comment_end =
        slice_starts_with(spot->ahead, "<!--") ? text_find(spot->ahead, "-->") : NULL;
    if (comment_end)
        return (Markup){.kind = MARKUP_HIDDEN, .end = comment_end + strlen("-->")};
    const CommentElement element = comment_element_at(spot->ahead);
    const HtmlTag *tag = &element.tag;
    /* Blocks get here only within a cell, or a sentence of a summary. */
    if (element.command && element.command->kind == COMMAND_COPY && !tag->is_closing)
        return (Markup){.kind = MARKUP_COPY, .content = element.key, .end = tag->end};
    if (element.is_block || comment_element_is(&element, HTML_BREAK))
        return (Markup){.kind = MARKUP_BREAK, .end = tag->end};
    if (element.command)
        return named_markup(spot, tag, element.key, MARKUP_SYMBOL);
    if (comment_element_is(&element, HTML_IMAGE)) {
        const Slice words = html_attribute(tag, "alt");
        return named_markup(spot, tag, slice_is_empty(words) ? html_attribute(tag, "src") : words,
                            MARKUP_LITERAL);
    }
    return element.html && (element.html->role == HTML_FONT || element.html->role == HTML_LINK)
               ? enclosing_markup(spot, tag, element.html)
               : (Markup){0};
}
