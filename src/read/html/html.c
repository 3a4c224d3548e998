#include "read/html/html.h"

#include "base/text.h"
#include "read/html/elements.h"
#include "read/respelled.h"

/* How many open elements a tag looks through for the one that it ends. */
enum { REACH = 64 };

static GString *value_of(const HtmlTag *tag, const char *name)
{
    GString *value = g_string_new(NULL);
    html_append_text(value, html_attribute(tag, name));
    return value;
}

static void add_image(Builder *builder, const HtmlTag *tag)
{
    enum { MOST_PIXELS = 100000 };
    g_autoptr(GString) address = value_of(tag, "src");
    g_autoptr(GString) words = value_of(tag, "alt");
    const bool is_share = slice_ends_with(slice_trim(html_attribute(tag, "width")), "%");
    const bool has_height = !slice_ends_with(slice_trim(html_attribute(tag, "height")), "%");
    builder_image(builder, (ImageRequest){string_slice(address), string_slice(words),
                                          is_share ? 0 : html_number(tag, "width", MOST_PIXELS),
                                          has_height ? html_number(tag, "height", MOST_PIXELS) : 0,
                                          is_share ? html_number(tag, "width", 100) / 100 : 0});
}

/* What cannot be played is offered as a link. */
static void add_media(Builder *builder, const HtmlTag *tag)
{
    g_autoptr(GString) address = value_of(tag, "src");
    const size_t depth = builder_depth(builder);
    builder_open(builder, &(Element){.kind = ELEMENT_INLINE});
    builder_link(builder, "", string_slice(address));
    builder_copy_text(builder, string_slice(address));
    builder_close_to(builder, depth);
}

static void add_check_box(Builder *builder, const HtmlTag *tag)
{
    if (text_equals_caseless(html_attribute(tag, "type"), "checkbox"))
        builder_copy_text(builder,
                          slice_of(html_attribute(tag, "checked").start ? "\u2611" : "\u2610"));
    else
        builder_text(builder, (Slice){tag->name.start - 1, tag->end});
}

static void add_break(Builder *builder, const HtmlTag *tag)
{
    (void)tag;
    builder_break(builder);
}

static void add_rule(Builder *builder, const HtmlTag *tag)
{
    (void)tag;
    builder_rule(builder);
}

/* A role opens an element, or acts at once, or does nothing. */
static const struct {
    bool opens;
    ElementKind kind;
    BlockKind block;
    void (*act)(Builder *builder, const HtmlTag *tag);
} roles[HTML_ROLES] = {
    [HTML_FONT] = {true, .kind = ELEMENT_INLINE},
    [HTML_LINK] = {true, .kind = ELEMENT_INLINE},
    [HTML_QUOTATION] = {true, .kind = ELEMENT_INLINE},
    [HTML_HIDDEN] = {true, .kind = ELEMENT_INLINE},
    [HTML_BREAK] = {.act = add_break},
    [HTML_IMAGE] = {.act = add_image},
    [HTML_MEDIA] = {.act = add_media},
    [HTML_INPUT] = {.act = add_check_box},
    [HTML_RULE] = {.act = add_rule},
    [HTML_DIVISION] = {true, .kind = ELEMENT_DIVISION},
    [HTML_CAPTION] = {true, .kind = ELEMENT_DIVISION},
    [HTML_HEADING] = {true, .kind = ELEMENT_LINES, .block = BLOCK_HEADING},
    [HTML_LIST] = {true, .kind = ELEMENT_LIST, .block = BLOCK_LIST},
    [HTML_ITEM] = {true, .kind = ELEMENT_ITEM, .block = BLOCK_ITEM},
    [HTML_TERM] = {true, .kind = ELEMENT_LINES, .block = BLOCK_TERM},
    [HTML_QUOTE] = {true, .kind = ELEMENT_QUOTE, .block = BLOCK_QUOTE},
    [HTML_CODE] = {true, .kind = ELEMENT_CODE},
    [HTML_TABLE] = {true, .kind = ELEMENT_TABLE},
    [HTML_ROW] = {true, .kind = ELEMENT_ROW},
    [HTML_CELL] = {true, .kind = ELEMENT_CELL},
};

/* The text after a tag, which may go on beyond the stretch of HTML that it is in. */
static Slice text_after_tag(const Builder *builder, const HtmlTag *tag, Slice html)
{
    return (Slice){tag->end, source_contains(builder->source, tag->name.start)
                                 ? source_text(builder->source).end
                                 : html.end};
}

