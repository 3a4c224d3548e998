#include "write/sheet.h"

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
    [STYLE_NAVIGATION] = {"Navigation",
                          {[KEY_SIZE] = "8.5",
                           [KEY_COLOR] = QUIET_COLOR,
                           [KEY_LINK_COLOR] = QUIET_COLOR,
                           [KEY_ALIGN] = "center",
                           SPACE("0", "4")}},
    [STYLE_INDEX_TERM] = {"Index Term", {SPACE("6", "0"), [KEY_LINE_SPACING] = "1"}},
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

const char *style_own_value(const StyleValues *values, StyleId style, StyleKey key)
{
    return values->set[style][key] ? values->set[style][key] : defaults[style].values[key];
}

const char *style_value(const StyleValues *values, StyleId style, StyleKey key)
{
    const char *own = style_own_value(values, style, key);
    return own              ? own
           : fallbacks[key] ? fallbacks[key]
                            : style_own_value(values, STYLE_DEFAULT, key);
}
