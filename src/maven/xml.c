#include "maven/xml.h"

#include "base/text.h"
#include "read/html/syntax.h"

/* No element of a POM has this many different children; lists are not searched by name. */
enum { MOST_SEARCHED = 256 };

typedef struct {
    Xml xml;
    XmlElement *open;
} Reader;

static void free_element(gpointer data)
{
    XmlElement *element = data;
    g_free(element->name);
    g_strfreev(element->attributes);
    g_string_free(element->text, TRUE);
    g_free(element->children.items);
    g_free(element);
}

XmlElement *xml_add(Xml *xml, XmlElement *parent, const char *name)
{
    XmlElement *element = g_new(XmlElement, 1);
    *element = (XmlElement){.name = g_strdup(name), .text = g_string_new(NULL), .parent = parent};
    if (parent)
        VECTOR_PUSH(parent->children, element);
    g_ptr_array_add(xml->elements, element);
    return element;
}

void xml_supply(Xml *xml, XmlElement *parent, const char *name, const char *text)
{
    if (parent && text && !xml_child(parent, slice_of(name)))
        g_string_assign(xml_add(xml, parent, name)->text, text);
}

static void start_element(GMarkupParseContext *context, const char *name, const char **keys,
                          const char **values, gpointer data, GError **error)
{
    (void)error;
    Reader *reader = data;
    XmlElement *element = reader->open = xml_add(&reader->xml, reader->open, name);
    g_markup_parse_context_get_position(context, &element->line, NULL);
    g_autoptr(GStrvBuilder) attributes = *keys ? g_strv_builder_new() : NULL;
    for (; *keys; keys++, values++) {
        g_autofree char *value = text_printable(slice_trim(slice_of(*values)));
        g_strv_builder_add(attributes, *keys);
        g_strv_builder_add(attributes, value);
        element->forbids_appending |=
            g_str_has_suffix(*keys, "inherit.append.path") && strcmp(*values, "false") == 0;
    }
    element->attributes = attributes ? g_strv_builder_end(attributes) : NULL;
}

static void end_element(GMarkupParseContext *context, const char *name, gpointer data,
                        GError **error)
{
    (void)context, (void)name, (void)error;
    Reader *reader = data;
    GString *text = reader->open->text;
    g_autofree char *line =
        text_printable(slice_trim(slice_of(g_strdelimit(text->str, "\t\r\n", ' '))));
    g_string_assign(text, line);
    reader->open = reader->open->parent;
}

static void add_text(GMarkupParseContext *context, const char *text, gsize length, gpointer data,
                     GError **error)
{
    (void)context, (void)error;
    const Reader *reader = data;
    if (reader->open)
        g_string_append_len(reader->open->text, text, (gssize)length);
}

char *xml_declared_encoding(Slice bytes)
{
    const Slice head = {bytes.start, slice_find(bytes, '>')};
    const char *key = slice_starts_with(head, "<?xml") ? text_find(head, "encoding") : NULL;
    Slice name = {key ? text_skip((Slice){key + strlen("encoding"), head.end}, " =\"'") : head.end,
                  head.end};
    name.end = MIN(slice_find(name, '"'), slice_find(name, '\''));
    return slice_dup(name);
}

static char *as_utf8(Slice bytes)
{
    bytes.start += slice_starts_with(bytes, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
    const bool is_wide =
        slice_starts_with(bytes, "\xFF\xFE") || slice_starts_with(bytes, "\xFE\xFF");
    g_autofree char *encoding = is_wide ? g_strdup("UTF-16") : xml_declared_encoding(bytes);
    char *text = *encoding ? g_convert(bytes.start, (gssize)slice_length(bytes), "UTF-8", encoding,
                                       NULL, NULL, NULL)
                           : NULL;
    return text ? text : g_utf8_make_valid(bytes.start, (gssize)slice_length(bytes));
}

/* Maven knows the entities of HTML, which authors use in names. */
static GString *without_html_entities(Slice text)
{
    GString *plain = g_string_sized_new(slice_length(text));
    for (const char *at; (at = slice_find(text, '&')) < text.end;) {
        string_append(plain, (Slice){text.start, at});
        const bool is_xml =
            at[1] == '#' ||
            text_is_among((Slice){at + 1, skip_word(at + 1, text.end)}, "lt gt amp quot apos");
        const char *end = is_xml ? NULL : html_append_entity(plain, (Slice){at, text.end});
        if (!end)
            g_string_append_c(plain, '&');
        text.start = end ? end : at + 1;
    }
    return string_append(plain, text);
}

Xml xml_read(Slice bytes)
{
    g_autofree char *utf8 = as_utf8(bytes);
    return xml_read_decoded(slice_of(utf8));
}

Xml xml_read_decoded(Slice utf8)
{
    static const GMarkupParser parser = {start_element, end_element, add_text, NULL, NULL};
    g_autoptr(GString) text = without_html_entities(utf8);
    Xml xml = {.elements = g_ptr_array_new_with_free_func(free_element)};
    Reader reader = {xml, NULL};
    g_autoptr(GError) error = NULL;
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &reader, NULL);
    if (!g_markup_parse_context_parse(context, text->str, (gssize)text->len, &error) ||
        !g_markup_parse_context_end_parse(context, &error)) {
        const char *cause = strstr(error->message, ": ");
        xml.problem = g_strdup(cause ? cause + 2 : error->message);
        g_markup_parse_context_get_position(context, &xml.problem_line, NULL);
    }
    return xml;
}

void xml_clear(Xml *xml)
{
    g_ptr_array_unref(xml->elements);
    g_free(xml->problem);
}

XmlElement *xml_child(const XmlElement *element, Slice name)
{
    for (size_t index = 0; element && index < MIN(element->children.count, MOST_SEARCHED); index++)
        if (slice_equals(name, element->children.items[index]->name))
            return element->children.items[index];
    return NULL;
}

const char *xml_child_text(const XmlElement *element, const char *name)
{
    const XmlElement *child = xml_child(element, slice_of(name));
    return child ? child->text->str : NULL;
}

const char *xml_attribute(const XmlElement *element, const char *name)
{
    for (char **each = element->attributes; each && *each; each += 2)
        if (strcmp(*each, name) == 0)
            return each[1];
    return NULL;
}
