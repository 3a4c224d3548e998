#include "read/ptf/parser.h"

#include "base/scan.h"
#include "base/text.h"
#include "source/quoting.h"

bool parser_repairs(Parser *parser, Warning warning, const char *at, const char *message)
{
    const bool repairs = parser->dialect == DIALECT_PTF;
    report_warning(parser->space, warning, at, "%s%s", message,
                   repairs ? "" : " (read as Doxia reads it)");
    return repairs;
}

void parser_ignore(Parser *parser, Slice text, const char *what)
{
    if (slice_is_empty(text))
        return;
    if (scan_for(SCAN_NOT_DASH, text.start, text.end) + 1 >= text.end &&
        !is_word_byte(text.end[-1]))
        return;
    const char *comment = text_find(text, "~~");
    text = slice_trim((Slice){text.start, comment ? comment : text.end});
    if (text_has_word(text))
        report_warning(parser->space, WARN_IGNORED_TEXT, text.start,
                       "text %s is not shown; move it to a paragraph or a comment", what);
}

char *parser_copy(Parser *parser, Slice text)
{
    char *copy = arena_copy(&parser->space->arena, text);
    unquote_in_place(copy, slice_length(text));
    return copy;
}

Line parser_skip_open(const Parser *parser, Line line)
{
    while (line_is_open(&line) && line.kind != LINE_END)
        line = parser_line_after(parser, &line);
    return line;
}

const char *parser_closing_bracket(Parser *parser, Slice text)
{
    const char *bracket = text_find_unquoted(text, ']');
    if (bracket < text.end)
        return bracket;
    report_warning(parser->space, WARN_UNCLOSED_MARKUP, text.start,
                   "'[' is never closed, and is kept as text; add ']', or write '\\['");
    return NULL;
}

char *parser_text_from(Parser *parser, size_t block, size_t first_span)
{
    char *text = document_text(parser->document, &parser->space->arena, block, first_span);
    if (parser->in.source->has_quoted_bytes)
        unquote_in_place(text, strlen(text));
    return text;
}

size_t parser_last_section_level(const Document *document)
{
    if (document->headings.count == 0)
        return 0;
    return document->blocks.items[VECTOR_LAST(document->headings).block].level;
}

void parser_attach_anchors(Parser *parser)
{
    Document *document = parser->document;
    Pending *pending = &parser->pending;
    for (bool has_id = false; pending->attached < pending->anchors.count; pending->attached++) {
        const Anchor *anchor = &pending->anchors.items[pending->attached];
        if (has_id && anchor_is_id(anchor))
            return;
        has_id |= anchor_is_id(anchor);
        document_add_anchor(document, anchor->kind, anchor->name, document->blocks.count - 1);
        VECTOR_LAST(document->anchors).label = anchor->label;
        VECTOR_LAST(document->anchors).has_own_label = anchor->label != NULL;
    }
    pending->anchors.count = pending->attached = 0;
}
