/* The lists, tables, titles and paragraphs of HTML in comments. */
#include "read/comment/rewriting.h"

typedef ProseLine *Writer(Prose *prose, ProseLines lines, const HtmlTag *tag);

static Slice rest_of(ProseLines lines, const char *from)
{
    return (Slice){from, MAX(lines.end[-1].text.end, from)};
}

static Slice near_rest_of(ProseLines lines, const char *from)
{
    const Slice rest = rest_of(lines, from);
    return (Slice){from, from + MIN(slice_length(rest), MARKUP_REACH)};
}

static ProseLine *write_list(Prose *prose, ProseLines lines, const HtmlTag *tag)
{
    if (!tag->is_closing && prose->html_depth < PROSE_MOST_DEPTH) {
        prose_end_list(prose);
        prose->html_lists[prose->html_depth++] = (HtmlList){
            prose->depth, html_is_among(tag->name, "ol") ? MARKER_NUMBER : MARKER_BULLET};
    } else if (tag->is_closing && prose->html_depth > 0) {
        prose->html_depth--;
        prose_leave_items(prose, MAX(prose->html_lists[prose->html_depth].depth, prose->floor));
        prose_end_list(prose);
    }
    return go_on_from(lines, tag->end);
}

static ProseLine *write_item(Prose *prose, ProseLines lines, const HtmlTag *tag)
{
    const HtmlList list = prose->html_depth > 0 ? prose->html_lists[prose->html_depth - 1]
                                                : (HtmlList){prose->floor, MARKER_BULLET};
    const Marker marker = html_is_among(tag->name, "dt") ? MARKER_TERM : list.marker;
    prose_leave_items(prose, MAX(list.depth, prose->floor));
    prose_start_item(prose, marker,
                     (OpenItem){.end = prose->html_depth > 0 ? ENDS_AT_TAG : ENDS_AFTER_BLANK});
    rewriter_put(prose->out, marker == MARKER_TERM     ? "["
                             : marker == MARKER_NUMBER ? "[[1]] "
                                                       : "* ");
    if (marker != MARKER_TERM)
        return prose_write_text(prose, lines, tag->end);
    Slice term;
    ProseLine *next = prose_take_text(prose, lines, tag->end, &term);
    prose_inline(prose, term, INLINE_IN_TERM);
    rewriter_put(prose->out, " ]\n\n");
    return next;
}

static ProseLine *write_title(Prose *prose, ProseLines lines, const HtmlTag *tag)
{
    const HtmlTag closer = html_find_tag(near_rest_of(lines, tag->end), "h1 h2 h3 h4 h5 h6");
    if (!closer.is_closing)
        return go_on_from(lines, tag->end);
    prose_write_title(prose, (size_t)(tag->name.start[1] - '0'),
                      slice_trim((Slice){tag->end, html_tag_start(&closer)}));
    return go_on_from(lines, closer.end);
}

static ProseLine *write_preformatted(Prose *prose, ProseLines lines, const HtmlTag *tag)
{
    return prose_write_code_until(prose, lines, tag->end,
                                  *tag->name.start == 'P' ? "</PRE>" : "</pre>", CODE_HTML);
}

static ProseLine *write_rule(Prose *prose, ProseLines lines, const HtmlTag *tag)
{
    prose_end_list(prose);
    rewriter_put(prose->out, "===\n\n");
    return go_on_from(lines, tag->end);
}

typedef struct {
    Slice text;
    bool starts_row;
    bool is_header;
} Cell;

typedef VECTOR(Cell) Cells;

