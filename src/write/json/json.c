#include "write/json/json.h"

#include "base/text.h"
#include "write/json/syntax.h"

typedef struct {
    Output *out;
    const Document *document;
    Workspace *space;
    const char *main_file;
    size_t depth;
    bool is_first; /* of the array being written */
} Json;

static const char *const alignments[] = {"left", "center", "right"};

static void write_field(const Json *json, const char *key, const char *value)
{
    output_text(json->out, ",\"");
    output_text(json->out, key);
    output_text(json->out, "\":");
    if (value)
        json_write_string(json->out, value);
}

static void write_count(const Json *json, const char *key, size_t number)
{
    write_field(json, key, NULL);
    output_number(json->out, number);
}

static void write_flag(const Json *json, const char *key, bool flag)
{
    write_field(json, key, NULL);
    output_text(json->out, flag ? "true" : "false");
}

static void write_file(const Json *json, const char *name)
{
    g_autofree char *printable = text_printable(slice_of(name));
    write_field(json, "file", printable);
}

static void start_element(Json *json)
{
    output_text(json->out, json->is_first ? "\n" : ",\n");
    for (size_t level = 0; level < MIN(json->depth, 16); level++)
        output_text(json->out, "  ");
    json->is_first = false;
}

static void open_array(Json *json, const char *key)
{
    write_field(json, key, NULL);
    output_byte(json->out, '[');
    json->depth++;
    json->is_first = true;
}

/* Ends the object that holds the array too. */
static void close_array(Json *json)
{
    output_text(json->out, "]}");
    json->depth--;
    json->is_first = false;
}

static void open_block(Json *json, const char *type, const Block *block)
{
    start_element(json);
    output_text(json->out, "{\"type\":");
    json_write_string(json->out, type);
    const Place place = workspace_place(json->space, block->at);
    if (!place.source)
        return;
    if (place.source->name != json->main_file)
        write_file(json, place.source->name);
    write_count(json, "line", place_line(place));
}

static void write_words(const Json *json, Slice text)
{
    while (text.start < text.end) {
        const char *space = skip_to_space(text.start, text.end);
        json_write_characters(json->out, (Slice){text.start, space});
        if (space < text.end)
            output_byte(json->out, ' ');
        text.start = skip_space(space, text.end);
    }
}

/* "font" names one font, as it did before they could be combined. */
static void write_fonts(const Json *json, unsigned fonts)
{
    static const char *const names[] = {"italic",     "bold",      "fixed",      "struck",
                                        "underlined", "subscript", "superscript"};
    const unsigned common = fonts & (FONT_ITALIC | FONT_BOLD | FONT_FIXED);
    if (common)
        write_field(json, "font", names[g_bit_storage(common) - 1]);
    if (fonts == common && (fonts & (fonts - 1)) == 0)
        return;
    write_field(json, "fonts", NULL);
    char separator = '[';
    for (size_t index = 0; index < G_N_ELEMENTS(names); index++) {
        if (fonts & 1U << index) {
            output_byte(json->out, separator);
            json_write_string(json->out, names[index]);
            separator = ',';
        }
    }
    output_byte(json->out, ']');
}

/* Neighbouring spans of one font and link are one run. Returns the span after it. */
static const Span *write_run(const Json *json, Spans spans)
{
    const Span *first = spans.start;
    output_text(json->out, "{\"text\":\"");
    do
        write_words(json, span_text(spans.start));
    while (++spans.start < spans.end && spans.start->font == first->font &&
           spans.start->link == first->link && spans.start->role != ROLE_IMAGE &&
           first->role != ROLE_IMAGE);
    output_byte(json->out, '"');
    write_fonts(json, first->font);
    if (first->role == ROLE_IMAGE) {
        const Figure *figure = document_figure(json->document, first);
        write_field(json, "image", figure->name);
        write_flag(json, "found", figure->image != NULL);
    }
    const Link *link = document_link(json->document, first);
    if (link) {
        g_autofree char *href = g_strconcat(link->address ? link->address : "",
                                            link->label ? "#" : NULL, link->label, NULL);
        write_field(json, "link", href);
    }
    output_byte(json->out, '}');
    return spans.start;
}

