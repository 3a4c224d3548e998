#include "read/html/html.h"

#include "base/text.h"
#include "read/html/syntax.h"

/* How many open elements a tag looks through for the one that it ends. */
enum { REACH = 64 };

typedef struct Rule Rule;
struct Rule {
    const char *names;
    /* Fills in the element, or acts at once and returns false. NULL for nothing to do. */
    bool (*prepare)(Builder *builder, const HtmlTag *tag, Element *element);
    Element element;
    const char *ends; /* open elements that it ends, unless one of `within` is nearer */
    const char *within;
};

static GString *value_of(const HtmlTag *tag, const char *name)
{
    GString *value = g_string_new(NULL);
    html_append_text(value, html_attribute(tag, name));
    return value;
}

static double number_of(const HtmlTag *tag, const char *name, double most)
{
    const Slice value = slice_trim(html_attribute(tag, name));
    return slice_is_empty(value) || !g_ascii_isdigit(*value.start)
               ? 0
               : MIN(g_ascii_strtod(value.start, NULL), most);
}

static bool add_break(Builder *builder, const HtmlTag *tag, Element *element)
{
    (void)tag, (void)element;
    builder_break(builder);
    return false;
}

static bool add_rule(Builder *builder, const HtmlTag *tag, Element *element)
{
    (void)tag, (void)element;
    builder_rule(builder);
    return false;
}

static bool add_nothing(Builder *builder, const HtmlTag *tag, Element *element)
{
    (void)builder, (void)tag, (void)element;
    return false;
}

static bool add_image(Builder *builder, const HtmlTag *tag, Element *element)
{
    enum { MOST_PIXELS = 100000 };
    (void)element;
    g_autoptr(GString) address = value_of(tag, "src");
    g_autoptr(GString) words = value_of(tag, "alt");
    const bool is_share = slice_ends_with(slice_trim(html_attribute(tag, "width")), "%");
    const bool has_height = !slice_ends_with(slice_trim(html_attribute(tag, "height")), "%");
    builder_image(builder, (ImageRequest){string_slice(address), string_slice(words),
                                          is_share ? 0 : number_of(tag, "width", MOST_PIXELS),
                                          has_height ? number_of(tag, "height", MOST_PIXELS) : 0,
                                          is_share ? number_of(tag, "width", 100) / 100 : 0});
    return false;
}

/* What cannot be played is offered as a link. */
static bool add_media(Builder *builder, const HtmlTag *tag, Element *element)
{
    g_autoptr(GString) address = value_of(tag, "src");
    const size_t depth = builder_depth(builder);
    builder_open(builder, *element);
    builder_link(builder, "", string_slice(address));
    builder_copy_text(builder, string_slice(address));
    builder_close_to(builder, depth);
    return false;
}

static bool add_check_box(Builder *builder, const HtmlTag *tag, Element *element)
{
    (void)element;
    if (text_equals_caseless(html_attribute(tag, "type"), "checkbox"))
        builder_copy_text(builder,
                          slice_of(html_attribute(tag, "checked").start ? "\u2611" : "\u2610"));
    else
        builder_text(builder, (Slice){tag->name.start - 1, tag->end});
    return false;
}

static bool prepare_heading(Builder *builder, const HtmlTag *tag, Element *element)
{
    (void)builder;
    element->block.level = (uint8_t)(tag->name.start[1] - '0');
    return true;
}

static bool prepare_numbers(Builder *builder, const HtmlTag *tag, Element *element)
{
    static const char types[] = "1aAiI";
    (void)builder;
    const Slice type = html_attribute(tag, "type");
    if (slice_length(type) == 1 && is_one_of(*type.start, types))
        element->block.list_kind = (ListKind)(LIST_DECIMAL + (strchr(types, *type.start) - types));
    element->next_number =
        html_attribute(tag, "start").start ? (uint32_t)number_of(tag, "start", G_MAXINT32) : 1;
    return true;
}

static bool prepare_cell(Builder *builder, const HtmlTag *tag, Element *element)
{
    enum { MOST_ROWS = 1000 };
    (void)builder;
    element->block.reach =
        (Reach){(uint16_t)(MAX(number_of(tag, "colspan", LIMIT_TABLE_COLUMNS / 4.0), 1) - 1),
                (uint16_t)(MAX(number_of(tag, "rowspan", MOST_ROWS), 1) - 1)};
    return true;
}

#define INLINE(style) .element = {.kind = ELEMENT_INLINE, .font = (style)}
#define BLOCK(what, ...) .element = {.kind = (what), .block = {__VA_ARGS__}}
#define CENTERED(style)                                                                            \
    .element = {.kind = ELEMENT_DIVISION,                                                          \
                .font = (style),                                                                   \
                .aligns = true,                                                                    \
                .block.alignment = ALIGN_CENTER}
