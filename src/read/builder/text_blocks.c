/* The block that text goes to: when one starts, goes on in another line, and ends. */
#include "read/builder/steps.h"

#include "base/text.h"

void builder_place(Builder *builder, const char *at)
{
    Document *document = builder->document;
    if (!source_contains(builder->source, at))
        at = builder->at;
    builder->at = at;
    for (; builder->unplaced_block < document->blocks.count; builder->unplaced_block++)
        document->blocks.items[builder->unplaced_block].at = at;
    for (; builder->unplaced_link < document->links.count; builder->unplaced_link++) {
        Link *link = &document->links.items[builder->unplaced_link];
        link->at = at - (at > builder->source->text && at[-1] == '[');
        link->block = (uint32_t)(MAX(document->blocks.count, 1) - 1);
    }
}

size_t builder_add_block(Builder *builder, Block block)
{
    Document *document = builder->document;
    builder->unplaced_block = MIN(builder->unplaced_block, document->blocks.count);
    block.at = builder->at;
    block.first_span = (uint32_t)document->spans.count;
    VECTOR_PUSH(document->blocks, block);
    return document->blocks.count;
}

void builder_await_text(Builder *builder, Block block)
{
    builder->text_block = builder_add_block(builder, block) - 1;
    builder->state = TEXT_AWAITED;
    builder->follows_space = true;
    builder->pending_breaks = 0;
}

void builder_attach_anchors(Builder *builder)
{
    for (size_t index = 0; index < builder->anchors.count; index++)
        document_add_anchor(builder->document, ANCHOR_EXPLICIT, builder->anchors.items[index],
                            builder->text_block);
    builder->anchors.count = 0;
}

void builder_end_text(Builder *builder)
{
    if (builder->state == TEXT_BEGUN) {
        document_trim_line(builder->document);
        builder_attach_anchors(builder);
    }
    builder->state = TEXT_NONE;
    builder->pending_breaks = 0;
    builder->follows_space = true;
}

void builder_break(Builder *builder)
{
    if (builder->is_in_code) {
        builder_add_code(builder, slice_of("\n"));
    } else if (builder->state == TEXT_BEGUN) {
        builder->pending_breaks++;
        builder->follows_space = true;
    }
}

void builder_end_line(Builder *builder)
{
    if (builder->state != TEXT_BEGUN)
        return;
    if (!builder_top(builder)->holds_lines)
        builder_end_text(builder);
    else if (builder->pending_breaks == 0)
        builder_break(builder);
}

static void start_line(Builder *builder)
{
    Document *document = builder->document;
    const Frame *top = builder_top(builder);
    if (builder->state == TEXT_NONE)
        builder_await_text(builder, (Block){.kind = BLOCK_PARAGRAPH,
                                            .is_indented = top->element.kind == ELEMENT_DIVISION &&
                                                           top->element.block.is_indented});
    if (builder->pending_breaks > 0)
        document_trim_line(document);
    for (; builder->pending_breaks > 0; builder->pending_breaks--) {
        Block line = VECTOR_LAST(document->blocks);
        line.anchor = 0;
        line.continues = true;
        line.starts_row = false;
        builder_add_block(builder, line);
    }
    Block *line = &VECTOR_LAST(document->blocks);
    line->alignment = line->kind == BLOCK_ITEM ? ALIGN_LEFT : top->element.block.alignment;
    if (line->kind == BLOCK_CELL)
        line->cell_line = builder->cell_line;
    builder->cell_line = CELL_TEXT;
    builder->state = TEXT_BEGUN;
}

void builder_add_span(Builder *builder, Slice text, Font font)
{
    if (builder->state != TEXT_BEGUN || builder->pending_breaks > 0)
        start_line(builder);
    builder_place(builder, text.start);
    document_add_span(builder->document, text, font, builder_top(builder)->link);
    builder->follows_space = is_space(text.end[-1]);
}

/* Where there can be no verbatim block, hard spaces keep the layout. */
static void add_as_lines(Builder *builder, Slice lines, size_t margin)
{
    g_autoptr(GString) spaced = g_string_new(NULL);
    while (lines.start < lines.end) {
        const Slice line = text_unindent(slice_trim_end(slice_take_line(&lines)), margin);
        g_string_truncate(spaced, 0);
        for (const char *at = line.start; at < line.end; at++) {
            const bool is_kept = is_space(*at) && (at == line.start || is_space(at[-1]));
            string_append(spaced, is_kept ? slice_of("\u00A0") : (Slice){at, at + 1});
        }
        builder->cell_line = CELL_CODE;
        if (spaced->len > 0)
            builder_add_span(builder,
                             slice_of(arena_copy(&builder->space->arena, string_slice(spaced))),
                             FONT_FIXED);
        builder_break(builder);
    }
    builder->cell_line = CELL_TEXT;
}

bool builder_verbatim(Builder *builder, Slice lines, Block block)
{
    if (slice_is_empty(slice_trim(lines)))
        return false;
    builder_end_line(builder);
    if (builder_top(builder)->holds_lines) {
        add_as_lines(builder, lines, block.margin);
        return false;
    }
    builder_end_text(builder);
    block.kind = BLOCK_VERBATIM;
    builder_add_block(builder, block);
    builder_place(builder, lines.start);
    document_add_span(builder->document, lines, FONT_PLAIN, 0);
    return true;
}