/* Writes the lines of a text as one array, and returns the block after them. */
static const Block *write_content(const Json *json, const Block *block)
{
    write_field(json, "content", NULL);
    const char *separator = "";
    output_byte(json->out, '[');
    do {
        if (block->continues || block->anchor) {
            output_text(json->out, separator);
            output_text(json->out, block->continues ? "{\"break\":true}" : "");
            separator = ",";
        }
        if (block->anchor) {
            output_text(json->out, block->continues ? ",{\"label\":" : "{\"label\":");
            json_write_string(json->out, json->document->anchors.items[block->anchor - 1].label);
            output_byte(json->out, '}');
        }
        for (Spans spans = document_spans(json->document, block); spans.start < spans.end;
             separator = ",") {
            output_text(json->out, separator);
            spans.start = write_run(json, spans);
        }
    } while (++block < document_end(json->document) && block->continues);
    output_byte(json->out, ']');
    return block;
}

static void write_verbatim(Json *json, const Block *block)
{
    write_flag(json, "boxed", block->is_framed);
    if (block->anchor)
        write_field(json, "label", json->document->anchors.items[block->anchor - 1].label);
    open_array(json, "lines");
    for (Slice lines = document_lines(json->document, block); lines.start < lines.end;) {
        const char *end = slice_find(lines, '\n');
        start_element(json);
        output_byte(json->out, '"');
        json_write_characters(
            json->out, text_unindent(slice_trim_end((Slice){lines.start, end}), block->margin));
        output_byte(json->out, '"');
        lines.start = end + 1;
    }
    close_array(json);
}

static const Block *write_table(Json *json, const Block *table)
{
    const Block *end = document_end(json->document);
    write_count(json, "columns", table->column_count);
    write_flag(json, "grid", table->is_framed);
    open_array(json, "rows");
    const Block *cell = table + 1;
    while (cell < end && cell->kind == BLOCK_CELL) {
        open_block(json, "row", cell);
        open_array(json, "cells");
        do {
            open_block(json, cell->is_header ? "header" : "cell", cell);
            write_field(json, "align", alignments[cell->alignment]);
            if (cell->reach.columns > 0)
                write_count(json, "colspan", cell->reach.columns + 1U);
            if (cell->reach.rows > 0)
                write_count(json, "rowspan", cell->reach.rows + 1U);
            cell = write_content(json, cell);
            output_byte(json->out, '}');
        } while (cell < end && cell->kind == BLOCK_CELL && !cell->starts_row);
        close_array(json);
    }
    close_array(json);
    return cell;
}

static void write_list_details(const Json *json, const Block *list)
{
    static const char *const markers[] = {"bullet", "term", "1", "a", "A", "i", "I"};
    write_field(json, "marker", markers[list->list_kind]);
    if (list->has_own_numbers)
        write_count(json, "start", list[1].number);
    if (list->affix != AFFIX_DOT)
        write_field(json, "affix", list->affix == AFFIX_BRACKET ? ")" : "()");
    if (list->is_tight)
        write_flag(json, "tight", true);
}

