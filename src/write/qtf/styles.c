#include "write/qtf/styles.h"

#include "write/qtf/escape.h"

static const char *value_of(const StyleSheet *sheet, StyleId style, StyleKey key)
{
    return style_value(&sheet->values, style, key);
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
        id != STYLE_INDEX && id != STYLE_INDEX_TERM) {
        style.own_before = style.before;
        style.own_after = style.after;
    }
    return style;
}

void style_sheet_apply(StyleSheet *sheet)
{
    g_autoptr(GString) code = g_string_new(NULL);
    arena_clear(&sheet->arena);
    g_clear_pointer(&sheet->css, g_free);
    sheet->css_spelling = (Once){0};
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
            g_free(sheet->values.set[id][key]);
    wording_clear(&sheet->wording);
    arena_clear(&sheet->arena);
    g_free(sheet->css);
    g_free(sheet);
}
