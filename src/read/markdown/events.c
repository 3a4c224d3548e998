/* md4c's events, as elements of the builder. */
#include "read/markdown/markdown.h"

#include "base/text.h"
#include "read/html/html.h"
#include "read/html/syntax.h"
#include "read/listing/colors.h"
#include "read/markdown/front_matter.h"
#include "read/markdown/respell.h"
#include "read/respelled.h"
#include "source/quoting.h"
#include "source/report.h"
#include "source/rewriter.h"

#include <md4c.h>

/* md4c hands over a line at a time. Lines are gathered, which halves the spans and lets tags and
 * addresses be seen whole. */
typedef struct {
    MD_TEXTTYPE type;
    Slice source; /* from the first to the last piece that lies there */
    bool ends_line;
    bool has_escapes; /* its text is then the reader's `joined` */
} Run;

typedef struct {
    Builder builder;
    OtherReader *read_other;
    VECTOR(size_t) depths; /* of the builder, outside each open block or span */
    Run run;
    GString *joined; /* the run, without escapes or the markers of quotes */
    GString *words;  /* of an image, or of a link's target */
    size_t spans;    /* that are open; md4c 0.4 may end more or fewer than it starts */
    size_t images;   /* that are open */
    size_t quotes;
    size_t columns;
    size_t columns_left;
    const char *cell_start; /* text_end, and the count of spans, before the open cell */
    size_t cell_span;
    const char *text_end; /* of the last text in the source */
} Reader;

static bool takes_alert(Builder *builder, Slice text)
{
    Block *last = builder->document->blocks.count ? &VECTOR_LAST(builder->document->blocks) : NULL;
    if (!last || last->kind != BLOCK_QUOTE || last->quote_kind || !slice_ends_with(text, "]"))
        return false;
    last->quote_kind = quote_kind_titled((Slice){text.start + 2, text.end - 1});
    builder_place(builder, text.start);
    return last->quote_kind != QUOTE_PLAIN;
}

static void run_macro(Reader *reader, Slice comment)
{
    Builder *builder = &reader->builder;
    const Slice call = {comment.start + strlen(TOKEN_MACRO), text_find(comment, "-->")};
    /* Text that is not verbatim could bring lists of its own, and nest them past the limit. */
    if (!builder_pause(builder) || (builder->container_depth > 0 && text_find(call, "verbatim") &&
                                    !text_find(call, "verbatim=true"))) {
        report_warning(builder->space, WARN_BAD_MACRO, comment.start,
                       "this macro is skipped; move it out of the table, title or list");
        return;
    }
    Rewriter out = rewriter_start(builder->space, builder->source);
    rewriter_mark(&out, comment.start);
    rewriter_put(&out, "%{");
    rewriter_add(&out, call);
    rewriter_put(&out, "}\n");
    Source *macro = rewriter_finish(&out);
    macro->has_quoted_bytes = builder->source->has_quoted_bytes;
    macro->project_folder = builder->source->project_folder;
    reader->read_other(builder->space, INPUT_PTF, macro, builder->document);
    builder_resume(builder);
}

static void hand_over(Reader *reader)
{
    Builder *builder = &reader->builder;
    const Run run = reader->run;
    const bool is_html = run.type == MD_TEXT_HTML;
    const bool takes_newline = run.ends_line && is_space(*run.source.end);
    Slice text = {run.source.start, run.source.end + takes_newline};
    reader->run = (Run){0};
    if (run.has_escapes ||
        (is_html && reader->quotes > 0 && slice_find(run.source, '\n') < run.source.end)) {
        builder_place(builder, run.source.start);
        g_string_append(reader->joined, takes_newline && !is_html ? " " : "");
        text = slice_of(arena_copy(&builder->space->arena, string_slice(reader->joined)));
    }
    if (reader->joined->len > 0)
        g_string_truncate(reader->joined, 0);
    if (is_html) {
        builder_place(builder, run.source.start);
        html_read(builder, text);
    } else if (!slice_starts_with(run.source, "[!") || !takes_alert(builder, run.source)) {
        builder_prose(builder, text);
        if (run.ends_line && !takes_newline)
            builder_copy_text(builder, slice_of(" "));
    }
}

