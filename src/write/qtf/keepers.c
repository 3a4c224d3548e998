/* How a title, a term or a lead-in stays on the page of what follows.
 *
 * QTF's "keep with next" only asks whether one line of a next paragraph fits, and leaves the space
 * after the title out of the sum. So that space is handed to the next paragraph, which is also let
 * to leave a single line there. Before a table or another title, which the code does not cover, an
 * empty keeper paragraph claims room above itself and gives it back below. */
#include "write/qtf/writer.h"

const Keeper keepers[KEEPER_COUNT] = {{98, 520, "Keep Near"},
                                      {99, 1100, "Keep Far"},
                                      {96, 1700, "Keep Far 2"},
                                      {95, 2300, "Keep Far 3"},
                                      {94, 2900, "Keep Far 4"}};

static const Keeper *keeper_for(int room)
{
    size_t index = 0;
    while (index + 1 < KEEPER_COUNT && keepers[index].reach < room)
        index++;
    return &keepers[index];
}

/* The line before a display claims a keeper's whole reach, so a line before that one has to too. */
static int room_with(int lines, int display)
{
    return lines + keeper_for(MIN(display, keepers[KEEPER_COUNT - 2].reach))->reach;
}

/* A list's start writes nothing. */
static const Block *next_written(const Writer *writer, const Block *block)
{
    do
        block++;
    while (block < writer->end && (block->kind == BLOCK_LIST || block->kind == BLOCK_LIST_END));
    return block < writer->end ? block : NULL;
}

static bool is_box(const Block *block)
{
    return block->kind == BLOCK_VERBATIM && block->is_framed && !block->listing_kind;
}

bool line_leads_in(const Writer *writer, const Block *block)
{
    enum { SHORT_BYTES = 100, LONGEST_BYTES = 400 };
    if (block + 1 == writer->end ||
        (block[1].kind != BLOCK_TABLE && block[1].kind != BLOCK_VERBATIM) ||
        (block->kind != BLOCK_PARAGRAPH && block->kind != BLOCK_ITEM) ||
        (block[1].kind == BLOCK_VERBATIM && block[1].listing_kind))
        return false;
    const Spans spans = document_spans(writer->document, block);
    for (const Span *span = spans.start; span < spans.end; span++)
        if (span->role == ROLE_IMAGE)
            return false;
    const size_t typed = spans_typed_bytes(spans);
    if (typed == 0)
        return false;
    const size_t limit =
        slice_ends_with(span_text(spans.end - 1), ":") ? LONGEST_BYTES : SHORT_BYTES;
    return typed < limit || spans_shown_bytes(spans, limit) < limit;
}

/* The room that has to be left under `block`; 0 where "keep with next" is enough. */
static int room_wanted(const Writer *writer, const Block *block)
{
    enum { A_TITLE = 260, A_LEAD_IN = 300, A_START = 250, MOST_BLOCKS = 4 };
    int room = 0;
    const Block *next = next_written(writer, block);
    for (size_t count = 0; next && count < MOST_BLOCKS;
         count++, next = next_written(writer, next)) {
        if (next->kind == BLOCK_TABLE)
            return room_with(room, table_first_height(writer, next));
        if (is_box(next))
            return room_with(room, box_first_height(writer, next));
        if (next->kind == BLOCK_QUOTE)
            return room_with(room, A_START);
        if (block->kind == BLOCK_HEADING &&
            (next->kind == BLOCK_HEADING || next->kind == BLOCK_TERM))
            room += A_TITLE;
        else if (line_leads_in(writer, next))
            room += A_LEAD_IN;
        else
            break;
    }
    return room > 0 ? room + A_START : 0;
}

void kept_line_open(Writer *writer, ParagraphFormat format, const Block *block)
{
    format.after = 0;
    paragraph_open(writer, format);
    paragraph_mark(writer, block);
}

void kept_line_close(Writer *writer, ParagraphFormat format, const Block *block)
{
    TextFormat text = text_format(format.style);
    text.has_badges = document_has_badges(writer->document, block);
    spans_write(writer, block, text);
    const Block *next = next_written(writer, block);
    if (!next || next->continues || next->kind == BLOCK_QUOTE_END)
        return;
    /* In TheIDE a keeper would blank the rest of a tooltip. */
    const int room = writer->identity.is_topic ? 0 : room_wanted(writer, block);
    if (room == 0) {
        writer->owed_space = format.after;
        writer->follows_title = true;
        return;
    }
    const Keeper *keeper = keeper_for(room);
    paragraph_end(writer);
    writer->is_in_paragraph = true;
    output_byte(writer->out, '[');
    writer_code(writer, 's', keeper->style);
    writer_code(writer, 'b', keeper->reach + (next->kind == BLOCK_HEADING ? 0 : format.after));
    output_byte(writer->out, ' ');
}