#define HEADINGS "h1 h2 h3 h4 h5 h6"
#define ENDS_PARAGRAPH .ends = "p", .within = "div li dd td th blockquote details center"

static const Rule rules[] = {
    {"a span font small big abbr picture nobr mark", INLINE(FONT_PLAIN)},
    {"b strong", INLINE(FONT_BOLD)},
    {"i em cite dfn", INLINE(FONT_ITALIC)},
    {"code tt samp", INLINE(FONT_FIXED)},
    {"kbd", INLINE(FONT_FIXED | FONT_BOLD)},
    {"s del strike", INLINE(FONT_STRUCK)},
    {"u ins", INLINE(FONT_UNDERLINED)},
    {"sub", INLINE(FONT_SUBSCRIPT)},
    {"sup", INLINE(FONT_SUPERSCRIPT)},
    {"br", .prepare = add_break},
    {"wbr col colgroup source html body", .prepare = add_nothing},
    {"hr", .prepare = add_rule},
    {"img", .prepare = add_image},
    {"video audio iframe", add_media, INLINE(FONT_PLAIN)},
    {"input", .prepare = add_check_box},
    {"p div details section article figure", BLOCK(ELEMENT_DIVISION, 0), ENDS_PARAGRAPH},
    {"center", CENTERED(FONT_PLAIN), ENDS_PARAGRAPH},
    {"caption figcaption", CENTERED(FONT_ITALIC)},
    {"summary", .element = {.kind = ELEMENT_DIVISION, .font = FONT_BOLD}},
    {HEADINGS, prepare_heading, BLOCK(ELEMENT_LINES, .kind = BLOCK_HEADING), .ends = HEADINGS,
     .within = "td th"},
    {"ul", BLOCK(ELEMENT_LIST, .kind = BLOCK_LIST, .is_tight = true)},
    {"ol", prepare_numbers,
     BLOCK(ELEMENT_LIST, .kind = BLOCK_LIST, .list_kind = LIST_DECIMAL, .is_tight = true)},
    {"li", BLOCK(ELEMENT_ITEM, .kind = BLOCK_ITEM), .ends = "li", .within = "ul ol"},
    {"dl", BLOCK(ELEMENT_LIST, .kind = BLOCK_LIST, .list_kind = LIST_DEFINITIONS)},
    {"dt", BLOCK(ELEMENT_LINES, .kind = BLOCK_TERM), .ends = "dt dd", .within = "dl"},
    {"dd", BLOCK(ELEMENT_DIVISION, 0), .ends = "dt dd", .within = "dl"},
    {"blockquote", BLOCK(ELEMENT_QUOTE, .kind = BLOCK_QUOTE)},
    {"pre", BLOCK(ELEMENT_CODE, 0)},
    {"table", BLOCK(ELEMENT_TABLE, 0)},
    {"thead tbody tfoot", add_nothing, .ends = "tr td th", .within = "table"},
    {"tr", BLOCK(ELEMENT_ROW, 0), .ends = "tr td th", .within = "table"},
    {"td", prepare_cell, BLOCK(ELEMENT_CELL, 0), .ends = "td th", .within = "table"},
    {"th", prepare_cell, BLOCK(ELEMENT_CELL, .is_header = true), .ends = "td th",
     .within = "table"},
};

/* Without attributes these are more likely to be placeholders, as in "cp <source> <target>". */
#define NEED_ATTRIBUTES "source input video audio iframe img col font"

/* The word among `names`, which is followed by a space or their end; else NULL. */
static const char *find_name(const char *names, Slice name)
{
    while (names && *names) {
        const size_t length = strcspn(names, " ");
        if (length == slice_length(name) && g_ascii_strncasecmp(names, name.start, length) == 0)
            return names;
        names += length + (names[length] == ' ');
    }
    return NULL;
}

static bool is_among(const char *names, const char *tag)
{
    return find_name(names, (Slice){tag, tag + strcspn(tag, " ")}) != NULL;
}

/* HTML cannot end what Markdown opened. With `is_nearest` only one element ends. */
static void end_elements(Builder *builder, const char *names, const char *within, bool is_nearest)
{
    size_t keep = builder_depth(builder);
    for (size_t depth = keep, step = 0; step < REACH; depth--, step++) {
        const char *tag = builder->frames.items[depth - 1].element.tag;
        if (!tag || is_among(within, tag))
            break;
        if (is_among(names, tag))
            keep = depth - 1;
        if (is_nearest && keep < depth)
            break;
    }
    builder_close_to(builder, keep);
}

