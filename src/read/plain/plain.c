/* The main loop: titles, rules, lists, paragraphs and what is kept as typed. */
#include "read/plain/plain.h"

#include "base/scan.h"
#include "read/lines/fences.h"
#include "read/plain/page.h"

enum { MOST_LISTS = 16 };

typedef struct {
    ItemMark mark; /* of its last item; with no text for a term */
    size_t indent;
    size_t margin; /* of the item's text */
    size_t depth;  /* of the builder, outside the list */
} OpenList;

typedef struct {
    Builder builder;
    Page page;
    OpenList lists[MOST_LISTS];
    size_t list_count;
    size_t margin;                  /* of the text outside lists */
    bool lacks_margin;              /* no paragraph has set it since the last title */
    unsigned looks[SECTION_LEVELS]; /* of the titles, by level */
    size_t look_count;
    bool lacks_fence;
} Reader;

static const OpenList *innermost(const Reader *reader)
{
    return reader->list_count > 0 ? &reader->lists[reader->list_count - 1] : NULL;
}

static size_t margin_of(const Reader *reader)
{
    return innermost(reader) ? innermost(reader)->margin : reader->margin;
}

static void keep_lists(Reader *reader, size_t count)
{
    if (count < reader->list_count)
        builder_close_to(&reader->builder, reader->lists[count].depth);
    reader->list_count = MIN(count, reader->list_count);
}

/* Ends the lists whose markers stand as far in as this, or further. */
static void leave_lists(Reader *reader, size_t indent)
{
    size_t count = reader->list_count;
    while (count > 0 && reader->lists[count - 1].indent >= indent)
        count--;
    keep_lists(reader, count);
}

static void add_line(Reader *reader, Block block, Slice text)
{
    const size_t depth = builder_depth(&reader->builder);
    builder_open(&reader->builder, &(Element){.kind = ELEMENT_LINES, .block = block});
    builder_prose(&reader->builder, text);
    builder_close_to(&reader->builder, depth);
}

static const ProseLine *read_title(Reader *reader, PlainTitle title)
{
    const unsigned look = title.look | (unsigned)MIN(title.depth, SECTION_LEVELS) << 16;
    size_t level = 0;
    while (level < reader->look_count && reader->looks[level] != look)
        level++;
    if (level == reader->look_count && level < SECTION_LEVELS)
        reader->looks[reader->look_count++] = look;
    keep_lists(reader, 0);
    add_line(reader,
             (Block){.kind = BLOCK_HEADING, .level = (uint8_t)MIN(level + 1, SECTION_LEVELS)},
             title.text);
    reader->lacks_margin = true;
    return title.end;
}

static void add_display(Reader *reader, const ProseLine *first, const ProseLine *end)
{
    Builder *builder = &reader->builder;
    size_t margin = UINT32_MAX;
    for (const ProseLine *line = first; line < end; line++)
        margin = line_is_blank(line) ? margin : MIN(margin, line->indent);
    const Slice lines = {text_line_start(builder->source->text, first->text.start),
                         scan_to(SCAN_NEWLINE, end[-1].text.end) + 1};
    if (builder_verbatim(builder, lines, (Block){.margin = (uint32_t)margin}))
        builder_link_verbatim(builder);
}

/* Tildes are more often a rule or an underline here. */
static bool opens_fence(const ProseLine *line)
{
    return fence_opened_by(line->text).start && *line->text.start == '`';
}

/* NULL unless Markdown's fences stand around some lines. */
static const ProseLine *read_fenced(Reader *reader, const ProseLine *line)
{
    const Slice fence = fence_opened_by(line->text);
    if (!opens_fence(line) || reader->lacks_fence)
        return NULL;
    const ProseLine *end = line + 1;
    while (end < reader->page.end && !fence_is_closed_by(fence, end->text))
        end++;
    reader->lacks_fence = end == reader->page.end;
    if (!reader->lacks_fence && end > line + 1)
        add_display(reader, line + 1, end);
    return reader->lacks_fence ? NULL : end + 1;
}

