/* Lists, which QTF has only as the markers and margins of paragraphs. */
#include "read/qtf/reader.h"

#include "base/text.h"

/* Margins that were set with a mouse differ by so much. */
enum { SLACK = 40 };

typedef struct {
    Block list;
    Block item;
    const char *start; /* of the text after a marker that was typed */
} Marker;

static const RichList *innermost(const QtfReader *reader)
{
    return reader->lists.count > reader->outer_lists ? &VECTOR_LAST(reader->lists) : NULL;
}

static void end_list(QtfReader *reader)
{
    builder_close_to(&reader->builder, reader->lists.items[--reader->lists.count].depth);
}

/* Whether the numbers of the innermost list go on after a part that is not indented into it. */
static bool is_interruption(const QtfReader *reader, const RichPart *part, int margin)
{
    const RichList *list = innermost(reader);
    return part && part->stays_in_list && list_is_numbered(list->kind) &&
           (reader->lists.count == reader->outer_lists + 1 ||
            margin + SLACK >= list[-1].text_margin);
}

void reader_end_lists(QtfReader *reader, const RichPart *part, int margin)
{
    for (const RichList *list; (list = innermost(reader)); end_list(reader))
        if (margin + SLACK >= list->text_margin || is_interruption(reader, part, margin))
            return;
}

/* For a marker that is text: a bullet, a box, or a number. */
static bool read_sign(Slice sign, Marker *marker)
{
    enum { MOST_DIGITS = 6 };
    const char *digits = text_skip(sign, "(");
    const Slice number = {digits, text_skip((Slice){digits, sign.end}, "0123456789")};
    marker->item.task = slice_equals(sign, "\u2610")   ? TASK_OPEN
                        : slice_equals(sign, "\u2611") ? TASK_DONE
                                                       : TASK_NONE;
    if (marker->item.task || text_is_among(sign, "- * \u2022 \u00B7 \u2013 \u25CF \u25AA"))
        return true;
    if (slice_is_empty(number) || slice_length(number) > MOST_DIGITS ||
        !text_consists_of((Slice){number.end, sign.end}, ".)"))
        return false;
    marker->list.list_kind = LIST_DECIMAL;
    marker->item.number = (uint32_t)g_ascii_strtoull(number.start, NULL, 10);
    return marker->item.number > 0;
}

static bool find_marker(const Paragraph *paragraph, Marker *marker)
{
    const Layout *layout = &paragraph->layout;
    const Use use = paragraph_use(paragraph);
    const size_t counters = layout_counters(layout);
    *marker = (Marker){{.kind = BLOCK_LIST}, {.kind = BLOCK_ITEM}, paragraph->text.start};
    if (layout->after_number && *layout->after_number == ')')
        marker->list.affix =
            layout->before_number && *layout->before_number == '(' ? AFFIX_BRACKETS : AFFIX_BRACKET;
    if (counters > 0) {
        marker->list.list_kind = numbering_kind(layout->numbering[counters - 1]);
        marker->item.number = paragraph->number;
        return true;
    }
    if (layout->bullet == BULLET_SIGN || use == USE_LINK_LINE ||
        (layout->before_number && read_sign(slice_of(layout->before_number), marker)))
        return true;
    if (use == USE_ROW && !layout->purpose.is_ours) {
        const char *tab = slice_find(paragraph->text, '\t');
        const Slice typed = rich_trim((Slice){paragraph->text.start, tab});
        marker->start = tab;
        /* A bare number is a value that the row explains. */
        if (!text_consists_of(typed, "0123456789") && read_sign(typed, marker))
            return true;
    }
    marker->list =
        (Block){.kind = BLOCK_LIST, .list_kind = LIST_DEFINITIONS, .is_tight = use == USE_ROW};
    marker->item = (Block){.kind = BLOCK_TERM};
    return use == USE_TERM || use == USE_ROW;
}

