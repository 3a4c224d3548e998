/* Where a run of text lines ends. An open line always ends it; so do some forgotten ones. */
#include "read/ptf/parser.h"

#include "base/text.h"

typedef struct {
    TextKind kind;
    size_t indent;
    Slice previous; /* the line above the current one */
    size_t line_count;
    bool has_warned;
} Extent;

/* A line that is kept as text is told of once for its paragraph. */
static bool splits(Parser *parser, Extent *extent, const char *message)
{
    if (extent->has_warned && parser->dialect == DIALECT_DOXIA)
        return false;
    extent->has_warned = true;
    return parser_repairs(parser, WARN_MISSING_BLANK_LINE, parser->in.line.text, message);
}

static bool continues_despite(Parser *parser, Extent *extent, const char *message)
{
    if (!extent->has_warned)
        report_warning(parser->space, WARN_MISSING_BLANK_LINE, parser->in.line.text, "%s", message);
    extent->has_warned = true;
    return false;
}

static bool follows_colon(const Extent *extent)
{
    const Slice previous = slice_trim_end(extent->previous);
    return !slice_is_empty(previous) && previous.end[-1] == ':';
}

static bool lines_up_with_open_list(const Parser *parser, const Line *line)
{
    for (size_t depth = parser->around.lists; depth < parser->list_depth; depth++)
        if (parser->lists[depth].indent == line->indent &&
            parser->lists[depth].marker == line->kind)
            return true;
    return false;
}

static bool item_ends_text(Parser *parser, Extent *extent)
{
    static const char *const message = "this item stands right under text; put a blank line above";
    const Line *line = &parser->in.line;
    if (extent->kind == TEXT_ITEM && line->indent == extent->indent)
        return parser->dialect == DIALECT_PTF || splits(parser, extent, message);
    /* Wrapped prose often puts a bracket or a glued star first on a line. */
    const bool is_clear_marker = line->kind != LINE_TERM && is_space(*line->marker_end);
    if (!is_clear_marker && line->kind != LINE_TERM)
        return false;
    if (lines_up_with_open_list(parser, line))
        return splits(parser, extent, message);
    if (!is_clear_marker)
        return false;

    const Line next = parser_line_after(parser, line);
    const bool has_sibling = next.kind == line->kind && next.indent == line->indent;
    if (has_sibling || line->indent > extent->indent || follows_colon(extent))
        return splits(parser, extent, message);
    return continues_despite(parser, extent,
                             "this marker is read as text; put a blank line above it to start a "
                             "list, or a backslash before it");
}

static bool dashes_end_text(Parser *parser, Extent *extent)
{
    const Line *line = &parser->in.line;
    if (!text_consists_of(line_content(line), "-+"))
        return false;
    if (follows_colon(extent) && parser_indented_closer(parser, line))
        return parser->dialect == DIALECT_PTF ||
               splits(parser, extent, "this fence is indented and stands right under text");
    return continues_despite(parser, extent,
                             "these dashes are read as text; a fence needs a blank line above it "
                             "and no indentation");
}

/* As Markdown underlines a title. Read as a fence, it would swallow the text that follows. */
static bool is_underline(const Parser *parser, const Extent *extent)
{
    enum { SLACK = 2 };
    const Line *line = &parser->in.line;
    const Slice content = line_content(line);
    if (extent->kind != TEXT_HEADING || extent->line_count > 1)
        return false;
    if (line->kind == LINE_RULE)
        return text_consists_of(content, "=");
    const size_t title = text_columns(slice_trim_end(extent->previous));
    return line->kind == LINE_FENCE && text_consists_of(content, "-") &&
           slice_length(content) + SLACK >= title &&
           line_kind_is_empty(parser_line_after(parser, line).kind);
}

static bool indented_line_ends_heading(Parser *parser, Extent *extent)
{
    enum { FULL_LINE = 60 };
    const Line *line = &parser->in.line;
    const bool is_wrapped_title =
        slice_length(slice_trim_end(extent->previous)) >= FULL_LINE && g_ascii_islower(*line->text);
    return !is_wrapped_title &&
           splits(parser, extent,
                  "this stands right under a section title; put a blank line above");
}

static bool ends_text(Parser *parser, Extent *extent)
{
    static const char *const message = "this stands right under text; put a blank line above";
    const Line *line = &parser->in.line;
    if (extent->kind == TEXT_HEADING && line->indent > 0)
        return indented_line_ends_heading(parser, extent);
    switch (line->kind) {
    case LINE_FENCE:
        return parser->dialect == DIALECT_PTF || splits(parser, extent, message);
    case LINE_BULLET:
    case LINE_NUMBER:
    case LINE_TERM:
        return item_ends_text(parser, extent);
    case LINE_DASHES:
        return dashes_end_text(parser, extent);
    case LINE_LIST_BREAK:
        return slice_is_empty(line_after_marker(line)) && splits(parser, extent, message);
    case LINE_SUBSECTION:
        return is_blank(*line->marker_end) && !parser->in.is_flush &&
               splits(parser, extent, message);
    case LINE_TABLE_RULE:
    case LINE_INDENTED_TABLE:
    case LINE_RULE:
    case LINE_MACRO:
        return splits(parser, extent, message);
    case LINE_PAGE_BREAK:
    case LINE_DIRECTIVE:
        return parser->dialect == DIALECT_PTF;
    default:
        return false;
    }
}

const char *parse_extent(Parser *parser, TextKind kind)
{
    const Line *line = &parser->in.line;
    Extent extent = {.kind = kind, .indent = line->indent};
    for (;;) {
        extent.previous = (Slice){line->start, line->end};
        extent.line_count++;
        parser_advance(parser);
        if (line_is_open(line))
            break;
        if (line->kind == LINE_TEXT && kind != TEXT_HEADING)
            continue;
        if (is_underline(parser, &extent)) {
            if (!parser_repairs(parser, WARN_TITLE_UNDERLINE, line->text,
                                "this title is underlined with markup; underline it with '~'"))
                continue;
            parser_advance(parser);
            break;
        }
        if (ends_text(parser, &extent))
            break;
    }
    return extent.previous.end;
}
