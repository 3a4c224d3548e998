/* What comes before the text: character set, language, styles, header and footer. */
#include "write/qtf/writer.h"

#include "base/text.h"

/* TheIDE knows its styles by these. */
static const char *fixed_uuid(size_t number)
{
    switch (number) {
    case STYLE_DEFAULT:
        return "00000000000000000000000000000000";
    case STYLE_CODE_ITEM:
        return "37138531426314131252341829483370";
    case STYLE_CLASS_ITEM:
        return "37138531426314131252341829483380";
    case STYLE_ITEM_END:
        return "96390100711032703541132217272105";
    default:
        return NULL;
    }
}

static void write_definition(Writer *writer, size_t number, const char *name, size_t next)
{
    Output *out = writer->out;
    output_text(out, " $");
    writer_code(writer, '$', (int)number);
    writer_code(writer, ',', (int)next);
    output_byte(out, '#');
    output_text(out, fixed_uuid(number) ? fixed_uuid(number) : STYLE_UUID_START);
    if (!fixed_uuid(number))
        output_text(
            out, (const char[]){'0', (char)('0' + number / 10), (char)('0' + number % 10), '\0'});
    output_byte(out, ':');
    output_text(out, name);
    output_text(out, "]\n");
}

static void write_style(Writer *writer, StyleId id)
{
    const ParagraphFormat format = style_format(writer->styles, id);
    const bool is_heading =
        (id >= STYLE_HEADING_1 && id < STYLE_CONTENTS_1) || id == STYLE_HEADING_6;
    output_byte(writer->out, '[');
    output_text(writer->out, writer->styles[id].codes);
    writer_code(writer, 'l', format.margin);
    writer_code(writer, 'b', format.before);
    writer_code(writer, 'a', format.after);
    const bool is_item = id == STYLE_CODE_ITEM || id == STYLE_CLASS_ITEM;
    if (is_heading || is_item || id == STYLE_TERM || id == STYLE_CONTENTS_1)
        output_byte(writer->out, 'K');
    if (id == STYLE_RULE || is_item) {
        output_text(writer->out, "H5h");
        output_text(writer->out, writer->styles[id].border_color);
    }
    write_definition(writer, id, style_name(id), is_heading ? STYLE_DEFAULT : id);
}

/* U++ keeps a negative space in a style, though not in a paragraph. */
static void write_keeper_style(Writer *writer, Keeper keeper)
{
    output_text(writer->out, "[+8");
    writer_code(writer, 'b', keeper.reach);
    output_byte(writer->out, 'a');
    writer_code(writer, '-', keeper.reach);
    write_definition(writer, (size_t)keeper.style, keeper.name, STYLE_DEFAULT);
}

static void append_running_text(GString *qtf, Slice text, const char *title)
{
    static const char *const fields[][2] = {
        {"{page}", "{:VALUE:PAGENUMBER:}"}, {"{pages}", "{:VALUE:PAGECOUNT:}"}, {"{title}", NULL}};
    while (text.start < text.end) {
        size_t field = 0;
        while (field < G_N_ELEMENTS(fields) && !slice_starts_with(text, fields[field][0]))
            field++;
        const bool is_field = field < G_N_ELEMENTS(fields);
        const Slice taken = {text.start, text.start + (is_field ? strlen(fields[field][0]) : 1)};
        if (is_field && fields[field][1])
            g_string_append(qtf, fields[field][1]);
        else
            qtf_append_text(qtf, is_field ? slice_of(title) : taken);
        text.start = taken.end;
    }
}

/* It is a document of its own, which sees none of the styles, and is escaped once more. */
static void write_running_line(Writer *writer, const char *opener, StyleId id, const char *text)
{
    if (!text)
        return;
    const Style *style = &writer->styles[id];
    g_autoptr(GString) qtf = g_string_new(NULL);
    g_string_printf(qtf, "[{_}%sl%db%da%d ", style->codes, style->indent, style->before,
                    style->after);
    append_running_text(qtf, slice_of(text), writer->identity.title);
    g_string_append_c(qtf, ']');
    g_autoptr(GString) line = g_string_new(opener);
    qtf_append_argument(line, qtf->str, '^');
    output_slice(writer->out, slice_of(g_string_append(line, "^^\n")->str));
}

static bool has_index_terms(const Document *document)
{
    for (size_t index = 0; index < document->index.count; index++)
        if (document->index.items[index].is_term)
            return true;
    return false;
}

void preamble_write(Writer *writer)
{
    const Appearance *appearance = writer->appearance;
    output_text(writer->out, "[{_}");
    if (*appearance->language) {
        output_byte(writer->out, '%');
        output_text(writer->out, appearance->language);
    }
    output_text(writer->out, " \n");
    for (StyleId id = STYLE_DEFAULT + 1; id < STYLE_CODE_ITEM; id++)
        write_style(writer, id);
    if (writer->document->has_code_items) {
        write_style(writer, STYLE_CODE_ITEM);
        write_style(writer, STYLE_CLASS_ITEM);
        output_text(writer->out, "[+24");
        write_definition(writer, STYLE_ITEM_END, "end", STYLE_DEFAULT);
    }
    if (writer->document->blocks.count > 0 && writer->end[-1].kind == BLOCK_NAVIGATION)
        write_style(writer, STYLE_NAVIGATION);
    if (has_index_terms(writer->document))
        write_style(writer, STYLE_INDEX_TERM);
    /* Without these, a topic whose mark is taken out differs from one that never had a mark. */
    for (size_t index = 0; index < KEEPER_COUNT && !writer->identity.has_mark; index++)
        write_keeper_style(writer, keepers[index]);
    /* Defining style 0 changes the format that later definitions would start from. */
    write_style(writer, STYLE_DEFAULT);
    write_running_line(writer, "^H", STYLE_HEADER, appearance->header);
    write_running_line(writer, "^F", STYLE_FOOTER, appearance->footer);
}