static void write_details(const Json *json, const Block *block)
{
    if (block->kind != BLOCK_LIST && block->alignment != ALIGN_LEFT)
        write_field(json, "align", alignments[block->alignment]);
    if (block->kind == BLOCK_HEADING || block->kind == BLOCK_ENTRY) {
        write_count(json, "level", block->level);
    } else if (block->kind == BLOCK_PARAGRAPH && block->is_indented) {
        write_flag(json, "indented", true);
    } else if (block->kind == BLOCK_LIST) {
        write_list_details(json, block);
    } else if (block->kind == BLOCK_ITEM) {
        if (block->number > 0)
            write_count(json, "number", block->number);
        if (block->task)
            write_flag(json, "checked", block->task == TASK_DONE);
    } else if (block->kind == BLOCK_QUOTE && block->quote_kind) {
        g_autofree char *name = g_ascii_strdown(quote_title(block->quote_kind), -1);
        write_field(json, "alert", name);
    } else if (block->kind == BLOCK_FIGURE) {
        const Figure *figure = &json->document->figures.items[block->detail];
        write_field(json, "name", figure->name);
        write_flag(json, "found", figure->image != NULL);
    } else if (block->kind == BLOCK_CONTENTS) {
        const Contents *contents = &json->document->contents.items[block->detail];
        write_count(json, "section", contents->section);
        write_count(json, "from", contents->from_level);
        write_count(json, "to", contents->to_level);
    }
}

static const Block *write_block(Json *json, const Block *block)
{
    static const char *const types[] = {
        [BLOCK_TITLE] = "title",
        [BLOCK_AUTHOR] = "author",
        [BLOCK_DATE] = "date",
        [BLOCK_HEADING] = "heading",
        [BLOCK_PARAGRAPH] = "paragraph",
        [BLOCK_LIST] = "list",
        [BLOCK_ITEM] = "item",
        [BLOCK_TERM] = "term",
        [BLOCK_VERBATIM] = "verbatim",
        [BLOCK_TABLE] = "table",
        [BLOCK_FIGURE] = "figure",
        [BLOCK_CAPTION] = "caption",
        [BLOCK_RULE] = "rule",
        [BLOCK_PAGE_BREAK] = "page-break",
        [BLOCK_CONTENTS] = "contents",
        [BLOCK_INDEX] = "index",
        [BLOCK_QUOTE] = "quote",
        [BLOCK_ENTRY] = "entry",
        [BLOCK_NAVIGATION] = "navigation",
    };
    const BlockKind kind = block->kind;
    const bool is_item = kind == BLOCK_ITEM || kind == BLOCK_TERM;
    if (kind == BLOCK_LIST_END || (is_item && block[-1].kind != BLOCK_LIST))
        close_array(json); /* the blocks of the item before */
    if (kind == BLOCK_LIST_END || kind == BLOCK_QUOTE_END) {
        close_array(json);
        return block + 1;
    }
    open_block(json, types[kind], block);
    write_details(json, block);
    if (kind == BLOCK_TABLE)
        return write_table(json, block);
    const bool has_text = is_item || block_is_running_text(kind) || kind == BLOCK_CAPTION ||
                          kind == BLOCK_ENTRY || kind == BLOCK_NAVIGATION;
    const Block *next = has_text ? write_content(json, block) : block + 1;
    if (kind == BLOCK_VERBATIM) {
        write_verbatim(json, block);
    } else if (kind == BLOCK_LIST) {
        open_array(json, "items");
    } else if (is_item || kind == BLOCK_QUOTE) {
        open_array(json, "blocks");
    } else {
        output_byte(json->out, '}');
    }
    return next;
}

void json_write(Output *out, const Document *document, Workspace *space)
{
    Json json = {out, document, space, space->sources.count ? space->sources.items[0]->name : "",
                 0,   false};
    output_text(out, "{\"type\":\"document\"");
    write_file(&json, json.main_file);
    open_array(&json, "blocks");
    const Block *block = document->blocks.items;
    while (block != document_end(document) && block_is_in_title(block->kind))
        block = write_block(&json, block);
    if (document->front_contents) {
        const uint32_t index = document->front_contents - 1;
        write_block(&json, &(Block){.kind = BLOCK_CONTENTS,
                                    .at = document->contents.items[index].at,
                                    .detail = index});
    }
    while (block != document_end(document))
        block = write_block(&json, block);
    output_text(out, "\n]}\n");
}
