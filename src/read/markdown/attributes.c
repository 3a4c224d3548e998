/* Lists of attributes, as "{#id}" and "{: .note }". An id names its block, and the rest is hidden.
 */
#include "read/markdown/respelling.h"

typedef struct {
    const char *end; /* NULL when the text is no such list */
    Slice id;
    bool has_colon;
    bool has_selector; /* an id or a class */
    bool asks_for_contents;
} Attributes;

static const char *skip_name(const char *at, const char *end)
{
    while (at < end && (is_word_byte(*at) || is_one_of(*at, "-:.")))
        at++;
    return at;
}

static const char *skip_value(Slice text)
{
    if (is_one_of(*text.start, "\"'"))
        return MIN(slice_find((Slice){text.start + 1, text.end}, *text.start) + 1, text.end);
    while (text.start < text.end && !is_one_of(*text.start, " }"))
        text.start++;
    return text.start;
}

static Attributes attributes_at(Slice text)
{
    text.end = slice_find(text, '\n');
    Attributes list = {.has_colon = text.start[1] == ':'};
    const char *at = skip_space(text.start + 1 + list.has_colon, text.end);
    for (const char *first = at; at < text.end; at = skip_space(at, text.end)) {
        if (*at == '}') {
            list.end = at > first ? at + 1 : NULL;
            break;
        }
        const bool is_selector = is_one_of(*at, "#.");
        const Slice name = {at + is_selector, skip_name(at + is_selector, text.end)};
        const bool has_value = !is_selector && name.end + 1 < text.end && *name.end == '=';
        const bool is_contents = list.has_colon && !is_selector && slice_equals(name, "toc");
        if (slice_is_empty(name) || !is_word_byte(*name.start) ||
            (*at == '.' && g_ascii_isdigit(*name.start)) ||
            !(is_selector || has_value || is_contents))
            break;
        list.id = *at == '#' ? name : list.id;
        list.has_selector |= is_selector;
        list.asks_for_contents |= is_contents;
        at = has_value ? skip_value((Slice){name.end + 1, text.end}) : name.end;
    }
    return list;
}

bool attributes_start(const Respeller *respeller)
{
    const Slice text = slice_trim_end(line_text(&respeller->line));
    const Attributes list = attributes_at(text);
    return list.end == text.end && (list.has_colon || list.has_selector);
}

/* On a line of its own, it is for the block right above, or else for the next. */
bool attributes_open(Respeller *respeller)
{
    const Line *line = &respeller->line;
    const Attributes list = attributes_at(line_text(line));
    const bool follows_text =
        respeller->paragraph_lines > 0 && line_follows(line, respeller->paragraph.end, 1);
    const char *above = follows_text ? slice_trim_end(respeller->paragraph).end
                        : line_follows(line, respeller->heading_end, 1) ? respeller->heading_end
                                                                        : NULL;
    const int id_length = (int)slice_length(list.id);
    if (list.id.start && above)
        edit_replace(respeller, place_at(above), TOKEN_ANCHOR, id_length, list.id.start);
    /* kramdown puts the contents in the place of a list of one item. */
    if (list.asks_for_contents && follows_text && respeller->item_start &&
        slice_find((Slice){respeller->item_start, above}, '\n') == above)
        edit_replace(respeller, (Slice){respeller->item_start, above}, TOKEN_NO_BLOCK);
    if (list.id.start && !above)
        edit_replace(respeller, line_text(line), TOKEN_NO_BLOCK TOKEN_ANCHOR, id_length,
                     list.id.start);
    else
        edit_replace(respeller, line_text(line),
                     list.asks_for_contents ? TOKEN_MACRO "toc-->" : TOKEN_NO_BLOCK);
    return false;
}

const char *attributes_respell(Phrase *phrase, const char *brace)
{
    const Attributes list = attributes_at(phrase_near(phrase, brace));
    const bool is_last = list.end == phrase->text.end;
    const bool ends_title = is_last && phrase->respeller->is_in_heading;
    const bool follows_span = brace > phrase->text.start && is_one_of(brace[-1], ")]`*");
    if (!list.end || list.asks_for_contents ||
        !(list.has_colon || (list.has_selector && ends_title) || (list.id.start && is_last) ||
          (follows_span && (list.has_selector || brace[-1] == ')'))))
        return NULL;
    /* A title's label has been made with the list in it, and links to that must go on working. */
    g_autofree char *tail = g_markup_escape_text(brace, ends_title ? list.end - brace : 0);
    edit_replace(phrase->respeller, (Slice){brace, list.end},
                 "<a id=\"%.*s\" " TOKEN_LABEL_TAIL "=\"%s\"></a>", (int)slice_length(list.id),
                 list.id.start ? list.id.start : "", tail);
    return list.end;
}
