/* The page, and the main loop over its blocks. */
#include "write/html/writer.h"

#include "base/text.h"

static const SectionNumber *number_of(const HtmlWriter *writer, size_t heading)
{
    return writer->section_numbers ? &writer->section_numbers[heading] : NULL;
}

/* It may be NULL. */
static void write_section_number(const HtmlWriter *writer, const SectionNumber *number)
{
    if (!number || !section_is_numbered(number))
        return;
    output_text(writer->out, "<span class=\"number\">");
    section_number_write(writer->out, number);
    output_text(writer->out, "</span> ");
}

static const Block *write_element(HtmlWriter *writer, const char *tag, StyleId style,
                                  const Block *block)
{
    html_open(writer, tag, style, block);
    output_byte(writer->out, '>');
    if (block->kind == BLOCK_HEADING)
        write_section_number(writer, number_of(writer, writer->headings_written++));
    else if (block == writer->document->blocks.items && writer->numbers_sections)
        write_section_number(writer, &writer->document->title_number);
    block = html_lines(writer, block);
    output_text(writer->out, "</");
    output_text(writer->out, tag);
    output_text(writer->out, ">\n");
    return block;
}

static const Block *write_paragraph(HtmlWriter *writer, const Block *block)
{
    static const StyleId styles[] = {[BLOCK_TITLE] = STYLE_TITLE,
                                     [BLOCK_AUTHOR] = STYLE_AUTHOR,
                                     [BLOCK_DATE] = STYLE_DATE,
                                     [BLOCK_CAPTION] = STYLE_CAPTION};
    const Block *container = writer->depth ? writer->containers[writer->depth - 1].block : NULL;
    const StyleId style = block->kind != BLOCK_PARAGRAPH || !container ? styles[block->kind]
                          : container->kind == BLOCK_QUOTE             ? STYLE_QUOTE
                                                                       : STYLE_LIST_TEXT;
    const Spans spans = document_spans(writer->document, block);
    const Figure *figure = spans.end - spans.start == 1 && spans.start->role == ROLE_IMAGE
                               ? document_figure(writer->document, spans.start)
                               : NULL;
    const bool is_figure = block->kind == BLOCK_PARAGRAPH && figure && figure->image &&
                           image_fit(figure, PAGE_WIDTH).width > PAGE_WIDTH / 3;
    return write_element(writer, "p", is_figure ? STYLE_FIGURE : style, block);
}

static const Block *write_heading(HtmlWriter *writer, const Block *block)
{
    const char tag[] = {'h', (char)('0' + block->level), '\0'};
    return write_element(writer, tag, heading_style(block->level), block);
}

static const Block *write_book_line(HtmlWriter *writer, const Block *block)
{
    return write_element(
        writer, "p", block->kind == BLOCK_ENTRY ? contents_style(block->level) : STYLE_NAVIGATION,
        block);
}

static const Block *open_list(HtmlWriter *writer, const Block *block)
{
    static const char *const kinds[] = {"decimal", "lower-alpha", "upper-alpha", "lower-roman",
                                        "upper-roman"};
    static const char *const affixes[] = {"\"", " bracket\"", " brackets\""};
    const bool is_numbered = list_is_numbered(block->list_kind);
    output_text(writer->out, is_numbered                        ? "<ol"
                             : block->list_kind == LIST_BULLETS ? "<ul"
                                                                : "<dl");
    output_text(writer->out, block->is_tight ? " class=\"tight" : " class=\"loose");
    output_text(writer->out, affixes[is_numbered ? block->affix : AFFIX_DOT]);
    if (is_numbered) {
        output_text(writer->out, " style=\"list-style-type:var(--kind);--kind:");
        output_text(writer->out, kinds[block->list_kind - LIST_DECIMAL]);
        output_byte(writer->out, '"');
    }
    output_text(writer->out, ">\n");
    writer->containers[writer->depth++] = (OpenContainer){block, false};
    return block + 1;
}

