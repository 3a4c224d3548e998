/* What the parts of the builder share. */
#pragma once

#include "read/builder/builder.h"

static inline bool builder_is_hidden(const Builder *builder)
{
    return builder_top(builder)->element.is_hidden;
}

/* text_blocks.c */
size_t builder_add_block(Builder *builder, Block block); /* returns its place, counted from 1 */
void builder_await_text(Builder *builder, Block block);
void builder_end_line(Builder *builder); /* where a paragraph ends, or is to start */
void builder_end_text(Builder *builder); /* before a block that is not text */
void builder_attach_anchors(Builder *builder);
void builder_add_span(Builder *builder, Slice text, Font font);

/* content.c */
void builder_add_code(Builder *builder, Slice piece);

/* elements.c: text that stands between the cells of a table gets a cell. */
void builder_imply_cell(Builder *builder);

/* cells.c */
void table_start_cell(Builder *builder, Block cell);
void table_end_cell(Builder *builder, Reach reach);
void table_end_row(Builder *builder);
void table_end(Builder *builder);

/* slugs.c: the name that GitHub gives a heading in addresses. */
const char *slug_new(GHashTable *uses, Arena *arena, const char *title);

/* The title in ASCII, as MkDocs takes it for that; NULL if that changes no letter. To be freed. */
char *slug_without_accents(const char *title);
