/* What the parts that write a manual share. */
#pragma once

#include "read/api/pages.h"
#include "read/comment/prose.h"

/* The names of one symbol's parameters, sorted. */
typedef struct {
    const Symbol *symbol;
    VECTOR(Slice) names;
} Parameters;
typedef struct {
    Prose prose; /* first, since its callbacks are given this */
    Rewriter out;
    Arena *scratch;
    const Catalog *catalog;
    const ManualPage *page;  /* NULL on that of a header */
    const Unit *main_header; /* that the page names, so that its entries need not; or NULL */
    const Symbol *described; /* whose text is being written */
    const Symbol *quoted;    /* whose comments give that, which differs while they are copied */
    Parameters *parameters;  /* read only once a comment asks for them */
    size_t copy_depth;
    const ProseLine *title_line; /* of a page; may be NULL */
    const char *title_end;       /* up to here that line is no part of the text */
    bool is_for_ide;
    bool follows_entry;
} PageWriter;

static inline bool symbol_stands_here(const PageWriter *writer, const Symbol *symbol)
{
    return entry_of(symbol)->page == writer->page;
}

static inline const Unit *header_to_include(const Symbol *symbol)
{
    return symbol->unit->main_header ? symbol->unit->main_header : symbol->unit;
}

/* descriptions.c */
void writer_start(PageWriter *writer, Workspace *space, Source *source, const Catalog *catalog);
Source *writer_finish(PageWriter *writer);
void writer_turn_to(PageWriter *writer, const Unit *unit);
void description_write(PageWriter *writer, const Symbol *symbol);
void description_write_brief(PageWriter *writer, const Symbol *symbol, InlineLimits limits);
void description_write_summary(PageWriter *writer, const Symbol *symbol); /* its first sentence */
void description_write_again(PageWriter *writer, const Symbol *symbol);   /* not in its own entry */
void description_write_item(PageWriter *writer, const ListItem *item);

/* Of a text that is no symbol's. Its titles start at `first_level`. Returns the level of the last,
 * or 0 if it has none. */
size_t description_write_note(PageWriter *writer, const Symbol *symbol, size_t first_level,
                              size_t level_now);

/* linking.c */
LinkTarget writer_find(const PageWriter *writer, Slice name, bool is_meant);
void writer_place_ref_target(PageWriter *writer, Slice name);
void writer_place_link(PageWriter *writer,
                       const char *link); /* on the next title; it may be NULL */
void writer_put_symbols(PageWriter *writer, const Symbol *symbol);
void writer_put_page_link(PageWriter *writer, const ManualPage *page);
void writer_put_header_row(PageWriter *writer, const Unit *unit, const char *include); /* or NULL */
void writer_put_condition_row(PageWriter *writer, const Symbol *symbol);
void writer_put_symbol_row(PageWriter *writer, const char *term, const Symbol *symbol);
void writer_put_group_row(PageWriter *writer, const Symbol *symbol);

/* On one line, with its types as links. Its name is bold, and leads to `link` unless that is NULL.
 */
void writer_put_signature(PageWriter *writer, const Symbol *symbol, bool links_types,
                          const char *link);

/* entries.c */
const char *entry_name(const Symbol *symbol, const char *scope);   /* less that scope */
char *entry_title(const PageWriter *writer, const Symbol *symbol); /* to be freed */
const char *entry_restriction(const Symbol *symbol); /* NULL for what anyone may use */
void entry_write(PageWriter *writer, const Symbol *first, size_t level); /* with its overloads */
void entry_write_declaration(PageWriter *writer, const Symbol *symbol);

/* rows.c. The first also lists an entry that stands on another page. */
void row_write(PageWriter *writer, const Symbol *symbol);
void row_write_summary(PageWriter *writer, const Symbol *symbol, const char *scope,
                       bool shows_parameters);
void row_put_overload(PageWriter *writer, const Symbol *function, const char *scope); /* a term */
void row_write_page(PageWriter *writer, const ManualPage *page);
void rows_list_titles(PageWriter *writer, const Symbol *note);

/* chapter.c: with all that is in it. */
void chapter_write_entry(PageWriter *writer, const Symbol *symbol, size_t title_level);
const char *row_caption(const Symbol *symbol);
void section_write_title(PageWriter *writer, const Symbol *group, size_t level);

/* inherited.c */
void inheritance_write_rows(PageWriter *writer, const ManualPage *page);
void inheritance_write_members(PageWriter *writer, const ManualPage *page, size_t level);
