/* Hands each paragraph to the part that reads its use, and reads those that are plain text. */
#include "read/qtf/reader.h"

#include "base/text.h"

/* A margin that ends every list. */
enum { LEFT_OF_ALL = G_MININT / 2 };

/* QTF has no break within a paragraph, so one is a next paragraph with no space above it. */
static bool is_continued(const RichPart *part, const RichPart *end)
{
    enum { LONGEST_LINE = 64 };
    if (part + 1 == end || part[1].kind != RICH_PARAGRAPH)
        return false;
    const Paragraph *line = &part->paragraph;
    const Paragraph *next = &part[1].paragraph;
    const Layout *own = &line->layout;
    const Layout *layout = &next->layout;
    if (own->after > 0 || layout->before > 0 || layout->bullet || layout->starts_page ||
        layout->has_ruler || next->number > 0 || own->purpose.use != layout->purpose.use ||
        own->purpose.level != layout->purpose.level || own->purpose.after != layout->purpose.after)
        return false;
    if (layout->purpose.is_ours)
        return layout->purpose.after > 0 && own->purpose.use != USE_ROW;
    return next->size && !layout->label && own->purpose.use <= USE_DESCRIPTION && !own->bullet &&
           line->number == 0 && layout->margin == own->margin && !line->has_object &&
           !next->has_object &&
           MAX(slice_length(line->text), slice_length(next->text)) <= LONGEST_LINE;
}

const RichPart *reader_add_lines(QtfReader *reader, RichParts parts, const char *start,
                                 unsigned implied)
{
    for (const RichPart *part = parts.start;; start = (++part)->paragraph.text.start) {
        const Paragraph *line = &part->paragraph;
        const Slice text = {start, line->text.end};
        reader_add_text(reader, part, line->layout.purpose.is_ours ? text : rich_trim(text),
                        implied);
        if (part_has_text(part) && reader->builder.state == TEXT_BEGUN)
            reader_add_anchors(reader, part);
        if (!is_continued(part, parts.end))
            return part + 1;
        builder_break(&reader->builder);
    }
}

static const RichPart *read_lines(QtfReader *reader, RichParts parts, Block block)
{
    Builder *builder = &reader->builder;
    const Paragraph *paragraph = &parts.start->paragraph;
    const Purpose *purpose = &paragraph->layout.purpose;
    const size_t depth = builder_depth(builder);
    const bool is_plain = block.kind == BLOCK_PARAGRAPH;
    /* What a whole title has is its look. */
    const unsigned implied = purpose->is_ours ? purpose->font
                             : is_plain       ? 0U
                                              : paragraph->font | FONT_BOLD;
    builder_open(builder,
                 &(Element){.kind = is_plain ? ELEMENT_DIVISION : ELEMENT_LINES, .block = block});
    reader_add_number(reader, paragraph);
    const RichPart *next = reader_add_lines(reader, parts, paragraph->text.start, implied);
    builder_close_to(builder, depth);
    /* A heading that repeats the title is there because its author wants it. */
    builder->title_block = 0;
    return next;
}

static Block *add_display(QtfReader *reader, BlockKind kind, const char *at)
{
    builder_pause(&reader->builder);
    Block *block = document_add(reader->builder.document, kind, at);
    builder_resume(&reader->builder);
    return block;
}

/* Returns whether the paragraph is one image and nothing else. */
static bool read_figure(QtfReader *reader, const RichPart *part)
{
    const Paragraph *paragraph = &part->paragraph;
    const Slice text = rich_trim(paragraph->text);
    const Run *run = reader->rich->runs.items + paragraph->first_run;
    if (!paragraph->has_object || next_character(text.start) != text.end)
        return false;
    while (!run->object)
        run++;
    if (run->link || !object_is_image(&reader->rich->objects.items[run->object - 1]))
        return false;
    Figure figure;
    Document *document = reader->builder.document;
    reader_owe_label(reader, paragraph->layout.label);
    /* One that is damaged has had its warning, and is not to be looked for. */
    const bool is_whole = reader_take_figure(reader, run->object, &figure);
    figure.is_remote = !is_whole;
    add_display(reader, BLOCK_FIGURE, part->at)->detail = (uint32_t)document->figures.count;
    figure.end_span = document->spans.count;
    VECTOR_PUSH(document->figures, figure);
    return true;
}

static const RichPart *read_contents(QtfReader *reader, RichParts parts)
{
    Document *document = reader->builder.document;
    const Layout *first = &parts.start->paragraph.layout;
    reader_owe_label(reader, first->label);
    add_display(reader, BLOCK_CONTENTS, parts.start->at)->detail =
        (uint32_t)document->contents.count;
    VECTOR_PUSH(
        document->contents,
        (Contents){.at = parts.start->at, .from_level = 1, .to_level = first->purpose.level});
    const RichPart *end = parts.start + 1;
    for (const RichPart *part = end;
         part < parts.end && part->kind == RICH_PARAGRAPH && !part->paragraph.layout.label;
         part++) {
        if (part_has_text(part) && paragraph_use(&part->paragraph) != USE_CONTENTS)
            break;
        end = part_has_text(part) ? part + 1 : end;
    }
    return end;
}

