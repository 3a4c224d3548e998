#include "qtf_reader.h"

#include "qtf_codes.h"

#include <string.h>

enum { DEEPEST_BRACKETS = 8, DEEPEST_TABLES = 8 };

/* What goes on after a table. */
typedef struct {
    QtfTable table;
    int counters[QTF_COUNTERS];
} Outer;

typedef struct {
    QtfScanner scanner;
    QtfText result;
    QtfFormat formats[DEEPEST_BRACKETS];
    size_t depth;
    QtfFormat paragraph_format;
    QtfFormat run; /* of the last character */
    QtfParagraph *paragraph;
    QtfTable table; /* no columns outside one */
    int counters[QTF_COUNTERS];
    Outer outer[DEEPEST_TABLES];
    size_t table_depth;
    bool ends_in_table; /* the cell has no paragraph after its table */
} Reader;

static void free_paragraph(gpointer pointer)
{
    QtfParagraph *paragraph = pointer;
    g_string_free(paragraph->text, TRUE);
    g_string_free(paragraph->marked, TRUE);
    g_string_free(paragraph->layout, TRUE);
    g_free(paragraph->style);
    g_free(paragraph->label);
    g_free(paragraph->number);
    g_free(paragraph->link);
    g_free(paragraph);
}

static void start_paragraph(Reader *reader)
{
    reader->paragraph = g_new(QtfParagraph, 1);
    *reader->paragraph = (QtfParagraph){
        .text = g_string_new(NULL), .marked = g_string_new(NULL), .layout = g_string_new(NULL)};
    reader->paragraph_format = reader->formats[reader->depth];
}

static void mark_change(GString *marked, bool was, bool is, const char *tag)
{
    if (was != is)
        g_string_append_printf(marked, "<%s%s>", is ? "" : "/", tag);
}

static void change_run(Reader *reader, const QtfFormat *format)
{
    GString *marked = reader->paragraph->marked;
    if (reader->run.link != format->link && format->link) {
        g_string_append_printf(marked, "<a %s>", format->link);
        g_free(reader->paragraph->link);
        reader->paragraph->link = g_strdup(format->link);
    }
    mark_change(marked, reader->run.is_bold, format->is_bold, "b");
    mark_change(marked, reader->run.is_italic, format->is_italic, "i");
    mark_change(marked, reader->run.is_fixed, format->is_fixed, "tt");
    mark_change(marked, reader->run.is_struck, format->is_struck, "s");
    mark_change(marked, reader->run.is_raised, format->is_raised, "sup");
    mark_change(marked, reader->run.is_lowered, format->is_lowered, "sub");
    if (reader->run.link && !format->link)
        g_string_append(marked, "</a>");
    reader->run = *format;
}

static void add_text(Reader *reader, const char *text, size_t length)
{
    reader->paragraph_format = reader->formats[reader->depth];
    change_run(reader, &reader->paragraph_format);
    g_string_append_len(reader->paragraph->text, text, (gssize)length);
    g_string_append_len(reader->paragraph->marked, text, (gssize)length);
}

static void describe_cell(const QtfTable *table, GString *layout)
{
    const int row = table->cell / table->columns;
    g_string_append_printf(layout, " %s=%d,%d%s", table->is_framed ? "framed" : "cell", row,
                           table->cell % table->columns,
                           row < table->header_rows ? " repeats" : "");
}

static void describe(Reader *reader, const QtfFormat *format)
{
    const QtfParagraph *paragraph = reader->paragraph;
    GString *layout = g_string_append(paragraph->layout, paragraph->style);
    if (reader->table.columns > 0)
        describe_cell(&reader->table, layout);
    if (format->breaks_page || reader->table.breaks_page)
        g_string_append(layout, " new-page");
    if (format->align == '=' || format->align == '>')
        g_string_append(layout, format->align == '=' ? " center" : " right");
    if (format->margin > 0)
        g_string_append_printf(layout, " margin=%d", format->margin);
    if (format->bullet && format->bullet != '9')
        g_string_append_printf(layout, " bullet=%c", format->bullet);
    if (*paragraph->number)
        g_string_append_printf(layout, " number=%s", paragraph->number);
    if (format->has_ruler)
        g_string_append(layout, " ruler");
    if (format->label)
        g_string_append_printf(layout, " label=%s", format->label);
    if (format->index_entry)
        g_string_append_printf(layout, " index=%s", format->index_entry);
    reader->table.breaks_page = false;
}

