/* Markdown's quotes, and GitHub's alerts. */
#include "read/comment/rewriting.h"

/* Lines that do not start with the sign go on with the paragraph before. */
static ProseLine *quote_end(const Prose *prose, ProseLines lines)
{
    ProseLine *line = lines.start + 1;
    while (
        line < lines.end && !line_is_blank(line) && !line_is_fenced(line) &&
        (*line->text.start == '>' || !prose_interrupts_text(prose, (ProseLines){line, lines.end})))
        line++;
    return line;
}

static Slice without_sign(const ProseLine *line)
{
    return text_after(line->text, line->text.start + (*line->text.start == '>'));
}

static QuoteKind alert_kind(Slice text)
{
    return slice_take(&text, "[!") && slice_ends_with(text, "]")
               ? quote_kind_titled((Slice){text.start, text.end - 1})
               : QUOTE_PLAIN;
}

static size_t count_paragraphs(ProseLines quote)
{
    size_t count = 0;
    for (const ProseLine *line = quote.start; line < quote.end; line++)
        count += !slice_is_empty(without_sign(line)) &&
                 (line == quote.start || slice_is_empty(without_sign(line - 1)));
    return count;
}

static void put_macro(Prose *prose, QuoteKind kind, size_t paragraphs)
{
    prose_end_list(prose);
    spell_macro_open(prose->out, "quote");
    spell_argument(prose->out, "kind", kind == QUOTE_PLAIN ? NULL : quote_title(kind));
    if (paragraphs > 1)
        spell_number_argument(prose->out, "blocks", paragraphs);
    spell_macro_close(prose->out);
}

/* Returns the first line after it. An item keeps a line of its own. */
static ProseLine *write_paragraph(Prose *prose, ProseLines quote)
{
    prose_start_paragraph(prose);
    const size_t start = prose->out->text.count;
    ProseLine *line = quote.start;
    for (; line < quote.end && !slice_is_empty(without_sign(line)); line++) {
        if (line_item_mark(without_sign(line)).text)
            prose_force_break(prose);
        else if (!spell_is_at_line_start(prose->out))
            prose_break_line(prose);
        prose_inline(prose, without_sign(line), INLINE_ALL);
    }
    /* The macro has counted on a paragraph, even if all of it is hidden. */
    if (prose->out->text.count == start)
        spell_string(prose->out, "\u00A0");
    spell_block_end(prose->out);
    return line;
}

ProseLine *prose_write_quote(Prose *prose, ProseLines lines)
{
    ProseLines quote = {lines.start, quote_end(prose, lines)};
    QuoteKind kind = alert_kind(without_sign(quote.start));
    if (count_paragraphs((ProseLines){quote.start + 1, quote.end}) == 0)
        kind = QUOTE_PLAIN;
    quote.start += kind != QUOTE_PLAIN;
    put_macro(prose, kind, count_paragraphs(quote));
    while (quote.start < quote.end)
        quote.start = slice_is_empty(without_sign(quote.start)) ? quote.start + 1
                                                                : write_paragraph(prose, quote);
    return quote.end;
}
