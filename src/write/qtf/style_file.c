#include "write/qtf/style_file.h"

#include "base/text.h"

static bool is_points(const char *value, double least)
{
    char *end = NULL;
    const double points = g_ascii_strtod(value, &end);
    return g_ascii_isdigit(*value) && strlen(value) <= 16 &&
           text_consists_of(slice_of(value), "0123456789.") && *end == '\0' && points >= least &&
           points <= 200;
}

static bool is_font(const char *value)
{
    g_autofree char *printable = text_printable(slice_of(value));
    return *value && strcmp(printable, value) == 0 && strlen(value) <= LONGEST_FONT_NAME;
}

static bool is_size(const char *value)
{
    return is_points(value, 1);
}

static bool is_length(const char *value)
{
    return is_points(value, 0);
}

static bool is_flag(const char *value)
{
    return text_is_among(slice_of(value), "true false");
}

static bool is_color(const char *value)
{
    return *value == '#' && strlen(value) == strlen("#rrggbb") &&
           text_consists_of(slice_of(value + 1), "0123456789abcdefABCDEF");
}

static bool is_background(const char *value)
{
    return is_color(value) || strcmp(value, "none") == 0;
}

static bool is_alignment(const char *value)
{
    return text_is_among(slice_of(value), "left center right justify");
}

static bool is_line_spacing(const char *value)
{
    return text_is_among(slice_of(value), "1 1.0 1.15 1.5 2 2.0");
}

static const struct {
    const char *name;
    bool (*accepts)(const char *value);
    const char *expected;
} keys[KEY_COUNT] = {
    [KEY_FONT] = {"font", is_font, "sans, serif, mono, gui or a font's name"},
    [KEY_SIZE] = {"size", is_size, "1 to 200 points"},
    [KEY_BOLD] = {"bold", is_flag, "true or false"},
    [KEY_ITALIC] = {"italic", is_flag, "true or false"},
    [KEY_COLOR] = {"color", is_color, "#rrggbb"},
    [KEY_LINK_COLOR] = {"link-color", is_color, "#rrggbb"},
    [KEY_BACKGROUND] = {"background", is_background, "#rrggbb or none"},
    [KEY_BORDER_COLOR] = {"border-color", is_color, "#rrggbb"},
    [KEY_ALIGN] = {"align", is_alignment, "left, center, right or justify"},
    [KEY_INDENT] = {"indent", is_length, "0 to 200 points"},
    [KEY_SPACE_BEFORE] = {"space-before", is_length, "0 to 200 points"},
    [KEY_SPACE_AFTER] = {"space-after", is_length, "0 to 200 points"},
    [KEY_LINE_SPACING] = {"line-spacing", is_line_spacing, "1, 1.15, 1.5 or 2"},
};

typedef struct {
    GKeyFile *file;
    Slice text;
    StyleReport report;
    char *values[STYLE_COUNT][KEY_COUNT];
} Reader;

/* GKeyFile keeps no positions. With no `key` this finds the group's own line. */
static size_t find_line(Slice text, const char *group, const char *key)
{
    g_autofree char *header = g_strdup_printf("[%s]", group);
    bool is_inside = false;
    for (size_t number = 1; text.start < text.end; number++) {
        const Slice line = {skip_space(text.start, slice_find(text, '\n')), slice_find(text, '\n')};
        if (slice_starts_with(line, "["))
            is_inside = slice_starts_with(line, header);
        if (is_inside &&
            (!key || slice_equals(slice_trim((Slice){line.start, slice_find(line, '=')}), key)))
            return number;
        text.start = MIN(line.end + 1, text.end);
    }
    return 0;
}

/* The first line that GKeyFile refuses on its own. */
static size_t find_broken_line(Slice text)
{
    const char *prefix = "";
    for (size_t number = 1; text.start < text.end; number++) {
        const Slice line = {text.start, slice_find(text, '\n')};
        g_autofree char *alone =
            g_strdup_printf("%s%.*s\n", prefix, (int)slice_length(line), line.start);
        g_autoptr(GKeyFile) file = g_key_file_new();
        if (!g_key_file_load_from_data(file, alone, strlen(alone), G_KEY_FILE_NONE, NULL))
            return number;
        if (slice_starts_with(slice_trim(line), "["))
            prefix = "[group]\n";
        text.start = MIN(line.end + 1, text.end);
    }
    return 0;
}

