/* The main loop, titles and paragraphs. */
#include "write/ptf/ptf.h"

#include "base/text.h"
#include "read/ptf/parse.h"
#include "source/report.h"
#include "write/ptf/writer.h"

enum { TITLE_COLUMNS = PTF_COLUMNS - 2 };

void writer_lose(PtfWriter *writer, Loss loss, const Block *block)
{
    static const char *const messages[] = {
        [LOSS_ALIGNMENT] = "align a line, so this one stands as its neighbours do",
        [LOSS_CELL_BLOCKS] = "put a list or code in a cell, so they are lines of text",
        [LOSS_DEEP_TITLE] = "rank a title lower than 5, so this one has that level",
        [LOSS_FENCE] = "start a verbatim line as a fence does, so these lines are indented",
        [LOSS_IMAGE_LINK] = "make an image a link, so this one leads nowhere",
        [LOSS_INDENT] = "indent a paragraph, so this one stands as the others do",
        [LOSS_INNER_TITLE] = "put a title in a list or a quote, so this one is a bold line",
        [LOSS_NUMBERS] = "choose the numbers of a list, so these are terms",
        [LOSS_AFFIX] = "put brackets around a list's numbers, so these have a dot",
        [LOSS_QUOTE_TITLE] = "give a quote its own title, so this one is a bold line",
        [LOSS_REMOTE_IMAGE] = "show an image from the web, so its words are a link",
        [LOSS_SPANNING_CELL] = "join cells, so this text is in the first of them",
        [LOSS_TASK] = "tick an item, so this one's box is a sign in its text",
        [LOSS_VERBATIM_LINK] = "link an address in verbatim text, so this one is plain",
    };
    if (!(writer->losses & 1U << loss))
        report_warning(writer->space, WARN_NOT_IN_PTF, block->at, "PTF cannot %s", messages[loss]);
    writer->losses |= 1U << loss;
}

static const Block *spell_some_text(PtfWriter *writer, const Block *block, Font added)
{
    const Block *next = text_spell(writer, block, added, SPELL_IN_PARAGRAPH);
    if (writer->text.text.count == 0)
        spell_nothing(&writer->text);
    anchors_write_waiting(writer);
    return next;
}

const Block *ptf_write_paragraph(PtfWriter *writer, const Block *block, Font added)
{
    const Block *next = spell_some_text(writer, block, added);
    if (block->kind == BLOCK_PARAGRAPH && block->is_indented)
        writer_lose(writer, LOSS_INDENT, block);
    const size_t before = writer->out.text.count;
    spell_paragraph_indent(&writer->out, writer->list_depth);
    wrap_write(writer, writer->out.text.count - before);
    spell_line_end(&writer->out);
    return next;
}

static const Block *write_paragraph(PtfWriter *writer, const Block *block)
{
    return ptf_write_paragraph(writer, block, FONT_PLAIN);
}

static const Block *write_heading(PtfWriter *writer, const Block *block)
{
    if (writer->containers.count > 0) {
        writer_lose(writer, LOSS_INNER_TITLE, block);
        return ptf_write_paragraph(writer, block, FONT_BOLD);
    }
    if (block->level > PTF_SECTION_LEVELS)
        writer_lose(writer, LOSS_DEEP_TITLE, block);
    const Block *next = spell_some_text(writer, block, FONT_PLAIN);
    spell_title_start(&writer->out, MIN(block->level, PTF_SECTION_LEVELS));
    const size_t width = wrap_write(writer, 0);
    spell_underline(&writer->out, MIN(width, PTF_COLUMNS));
    spell_line_end(&writer->out);
    return next;
}

static bool has_long_line(Slice lines)
{
    while (!slice_is_empty(lines))
        if (text_screen_width(slice_take_line(&lines)) > TITLE_COLUMNS)
            return true;
    return false;
}

static void write_title_lines(PtfWriter *writer, Slice lines, bool flows)
{
    while (!slice_is_empty(lines)) {
        const WrappedLine line = wrap_take_line(&lines, flows ? TITLE_COLUMNS : SIZE_MAX);
        spell_paragraph_indent(&writer->out, 0);
        spell_line_start(&writer->out, line.text, true);
        if (flows && line.is_forced)
            spell_forced_break(&writer->out);
        else if (slice_is_empty(line.text))
            spell_nothing(&writer->out);
        spell_line_end(&writer->out);
    }
}

