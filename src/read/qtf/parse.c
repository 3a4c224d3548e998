/* The main loop, and the text of paragraphs. */
#include "read/qtf/parser.h"

#include "base/scan.h"
#include "base/text.h"
#include "model/numerals.h"
#include "source/report.h"
#include "source/sniff.h"

/* It keeps an object's place in the text. */
#define OBJECT_SIGN "\uFFFC"

static bool is_same_link(const char *a, const char *b)
{
    return a == b || (a && b && strcmp(a, b) == 0);
}

static bool goes_on(const Run *last, const Run *next)
{
    return !last->object && !next->object && last->font == next->font &&
           is_same_link(last->link, next->link);
}

static void note_letters(QtfParser *parser)
{
    const RichFormat *format = &parser->format;
    Paragraph *paragraph = &parser->paragraph;
    paragraph->font = paragraph->size ? paragraph->font & format->font : format->font;
    paragraph->size = paragraph->size ? MIN(paragraph->size, format->size) : format->size;
    paragraph->has_colors |= format->has_color && !format->link;
    Rich *rich = parser->rich;
    if (format->index_entry &&
        (rich->index.count == 0 || VECTOR_LAST(rich->index).part != rich->parts.count ||
         !is_same_link(VECTOR_LAST(rich->index).name, format->index_entry)))
        VECTOR_PUSH(rich->index, (RichIndexEntry){format->index_entry, rich->parts.count});
}

static void add_run(QtfParser *parser, Slice text, uint32_t object)
{
    const RichFormat *format = &parser->format;
    Rich *rich = parser->rich;
    if (!parser_has_text(parser))
        parser->paragraph_at = parser->rest.start;
    memcpy(parser->text_end, text.start, slice_length(text));
    parser->text_end += slice_length(text);
    parser->has_current_layout = true;
    if (((guchar)*text.start > ' ' && (guchar)*text.start < 0x80) ||
        !slice_is_empty(rich_trim(text)))
        note_letters(parser);
    const Run run = {parser->text_end, format->link, object, format->font};
    if (rich->runs.count > parser->paragraph.first_run && goes_on(&VECTOR_LAST(rich->runs), &run))
        VECTOR_LAST(rich->runs).end = run.end;
    else
        VECTOR_PUSH(rich->runs, run);
}

static void add_character(QtfParser *parser, gunichar character)
{
    char utf8[6];
    if (!is_control_character(character) && g_unichar_validate(character))
        add_run(parser, (Slice){utf8, utf8 + g_unichar_to_utf8(character, utf8)}, 0);
}

static const char *spell_counters(QtfParser *parser, const Layout *layout)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t index = 0; index < RICH_COUNTERS; index++) {
        const Numeral numeral =
            numeral_of(numbering_kind(layout->numbering[index]), parser->counters[index]);
        if (layout->numbering[index])
            g_string_append(g_string_append(text, text->len ? "." : ""), numeral.text);
    }
    return arena_copy(&parser->space->arena, string_slice(text));
}

static void count(QtfParser *parser, Paragraph *paragraph)
{
    const Layout *layout = &paragraph->layout;
    const size_t depth = layout_counters(layout);
    if (depth == 0)
        return;
    uint32_t *counter = &parser->counters[depth - 1];
    paragraph->number = *counter = layout->restarts ? 1 : *counter + 1;
    memset(counter + 1, 0, (RICH_COUNTERS - depth) * sizeof *counter);
    for (size_t index = 0; index + 1 < depth && !paragraph->numeral; index++)
        if (layout->numbering[index])
            paragraph->numeral = spell_counters(parser, layout);
}

