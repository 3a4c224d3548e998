#include "convert/formats.h"

#include "base/text.h"
#include "convert/extracted.h"
#include "write/html/html.h"
#include "write/json/json.h"
#include "write/qtf/topic.h"

static void write_qtf(Output *out, Conversion *conversion, const char *address)
{
    qtf_write(out, &conversion->document, &conversion->options->appearance,
              (Identity){conversion->title, address, conversion->is_topic,
                         conversion->mark.name != NULL});
}

static void write_topic(Output *out, Conversion *conversion, const char *address)
{
    topic_write_header(out, conversion->title, conversion->mark);
    write_qtf(out, conversion, address);
}

static void write_json(Output *out, Conversion *conversion, const char *address)
{
    (void)address;
    json_write(out, &conversion->document, &conversion->space);
}

/* Each page of a site has the whole sheet, so the first thread to spell it shares it. */
static const char *css_of(StyleSheet *sheet)
{
    if (once_begin(&sheet->css_spelling)) {
        sheet->css = html_css_new(&sheet->values);
        once_end(&sheet->css_spelling);
    }
    return sheet->css;
}

static void write_html(Output *out, Conversion *conversion, const char *address)
{
    (void)address;
    const Appearance *appearance = &conversion->options->appearance;
    html_write(out, &conversion->document,
               (HtmlPage){css_of(appearance->sheet), conversion->title, appearance->language,
                          appearance->header, appearance->footer, appearance->numbers_sections,
                          conversion->mark, &appearance->sheet->wording, conversion->book_name});
}

static void write_ptf(Output *out, Conversion *conversion, const char *address)
{
    (void)address;
    conversion_compose(conversion);
    if (conversion->ptf)
        output_slice(out, source_text(conversion->ptf));
}

static void write_extract(Output *out, Conversion *conversion, const char *address)
{
    /* The bytes of QTF are no text that PTF could quote. */
    for (size_t index = 0; index < conversion->parts.count; index++) {
        if (conversion->parts.items[index].kind == INPUT_QTF) {
            write_ptf(out, conversion, address);
            return;
        }
    }
    extracted_write(out, &conversion->parts);
}

static const struct {
    const char *name;       /* also the extension of its files in a tree */
    const char *extensions; /* by which -o picks it */
    void (*write)(Output *out, Conversion *conversion, const char *address);
} formats[FORMAT_UNKNOWN] = {
    [FORMAT_QTF] = {"qtf", "", write_qtf},        [FORMAT_TOPIC] = {"tpp", "tpp", write_topic},
    [FORMAT_JSON] = {"json", "json", write_json}, [FORMAT_HTML] = {"html", "html htm", write_html},
    [FORMAT_PTF] = {"ptf", "ptf", write_ptf},     [FORMAT_EXTRACT] = {NULL, "", write_extract},
};

Format format_named(const char *name)
{
    Format format = 0;
    while (format < FORMAT_UNKNOWN && g_strcmp0(name, formats[format].name) != 0)
        format++;
    return format;
}

Format format_of_file(const char *path)
{
    Format format = 0;
    while (format < FORMAT_UNKNOWN &&
           !text_has_extension(slice_of(path), formats[format].extensions))
        format++;
    return format;
}

const char *format_extension(Format format)
{
    return formats[format].name;
}

void conversion_write(Conversion *conversion, Format format, const char *address, Sink *sink)
{
    Output out = output_open(sink);
    formats[format].write(&out, conversion,
                          address ? arena_copy(&conversion->space.arena, slice_of(address)) : NULL);
    output_close(&out);
}
