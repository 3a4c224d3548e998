#include "read/html/elements.h"

#include "base/limits.h"
#include "base/words.h"

#define INLINE(style) .role = HTML_FONT, .font = (style), .may_be_placeholder = true
#define ENDS_PARAGRAPH .ends = "p", .within = "div li dd td th blockquote details center"

static const HtmlElement elements[] = {
    {"span font small big abbr picture nobr mark time", INLINE(FONT_PLAIN)},
    {"b strong", INLINE(FONT_BOLD)},
    {"i em cite dfn var", INLINE(FONT_ITALIC)},
    {"code tt samp", INLINE(FONT_FIXED)},
    {"kbd", INLINE(FONT_FIXED | FONT_BOLD)},
    {"s del strike", INLINE(FONT_STRUCK)},
    {"u ins", INLINE(FONT_UNDERLINED)},
    {"sub", INLINE(FONT_SUBSCRIPT)},
    {"sup", INLINE(FONT_SUPERSCRIPT)},
    {"a", .role = HTML_LINK, .may_be_placeholder = true},
    {"q", .role = HTML_QUOTATION, .may_be_placeholder = true},
    {"br", .role = HTML_BREAK},
    {"img", .role = HTML_IMAGE, .may_be_placeholder = true},
    {"video audio iframe", .role = HTML_MEDIA, .may_be_placeholder = true},
    {"input", .role = HTML_INPUT, .may_be_placeholder = true},
    {"wbr colgroup html body", .role = HTML_IGNORED},
    {"col source", .role = HTML_IGNORED, .may_be_placeholder = true},
    {"script style", .role = HTML_HIDDEN, .may_be_placeholder = true},
    {"p div details", .role = HTML_DIVISION, ENDS_PARAGRAPH},
    {"section article figure header footer main nav aside address", .role = HTML_DIVISION,
     .may_be_placeholder = true, ENDS_PARAGRAPH},
    {"center", .role = HTML_DIVISION, .is_centered = true, ENDS_PARAGRAPH},
    {"summary", .role = HTML_DIVISION, .font = FONT_BOLD},
    {"dd", .role = HTML_DIVISION, .ends = "dt dd", .within = "dl"},
    {"caption figcaption", .role = HTML_CAPTION, .font = FONT_ITALIC, .is_centered = true},
    {"hr", .role = HTML_RULE},
    {HTML_HEADINGS, .role = HTML_HEADING, .ends = HTML_HEADINGS, .within = "td th"},
    {"ul", .role = HTML_LIST, .list_kind = LIST_BULLETS},
    {"ol", .role = HTML_LIST, .list_kind = LIST_DECIMAL},
    {"dl", .role = HTML_LIST, .list_kind = LIST_DEFINITIONS},
    {"li", .role = HTML_ITEM, .ends = "li", .within = "ul ol"},
    {"dt", .role = HTML_TERM, .ends = "dt dd", .within = "dl"},
    {"blockquote", .role = HTML_QUOTE},
    {"pre", .role = HTML_CODE},
    {"table", .role = HTML_TABLE},
    {"thead tbody tfoot", .role = HTML_ROWS, .ends = "tr td th", .within = "table"},
    {"tr", .role = HTML_ROW, .ends = "tr td th", .within = "table"},
    {"td", .role = HTML_CELL, .ends = "td th", .within = "table"},
    {"th", .role = HTML_CELL, .is_header = true, .ends = "td th", .within = "table"},
};

static const char *names_of(size_t row)
{
    return row < G_N_ELEMENTS(elements) ? elements[row].names : NULL;
}

const HtmlElement *html_element(Slice name, const char **spelled)
{
    static WordIndex index = {.words_of = names_of};
    char lower[sizeof "figcaption"];
    const size_t length = name.start ? slice_length(name) : 0;
    if (length == 0 || length > sizeof lower)
        return NULL;
    for (size_t place = 0; place < length; place++)
        lower[place] = g_ascii_tolower(name.start[place]);
    const IndexedWord *found = word_index_find(&index, (Slice){lower, lower + length});
    if (found && spelled)
        *spelled = found->word;
    return found ? &elements[found->row] : NULL;
}

Reach html_cell_reach(const HtmlTag *tag)
{
    enum { MOST_ROWS = 1000 };
    return (Reach){(uint16_t)(MAX(html_number(tag, "colspan", LIMIT_TABLE_COLUMNS / 4.0), 1) - 1),
                   (uint16_t)(MAX(html_number(tag, "rowspan", MOST_ROWS), 1) - 1)};
}