static inline void flush(Reader *reader)
{
    if (reader->run.source.start)
        hand_over(reader);
}

static void gather(Reader *reader, MD_TEXTTYPE type, Slice text)
{
    Run *run = &reader->run;
    const bool is_like = run->source.start && run->type == type;
    const char *next = !is_like         ? NULL
                       : run->ends_line ? skip_space(run->source.end, text.start)
                                        : run->source.end;
    const bool is_escaped = is_like && type == MD_TEXT_NORMAL && !run->ends_line && *next == '\\' &&
                            next + 1 == text.start;
    if (!is_like || (type != MD_TEXT_HTML && next != text.start && !is_escaped)) {
        flush(reader);
        *run = (Run){.type = type, .source = text};
        return;
    }
    if (is_escaped && !run->has_escapes)
        string_append(reader->joined, run->source);
    run->has_escapes |= is_escaped;
    if (run->has_escapes)
        string_append(g_string_append(reader->joined, run->ends_line ? " " : ""), text);
    run->source.end = text.end;
    run->ends_line = false;
}

static void add_code_of_cell(Reader *reader, Slice text)
{
    /* In a table, GitHub reads this escape even in code. */
    g_string_truncate(reader->words, 0);
    for (const char *bar; (bar = text_find(text, "\\|")); text.start = bar + 1)
        string_append(reader->words, (Slice){text.start, bar});
    builder_copy_text(&reader->builder, string_slice(string_append(reader->words, text)));
}

G_GNUC_NO_INLINE static void read_html(Reader *reader, Slice text, bool is_in_source)
{
    if (slice_starts_with(text, TOKEN_MACRO) && text_find(text, "-->")) {
        flush(reader);
        run_macro(reader, text);
        return;
    }
    if (is_in_source)
        gather(reader, MD_TEXT_HTML, text);
    else if (reader->run.source.start && reader->run.type == MD_TEXT_HTML)
        reader->run.ends_line = reader->run.ends_line || *text.start == '\n';
    if (reader->quotes > 0 && reader->run.type == MD_TEXT_HTML)
        string_append(reader->joined, text);
}

G_GNUC_NO_INLINE static void read_other_text(Reader *reader, MD_TEXTTYPE type, Slice text,
                                             bool is_in_source)
{
    Builder *builder = &reader->builder;
    flush(reader);
    if (type == MD_TEXT_BR) {
        builder_break(builder);
    } else if (type == MD_TEXT_ENTITY) {
        html_append_text(g_string_truncate(reader->words, 0), text);
        builder_copy_text(builder, string_slice(reader->words));
    } else if (type == MD_TEXT_CODE && reader->columns_left > 0 && text_find(text, "\\|")) {
        add_code_of_cell(reader, text);
    } else {
        (is_in_source ? builder_text : builder_copy_text)(builder, text);
    }
}

G_GNUC_NO_INLINE static void read_words_of_image(Reader *reader, MD_TEXTTYPE type, Slice text)
{
    builder_place(&reader->builder, text.start);
    if (type == MD_TEXT_ENTITY)
        html_append_text(reader->words, text);
    else if (type != MD_TEXT_HTML)
        string_append(reader->words, text);
}

static int read_text(MD_TEXTTYPE type, const MD_CHAR *start, MD_SIZE size, void *data)
{
    Reader *reader = data;
    const Slice text = {start, start + size};
    const bool is_in_source = source_contains(reader->builder.source, start);
    if (is_in_source)
        reader->text_end = text.end;
    if (reader->images > 0) {
        read_words_of_image(reader, type, text);
    } else if (type == MD_TEXT_NORMAL && is_in_source) {
        gather(reader, type, text);
    } else if (type == MD_TEXT_SOFTBR && reader->run.source.start &&
               reader->run.type == MD_TEXT_NORMAL) {
        reader->run.ends_line = true;
    } else if (type == MD_TEXT_HTML) {
        read_html(reader, text, is_in_source);
    } else if (type == MD_TEXT_CODE && reader->builder.is_in_code && !reader->run.source.start) {
        builder_text(&reader->builder, text);
    } else {
        read_other_text(reader, type, text, is_in_source);
    }
    return 0;
}

