/* What the parts of the PTF writer share. */
#pragma once

#include "base/limits.h"
#include "read/ptf/spelling.h"
#include "write/ptf/ptf.h"

enum { PTF_COLUMNS = 78 };

/* What PTF cannot say. Each gets one warning. */
typedef enum {
    LOSS_ALIGNMENT,
    LOSS_CELL_BLOCKS,
    LOSS_DEEP_TITLE,
    LOSS_FENCE,
    LOSS_IMAGE_LINK,
    LOSS_INDENT,
    LOSS_INNER_TITLE,
    LOSS_NUMBERS,
    LOSS_AFFIX,
    LOSS_QUOTE_TITLE,
    LOSS_REMOTE_IMAGE,
    LOSS_SPANNING_CELL,
    LOSS_TASK,
    LOSS_VERBATIM_LINK,
} Loss;

typedef struct {
    const Block *block;
    uint32_t items_written;
} OpenContainer;

typedef VECTOR(const Anchor *) AnchorList;

struct PtfWriter {
    Workspace *space;
    const Document *document;
    const Block *first;
    const Block *end;
    Rewriter out;
    Rewriter text;          /* of one block, spelled but not yet wrapped; '\n' is a forced break */
    AnchorList waiting;     /* those of that block that only a macro can give it */
    uint32_t *next_anchors; /* of the same block, for each anchor, counted from 1 */
    GHashTable *by_label;   /* the first anchor of each */
    GHashTable *by_name;
    VECTOR(OpenContainer) containers;
    size_t list_depth;
    unsigned losses;
};

void writer_lose(PtfWriter *writer, Loss loss, const Block *block);

static inline const Block *writer_lines_end(const PtfWriter *writer, const Block *block)
{
    do
        block++;
    while (block < writer->end && block->continues);
    return block;
}

/* anchors.c */
void anchors_index(PtfWriter *writer);
const Anchor *anchor_next(const PtfWriter *writer, const Block *block,
                          const Anchor *anchor); /* the first after NULL */
bool anchor_needs_spelling(const PtfWriter *writer, const Anchor *anchor);
void anchors_write_waiting(PtfWriter *writer);
char *link_target_new(const PtfWriter *writer, const Link *link);

/* text.c: adds a block and the lines that continue it to `text`, and returns the next. */
const Block *text_spell(PtfWriter *writer, const Block *block, Font added, SpellingPlace place);
char *figure_name_new(const Figure *figure);

/* wrap.c */
typedef struct {
    Slice text;
    bool is_forced; /* a break follows it */
} WrappedLine;

WrappedLine wrap_take_line(Slice *spelled, size_t width);

/* Writes and empties `text`. Its first line goes on from what has been written, and the others are
 * indented by `hanging`. Returns the width of the widest. */
size_t wrap_write(PtfWriter *writer, size_t hanging);

/* Each of these returns the block after what it has written. */
const Block *ptf_write_table(PtfWriter *writer, const Block *block);
const Block *ptf_write_verbatim(PtfWriter *writer, const Block *block);
const Block *ptf_write_figure(PtfWriter *writer, const Block *block);
const Block *ptf_write_contents(PtfWriter *writer, const Block *block);
void ptf_write_toc(PtfWriter *writer, const Contents *contents);

/* lists.c */
const Block *ptf_write_list_start(PtfWriter *writer, const Block *list);
const Block *ptf_write_item(PtfWriter *writer, const Block *item);
const Block *ptf_write_list_end(PtfWriter *writer, const Block *block);
const Block *ptf_write_quote_start(PtfWriter *writer, const Block *quote);
const Block *ptf_write_quote_end(PtfWriter *writer, const Block *block);

/* blocks.c */
const Block *ptf_write_paragraph(PtfWriter *writer, const Block *block, Font added);
