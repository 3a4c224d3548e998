/* The model as text that is easy to write by hand. Fonts are <i>, <b> and <tt>, a link is
 * <a TARGET>, a forced break is <br>, a hard space is "·", and labels follow the kind of block. */
#include "trial.h"

#include "base/text.h"

static void append_fonts(GString *text, unsigned fonts, bool closes)
{
    static const char *const tags[] = {"i", "b", "tt", "s", "u", "sub", "sup"};
    for (size_t step = 0; step < G_N_ELEMENTS(tags); step++) {
        const size_t index = closes ? G_N_ELEMENTS(tags) - 1 - step : step;
        if (fonts & 1U << index)
            g_string_append_printf(text, "<%s%s>", closes ? "/" : "", tags[index]);
    }
}

static void append_spans(GString *text, const Document *document, const Block *block)
{
    const Spans spans = document_spans(document, block);
    for (const Span *span = spans.start; span < spans.end; span++) {
        const Span before = span > spans.start ? span[-1] : (Span){0};
        const Span after = span + 1 < spans.end ? span[1] : (Span){0};
        const Link *link = document_link(document, span);
        if (link && before.link != span->link)
            g_string_append_printf(text, "<a %s%s%s>", link->address ? link->address : "",
                                   link->label ? "#" : "", link->label ? link->label : "");
        append_fonts(text, span->font & ~(unsigned)before.font, false);
        if (span->role == ROLE_IMAGE)
            g_string_append_printf(text, "<img %s>", document_figure(document, span)->name);
        for (size_t index = 0; index < span->length; index++)
            if (!is_space(span->text[index]) || index == 0 || !is_space(span->text[index - 1]))
                g_string_append_c(text, is_space(span->text[index]) ? ' ' : span->text[index]);
        g_string_append(text, span->role == ROLE_IMAGE ? "</img>" : "");
        append_fonts(text, span->font & ~(unsigned)after.font, true);
        if (link && after.link != span->link)
            g_string_append(text, "</a>");
    }
}

static void append_verbatim(GString *text, const Document *document, const Block *block)
{
    g_string_append(text, block->listing_kind ? "code item"
                          : block->is_framed  ? "box"
                                              : "verbatim");
    for (Slice lines = document_lines(document, block); lines.start < lines.end;) {
        const Slice line =
            text_unindent((Slice){lines.start, slice_find(lines, '\n')}, block->margin);
        g_string_append_printf(text, " |%.*s|", (int)slice_length(line), line.start);
        lines.start = line.end + 1;
    }
}

static void append_details(GString *text, const Document *document, const Block *block)
{
    static const char *const markers[] = {"*", "[]", "1", "a", "A", "i", "I"};
    static const char *const tasks[] = {"", " [ ]", " [x]"};
    if (block->kind == BLOCK_LIST && block->list_kind == LIST_DEFINITIONS && block->is_tight)
        g_string_append(text, "of rows");
    else if (block->kind == BLOCK_HEADING)
        g_string_append_printf(text, "%d", block->level);
    else if (block->kind == BLOCK_PARAGRAPH && block->is_indented)
        g_string_append(text, " indented");
    else if (block->kind == BLOCK_LIST)
        g_string_append_printf(text, "%s%s%s", block->affix == AFFIX_BRACKETS ? "(" : "",
                               markers[block->list_kind], block->affix ? ")" : "");
    else if (block->kind == BLOCK_ITEM && block->number)
        g_string_append_printf(text, " %u%s", block->number, tasks[block->task]);
    else if (block->kind == BLOCK_ITEM)
        g_string_append(text, tasks[block->task]);
    else if (block->kind == BLOCK_QUOTE && block->quote_kind)
        g_string_append_printf(text, " %s", quote_title(block->quote_kind));
    else if (block->kind == BLOCK_TABLE)
        g_string_append_printf(text, " of %u%s", block->column_count,
                               block->is_framed ? " with grid" : "");
    else if (block->kind == BLOCK_CELL && (block->reach.columns || block->reach.rows))
        g_string_append_printf(text, " %dx%d", block->reach.columns + 1, block->reach.rows + 1);
    else if (block->kind == BLOCK_FIGURE)
        g_string_append(text, document->figures.items[block->detail].name);
    else if (block->kind == BLOCK_VERBATIM)
        append_verbatim(text, document, block);
}

static void append_kind(GString *text, const Document *document, const Block *block)
{
    static const char *const names[] = {"title",      "author",   "date",    "h",       "p",
                                        "list ",      "item",     "term",    "",        "",
                                        "table",      "cell",     "figure ", "caption", "rule",
                                        "page-break", "contents", "index",   "quote"};
    static const char *const alignments[] = {"", " center", " right"};
    g_string_append(text, block->starts_row ? "row" : names[block->kind]);
    append_details(text, document, block);
    if (block->kind != BLOCK_LIST)
        g_string_append_printf(text, "%s%s", block->is_header ? " header" : "",
                               alignments[block->alignment]);
}

char *trial_model(const Trial *trial)
{
    const Document *document = &trial->conversion.document;
    GString *text = g_string_new(NULL);
    int depth = 0;
    for (size_t index = 0; trial->qtf && index < document->blocks.count; index++) {
        const Block *block = &document->blocks.items[index];
        if (block->kind == BLOCK_LIST_END || block->kind == BLOCK_QUOTE_END) {
            depth--;
            continue;
        }
        if (block->continues) {
            g_string_append(g_string_truncate(text, text->len - 1), "<br>");
        } else {
            g_string_append_printf(text, "%*s", 2 * depth, "");
            append_kind(text, document, block);
        }
        if (block->anchor)
            g_string_append_printf(text, " #%s", document->anchors.items[block->anchor - 1].label);
        const Spans spans = document_spans(document, block);
        if (block->kind != BLOCK_VERBATIM && spans.start < spans.end) {
            g_string_append(text, block->continues && !block->anchor ? "" : ": ");
            append_spans(text, document, block);
        }
        g_string_append_c(text, '\n');
        depth += block->kind == BLOCK_LIST || block->kind == BLOCK_QUOTE;
    }
    g_string_replace(text, "\xC2\xA0", "·", 0);
    return g_string_free(text, FALSE);
}