static void end_paragraph(Reader *reader)
{
    const QtfFormat *format = &reader->paragraph_format;
    QtfParagraph *paragraph = reader->paragraph;
    change_run(reader, &(QtfFormat){0});
    paragraph->style = g_strdup(format->style ? format->style : "");
    paragraph->label = g_strdup(format->label);
    paragraph->number = qtf_next_number(reader->counters, format);
    paragraph->margin = format->margin;
    describe(reader, format);
    if (g_str_has_prefix(paragraph->style, "Keep ") && paragraph->text->len == 0)
        free_paragraph(paragraph);
    else
        g_ptr_array_add(reader->result.paragraphs, paragraph);
    start_paragraph(reader);
}

static void read_opening(Reader *reader)
{
    if (reader->depth + 1 == DEEPEST_BRACKETS) {
        reader->scanner.error = "brackets nest too deeply";
        return;
    }
    reader->formats[reader->depth + 1] = reader->formats[reader->depth];
    qtf_take_format(&reader->scanner, &reader->formats[++reader->depth]);
    reader->paragraph_format = reader->formats[reader->depth];
}

static void read_closing(Reader *reader)
{
    if (reader->depth == 0)
        reader->scanner.error = "a ']' closes nothing";
    else
        reader->depth--;
}

static void read_style(Reader *reader)
{
    enum { UUID_DIGITS = 32 };
    QtfScanner *scanner = &reader->scanner;
    const int number = qtf_take_number(scanner);
    qtf_take_until(scanner, "#");
    if (number >= QTF_STYLES || strlen(qtf_take_until(scanner, ":")) != UUID_DIGITS) {
        scanner->error = "a style's number or UUID is wrong";
        return;
    }
    scanner->styles[number] = reader->formats[reader->depth];
    scanner->styles[number].style = qtf_take_until(scanner, "]");
    read_closing(reader);
    if (number == 0)
        reader->formats[reader->depth] = scanner->styles[0];
}

static void read_table_start(Reader *reader)
{
    if (reader->table_depth == DEEPEST_TABLES || reader->paragraph->text->len > 0) {
        reader->scanner.error = "a table starts too deep, or in a paragraph";
        return;
    }
    Outer *outer = &reader->outer[reader->table_depth++];
    outer->table = reader->table;
    memcpy(outer->counters, reader->counters, sizeof outer->counters);
    memset(reader->counters, 0, sizeof reader->counters);
    reader->table = (QtfTable){.is_framed = true};
    do {
        reader->table.columns++;
        if (qtf_take_number(&reader->scanner) == 0)
            reader->scanner.error = "a column has no width";
    } while (qtf_take(&reader->scanner, ":"));
    qtf_take_table_format(&reader->scanner, &reader->table);
}

static void read_cell_end(Reader *reader)
{
    if (reader->table.columns == 0)
        reader->scanner.error = "a cell ends outside a table";
    if (!reader->ends_in_table)
        end_paragraph(reader);
    reader->ends_in_table = false;
    reader->table.cell++;
}

static void read_next_cell(Reader *reader)
{
    read_cell_end(reader);
    qtf_take_table_format(&reader->scanner, &reader->table);
}

static void read_table_end(Reader *reader)
{
    read_cell_end(reader);
    if (reader->table.columns > 0 && reader->table.cell % reader->table.columns != 0)
        reader->scanner.error = "the last row is short";
    if (reader->scanner.error)
        return;
    const Outer *outer = &reader->outer[--reader->table_depth];
    reader->table = outer->table;
    memcpy(reader->counters, outer->counters, sizeof outer->counters);
    reader->ends_in_table = !qtf_take(&reader->scanner, "&");
    if (reader->ends_in_table && !g_str_has_prefix(reader->scanner.at, "}}"))
        reader->scanner.error = "no '&' follows a table";
}

