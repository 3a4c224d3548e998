/* The title block: title, authors and date between lines of dashes. */
#include "read/ptf/parser.h"

#include "base/text.h"

enum { TITLE_PARTS = 3 };

static bool is_separator(const Line *line)
{
    return (line->kind == LINE_DASHES || line->kind == LINE_FENCE) && *line->text == '-';
}

static bool reads_as_name(Slice text)
{
    for (const char *at = text.start; at < text.end; at++)
        if (is_one_of(*at, ";=$#{}<>") || (*at == '(' && at > text.start && is_word_byte(at[-1])))
            return false;
    return !g_ascii_islower(*text.start);
}

/* In the first column the dashes are also a fence, so the rest has to tell which was meant. */
static bool is_unindented_title(Parser *parser)
{
    enum { MOST_LINES = 24 };
    const Line *first = &parser->in.line;
    size_t separators = 0;
    size_t lines_in[TITLE_PARTS + 1] = {0};
    bool title_is_name = true;
    Line line = *first;
    for (size_t count = 0; !line_is_open(&line); line = parser_line_after(parser, &line)) {
        if (++count > MOST_LINES)
            return false;
        if (is_separator(&line)) {
            separators++;
            continue;
        }
        lines_in[MIN(separators - 1, TITLE_PARTS)]++;
        title_is_name = title_is_name && (separators > 1 || reads_as_name(line_content(&line)));
    }
    if (separators < 2 || separators > TITLE_PARTS + 1 || lines_in[0] == 0 || lines_in[0] > 2)
        return false;
    if (separators == TITLE_PARTS || (separators > TITLE_PARTS && lines_in[1] > 0) ||
        (title_is_name && (separators > 2 || lines_in[1] > 0)))
        return parser_repairs(parser, WARN_UNINDENTED_TITLE, first->text,
                              "this title block starts in the first column; indent its lines");
    if (title_is_name && lines_in[0] == 1)
        report_warning(parser->space, WARN_UNINDENTED_TITLE, first->text,
                       "this is read as verbatim text; if it is the title block, indent its lines");
    return false;
}

/* The line where the block goes on after open lines, if it clearly does. */
static const char *find_resumption(const Parser *parser, bool follows_separator)
{
    enum { MOST_LINES = 3 };
    const Line first = parser_skip_open(parser, parser->in.line);
    Line line = first;
    for (size_t count = 0; follows_separator && count < MOST_LINES; count++)
        if (line.kind == LINE_TEXT && line.indent > 0)
            line = parser_line_after(parser, &line);
    if (line.start == first.start && follows_separator)
        return NULL;
    return line.kind == LINE_DASHES && is_separator(&line) ? first.start : NULL;
}

static bool resumes(Parser *parser, size_t separators, bool follows_separator)
{
    const char *next = separators < TITLE_PARTS ? find_resumption(parser, follows_separator) : NULL;
    if (!next || !parser_repairs(parser, WARN_STRAY_BLANK_LINE, parser->in.line.start,
                                 "this open line splits the title block; delete it"))
        return false;
    parser_seek(parser, next);
    return true;
}

/* The current line, and if they flow the others of its part. It stays at the last of them. */
static Slice take_text(Parser *parser, bool flows)
{
    const char *start = parser->in.line.text;
    for (Line next; flows && (next = parser_line_after(parser, &parser->in.line),
                             !line_is_open(&next) && !is_separator(&next));)
        parser->in.line = next;
    return (Slice){start, line_content(&parser->in.line).end};
}

bool parse_title(Parser *parser)
{
    static const BlockKind parts[TITLE_PARTS] = {BLOCK_TITLE, BLOCK_AUTHOR, BLOCK_DATE};
    const Line *line = &parser->in.line;
    if (!is_separator(line) || (line->indent == 0 && !is_unindented_title(parser)))
        return false;

    const bool flows = parser->pending.has_flowing_lines;
    parser->pending.has_flowing_lines = false;
    size_t separators = 0;
    bool follows_separator = false;
    while (separators <= TITLE_PARTS &&
           (!line_is_open(line) || resumes(parser, separators, follows_separator))) {
        const bool continues = !follows_separator;
        follows_separator = is_separator(line);
        if (follows_separator) {
            parser_ignore(parser, line_content(line), "among the dashes of the title block");
            separators++;
        } else if (separators > 0) {
            document_add(parser->document, parts[separators - 1], line->text)->continues =
                continues;
            parse_inline(parser, take_text(parser, flows), NOT_JOINED);
        }
        parser_advance(parser);
    }
    return true;
}