static BlockKind last_kind(const QtfReader *reader)
{
    const Document *document = reader->builder.document;
    return document->blocks.count > 0 ? VECTOR_LAST(document->blocks).kind : BLOCK_TITLE;
}

static Block block_for(const QtfReader *reader, const Paragraph *paragraph)
{
    const Purpose *purpose = &paragraph->layout.purpose;
    const BlockKind last = last_kind(reader);
    if (purpose->use == USE_HEADING && (reader->quote_depth == 0 || purpose->is_ours))
        return (Block){.kind = BLOCK_HEADING, .level = MAX(purpose->level, 1)};
    if (purpose->use == USE_TITLE)
        return (Block){.kind = BLOCK_TITLE};
    if ((purpose->use == USE_AUTHOR || purpose->use == USE_DATE) && block_is_in_title(last))
        return (Block){.kind = purpose->use == USE_AUTHOR ? BLOCK_AUTHOR : BLOCK_DATE};
    const bool follows_display = last == BLOCK_FIGURE || last == BLOCK_CELL;
    return (Block){.kind = purpose->use == USE_CAPTION && follows_display ? BLOCK_CAPTION
                                                                          : BLOCK_PARAGRAPH};
}

static const RichPart *read_paragraph(QtfReader *reader, RichParts parts)
{
    const RichPart *part = parts.start;
    const Paragraph *paragraph = &part->paragraph;
    const Use use = paragraph_use(paragraph);
    reader_settle_label(reader, paragraph->layout.label);
    const Block block = block_for(reader, paragraph);
    const bool ends_lists = block_is_title_or_heading(block.kind) || use_is_declaration(use);
    const bool may_be_item = !ends_lists && !use_is_code(use) && use != USE_CONTENTS;
    const RichPart *next = may_be_item ? reader_read_item(reader, parts) : NULL;
    if (next)
        return next;
    if (block.kind != BLOCK_CAPTION)
        reader_end_lists(reader, ends_lists ? NULL : part,
                         ends_lists ? LEFT_OF_ALL : paragraph->layout.margin);
    if (use_is_code(use) || use_is_declaration(use))
        return reader_read_listing(reader, parts, false);
    if (use == USE_CONTENTS)
        return read_contents(reader, parts);
    return !ends_lists && read_figure(reader, part) ? part + 1 : read_lines(reader, parts, block);
}

/* An empty line is only space. Its ruler parts sections, unless it is there for a declaration. */
static void read_blank(QtfReader *reader, const RichPart *part)
{
    const Layout *layout = &part->paragraph.layout;
    const BlockKind last = last_kind(reader);
    if (layout->purpose.use == USE_RULE || (layout->has_ruler && layout->purpose.use == USE_TEXT &&
                                            !block_is_in_title(last) && last != BLOCK_RULE)) {
        reader_end_lists(reader, part, layout->margin);
        builder_rule(&reader->builder);
    }
    if (layout->purpose.use == USE_SPACER && reader->quote_depth == 0 && !part->stays_in_list) {
        Document *document = reader->builder.document;
        reader_end_lists(reader, NULL, LEFT_OF_ALL);
        VECTOR_PUSH(document->entry_ends, (uint32_t)document->blocks.count);
    }
    if (g_strcmp0(layout->label, ".navigation") != 0)
        reader_owe_label(reader, layout->label);
}

static void break_page(QtfReader *reader, const RichPart *part)
{
    const bool is_table = part->kind == RICH_TABLE;
    const Layout *layout = &part->paragraph.layout;
    if (reader->quote_depth > 0 || reader->builder.document->blocks.count == 0 ||
        !(is_table ? part->table.starts_page : layout->starts_page))
        return;
    reader_end_lists(reader, part,
                     is_table ? part->table.margin
                              : layout->margin + (layout->bullet ? layout->indent : 0));
    add_display(reader, BLOCK_PAGE_BREAK, part->at);
}

static bool is_empty_by_intent(const Layout *layout)
{
    return layout->purpose.is_ours && (layout->bullet || layout->purpose.use == USE_CODE);
}

/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_QTF_TABLE_DEPTH bounds it. */
void reader_read_parts(QtfReader *reader, RichParts parts)
{
    while (parts.start < parts.end && !reader->builder.space->failed) {
        const RichPart *part = parts.start++;
        if (part->kind == RICH_CELL)
            continue;
        break_page(reader, part);
        if (part->kind == RICH_TABLE)
            parts.start = reader_read_table(reader, part);
        else if (part_has_text(part) || is_empty_by_intent(&part->paragraph.layout))
            parts.start = read_paragraph(reader, (RichParts){part, parts.end});
        else
            read_blank(reader, part);
    }
}