static void read_paragraph_end(Reader *reader)
{
    reader->paragraph_format = reader->formats[reader->depth];
    end_paragraph(reader);
}

static void read_tab(Reader *reader)
{
    add_text(reader, "\t", 1);
}

static void read_image(Reader *reader)
{
    QtfScanner *scanner = &reader->scanner;
    const char *size = qtf_take_until(scanner, "(");
    const char *end = strchr(scanner->at, ')');
    if (!end) {
        scanner->error = "an image is not closed";
        return;
    }
    g_autofree char *base64 = g_strndup(scanner->at, (gsize)(end - scanner->at));
    gsize bytes = 0;
    g_free(g_base64_decode(base64, &bytes));
    g_autofree char *shown = g_strdup_printf("<image %s, %zu bytes>", size, bytes);
    add_text(reader, shown, strlen(shown));
    scanner->at = end + 1;
}

static void read_running_text(Reader *reader)
{
    g_ptr_array_add(reader->result.running, g_strdup(qtf_take_until(&reader->scanner, "^^")));
}

static void read_field(Reader *reader)
{
    g_autofree char *shown = g_strconcat("<", qtf_take_until(&reader->scanner, ":}"), ">", NULL);
    add_text(reader, shown, strlen(shown));
}

static void read_character(Reader *reader)
{
    QtfScanner *scanner = &reader->scanner;
    const bool is_quoted = qtf_take(scanner, "`");
    const guchar byte = (guchar)*scanner->at;
    if (byte < ' ' || byte == 0x7F)
        scanner->error = "a control character is in the text";
    else if (!is_quoted && byte < 0x80 && !g_ascii_isalnum(byte) && !strchr(" .,;!?%()/<>#", byte))
        scanner->error = "a character that may be a command is not quoted";
    else
        add_text(reader, scanner->at++, 1);
}

static void read_next(Reader *reader)
{
    static const struct {
        const char *start;
        void (*read)(Reader *reader);
    } commands[] = {
        {"[", read_opening},       {"]", read_closing},       {"&", read_paragraph_end},
        {"$$", read_style},        {"{{", read_table_start},  {"::", read_next_cell},
        {"}}", read_table_end},    {"-|", read_tab},          {"@@rawimage:", read_image},
        {"^H", read_running_text}, {"^F", read_running_text}, {"{:VALUE:", read_field},
    };
    const char first = *reader->scanner.at;
    for (size_t index = 0; index < G_N_ELEMENTS(commands) && !g_ascii_isalnum(first); index++) {
        if (first == *commands[index].start && qtf_take(&reader->scanner, commands[index].start)) {
            commands[index].read(reader);
            return;
        }
    }
    if (!qtf_take(&reader->scanner, "\n"))
        read_character(reader);
}

QtfText qtf_read(const char *qtf, size_t length)
{
    Reader *reader = &(Reader){0};
    reader->result = (QtfText){g_ptr_array_new_with_free_func(free_paragraph),
                               g_ptr_array_new_with_free_func(g_free), NULL};
    reader->scanner.at = qtf;
    reader->scanner.strings = g_string_chunk_new(1024);
    if (!g_utf8_validate_len(qtf, length, NULL))
        reader->scanner.error = "the text is not UTF-8, or holds a NUL";
    start_paragraph(reader);
    while (*reader->scanner.at && !reader->scanner.error)
        read_next(reader);
    if (!reader->scanner.error && (reader->depth > 0 || reader->table.columns > 0))
        reader->scanner.error = "a bracket or a table is not closed";
    end_paragraph(reader);
    free_paragraph(reader->paragraph);
    g_string_chunk_free(reader->scanner.strings);
    reader->result.error = reader->scanner.error;
    return reader->result;
}

void qtf_text_clear(QtfText *text)
{
    g_ptr_array_unref(text->paragraphs);
    g_ptr_array_unref(text->running);
}

const char *qtf_after_topic_header(Slice topic)
{
    slice_take_line(&topic);
    if (slice_starts_with(topic, "/*"))
        slice_take_line(&topic);
    return topic.start;
}