static uint32_t count_items(Slice text)
{
    enum { MOST_BYTES = 16 * 1024, DEEPEST = 16 };
    uint32_t count = 0;
    text.end = text.start + MIN(slice_length(text), MOST_BYTES);
    for (size_t depth = 1;
         depth > 0 && depth < DEEPEST && (text.start = slice_find(text, '<')) < text.end;
         text.start++) {
        const HtmlTag tag = html_tag_at(text);
        const HtmlElement *element = html_element(tag.name, NULL);
        if (element && element->role == HTML_LIST)
            depth = tag.is_closing ? depth - 1 : depth + 1;
        count += element && element->role == HTML_ITEM && depth == 1 && !tag.is_closing;
    }
    return count;
}

static void read_numbering(const HtmlTag *tag, Slice after, Element *list)
{
    static const char types[] = "1aAiI";
    const Slice type = html_attribute(tag, "type");
    if (slice_length(type) == 1 && is_one_of(*type.start, types))
        list->block.list_kind = (ListKind)(LIST_DECIMAL + (strchr(types, *type.start) - types));
    list->counts_down = html_attribute(tag, "reversed").start != NULL;
    list->next_number = html_attribute(tag, "start").start
                            ? (uint32_t)html_number(tag, "start", G_MAXINT32)
                        : list->counts_down ? count_items(after)
                                            : 1;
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

static Element element_of(const HtmlTag *tag, const HtmlElement *rule, Slice after)
{
    Element element = {.kind = roles[rule->role].kind,
                       .font = rule->font,
                       .aligns = rule->is_centered,
                       .is_hidden =
                           rule->role == HTML_HIDDEN || html_attribute(tag, "hidden").start,
                       .block = {.kind = roles[rule->role].block,
                                 .is_header = rule->is_header,
                                 .alignment = rule->is_centered ? ALIGN_CENTER : ALIGN_LEFT}};
    if (rule->role != HTML_LIST && rule->role != HTML_TABLE)
        read_alignment(tag, &element);
    if (rule->role == HTML_HEADING) {
        element.block.level = (uint8_t)(tag->name.start[1] - '0');
    } else if (rule->role == HTML_CELL) {
        element.block.reach = html_cell_reach(tag);
    } else if (rule->role == HTML_QUOTE) {
        element.block.quote_kind = quote_kind_titled(html_attribute(tag, TOKEN_ALERT));
        element.block.has_own_title =
            element.block.quote_kind && html_attribute(tag, TOKEN_TITLED).start;
    } else if (rule->role == HTML_ITEM) {
        element.block.number = (uint32_t)html_number(tag, "value", G_MAXINT32);
    } else if (rule->role == HTML_LIST) {
        element.block.list_kind = rule->list_kind;
        element.block.is_tight = rule->list_kind != LIST_DEFINITIONS;
        if (list_is_numbered(rule->list_kind))
            read_numbering(tag, after, &element);
    }
    return element;
}

static bool is_among(const char *tag, const char *names)
{
    return names && text_is_among((Slice){tag, tag + strcspn(tag, " ")}, names);
}

typedef struct {
    const char *names;
    const char *within;
    bool is_nearest; /* only one element ends */
    bool is_block;   /* it may end from within a paragraph of Markdown, though never a list */
} Ending;

/* Returns whether any element has ended. */
static bool end_elements(Builder *builder, Ending ending)
{
    const size_t before = builder_depth(builder);
    size_t keep = before;
    for (size_t depth = keep, step = 0; step < REACH && depth > 1; depth--, step++) {
        const Element *open = &builder->frames.items[depth - 1].element;
        if (open->tag ? is_among(open->tag, ending.within)
                      : !ending.is_block ||
                            (open->kind != ELEMENT_INLINE && open->kind != ELEMENT_DIVISION))
            break;
        if (open->tag && is_among(open->tag, ending.names))
            keep = depth - 1;
        if (ending.is_nearest && keep < depth)
            break;
    }
    builder_close_to(builder, keep);
    return keep < before;
}

void html_end_heading(Builder *builder)
{
    end_elements(builder, (Ending){HTML_HEADINGS " dt", "td th", true, false});
}

static void read_names(Builder *builder, const HtmlTag *tag)
{
    builder_anchor(builder, html_attribute(tag, "name"));
    g_autoptr(GString) tail = value_of(tag, TOKEN_LABEL_TAIL);
    if (tail->len > 0)
        builder->label_tail = arena_copy(&builder->space->arena, string_slice(tail));
}

static void open_element(Builder *builder, const HtmlTag *tag, const HtmlElement *rule,
                         Element element)
{
    if (rule->ends)
        end_elements(builder, (Ending){rule->ends, rule->within, false,
                                       html_role_is_table_part(rule->role)});
    builder_anchor(builder, html_attribute(tag, "id"));
    if (rule->role == HTML_LINK)
        read_names(builder, tag);
    if (roles[rule->role].act && !element.is_hidden)
        roles[rule->role].act(builder, tag);
    if (!roles[rule->role].opens || (tag->end[-2] == '/' && tag->attributes.end < tag->end - 1))
        return;
    builder_open(builder, &element);
    if (rule->role == HTML_QUOTATION)
        builder_copy_text(builder, slice_of("\u201C"));
    if (rule->role == HTML_LINK) {
        g_autoptr(GString) target = value_of(tag, "href");
        builder_link(builder, "", string_slice(target));
    }
}

static void close_element(Builder *builder, const HtmlElement *rule, const char *name)
{
    g_autofree char *own = g_strndup(name, strcspn(name, " "));
    const Ending ending = {rule->role == HTML_HEADING ? HTML_HEADINGS : own,
                           rule->role == HTML_TABLE ? NULL : "table", true,
                           html_role_is_block(rule->role)};
    if (end_elements(builder, ending) && rule->role == HTML_QUOTATION)
        builder_copy_text(builder, slice_of("\u201D"));
}

/* Returns where the text goes on. A tag that is not rendered stays as typed. */
static const char *read_tag(Builder *builder, const HtmlTag *tag, Slice html)
{
    const char *name = NULL;
    const HtmlElement *rule = html_element(tag->name, &name);
    const Slice after = text_after_tag(builder, tag, html);
    const bool is_doubtful =
        rule && !tag->is_closing &&
        (rule->role == HTML_HIDDEN || (rule->may_be_placeholder && html_is_bare(tag)));
    const HtmlTag next = is_doubtful ? html_next_tag(after, tag->name) : (HtmlTag){0};
    if (!rule || (is_doubtful && !next.is_closing)) {
        builder_text(builder, (Slice){html_tag_start(tag), tag->end});
        return tag->end;
    }
    builder_place(builder, tag->name.start);
    /* What looks like a tag in a script is none. */
    if (rule->role == HTML_HIDDEN && next.end && next.end <= html.end)
        return next.end;
    if (tag->is_closing && rule->role != HTML_BREAK) {
        close_element(builder, rule, name);
    } else {
        Element element = element_of(tag, rule, after);
        element.tag = name;
        open_element(builder, tag, rule, element);
    }
    return tag->end;
}

static void read_text(Builder *builder, Slice text)
{
    /* A line end right after <pre> is not part of its text. */
    if (builder->is_in_code && slice_is_empty(builder->code) && slice_starts_with(text, "\n"))
        text.start++;
    if (slice_find(text, '&') < text.end) {
        g_autoptr(GString) plain = g_string_new(NULL);
        html_append_loose_text(plain, text);
        builder_place(builder, text.start);
        text = slice_of(arena_copy(&builder->space->arena, string_slice(plain)));
    }
    builder_prose(builder, text);
}

/* The end of the comment or the document's type at the start of `text`, or NULL. */
static const char *skip_remark(Slice text, bool *lacks_end)
{
    const bool is_comment = slice_starts_with(text, "<!--");
    if (lacks_end[is_comment] || !(is_comment || text_starts_caseless(text, "<!doctype html")))
        return NULL;
    const char *closer = is_comment ? "-->" : ">";
    const char *end = text_find((Slice){text.start + 2, text.end}, closer);
    lacks_end[is_comment] = !end;
    return end ? end + strlen(closer) : NULL;
}

void html_read(Builder *builder, Slice text)
{
    bool lacks_end[2] = {false};
    for (const char *at = text.start;
         (at = slice_find((Slice){at, text.end}, '<')) < text.end && !builder->space->failed;) {
        const HtmlTag tag = html_tag_at((Slice){at, text.end});
        const char *end = skip_remark((Slice){at, text.end}, lacks_end);
        if (!end && !tag.name.start) {
            at++;
            continue;
        }
        read_text(builder, (Slice){text.start, at});
        at = text.start = end ? end : read_tag(builder, &tag, text);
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
