/* How PTF is typed. Whatever makes PTF says here what it means, and knows none of the signs. */
#pragma once

#include "model/document.h"
#include "source/rewriter.h"

/* What encloses text. A AROUND_TARGET stands at the start of a AROUND_LINK. */
typedef enum {
    AROUND_NONE,
    AROUND_ITALIC,
    AROUND_BOLD,
    AROUND_FIXED,
    AROUND_ANCHOR,
    AROUND_LINK,
    AROUND_TARGET,
    AROUND_TERM,
    AROUND_NUMBER,
    AROUND_FIGURE,
} Enclosure;

/* Where a text stands, which gives further signs a meaning. These combine. */
typedef enum { SPELL_IN_PARAGRAPH = 0, SPELL_IN_TERM = 1, SPELL_IN_CELL = 2 } SpellingPlace;

bool spell_is_at_line_start(const Rewriter *out);

/* These two keep a text from being read as markup, wherever it stands. */
void spell_text(Rewriter *out, Slice text);

static inline void spell_string(Rewriter *out, const char *text)
{
    spell_text(out, slice_of(text));
}

/* For a caller that copies the text itself: what has to go before its next byte. */
void spell_escape_for(Rewriter *out, char byte, SpellingPlace place);

/* For text that people will read and edit, with an escape only where one is needed. */
typedef struct {
    SpellingPlace place;
    Enclosure font; /* that is open, as the next is */
    Enclosure reference;
    char next; /* the byte of text that comes after this text's font and link, or 0 */
} Surrounding;

/* Its single spaces stay as they are, and the caller may end a line at any of them. */
void spell_in_font(Rewriter *out, Slice text, Font font, Surrounding around);
void spell_target(Rewriter *out, const char *target, SpellingPlace place);

/* Whether a line that starts so would start a block, or would lose its start. */
bool spell_is_marker(Slice spelled, bool is_indented);

/* Puts such a line, with an escape if it needs one. */
void spell_line_start(Rewriter *out, Slice spelled, bool is_indented);

/* For a block that would be gone with no text at all. */
void spell_nothing(Rewriter *out);

void spell_hard_space(Rewriter *out);
void spell_open(Rewriter *out, Enclosure enclosure);
void spell_close(Rewriter *out, Enclosure enclosure);
void spell_font_switch(Rewriter *out, Font font); /* on, or off again */
void spell_link_open(Rewriter *out, const char *target);

/* The second is in fixed pitch. With no target, they are plain text. */
void spell_link(Rewriter *out, Slice text, const char *target);
void spell_name(Rewriter *out, Slice name, const char *target);

void spell_line_end(Rewriter *out);
void spell_block_end(Rewriter *out);
void spell_forced_break(Rewriter *out); /* goes before a line's end */

/* `depth` counts the lists around it. */
void spell_paragraph_indent(Rewriter *out, size_t depth);
void spell_item_indent(Rewriter *out, size_t depth);
void spell_bullet(Rewriter *out);
void spell_term_end(Rewriter *out); /* where the definition follows in the line */
void spell_list_end(Rewriter *out, size_t depth);

void spell_document_title(Rewriter *out, Slice title);
void spell_title_separator(Rewriter *out);
void spell_underline(Rewriter *out, size_t width);
void spell_page_break(Rewriter *out);
void spell_title_start(Rewriter *out, size_t level);
void spell_title_end(Rewriter *out, size_t level);
void spell_rule(Rewriter *out);

void spell_fence(Rewriter *out, bool is_boxed);
bool spell_would_end_fence(Slice line, bool is_boxed);
void spell_verbatim_line(Rewriter *out, Slice line, size_t column); /* in which it starts */
void spell_verbatim(Rewriter *out, Slice lines, bool is_boxed);

/* A table's rule is its start, a part for each column, and a line's end. */
void spell_table_rule_start(Rewriter *out);
void spell_table_rule_part(Rewriter *out, Alignment alignment, size_t width);
void spell_cell_start(Rewriter *out, bool is_header);
void spell_cell_bar(Rewriter *out);

void spell_macro_open(Rewriter *out, const char *name);
void spell_argument(Rewriter *out, const char *key, const char *value); /* none for NULL */
void spell_number_argument(Rewriter *out, const char *key, size_t value);
void spell_macro_close(Rewriter *out);
void spell_bare_macro(Rewriter *out, const char *name);

/* The levels that a table of contents lists; 0 sets no bound. */
typedef struct {
    size_t from;
    size_t to;
    bool omits_symbols;
    size_t section; /* the only one, counted from 1 */
} ContentsDepth;

void spell_contents(Rewriter *out, ContentsDepth depth);

/* These are for what follows: a further name of a title, its label, and a symbol's anchor. */
void spell_title_name(Rewriter *out, const char *name);
void spell_title_label(Rewriter *out, const char *name);
void spell_symbol(Rewriter *out, const char *name, bool is_listed);