void html_end_heading(Builder *builder)
{
    end_elements(builder, HEADINGS " dt", "td th", true);
}

static void read_alignment(const HtmlTag *tag, Element *element)
{
    static const char *const names[] = {"left", "center", "right"};
    const Slice style = html_attribute(tag, "style");
    const char *property = style.start ? text_find(style, "text-align") : NULL;
    Slice value = html_attribute(tag, "align");
    if (property)
        value = (Slice){text_skip((Slice){property + strlen("text-align"), style.end}, ": "),
                        style.end};
    for (size_t index = 0; index < G_N_ELEMENTS(names); index++) {
        if (text_starts_caseless(value, names[index])) {
            element->aligns = true;
            element->block.alignment = (Alignment)index;
        }
    }
}

static void open_element(Builder *builder, const HtmlTag *tag, const Rule *rule, const char *name)
{
    const bool is_anchor = is_among("a", name);
    Element element = rule->element;
    element.tag = name;
    if (rule->ends)
        end_elements(builder, rule->ends, rule->within, false);
    builder_anchor(builder, html_attribute(tag, "id"));
    if (is_anchor)
        builder_anchor(builder, html_attribute(tag, "name"));
    if (element.kind != ELEMENT_LIST && element.kind != ELEMENT_TABLE)
        read_alignment(tag, &element);
    if ((rule->prepare && !rule->prepare(builder, tag, &element)) ||
        (tag->end[-2] == '/' && tag->attributes.end < tag->end - 1))
        return;
    builder_open(builder, element);
    if (is_anchor) {
        g_autoptr(GString) target = value_of(tag, "href");
        builder_link(builder, "", string_slice(target));
    }
}

/* False for a tag that is not rendered. */
static bool read_tag(Builder *builder, const HtmlTag *tag)
{
    if (!tag->is_closing && slice_is_empty(slice_trim(tag->attributes)) &&
        find_name(NEED_ATTRIBUTES, tag->name))
        return false;
    for (const Rule *rule = rules; rule < rules + G_N_ELEMENTS(rules); rule++) {
        const char *name = find_name(rule->names, tag->name);
        if (!name)
            continue;
        builder_place(builder, tag->name.start);
        g_autofree char *own = slice_dup(tag->name);
        if (!tag->is_closing || rule->prepare == add_break)
            open_element(builder, tag, rule, name);
        else
            end_elements(builder, rule->prepare == prepare_heading ? HEADINGS : own,
                         is_among("table", name) ? NULL : "table", true);
        return true;
    }
    return false;
}

static void read_text(Builder *builder, Slice text)
{
    /* A line end right after <pre> is not part of its text. */
    if (builder->is_in_code && builder->code->len == 0 && slice_starts_with(text, "\n"))
        text.start++;
    if (slice_find(text, '&') < text.end) {
        g_autoptr(GString) plain = g_string_new(NULL);
        html_append_text(plain, text);
        builder_place(builder, text.start);
        text = slice_of(arena_copy(&builder->space->arena, string_slice(plain)));
    }
    builder_prose(builder, text);
}

/* What a browser does not show. */
static const char *const hidden[][2] = {
    {"<!--", "-->"}, {"<script", "</script>"}, {"<style", "</style>"}, {"<!doctype html", ">"}};

/* The end of what is hidden at the start of `text`, or NULL. */
static const char *skip_hidden(Slice text, bool *lacks_end)
{
    for (size_t index = 0; index < G_N_ELEMENTS(hidden); index++) {
        if (lacks_end[index] || !text_starts_caseless(text, hidden[index][0]))
            continue;
        const char *end = text_find((Slice){text.start + 2, text.end}, hidden[index][1]);
        lacks_end[index] = !end;
        return end ? end + strlen(hidden[index][1]) : NULL;
    }
    return NULL;
}

void html_read(Builder *builder, Slice text)
{
    bool lacks_end[G_N_ELEMENTS(hidden)] = {false};
    for (const char *at = text.start;
         (at = slice_find((Slice){at, text.end}, '<')) < text.end && !builder->space->failed;) {
        const HtmlTag tag = html_tag_at((Slice){at, text.end});
        const char *end = skip_hidden((Slice){at, text.end}, lacks_end);
        if (!end && !tag.name.start) {
            at++;
            continue;
        }
        read_text(builder, (Slice){text.start, at});
        if (!end && !read_tag(builder, &tag))
            builder_text(builder, (Slice){at, tag.end});
        at = text.start = end ? end : tag.end;
    }
    read_text(builder, text);
}

void html_read_source(Workspace *space, Source *source, Document *document)
{
    Builder builder;
    builder_start(&builder, space, source, document);
    html_read(&builder, source_text(source));
    builder_finish(&builder);
}
