/* Opening and closing elements. */
#include "read/builder/steps.h"

#include "base/text.h"
#include "read/listing/colors.h"
#include "source/report.h"

static Block *block_of(const Builder *builder, const Frame *frame)
{
    return &builder->document->blocks.items[frame->block - 1];
}

static inline Frame *push(Builder *builder, const Element *element)
{
    VECTOR_RESERVE(builder->frames, builder->frames.count + 1);
    const Frame *outer = builder_top(builder);
    Frame *frame = &builder->frames.items[builder->frames.count++];
    *frame = (Frame){*element, .link = outer->link, .list = outer->list,
                     .holds_lines = outer->holds_lines};
    frame->element.font |= outer->element.font;
    frame->element.is_hidden |= outer->element.is_hidden;
    if (!element->aligns && element->kind != ELEMENT_LIST)
        frame->element.block.alignment =
            outer->element.kind == ELEMENT_LIST || element->kind == ELEMENT_TABLE
                ? ALIGN_LEFT
                : outer->element.block.alignment;
    return frame;
}

static bool enters_container(Builder *builder)
{
    if (builder->container_depth + builder->document->open_containers == LIMIT_LIST_DEPTH)
        report_fault(builder->space, FAULT_LIMIT, builder->at,
                     "lists and quotes are nested more than %d deep, which is the limit",
                     LIMIT_LIST_DEPTH);
    builder->container_depth++;
    return !builder->space->failed;
}

/* A list's block is made for its first item, so that none is empty. */
static void join_list(Builder *builder, Frame *list, Block *item)
{
    if (!list->block && enters_container(builder))
        list->block = (uint32_t)builder_add_block(builder, list->element.block);
    if (!list->block)
        return;
    Block *block = block_of(builder, list);
    const uint32_t expected = ++list->element.block.highest_number;
    if (!list_is_numbered(block->list_kind) || item->kind != BLOCK_ITEM)
        return;
    if (item->number == 0)
        item->number = list->element.next_number;
    list->element.next_number =
        list->element.counts_down ? MAX(item->number, 1) - 1 : item->number + 1;
    block->highest_number = MAX(block->highest_number, item->number);
    block->has_own_numbers |= item->number != expected;
}

static void open_item(Builder *builder, Frame *frame)
{
    Block item = frame->element.block;
    join_list(builder, &builder->frames.items[frame->list - 1], &item);
    builder_await_text(builder, item);
}

static bool is_item(const Element *element)
{
    return element->kind == ELEMENT_ITEM ||
           (element->kind == ELEMENT_LINES && element->block.kind == BLOCK_TERM);
}

/* An item needs the right kind of list to be the innermost container. */
static void imply_list(Builder *builder, const Element *item)
{
    const uint32_t list = builder_top(builder)->list;
    const bool is_term = item->block.kind == BLOCK_TERM;
    if (list &&
        (builder->frames.items[list - 1].element.block.list_kind == LIST_DEFINITIONS) == is_term)
        return;
    push(builder, &(Element){.kind = ELEMENT_LIST,
                             .tag = "",
                             .block = {.kind = BLOCK_LIST,
                                       .list_kind = is_term ? LIST_DEFINITIONS : LIST_BULLETS}});
    builder_top(builder)->list = (uint32_t)builder->frames.count;
}

static void open_flattened(Builder *builder, const Element *element)
{
    if (element->kind == ELEMENT_CELL && builder->state == TEXT_BEGUN && !builder->follows_space)
        builder_add_span(builder, slice_of(arena_copy(&builder->space->arena, slice_of(" "))), 0);
    else if (element->kind != ELEMENT_CELL)
        builder_end_line(builder);
    if (element->kind == ELEMENT_ITEM)
        builder->cell_line = CELL_ITEM;
    Frame *frame = push(builder, element);
    frame->element.font |= element->kind == ELEMENT_LINES ? FONT_BOLD : 0;
    frame->is_flattened = true;
}

static void open_cell(Builder *builder, const Element *element)
{
    Frame *frame = push(builder, element);
    frame->holds_lines = true;
    table_start_cell(builder, frame->element.block);
}

