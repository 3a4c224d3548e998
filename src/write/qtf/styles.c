#include "write/qtf/styles.h"

#include "write/qtf/escape.h"

#define HEADING_COLOR "#1f3a5f"
#define QUIET_COLOR "#555b63"
#define LINE_COLOR "#c4cad2"
#define SPACE(before, after) [KEY_SPACE_BEFORE] = (before), [KEY_SPACE_AFTER] = (after)
#define HEADING(size)                                                                              \
    [KEY_SIZE] = (size), [KEY_BOLD] = "true", [KEY_COLOR] = HEADING_COLOR, [KEY_LINE_SPACING] = "1"
#define ITEM(size) [KEY_FONT] = "mono", [KEY_SIZE] = (size), [KEY_LINE_SPACING] = "1"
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
    [STYLE_HEADING_6] = {"Heading 6",
                         {[KEY_SIZE] = "9",
                          [KEY_BOLD] = "true",
                          [KEY_COLOR] = QUIET_COLOR,
                          [KEY_LINE_SPACING] = "1",
                          SPACE("6", "4")}},
    [STYLE_CONTENTS_6] = {"Contents 6", {CONTENTS("70"), SPACE("0", "1")}},
    [STYLE_QUOTE] = {"Quote", {[KEY_COLOR] = "#3d434b", SPACE("0", "7")}},
    [STYLE_ROW] = {"Row", {[KEY_INDENT] = "10", SPACE("0", "2")}},
    [STYLE_CODE_ITEM] = {"Code Item", {ITEM("9"), SPACE("6", "5")}},
    [STYLE_CLASS_ITEM] = {"Class Item", {ITEM("10"), SPACE("6", "5")}},
    [STYLE_KEYWORD] = {"Code Keyword", {[KEY_COLOR] = "#7a2e9d"}},
    [STYLE_COMMENT] = {"Code Comment", {[KEY_COLOR] = "#5d6b78"}},
    [STYLE_STRING] = {"Code String", {[KEY_COLOR] = "#1a6b34"}},
    [STYLE_NUMBER] = {"Code Number", {[KEY_COLOR] = "#a8480b"}},
    [STYLE_DIRECTIVE] = {"Code Directive", {[KEY_COLOR] = "#805500"}},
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

/* The value is digits, with at most one point among them. */
static int dots_of(const StyleSheet *sheet, StyleId style, StyleKey key)
{
    double points = 0;
    double scale = 0;
    for (const char *at = value_of(sheet, style, key); *at; at++) {
        scale = *at == '.' ? 1 : scale * 10;
        points = *at == '.' ? points : points * 10 + (*at - '0');
    }
    return (int)(points / MAX(scale, 1) * DOTS_PER_INCH / 72 + 0.5);
}

/* printf would take a tenth of the time of a small conversion here. */
static void append_number(GString *code, const char *before, unsigned number)
{
    char digits[PUT_ROOM];
    g_string_append_len(g_string_append(code, before), digits, put_number(digits, number) - digits);
}

static void append_color(GString *code, const char *before, const char *value)
{
    g_string_append(code, before);
    for (size_t part = 0; part < 3 && *value == '#'; part++)
        append_number(code, part ? "." : "(",
                      (unsigned)(g_ascii_xdigit_value(value[1 + 2 * part]) * 16 +
                                 g_ascii_xdigit_value(value[2 + 2 * part])));
    g_string_append_c(code, *value == '#' ? ')' : 'N');
}

static void append_face(GString *code, const char *font)
{
    static const char *const generic[][2] = {
        {"sans", "A"}, {"serif", "R"}, {"mono", "C"}, {"gui", "G"}};
    for (size_t index = 0; index < G_N_ELEMENTS(generic); index++) {
        if (strcmp(font, generic[index][0]) == 0) {
            g_string_append(code, generic[index][1]);
            return;
        }
    }
    qtf_append_argument(g_string_append_c(code, '!'), font, '!');
    g_string_append_c(code, '!');
}

/* Moves the code into the sheet. */
static Slice keep(StyleSheet *sheet, GString *code)
{
    const Slice kept =
        slice_of(arena_copy(&sheet->arena, (Slice){code->str, code->str + code->len}));
    g_string_truncate(code, 0);
    return kept;
}

/* The background of the others belongs to the box, the cell or the placeholder. */
static bool shades_its_text(StyleId id)
{
    return id != STYLE_CODE && id != STYLE_TABLE_CELL && id != STYLE_TABLE_HEADER &&
           id != STYLE_FIGURE;
}

