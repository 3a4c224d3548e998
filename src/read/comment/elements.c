#include "read/comment/elements.h"

#include "base/text.h"

static const struct {
    const char *names;
    const char *html;
    const char *command;
    const char *key;  /* the attribute that names something */
    bool is_word : 1; /* it needs an attribute or an end tag, since it may be a placeholder */
} xml_elements[] = {
    {"summary", .command = "brief"},
    {"remarks", .command = "details"},
    {"example value", .command = "details", .is_word = true},
    {"returns", .command = "return"},
    {"param", .command = "param", .key = "name", .is_word = true},
    {"typeparam", .command = "tparam", .key = "name", .is_word = true},
    {"exception", .command = "throws", .key = "cref", .is_word = true},
    {"inheritdoc", .command = "inheritdoc", .key = "cref"},
    {"see seealso", .command = "ref", .key = "cref"},
    {"paramref typeparamref", .command = "ref", .key = "name"},
    {"para", .html = "p"},
    {"c", .html = "code"},
};

static bool is_placeholder(const HtmlTag *tag, Slice text)
{
    return !tag->is_closing && html_is_bare(tag) &&
           !html_next_tag((Slice){tag->end, text.end}, tag->name).is_closing;
}

CommentElement comment_element_at(Slice text)
{
    if (!slice_starts_with(text, "<"))
        return (CommentElement){0};
    text = within_reach(text);
    CommentElement element = {.tag = html_tag_at(text)};
    if (!element.tag.name.start)
        return element;
    element.html = html_element(element.tag.name, NULL);
    bool is_word = element.html && element.html->may_be_placeholder;
    for (size_t row = 0; row < G_N_ELEMENTS(xml_elements); row++) {
        if (!text_is_among(element.tag.name, xml_elements[row].names))
            continue;
        const char *html = xml_elements[row].html;
        element.html = html ? html_element(slice_of(html), NULL) : NULL;
        element.command = html ? NULL : command_named(slice_of(xml_elements[row].command));
        if (xml_elements[row].key)
            element.key = html_attribute(&element.tag, xml_elements[row].key);
        is_word = xml_elements[row].is_word;
    }
    element.is_block = element.command
                           ? command_starts_block_within_line((DocCommand){.rule = element.command})
                           : element.html && html_role_is_block(element.html->role);
    if (element.is_block && is_word && is_placeholder(&element.tag, text))
        return (CommentElement){0};
    return element;
}