static void open_block(Builder *builder, const Element *element)
{
    builder_end_text(builder);
    if (is_item(element))
        imply_list(builder, element);
    Frame *frame = push(builder, element);
    frame->holds_lines = element->kind == ELEMENT_LINES;
    if (is_item(element)) {
        open_item(builder, frame);
    } else if (element->kind == ELEMENT_LINES) {
        builder_await_text(builder, frame->element.block);
    } else if (element->kind == ELEMENT_LIST) {
        frame->list = (uint32_t)builder->frames.count;
    } else if (element->kind == ELEMENT_QUOTE && enters_container(builder)) {
        frame->block = (uint32_t)builder_add_block(builder, element->block);
        frame->list = 0;
    } else if (element->kind == ELEMENT_TABLE) {
        builder->table.is_open = true;
    }
}

void builder_imply_cell(Builder *builder)
{
    if (!builder->table.block || builder_top(builder)->holds_lines)
        return;
    open_cell(builder, &(Element){.kind = ELEMENT_CELL, .tag = "td"});
}

static void open_division(Builder *builder, const Element *element)
{
    builder_end_line(builder);
    push(builder, element);
    builder->is_in_code = element->kind == ELEMENT_CODE;
}

/* Of an element that cannot stand where it is, only the font and perhaps the alignment count. */
static void open_misplaced(Builder *builder, Element element, ElementKind kind)
{
    element.kind = kind;
    if (kind == ELEMENT_INLINE) {
        element.aligns = false;
        push(builder, &element);
    } else {
        element.block = (Block){.alignment = element.aligns ? element.block.alignment : ALIGN_LEFT};
        open_division(builder, &element);
    }
}

void builder_open(Builder *builder, const Element *element)
{
    const ElementKind kind = element->kind;
    if (kind == ELEMENT_INLINE && !element->aligns) {
        push(builder, element);
        return;
    }
    if (builder->is_in_code || kind == ELEMENT_INLINE || element->is_hidden ||
        builder_is_hidden(builder)) {
        open_misplaced(builder, *element, ELEMENT_INLINE);
        return;
    }
    const bool is_in_grid = kind == ELEMENT_ROW || kind == ELEMENT_CELL;
    if (!is_in_grid && kind != ELEMENT_DIVISION)
        builder_imply_cell(builder);
    if (kind == ELEMENT_CODE || kind == ELEMENT_DIVISION) {
        open_division(builder, element);
    } else if (builder_top(builder)->holds_lines) {
        open_flattened(builder, element);
    } else if (is_in_grid != builder->table.is_open) {
        /* Only rows and cells go straight into a table, and only there. */
        open_misplaced(builder, *element, ELEMENT_DIVISION);
    } else if (kind == ELEMENT_CELL) {
        builder_end_text(builder);
        open_cell(builder, element);
    } else {
        if (kind == ELEMENT_ROW)
            table_end_row(builder);
        open_block(builder, element);
    }
}

/* The first heading of a page often says its title again, which then takes over its anchors. */
static bool repeats_title(Builder *builder, const char *name)
{
    const Document *document = builder->document;
    const Block *heading = &document->blocks.items[builder->text_block];
    const size_t title = builder->title_block;
    builder->title_block = 0;
    if (!title || (heading->level > 1 && builder->text_block > title) ||
        (document->figures.count > 0 &&
         VECTOR_LAST(document->figures).end_span > heading->first_span))
        return false;
    return g_ascii_strcasecmp(name, document_text(document, &builder->space->arena, title - 1,
                                                  document->blocks.items[title - 1].first_span)) ==
           0;
}

static void name_heading(Builder *builder)
{
    Document *document = builder->document;
    Arena *arena = &builder->space->arena;
    const size_t title = builder->title_block;
    const size_t first_span = document->blocks.items[builder->text_block].first_span;
    const char *name = document_text(document, arena, builder->text_block, first_span);
    const bool is_repeat = repeats_title(builder, name);
    if (is_repeat) {
        document->blocks.count = builder->text_block;
        document->spans.count = first_span;
        builder->text_block = title - 1;
    }
    if (builder->label_tail)
        document_add_anchor(document, ANCHOR_HEADING,
                            arena_take(arena, g_strconcat(name, " ", builder->label_tail, NULL)),
                            builder->text_block);
    if (is_repeat)
        document_add_anchor(document, ANCHOR_HEADING, name, builder->text_block);
    else
        document_add_heading(document, name, builder->text_block);
    if (builder->slugs)
        document_add_anchor(document, ANCHOR_SLUG, slug_new(builder->slugs, arena, name),
                            builder->text_block);
    const BookSyntax *book = builder->slugs ? builder->source->book : NULL;
    g_autofree char *plain = book && book->has_ascii_anchors ? slug_without_accents(name) : NULL;
    if (plain)
        document_add_anchor(document, ANCHOR_SLUG, slug_new(builder->slugs, arena, plain),
                            builder->text_block);
}