static void open_element(Reader *reader, const Element *element)
{
    VECTOR_PUSH(reader->depths, builder_depth(&reader->builder));
    builder_open(&reader->builder, element);
}

static int close_element(Reader *reader)
{
    builder_close_to(&reader->builder, reader->depths.items[--reader->depths.count]);
    return reader->builder.space->failed;
}

/* Most blocks take their row as it is. */
static const Element elements[MD_BLOCK_TD + 1] = {
    [MD_BLOCK_QUOTE] = {.kind = ELEMENT_QUOTE, .block.kind = BLOCK_QUOTE},
    [MD_BLOCK_UL] = {.kind = ELEMENT_LIST, .block.kind = BLOCK_LIST},
    [MD_BLOCK_OL] = {.kind = ELEMENT_LIST,
                     .block = {.kind = BLOCK_LIST, .list_kind = LIST_DECIMAL}},
    [MD_BLOCK_LI] = {.kind = ELEMENT_ITEM, .block.kind = BLOCK_ITEM},
    [MD_BLOCK_H] = {.kind = ELEMENT_LINES, .block.kind = BLOCK_HEADING},
    [MD_BLOCK_CODE] = {.kind = ELEMENT_CODE},
    [MD_BLOCK_P] = {.kind = ELEMENT_DIVISION},
    [MD_BLOCK_TABLE] = {.kind = ELEMENT_TABLE},
    [MD_BLOCK_TR] = {.kind = ELEMENT_ROW},
    [MD_BLOCK_TH] = {.kind = ELEMENT_CELL, .aligns = true, .block.is_header = true},
    [MD_BLOCK_TD] = {.kind = ELEMENT_CELL, .aligns = true},
};

static void add_details(Element *element, MD_BLOCKTYPE type, const void *detail)
{
    static const Alignment alignments[] = {
        [MD_ALIGN_CENTER] = ALIGN_CENTER, [MD_ALIGN_RIGHT] = ALIGN_RIGHT};
    if (type == MD_BLOCK_UL) {
        element->block.is_tight = ((const MD_BLOCK_UL_DETAIL *)detail)->is_tight;
    } else if (type == MD_BLOCK_OL) {
        const MD_BLOCK_OL_DETAIL *numbers = detail;
        element->block.is_tight = numbers->is_tight;
        element->block.affix = numbers->mark_delimiter == ')' ? AFFIX_BRACKET : AFFIX_DOT;
        element->next_number = numbers->start;
    } else if (type == MD_BLOCK_LI) {
        const MD_BLOCK_LI_DETAIL *item = detail;
        if (item->is_task)
            element->block.task = item->task_mark == ' ' ? TASK_OPEN : TASK_DONE;
    } else if (type == MD_BLOCK_H) {
        element->block.level = (uint8_t)((const MD_BLOCK_H_DETAIL *)detail)->level;
    } else if (type == MD_BLOCK_CODE) {
        const MD_ATTRIBUTE *language = &((const MD_BLOCK_CODE_DETAIL *)detail)->lang;
        if (language->size > 0)
            element->is_c =
                colors_know_language((Slice){language->text, language->text + language->size});
    } else if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        const MD_ALIGN align = ((const MD_BLOCK_TD_DETAIL *)detail)->align;
        if (align != MD_ALIGN_DEFAULT)
            element->block.alignment = alignments[align];
    }
}

