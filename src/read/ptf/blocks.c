/* The main loop: hands each block to the part that reads its kind. */
#include "read/ptf/parser.h"

#include "source/quoting.h"

static void parse_rule(Parser *parser)
{
    document_add(parser->document, BLOCK_RULE, parser->in.line.text);
    parser_ignore(parser, line_after_marker(&parser->in.line), "on the line of a rule");
    parser_advance(parser);
}

static void parse_page_break(Parser *parser)
{
    document_add(parser->document, BLOCK_PAGE_BREAK, parser->in.line.text);
    parser_seek(parser, parser->in.line.marker_end);
}

static void parse_directive(Parser *parser)
{
    parser_add_text(parser, BLOCK_PARAGRAPH, line_content(&parser->in.line));
    parser_advance(parser);
}

static void parse_indented_display(Parser *parser)
{
    const Line *line = &parser->in.line;
    if (line->kind == LINE_DASHES) {
        if (!parse_indented_verbatim(parser))
            parse_paragraph(parser);
    } else if (line->kind == LINE_INDENTED_MACRO) {
        /* It may as well be an example of a macro, so it is shown and not run. */
        report_warning(
            parser->space, WARN_INDENTED_MACRO, line->text,
            "this macro is indented, and so is text; start it in the first column to run it");
        parse_paragraph(parser);
    } else if (parser_repairs(parser, WARN_INDENTED_TABLE, line->text,
                              "this table is indented; start its lines in the first column")) {
        parse_table(parser);
    } else {
        parser->in.line.kind = LINE_BULLET;
        parser->in.line.marker_end = line->text + 1;
        parse_item(parser);
    }
}

static void parse_text(Parser *parser)
{
    if (parser->in.line.indent > 0 || parser->in.is_flush)
        parse_paragraph(parser);
    else
        parse_heading(parser);
}

static void (*const block_parsers[])(Parser *) = {
    [LINE_TEXT] = parse_text,
    [LINE_SUBSECTION] = parse_text,
    [LINE_BULLET] = parse_item,
    [LINE_NUMBER] = parse_item,
    [LINE_TERM] = parse_item,
    [LINE_LIST_BREAK] = parse_list_break,
    [LINE_FENCE] = parse_verbatim,
    [LINE_TABLE_RULE] = parse_table,
    [LINE_FIGURE] = parse_figure,
    [LINE_RULE] = parse_rule,
    [LINE_PAGE_BREAK] = parse_page_break,
    [LINE_MACRO] = parse_macro,
    [LINE_DASHES] = parse_indented_display,
    [LINE_INDENTED_TABLE] = parse_indented_display,
    [LINE_INDENTED_MACRO] = parse_indented_display,
    [LINE_DIRECTIVE] = parse_directive,
};

/* Inline, since the main loop calls it for every block. */
static inline void parse_one_block(Parser *parser)
{
    const LineKind kind = parser->in.line.kind;
    if (parser->in.allows_title && kind != LINE_MACRO && kind != LINE_DIRECTIVE) {
        parser->in.allows_title = false;
        if (parse_title(parser))
            return;
    }
    block_parsers[kind](parser);
}

void parse_block(Parser *parser)
{
    parse_one_block(parser);
}

void parse_reading(Parser *parser, Reading reading, const char *start)
{
    const Reading outer = parser->in;
    parser->in = reading;
    parser_seek(parser, start);
    while (parser->in.line.kind != LINE_END && !parser->space->failed) {
        if (!line_is_open(&parser->in.line))
            parse_one_block(parser);
        /* An open line follows nearly every block, so this test is well predicted here. */
        if (line_is_open(&parser->in.line))
            parser_advance(parser);
    }
    parser->in = outer;
}

void parse_lines(Parser *parser, Source *source, Slice lines)
{
    parse_reading(
        parser,
        (Reading){
            .source = source, .folder = source->folder, .end = lines.end, .allows_title = true},
        lines.start);
}

void parse_source(Workspace *space, Readers readers, Source *source, Document *document)
{
    document_reserve(document, source->length);
    Parser parser = {
        .space = space,
        .document = document,
        .classifier = readers.classifier,
        .read_other = readers.read_other,
        .dialect = space->settings->dialect,
        .has_doxia_meaning = space->settings->dialect == DIALECT_DOXIA || source->has_doxia_meaning,
        .project_folder = source->project_folder,
        .section_level = parser_last_section_level(document),
    };
    parse_lines(&parser, source, source_text(source));
    parser_end_lists(&parser, 0);
    if (source->has_quoted_bytes)
        unquote_in_place(source->text, source->length);
    g_free(parser.pending.anchors.items);
    g_free(parser.pending.title_names.items);
    row_free(parser.row);
}

bool parse_starts_with_title(Classifier *classifier, const Source *source)
{
    Line line;
    Slice text = source_text(source);
    do {
        classifier_read(classifier, text, &line);
        text.start = line.end + 1;
    } while (line_is_open(&line) && line.kind != LINE_END);
    return line.kind == LINE_DASHES;
}
