/* Verbatim text: a paragraph a line, in a one-cell table when it is boxed. */
#include "write/qtf/writer.h"

/* A box with less text than this is not split between pages. */
enum { SHORT_BOX_BYTES = 400 };

typedef struct {
    const Block *block;
    Slice lines;
    const Span *span; /* the first that is not written in full */
    int space_after;
} Listing;

static void write_marked_lines(Writer *writer, Listing *listing, Slice lines)
{
    for (size_t column = 0; lines.start < lines.end;) {
        while (span_text(listing->span).end <= lines.start)
            listing->span++;
        const Span *span = listing->span;
        if (*lines.start == '\n') {
            output_text(writer->out, "&\n");
            lines.start++;
            column = 0;
            continue;
        }
        const Slice rest = {lines.start, MIN(span_text(span).end, lines.end)};
        const Slice piece = {rest.start, slice_find(rest, '\n')};
        const Link *link = document_link(writer->document, span);
        const Slice opening = writer->styles[STYLE_CODE].font_openings[span->font & COMMON_FONTS];
        if (link)
            link_open(writer, link->address, link->label, STYLE_CODE);
        output_slice(writer->out, opening);
        column = qtf_write_code(writer->out, piece, column);
        output_text(writer->out, slice_is_empty(opening) ? "" : "]");
        output_text(writer->out, link ? "]" : "");
        lines.start = piece.end;
    }
}

/* The lines share one pair of brackets. */
static void write_lines(Writer *writer, Listing *listing, Slice lines)
{
    const Spans spans = document_spans(writer->document, listing->block);
    output_byte(writer->out, ' ');
    lines.end -= !slice_is_empty(lines);
    if (spans.end - spans.start > 1)
        write_marked_lines(writer, listing, lines);
    else
        qtf_write_verbatim(writer->out, lines, listing->block->margin);
}

static void write_boxed(Writer *writer, Listing *listing)
{
    const Style *style = &writer->styles[STYLE_CODE];
    Output *out = writer->out;
    table_open(writer, (TableFrame){(const int[]){1}, 1, writer_margin(writer), 0, style->before,
                                    listing->space_after});
    output_text(out, "f4g0F");
    output_text(out, style->border_color);
    output_byte(out, '@');
    output_text(out, style->background);
    output_text(out, "l/60r/40t/45b/45");
    if (slice_length(listing->lines) < SHORT_BOX_BYTES)
        output_byte(out, 'k');
    output_text(out, " \n");
    paragraph_open(writer, style_format(writer->styles, STYLE_CODE));
    write_lines(writer, listing, listing->lines);
    table_close(writer);
}

static const char *last_line_of(Slice lines)
{
    const char *start = lines.end - !slice_is_empty(lines);
    while (start > lines.start && start[-1] != '\n')
        start--;
    return start;
}

/* The first and the last line carry the space around the block. */
static void write_plain(Writer *writer, Listing *listing)
{
    const Style *style = &writer->styles[STYLE_CODE];
    Slice lines = listing->lines;
    const char *last = last_line_of(lines);
    ParagraphFormat format = {STYLE_CODE, writer_margin(writer) + style->indent, style->before, 0};
    if (lines.start < last) {
        paragraph_open(writer, format);
        const Slice first = {lines.start, slice_find(lines, '\n') + 1};
        output_byte(writer->out, 'K');
        write_lines(writer, listing, first);
        lines.start = first.end;
        format.before = 0;
    }
    if (lines.start < last) {
        paragraph_open(writer, format);
        write_lines(writer, listing, (Slice){lines.start, last});
    }
    format.after = listing->space_after;
    paragraph_open(writer, format);
    write_lines(writer, listing, (Slice){last, lines.end});
}

const Block *write_verbatim(Writer *writer, const Block *block)
{
    const Document *document = writer->document;
    Listing listing = {block, document_lines(document, block),
                       &document->spans.items[block->first_span],
                       writer_ends_quote(writer, block + 1) ? 0 : writer->styles[STYLE_CODE].after};
    (block->is_framed ? write_boxed : write_plain)(writer, &listing);
    return block + 1;
}
