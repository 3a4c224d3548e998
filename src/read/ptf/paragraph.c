/* Blocks that are one run of text: paragraphs, section titles and figures. */
#include "read/ptf/parser.h"

#include "base/text.h"

/* A marker alone on its line takes the paragraph below as its text. */
static bool fills_empty_item(const Parser *parser)
{
    const Document *document = parser->document;
    return parser->dialect == DIALECT_PTF && parser->list_depth > parser->around.lists &&
           VECTOR_LAST(document->blocks).kind == BLOCK_ITEM &&
           !VECTOR_LAST(document->blocks).continues &&
           VECTOR_LAST(document->blocks).first_span == document->spans.count;
}

void parser_add_paragraph(Parser *parser, size_t indent, Slice text)
{
    parser_end_lists(parser, indent);
    if (fills_empty_item(parser))
        parse_inline(parser, text, NOT_JOINED);
    else
        parser_add_text(parser, BLOCK_PARAGRAPH, text);
}

void parse_paragraph(Parser *parser)
{
    const size_t indent = parser->in.line.indent;
    const char *start = parser->in.line.text;
    parser_end_lists(parser, indent);
    parser_add_paragraph(parser, indent, (Slice){start, parse_extent(parser, TEXT_PARAGRAPH)});
}

/* Characters as a reader would count them: the target of a link does not show. */
static size_t shown_length(Slice text)
{
    size_t length = 0;
    for (; text.start < text.end; text.start++) {
        if (slice_starts_with(text, "{{{")) {
            text.start = MIN(slice_find(text, '}'), text.end - 1);
        } else if (slice_starts_with(text, "~~")) {
            text.start = slice_find(text, '\n') - 1;
        } else {
            const bool repeats_space = is_space(text.start[0]) && is_space(text.start[1]);
            length +=
                !is_utf8_tail(*text.start) && !is_one_of(*text.start, "<>{}") && !repeats_space;
        }
    }
    return length;
}

static bool reads_as_prose(const Parser *parser, Slice text)
{
    enum {
        WRAPPED_SENTENCE = 30,
        SENTENCE = 48,
        FIRST_TITLE = 80,
        WRAPPED_TITLE = 100,
        LONGEST_TITLE = 160
    };
    const bool is_underlined = slice_starts_with(line_content(&parser->in.line), "~~~");
    if (slice_length(text) <= WRAPPED_SENTENCE || is_underlined ||
        (*text.start == '{' && text.end[-1] == '}'))
        return false;
    const bool is_wrapped = slice_find(text, '\n') < text.end;
    /* A document's first title is often a whole sentence. */
    const bool may_be_sentence = !is_wrapped && text.end[-1] == '.' && parser->section_level == 0;
    if (may_be_sentence)
        return shown_length(text) > FIRST_TITLE;
    if (is_one_of(text.end[-1], ".:!"))
        return shown_length(text) > (is_wrapped ? WRAPPED_SENTENCE : SENTENCE);
    const size_t most = is_wrapped ? WRAPPED_TITLE : LONGEST_TITLE;
    return slice_length(text) > most && shown_length(text) > most;
}

/* A site shows a page's title only in the browser's bar, so its first section often has it again.
 */
static bool repeats_title(Parser *parser, const char *name)
{
    const Document *document = parser->document;
    const Block *heading = &VECTOR_LAST(document->blocks);
    return parser->in.source->book && document->headings.count == 0 &&
           document->blocks.items->kind == BLOCK_TITLE && heading->level == 1 && !heading->anchor &&
           block_is_in_title(heading[-1].kind) && document->links.count == 0 &&
           g_ascii_strcasecmp(name, document_title(document, &parser->space->arena)) == 0;
}

/* Where a section would end the row or the tooltip that the text is in. */
static void add_bold_title(Parser *parser, Slice text)
{
    Document *document = parser->document;
    const size_t block = document->blocks.count;
    const size_t first_span = document->spans.count;
    parser_add_text(parser, BLOCK_PARAGRAPH, text);
    for (size_t span = first_span; span < document->spans.count; span++)
        document->spans.items[span].font |= FONT_BOLD;
    document_add_anchor(document, ANCHOR_HEADING, parser_text_from(parser, block, first_span),
                        block);
}

static void add_heading(Parser *parser, size_t level, Slice text, const char *at)
{
    Document *document = parser->document;
    if (level > parser->section_level + 1)
        report_warning(parser->space, WARN_SKIPPED_LEVEL, at,
                       "this title of level %zu has no section of level %zu above it; add one, or "
                       "use fewer stars",
                       level, level - 1);
    parser->section_level = level;
    parser_end_lists(parser, 0);

    if (parser->around.has_bold_titles) {
        add_bold_title(parser, text);
        return;
    }
    size_t block = document->blocks.count;
    const size_t first_span = document->spans.count;
    document_add(document, BLOCK_HEADING, at)->level =
        (uint8_t)MIN(parser->around.section_level + level, SECTION_LEVELS);
    parse_inline(parser, text, NOT_JOINED);
    const char *name = parser_text_from(parser, block, first_span);
    if (repeats_title(parser, name)) {
        document->blocks.count = block;
        document->spans.count = first_span;
        document->blocks.items[block = 0].level = 1;
    }
    document_add_heading(document, name, block);
    for (size_t index = 0; index < parser->pending.title_names.count; index++)
        document_add_anchor(document, ANCHOR_EXPLICIT, parser->pending.title_names.items[index],
                            block);
    parser->pending.title_names.count = 0;
}

void parse_heading(Parser *parser)
{
    const Line first = parser->in.line;
    const size_t stars = (size_t)(first.marker_end - first.text);
    const Slice whole = {first.marker_end, parse_extent(parser, TEXT_HEADING)};
    const Slice text = slice_trim_end(whole);
    if (stars == 0 && reads_as_prose(parser, text) &&
        parser_repairs(parser, WARN_UNINDENTED_PARAGRAPH, text.start,
                       "this looks like a paragraph, but starts in the first column as a section "
                       "title does; indent it"))
        parser_add_paragraph(parser, 0, text);
    else
        add_heading(parser, MIN(stars + 1, PTF_SECTION_LEVELS), whole, first.text);
}

void parse_figure(Parser *parser)
{
    Document *document = parser->document;
    const char *start = parser->in.line.text;
    const Slice text = {start, parse_extent(parser, TEXT_CAPTION)};
    const char *bracket = parser_closing_bracket(parser, text);
    if (!bracket) {
        parser_add_text(parser, BLOCK_PARAGRAPH, text);
        return;
    }
    document_add(document, BLOCK_FIGURE, start)->detail = (uint32_t)document->figures.count;
    VECTOR_PUSH(document->figures,
                (Figure){.name = parser_copy(parser, slice_trim((Slice){start + 1, bracket})),
                         .folder = parser->in.folder,
                         .at = start,
                         .end_span = document->spans.count});
    const Slice caption = slice_trim((Slice){bracket + 1, text.end});
    if (!slice_is_empty(caption))
        parser_add_text(parser, BLOCK_CAPTION, (Slice){caption.start, text.end});
}
