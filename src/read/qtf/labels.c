/* Labels and index entries. Programs link to a label, so each stays just as it is. */
#include "read/qtf/reader.h"

#include "base/text.h"

/* Whether the title would get this very label by itself. */
static bool is_label_of(const char *label, Slice title)
{
    enum { LONGEST = 90 };
    bool has_gap = false;
    const char *next = label;
    for (const char *at = title.start; at < title.end; at++) {
        const bool is_kept = is_word_byte(*at) && *at != '_';
        if (is_kept && ((has_gap && next > label && *next++ != '_') || *next++ != *at))
            return false;
        if ((guchar)*at >= 0xC0 && !g_unichar_isalnum(g_utf8_get_char(at)))
            return false;
        has_gap = !is_kept;
    }
    return next > label && !*next && next - label < LONGEST;
}

static void add_anchor(QtfReader *reader, AnchorKind kind, const char *name, const char *label)
{
    Document *document = reader->builder.document;
    document_add_anchor(document, kind, name, document->blocks.count - 1);
    Anchor *anchor = &VECTOR_LAST(document->anchors);
    anchor->label = label;
    anchor->has_own_label = label != NULL;
    anchor->is_term = !label;
}

void reader_add_anchors(QtfReader *reader, const RichPart *part)
{
    const Rich *rich = reader->rich;
    const Paragraph *paragraph = &part->paragraph;
    const size_t place = (size_t)(part - rich->parts.items);
    const char *label =
        paragraph->layout.label ? paragraph->layout.label : g_steal_pointer(&reader->owed_label);
    size_t *read = &reader->index_entries_read;
    while (*read < rich->index.count && rich->index.items[*read].part < place)
        ++*read;
    const bool has_entry = *read < rich->index.count && rich->index.items[*read].part == place;
    /* That is how we write a symbol. */
    if (label && has_entry && rich->is_ours)
        add_anchor(reader, ANCHOR_SYMBOL, rich->index.items[(*read)++].name, label);
    if (label) {
        const bool is_usual = paragraph_use(paragraph) == USE_HEADING && paragraph->number == 0 &&
                              is_label_of(label, paragraph->text);
        add_anchor(reader, is_usual ? ANCHOR_SLUG : ANCHOR_EXPLICIT, label, label);
    }
    for (; *read < rich->index.count && rich->index.items[*read].part == place; ++*read)
        add_anchor(reader, ANCHOR_EXPLICIT, rich->index.items[*read].name, NULL);
}

void reader_settle_label(QtfReader *reader, const char *label)
{
    Builder *builder = &reader->builder;
    if (!label || !reader->owed_label)
        return;
    const size_t depth = builder_depth(builder);
    builder_open(builder, &(Element){.kind = ELEMENT_DIVISION});
    builder_copy_text(builder, slice_of(HARD_SPACE));
    add_anchor(reader, ANCHOR_EXPLICIT, reader->owed_label, reader->owed_label);
    builder_close_to(builder, depth);
    reader->owed_label = NULL;
}

void reader_owe_label(QtfReader *reader, const char *label)
{
    reader_settle_label(reader, label);
    reader->owed_label = label ? label : reader->owed_label;
}
