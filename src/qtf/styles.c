#include "qtf/styles.h"

#include "model/document.h"
#include "qtf/escape.h"

#include <stdlib.h>

#define HEADING_COLOR "#1f3a5f"
#define QUIET_COLOR "#555b63"
#define LINE_COLOR "#c4cad2"
#define SPACE(before, after) [KEY_SPACE_BEFORE] = (before), [KEY_SPACE_AFTER] = (after)
#define HEADING(size)                                                                              \
    [KEY_SIZE] = (size), [KEY_BOLD] = "true", [KEY_COLOR] = HEADING_COLOR, [KEY_LINE_SPACING] = "1"
#define CONTENTS(indent) [KEY_INDENT] = (indent), [KEY_LINK_COLOR] = HEADING_COLOR

static const struct {
    const char *name;
    const char *values[KEY_COUNT];
} defaults[STYLE_COUNT] = {
    [STYLE_DEFAULT] = {"Default",
                       {[KEY_FONT] = "sans",
                        [KEY_SIZE] = "10",
                        [KEY_BOLD] = "false",
                        [KEY_ITALIC] = "false",
                        [KEY_COLOR] = "#000000",
                        [KEY_LINK_COLOR] = "#1659b0",
                        [KEY_BACKGROUND] = "none",
                        [KEY_BORDER_COLOR] = LINE_COLOR,
                        [KEY_ALIGN] = "left",
                        [KEY_INDENT] = "0",
                        SPACE("0", "7"),
                        [KEY_LINE_SPACING] = "1.15"}},
    [STYLE_TITLE] = {"Title", {HEADING("22"), [KEY_ALIGN] = "center", SPACE("12", "12")}},
    [STYLE_AUTHOR] = {"Author", {[KEY_SIZE] = "11", [KEY_ALIGN] = "center", SPACE("0", "5")}},
    [STYLE_DATE] = {"Date", {[KEY_COLOR] = QUIET_COLOR, [KEY_ALIGN] = "center", SPACE("0", "5")}},
    [STYLE_HEADING_1] = {"Heading 1", {HEADING("16"), SPACE("16", "7")}},
    [STYLE_HEADING_1 + 1] = {"Heading 2", {HEADING("13"), SPACE("12", "6")}},
    [STYLE_HEADING_1 + 2] = {"Heading 3", {HEADING("11.5"), SPACE("9", "5")}},
    [STYLE_HEADING_1 + 3] = {"Heading 4", {HEADING("10"), SPACE("7", "4")}},
    [STYLE_HEADING_1 + 4] = {"Heading 5", {HEADING("10"), [KEY_ITALIC] = "true", SPACE("6", "4")}},
    [STYLE_CONTENTS_1] = {"Contents 1", {CONTENTS("0"), [KEY_BOLD] = "true", SPACE("4", "1")}},
    [STYLE_CONTENTS_1 + 1] = {"Contents 2", {CONTENTS("14"), SPACE("0", "1")}},
    [STYLE_CONTENTS_1 + 2] = {"Contents 3", {CONTENTS("28"), SPACE("0", "1")}},
    [STYLE_CONTENTS_1 + 3] = {"Contents 4", {CONTENTS("42"), SPACE("0", "1")}},
    [STYLE_CONTENTS_1 + 4] = {"Contents 5", {CONTENTS("56"), SPACE("0", "1")}},
    [STYLE_TERM] = {"Term", {[KEY_BOLD] = "true", SPACE("1", "1")}},
    [STYLE_CODE] = {"Code",
                    {[KEY_FONT] = "mono",
                     [KEY_SIZE] = "8.5",
                     [KEY_BACKGROUND] = "#f5f6f8",
                     [KEY_INDENT] = "10",
                     SPACE("1", "9"),
                     [KEY_LINE_SPACING] = "1"}},
    [STYLE_FIGURE] = {"Figure",
                      {[KEY_COLOR] = QUIET_COLOR,
                       [KEY_BACKGROUND] = "#f5f6f8",
                       [KEY_ALIGN] = "center",
                       SPACE("5", "10"),
                       [KEY_LINE_SPACING] = "1"}},
    [STYLE_CAPTION] = {"Caption",
                       {[KEY_SIZE] = "9",
                        [KEY_ITALIC] = "true",
                        [KEY_COLOR] = QUIET_COLOR,
                        [KEY_ALIGN] = "center",
                        SPACE("5", "11")}},
    [STYLE_LIST_ITEM] = {"List Item", {[KEY_INDENT] = "8", SPACE("0", "5")}},
    [STYLE_LIST_TEXT] = {"List Text", {[KEY_INDENT] = "18", SPACE("0", "5")}},
    [STYLE_TABLE_CELL] = {"Table Cell",
                          {[KEY_SIZE] = "9", SPACE("3", "11"), [KEY_LINE_SPACING] = "1"}},
    [STYLE_TABLE_HEADER] = {"Table Header",
                            {[KEY_SIZE] = "9",
                             [KEY_BOLD] = "true",
                             [KEY_BACKGROUND] = "#e8edf3",
                             [KEY_BORDER_COLOR] = "#6f7f94",
                             [KEY_LINE_SPACING] = "1"}},
    [STYLE_RULE] = {"Rule", {[KEY_SIZE] = "1", SPACE("5", "5")}},
    [STYLE_INDEX] =
        {"Index",
         {[KEY_FONT] = "mono", [KEY_SIZE] = "9", SPACE("6", "0"), [KEY_LINE_SPACING] = "1"}},
    [STYLE_HEADER] =
        {"Header",
         {[KEY_SIZE] = "8", [KEY_COLOR] = QUIET_COLOR, [KEY_ALIGN] = "right", SPACE("0", "14")}},
    [STYLE_FOOTER] =
        {"Footer",
         {[KEY_SIZE] = "8", [KEY_COLOR] = QUIET_COLOR, [KEY_ALIGN] = "center", SPACE("14", "0")}},
};

