/* QTF as U++ sees it: paragraphs and tables with their look. What they mean is inferred later. */
#pragma once

#include "model/document.h"
#include "source/workspace.h"

/* What a paragraph is for. Its style tells at first, and infer.c has the last word. */
typedef enum __attribute__((packed)) {
    USE_TEXT,
    USE_DESCRIPTION, /* of the declaration above it */
    USE_TITLE,
    USE_AUTHOR,
    USE_DATE,
    USE_HEADING, /* with level 0, its look decides the rank */
    USE_CONTENTS,
    USE_LINK_LINE, /* of contents that were typed by hand */
    USE_TERM,
    USE_ROW, /* a term, a tab and its text */
    USE_CODE,
    USE_OUTPUT, /* of a program */
    USE_ITEM,   /* a declaration */
    USE_CLASS,
    USE_CAPTION,
    USE_CELL,
    USE_HEADER_CELL,
    USE_RULE,
    USE_SPACER,
} Use;

typedef struct {
    Use use;
    uint8_t level;
    bool is_ours;  /* so that nothing needs to be guessed */
    uint8_t font;  /* that the style itself has */
    int16_t after; /* likewise */
} Purpose;

typedef enum __attribute__((packed)) { BULLET_NONE, BULLET_SIGN, BULLET_TEXT } Bullet;

enum { RICH_COUNTERS = 8 };

/* The format of a paragraph. Lengths are in dots, and the strings may be NULL. */
typedef struct {
    const char *label;
    const char *before_number;
    const char *after_number;
    char numbering[RICH_COUNTERS]; /* a code for each counter, such as '1'; 0 for none */
    Purpose purpose;
    int16_t margin;
    int16_t indent;
    int16_t before;
    int16_t after;
    Alignment alignment;
    Bullet bullet;
    bool restarts;
    bool has_ruler;
    bool starts_page;
} Layout;

/* Text of one look. It starts where the run before it ends. */
typedef struct {
    const char *end;
    const char *link; /* may be NULL */
    uint32_t object;  /* counted from 1; 0 for text */
    uint8_t font;
} Run;

typedef struct {
    Slice type;
    Slice data; /* as it is written, with the sign that opens it */
    const char *at;
    int width; /* in dots */
    int height;
} RichObject;

typedef struct {
    Layout layout;
    Slice text;
    const char *numeral; /* all that U++ sets before the text, where one number is not all */
    uint32_t first_run;
    uint32_t run_count;
    uint32_t number; /* of its innermost counter */
    uint16_t size;   /* of its smallest letters; 0 if it is blank */
    uint8_t font;    /* that all of its letters have */
    bool has_object;
    bool has_colors;
} Paragraph;

typedef enum __attribute__((packed)) { TABLE_GRID, TABLE_BOX, TABLE_QUOTE, TABLE_LAYOUT } TableUse;

typedef struct {
    uint32_t part_count; /* of all that is in it */
    uint32_t header_rows;
    int16_t margin;
    bool has_lines;
    bool starts_page;
    TableUse use;
} RichTable;

typedef struct {
    Reach reach;
    uint32_t shade; /* tells colors apart; 0 for none */
    bool starts_row;
    bool is_covered;
    bool has_bar; /* on its left */
    bool has_rule_below;
} RichCell;

typedef enum __attribute__((packed)) { RICH_PARAGRAPH, RICH_TABLE, RICH_CELL } RichKind;

/* The parts lie in reading order: a table, then each cell before what it holds. */
typedef struct {
    const char *at; /* in the user's file */
    RichKind kind;
    bool stays_in_list; /* the numbers of a list go on after it */
    union {
        Paragraph paragraph;
        RichTable table;
        RichCell cell;
    };
} RichPart;

typedef struct {
    const char *name;
    size_t part;
} RichIndexEntry;

typedef struct {
    const char *name; /* of its file, without the extension and with "_" for "$" */
    char *text;       /* of all paragraphs, end to end */
    VECTOR(RichPart) parts;
    VECTOR(Run) runs;
    VECTOR(RichObject) objects;
    VECTOR(RichIndexEntry) index;
    bool is_ours;
    bool has_bold_code; /* that is just how it sets code within text */
    GHashTable *labels; /* the part that has each */
} Rich;

/* parse.c. `qtf` can be scanned. If it is not in the user's file, `origin` is the place that stands
 * for all of it; else NULL. Where U++ would show an error, the workspace fails. */
void rich_parse(Rich *rich, Workspace *space, Slice qtf, const char *origin);
void rich_clear(Rich *rich);

/* styles.c. `uuid` may be empty. */
Purpose style_purpose(Slice uuid, const char *name);

/* infer.c. `title` is the topic's, or NULL. Tells whether the text itself shows it. */
bool rich_infer(Rich *rich, const char *title);

/* objects.c: an image file's bytes, or NULL for an object that is none. */
GBytes *object_image(Workspace *space, const RichObject *object);
bool object_is_image(const RichObject *object); /* by its type */

static inline bool part_has_text(const RichPart *part)
{
    return part->kind == RICH_PARAGRAPH && part->paragraph.size > 0;
}

/* The next part that is not within this one. */
static inline size_t part_extent(const RichPart *part)
{
    return 1 + (part->kind == RICH_TABLE ? part->table.part_count : 0);
}

static inline Use paragraph_use(const Paragraph *paragraph)
{
    return paragraph->layout.purpose.use;
}

static inline bool use_is_code(Use use)
{
    return use == USE_CODE || use == USE_OUTPUT;
}

static inline bool use_is_declaration(Use use)
{
    return use == USE_ITEM || use == USE_CLASS;
}

/* How many counters it has, up to its innermost; 0 for none. */
static inline size_t layout_counters(const Layout *layout)
{
    size_t count = RICH_COUNTERS;
    while (count > 0 && !layout->numbering[count - 1])
        count--;
    return count;
}

static inline ListKind numbering_kind(char code)
{
    return code == 'a'   ? LIST_LOWER_ALPHA
           : code == 'A' ? LIST_UPPER_ALPHA
           : code == 'i' ? LIST_LOWER_ROMAN
           : code == 'I' ? LIST_UPPER_ROMAN
                         : LIST_DECIMAL;
}

#define HARD_SPACE "\u00A0"

/* Without spaces at its ends, hard ones too. */
static inline Slice rich_trim(Slice text)
{
    while (slice_take(&text, HARD_SPACE) || slice_take(&text, " ") || slice_take(&text, "\t")) {
    }
    while (slice_ends_with(text = slice_trim_end(text), HARD_SPACE))
        text.end -= strlen(HARD_SPACE);
    return text;
}