void parser_end_paragraph(QtfParser *parser)
{
    Rich *rich = parser->rich;
    Paragraph *paragraph = &parser->paragraph;
    if (!parser->follows_table || parser_has_text(parser)) {
        paragraph->layout = parser->has_current_layout ? parser->format.layout : parser->layout;
        paragraph->layout.starts_page |= parser->owes_page_break;
        paragraph->text.end = parser->text_end;
        paragraph->run_count = (uint32_t)rich->runs.count - paragraph->first_run;
        count(parser, paragraph);
        const char *at = parser_has_text(parser) ? parser->paragraph_at : parser->rest.start;
        VECTOR_PUSH(rich->parts,
                    (RichPart){.at = parser_place(parser, at), .paragraph = *paragraph});
        parser->owes_page_break = false;
    }
    *paragraph =
        (Paragraph){.text.start = parser->text_end, .first_run = (uint32_t)rich->runs.count};
    parser->has_current_layout = true;
    parser->follows_table = false;
}

static void read_character(QtfParser *parser)
{
    Slice *rest = &parser->rest;
    const guchar byte = (guchar)*rest->start;
    const Charset *charset = parser->format.charset;
    const size_t length = byte < 0x80 || charset ? 1 : sniff_utf8_length(*rest);
    if (length == 0) {
        parser_fail(parser, rest->start,
                    "this is not UTF-8, and no character set is named; give one with --encoding");
        return;
    }
    add_character(parser, byte < 0x80 ? byte
                          : charset   ? charset->characters[byte - 0x80]
                                      : g_utf8_get_char(rest->start));
    rest->start += length;
}

/* Its first byte is text, whatever it is. */
static void read_text(QtfParser *parser)
{
    Slice *rest = &parser->rest;
    if (parser->unusual < rest->start)
        parser->unusual = scan_for(SCAN_UNUSUAL, rest->start, rest->end);
    if (parser->unusual == rest->start || (guchar)*rest->start < ' ') {
        read_character(parser);
        return;
    }
    const char *end = scan_for(SCAN_QTF_UNSAFE, rest->start + 1, parser->unusual);
    add_run(parser, (Slice){rest->start, end}, 0);
    rest->start = end;
}

/* Between two bytes 1, no sign is a command. */
static void read_literal(QtfParser *parser)
{
    while (!slice_is_empty(parser->rest) && !slice_take(&parser->rest, "\1")) {
        if (slice_take(&parser->rest, "\n"))
            parser_end_paragraph(parser);
        else if (slice_take(&parser->rest, "\t"))
            add_run(parser, slice_of("\t"), 0);
        else
            read_character(parser);
    }
}

static const char *end_of_data(Slice data)
{
    if (slice_take(&data, "("))
        return MIN(slice_find(data, ')') + 1, data.end);
    const bool is_text = slice_starts_with(data, "`");
    while (slice_take(&data, "`"))
        data.start = MIN(slice_find(data, '`') + 1, data.end);
    while (!is_text && data.start < data.end &&
           ((guchar)*data.start < ' ' || (guchar)*data.start > 127))
        data.start++;
    return data.start;
}

static void read_object(QtfParser *parser)
{
    Slice *rest = &parser->rest;
    RichObject object = {.at = parser_place(parser, rest->start - strlen("@@"))};
    object.type = (Slice){rest->start, skip_word(rest->start, rest->end)};
    rest->start = object.type.end;
    slice_take(rest, ":");
    object.width = parser_require_number(parser);
    if (!slice_take(rest, "&"))
        slice_take(rest, "*");
    object.height = parser_require_number(parser);
    if (slice_take(rest, "/"))
        parser_take_number(parser);
    rest->start = text_skip(*rest, "\r\n\t");
    object.data = (Slice){rest->start, end_of_data(*rest)};
    VECTOR_PUSH(parser->rich->objects, object);
    add_run(parser, slice_of(OBJECT_SIGN), (uint32_t)parser->rich->objects.count);
    parser->paragraph.has_object = true;
    rest->start = object.data.end;
}

static void read_code_point(QtfParser *parser)
{
    gunichar character = 0;
    while (!slice_is_empty(parser->rest) && g_ascii_isxdigit(*parser->rest.start))
        character = character << 4 | (gunichar)g_ascii_xdigit_value(parser_take_byte(parser));
    add_character(parser, character);
    slice_take(&parser->rest, ";");
}