static const Block *open_quote(HtmlWriter *writer, const Block *block)
{
    const Block *title = quote_own_title(block);
    output_text(writer->out, "<blockquote class=\"q");
    output_number(writer->out, block->quote_kind);
    output_text(writer->out, " s");
    output_number(writer->out, STYLE_QUOTE);
    output_text(writer->out, "\">\n");
    if (block->quote_kind) {
        output_text(writer->out, "<p class=\"alert\"");
        if (title)
            html_label(writer, title);
        output_byte(writer->out, '>');
        if (title)
            html_spans(writer, title, true);
        else
            html_text(writer->out,
                      slice_of(wording_of(writer->wording, quote_title(block->quote_kind))));
        output_text(writer->out, "</p>\n");
    }
    writer->containers[writer->depth++] = (OpenContainer){block, false};
    return (title ? title : block) + 1;
}

static void close_item(HtmlWriter *writer)
{
    OpenContainer *list = &writer->containers[writer->depth - 1];
    if (list->has_open_item)
        output_text(writer->out,
                    list->block->list_kind == LIST_DEFINITIONS ? "</dd>\n" : "</li>\n");
    list->has_open_item = false;
}

static const Block *close_container(HtmlWriter *writer, const Block *block)
{
    close_item(writer);
    const Block *opener = writer->containers[--writer->depth].block;
    output_text(writer->out, opener->kind == BLOCK_QUOTE           ? "</blockquote>\n"
                             : list_is_numbered(opener->list_kind) ? "</ol>\n"
                             : opener->list_kind == LIST_BULLETS   ? "</ul>\n"
                                                                   : "</dl>\n");
    return block + 1;
}

static const Block *write_item(HtmlWriter *writer, const Block *block)
{
    static const char *const boxes[] = {">", ">\u2610 ", ">\u2611 "};
    OpenContainer *list = &writer->containers[writer->depth - 1];
    close_item(writer);
    list->has_open_item = true;
    output_text(writer->out, block->task && list->block->list_kind == LIST_BULLETS
                                 ? "<li class=\"task\""
                                 : "<li");
    if (list->block->has_own_numbers) {
        output_text(writer->out, " value=\"");
        output_number(writer->out, block->number);
        output_byte(writer->out, '"');
    }
    output_byte(writer->out, '>');
    html_open(writer, "p", STYLE_LIST_ITEM, block);
    output_text(writer->out, boxes[block->task]);
    block = html_lines(writer, block);
    output_text(writer->out, "</p>\n");
    return block;
}

static const Block *write_term(HtmlWriter *writer, const Block *block)
{
    close_item(writer);
    block = write_element(writer, "dt", STYLE_TERM, block);
    const bool has_text = block->kind != BLOCK_LIST_END && block->kind != BLOCK_TERM;
    writer->containers[writer->depth - 1].has_open_item = has_text;
    output_text(writer->out, has_text ? "<dd>" : "");
    return block;
}

static const Block *write_divider(HtmlWriter *writer, const Block *block)
{
    if (block->kind == BLOCK_RULE)
        html_open(writer, "hr", STYLE_RULE, block);
    output_text(writer->out, block->kind == BLOCK_RULE ? ">\n" : "<div class=\"break\"></div>\n");
    return block + 1;
}

static void write_title(const HtmlWriter *writer, const Block *line, const Anchor *anchor)
{
    if (document_has_badges(writer->document, line)) {
        html_text(writer->out, slice_of(anchor->name));
        return;
    }
    do {
        output_text(writer->out, line->continues ? " " : "");
        html_spans(writer, line, false);
    } while (++line < writer->end && line->continues);
}

static void write_contents(const HtmlWriter *writer, const Contents *contents)
{
    const Document *document = writer->document;
    output_text(writer->out, "<nav>\n");
    for (size_t index = contents->first_heading; index < contents->end_heading; index++) {
        const Block *line = document_listed_heading(document, contents, index);
        if (!line)
            continue;
        html_open(writer, "p", contents_style(line->level), NULL);
        output_byte(writer->out, '>');
        const Anchor *anchor = &document->anchors.items[document->headings.items[index].anchor];
        html_link_to(writer->out, anchor->label);
        write_section_number(writer, number_of(writer, index));
        write_title(writer, line, anchor);
        output_text(writer->out, "</a></p>\n");
    }
    output_text(writer->out, "</nav>\n");
}

