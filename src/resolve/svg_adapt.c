/* Rewrites an SVG drawing so that U++ draws what a browser does.
 *
 * U++ fits the bounds of the shapes, not the view box, so an unseen rectangle marks that. It skips
 * what is in <a> and <switch>, which become groups, and reads "100%" as 100. */
#include "resolve/image.h"

#include "base/text.h"

#include <math.h>

typedef struct {
    GString *text;
    GString *open; /* a byte for each open element: 's' for a switch, 'S' once it has chosen */
    size_t skipped_depth;
    double box[4];
    bool has_shapes;
    bool covers_box;
    bool is_changed;
    const char *problem;
} Rewriter;

static const char *attribute(const char **names, const char **values, const char *wanted)
{
    for (; *names; names++, values++)
        if (strcmp(*names, wanted) == 0)
            return *values;
    return NULL;
}

static void append_number(GString *text, const char *name, double number)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append_printf(text, " %s=\"%s\"", name,
                           g_ascii_formatd(digits, sizeof digits, "%g", number));
}

static void append_attribute(Rewriter *rewriter, const char *name, const char *value,
                             bool is_of_shape)
{
    const bool is_across = text_is_among(slice_of(name), "x x1 x2 cx width");
    if (is_of_shape && g_str_has_suffix(value, "%") &&
        (is_across || text_is_among(slice_of(name), "y y1 y2 cy height"))) {
        append_number(rewriter->text, name,
                      g_ascii_strtod(value, NULL) / 100 * rewriter->box[is_across ? 2 : 3]);
        rewriter->is_changed = true;
        return;
    }
    g_autofree char *escaped = g_markup_escape_text(value, -1);
    g_string_append_printf(rewriter->text, " %s=\"%s\"", name, escaped);
}

static void note_problem(Rewriter *rewriter, Slice element, const char **names, const char **values)
{
    for (; *names && *values; names++, values++) {
        const char *style = strcmp(*names, "style") == 0 ? strstr(*values, "marker") : NULL;
        const char *value = style ? style + strcspn(style, ":") : *values;
        if ((style || g_str_has_prefix(*names, "marker")) &&
            g_str_has_prefix(value + strspn(value, ": "), "url("))
            rewriter->problem = "has arrowheads or other markers, which U++ does not draw";
    }
    if (slice_equals(element, "image"))
        rewriter->problem = "holds an <image>, which U++ does not draw";
    else if (text_is_among(element, "foreignObject textPath pattern"))
        rewriter->problem = "has HTML, text on a path or a pattern, which U++ does not draw";
}

static bool is_skipped(Rewriter *rewriter, Slice element, const char **names, const char **values)
{
    char *parent = rewriter->open->len ? &rewriter->open->str[rewriter->open->len - 1] : NULL;
    if (rewriter->skipped_depth > 0 || slice_equals(element, "script") ||
        (parent && *parent == 'S'))
        return true;
    if (!parent || *parent != 's')
        return false;
    if (text_is_among(element, "foreignObject title desc") ||
        attribute(names, values, "requiredExtensions") ||
        attribute(names, values, "systemLanguage"))
        return true;
    *parent = 'S';
    return false;
}

static bool has_length(const char **names, const char **values, const char *name, double length)
{
    const char *value = attribute(names, values, name);
    return fabs((value ? g_ascii_strtod(value, NULL) : 0) - length) < 0.5;
}

static void finish_root(Rewriter *rewriter, const char **names, const char **values)
{
    static const char *const sides[] = {"x", "y", "width", "height"};
    const char *box = attribute(names, values, "viewBox");
    if (box)
        svg_read_box(box, rewriter->box);
    if (!attribute(names, values, "xmlns")) {
        g_string_append(rewriter->text, " xmlns=\"http://www.w3.org/2000/svg\"");
        rewriter->is_changed = true;
    }
    g_string_append(rewriter->text, "><rect fill=\"#fff\" fill-opacity=\"0.001\" stroke=\"none\"");
    for (size_t side = 0; side < G_N_ELEMENTS(sides); side++)
        append_number(rewriter->text, sides[side], rewriter->box[side]);
    g_string_append_c(rewriter->text, '/');
}

static const char *written_name(const char *element)
{
    return text_is_among(slice_of(element), "a switch") ? "g" : element;
}

static void start_element(GMarkupParseContext *context, const char *element, const char **names,
                          const char **values, gpointer data, GError **error)
{
    (void)context, (void)error;
    Rewriter *rewriter = data;
    const Slice name = slice_of(element);
    if (is_skipped(rewriter, name, names, values)) {
        rewriter->skipped_depth++;
        rewriter->is_changed = true;
        return;
    }
    note_problem(rewriter, name, names, values);
    const bool is_shape =
        text_is_among(name, "rect circle ellipse line polyline polygon path text use");
    rewriter->has_shapes |= is_shape;
    rewriter->is_changed |= written_name(element) != element;
    rewriter->covers_box |= rewriter->open->len == 1 && slice_equals(name, "rect") &&
                            g_strcmp0(attribute(names, values, "fill"), "none") != 0 &&
                            has_length(names, values, "width", rewriter->box[2]) &&
                            has_length(names, values, "height", rewriter->box[3]);
    g_string_append(g_string_append_c(rewriter->text, '<'), written_name(element));
    for (size_t index = 0; names[index]; index++)
        append_attribute(rewriter, names[index], values[index], is_shape);
    if (rewriter->open->len == 0)
        finish_root(rewriter, names, values);
    g_string_append_c(rewriter->text, '>');
    g_string_append_c(rewriter->open, slice_equals(name, "switch") ? 's' : 'e');
}

static void end_element(GMarkupParseContext *context, const char *element, gpointer data,
                        GError **error)
{
    (void)context, (void)error;
    Rewriter *rewriter = data;
    if (rewriter->skipped_depth > 0) {
        rewriter->skipped_depth--;
        return;
    }
    g_string_append_printf(rewriter->text, "</%s>", written_name(element));
    g_string_truncate(rewriter->open, rewriter->open->len - 1);
}

static void add_text(GMarkupParseContext *context, const char *text, gsize length, gpointer data,
                     GError **error)
{
    (void)context, (void)error;
    const Rewriter *rewriter = data;
    g_autofree char *escaped =
        rewriter->skipped_depth ? NULL : g_markup_escape_text(text, (gssize)length);
    g_string_append(rewriter->text, escaped ? escaped : "");
}

Adapted svg_adapt(Slice bytes)
{
    static const GMarkupParser parser = {start_element, end_element, add_text, NULL, NULL};
    const ImageSize size = svg_measure(bytes);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) open = g_string_new(NULL);
    Rewriter rewriter = {.text = text, .open = open, .box = {0, 0, size.width, size.height}};
    bytes.start += slice_starts_with(bytes, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &rewriter, NULL);
    if (!g_markup_parse_context_parse(context, bytes.start, (gssize)slice_length(bytes), NULL) ||
        !g_markup_parse_context_end_parse(context, NULL))
        return (Adapted){
            .problem = "is not well-formed XML in UTF-8, so U++ may draw it wrong or not at all"};
    const bool is_needed = rewriter.has_shapes && (rewriter.is_changed || !rewriter.covers_box);
    return (Adapted){is_needed ? g_bytes_new(text->str, text->len) : NULL, rewriter.problem};
}
