/* What the files share that turn paragraphs and tables into the model. */
#pragma once

#include "read/builder/builder.h"
#include "read/qtf/rich.h"

typedef struct {
    ListKind kind;
    int margin;
    int text_margin;
    size_t counters;
    size_t depth; /* the builder's, before it was opened */
} RichList;

typedef struct {
    Builder builder;
    const Rich *rich;
    VECTOR(RichList) lists;
    size_t outer_lists; /* that are around the open quote */
    size_t quote_depth;
    const char *owed_label; /* of a paragraph that could not keep it */
    size_t index_entries_read;
} QtfReader;

typedef struct {
    const RichPart *start;
    const RichPart *end;
} RichParts;

/* text.c */

/* Adds a stretch of the paragraph's text to the open element, less the fonts in `implied`. */
void reader_add_text(QtfReader *reader, const RichPart *part, Slice text, unsigned implied);

/* Adds the number that U++ sets before the paragraph, as text. */
void reader_add_number(QtfReader *reader, const Paragraph *paragraph);

/* What the model's link is to have, or NULL for none. */
const char *reader_link_target(QtfReader *reader, const char *link);

/* False, with a warning, if the object is no image. */
bool reader_take_figure(QtfReader *reader, uint32_t object, Figure *figure);

/* labels.c. The first gives the last block the paragraph's label and index entries. */
void reader_add_anchors(QtfReader *reader, const RichPart *part);
void reader_owe_label(QtfReader *reader, const char *label);

/* Before a block that will have `label`, or NULL: the owed one may need a line of its own. */
void reader_settle_label(QtfReader *reader, const char *label);

/* Those that return a part take their first one or more, and give the next that is unread. */

/* blocks.c */
void reader_read_parts(QtfReader *reader, RichParts parts);

/* The paragraph and the lines that continue it, from `start` on, into the open element. */
const RichPart *reader_add_lines(QtfReader *reader, RichParts parts, const char *start,
                                 unsigned implied);

/* listings.c */
const RichPart *reader_read_listing(QtfReader *reader, RichParts parts, bool is_boxed);

/* lists.c. The first ends those that a block with that margin is not in; `part` may be NULL. */
void reader_end_lists(QtfReader *reader, const RichPart *part, int margin);
const RichPart *reader_read_item(QtfReader *reader, RichParts parts); /* NULL if it is none */

/* tables.c */
const RichPart *reader_read_table(QtfReader *reader, const RichPart *table);