static void close_lines(Builder *builder, const Frame *frame)
{
    const BlockKind kind = frame->element.block.kind;
    if (builder->state != TEXT_BEGUN && kind != BLOCK_TERM)
        builder->document->blocks.count = builder->text_block;
    else if (kind == BLOCK_TITLE)
        builder->title_block = builder->text_block + 1;
    else if (kind == BLOCK_HEADING)
        name_heading(builder);
    builder->label_tail = NULL;
    builder_end_text(builder);
}

static void close_container(Builder *builder, const Frame *frame, BlockKind end)
{
    Document *document = builder->document;
    builder_end_text(builder);
    if (!frame->block)
        return;
    builder->container_depth--;
    if (frame->block == document->blocks.count && !block_of(builder, frame)->quote_kind)
        document->blocks.count--;
    else
        builder_add_block(builder, (Block){.kind = end});
}

static void close_code(Builder *builder, const Frame *frame)
{
    builder->is_in_code = false;
    if (slice_is_empty(builder->code))
        return;
    if (!slice_ends_with(builder->code, "\n"))
        builder_add_code(builder, slice_of("\n"));
    const char *lines = builder->code_copy->len > 0
                            ? arena_copy(&builder->space->arena, builder->code)
                            : builder->code.start;
    if (builder_verbatim(builder, (Slice){lines, lines + slice_length(builder->code)},
                         (Block){.is_framed = true}) &&
        frame->element.is_c)
        colors_apply(builder->space, builder->document, (Declared){0});
    builder->code = (Slice){0};
    g_string_truncate(builder->code_copy, 0);
}

static void close_top(Builder *builder)
{
    const Frame *frame = builder_top(builder);
    const ElementKind kind = frame->element.kind;
    if (kind == ELEMENT_INLINE || (kind == ELEMENT_CELL && frame->is_flattened)) {
        builder->frames.count--;
        return;
    }
    if (kind == ELEMENT_DIVISION || frame->is_flattened)
        builder_end_line(builder);
    else if (kind == ELEMENT_LINES)
        close_lines(builder, frame);
    else if (kind == ELEMENT_LIST || kind == ELEMENT_QUOTE)
        close_container(builder, frame, kind == ELEMENT_LIST ? BLOCK_LIST_END : BLOCK_QUOTE_END);
    else if (kind == ELEMENT_CODE)
        close_code(builder, frame);
    else if (kind == ELEMENT_CELL)
        table_end_cell(builder, frame->element.block.reach);
    else
        builder_end_text(builder);
    if (kind == ELEMENT_ROW && !frame->is_flattened)
        table_end_row(builder);
    if (kind == ELEMENT_TABLE && !frame->is_flattened)
        table_end(builder);
    builder->frames.count--;
}

void builder_close_to(Builder *builder, size_t depth)
{
    while (builder->frames.count > MAX(depth, 1))
        close_top(builder);
}

void builder_start(Builder *builder, Workspace *space, Source *source, Document *document)
{
    *builder = (Builder){.space = space,
                         .document = document,
                         .source = source,
                         .at = source->text,
                         .unplaced_block = document->blocks.count,
                         .unplaced_link = document->links.count,
                         .follows_space = true,
                         .code_copy = g_string_new(NULL)};
    VECTOR_PUSH(builder->frames, (Frame){.element.kind = ELEMENT_DIVISION});
    document_reserve(document, source->length);
}

void builder_finish(Builder *builder)
{
    builder_close_to(builder, 0);
    builder_end_text(builder);
    if (builder->anchors.count > 0) {
        builder_await_text(builder, (Block){.kind = BLOCK_PARAGRAPH});
        builder_attach_anchors(builder);
    }
    builder_place(builder, NULL);
    g_free(builder->frames.items);
    g_free(builder->anchors.items);
    g_string_free(builder->code_copy, TRUE);
    g_clear_pointer(&builder->slugs, g_hash_table_unref);
}