static void spell_codes(StyleSheet *sheet, StyleId id, GString *code)
{
    static const char *const spacings[][2] = {
        {"1.15", "pw"}, {"1.5", "ph"}, {"2", "pd"}, {"2.0", "pd"}};
    Style *style = &sheet->styles[id];
    append_face(code, value_of(sheet, id, KEY_FONT));
    append_number(code, "+", (unsigned)style->size);
    g_string_append(code, style->is_bold ? "*" : "");
    g_string_append(code, style->is_italic ? "/" : "");
    append_color(code, "@", value_of(sheet, id, KEY_COLOR));
    if (shades_its_text(id) && !has_value(sheet, id, KEY_BACKGROUND, "none"))
        append_color(code, "$", value_of(sheet, id, KEY_BACKGROUND));
    g_string_append_c(
        code, "<=>#"[strcspn("lcrj", (const char[]){*value_of(sheet, id, KEY_ALIGN), '\0'})]);
    for (size_t index = 0; index < G_N_ELEMENTS(spacings); index++)
        if (has_value(sheet, id, KEY_LINE_SPACING, spacings[index][0]))
            g_string_append(code, spacings[index][1]);
    style->codes = keep(sheet, code).start;

    append_color(code, "", value_of(sheet, id, KEY_COLOR));
    style->color = keep(sheet, code).start;
    append_color(code, "", value_of(sheet, id, KEY_BACKGROUND));
    style->background = keep(sheet, code).start;
    append_color(code, "", value_of(sheet, id, KEY_BORDER_COLOR));
    style->border_color = keep(sheet, code).start;
    append_number(code, "[s", id);
    style->opening = keep(sheet, g_string_append_c(code, ';'));
    append_color(code, "^@", value_of(sheet, id, KEY_LINK_COLOR));
    style->link_ending = keep(sheet, g_string_append_c(code, ' '));
}

/* QTF's bold and italic toggle, so they are written only where the style lacks them. */
static void spell_fonts(StyleSheet *sheet, StyleId id, GString *code)
{
    Style *style = &sheet->styles[id];
    const char *fixed_font = value_of(sheet, STYLE_CODE, KEY_FONT);
    style->is_fixed = has_value(sheet, id, KEY_FONT, fixed_font) && strcmp(fixed_font, "sans") != 0;
    /* At the same height, fixed-pitch letters look larger than their neighbours. */
    style->fixed_size = style->is_fixed ? style->size : style->size * 94 / 100;
    const unsigned own = (style->is_italic ? FONT_ITALIC : 0U) | (style->is_bold ? FONT_BOLD : 0U) |
                         (style->is_fixed ? FONT_FIXED : 0U);
    for (unsigned font = 0; font <= COMMON_FONTS; font++) {
        const unsigned lacking = font & ~own;
        g_string_append(code, lacking ? "[" : "");
        g_string_append(code, lacking & FONT_BOLD ? "*" : "");
        g_string_append(code, lacking & FONT_ITALIC ? "/" : "");
        if (lacking & FONT_FIXED) {
            append_face(code, fixed_font);
            append_number(code, "+", (unsigned)style->fixed_size);
        }
        style->font_openings[font] = keep(sheet, g_string_append(code, lacking ? " " : ""));
    }
}

static Style measure(const StyleSheet *sheet, StyleId id)
{
    Style style = {
        .size = dots_of(sheet, id, KEY_SIZE),
        .indent = dots_of(sheet, id, KEY_INDENT),
        .before = dots_of(sheet, id, KEY_SPACE_BEFORE),
        .after = dots_of(sheet, id, KEY_SPACE_AFTER),
        .is_bold = has_value(sheet, id, KEY_BOLD, "true"),
        .is_italic = has_value(sheet, id, KEY_ITALIC, "true"),
    };
    if (id != STYLE_LIST_ITEM && id != STYLE_LIST_TEXT && id != STYLE_CODE && id != STYLE_ROW)
        style.own_margin = style.indent;
    if (id != STYLE_CODE && id != STYLE_TABLE_CELL && id != STYLE_TABLE_HEADER &&
        id != STYLE_INDEX) {
        style.own_before = style.before;
        style.own_after = style.after;
    }
    return style;
}

void style_sheet_apply(StyleSheet *sheet)
{
    g_autoptr(GString) code = g_string_new(NULL);
    arena_clear(&sheet->arena);
    for (StyleId id = 0; id < STYLE_COUNT; id++) {
        sheet->styles[id] = measure(sheet, id);
        spell_codes(sheet, id, code);
        spell_fonts(sheet, id, code);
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
    for (StyleId id = 0; id < STYLE_COUNT; id++)
        for (StyleKey key = 0; key < KEY_COUNT; key++)
            g_free(sheet->values[id][key]);
    arena_clear(&sheet->arena);
    g_free(sheet);
}
