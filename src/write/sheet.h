/* The named styles and their properties. Names, numbers and UUIDs never change. */
#pragma once

#include "write/page.h"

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
    /* Only a book has this one. */
    STYLE_NAVIGATION,
    /* Only an index with terms has this one. */
    STYLE_INDEX_TERM,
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

typedef struct {
    char *set[STYLE_COUNT][KEY_COUNT]; /* by a style sheet, or NULL */
} StyleValues;

const char *style_name(StyleId style);

/* As a style sheet writes them: the value that the style has of its own, or NULL; and the one in
 * force. */
const char *style_own_value(const StyleValues *values, StyleId style, StyleKey key);
const char *style_value(const StyleValues *values, StyleId style, StyleKey key);