/* Text outside all cells gets one, so that it is not lost. */
static Cells cut_cells(Slice body)
{
    enum { MOST_SPANNED = 16 };
    Cells cells = {0};
    bool starts_row = true;
    for (HtmlTag tag = {.end = body.start}; tag.end;) {
        const HtmlTag next =
            html_find_tag((Slice){tag.end, body.end}, "tr td th thead tbody caption");
        const Slice text =
            slice_trim((Slice){tag.end, next.end ? html_tag_start(&next) : body.end});
        const bool is_cell = tag.name.start && !tag.is_closing && html_is_among(tag.name, "td th");
        starts_row = starts_row || (tag.name.start && html_is_among(tag.name, "tr caption"));
        const Slice span = is_cell ? html_attribute(&tag, "colspan") : (Slice){0};
        const guint64 width = slice_is_empty(span) ? 1 : g_ascii_strtoull(span.start, NULL, 10);
        for (guint64 step = 0;
             (is_cell || !slice_is_empty(text)) && step < CLAMP(width, 1, MOST_SPANNED); step++) {
            VECTOR_PUSH(cells, (Cell){{text.start, step ? text.start : text.end},
                                      starts_row,
                                      is_cell && html_is_among(tag.name, "th")});
            starts_row = false;
        }
        tag = next;
    }
    return cells;
}

static void write_table_rule(Prose *prose, size_t columns)
{
    rewriter_put(prose->out, "*");
    for (size_t column = 0; column < columns; column++)
        rewriter_put(prose->out, "---+");
    rewriter_put(prose->out, "\n");
}

static void write_cells(Prose *prose, const Cells *cells)
{
    size_t columns = 0;
    for (size_t index = 0, column = 0; index < cells->count; index++) {
        column = cells->items[index].starts_row ? 1 : column + 1;
        columns = MAX(columns, column);
    }
    prose_end_list(prose);
    write_table_rule(prose, columns);
    for (size_t index = 0; index < cells->count && !prose->out->space->failed;) {
        for (size_t column = 0; column < columns; column++) {
            const bool is_there =
                index < cells->count && (column == 0 || !cells->items[index].starts_row);
            rewriter_put(prose->out, is_there && cells->items[index].is_header ? "|| " : "| ");
            if (is_there)
                prose_inline(prose, cells->items[index++].text, INLINE_IN_CELL | INLINE_IN_TERM);
            rewriter_put(prose->out, " ");
        }
        rewriter_put(prose->out, "|\n");
        write_table_rule(prose, columns);
    }
    rewriter_put(prose->out, "\n");
}

static ProseLine *write_table(Prose *prose, ProseLines lines, const HtmlTag *tag)
{
    const HtmlTag closer =
        prose->lacks_table_end ? (HtmlTag){0} : html_find_tag(rest_of(lines, tag->end), "table");
    prose->lacks_table_end = !closer.name.start;
    if (!closer.is_closing)
        return go_on_from(lines, tag->end);
    const Cells cells = cut_cells((Slice){tag->end, html_tag_start(&closer)});
    if (cells.count > 0)
        write_cells(prose, &cells);
    g_free(cells.items);
    return go_on_from(lines, closer.end);
}

static ProseLine *write_row(Prose *prose, ProseLines lines, const HtmlTag *tag)
{
    const char first = g_ascii_tolower(*tag->name.start);
    const CommandRule *rule = command_at(slice_of(first == 'r'   ? "@return"
                                                  : first == 'p' ? "@param"
                                                  : first == 't' ? "@tparam"
                                                                 : "@throws"))
                                  .rule;
    prose_enter_row(prose, lines.start, rule->text);
    if (rule->kind == COMMAND_KEYED)
        prose_open_key(prose, lines.start, html_attribute(tag, first == 'e' ? "cref" : "name"),
                       (Slice){0});
    else
        prose_start_paragraph(prose);
    return prose_write_text(prose, lines, tag->end);
}

static const struct {
    const char *names;
    Writer *write;
} writers[] = {
    {"li dt", write_item},       {"h1 h2 h3 h4 h5 h6", write_title},
    {"pre", write_preformatted}, {"hr", write_rule},
    {"table", write_table},      {"returns param typeparam exception", write_row},
};

/* Any other tag only ends a paragraph. */
ProseLine *prose_write_html(Prose *prose, ProseLines lines)
{
    const HtmlTag tag = html_tag_at(lines.start->text);
    if (html_is_among(tag.name, "ul ol dl"))
        return write_list(prose, lines, &tag);
    for (size_t index = 0; index < G_N_ELEMENTS(writers) && !tag.is_closing; index++)
        if (html_is_among(tag.name, writers[index].names))
            return writers[index].write(prose, lines, &tag);
    return go_on_from(lines, tag.end);
}