/* A rule has no text that would tell where it is. */
static void add_rule(Reader *reader)
{
    enum { MOST_LINES = 20 };
    Slice left = {reader->text_end, source_text(reader->builder.source).end};
    for (size_t count = 0; count < MOST_LINES && left.start < left.end; count++) {
        const bool is_whole = left.start == reader->builder.source->text || left.start[-1] == '\n';
        const Slice line = slice_trim(slice_take_line(&left));
        if (is_whole && slice_length(line) >= 3 && text_consists_of(line, "-*_ \t>")) {
            builder_place(&reader->builder, line.start);
            reader->text_end = line.end;
            break;
        }
    }
    builder_rule(&reader->builder);
}

/* The others leave what their HTML opens open. */
static bool is_element(MD_BLOCKTYPE type)
{
    return type != MD_BLOCK_DOC && type != MD_BLOCK_HTML && type != MD_BLOCK_HR &&
           type != MD_BLOCK_THEAD && type != MD_BLOCK_TBODY;
}

static int enter_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    Reader *reader = data;
    Builder *builder = &reader->builder;
    flush(reader);
    if (type != MD_BLOCK_P && builder_top(builder)->element.tag)
        html_end_heading(builder);
    /* Within <pre>, the blank line that ended the HTML for Markdown is text. */
    if (builder->is_in_code && !slice_is_empty(builder->code))
        builder_text(builder, slice_of(slice_ends_with(builder->code, "\n") ? "\n" : "\n\n"));
    reader->quotes += type == MD_BLOCK_QUOTE;
    if (type == MD_BLOCK_HR)
        add_rule(reader);
    if (type == MD_BLOCK_TABLE)
        reader->columns = ((const MD_BLOCK_TABLE_DETAIL *)detail)->col_count;
    if (type == MD_BLOCK_TR)
        reader->columns_left = reader->columns;
    reader->cell_start = reader->text_end;
    reader->cell_span = builder->document->spans.count;
    if (is_element(type)) {
        Element element = elements[type <= MD_BLOCK_TD ? type : MD_BLOCK_P];
        add_details(&element, type, detail);
        open_element(reader, &element);
    }
    return builder->space->failed;
}

/* md4c drops the cells that a row has too many of. */
static void keep_surplus_cells(Reader *reader)
{
    Builder *builder = &reader->builder;
    Slice rest = {reader->text_end, source_text(builder->source).end};
    rest.end = slice_find(rest, '\n');
    rest = slice_trim_end((Slice){text_find_unquoted(rest, '|'), rest.end});
    rest.end -= slice_length(rest) > 1 && rest.end[-1] == '|';
    const bool is_place_known = reader->text_end != reader->cell_start ||
                                reader->cell_span == builder->document->spans.count;
    if (!is_place_known || !text_has_word(rest) || text_find(rest, "<!--"))
        return;
    reader->text_end = rest.end;
    report_warning(builder->space, WARN_RAGGED_TABLE, rest.start,
                   "this row has more cells than the header, and the rest joins its last one; "
                   "write a bar in text as '\\|'");
    builder_copy_text(builder, slice_of(" "));
    builder_text(builder, rest);
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    (void)detail;
    Reader *reader = data;
    flush(reader);
    if (reader->images > 0)
        builder_copy_text(&reader->builder, string_slice(reader->words));
    for (reader->images = 0; reader->spans > 0; reader->spans--)
        close_element(reader);
    reader->quotes -= type == MD_BLOCK_QUOTE;
    if ((type == MD_BLOCK_TD || type == MD_BLOCK_TH) && --reader->columns_left == 0)
        keep_surplus_cells(reader);
    return is_element(type) ? close_element(reader) : reader->builder.space->failed;
}

static Slice attribute_text(GString *scratch, const MD_ATTRIBUTE *attribute)
{
    g_string_truncate(scratch, 0);
    for (size_t index = 0; attribute->substr_offsets[index] < attribute->size; index++) {
        const Slice part = {attribute->text + attribute->substr_offsets[index],
                            attribute->text + attribute->substr_offsets[index + 1]};
        if (attribute->substr_types[index] == MD_TEXT_ENTITY)
            html_append_text(scratch, part);
        else
            string_append(scratch, part);
    }
    return string_slice(scratch);
}

