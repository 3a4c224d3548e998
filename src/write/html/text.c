/* Text with its fonts, links and images. All that the author wrote passes through html_text. */
#include "write/html/writer.h"

#include "base/text.h"

static void write_unsafe(Output *out, char byte)
{
    output_text(out, byte == '&'   ? "&amp;"
                     : byte == '<' ? "&lt;"
                     : byte == '>' ? "&gt;"
                     : byte == '"' ? "&quot;"
                                   : " ");
}

void html_text(Output *out, Slice text)
{
    for (const char *at; (at = scan_unpadded(SCAN_HTML_UNSAFE, text.start, text.end)) < text.end;) {
        output_slice(out, (Slice){text.start, at});
        write_unsafe(out, *at);
        text.start = at + 1;
    }
    output_slice(out, text);
}

/* The same, and faster, for a text that can be scanned. */
static inline void write_text(Output *out, Slice text)
{
    while ((text.start = output_until(out, SCAN_HTML_UNSAFE, text)) < text.end)
        write_unsafe(out, *text.start++);
}

void html_label(const HtmlWriter *writer, const Block *block)
{
    if (!block->anchor)
        return;
    output_text(writer->out, " id=\"");
    write_text(writer->out, slice_of(writer->document->anchors.items[block->anchor - 1].label));
    output_byte(writer->out, '"');
}

/* Only schemes that are known to run nothing. An address with none is a path. */
static bool is_safe(const char *address)
{
    const Slice scheme = {address,
                          strchr(address, ':') ? address + strcspn(address, ":/?#") : NULL};
    if (!scheme.end || *scheme.end != ':')
        return true;
    g_autofree char *lower = g_ascii_strdown(scheme.start, (gssize)slice_length(scheme));
    return text_is_among(slice_of(lower),
                         "http https ftp ftps mailto tel news urn irc ircs sip xmpp git ssh svn");
}

/* `signs` need no escape in it. Most links have no other. */
static void write_escaped(Output *out, const char *part, const char *signs)
{
    __extension__ static const bool is_plain[UCHAR_MAX + 1] = {
        ['0' ... ':'] = true, ['A' ... 'Z'] = true, ['a' ... 'z'] = true,
        ['_'] = true,         ['.'] = true,         ['-'] = true};
    const char *end = part;
    while (is_plain[(guchar)*end] || (*end == '/' && strchr(signs, '/')))
        end++;
    g_autofree char *rest = *end ? g_uri_escape_string(end, signs, TRUE) : NULL;
    output_slice(out, (Slice){part, end});
    if (rest)
        html_text(out, slice_of(rest));
}

void html_open_link(Output *out, const char *address, const char *label)
{
    output_text(out, "<a href=\"");
    if (address)
        write_escaped(
            out, address,
            G_URI_RESERVED_CHARS_GENERIC_DELIMITERS G_URI_RESERVED_CHARS_SUBCOMPONENT_DELIMITERS
            "%");
    if (label) {
        output_byte(out, '#');
        write_escaped(out, label, ":(),*");
    }
    output_text(out, "\">");
}

void html_link_to(Output *out, const char *label)
{
    html_open_link(out, NULL, label);
}

/* A drawing in <img> runs no script and loads nothing. */
static void write_data(Output *out, GBytes *image)
{
    static const char *const types[][2] = {
        {"\x89PNG", "png"}, {"\xFF\xD8", "jpeg"}, {"GIF", "gif"}, {"BM", "bmp"}, {"", "svg+xml"}};
    gsize size = 0;
    const char *bytes = g_bytes_get_data(image, &size);
    size_t type = 0;
    while (!slice_starts_with((Slice){bytes, bytes + size}, types[type][0]))
        type++;
    g_autofree char *data = g_base64_encode((const guchar *)bytes, size);
    output_text(out, "data:image/");
    output_text(out, types[type][1]);
    output_text(out, ";base64,");
    output_slice(out, slice_of(data));
}

