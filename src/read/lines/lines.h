/* What a line of loosely marked text looks like. Plain READMEs and comments are both read by it. */
#pragma once

#include "model/document.h"

/* What a line of a comment is, as far as code goes. */
typedef enum __attribute__((packed)) {
    PART_PROSE,
    PART_LEAD, /* prose, after which code starts in the same line */
    PART_OPENER,
    PART_CODE,
    PART_CLOSER,
    PART_PTF, /* for the PTF reader alone; the text has its indentation */
} LinePart;

/* The text between two lines' slices is only white space. */
typedef struct {
    Slice text; /* empty for a blank line */
    uint32_t indent;
    LinePart part;
} ProseLine;

typedef struct {
    ProseLine *start;
    ProseLine *end;
} ProseLines;

typedef VECTOR(ProseLine) ProseLineStore;

/* What starts an item: a bullet, or a number such as "1.", "b)" or "(iv)". */
typedef struct {
    const char *text; /* of the item; NULL when the line starts none */
    ListKind kind;
    Affix affix;
    uint32_t number;
    uint32_t roman; /* the value that a letter has if it is a roman number, or 0 */
} ItemMark;

static inline bool line_is_blank(const ProseLine *line)
{
    return slice_is_empty(line->text);
}

static inline bool line_is_fenced(const ProseLine *line)
{
    return line->part >= PART_OPENER;
}

ProseLine prose_line(Slice line);

ItemMark line_item_mark(Slice text);

/* The sign that makes up a row such as "-----" or "* * *", or NUL. */
char line_row_sign(Slice text);

/* Where the second column starts, if a wide gap parts the line; else NULL. */
const char *line_second_column(Slice text);

/* For a row of a table with bars between its cells, and perhaps around them. */
Slice line_without_bars(Slice row);
size_t line_count_cells(Slice row);

/* Whether it is mostly made of the strokes of a drawing or a table. */
bool line_is_drawing(Slice text);

/* Whether it starts as a shell's command does, or ends as a statement. */
bool line_is_code(Slice text);

typedef struct {
    size_t count;
    size_t plain; /* those that are letters, with punctuation at most at their ends */
} WordCount;

WordCount line_count_words(Slice text);

/* Whether it reads as a part of a sentence. */
bool line_is_prose(Slice text);