/* A title block is one only at the start of a file. */
static const Block *write_title_block(PtfWriter *writer, const Block *block)
{
    if (writer->containers.count > 0)
        return write_heading(writer, block);
    if (block > writer->first) {
        spell_macro_open(&writer->out, "file");
        spell_argument(&writer->out, "name", "part");
        spell_macro_close(&writer->out);
    }
    size_t ends[BLOCK_DATE + 1] = {0};
    size_t last = BLOCK_TITLE;
    for (size_t part = BLOCK_TITLE; part <= BLOCK_DATE; ends[part++] = writer->text.text.count) {
        if (block < writer->end && block->kind == part) {
            last = part;
            block = text_spell(writer, block, FONT_PLAIN, SPELL_IN_PARAGRAPH);
        }
    }
    anchors_write_waiting(writer);
    const char *text = bytes_slice(&writer->text.text).start;
    Slice parts[BLOCK_DATE + 1] = {0};
    bool flows = false;
    for (size_t part = BLOCK_TITLE; part <= BLOCK_DATE; part++) {
        parts[part] = (Slice){text + (part ? ends[part - 1] : 0), text + ends[part]};
        flows |= has_long_line(parts[part]);
    }
    if (flows)
        spell_bare_macro(&writer->out, "flow");
    for (size_t part = BLOCK_TITLE; part <= last; part++) {
        spell_title_separator(&writer->out);
        write_title_lines(writer, parts[part], flows);
    }
    spell_title_separator(&writer->out);
    spell_line_end(&writer->out);
    writer->text.text.count = 0;
    return block;
}

static const Block *write_sign(PtfWriter *writer, const Block *block)
{
    if (block->kind == BLOCK_INDEX) {
        spell_bare_macro(&writer->out, "index");
        spell_line_end(&writer->out);
    } else {
        (block->kind == BLOCK_RULE ? spell_rule : spell_page_break)(&writer->out);
    }
    return block + 1;
}

static const Block *(*const block_writers[])(PtfWriter *, const Block *) = {
    [BLOCK_TITLE] = write_title_block,
    [BLOCK_AUTHOR] = write_title_block,
    [BLOCK_DATE] = write_title_block,
    [BLOCK_HEADING] = write_heading,
    [BLOCK_PARAGRAPH] = write_paragraph,
    [BLOCK_LIST] = ptf_write_list_start,
    [BLOCK_ITEM] = ptf_write_item,
    [BLOCK_TERM] = ptf_write_item,
    [BLOCK_LIST_END] = ptf_write_list_end,
    [BLOCK_VERBATIM] = ptf_write_verbatim,
    [BLOCK_TABLE] = ptf_write_table,
    [BLOCK_FIGURE] = ptf_write_figure,
    [BLOCK_CAPTION] = write_paragraph,
    [BLOCK_RULE] = write_sign,
    [BLOCK_PAGE_BREAK] = write_sign,
    [BLOCK_CONTENTS] = ptf_write_contents,
    [BLOCK_INDEX] = write_sign,
    [BLOCK_QUOTE] = ptf_write_quote_start,
    [BLOCK_QUOTE_END] = ptf_write_quote_end,
    [BLOCK_ENTRY] = write_paragraph,
    [BLOCK_NAVIGATION] = write_paragraph,
};

PtfWriter *ptf_writer_new(Workspace *space, const Document *document, bool is_kept)
{
    PtfWriter *writer = g_new(PtfWriter, 1);
    *writer = (PtfWriter){.space = space,
                          .document = document,
                          .text = rewriter_start(space, space->sources.items[0])};
    anchors_index(writer);
    writer->losses = is_kept ? 0 : ~0U;
    return writer;
}

Source *ptf_compose(PtfWriter *writer, size_t first, size_t end)
{
    const Document *document = writer->document;
    writer->out = rewriter_start(writer->space, writer->space->sources.items[0]);
    if (first == 0 && document->front_contents)
        ptf_write_toc(writer, &document->contents.items[document->front_contents - 1]);
    if (first < end) {
        writer->first = document->blocks.items + first;
        writer->end = document->blocks.items + end;
        rewriter_mark(&writer->out, source_contains(writer->out.original, writer->first->at)
                                        ? writer->first->at
                                        : writer->out.original->text);
        for (const Block *block = writer->first; block < writer->end && !writer->space->failed;)
            block = block_writers[block->kind](writer, block);
    }
    writer->out.text.count -= slice_ends_with(bytes_slice(&writer->out.text), "\n\n");
    return rewriter_finish(&writer->out);
}

void ptf_writer_free(PtfWriter *writer)
{
    g_free(writer->text.text.items);
    g_free(writer->waiting.items);
    g_free(writer->containers.items);
    g_free(writer->next_anchors);
    g_hash_table_unref(writer->by_label);
    g_hash_table_unref(writer->by_name);
    g_free(writer);
}
