/* Verbatim text, and where it ends when a fence is missing or misplaced. */
#include "read/ptf/parser.h"

#include "base/scan.h"
#include "base/text.h"

static size_t common_margin(Slice lines)
{
    size_t margin = UINT32_MAX;
    while (lines.start < lines.end) {
        const Slice line = {lines.start, slice_find(lines, '\n')};
        const char *text = skip_space(line.start, line.end);
        if (text < line.end)
            margin = MIN(margin, text_columns((Slice){line.start, text}));
        lines.start = line.end + 1;
    }
    return margin == UINT32_MAX ? 0 : margin;
}

void parser_add_verbatim(Parser *parser, const char *at, Slice lines, bool is_boxed, bool unindents)
{
    Block *block = document_add(parser->document, BLOCK_VERBATIM, at);
    block->is_framed = is_boxed;
    block->margin = unindents ? (uint32_t)common_margin(lines) : 0;
    document_add_span(parser->document, lines, FONT_PLAIN, 0);
    const Pending *pending = &parser->pending;
    if (pending->anchors.count > 0 &&
        (pending->has_code || anchor_is_id(&pending->anchors.items[pending->attached])))
        parser_attach_anchors(parser);
    if (!pending->has_code)
        return;
    parser->pending.has_code = false;
    block->listing_kind = parser->pending.listing_kind;
    parser->document->has_code_items |= block->listing_kind != LISTING_PLAIN;
    colors_apply(parser->space, parser->document, parser->pending.declared);
}

static Line line_at(const Parser *parser, const char *start)
{
    Line line;
    classifier_read(parser->classifier, (Slice){start, parser->in.end}, &line);
    return line;
}

static bool is_bare_fence(const Line *line)
{
    return (line->kind == LINE_FENCE || line->kind == LINE_DASHES) &&
           text_consists_of(line_content(line), "-+");
}

static bool follows_blank_line(const char *line_start)
{
    const char *at = line_start - 1;
    while (is_blank(at[-1]))
        at--;
    return at[-1] == '\n';
}

/* The next fence below `line` that starts with the same character, or the end. */
static Line next_fence(Parser *parser, const Line *line)
{
    const char *const end = parser->in.end;
    bool *lacks = &parser->in.lacks_fence[*line->text == '+'];
    for (const char *at = line->end; !*lacks;) {
        at = scan_for_line_starting(*line->text, at, end);
        const Line found = line_at(parser, at);
        if (found.kind == LINE_FENCE)
            return found;
        *lacks = found.kind == LINE_END;
    }
    return line_at(parser, end);
}

/* Only for a fence below another, which therefore has a line above it. */
static bool looks_like_opener(const Parser *parser, const Line *fence)
{
    if (!follows_blank_line(fence->start))
        return false;
    const Line below = parser_line_after(parser, fence);
    return !line_is_open(&below) && below.kind != LINE_FENCE;
}

/* A fence that is set as an opener, with one set as a closer after it, closes nothing. */
static bool opens_next_block(Parser *parser, const Line *fence)
{
    if (!looks_like_opener(parser, fence))
        return false;
    const Line next = next_fence(parser, fence);
    const Line below = parser_line_after(parser, &next);
    return next.kind == LINE_FENCE && !follows_blank_line(next.start) && line_is_open(&below);
}

static bool reads_as_prose(const Line *line)
{
    const Slice text = line_content(line);
    if (line->kind == LINE_SUBSECTION || line->kind == LINE_BULLET)
        return is_blank(*line->marker_end);
    if (line->kind != LINE_TEXT)
        return line->kind == LINE_NUMBER || line->kind == LINE_TABLE_RULE;
    return g_unichar_isupper(g_utf8_get_char(text.start)) && !is_one_of(text.end[-1], ";{}()>\\") &&
           slice_find(text, '=') == text.end;
}

/* Ends at a fence of the wrong kind or place, or else where prose resumes after a blank line. */
static void parse_unclosed(Parser *parser, const Line *opener, const char *limit)
{
    const char *body = opener->end + 1;
    const char *text_end = body;
    Line line = line_at(parser, body);
    for (; line.start < limit; line = parser_line_after(parser, &line)) {
        const bool follows_blank = line.start > text_end;
        if (is_bare_fence(&line) || (follows_blank && text_end > body && reads_as_prose(&line)))
            break;
        if (line.kind != LINE_BLANK)
            text_end = line.end + 1;
    }
    if (text_end > body)
        parser_add_verbatim(parser, opener->text, (Slice){body, text_end}, *opener->text == '+',
                            false);
    parser->in.line = line;
    if (line.start < limit && is_bare_fence(&line) && !looks_like_opener(parser, &line))
        parser_advance(parser);
}

void parse_verbatim(Parser *parser)
{
    const Line opener = parser->in.line;
    const Line closer = next_fence(parser, &opener);
    parser_ignore(parser, line_after_marker(&opener), "on the line of a fence");
    if ((closer.kind == LINE_END || opens_next_block(parser, &closer)) &&
        parser_repairs(parser, WARN_UNCLOSED_FENCE, opener.text,
                       "this verbatim text is never closed; end it with the same fence, in the "
                       "first column")) {
        parse_unclosed(parser, &opener, closer.start);
        return;
    }
    parser_ignore(parser, line_after_marker(&closer), "on the line of a fence");
    parser_add_verbatim(parser, opener.text, (Slice){opener.end + 1, closer.start},
                        *opener.text == '+', false);
    parser->in.line = parser_line_after(parser, &closer);
}

const char *parser_indented_closer(Parser *parser, const Line *opener)
{
    bool *lacks = &parser->in.lacks_any_fence[*opener->text == '+'];
    Line line = parser_line_after(parser, opener);
    if (!is_bare_fence(opener) || *lacks)
        return NULL;
    const bool is_set_as_opener = !line_kind_is_empty(line.kind);
    for (; line.kind != LINE_END; line = parser_line_after(parser, &line)) {
        if (!is_bare_fence(&line) || *line.text != *opener->text)
            continue;
        const bool closes = is_set_as_opener
                                ? !looks_like_opener(parser, &line)
                                : *opener->text == '+' && line.indent == opener->indent;
        return closes ? line.start : NULL;
    }
    *lacks = true;
    return NULL;
}

bool parse_indented_verbatim(Parser *parser)
{
    const Line opener = parser->in.line;
    const char *closer = parser_indented_closer(parser, &opener);
    if (!closer && is_bare_fence(&opener))
        report_warning(parser->space, WARN_INDENTED_FENCE, opener.text,
                       "these dashes are read as text; start a fence, or '===' for a rule, in the "
                       "first column");
    if (!closer || !parser_repairs(parser, WARN_INDENTED_FENCE, opener.text,
                                   "this fence is indented; start it in the first column"))
        return false;
    parser_add_verbatim(parser, opener.text, (Slice){opener.end + 1, closer}, *opener.text == '+',
                        true);
    parser_seek(parser, closer);
    parser_advance(parser);
    return true;
}