/* NULL unless two like rows of dashes hug some lines that are not prose. */
static const ProseLine *read_framed(Reader *reader, const ProseLine *line)
{
    enum { MOST_LINES = 40 };
    if (line_row_sign(line->text) != '-' || !line_is_blank(line - 1) || line_is_blank(line + 1) ||
        (line_is_prose(line[1].text) && g_ascii_isupper(*line[1].text.start)))
        return NULL;
    for (const ProseLine *end = line + 2; end < MIN(line + MOST_LINES, reader->page.end); end++) {
        if (!line_row_sign(end->text))
            continue;
        if (!slices_equal(end->text, line->text) || line_is_blank(end - 1) ||
            !line_is_blank(end + 1))
            break;
        add_display(reader, line + 1, end);
        return end + 1;
    }
    return NULL;
}

static bool is_sibling(const OpenList *list, const ProseLine *line, ItemMark *mark)
{
    const ItemMark last = list->mark;
    if (!last.text || last.affix != mark->affix)
        return false;
    if (last.kind == LIST_BULLETS || mark->kind == LIST_BULLETS)
        return last.kind == mark->kind && list->indent == line->indent;
    /* Numbers may be set flush right. */
    if (line->indent + 2 < list->indent || line->indent > list->indent + 1)
        return false;
    if (list_is_roman(last.kind) && mark->roman == last.number + 1) {
        mark->kind = last.kind;
        mark->number = mark->roman;
    }
    return last.kind == mark->kind && mark->number > last.number - (mark->number == 1);
}

/* The list that an item would join, counted from 1; 0 for none. */
static size_t find_list(const Reader *reader, const ProseLine *line, ItemMark *mark)
{
    size_t place = reader->list_count;
    while (place > 0 && !is_sibling(&reader->lists[place - 1], line, mark))
        place--;
    return place;
}

static bool has_sibling_below(const ProseLine *line, ItemMark mark)
{
    enum { REACH = 12 };
    for (const ProseLine *next = line + 1; next < line + REACH; next++) {
        if (line_is_blank(next) && line_is_blank(next + 1))
            break;
        const ItemMark other =
            next->indent == line->indent ? line_item_mark(next->text) : (ItemMark){0};
        if (other.text &&
            (mark.kind == LIST_BULLETS ? *next->text.start == *line->text.start
                                       : other.number == mark.number + 1 ||
                                             (mark.roman && other.roman == mark.roman + 1)))
            return true;
    }
    return false;
}

/* Wrapped prose can put a dash, a number or an initial first on a line. */
static ItemMark item_at(const Reader *reader, const ProseLine *line, bool is_in_text)
{
    ItemMark mark = line_item_mark(line->text);
    if (!mark.text || find_list(reader, line, &mark))
        return mark;
    if (mark.roman == 1) {
        mark.kind = mark.kind == LIST_LOWER_ALPHA ? LIST_LOWER_ROMAN : LIST_UPPER_ROMAN;
        mark.number = 1;
    }
    const bool is_word = mark.kind == LIST_BULLETS
                             ? *line->text.start == 'o' && line->indent == 0
                             : list_is_numbered(mark.kind) && mark.kind != LIST_DECIMAL &&
                                   (mark.affix == AFFIX_DOT || mark.number > 1);
    const bool is_clear =
        !is_in_text || slice_ends_with(line[-1].text, ":") ||
        (mark.number <= 1 && (line->indent > line[-1].indent || !plain_is_wrapped(line - 1) ||
                              slice_ends_with(line[-1].text, ".")));
    return (is_clear && !is_word) || has_sibling_below(line, mark) ? mark : (ItemMark){0};
}

