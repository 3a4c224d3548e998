/* Lists and quotes, and where they have to be ended by hand. */
#include "write/ptf/writer.h"

#include "model/numerals.h"

const Block *ptf_write_list_start(PtfWriter *writer, const Block *list)
{
    if (list->has_own_numbers || list->affix)
        writer_lose(writer, list->has_own_numbers ? LOSS_NUMBERS : LOSS_AFFIX, list);
    if (list->is_tight || list->has_own_numbers)
        spell_bare_macro(&writer->out, "rows");
    VECTOR_PUSH(writer->containers, (OpenContainer){list, 0});
    writer->list_depth++;
    return list + 1;
}

/* The first text of a definition follows its term, if it needs no macro of its own. */
static const Block *spell_term(PtfWriter *writer, const Block *term)
{
    Rewriter *text = &writer->text;
    const Block *next = text_spell(writer, term, FONT_PLAIN, SPELL_IN_TERM);
    if (text->text.count == 0)
        spell_nothing(text);
    const bool is_joined = next < writer->end && next->kind == BLOCK_PARAGRAPH && !next->anchor &&
                           !next->is_indented &&
                           next->first_span < document_spans(writer->document, next).end -
                                                  writer->document->spans.items;
    if (!is_joined) {
        spell_close(text, AROUND_TERM);
        return next;
    }
    spell_term_end(text);
    return text_spell(writer, next, FONT_PLAIN, SPELL_IN_PARAGRAPH);
}

static void write_marker(PtfWriter *writer, OpenContainer *list, const Block *item)
{
    Rewriter *out = &writer->out;
    const ListKind kind = list->block->list_kind;
    list->items_written++;
    if (item->kind == BLOCK_TERM) {
        spell_open(out, AROUND_TERM);
        /* Two brackets would start a number. */
        if (slice_starts_with(bytes_slice(&writer->text.text), "["))
            spell_escape_for(out, '[', SPELL_IN_TERM);
    } else if (!list_is_numbered(kind)) {
        spell_bullet(out);
    } else if (list->block->has_own_numbers) {
        spell_open(out, AROUND_TERM);
        rewriter_put(out, numeral_of(kind, item->number).text);
        rewriter_put(out, ".");
        spell_term_end(out);
    } else {
        spell_open(out, AROUND_NUMBER);
        rewriter_put(out, numeral_of(kind, list->items_written).text);
        spell_close(out, AROUND_NUMBER);
    }
}

const Block *ptf_write_item(PtfWriter *writer, const Block *item)
{
    enum { TERM_HANGING = 2 };
    Rewriter *out = &writer->out;
    const bool is_term = item->kind == BLOCK_TERM;
    if (!is_term && item->task) {
        writer_lose(writer, LOSS_TASK, item);
        rewriter_put(&writer->text, item->task == TASK_DONE ? "\u2611 " : "\u2610 ");
    }
    const Block *next = is_term ? spell_term(writer, item)
                                : text_spell(writer, item, FONT_PLAIN, SPELL_IN_PARAGRAPH);
    anchors_write_waiting(writer);
    const size_t start = out->text.count;
    spell_item_indent(out, writer->list_depth - 1);
    const size_t indent = out->text.count - start;
    write_marker(writer, &VECTOR_LAST(writer->containers), item);
    if (writer->text.text.count == 0 && !writer->space->failed)
        out->text.count--;
    const Block *list = VECTOR_LAST(writer->containers).block;
    wrap_write(writer,
               is_term || list->has_own_numbers ? indent + TERM_HANGING : out->text.count - start);
    spell_line_end(out);
    return next;
}

/* Text ends lists by its indentation. A display or another list would stay in them. */
const Block *ptf_write_list_end(PtfWriter *writer, const Block *block)
{
    for (; block < writer->end && block->kind == BLOCK_LIST_END; block++) {
        writer->containers.count--;
        writer->list_depth--;
    }
    if (block < writer->end && block->kind != BLOCK_PARAGRAPH && block->kind != BLOCK_HEADING &&
        block->kind != BLOCK_ITEM && block->kind != BLOCK_TERM)
        spell_list_end(&writer->out, writer->list_depth);
    return block;
}

/* As the reader counts them: a list is one, and so is each display, also one within a list. */
static size_t count_blocks(const Block *quote)
{
    size_t count = 0;
    size_t lists = 0;
    size_t quotes = 0;
    for (const Block *block = quote + 1; block->kind != BLOCK_QUOTE_END || quotes > 0; block++) {
        const BlockKind kind = block->kind;
        const bool is_text = block_is_running_text(kind) || kind == BLOCK_LIST;
        const bool is_part = kind == BLOCK_CELL || kind == BLOCK_CAPTION ||
                             (block_is_list_part(kind) && !is_text) || block->continues;
        count += quotes == 0 && !is_part && !(is_text && lists > 0);
        lists = lists + (kind == BLOCK_LIST) - (kind == BLOCK_LIST_END);
        quotes = quotes + (kind == BLOCK_QUOTE) - (kind == BLOCK_QUOTE_END);
    }
    return count;
}

const Block *ptf_write_quote_start(PtfWriter *writer, const Block *quote)
{
    Rewriter *out = &writer->out;
    const size_t count = count_blocks(quote);
    g_autofree char *kind =
        quote->quote_kind ? g_ascii_strdown(quote_title(quote->quote_kind), -1) : NULL;
    spell_macro_open(out, "quote");
    spell_argument(out, "kind", kind);
    if (count > 1)
        spell_number_argument(out, "blocks", count);
    spell_macro_close(out);
    VECTOR_PUSH(writer->containers, (OpenContainer){quote, 0});
    if (count == 0) {
        spell_paragraph_indent(out, writer->list_depth);
        spell_nothing(out);
        spell_block_end(out);
    }
    if (!quote_own_title(quote))
        return quote + 1;
    writer_lose(writer, LOSS_QUOTE_TITLE, quote);
    return ptf_write_paragraph(writer, quote + 1, FONT_BOLD);
}

const Block *ptf_write_quote_end(PtfWriter *writer, const Block *block)
{
    writer->containers.count--;
    return block + 1;
}
