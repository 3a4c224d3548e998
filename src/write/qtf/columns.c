#include "write/qtf/columns.h"

#include "base/scan.h"

enum {
    SMALLEST_SCALE = 72,
    SMALLEST_ROOMY_SCALE = 80,
    PADDING = 2 * CELL_SIDE_PADDING + 8,
    FIXED_PITCH = 61,
    PHRASE = 1800,
    LONGEST_PLAIN_WORD = 860, /* twelve bold letters, in percent of the size */
};

/* What a column needs so that no word is broken, and so that no line is. In 1/100 dot. */
typedef struct {
    gint64 word;
    gint64 line;
    gint64 area;       /* of the lines that can wrap */
    gint64 plain_word; /* the longest that is no long name or address */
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

/* A line so far, in 1/100 dot. */
typedef struct {
    gint64 width;
    gint64 word;
    gint64 longest_word;
} Extent;

static void add_letter_by_letter(Extent *extent, Slice text, gint64 size)
{
    const guchar *widths = byte_widths();
    gint64 width = 0;
    gint64 word = extent->word ? extent->word / size : 0;
    gint64 longest = 0;
    for (const char *at = text.start; at < text.end; at++) {
        const guchar byte = (guchar)*at;
        width += widths[byte];
        word = byte > ' ' ? word + widths[byte] : 0;
        longest = MAX(longest, word);
    }
    *extent = (Extent){extent->width + width * size, word * size,
                       MAX(extent->longest_word, longest * size)};
}

static void add_evenly(Extent *extent, Slice text, gint64 letter, gint64 letter_in_word)
{
    const size_t longest = scan_longest_word(text);
    const bool is_one_word = longest == slice_length(text);
    const gint64 word = (gint64)longest * letter_in_word + (is_one_word ? extent->word : 0);
    *extent = (Extent){extent->width + (gint64)slice_length(text) * letter, is_one_word ? word : 0,
                       MAX(extent->longest_word, word)};
}

/* An image can shrink, but not to nothing. */
static void add_image(Extent *extent, const Figure *figure)
{
    const gint64 width = 100 * (gint64)image_fit(figure, PAGE_WIDTH).width;
    *extent = (Extent){extent->width + width, 0,
                       MAX(extent->longest_word, MIN(width, (gint64)100 * DOTS_PER_INCH))};
}

static void measure_line(Need *need, const Document *document, const Block *cell,
                         const Style *style)
{
    /* In a sentence, wide and narrow letters even out. */
    enum { SENTENCE_BYTES = 40, AVERAGE_LETTER = 54, AVERAGE_WORD_LETTER = 64 };
    Extent extent = {0};
    g_autoptr(GString) scratch = NULL;
    for (Spans spans = document_spans(document, cell); spans.start < spans.end;) {
        const Span *span = spans.start;
        const Slice text = spans_take_run(&spans, &scratch);
        const gint64 fixed = (gint64)style->fixed_size * FIXED_PITCH;
        const gint64 size =
            (span->font & FONT_BOLD) || style->is_bold ? style->size * 115 / 100 : style->size;
        if (span->role == ROLE_IMAGE && document_figure(document, span)->image)
            add_image(&extent, document_figure(document, span));
        else if ((span->font & FONT_FIXED) || style->is_fixed)
            add_evenly(&extent, text, fixed, fixed);
        else if (slice_length(text) >= SENTENCE_BYTES && (guchar)*text.start < 0x80)
            add_evenly(&extent, text, size * AVERAGE_LETTER, size * AVERAGE_WORD_LETTER);
        else
            add_letter_by_letter(&extent, text, size);
    }
    /* Beside a longer word there may be one of any plain length. */
    const gint64 longest_plain = (gint64)style->size * LONGEST_PLAIN_WORD;
    const bool is_alone = extent.width == extent.longest_word;
    need->plain_word =
        MAX(need->plain_word, extent.longest_word <= longest_plain ? extent.longest_word
                              : is_alone                           ? longest_plain / 2
                                                                   : longest_plain * 9 / 10);
    need->word = MAX(need->word, extent.longest_word);
    need->line = MAX(need->line, extent.width);
    need->area += extent.width > extent.longest_word ? extent.width : 0;
}

static const Block *measure(Need *needs, const Document *document, const Block *table,
                            const Style *styles)
{
    size_t column = 0;
    const Block *cell = table + 1;
    for (; cell < document_end(document) && cell->kind == BLOCK_CELL; cell++) {
        column = cell->starts_row ? 0 : column + !cell->continues;
        Need need = {0};
        Need *own = cell->reach.columns > 0 ? &need : &needs[column];
        measure_line(own, document, cell,
                     &styles[cell->is_header ? STYLE_TABLE_HEADER : STYLE_TABLE_CELL]);
        const gint64 count = cell->reach.columns + 1;
        for (Need *each = &needs[column]; count > 1 && each < &needs[column] + count; each++)
            *each = (Need){MAX(each->word, need.word / count), MAX(each->line, need.line / count),
                           each->area + need.area / count,
                           MAX(each->plain_word, need.plain_word / count)};
    }
    return cell;
}

/* Widens the columns toward what they want. When that is too much, the widest get less. */
static void widen(gint64 *widths, const gint64 *wanted, size_t count, gint64 room)
{
    gint64 low = 0;
    gint64 high = 0;
    gint64 spare = room;
    for (size_t column = 0; column < count; column++) {
        high = MAX(high, wanted[column] > widths[column] ? wanted[column] : 0);
        spare -= widths[column];
    }
    /* Too little is left to share. */
    if (spare < (gint64)count)
        return;
    for (gint64 ceiling = high; low < high; ceiling = (low + high + 1) / 2) {
        gint64 sum = 0;
        for (size_t column = 0; column < count; column++)
            sum += MAX(widths[column], MIN(wanted[column], ceiling));
        if (sum <= room)
            low = ceiling;
        else
            high = ceiling - 1;
    }
    for (size_t column = 0; column < count; column++)
        widths[column] = MAX(widths[column], MIN(wanted[column], low));
}

/* Gives the spare room, bit by bit, to the column whose text is the most cramped. */
static void share_spare_room(const Need *needs, gint64 *widths, size_t count, gint64 spare)
{
    enum { STEPS = 16 };
    gint64 wanted = 0;
    for (size_t column = 0; column < count; column++)
        wanted += needs[column].line - widths[column];
    for (size_t column = 0; column < count && wanted <= spare; column++)
        widths[column] = needs[column].line;
    const gint64 step = spare / STEPS + 1;
    while (spare > 0) {
        size_t neediest = count;
        double most = 0;
        for (size_t column = 0; column < count; column++) {
            if (widths[column] >= needs[column].line)
                continue;
            const double width = (double)(widths[column] + step);
            /* Saving a short text from wrapping at all is worth more than its area says. */
            const double cramp = (double)(needs[column].area + 1) / (width * width) *
                                 (needs[column].line < 2 * widths[column] ? 3 : 1);
            if (cramp > most) {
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

/* What is left of the page's `room` where the whole text has `width`. */
static int room_at(int room, int width)
{
    return MAX(room - (PAGE_WIDTH - width), room / 2);
}

static gint64 text_room_of(int room, size_t count)
{
    return 100 * (gint64)MAX(room - (int)count * PADDING, room / 4);
}

/* The text's width on the page for a column that has `width` where the table has `part` of it. */
static gint64 on_page(gint64 width, int room, int part, int scale)
{
    const gint64 padding = 10000 * (gint64)PADDING / scale;
    return (width + padding) * room / part - padding;
}

/* Words are to fit on the page, and plain ones in a window. Sentences need a measure of some
 * words, for which the text is made a little smaller. */
static int choose_scale(const Need *needs, size_t count, int size, int room, int window_room)
{
    const gint64 phrase = PHRASE * (gint64)size;
    gint64 words = 1;
    gint64 roomy = 1;
    for (size_t column = 0; column < count; column++) {
        words += MAX(needs[column].word,
                     on_page(needs[column].plain_word, room, window_room, SMALLEST_SCALE));
        roomy += MAX(needs[column].word, needs[column].line > 2 * phrase ? phrase : 0);
    }
    const gint64 page_room = 100 * text_room_of(room, count);
    return (int)MIN(CLAMP(page_room / words, SMALLEST_SCALE, 100),
                    MAX(page_room / roomy, SMALLEST_ROOMY_SCALE));
}

typedef enum { WANT_PLAIN_WORD, WANT_WORD, WANT_PHRASE, WANT_CLAUSE } Want;

static gint64 width_for(Need need, Want want, int size)
{
    const gint64 phrases = (want == WANT_CLAUSE ? 2 : 1) * (gint64)PHRASE * size;
    return want == WANT_PLAIN_WORD ? need.plain_word
           : want == WANT_WORD     ? need.word
                                   : MIN(need.line, phrases);
}

/* Widths are ratios that have to serve at every width, so room goes first to what would look worst
 * without it. */
static void fit_words(const Need *needs, gint64 *widths, size_t count, int room, int size,
                      int scale)
{
    static const struct {
        Want want;
        int width;
    } aims[] = {{WANT_PLAIN_WORD, PAGE_WIDTH},   {WANT_PLAIN_WORD, WINDOW_WIDTH},
                {WANT_WORD, PAGE_WIDTH},         {WANT_PHRASE, PAGE_WIDTH},
                {WANT_PLAIN_WORD, NARROW_WIDTH}, {WANT_CLAUSE, PAGE_WIDTH},
                {WANT_WORD, WINDOW_WIDTH}};
    gint64 wanted[LIMIT_TABLE_COLUMNS];
    for (size_t aim = 0; aim < G_N_ELEMENTS(aims); aim++) {
        const int part = room_at(room, aims[aim].width);
        for (size_t column = 0; column < count; column++) {
            const bool is_short =
                aims[aim].want == WANT_CLAUSE && needs[column].line < (gint64)2 * PHRASE * size;
            wanted[column] = is_short ? 0
                                      : on_page(width_for(needs[column], aims[aim].want, size),
                                                room, part, scale);
        }
        widen(widths, wanted, count, text_room_of(room, count) * 100 / scale);
    }
}

void columns_fit(Columns *columns, const Document *document, const Block *table,
                 const Style *styles, int room)
{
    const size_t count = table->column_count;
    Need needs[LIMIT_TABLE_COLUMNS];
    gint64 widths[LIMIT_TABLE_COLUMNS];
    memset(needs, 0, count * sizeof *needs);
    memset(widths, 0, count * sizeof *widths);
    columns->end = measure(needs, document, table, styles);
    const int window_room = room_at(room, WINDOW_WIDTH);
    const int scale = choose_scale(needs, count, styles[STYLE_TABLE_CELL].size, room, window_room);
    fit_words(needs, widths, count, room, styles[STYLE_TABLE_CELL].size, scale);
    gint64 spare = text_room_of(room, count) * 100 / scale;
    for (size_t column = 0; column < count; column++) {
        spare -= widths[column];
        needs[column].line =
            MAX(widths[column], on_page(needs[column].line, room, window_room, scale));
    }
    share_spare_room(needs, widths, count, spare);

    columns->scale = scale;
    columns->total = 0;
    for (size_t column = 0; column < count; column++) {
        columns->widths[column] = (int)(widths[column] * scale / 10000) + PADDING;
        columns->total += columns->widths[column];
    }
}

int columns_room(const Columns *columns, size_t first, size_t count)
{
    int room = -PADDING;
    for (size_t column = first; column < first + count; column++)
        room += columns->widths[column];
    return MAX(room, CELL_SIDE_PADDING);
}

int columns_line_width(const Document *document, const Block *line, const Style *style,
                       bool is_bold)
{
    Style measured = *style;
    measured.is_bold |= is_bold;
    Need need = {0};
    measure_line(&need, document, line, &measured);
    return (int)MIN(need.line / 100, PAGE_WIDTH);
}