static void skip_running_line(QtfParser *parser)
{
    const char *at = parser_place(parser, parser->rest.start - 2);
    if (!slice_is_empty(parser_take_raw(parser, "^^")))
        report_warning(parser->space, WARN_IGNORED_TEXT, at,
                       "a page's header or footer is not kept; give it with --header or --footer");
}

static bool read_pair_of_signs(QtfParser *parser)
{
    Slice *rest = &parser->rest;
    if (slice_take(rest, "-|")) {
        add_run(parser, slice_of("\t"), 0);
    } else if (slice_take(rest, "$$")) {
        parse_style(parser);
    } else if (slice_take(rest, "@@")) {
        read_object(parser);
    } else if (slice_take(rest, "@$")) {
        read_code_point(parser);
    } else if (slice_take(rest, "^^")) {
        parser_end_paragraph(parser);
        parser->owes_page_break = true;
    } else if (slice_take(rest, "^H") || slice_take(rest, "^F")) {
        skip_running_line(parser);
    } else if (slice_take(rest, "{:")) {
        /* A field has a value only on a printed page. */
        parser_take_raw(parser, ":");
        parser_take_raw(parser, ":");
        slice_take(rest, "}");
    } else {
        return parse_table_sign(parser);
    }
    return true;
}

static void read_next(QtfParser *parser)
{
    Slice *rest = &parser->rest;
    switch (*rest->start++) {
    case '[':
        parse_format_codes(parser);
        break;
    case ']':
        if (!parser_close_format(parser))
            parser_fail(parser, rest->start - 1, "this ']' closes nothing");
        break;
    case '&':
        parser->has_current_layout = true;
        parser_end_paragraph(parser);
        break;
    case '_':
        add_run(parser, slice_of(HARD_SPACE), 0);
        break;
    case '\1':
        read_literal(parser);
        break;
    case '\n':
    case '\r':
        break;
    case '`':
    case '\\':
        if (!slice_is_empty(*rest))
            read_text(parser);
        break;
    default:
        rest->start--;
        if (!is_one_of(*rest->start, "-$@^{}+|:") || !read_pair_of_signs(parser))
            read_text(parser);
    }
}

void rich_parse(Rich *rich, Workspace *space, Slice qtf, const char *origin)
{
    enum { MOST_GROWTH = 3, DEFAULT_SIZE = 100, BYTES_PER_PART = 96 };
    char *text = rich->text =
        arena_alloc(&space->arena, MOST_GROWTH * slice_length(qtf) + SCAN_PADDING);
    QtfParser parser = {.space = space,
                        .rich = rich,
                        .rest = qtf,
                        .origin = origin,
                        .format.size = DEFAULT_SIZE,
                        .paragraph.text.start = text,
                        .text_end = text,
                        .unusual = scan_for(SCAN_UNUSUAL, qtf.start, qtf.end)};
    VECTOR_RESERVE(rich->parts, slice_length(qtf) / BYTES_PER_PART);
    VECTOR_RESERVE(rich->runs, slice_length(qtf) / BYTES_PER_PART * 2);
    if (space->settings->encoding)
        parser.format.charset = charset_named(&parser, space->settings->encoding, NULL);
    if (slice_find(qtf, '\0') < qtf.end)
        parser_fail(&parser, slice_find(qtf, '\0'), "there is a zero byte here");
    while (!slice_is_empty(parser.rest))
        read_next(&parser);
    parser_end_tables(&parser);
    parser_end_paragraph(&parser);
    memset(parser.text_end, 0, SCAN_PADDING);
    g_free(parser.outer_formats.items);
    g_free(parser.styles.items);
    g_free(parser.tables.items);
    g_clear_pointer(&parser.named_styles, g_hash_table_unref);
    g_clear_pointer(&parser.charsets, g_hash_table_unref);
}

void rich_clear(Rich *rich)
{
    g_free(rich->parts.items);
    g_free(rich->runs.items);
    g_free(rich->objects.items);
    g_free(rich->index.items);
    g_clear_pointer(&rich->labels, g_hash_table_unref);
}