/* md4c reads a definition's target and title anew for each use. */
static void count_use(Reader *reader, const MD_ATTRIBUTE *target, const MD_ATTRIBUTE *title)
{
    enum { USUAL_BYTES = 2048, WEIGHT = 8 };
    const char *at = target->text;
    const size_t bytes = (size_t)target->size + title->size;
    if (bytes > USUAL_BYTES)
        workspace_expand(reader->builder.space, WEIGHT * bytes, reader->builder.at);
    if (source_contains(reader->builder.source, at) && at >= reader->text_end &&
        at - reader->text_end < USUAL_BYTES &&
        slice_find((Slice){reader->text_end, at}, '\n') == at)
        reader->text_end = at;
}

static int enter_span(MD_SPANTYPE type, void *detail, void *data)
{
    static const Element fonts[MD_SPAN_U + 1] = {[MD_SPAN_EM] = {.font = FONT_ITALIC},
                                                 [MD_SPAN_STRONG] = {.font = FONT_BOLD},
                                                 [MD_SPAN_CODE] = {.font = FONT_FIXED}};
    Reader *reader = data;
    flush(reader);
    reader->spans++;
    open_element(reader, &fonts[type]);
    if (type == MD_SPAN_IMG && reader->images++ == 0)
        g_string_truncate(reader->words, 0);
    if (type == MD_SPAN_A && reader->images == 0)
        builder_link(&reader->builder, "",
                     attribute_text(reader->words, &((const MD_SPAN_A_DETAIL *)detail)->href));
    return 0;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *data)
{
    Reader *reader = data;
    flush(reader);
    if (reader->spans == 0)
        return 0;
    reader->spans--;
    if (type == MD_SPAN_A) {
        const MD_SPAN_A_DETAIL *link = detail;
        count_use(reader, &link->href, &link->title);
    } else if (type == MD_SPAN_IMG && reader->images > 0) {
        const MD_SPAN_IMG_DETAIL *image = detail;
        reader->images--;
        count_use(reader, &image->src, &image->title);
        g_autoptr(GString) address = g_string_new(NULL);
        if (reader->images == 0 && reader->words->len == 0)
            builder_place(&reader->builder, image->src.text);
        if (reader->images == 0)
            builder_image(&reader->builder,
                          (ImageRequest){.address = attribute_text(address, &image->src),
                                         .words = string_slice(reader->words)});
    }
    return close_element(reader);
}

void markdown_read(Workspace *space, OtherReader *read_other, Source *source, Document *document)
{
    /* Bare addresses are left to the builder, since md4c's own rules miss many that GitHub links.
     */
    static const MD_PARSER parser = {.flags = MD_FLAG_TABLES | MD_FLAG_TASKLISTS,
                                     .enter_block = enter_block,
                                     .leave_block = leave_block,
                                     .enter_span = enter_span,
                                     .leave_span = leave_span,
                                     .text = read_text};
    Reader reader = {
        .read_other = read_other, .joined = g_string_new(NULL), .words = g_string_new(NULL)};

    builder_start(&reader.builder, space, source, document);
    reader.builder.slugs = g_hash_table_new(text_hash, g_str_equal);
    Slice text = source_text(source);
    text.start = front_matter_read(&reader.builder);
    reader.builder.source = markdown_respell(space, source, text);
    if (reader.builder.source != source)
        text = source_text(reader.builder.source);
    reader.text_end = reader.builder.at = text.start;
    if (!space->failed && md_parse(text.start, (MD_SIZE)slice_length(text), &parser, &reader) != 0)
        report_fault(space, FAULT_LIMIT, reader.builder.at, "md4c cannot read on from here");
    builder_finish(&reader.builder);
    if (source->has_quoted_bytes)
        unquote_in_place(source->text, source->length);
    g_free(reader.depths.items);
    g_string_free(reader.joined, TRUE);
    g_string_free(reader.words, TRUE);
}
