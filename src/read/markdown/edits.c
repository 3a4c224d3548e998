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
                                         .order = (uint32_t)respeller->edits.count});
}

/* What is put in at a place goes before what replaces the text there. */
static int compare_edits(const void *left, const void *right)
{
    const Edit *a = left;
    const Edit *b = right;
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

Source *edits_apply(Respeller *respeller)
{
    Edit *edits = respeller->edits.items;
    if (!edits || respeller->space->failed)
        return respeller->source;
    qsort(edits, respeller->edits.count, sizeof *edits, compare_edits);
    Rewriter out = rewriter_start(respeller->space, respeller->source);
    write_edited(&out, respeller->text, edits, edits + respeller->edits.count);
    return rewriter_finish(&out);
}
