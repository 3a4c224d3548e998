/* The styles as QTF spells them. */
#pragma once

#include "base/once.h"
#include "base/wording.h"
#include "write/sheet.h"

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

/* "ptf2qtf" in ASCII, to be followed by the style's number. */
#define STYLE_UUID_START "70746632717466000000000000000"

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
    StyleValues values;
    Wording wording;
    Style styles[STYLE_COUNT];
    Arena arena;
    char *css; /* NULL until a preview needs it */
    Once css_spelling;
} StyleSheet;

StyleSheet *style_sheet_new(void);
void style_sheet_free(StyleSheet *sheet);

/* Brings `styles` up to date with `values`. */
void style_sheet_apply(StyleSheet *sheet);