static bool ends_text(const Reader *reader, const ProseLine *line, bool is_wrapped)
{
    if (line_is_blank(line) || line_row_sign(line->text) || opens_fence(line) ||
        item_at(reader, line, true).text || plain_marked_title(line).text.start)
        return true;
    const OpenList *list = innermost(reader);
    if (!is_wrapped && list && line->indent <= list->indent)
        return true;
    const bool is_clear = !is_wrapped || slice_starts_with(line->text, "$ ") ||
                          (line_second_column(line->text) && line_second_column(line[1].text));
    return is_clear && plain_starts_display(line, MAX(margin_of(reader), line[-1].indent));
}

/* The hyphen stays, since it may be the word's own. */
static bool splits_word(const ProseLine *line)
{
    const Slice next = line[1].text;
    return slice_ends_with(line->text, "-") && slice_length(line->text) > 1 &&
           g_ascii_isalnum(line->text.end[-2]) && g_ascii_islower(*next.start) &&
           !text_is_among((Slice){next.start, skip_word(next.start, next.end)}, "and or to");
}

/* From `start` in the first line. Returns the first line that is not part of the text. */
static const ProseLine *read_text(Reader *reader, const ProseLine *line, const char *start)
{
    for (;; line++) {
        const bool is_wrapped = !line_is_blank(line + 1) && plain_is_wrapped(line);
        const bool ends = ends_text(reader, line + 1, is_wrapped);
        if (is_wrapped && !ends && !splits_word(line))
            continue;
        builder_prose(&reader->builder, (Slice){start, line->text.end});
        if (ends)
            return line + 1;
        if (!is_wrapped)
            builder_break(&reader->builder);
        start = line[1].text.start;
    }
}

static const ProseLine *read_paragraph(Reader *reader, const ProseLine *line, const char *start)
{
    /* The first line may be indented to mark the paragraph. */
    const size_t indent =
        line_is_blank(line + 1) ? line->indent : MIN(line->indent, line[1].indent);
    if (!innermost(reader) && (reader->lacks_margin || indent < reader->margin)) {
        reader->margin = indent;
        reader->lacks_margin = false;
    }
    const size_t depth = builder_depth(&reader->builder);
    builder_open(&reader->builder, &(Element){.kind = ELEMENT_DIVISION,
                                              .block.is_indented = !innermost(reader) &&
                                                                   indent > reader->margin + 1});
    const ProseLine *end = read_text(reader, line, start);
    builder_close_to(&reader->builder, depth);
    return end;
}

/* Leaves the builder within the list, and outside its last item. */
static OpenList *enter_list(Reader *reader, size_t place, const ProseLine *line, Block block)
{
    if (place > 0) {
        keep_lists(reader, place);
        builder_close_to(&reader->builder, reader->lists[place - 1].depth + 1);
        return &reader->lists[place - 1];
    }
    leave_lists(reader, line->indent);
    keep_lists(reader, MOST_LISTS - 1);
    OpenList *list = &reader->lists[reader->list_count++];
    *list = (OpenList){.depth = builder_depth(&reader->builder)};
    block.kind = BLOCK_LIST;
    builder_open(&reader->builder, &(Element){.kind = ELEMENT_LIST, .block = block});
    return list;
}

static const ProseLine *read_item(Reader *reader, const ProseLine *line, ItemMark mark)
{
    OpenList *list = enter_list(reader, find_list(reader, line, &mark), line,
                                (Block){.list_kind = mark.kind,
                                        .affix = mark.affix,
                                        .is_tight = line_item_mark(line[1].text).text != NULL});
    list->mark = mark;
    list->indent = line->indent;
    list->margin = text_column_after(line->indent, (Slice){line->text.start, mark.text});
    builder_open(
        &reader->builder,
        &(Element){.kind = ELEMENT_ITEM, .block = {.kind = BLOCK_ITEM, .number = mark.number}});
    return read_paragraph(reader, line, mark.text);
}

static bool is_short_sentence(Slice text)
{
    const WordCount words = line_count_words(text);
    return g_ascii_isupper(*text.start) && text.end[-1] == '.' && words.count >= 3 &&
           words.plain == words.count;
}