static const char *generic_font(Slice name)
{
    static const char *const fonts[][2] = {{"sans", "sans sans-serif"},
                                           {"serif", "serif"},
                                           {"mono", "mono monospace"},
                                           {"gui", "gui"}};
    g_autofree char *lower = g_ascii_strdown(name.start, (gssize)slice_length(name));
    for (size_t index = 0; index < G_N_ELEMENTS(fonts); index++)
        if (text_is_among(slice_of(lower), fonts[index][1]))
            return fonts[index][0];
    return NULL;
}

/* Without a comment after it, and in small letters unless it is a font's name. */
static char *plain_value(Slice value, bool is_font)
{
    for (const char *at = value.start + 1; at < value.end; at++)
        if (is_one_of(*at, "#;") && is_blank(at[-1]) && !(is_font && g_ascii_isdigit(at[1])))
            value.end = at;
    value = slice_trim(value);
    if (!is_font)
        return slice_starts_with(value, "#")
                   ? slice_dup(value)
                   : g_ascii_strdown(value.start, (gssize)slice_length(value));
    if (slice_length(value) > 2 && is_one_of(*value.start, "\"'") && value.end[-1] == *value.start)
        value = (Slice){value.start + 1, value.end - 1};
    return generic_font(value) ? g_strdup(generic_font(value)) : slice_dup(value);
}

/* No list of fonts is at hand, so only what looks like no name at all can be told. */
static bool is_doubtful_font(const char *name)
{
    g_autofree char *lower = g_ascii_strdown(name, -1);
    return strpbrk(name, ",;#=\"") ||
           text_is_among(
               slice_of(lower),
               "serf sherif seriff san sanserif sansserif fixed default none bold italic");
}

static char *read_key(Reader *reader, StyleId style, const char *name)
{
    const char *group = style_name(style);
    StyleKey key = 0;
    while (key < KEY_COUNT && strcmp(name, keys[key].name) != 0)
        key++;
    g_autofree char *typed = g_strstrip(g_key_file_get_value(reader->file, group, name, NULL));
    char *value = plain_value(slice_of(typed), key == KEY_FONT);
    if (key < KEY_COUNT && keys[key].accepts(value)) {
        if (key == KEY_FONT && is_doubtful_font(value))
            VECTOR_PUSH(reader->report.doubts,
                        (StyleRemark){find_line(reader->text, group, name),
                                      g_strdup_printf(
                                          "in style '%s', '%s' is taken as one font's name; use %s",
                                          group, value, keys[key].expected)});
        g_free(reader->values[style][key]);
        reader->values[style][key] = value;
        return NULL;
    }
    reader->report.problem.line = find_line(reader->text, group, name);
    char *problem =
        key == KEY_COUNT
            ? g_strdup_printf("style '%s' has the unknown key '%s'; --print-styles shows the keys",
                              group, name)
            : g_strdup_printf("in style '%s', '%s' must be %s, not '%s'", group, name,
                              keys[key].expected, typed);
    g_free(value);
    return problem;
}

#define WORDS_GROUP "Words"

static char *value_of_word(const Reader *reader, const char *english)
{
    g_autofree char *typed = g_key_file_get_value(reader->file, WORDS_GROUP, english, NULL);
    return g_strstrip(text_printable(slice_of(typed)));
}

static char *check_words(Reader *reader)
{
    g_auto(GStrv) names = g_key_file_get_keys(reader->file, WORDS_GROUP, NULL, NULL);
    for (char **name = names; *name; name++) {
        g_autofree char *text = value_of_word(reader, *name);
        if (wording_has_phrase(*name) && text_has_word(slice_of(text)))
            continue;
        reader->report.problem.line = find_line(reader->text, WORDS_GROUP, *name);
        return g_strdup_printf(wording_has_phrase(*name)
                                   ? "'%s' needs a word to take its place"
                                   : "ptf2qtf never writes '%s'; --print-styles shows the words",
                               *name);
    }
    return NULL;
}

