/* The text of a block: its fonts, links, images, and the anchors that braces can give it. */
#include "write/ptf/writer.h"

#include "base/text.h"

/* A stretch of a line, which ends at that offset. */
typedef struct {
    size_t end;
    const Span *span;
} Stretch;

typedef struct {
    size_t start;
    size_t end;
} Range;

typedef struct {
    GString *plain;
    VECTOR(Stretch) stretches;
    VECTOR(Range) anchors;
} PlainLine;

static void flatten(const PtfWriter *writer, const Block *block, PlainLine *line)
{
    g_autoptr(GString) scratch = NULL;
    for (Spans spans = document_spans(writer->document, block); spans.start < spans.end;) {
        const Span *span = spans.start;
        Slice text = spans_take_run(&spans, &scratch);
        if (line->plain->len == 0 || line->plain->str[line->plain->len - 1] == ' ')
            slice_take(&text, " ");
        text = spans.start == spans.end ? slice_trim_end(text) : text;
        if (!slice_is_empty(text))
            VECTOR_PUSH(line->stretches, (Stretch){string_append(line->plain, text)->len, span});
    }
}

/* `stretch` is the first that may lie in it, and moves on. */
static bool is_free(const PlainLine *line, Range range, size_t *stretch)
{
    const Stretch *all = line->stretches.items;
    while (*stretch < line->stretches.count && all[*stretch].end <= range.start)
        ++*stretch;
    for (size_t index = *stretch; index < line->stretches.count; index++) {
        if (all[index].span->link || all[index].span->role == ROLE_IMAGE)
            return false;
        if (all[index].end >= range.end)
            break;
    }
    return range.start == 0 || line->plain->str[range.start - 1] != '$';
}

/* A whole word is better than a part of one. The range is empty if the words are not there. */
static Range find_words(const PlainLine *line, const char *words, size_t from, size_t stretch)
{
    enum { MOST_TRIES = 16, REACH = 8192 };
    const char *text = line->plain->str;
    const char *end = text + MIN(line->plain->len, from + REACH);
    Range best = {0};
    const char *at = text + from;
    for (size_t tries = 0; tries < MOST_TRIES && (at = text_find((Slice){at, end}, words));
         tries++, at++) {
        const Range range = {(size_t)(at - text), (size_t)(at - text) + strlen(words)};
        if (!is_free(line, range, &stretch))
            continue;
        if ((at == text || !is_word_byte(at[-1])) && !is_word_byte(text[range.end]))
            return range;
        best = best.end ? best : range;
    }
    return best;
}

static void place_anchors(PtfWriter *writer, const Block *block, PlainLine *line)
{
    size_t from = 0;
    size_t stretch = 0;
    for (const Anchor *anchor = NULL; (anchor = anchor_next(writer, block, anchor));) {
        const Range range = anchor->is_term && *anchor->name && *anchor->name != ' '
                                ? find_words(line, anchor->name, from, stretch)
                                : (Range){0};
        if (range.end > 0) {
            VECTOR_PUSH(line->anchors, range);
            from = range.end;
            is_free(line, range, &stretch);
        } else if (anchor_needs_spelling(writer, anchor)) {
            VECTOR_PUSH(writer->waiting, anchor);
        }
    }
}

char *figure_name_new(const Figure *figure)
{
    if (figure->folder || !figure->image)
        return g_strdelimit(g_strdup(figure->name), "]", ')');
    gsize length = 0;
    const guchar *bytes = g_bytes_get_data(figure->image, &length);
    g_autofree char *data = g_base64_encode(bytes, length);
    return g_strconcat("data:;base64,", data, NULL);
}

/* NULL for a span that is in no link. */
static char *target_new(PtfWriter *writer, const Block *block, const Span *span)
{
    const Figure *figure =
        span->role == ROLE_IMAGE ? document_figure(writer->document, span) : NULL;
    const Link *link = document_written_link(writer->document, span);
    if (figure && figure->is_remote)
        writer_lose(writer, LOSS_REMOTE_IMAGE, block);
    if (!figure || figure->is_remote)
        return link ? link_target_new(writer, link) : NULL;
    if (link)
        writer_lose(writer, LOSS_IMAGE_LINK, block);
    g_autofree char *name = figure_name_new(figure);
    return g_strconcat(IMAGE_PREFIX, name, NULL);
}

static bool is_own_image(const PtfWriter *writer, const Span *span)
{
    return span->role == ROLE_IMAGE && !document_figure(writer->document, span)->is_remote;
}

/* Where the link or the image ends that starts with the stretch. */
static size_t reference_end(const PtfWriter *writer, const PlainLine *line, const Stretch *first)
{
    const Stretch *last = first;
    while (last < &VECTOR_LAST(line->stretches) && last[1].span->link == first->span->link &&
           !is_own_image(writer, last->span) && !is_own_image(writer, last[1].span))
        last++;
    return last->end;
}

static void spell_line(PtfWriter *writer, const Block *block, const PlainLine *line, Font added,
                       SpellingPlace place)
{
    Rewriter *out = &writer->text;
    const char *text = line->plain->str;
    const Stretch *stretch = line->stretches.items;
    Surrounding around = {.place = place};
    size_t anchors = 0;
    for (size_t at = 0, closer = 0; at < line->plain->len;) {
        const size_t next_anchor =
            anchors < line->anchors.count ? line->anchors.items[anchors].start : SIZE_MAX;
        g_autofree char *target =
            around.reference ? NULL : target_new(writer, block, stretch->span);
        if (target || at == next_anchor) {
            around.reference = target ? AROUND_LINK : AROUND_ANCHOR;
            closer =
                target ? reference_end(writer, line, stretch) : line->anchors.items[anchors++].end;
            spell_open(out, around.reference);
        }
        if (target && !slice_equals((Slice){text + at, text + closer}, target))
            spell_target(out, target, place);
        const size_t end = MIN(stretch->end, around.reference ? closer : next_anchor);
        around.next = text[end];
        const Font font =
            is_own_image(writer, stretch->span) ? FONT_PLAIN : stretch->span->font | added;
        spell_in_font(out, (Slice){text + at, text + end}, font, around);
        at = end;
        stretch += at == stretch->end;
        if (around.reference && at == closer) {
            spell_close(out, around.reference);
            around.reference = AROUND_NONE;
        }
    }
}

const Block *text_spell(PtfWriter *writer, const Block *block, Font added, SpellingPlace place)
{
    const Block *end = writer_lines_end(writer, block);
    g_autoptr(GString) plain = g_string_new(NULL);
    PlainLine line = {.plain = plain};
    for (const Block *each = block; each < end; each++) {
        g_string_truncate(plain, 0);
        line.stretches.count = line.anchors.count = 0;
        flatten(writer, each, &line);
        place_anchors(writer, each, &line);
        if (each > block)
            spell_line_end(&writer->text);
        if (each->kind == BLOCK_CELL && each->cell_line != CELL_TEXT)
            writer_lose(writer, LOSS_CELL_BLOCKS, each);
        if (each->kind == BLOCK_CELL && each->cell_line == CELL_ITEM)
            rewriter_put(&writer->text, "\u2022 ");
        if (each->kind == BLOCK_CELL ? each->alignment != block->alignment
                                     : each->alignment != ALIGN_LEFT)
            writer_lose(writer, LOSS_ALIGNMENT, each);
        if (line.stretches.count > 0)
            spell_line(writer, each, &line, added, place);
    }
    g_free(line.stretches.items);
    g_free(line.anchors.items);
    return end;
}
