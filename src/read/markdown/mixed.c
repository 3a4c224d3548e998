/* Jekyll and MkDocs read Markdown within an element that has the attribute "markdown". md4c does so
 * once a blank line has ended the HTML. */
#include "read/markdown/respelling.h"

#include "read/html/syntax.h"
#include "read/lines/fences.h"
#include "read/markdown/starts.h"

static HtmlTag lone_tag(const Respeller *respeller)
{
    const Slice text = slice_trim_end(line_text(&respeller->line));
    const HtmlTag tag = *text.start == '<' ? html_tag_at(text) : (HtmlTag){0};
    return tag.end == text.end ? tag : (HtmlTag){0};
}

static bool asks_for_markdown(const HtmlTag *tag)
{
    const Slice value = html_attribute(tag, "markdown");
    return value.start && !slice_equals(value, "0");
}

bool mixed_ends(const Respeller *respeller)
{
    const HtmlTag tag = respeller->mixed_name.start ? lone_tag(respeller) : (HtmlTag){0};
    return tag.is_closing && slices_equal(tag.name, respeller->mixed_name);
}

/* Within such an element, a tag of running text starts no block of HTML. */
bool mixed_starts(const Respeller *respeller)
{
    const HtmlTag tag = respeller->source->book ? lone_tag(respeller) : (HtmlTag){0};
    const char *end = NULL;
    return tag.name.start &&
           (asks_for_markdown(&tag) || mixed_ends(respeller) ||
            (respeller->mixed_depth > 0 && !starts_html(line_text(&respeller->line), true, &end)));
}

bool mixed_open(Respeller *respeller)
{
    const HtmlTag tag = lone_tag(respeller);
    if (asks_for_markdown(&tag)) {
        respeller->mixed_name = tag.name;
        respeller->mixed_depth++;
    } else if (respeller->mixed_depth > 0 && mixed_ends(respeller)) {
        respeller->mixed_depth--;
    }
    edit_replace(respeller, place_at(tag.end), "\n%s",
                 containers_prefix(respeller, respeller->depth));
    respeller->leaf = LEAF_NONE;
    return false;
}

/* Doxygen reads Markdown in all HTML. After another tag, one that starts a line starts no block. */
bool mixed_takes_html(Respeller *respeller)
{
    if (!respeller_has_commands(respeller) || respeller->html_end)
        return false;
    edit_replace(respeller, place_at(respeller->line.text), "%s" TOKEN_ONLY_TEXT,
                 respeller->leaf == LEAF_TABLE ? containers_gap(respeller) : "");
    respeller->leaf = respeller->leaf == LEAF_TABLE ? LEAF_NONE : respeller->leaf;
    return true;
}

/* Tables and fences stand at the margin, wherever the HTML around them does. */
static bool goes_on_in_html(const Respeller *respeller)
{
    const Line *line = &respeller->line;
    if (respeller->depth > 1 || line->whole.start == respeller->text.start ||
        !is_one_of(*line->text, "<@\\"))
        return false;
    const char *above = text_line_start(respeller->text.start, line->whole.start - 1);
    return respeller->leaf == LEAF_TABLE || respeller->leaf == LEAF_PARAGRAPH ||
           fence_opened_by((Slice){above, line->whole.start - 1}).start;
}

/* Within HTML, the indentation that follows its nesting is no code. `is_empty` says that the line
 * before has opened an element. */
void mixed_find_margin(Respeller *respeller, Container *margin)
{
    Line *line = &respeller->line;
    const Slice text = line_text(line);
    if (respeller->leaf < LEAF_FENCE && !slice_is_empty(text)) {
        const char *end = NULL;
        const bool is_tag = *text.start == '<' && starts_html(text, true, &end) && !end &&
                            (margin->is_empty || margin->indent > 0 ||
                             (respeller->depth == 1 && line->indent < CODE_INDENT));
        if (is_tag || margin->is_empty || line->indent < margin->indent ||
            goes_on_in_html(respeller))
            margin->indent = (uint16_t)MIN(line->indent, G_MAXUINT16);
        margin->is_empty = is_tag && text.start[1] != '/' && !text_find(text, "</");
    }
    line_skip_columns(line, margin->indent);
}