static void replace_words(const Reader *reader, Wording *wording)
{
    g_auto(GStrv) names = g_key_file_get_keys(reader->file, WORDS_GROUP, NULL, NULL);
    for (char **name = names; name && *name; name++) {
        g_autofree char *text = value_of_word(reader, *name);
        wording_replace(wording, *name, text);
    }
}

static char *read_group(Reader *reader, const char *group)
{
    StyleId style = 0;
    while (style < STYLE_COUNT && strcmp(group, style_name(style)) != 0)
        style++;
    if (style == STYLE_COUNT) {
        reader->report.problem.line = find_line(reader->text, group, NULL);
        return g_strdup_printf("there is no style '%s'; --print-styles shows the styles", group);
    }
    g_auto(GStrv) names = g_key_file_get_keys(reader->file, group, NULL, NULL);
    char *problem = NULL;
    for (char **name = names; *name && !problem; name++)
        problem = read_key(reader, style, *name);
    return problem;
}

StyleReport style_file_read(StyleSheet *sheet, Slice text)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    if (!g_key_file_load_from_data(file, text.start, slice_length(text),
                                   G_KEY_FILE_KEEP_TRANSLATIONS, NULL)) {
        return (StyleReport){
            .problem = {
                find_broken_line(text),
                g_strdup("expected '[Style name]', 'key=value' under one, or a '#' comment")}};
    }
    Reader reader = {.file = file, .text = text};
    g_auto(GStrv) groups = g_key_file_get_groups(file, NULL);
    char *problem = NULL;
    for (char **group = groups; *group && !problem; group++)
        problem =
            strcmp(*group, WORDS_GROUP) == 0 ? check_words(&reader) : read_group(&reader, *group);
    if (!problem)
        replace_words(&reader, &sheet->wording);

    for (StyleId style = 0; style < STYLE_COUNT; style++) {
        for (StyleKey key = 0; key < KEY_COUNT; key++) {
            char *value = reader.values[style][key];
            const bool replaces = value && !problem;
            g_free(replaces ? sheet->values.set[style][key] : value);
            if (replaces)
                sheet->values.set[style][key] = value;
        }
    }
    style_sheet_apply(sheet);
    reader.report.problem.message = problem;
    return reader.report;
}

void style_report_clear(StyleReport *report)
{
    while (report->doubts.count > 0)
        g_free(report->doubts.items[--report->doubts.count].message);
    g_free(report->doubts.items);
    g_free(report->problem.message);
}

/* A word that is not replaced is a comment, so that the sheet still serves every language. */
static void print_words(GString *text, const Wording *wording)
{
    g_string_append(
        text, "\n# To replace a word that ptf2qtf adds, take the sign off its line.\n[" WORDS_GROUP
              "]\n");
    char *english = NULL;
    for (size_t index = 0; (english = wording_phrase(index)); index++) {
        const bool is_replaced =
            wording->replaced && g_hash_table_contains(wording->replaced, english);
        g_string_append_printf(text, "%s%s=%s\n", is_replaced ? "" : "#", english,
                               wording_of(wording, english));
        g_free(english);
    }
}

char *style_file_print(const StyleSheet *sheet)
{
    GString *text = g_string_new(
        "# Styles for ptf2qtf --styles=FILE. Lengths are in points. Any style takes any key.\n"
        "# Without its own font, size, colors or line-spacing, a style follows Default.\n");
    for (StyleId style = 0; style < STYLE_COUNT; style++) {
        g_string_append_printf(text, "\n[%s]\n", style_name(style));
        for (StyleKey key = 0; key < KEY_COUNT; key++)
            if (style_own_value(&sheet->values, style, key))
                g_string_append_printf(text, "%s=%s\n", keys[key].name,
                                       style_own_value(&sheet->values, style, key));
    }
    print_words(text, &sheet->wording);
    return g_string_free(text, FALSE);
}
