/* The shape of the PTF that is written: indentation, blank lines and the ends of lists. */
#include "read/comment/rewriting.h"

#include "read/ptf/parse.h"

static void forget_lists_from(Prose *prose, size_t depth)
{
    for (; depth <= PROSE_MOST_DEPTH && prose->lists[depth]; depth++)
        prose->lists[depth] = MARKER_NONE;
}

void prose_break_line(Prose *prose)
{
    spell_line_end(prose->out);
    spell_paragraph_indent(prose->out, prose->depth);
}

void prose_force_break(Prose *prose)
{
    if (spell_is_at_line_start(prose->out))
        return;
    spell_forced_break(prose->out);
    prose_break_line(prose);
}

void prose_end_list(Prose *prose)
{
    if (!prose->lists[prose->depth])
        return;
    spell_list_end(prose->out, prose->depth);
    forget_lists_from(prose, prose->depth);
}

void prose_leave_items(Prose *prose, size_t depth)
{
    prose->depth = MIN(prose->depth, depth);
    if (prose->term_depth > prose->depth)
        prose->term_depth = 0;
}

void prose_finish(Prose *prose)
{
    prose_leave_items(prose, prose->floor);
}

void prose_start_paragraph(Prose *prose)
{
    forget_lists_from(prose, prose->depth);
    spell_paragraph_indent(prose->out, prose->depth);
}

void prose_start_item(Prose *prose, Marker marker, OpenItem item)
{
    prose_leave_items(prose, PROSE_MOST_DEPTH - 1);
    item.number = prose->lists[prose->depth] == marker ? prose->items[prose->depth].number + 1 : 1;
    if (prose->lists[prose->depth] != marker) {
        prose_end_list(prose);
        if (marker == MARKER_ROW)
            spell_bare_macro(prose->out, "rows");
    }
    forget_lists_from(prose, prose->depth);
    prose->lists[prose->depth] = marker;
    spell_item_indent(prose->out, prose->depth);
    prose->items[prose->depth++] = item;
}

void prose_start_bullet(Prose *prose, size_t depth)
{
    prose_leave_items(prose, depth);
    prose_start_item(prose, MARKER_BULLET, (OpenItem){.end = ENDS_AFTER_BLANK});
    spell_bullet(prose->out);
}

void prose_start_title(Prose *prose, size_t level)
{
    prose->has_title = true;
    prose->floor = 0;
    prose_finish(prose);
    forget_lists_from(prose, 0);
    prose->section_level = MIN(MIN(level, prose->section_level + 1), PTF_SECTION_LEVELS);
    spell_title_start(prose->out, prose->section_level);
}

void prose_end_title(Prose *prose)
{
    spell_title_end(prose->out, prose->section_level);
}

void prose_put_title(Prose *prose, size_t level, Slice text, bool is_code)
{
    prose_start_title(prose, level);
    if (is_code)
        spell_name(prose->out, text, NULL);
    else
        spell_text(prose->out, text);
    prose_end_title(prose);
}

const char *prose_phrase(const Prose *prose, const char *english)
{
    return wording_of(prose->out->space->settings->wording, english);
}

void prose_put_phrase(Prose *prose, const char *english)
{
    spell_string(prose->out, prose_phrase(prose, english));
}

/* A single word is made a sentence. */
void prose_put_remark(Prose *prose, const char *english)
{
    const char *text = prose_phrase(prose, english);
    const bool is_word = g_ascii_islower(*english);
    char capital[6];
    const Slice first = {
        capital, capital + g_unichar_to_utf8(g_unichar_totitle(g_utf8_get_char(text)), capital)};
    prose_start_paragraph(prose);
    spell_open(prose->out, AROUND_ITALIC);
    spell_text(prose->out, first);
    spell_string(prose->out, next_character(text));
    spell_string(prose->out, is_word ? "." : "");
    spell_close(prose->out, AROUND_ITALIC);
    spell_block_end(prose->out);
}

void prose_put_stock_title(Prose *prose, size_t level, const char *english, const char *name)
{
    const char *own = prose_phrase(prose, english);
    g_autofree char *label = g_strjoin(" ", english, name, NULL);
    g_autofree char *title = g_strjoin(" ", own, name, NULL);
    if (own != english)
        spell_title_label(prose->out, label);
    prose_put_title(prose, level, slice_of(title), false);
}

void prose_open_term(Prose *prose)
{
    prose_start_item(prose, MARKER_ROW, (OpenItem){.end = ENDS_AFTER_BLANK});
    spell_open(prose->out, AROUND_TERM);
}

void prose_open_definition(Prose *prose, const char *remark)
{
    if (remark) {
        spell_string(prose->out, " (");
        prose_put_phrase(prose, remark);
        spell_string(prose->out, ")");
    }
    spell_close(prose->out, AROUND_TERM);
    spell_block_end(prose->out);
    prose->floor = prose->depth;
}

void prose_close_definition(Prose *prose, size_t outer_floor)
{
    prose_leave_items(prose, MAX(prose->floor, 1) - 1);
    prose->floor = outer_floor;
}