/* What a style has for a key that it does not set; NULL where it follows Default. */
static const char *const fallbacks[KEY_COUNT] = {
    [KEY_BOLD] = "false", [KEY_ITALIC] = "false", [KEY_BACKGROUND] = "none",
    [KEY_ALIGN] = "left", [KEY_INDENT] = "0",     SPACE("0", "0"),
};

const char *style_name(StyleId style)
{
    return defaults[style].name;
}

const char *style_own_value(const StyleSheet *sheet, StyleId style, StyleKey key)
{
    return sheet->values[style][key] ? sheet->values[style][key] : defaults[style].values[key];
}

static const char *value_of(const StyleSheet *sheet, StyleId style, StyleKey key)
{
    const char *own = style_own_value(sheet, style, key);
    return own ? own : fallbacks[key] ? fallbacks[key] : style_own_value(sheet, STYLE_DEFAULT, key);
}

static bool has_value(const StyleSheet *sheet, StyleId style, StyleKey key, const char *value)
{
    return strcmp(value_of(sheet, style, key), value) == 0;
}

static int dots_of(const StyleSheet *sheet, StyleId style, StyleKey key)
{
    return (int)(g_ascii_strtod(value_of(sheet, style, key), NULL) * DOTS_PER_INCH / 72 + 0.5);
}

