/* Verbatim text: a paragraph a line, in a one-cell table when it is boxed. */
#include "write/qtf/writer.h"

#include "base/text.h"

/* A box with less text, and no more lines, is not split between pages. */
enum { SHORT_BOX_BYTES = 400, SHORT_BOX_LINES = 20, BOX_PADDING = 110 };

typedef struct {
    const Block *block;
    Slice lines;
    const Span *span; /* the first that is not written in full */
    int space_after;
    StyleId style;
    int size; /* 0 for the style's own */
} Listing;

/* How many of its lines stay together. */
static size_t kept_lines(Slice lines, size_t margin)
{
    size_t count = 0;
    size_t bytes = 0;
    if (margin == 0) {
        bytes = slice_length(lines);
        count = bytes < SHORT_BOX_BYTES ? scan_count(SCAN_NEWLINE, lines) : 0;
    }
    for (; margin > 0 && lines.start < lines.end && bytes < SHORT_BOX_BYTES; count++)
        bytes += slice_length(text_unindent(slice_take_line(&lines), margin)) + 1;
    return count <= SHORT_BOX_LINES && bytes < SHORT_BOX_BYTES ? count : 0;
}

int box_first_height(const Writer *writer, const Block *block)
{
    const size_t lines = kept_lines(document_lines(writer->document, block), block->margin);
    return BOX_PADDING + (int)MAX(lines, 3) * writer->styles[STYLE_CODE].size * 6 / 5;
}

/* A wrapped line of code misleads, so long lines are set a little smaller, to fit a window. */
static int fitting_size(const Writer *writer, const Listing *listing)
{
    enum { PITCH_IN_THOUSANDTHS = 606, SMALLEST_PERCENT = 84 };
    const int size = writer->styles[STYLE_CODE].size;
    const int room = MAX(writer_room(writer) - (PAGE_WIDTH - WINDOW_WIDTH) - BOX_PADDING, 1) *
                     1000 / PITCH_IN_THOUSANDTHS;
    const size_t margin = listing->block->margin;
    const size_t fitting = (size_t)(room / MAX(size, 1)) + margin;
    const size_t smallest = fitting * 100 / SMALLEST_PERCENT;
    size_t longest = fitting;
    for (Slice rest = listing->lines;
         longest < smallest && (rest.start = scan_past_short_lines(rest, longest)) < rest.end;) {
        Slice line = {rest.start, scan_for(SCAN_NEWLINE, rest.start, rest.end)};
        rest.start = MIN(line.end + 1, rest.end);
        if (slice_length(line) <= longest || slice_length(line = slice_trim_end(line)) <= longest)
            continue;
        const bool is_ascii = scan_for(SCAN_UNUSUAL, line.start, line.end) == line.end;
        longest = MAX(longest, is_ascii ? slice_length(line) : text_columns(line));
    }
    return longest == fitting
               ? 0
               : MAX(room / (int)MIN(longest - margin, PAGE_WIDTH), size * SMALLEST_PERCENT / 100);
}

/* Returns the column after it. */
static size_t write_piece(Writer *writer, const Listing *listing, Slice piece, size_t column)
{
    const Span *span = listing->span;
    const Style *own = &writer->styles[listing->style];
    const bool has_ink = span_is_colored(span);
    const Style *ink = has_ink ? &writer->styles[role_style(span->role)] : own;
    const Link *link = document_link(writer->document, span);
    const unsigned font = (span->font & COMMON_FONTS) | (has_ink && ink->is_bold ? FONT_BOLD : 0U) |
                          (has_ink && ink->is_italic ? FONT_ITALIC : 0U);
    if (link) {
        link_open(writer, link->address, link->label, listing->style);
    } else if (has_ink) {
        output_text(writer->out, "[@");
        output_text(writer->out, ink->color);
        output_byte(writer->out, ' ');
    }
    output_slice(writer->out, own->font_openings[font]);
    column = qtf_write_code(writer->out, piece, column);
    output_text(writer->out, slice_is_empty(own->font_openings[font]) ? "" : "]");
    output_text(writer->out, link || has_ink ? "]" : "");
    return column;
}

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
        column = write_piece(writer, listing, piece, column);
        lines.start = piece.end;
    }
}

