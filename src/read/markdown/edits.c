/* The edits that respelling asks for, and the text that they make. */
#include "read/markdown/respelling.h"

#include "source/rewriter.h"

#include <stdlib.h>

void edit_replace(Respeller *respeller, Slice old, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (!workspace_expand(respeller->space, strlen(text), old.start))
        *text = '\0';
    VECTOR_PUSH(respeller->edits, (Edit){.old = old,
                                         .text = arena_take(&respeller->space->arena, text),
                                         .order = (uint32_t)respeller->edits.count,
                                         .note = respeller->open_note});
}

/* What is put in at a place goes before what replaces the text there. */
static int compare_edits(const void *left, const void *right)
{
    const Edit *a = left;
    const Edit *b = right;
    if (a->note != b->note)
        return a->note < b->note ? -1 : 1;
    if (a->old.start != b->old.start)
        return a->old.start < b->old.start ? -1 : 1;
    if (slice_is_empty(a->old) != slice_is_empty(b->old))
        return slice_is_empty(a->old) ? -1 : 1;
    return a->order < b->order ? -1 : 1;
}

static void write_edited(Rewriter *out, Slice text, const Edit *edit, const Edit *end)
{
    for (; edit < end; edit++) {
        rewriter_copy(out, (Slice){text.start, MAX(edit->old.start, text.start)});
        rewriter_mark(out, edit->old.start);
        rewriter_put(out, edit->text);
        text.start = MAX(edit->old.end, text.start);
    }
    rewriter_copy(out, text);
}

/* Each note's own edits have put it into an item. */
static void write_footnotes(Rewriter *out, const Respeller *respeller, const Edit *const *starts)
{
    const size_t count = respeller->footnotes.count;
    size_t *by_number = g_new0(size_t, count);
    for (size_t index = 0; index < count; index++)
        by_number[respeller->footnotes.items[index].number - 1] = index;
    rewriter_put(out, "\n<hr><ol>\n");
    for (size_t place = 0; place < count; place++) {
        const size_t index = by_number[place];
        write_edited(out, respeller->footnotes.items[index].text, starts[index + 1],
                     starts[index + 2]);
    }
    rewriter_put(out, "</ol>\n");
    g_free(by_number);
}

Source *edits_apply(Respeller *respeller)
{
    Edit *edits = respeller->edits.items;
    if (!edits || respeller->space->failed)
        return respeller->source;
    qsort(edits, respeller->edits.count, sizeof *edits, compare_edits);
    /* Of the edits of the text itself, of each footnote, and of their end. */
    const Edit **starts = g_new0(const Edit *, respeller->footnotes.count + 2);
    const Edit *edit = edits;
    for (size_t note = 0; note < respeller->footnotes.count + 2; note++) {
        while (edit < edits + respeller->edits.count && edit->note < note)
            edit++;
        starts[note] = edit;
    }
    Rewriter out = rewriter_start(respeller->space, respeller->source);
    write_edited(&out, respeller->text, starts[0], starts[1]);
    if (respeller->footnotes.count > 0)
        write_footnotes(&out, respeller, starts);
    g_free(starts);
    Source *source = rewriter_finish(&out);
    source->has_quoted_bytes = respeller->source->has_quoted_bytes;
    source->project_folder = respeller->source->project_folder;
    return source;
}
