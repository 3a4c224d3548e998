/* The compact rows of an entry: labels, parameters and "See also". */
#include "read/comment/rewriting.h"

void prose_open_row(Prose *prose, const ProseLine *line)
{
    prose_start_item(prose, MARKER_ROW,
                     (OpenItem){.indent = line ? line->indent : 0, .end = ENDS_AFTER_BLANK});
    spell_open(prose->out, AROUND_TERM);
}

void prose_enter_row(Prose *prose, const ProseLine *line, const char *term)
{
    if (prose->term_depth > prose->floor && strcmp(prose->open_term, term) == 0) {
        prose_leave_items(prose, prose->term_depth);
        return;
    }
    prose_finish(prose);
    prose_open_row(prose, line);
    prose_put_phrase(prose, term);
    spell_close(prose->out, AROUND_TERM);
    spell_block_end(prose->out);
    prose->open_term = term;
    prose->term_depth = prose->depth;
}

void prose_open_key(Prose *prose, const ProseLine *line, Slice key, Slice remark)
{
    prose_open_row(prose, line);
    key.start += slice_starts_with(key, "#") || slice_starts_with(key, "%");
    key.start += slice_starts_with(key, "::") ? strlen("::") : 0;
    if (slice_length(key) > 2 && *key.start == '`' && key.end[-1] == '`')
        key = (Slice){key.start + 1, key.end - 1};
    const bool may_link = !g_str_has_suffix(prose->open_term, "arameters") && !slice_is_empty(key);
    const LinkTarget found = may_link ? prose->find(prose, key, false) : (LinkTarget){0};
    if (found.name)
        spell_link_open(prose->out, found.name);
    if (!slice_is_empty(key))
        prose_code(prose, key, INLINE_IN_TERM);
    spell_close(prose->out, found.name ? AROUND_LINK : AROUND_NONE);
    if (remark.start) {
        spell_string(prose->out, " (");
        prose_literal(prose, remark, INLINE_IN_TERM);
        spell_string(prose->out, ")");
    }
    spell_string(prose->out, slice_is_empty(key) ? " " : "");
    spell_term_end(prose->out);
}

void prose_put_caption(Prose *prose, const char *term)
{
    prose_end_list(prose);
    prose_enter_row(prose, NULL, term);
    prose_finish(prose);
    prose_end_list(prose);
}

void prose_write_caption(Prose *prose, Slice text)
{
    prose_end_list(prose);
    prose_open_term(prose);
    prose_inline(prose, text, INLINE_IN_TERM | INLINE_NO_LINK);
    spell_string(prose->out, " ");
    spell_close(prose->out, AROUND_TERM);
    prose_close_row(prose);
    prose_end_list(prose);
}

void prose_open_labelled_row(Prose *prose, const char *term)
{
    prose_enter_row(prose, NULL, term);
    prose_start_paragraph(prose);
}

void prose_close_row(Prose *prose)
{
    spell_block_end(prose->out);
    prose_finish(prose);
}

void prose_end_entry(Prose *prose)
{
    prose_finish(prose);
    if (prose->see_also.count == 0)
        return;
    const Origin origin = prose->out->from;
    prose_open_labelled_row(prose, "See also");
    prose->links_names = true;
    for (size_t index = 0; index < prose->see_also.count; index++) {
        const Remark *remark = &prose->see_also.items[index];
        if (index > 0)
            spell_string(prose->out, is_one_of(remark[-1].text.end[-1], ".,;") ? " " : ", ");
        prose->out->from = remark->origin;
        prose->is_kernel_doc = remark->is_kernel_doc;
        prose_inline(prose, remark->text, INLINE_ALL);
    }
    prose->links_names = false;
    prose->see_also.count = 0;
    prose->out->from = origin;
    prose_close_row(prose);
}

void prose_write_copy(Prose *prose, Slice reference, CopyPart part)
{
    if (prose->copy(prose, reference, part, INLINE_ALL))
        return;
    if (slice_is_empty(reference))
        prose_put_remark(prose, AS_IN_BASE_CLASS);
    else
        VECTOR_PUSH(prose->see_also, (Remark){prose->out->from, reference, false});
}