/* A short line with indented prose right under it. */
static bool is_term(const ProseLine *line)
{
    enum { LONGEST = 48 };
    return line[1].indent >= line->indent + 2 && !line_is_blank(line + 1) &&
           slice_length(line->text) <= LONGEST && !line_second_column(line->text) &&
           line_count_words(line->text).plain <= 4 && !is_one_of(line->text.end[-1], ",{") &&
           !line_item_mark(line[1].text).text &&
           (line_is_prose(line[1].text) || is_short_sentence(line[1].text)) &&
           !line_second_column(line[1].text) && !line_is_code(line->text) &&
           !line_is_code(line[1].text);
}

static const ProseLine *read_term(Reader *reader, const ProseLine *line)
{
    size_t place = reader->list_count;
    while (place > 0 &&
           (reader->lists[place - 1].mark.text || reader->lists[place - 1].indent != line->indent))
        place--;
    OpenList *list = enter_list(reader, place, line, (Block){.list_kind = LIST_DEFINITIONS});
    list->indent = line->indent;
    list->margin = line[1].indent;
    add_line(reader, (Block){.kind = BLOCK_TERM}, line->text);
    return read_paragraph(reader, line + 1, line[1].text.start);
}

static const ProseLine *read_block(Reader *reader, const ProseLine *line)
{
    const bool is_in_numbers = reader->list_count > 0 && reader->lists[0].mark.kind == LIST_DECIMAL;
    PlainTitle title = plain_marked_title(line);
    if (!title.text.start)
        title = plain_bare_title(reader->page, line, is_in_numbers);
    if (title.text.start)
        return read_title(reader, title);
    const ItemMark mark = item_at(reader, line, false);
    if (mark.text)
        return read_item(reader, line, mark);
    if (is_term(line))
        return read_term(reader, line);
    leave_lists(reader, line->indent);
    const ProseLine *end = read_fenced(reader, line);
    if (!end)
        end = read_framed(reader, line);
    if (end)
        return end;
    if (line_row_sign(line->text)) {
        builder_place(&reader->builder, line->text.start);
        builder_rule(&reader->builder);
        return line + 1;
    }
    end = plain_display_end(reader->page, line, margin_of(reader));
    if (end == line)
        return read_paragraph(reader, line, line->text.start);
    add_display(reader, line, end);
    return end;
}

static ProseLineStore split(Slice text)
{
    enum { BYTES_PER_LINE = 32 };
    ProseLineStore lines = {0};
    VECTOR_RESERVE(lines, slice_length(text) / BYTES_PER_LINE);
    for (size_t count = 0; count < PADDING_LINES; count++)
        VECTOR_PUSH(lines, (ProseLine){.text = {text.start, text.start}});
    while (text.start < text.end) {
        const Slice line = {text.start, scan_to(SCAN_NEWLINE, text.start)};
        const ProseLine prose = prose_line(line);
        VECTOR_PUSH(lines,
                    line_is_blank(&prose) ? (ProseLine){.text = {line.start, line.start}} : prose);
        text.start = line.end + 1;
    }
    for (size_t count = 0; count < PADDING_LINES; count++)
        VECTOR_PUSH(lines, (ProseLine){.text = {text.end, text.end}});
    return lines;
}

void plain_read(Workspace *space, Source *source, Document *document)
{
    const ProseLineStore lines = split(source_text(source));
    Reader reader = {.page = {lines.items, lines.items + lines.count - PADDING_LINES},
                     .lacks_margin = true};
    reader.page.start = plain_next_filled(reader.page, lines.items);
    builder_start(&reader.builder, space, source, document);
    for (const ProseLine *line = reader.page.start; line < reader.page.end && !space->failed;)
        line = plain_next_filled(reader.page, read_block(&reader, line));
    builder_finish(&reader.builder);
    g_free(lines.items);
}
