/* Defined terms: above their text, or as compact rows beside it. */
#include "write/qtf/writer.h"

#include "write/qtf/columns.h"

/* A wider term would leave its text too little of a small window. */
enum { WIDEST_ROW_TERM = 1350, ROW_GAP = 90 };

/* The width of a term that can share a line with its text; else 0. */
static int row_width(const Writer *writer, const Block *term)
{
    if (term->continues || term[1].kind != BLOCK_PARAGRAPH || term[1].anchor)
        return 0;
    const int width = columns_line_width(writer->document, term, &writer->styles[STYLE_ROW], true);
    /* A window rounds each letter to whole pixels, which adds up over a long name. */
    return width + MAX(ROW_GAP, width / 5);
}

void rows_lay_out(const Writer *writer, Container *list)
{
    const int most = MIN(WIDEST_ROW_TERM, (list->width - list->margin) * 2 / 5);
    size_t fitting = 0;
    size_t too_wide = 0;
    bool holds_rows = false;
    size_t depth = 1;
    for (const Block *block = list->block + 1; depth > 0; block++) {
        depth = depth + (block->kind == BLOCK_LIST) - (block->kind == BLOCK_LIST_END);
        const int width = depth == 1 && block->kind == BLOCK_TERM ? row_width(writer, block) : 0;
        fitting += width > 0 && width <= most;
        too_wide += width > most;
        holds_rows |= width > 0 && block[2].kind == BLOCK_LIST && block[2].is_tight;
        if (width <= most)
            list->row_indent = MAX(list->row_indent, width);
    }
    /* Rows under a row's text would have too little room beside a column of terms. */
    if (too_wide > fitting || holds_rows)
        list->row_indent = 0;
    list->hanging = MAX(list->hanging, list->row_indent);
}

/* A declaration's name stands out by being bold or a link. The rest of the term is then plain. */
static bool has_marked_name(const Writer *writer, const Block *term)
{
    const Spans spans = document_spans(writer->document, term);
    bool is_code = true;
    for (const Span *span = spans.start; span < spans.end; span++) {
        if (span->font & FONT_BOLD)
            return true;
        is_code &= (span->font & FONT_FIXED) != 0;
    }
    return is_code && spans.end - spans.start > 1 && spans.start->link;
}

static const Block *write_row(Writer *writer, const Block *term, bool has_text)
{
    const Container *list = writer_container(writer);
    ParagraphFormat format = paragraph_format(writer, STYLE_ROW, term + has_text);
    format.margin = list->margin;
    const bool is_caption = term - 1 == list->block && term[1].kind == BLOCK_LIST_END;
    if (!has_text)
        format.after = 0;
    if ((has_text || !is_caption) && lists_all_end(writer, term + 1 + has_text))
        format.after = writer->styles[STYLE_LIST_ITEM].after;
    paragraph_open(writer, format);
    paragraph_mark(writer, term);
    if (has_text) {
        writer_code(writer, 'i', list->hanging);
        output_text(writer->out, "O9");
    } else if (term[1].kind != BLOCK_TERM &&
               (term[1].kind != BLOCK_LIST_END || term - 1 == list->block)) {
        output_byte(writer->out, 'K');
    }
    output_byte(writer->out, ' ');
    spans_write(writer, term,
                (TextFormat){STYLE_ROW, FULL_SIZE, 0,
                             writer->styles[STYLE_TERM].is_bold && !has_marked_name(writer, term),
                             false});
    if (!has_text)
        return term + 1;
    output_text(writer->out, "-|");
    spans_write(writer, term + 1, text_format(STYLE_ROW));
    return term + 2;
}

const Block *write_term(Writer *writer, const Block *block)
{
    const Container *list = writer_container(writer);
    if (list->block->is_tight) {
        const int width = row_width(writer, block);
        return write_row(writer, block, width > 0 && width <= list->row_indent);
    }
    ParagraphFormat format = paragraph_format(writer, STYLE_TERM, block);
    format.margin -= list->hanging;
    kept_line_open(writer, format, block);
    output_byte(writer->out, ' ');
    kept_line_close(writer, format, block);
    return block + 1;
}