/* The lines share one pair of brackets. */
static void write_lines(Writer *writer, Listing *listing, Slice lines)
{
    const Spans spans = document_spans(writer->document, listing->block);
    if (listing->size)
        writer_code(writer, '+', listing->size);
    output_byte(writer->out, ' ');
    lines.end -= !slice_is_empty(lines);
    if (spans.end - spans.start > 1)
        write_marked_lines(writer, listing, lines);
    else
        qtf_write_verbatim(writer->out, lines, listing->block->margin);
}

/* Only the first line bears the label. Returns the lines that are left. */
static Slice write_first_line(Writer *writer, Listing *listing)
{
    const Slice first = {listing->lines.start,
                         MIN(slice_find(listing->lines, '\n') + 1, listing->lines.end)};
    paragraph_mark(writer, listing->block);
    write_lines(writer, listing, first);
    return (Slice){first.end, listing->lines.end};
}

static void write_labelled(Writer *writer, Listing *listing, ParagraphFormat format)
{
    paragraph_open(writer, format);
    if (listing->block->anchor) {
        listing->lines = write_first_line(writer, listing);
        if (slice_is_empty(listing->lines))
            return;
        paragraph_open(writer, format);
    }
    write_lines(writer, listing, listing->lines);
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
    if (kept_lines(listing->lines, listing->block->margin) > 0)
        output_byte(out, 'k');
    output_text(out, " \n");
    write_labelled(writer, listing, style_format(writer->styles, STYLE_CODE));
    table_close(writer);
}

/* The first and the last line carry the space around the block. */
static void write_plain(Writer *writer, Listing *listing)
{
    const Style *style = &writer->styles[STYLE_CODE];
    Slice lines = listing->lines;
    const char *last = text_line_start(lines.start, lines.end - !slice_is_empty(lines));
    ParagraphFormat format = {STYLE_CODE, writer_margin(writer) + style->indent, style->before, 0};
    if (lines.start < last) {
        paragraph_open(writer, format);
        output_byte(writer->out, 'K');
        lines = write_first_line(writer, listing);
        format.before = 0;
    }
    if (lines.start < last) {
        paragraph_open(writer, format);
        write_lines(writer, listing, (Slice){lines.start, last});
    }
    format.after = listing->space_after;
    paragraph_open(writer, format);
    if (last == listing->lines.start)
        paragraph_mark(writer, listing->block);
    write_lines(writer, listing, (Slice){last, lines.end});
}

void code_item_end(Writer *writer)
{
    if (!writer->is_in_code_item)
        return;
    paragraph_end(writer);
    output_byte(writer->out, '[');
    writer_code(writer, 's', STYLE_ITEM_END);
    output_byte(writer->out, ' ');
    writer->is_in_paragraph = true;
    writer->is_in_code_item = false;
}

/* A label in a table would make TheIDE show the table alone, so an item has no box. */
static void write_code_item(Writer *writer, Listing *listing)
{
    code_item_end(writer);
    listing->style =
        listing->block->listing_kind == LISTING_CLASS ? STYLE_CLASS_ITEM : STYLE_CODE_ITEM;
    write_labelled(writer, listing, paragraph_format(writer, listing->style, NULL));
    writer->is_in_code_item = true;
}

const Block *write_verbatim(Writer *writer, const Block *block)
{
    const Document *document = writer->document;
    Listing listing = {block,
                       document_lines(document, block),
                       &document->spans.items[block->first_span],
                       writer_ends_quote(writer, block + 1) ? 0 : writer->styles[STYLE_CODE].after,
                       STYLE_CODE,
                       0};
    listing.size = block->listing_kind ? 0 : fitting_size(writer, &listing);
    (block->listing_kind ? write_code_item
     : block->is_framed  ? write_boxed
                         : write_plain)(writer, &listing);
    return block + 1;
}
