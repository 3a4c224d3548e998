/* Lists: which one an item joins, and which ones a line ends, both by indentation. */
#include "read/ptf/parser.h"

#include "base/text.h"

static const OpenList *innermost(const Parser *parser)
{
    return parser->list_depth > parser->around.lists ? &parser->lists[parser->list_depth - 1]
                                                     : NULL;
}

static void end_list(Parser *parser)
{
    document_add(parser->document, BLOCK_LIST_END, NULL);
    parser->list_depth--;
}

void parser_end_lists(Parser *parser, size_t indent)
{
    while (innermost(parser) && innermost(parser)->indent > indent)
        end_list(parser);
}

static Slice label_of(const Line *line)
{
    return (Slice){line->text + 2, line->marker_end - 2};
}

static ListKind kind_of_list(const Line *line)
{
    if (line->kind != LINE_NUMBER)
        return line->kind == LINE_BULLET ? LIST_BULLETS : LIST_DEFINITIONS;
    switch (*label_of(line).start) {
    case 'a':
        return LIST_LOWER_ALPHA;
    case 'A':
        return LIST_UPPER_ALPHA;
    case 'i':
        return LIST_LOWER_ROMAN;
    case 'I':
        return LIST_UPPER_ROMAN;
    default:
        return LIST_DECIMAL;
    }
}

static void check_label(Parser *parser, const Line *line, bool is_first)
{
    const Slice label = slice_trim(label_of(line));
    const Slice number = {label.start, skip_word(label.start, label.end)};
    const bool is_number = slice_length(label) <= 2 || text_consists_of(label, "0123456789.)") ||
                           text_consists_of(label, "ivxlcdmIVXLCDM.)");
    if (!is_number)
        parser_ignore(parser, label, "in the label of a numbered item");
    else if (is_first && text_has_word(number) && !text_is_among(number, "1 01 a A i I"))
        report_warning(parser->space, WARN_LIST_NUMBER, line->text,
                       "a new list starts here, and counts from its first number, not from '%.*s'; "
                       "to go on with the list above, indent this item and the text between alike",
                       BRIEFLY(label));
}

/* Doxia nests a list of another kind at the same indentation, and never comes back out. */
static void return_to_outer_list(Parser *parser, const Line *line)
{
    for (size_t depth = parser->list_depth; depth > parser->around.lists; depth--) {
        const OpenList *list = &parser->lists[depth - 1];
        if (list->indent != line->indent)
            return;
        if (list->marker != line->kind)
            continue;
        if (depth < parser->list_depth &&
            parser_repairs(parser, WARN_LIST_NESTING, line->text,
                           "this item continues a list, but the list of another kind above it is "
                           "indented the same; indent that one further"))
            while (parser->list_depth > depth)
                end_list(parser);
        return;
    }
}

bool parser_open_list(Parser *parser, OpenList list, const char *at)
{
    if (parser->list_depth == LIMIT_LIST_DEPTH) {
        report_fault(parser->space, FAULT_LIMIT, at,
                     "lists are nested more than %d deep, which is the limit", LIMIT_LIST_DEPTH);
        return false;
    }
    parser->lists[parser->list_depth++] = list;
    return true;
}

static bool join_list(Parser *parser, const Line *line)
{
    Document *document = parser->document;
    parser_end_lists(parser, line->indent);
    return_to_outer_list(parser, line);
    const OpenList *list = innermost(parser);
    const bool is_first = !list || list->indent != line->indent || list->marker != line->kind;
    if (is_first) {
        if (!parser_open_list(parser, (OpenList){line->kind, line->indent, document->blocks.count},
                              line->text))
            return false;
        document_add(document, BLOCK_LIST, line->text)->list_kind = kind_of_list(line);
        VECTOR_LAST(document->blocks).is_tight = parser->pending.has_rows;
        parser->pending.has_rows = false;
    }
    document->blocks.items[innermost(parser)->block].highest_number++;
    if (line->kind == LINE_NUMBER)
        check_label(parser, line, is_first);
    return true;
}

static void add_definition(Parser *parser, const Line *line, const char *end)
{
    const char *bracket = parser_closing_bracket(parser, (Slice){line->text, end});
    if (!bracket) {
        parser_add_paragraph(parser, line->indent, (Slice){line->text, end});
    } else if (join_list(parser, line)) {
        parser_add_text(parser, BLOCK_TERM, (Slice){line->marker_end, bracket});
        const char *definition = skip_space(bracket + 1, end);
        if (definition < end)
            parser_add_text(parser, BLOCK_PARAGRAPH, (Slice){definition, end});
    }
}

void parse_item(Parser *parser)
{
    const Line first = parser->in.line;
    const char *end = parse_extent(parser, TEXT_ITEM);
    if (first.kind == LINE_TERM) {
        add_definition(parser, &first, end);
    } else if (join_list(parser, &first)) {
        document_add(parser->document, BLOCK_ITEM, first.text);
        parse_inline(parser, (Slice){first.marker_end, end}, NOT_JOINED);
    }
}

void parse_list_break(Parser *parser)
{
    const Line line = parser->in.line;
    parser_end_lists(parser, line.indent);
    if (innermost(parser))
        end_list(parser);

    const Slice rest = line_after_marker(&line);
    if (slice_is_empty(rest) || slice_starts_with(rest, "~~")) {
        parser_advance(parser);
        return;
    }
    report_warning(parser->space, WARN_MISSING_BLANK_LINE, rest.start,
                   "text after '[]' is read as a paragraph; put a blank line before it, or write "
                   "'\\[]' to show the brackets");
    parser_add_text(parser, BLOCK_PARAGRAPH,
                    (Slice){rest.start, parse_extent(parser, TEXT_PARAGRAPH)});
}
