/* Verbatim text, figures and contents. */
#include "write/ptf/writer.h"

#include "base/text.h"
#include "read/listing/colors.h"

typedef struct {
    GString *marks;
    bool is_code;
    bool has_links;
    Slice name; /* the one that is bold */
} Markup;

static Markup markup_of(PtfWriter *writer, const Block *block, GString *marks)
{
    const Spans spans = document_spans(writer->document, block);
    Markup markup = {marks, block->listing_kind != LISTING_PLAIN, false, slice_of("")};
    for (const Span *span = spans.start; span < spans.end; span++) {
        const Link *link = document_written_link(writer->document, span);
        g_autofree char *target = span->link ? link_target_new(writer, link) : NULL;
        markup.is_code |=
            span_is_colored(span) || span->font || (span->link && !link->is_web_style);
        markup.has_links |= span->link > 0;
        markup.name = span->font ? span_text(span) : markup.name;
        if (span->link || span->font)
            colors_add_mark(marks, (size_t)(span->text - spans.start->text), span->length, target);
    }
    if (markup.has_links && !markup.is_code)
        writer_lose(writer, LOSS_VERBATIM_LINK, block);
    return markup;
}

/* A declaration's id goes in the same macro, and tells which name is bold. */
static void write_macros(PtfWriter *writer, const Block *block)
{
    Rewriter *out = &writer->out;
    g_autoptr(GString) marks = g_string_new(NULL);
    const Markup markup = markup_of(writer, block, marks);
    for (const Anchor *anchor = NULL; (anchor = anchor_next(writer, block, anchor));)
        if (anchor_needs_spelling(writer, anchor))
            VECTOR_PUSH(writer->waiting, anchor);
    const Anchor *only = writer->waiting.count == 1 ? writer->waiting.items[0] : NULL;
    const char *id =
        only && only->has_own_label && only->kind == ANCHOR_EXPLICIT ? only->label : NULL;
    const bool needs_macro = markup.is_code || (writer->waiting.count > 0 && !id);
    writer->waiting.count -= needs_macro && id;
    anchors_write_waiting(writer);
    if (!needs_macro)
        return;
    const bool is_implied = id && block->listing_kind && !markup.has_links &&
                            slice_equals(markup.name, colors_name_in_id(&writer->space->arena, id));
    spell_macro_open(out, "code");
    spell_argument(out, "item",
                   block->listing_kind == LISTING_CLASS ? "class"
                   : block->listing_kind                ? "code"
                                                        : NULL);
    spell_argument(out, "id", id);
    spell_argument(out, "marks", marks->len > 0 && !is_implied ? marks->str : NULL);
    spell_macro_close(out);
}

const Block *ptf_write_verbatim(PtfWriter *writer, const Block *block)
{
    Rewriter *out = &writer->out;
    const Slice lines = document_lines(writer->document, block);
    bool has_fence = false;
    for (Slice rest = lines; !slice_is_empty(rest);)
        has_fence |= spell_would_end_fence(text_unindent(slice_take_line(&rest), block->margin),
                                           block->is_framed);
    if (has_fence)
        writer_lose(writer, LOSS_FENCE, block);
    write_macros(writer, block);
    spell_fence(out, block->is_framed);
    for (Slice rest = lines; !slice_is_empty(rest);) {
        const Slice line = text_unindent(slice_take_line(&rest), block->margin);
        rewriter_indent(out, has_fence && !slice_is_empty(line));
        if (has_fence || block->margin % TAB_WIDTH > 0) {
            spell_verbatim_line(out, line, block->margin);
        } else {
            rewriter_add(out, line);
            spell_line_end(out);
        }
    }
    spell_fence(out, block->is_framed);
    spell_line_end(out);
    return block + 1;
}

const Block *ptf_write_figure(PtfWriter *writer, const Block *block)
{
    Rewriter *out = &writer->out;
    const bool has_caption = block + 1 < writer->end && block[1].kind == BLOCK_CAPTION;
    const Block *next =
        has_caption ? text_spell(writer, block + 1, FONT_PLAIN, SPELL_IN_PARAGRAPH) : block + 1;
    anchors_write_waiting(writer);
    g_autofree char *name = figure_name_new(&writer->document->figures.items[block->detail]);
    spell_open(out, AROUND_FIGURE);
    rewriter_put(out, name);
    spell_close(out, writer->text.text.count > 0 ? AROUND_FIGURE : AROUND_TERM);
    wrap_write(writer, 0);
    spell_line_end(out);
    return next;
}

void ptf_write_toc(PtfWriter *writer, const Contents *contents)
{
    spell_contents(&writer->out,
                   (ContentsDepth){contents->from_level == 1 ? 0 : contents->from_level,
                                   contents->lists_all_levels ? 0 : contents->to_level,
                                   contents->omits_symbols, contents->section});
}

const Block *ptf_write_contents(PtfWriter *writer, const Block *block)
{
    ptf_write_toc(writer, &writer->document->contents.items[block->detail]);
    return block + 1;
}
