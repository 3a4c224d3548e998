/* The size of an SVG drawing, from its root element. */
#include "resolve/image.h"

#include "base/text.h"

#include <glib.h>

/* In pixels; 0 for a percentage or anything else that is no length. */
static double read_length(const char *text)
{
    static const struct {
        const char *unit;
        double pixels;
    } units[] = {{"", 1},    {"px", 1},         {"pt", 96 / 72.0}, {"pc", 16},
                 {"in", 96}, {"cm", 96 / 2.54}, {"mm", 96 / 25.4}, {"em", 16}};
    char *unit = NULL;
    const double number = g_ascii_strtod(text, &unit);
    for (size_t index = 0; index < G_N_ELEMENTS(units); index++)
        if (strcmp(unit, units[index].unit) == 0 &&
            __builtin_isfinite(number * units[index].pixels))
            return MAX(number * units[index].pixels, 0);
    return 0;
}

void svg_read_box(const char *text, double box[4])
{
    double numbers[4];
    for (size_t index = 0; index < G_N_ELEMENTS(numbers); index++) {
        char *end = NULL;
        numbers[index] = g_ascii_strtod(text + strspn(text, " ,\t\r\n"), &end);
        text = end;
    }
    const bool is_sound =
        __builtin_isnormal(numbers[2] / numbers[3]) && numbers[2] > 0 && numbers[3] > 0;
    if (is_sound)
        memcpy(box, numbers, sizeof numbers);
}

static void read_root(GMarkupParseContext *context, const char *element, const char **names,
                      const char **values, gpointer result, GError **error)
{
    (void)context;
    /* An error is how GMarkup is told to stop. */
    g_set_error_literal(error, G_MARKUP_ERROR, G_MARKUP_ERROR_PARSE, "");
    if (strcmp(element, "svg") != 0)
        return;
    ImageSize size = {.is_vector = true};
    double view[4] = {0, 0, 300, 150}; /* what browsers assume */
    for (; *names; names++, values++) {
        if (strcmp(*names, "width") == 0)
            size.width = read_length(*values);
        else if (strcmp(*names, "height") == 0)
            size.height = read_length(*values);
        else if (strcmp(*names, "viewBox") == 0)
            svg_read_box(*values, view);
    }
    const ImageSize box = {.width = view[2], .height = view[3]};
    if (size.width <= 0)
        size.width = size.height > 0 ? size.height * (box.width / box.height) : box.width;
    if (size.height <= 0)
        size.height = size.width * (box.height / box.width);
    if (__builtin_isnormal(size.width) && __builtin_isnormal(size.height))
        *(ImageSize *)result = size;
}

ImageSize svg_measure(Slice bytes)
{
    static const GMarkupParser parser = {.start_element = read_root};
    ImageSize size = {0};
    if (slice_starts_with(bytes, BYTE_ORDER_MARK))
        bytes.start += strlen(BYTE_ORDER_MARK);
    GMarkupParseContext *context = g_markup_parse_context_new(&parser, 0, &size, NULL);
    g_markup_parse_context_parse(context, bytes.start, (gssize)slice_length(bytes), NULL);
    g_markup_parse_context_free(context);
    return size;
}