static RichList list_of(const Paragraph *paragraph, ListKind kind)
{
    enum { MOST_SPACES = 100, DEFINITION_INDENT = 150, LEAST_INDENT = 100 };
    const Layout *layout = &paragraph->layout;
    /* Contents that were typed are indented with spaces. */
    const ptrdiff_t spaces = paragraph_use(paragraph) == USE_LINK_LINE
                                 ? rich_trim(paragraph->text).start - paragraph->text.start
                                 : 0;
    const int margin = layout->margin + (int)MIN(spaces, MOST_SPACES) * SLACK;
    const int indent =
        kind == LIST_DEFINITIONS ? DEFINITION_INDENT : MAX(layout->indent, LEAST_INDENT);
    return (RichList){kind, margin, margin + indent, layout_counters(layout), 0};
}

static bool is_within(const RichList *own, const RichList *outer, bool is_ours)
{
    /* A list of ours starts where the text of the one around it does, or a row a little less far.
     */
    if (is_ours)
        return own->margin > outer->margin && (own->margin + SLACK >= outer->text_margin ||
                                               outer->margin > 0 || own->kind == LIST_DEFINITIONS);
    return ABS(own->margin - outer->margin) > SLACK
               ? own->margin > outer->margin
               : outer->counters > 0 && own->counters > outer->counters;
}

static void join_list(QtfReader *reader, const RichPart *part, Marker marker)
{
    Builder *builder = &reader->builder;
    const Layout *layout = &part->paragraph.layout;
    const Purpose *purpose = &layout->purpose;
    RichList own = list_of(&part->paragraph, marker.list.list_kind);
    for (; reader->lists.count > reader->outer_lists; end_list(reader)) {
        const RichList *list = &VECTOR_LAST(reader->lists);
        if (is_within(&own, list, purpose->is_ours) ||
            (!list_is_numbered(own.kind) && is_interruption(reader, part, own.margin)))
            break;
        if (ABS(own.margin - list->margin) <= (purpose->is_ours ? 0 : SLACK) &&
            list->kind == own.kind && list->counters == own.counters && marker.item.number != 1) {
            builder_close_to(builder, list->depth + 1);
            return;
        }
    }
    own.depth = builder_depth(builder);
    VECTOR_PUSH(reader->lists, own);
    marker.list.is_tight |=
        purpose->use == USE_LINK_LINE || (purpose->is_ours && own.kind != LIST_DEFINITIONS &&
                                          layout->after > 0 && layout->after < purpose->after);
    builder_open(builder, &(Element){.kind = ELEMENT_LIST, .block = marker.list, .next_number = 1});
}

static const RichPart *read_term(QtfReader *reader, RichParts parts)
{
    Builder *builder = &reader->builder;
    const Paragraph *paragraph = &parts.start->paragraph;
    const size_t depth = builder_depth(builder);
    const char *tab = slice_find(paragraph->text, '\t');
    const bool is_row = paragraph_use(paragraph) == USE_ROW && tab < paragraph->text.end;
    builder_open(builder, &(Element){.kind = ELEMENT_LINES, .block.kind = BLOCK_TERM});
    const RichPart *next = parts.start + 1;
    if (is_row) {
        reader_add_text(reader, parts.start, rich_trim((Slice){paragraph->text.start, tab}),
                        FONT_BOLD);
        reader_add_anchors(reader, parts.start);
    } else {
        next = reader_add_lines(reader, parts, paragraph->text.start, FONT_BOLD);
    }
    builder_close_to(builder, depth);
    if (is_row)
        reader_add_text(reader, parts.start, (Slice){tab, paragraph->text.end}, 0);
    return next;
}

const RichPart *reader_read_item(QtfReader *reader, RichParts parts)
{
    Marker marker;
    const Paragraph *paragraph = &parts.start->paragraph;
    if (!find_marker(paragraph, &marker))
        return NULL;
    join_list(reader, parts.start, marker);
    if (marker.item.kind == BLOCK_TERM)
        return read_term(reader, parts);
    builder_open(&reader->builder, &(Element){.kind = ELEMENT_ITEM, .block = marker.item});
    const Purpose *purpose = &paragraph->layout.purpose;
    return reader_add_lines(reader, parts, marker.start, purpose->is_ours ? purpose->font : 0);
}
