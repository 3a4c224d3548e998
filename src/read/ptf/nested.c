/* Text that stands within other text, and leaves the lists around it open: quotes and comments. */
#include "read/ptf/parser.h"

#include "source/report.h"

static bool is_item(const Line *line)
{
    return line->kind == LINE_BULLET || line->kind == LINE_NUMBER || line->kind == LINE_TERM;
}

static bool can_be_quoted(const Parser *parser, const Line *line)
{
    const bool is_title = line->indent == 0 && !parser->in.is_flush &&
                          (line->kind == LINE_TEXT || line->kind == LINE_SUBSECTION);
    return !is_title && line->kind != LINE_END && line->kind != LINE_PAGE_BREAK;
}

/* Whether the line belongs to the list that the quote holds. A display after that does not. */
static bool continues_list(const Parser *parser, const Line *line)
{
    return parser->list_depth > parser->around.lists &&
           line->indent >= parser->lists[parser->around.lists].indent;
}

/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_LIST_DEPTH bounds it. */
static void parse_quoted_blocks(Parser *parser, size_t count)
{
    const Line *line = &parser->in.line;
    while (!parser->space->failed) {
        parser->in.line = parser_skip_open(parser, *line);
        const bool starts_block = !continues_list(parser, line);
        if (!can_be_quoted(parser, line) || (starts_block && count == 0) ||
            (starts_block && line->kind == LINE_LIST_BREAK))
            return;
        const size_t before = parser->document->blocks.count;
        parse_block(parser);
        /* A macro may only prepare the next block. */
        count -= starts_block && parser->document->blocks.count > before;
    }
}

void parse_quote(Parser *parser, const char *at, QuoteKind kind, size_t block_count)
{
    Document *document = parser->document;
    const Line first = parser->in.line = parser_skip_open(parser, parser->in.line);
    if (first.indent > 0 || (first.kind == LINE_TEXT && parser->in.is_flush))
        parser_end_lists(parser, first.indent - is_item(&first));
    const Surroundings outer = parser->around;
    if (!parser_open_list(parser, (OpenList){.marker = LINE_MACRO}, at))
        return;
    parser->around.lists = parser->list_depth;
    parser->in.allows_title = false;
    document_add(document, BLOCK_QUOTE, at)->quote_kind = kind;
    const size_t empty = document->blocks.count;
    parse_quoted_blocks(parser, block_count);
    parser_end_lists(parser, 0);
    parser->list_depth--;
    parser->around = outer;
    if (document->blocks.count > empty) {
        document_add(document, BLOCK_QUOTE_END, NULL);
        return;
    }
    document->blocks.count--;
    report_warning(parser->space, WARN_BAD_MACRO, at,
                   "this macro is skipped; put a paragraph, a list or a display after it");
}

void parse_comment(Parser *parser, CommentText comment)
{
    const char *start = parser->in.line.start;
    Slice rest = {start, parser->in.end};
    for (size_t line = 0; line < comment.line_count && !slice_is_empty(rest); line++)
        slice_take_line(&rest);
    const Surroundings outer = parser->around;
    const size_t outer_level = parser->section_level;
    parser->around = (Surroundings){parser->list_depth, comment.section_level,
                                    comment.has_bold_titles || parser->list_depth > 0};
    parser->section_level =
        parser->around.has_bold_titles ? 0 : outer_level - MIN(outer_level, comment.section_level);
    parse_reading(parser,
                  (Reading){.source = parser->in.source,
                            .folder = comment.folder ? comment.folder : parser->in.folder,
                            .end = rest.start,
                            .allows_title = true,
                            .is_flush = comment.is_flush},
                  start);
    parser_end_lists(parser, 0);
    parser->around = outer;
    parser->section_level = MAX(outer_level, parser_last_section_level(parser->document));
    /* What its macros have left unused is not for the text around it. */
    parser->pending.has_code = parser->pending.has_rows = parser->pending.has_flowing_lines = false;
    parser_seek(parser, rest.start);
}