void html_image(const HtmlWriter *writer, const Figure *figure, Slice words)
{
    Output *out = writer->out;
    if (!figure->image) {
        output_text(out,
                    figure->is_remote ? "<span class=\"absent\">" : "<span class=\"absent\">[");
        html_text(out, words);
        output_text(out, figure->is_remote ? "</span>" : "]</span>");
        return;
    }
    const ImageBox box = image_fit(figure, PAGE_WIDTH);
    output_text(out, "<img alt=\"");
    html_text(out, words);
    output_text(out, "\" width=\"");
    output_number(out, (size_t)MAX(box.width * SCREEN_PIXELS_PER_INCH / DOTS_PER_INCH, 1));
    output_text(out, "\" style=\"aspect-ratio:");
    output_number(out, (size_t)box.width);
    output_byte(out, '/');
    output_number(out, (size_t)box.height);
    output_text(out, "\" src=\"");
    write_data(out, figure->image);
    output_text(out, "\">");
}

static void write_span(const HtmlWriter *writer, const Span *span, bool has_images, unsigned font)
{
    /* In the order of the bits of Font. */
    static const char *const tags[] = {"i>", "b>", "code>", "s>", "u>", "sub>", "sup>"};
    Output *out = writer->out;
    for (unsigned left = font; left; left &= left - 1) {
        output_byte(out, '<');
        output_text(out, tags[g_bit_nth_lsf(left, -1)]);
    }
    if (span_is_colored(span)) {
        output_text(out, "<span class=\"s");
        output_number(out, role_style(span->role));
        output_text(out, "\">");
    }
    if (span->role == ROLE_IMAGE && has_images)
        html_image(writer, document_figure(writer->document, span), span_text(span));
    else
        write_text(out, span_text(span));
    if (span_is_colored(span))
        output_text(out, "</span>");
    for (unsigned left = font; left; left ^= 1U << (g_bit_storage(left) - 1)) {
        output_text(out, "</");
        output_text(out, tags[g_bit_storage(left) - 1]);
    }
}

void html_spans(const HtmlWriter *writer, const Block *block, bool is_linked)
{
    const Spans spans = document_spans(writer->document, block);
    const unsigned fonts = block->kind == BLOCK_VERBATIM ? ~(unsigned)FONT_FIXED : ~0U;
    uint32_t number = 0;
    bool is_open = false;
    for (const Span *span = spans.start; span < spans.end; span++) {
        if (is_linked && span->link != number) {
            const Link *link = document_link(writer->document, span);
            if (is_open)
                output_text(writer->out, "</a>");
            number = span->link;
            is_open = link && (!link->address || is_safe(link->address));
            if (is_open)
                html_open_link(writer->out, link->address, link->label);
        }
        write_span(writer, span, is_linked, span->font & fonts);
    }
    if (is_open)
        output_text(writer->out, "</a>");
}

/* With a space before it. */
static const char *further_class(const Document *document, const Block *block)
{
    switch (block->kind) {
    case BLOCK_CAPTION:
        return " caption";
    case BLOCK_PARAGRAPH:
        return block->is_indented ? " indented" : "";
    case BLOCK_VERBATIM:
        return block->is_framed && !block->listing_kind ? " box" : "";
    case BLOCK_TABLE:
        return block->is_framed ? " grid" : "";
    case BLOCK_HEADING:
        return document_has_badges(document, block) ? " badges" : "";
    default:
        return "";
    }
}

void html_open(const HtmlWriter *writer, const char *tag, StyleId style, const Block *block)
{
    Output *out = writer->out;
    output_byte(out, '<');
    output_text(out, tag);
    output_text(out, " class=\"s");
    output_number(out, style);
    output_text(out, block ? further_class(writer->document, block) : "");
    output_byte(out, '"');
    if (!block)
        return;
    html_label(writer, block);
    if (block->alignment != ALIGN_LEFT)
        output_text(out, block->alignment == ALIGN_CENTER ? " style=\"text-align:center\""
                                                          : " style=\"text-align:right\"");
}

const Block *html_lines(const HtmlWriter *writer, const Block *block)
{
    const Block *line = block;
    do {
        const bool is_cell = line->kind == BLOCK_CELL;
        const bool is_code = is_cell && line->cell_line == CELL_CODE;
        if (line > block) {
            output_text(writer->out, "<br");
            html_label(writer, line);
            output_byte(writer->out, '>');
        }
        if (is_cell)
            output_text(writer->out, is_code                        ? "<code>"
                                     : line->cell_line == CELL_ITEM ? "\u2022 "
                                                                    : "");
        html_spans(writer, line, true);
        if (is_code)
            output_text(writer->out, "</code>");
    } while (++line < writer->end && line->continues);
    return line;
}
