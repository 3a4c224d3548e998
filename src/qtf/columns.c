#include "qtf/columns.h"

enum {
    SMALLEST_SCALE = 75,
    SMALLEST_ROOMY_SCALE = 80,
    PADDING = 2 * CELL_SIDE_PADDING + 8,
    FIXED_PITCH = 61
};

/* What a column needs so that no word is broken, and so that no line is. In 1/100 dot. */
typedef struct {
    gint64 word;
    gint64 line;
    gint64 area; /* of the lines that can wrap */
} Need;

/* In percent of the font's size, for the widest sans-serif face in common use. A sequence of three
 * or four bytes is taken for a full-width character. */
static const guchar *byte_widths(void)
{
#define X4(width) width, width, width, width
#define X16(width) X4(width), X4(width), X4(width), X4(width)
    /* clang-format off */
    static const guchar widths[256] = {
        X16(0), X16(0),
        32, 40, 46, 84, 64, 95, 78, 28, 39, 39, 50, 84, 32, 36, 32, 34,
        X4(64), X4(64), 64, 64, 34, 34, 84, 84, 84, 56,
        100, 68, 69, 72, 77, 67, 61, 78, 75, 30, 50, 67, 56, 86, 75, 79,
        67, 79, 72, 67, 61, 73, 68, 99, 69, 67, 69, 39, 34, 39, 84, 56,
        50, 61, 64, 55, 64, 62, 35, 64, 63, 28, 28, 58, 28, 97, 63, 61,
        64, 64, 41, 52, 39, 63, 59, 82, 59, 59, 53, 64, 34, 64, 84, 0,
        X16(0), X16(0), X16(0), X16(0), X16(68), X16(68), X16(100), X16(100),
    };
    /* clang-format on */
    return widths;
}

static void measure_line(Need *need, Spans spans, const Style *style)
{
    const guchar *widths = byte_widths();
    gint64 word = 0;
    gint64 line = 0;
    gint64 longest_word = 0;
    for (const Span *span = spans.start; span < spans.end; span++) {
        const bool is_fixed = span->font == FONT_FIXED || style->is_fixed;
        const bool is_bold = span->font == FONT_BOLD || style->is_bold;
        const gint64 size =
            is_fixed ? style->fixed_size : style->size * (is_bold ? 115 : 100) / 100;
        const guchar least = is_fixed ? FIXED_PITCH : 0;
        for (size_t index = 0; index < span->length; index++) {
            const guchar byte = (guchar)span->text[index];
            const gint64 width = size * (is_fixed && byte < 0x80 ? least : widths[byte]);
            line += width;
            word = (word + width) & -(gint64)(byte > ' ');
            longest_word = MAX(longest_word, word);
        }
    }
    need->word = MAX(need->word, longest_word);
    need->line = MAX(need->line, line);
    need->area += line > longest_word ? line : 0;
}

static const Block *measure(Need *needs, const Document *document, const Block *table,
                            const Style *styles)
{
    size_t column = 0;
    const Block *cell = table + 1;
    for (; cell < document_end(document) && cell->kind == BLOCK_CELL; cell++) {
        column = cell->starts_row ? 0 : column + !cell->continues;
        measure_line(&needs[column], document_spans(document, cell),
                     &styles[cell->is_header ? STYLE_TABLE_HEADER : STYLE_TABLE_CELL]);
    }
    return cell;
}

/* When even the words do not fit, the longest are broken first. */
static gint64 word_ceiling(const Need *needs, size_t count, gint64 room)
{
    gint64 low = 0;
    for (gint64 high = room; low < high;) {
        const gint64 ceiling = (low + high + 1) / 2;
        gint64 sum = 0;
        for (size_t column = 0; column < count; column++)
            sum += MIN(needs[column].word, ceiling);
        if (sum <= room)
            low = ceiling;
        else
            high = ceiling - 1;
    }
    return low;
}

/* Gives the spare room, bit by bit, to the column whose text is the most cramped. */
static void share_spare_room(const Need *needs, gint64 *widths, size_t count, gint64 spare)
{
    enum { STEPS = 48 };
    const gint64 step = spare / STEPS + 1;
    while (spare > 0) {
        size_t neediest = count;
        double most = 0;
        for (size_t column = 0; column < count; column++) {
            const double width = (double)(widths[column] + step);
            /* Saving a short text from wrapping at all is worth more than its area says. */
            const double cramp = (double)needs[column].area / (width * width) *
                                 (needs[column].line < 2 * widths[column] ? 3 : 1);
            if (widths[column] < needs[column].line && cramp > most) {
                most = cramp;
                neediest = column;
            }
        }
        if (neediest == count)
            return;
        const gint64 given = MIN(MIN(step, spare), needs[neediest].line - widths[neediest]);
        widths[neediest] += given;
        spare -= given;
    }
}

void columns_fit(Columns *columns, const Document *document, const Block *table,
                 const Style *styles, int room)
{
    const size_t count = table->column_count;
    Need needs[LIMIT_TABLE_COLUMNS];
    gint64 widths[LIMIT_TABLE_COLUMNS];
    memset(needs, 0, count * sizeof *needs);
    columns->end = measure(needs, document, table, styles);

    /* Sentences need a measure of some words, for which the text is made a little smaller. */
    const gint64 phrase = 1800 * (gint64)styles[STYLE_TABLE_CELL].size;
    gint64 words = 1;
    gint64 roomy = 1;
    for (size_t column = 0; column < count; column++) {
        words += needs[column].word;
        roomy += MAX(needs[column].word, needs[column].line > 2 * phrase ? phrase : 0);
    }
    gint64 text_room = 100 * (gint64)MAX(room - (int)count * PADDING, room / 4);
    columns->scale = (int)MIN(CLAMP(100 * text_room / words, SMALLEST_SCALE, 100),
                              MAX(100 * text_room / roomy, SMALLEST_ROOMY_SCALE));
    text_room = text_room * 100 / columns->scale;

    const gint64 ceiling = words > text_room ? word_ceiling(needs, count, text_room) : text_room;
    for (size_t column = 0; column < count; column++) {
        widths[column] = MIN(needs[column].word, ceiling);
        text_room -= widths[column];
    }
    share_spare_room(needs, widths, count, text_room);

    columns->total = 0;
    for (size_t column = 0; column < count; column++) {
        columns->widths[column] = (int)(widths[column] * columns->scale / 10000) + PADDING;
        columns->total += columns->widths[column];
    }
}