static void spell_color(char code[16], const char *value)
{
    const unsigned long rgb = *value == '#' ? strtoul(value + 1, NULL, 16) : 0;
    if (*value == '#')
        g_snprintf(code, 16, "(%lu.%lu.%lu)", rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    else
        g_strlcpy(code, "N", 16);
}

static char *face_code(const char *font)
{
    static const char *const generic[][2] = {
        {"sans", "A"}, {"serif", "R"}, {"mono", "C"}, {"gui", "G"}};
    for (size_t index = 0; index < G_N_ELEMENTS(generic); index++)
        if (strcmp(font, generic[index][0]) == 0)
            return g_strdup(generic[index][1]);
    GString *code = g_string_new("!");
    qtf_append_argument(code, font, '!');
    return g_string_free(g_string_append_c(code, '!'), FALSE);
}

/* The background of these styles belongs to the box, the cell or the placeholder. */
static bool shades_its_text(StyleId id)
{
    return id != STYLE_CODE && id != STYLE_TABLE_CELL && id != STYLE_TABLE_HEADER &&
           id != STYLE_FIGURE;
}

static char *spell_codes(const StyleSheet *sheet, StyleId id)
{
    const Style *style = &sheet->styles[id];
    const double spacing = g_ascii_strtod(value_of(sheet, id, KEY_LINE_SPACING), NULL);
    const bool is_shaded = shades_its_text(id) && *style->background != 'N';
    g_autofree char *face = face_code(value_of(sheet, id, KEY_FONT));
    char color[16];
    spell_color(color, value_of(sheet, id, KEY_COLOR));
    return g_strdup_printf("%s+%d%s%s@%s%s%s%cp%c", face, style->size, style->is_bold ? "*" : "",
                           has_value(sheet, id, KEY_ITALIC, "true") ? "/" : "", color,
                           is_shaded ? "$" : "", is_shaded ? style->background : "",
                           style->alignment,
                           spacing < 1.1   ? 'n'
                           : spacing < 1.3 ? 'w'
                           : spacing < 1.7 ? 'h'
                                           : 'd');
}

/* QTF's bold and italic toggle, so they are written only where the style lacks them. */
static void spell_fonts(StyleSheet *sheet, StyleId id)
{
    Style *style = &sheet->styles[id];
    const char *fixed_font = value_of(sheet, STYLE_CODE, KEY_FONT);
    g_autofree char *face = face_code(fixed_font);
    style->is_fixed =
        has_value(sheet, id, KEY_FONT, fixed_font) && !has_value(sheet, id, KEY_FONT, "sans");
    /* At the same height, fixed-pitch letters look larger than their neighbours. */
    style->fixed_size = style->is_fixed ? style->size : MAX(style->size * 94 / 100, 1);
    style->font_codes[FONT_PLAIN] = g_strdup("");
    style->font_codes[FONT_ITALIC] = g_strdup(has_value(sheet, id, KEY_ITALIC, "true") ? "" : "/");
    style->font_codes[FONT_BOLD] = g_strdup(style->is_bold ? "" : "*");
    style->font_codes[FONT_FIXED] = g_strdup(style->is_fixed ? "" : face);
}

static void clear_style(Style *style)
{
    g_free(style->codes);
    for (size_t font = 0; font < G_N_ELEMENTS(style->font_codes); font++)
        g_free(style->font_codes[font]);
}

void style_sheet_apply(StyleSheet *sheet)
{
    for (StyleId id = 0; id < STYLE_COUNT; id++) {
        Style *style = &sheet->styles[id];
        const char *align = value_of(sheet, id, KEY_ALIGN);
        clear_style(style);
        *style = (Style){
            .size = dots_of(sheet, id, KEY_SIZE),
            .indent = dots_of(sheet, id, KEY_INDENT),
            .before = dots_of(sheet, id, KEY_SPACE_BEFORE),
            .after = dots_of(sheet, id, KEY_SPACE_AFTER),
            .is_bold = has_value(sheet, id, KEY_BOLD, "true"),
            .alignment = "<=>#"[strcspn("lcrj", (const char[]){*align, '\0'})],
        };
        spell_color(style->link_color, value_of(sheet, id, KEY_LINK_COLOR));
        spell_color(style->background, value_of(sheet, id, KEY_BACKGROUND));
        spell_color(style->border_color, value_of(sheet, id, KEY_BORDER_COLOR));
        style->codes = spell_codes(sheet, id);
        spell_fonts(sheet, id);
    }
}

StyleSheet *style_sheet_new(void)
{
    StyleSheet *sheet = g_new0(StyleSheet, 1);
    style_sheet_apply(sheet);
    return sheet;
}

void style_sheet_free(StyleSheet *sheet)
{
    for (StyleId id = 0; id < STYLE_COUNT; id++) {
        clear_style(&sheet->styles[id]);
        for (StyleKey key = 0; key < KEY_COUNT; key++)
            g_free(sheet->values[id][key]);
    }
    g_free(sheet);
}
