/* The named styles and their properties. Names, numbers and UUIDs never change. */
#pragma once

#include "write/page.h"

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* A style's number and UUID come from its place here, so new ones go at the end. */
typedef enum {
    STYLE_DEFAULT,
    STYLE_TITLE,
    STYLE_AUTHOR,
    STYLE_DATE,
    STYLE_HEADING_1,
    STYLE_CONTENTS_1 = STYLE_HEADING_1 + 5,
    STYLE_TERM = STYLE_CONTENTS_1 + 5,
    STYLE_CODE,
    STYLE_FIGURE,
    STYLE_CAPTION,
    STYLE_LIST_ITEM,
    STYLE_LIST_TEXT,
    STYLE_TABLE_CELL,
    STYLE_TABLE_HEADER,
    STYLE_RULE,
    STYLE_INDEX,
    STYLE_HEADER,
    STYLE_FOOTER,
    STYLE_HEADING_6,
    STYLE_CONTENTS_6,
    STYLE_QUOTE,
    STYLE_ROW,
    STYLE_CODE_ITEM,
    STYLE_CLASS_ITEM,
    /* These are for parts of a line of code, so QTF has no styles for them. */
    STYLE_KEYWORD,
    STYLE_COMMENT,
    STYLE_STRING,
    STYLE_NUMBER,
    STYLE_DIRECTIVE,
    STYLE_COUNT,
} StyleId;

static inline StyleId heading_style(size_t level)
{
    return level == 6 ? STYLE_HEADING_6 : (StyleId)(STYLE_HEADING_1 + level - 1);
}

static inline StyleId role_style(unsigned role)
{
    return (StyleId)(STYLE_KEYWORD + role - ROLE_KEYWORD);
}

static inline StyleId contents_style(size_t level)
{
    return level == 6 ? STYLE_CONTENTS_6 : (StyleId)(STYLE_CONTENTS_1 + level - 1);
}

typedef enum {
    KEY_FONT,
    KEY_SIZE,
    KEY_BOLD,
    KEY_ITALIC,
    KEY_COLOR,
    KEY_LINK_COLOR,
    KEY_BACKGROUND,
    KEY_BORDER_COLOR,
    KEY_ALIGN,
    KEY_INDENT,
    KEY_SPACE_BEFORE,
    KEY_SPACE_AFTER,
    KEY_LINE_SPACING,
    KEY_COUNT,
} StyleKey;

/* Even with every character quoted, the opening of a font fits in PUT_ROOM. */
enum { LONGEST_FONT_NAME = 56 };

enum { COMMON_FONTS = FONT_ITALIC | FONT_BOLD | FONT_FIXED };

/* A style as QTF spells it. Lengths are in dots. */
typedef struct {
    int size;
    int fixed_size; /* of fixed-pitch text within it */
    int indent;
    int before;
    int after;
    bool is_bold;
    bool is_italic;
    bool is_fixed;

    /* The style's definition has these. Where they differ from the three above, those are for what
     * holds its paragraphs: a list, a table or a block of code. */
    int own_margin;
    int own_before;
    int own_after;

    const char *codes; /* all of its formatting, but for those three */
    /* Ready to be written, from the sheet's arena. */
    Slice opening;
    Slice font_openings[COMMON_FONTS + 1]; /* empty where the style has that font already */
    Slice link_ending;
    const char *color;
    const char *background;
    const char *border_color;
} Style;

typedef struct {
    char *values[STYLE_COUNT][KEY_COUNT]; /* what a style sheet set, or NULL */
    Style styles[STYLE_COUNT];
    Arena arena;
} StyleSheet;

StyleSheet *style_sheet_new(void);
void style_sheet_free(StyleSheet *sheet);

const char *style_name(StyleId style);

/* The value that the style has of its own, as a style sheet writes it, or NULL. */
const char *style_own_value(const StyleSheet *sheet, StyleId style, StyleKey key);

/* Brings `styles` up to date with `values`. */
void style_sheet_apply(StyleSheet *sheet);