static const Block *write_generated(HtmlWriter *writer, const Block *block)
{
    const Document *document = writer->document;
    if (block->kind == BLOCK_CONTENTS) {
        write_contents(writer, &document->contents.items[block->detail]);
        return block + 1;
    }
    output_text(writer->out, "<nav>\n");
    for (size_t index = 0; index < document->index.count; index++) {
        const IndexEntry *entry = &document->index.items[index];
        html_open(writer, "p", entry->is_term ? STYLE_INDEX_TERM : STYLE_INDEX, NULL);
        output_text(writer->out, entry->starts_letter ? ">" : " style=\"margin-top:0\">");
        html_open_link(writer->out, entry->address, entry->label);
        html_text(writer->out, slice_of(entry->name));
        output_text(writer->out, entry->section ? "</a> (" : "</a>");
        if (entry->section)
            html_text(writer->out, slice_of(entry->section));
        output_text(writer->out, entry->section ? ")</p>\n" : "</p>\n");
    }
    output_text(writer->out, "</nav>\n");
    return block + 1;
}

static const Block *(*const block_writers[])(HtmlWriter *, const Block *) = {
    [BLOCK_TITLE] = write_paragraph,
    [BLOCK_AUTHOR] = write_paragraph,
    [BLOCK_DATE] = write_paragraph,
    [BLOCK_HEADING] = write_heading,
    [BLOCK_PARAGRAPH] = write_paragraph,
    [BLOCK_LIST] = open_list,
    [BLOCK_ITEM] = write_item,
    [BLOCK_TERM] = write_term,
    [BLOCK_LIST_END] = close_container,
    [BLOCK_VERBATIM] = html_verbatim,
    [BLOCK_TABLE] = html_table,
    [BLOCK_FIGURE] = html_figure,
    [BLOCK_CAPTION] = write_paragraph,
    [BLOCK_RULE] = write_divider,
    [BLOCK_PAGE_BREAK] = write_divider,
    [BLOCK_CONTENTS] = write_generated,
    [BLOCK_INDEX] = write_generated,
    [BLOCK_QUOTE] = open_quote,
    [BLOCK_QUOTE_END] = close_container,
    [BLOCK_ENTRY] = write_book_line,
    [BLOCK_NAVIGATION] = write_book_line,
};

static void write_running_line(const HtmlWriter *writer, StyleId style, const char *line,
                               const char *title)
{
    if (!line)
        return;
    g_autoptr(GString) text = g_string_new(line);
    g_string_replace(text, "{page}", "1", 0);
    g_string_replace(text, "{pages}", "1", 0);
    g_string_replace(text, "{title}", title, 0);
    html_open(writer, "p", style, NULL);
    output_byte(writer->out, '>');
    html_text(writer->out, string_slice(text));
    output_text(writer->out, "</p>\n");
}

void html_write(Output *out, const Document *document, HtmlPage page)
{
    g_autofree SectionNumber *numbers =
        page.numbers_sections ? section_numbers_new(document) : NULL;
    HtmlWriter writer = {.out = out,
                         .document = document,
                         .end = document_end(document),
                         .wording = page.wording,
                         .numbers_sections = page.numbers_sections,
                         .section_numbers = numbers,
                         .headings_written = sections_first_heading(document)};
    html_head(out, page, document->side_bar.count > 0);
    html_side_bar_link(&writer);
    write_running_line(&writer, STYLE_HEADER, page.header, page.title);
    const Block *block = document->blocks.items;
    while (block != writer.end && block_is_in_title(block->kind))
        block = write_paragraph(&writer, block);
    const Contents *contents =
        document->front_contents ? &document->contents.items[document->front_contents - 1] : NULL;
    while (
        contents && contents->follows_introduction && block != writer.end &&
        (block->kind != BLOCK_HEADING || block->level < contents->from_level || writer.depth > 0))
        block = block_writers[block->kind](&writer, block);
    if (contents)
        write_contents(&writer, contents);
    while (block != writer.end)
        block = block_writers[block->kind](&writer, block);
    write_running_line(&writer, STYLE_FOOTER, page.footer, page.title);
    html_side_bar(&writer);
    output_text(out, "</body>\n</html>\n");
}
