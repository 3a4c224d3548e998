/* The codes after a "[", and the styles that are defined with them. */
#include "read/qtf/parser.h"

#include "base/text.h"

enum { DEFAULT_SIZE = 100, UUID_DIGITS = 32 };

static void apply_style(QtfParser *parser, const RichFormat *style)
{
    RichFormat *format = &parser->format;
    const Charset *charset = format->charset;
    const bool starts_page = format->layout.starts_page;
    *format = style ? *style : (RichFormat){.size = DEFAULT_SIZE};
    format->charset = charset;
    format->layout.starts_page = starts_page;
}

static void read_style_code(QtfParser *parser)
{
    const RichFormat *style = NULL;
    if (slice_take(&parser->rest, "\"") || slice_take(&parser->rest, "'")) {
        const char *name = parser_take_string(parser, parser->rest.start[-1] == '"' ? "\"" : "'");
        style =
            name && parser->named_styles ? g_hash_table_lookup(parser->named_styles, name) : NULL;
    } else {
        const size_t number = (size_t)parser_require_number(parser);
        style = number < parser->styles.count ? parser->styles.items[number] : NULL;
    }
    apply_style(parser, style || parser->styles.count == 0 ? style : parser->styles.items[0]);
}

static void set_pitch(RichFormat *format, bool is_fixed)
{
    format->font = (uint8_t)((format->font & ~FONT_FIXED) | (is_fixed ? FONT_FIXED : 0));
}

static bool is_fixed_face(const char *name)
{
    static const char *const parts[] = {"mono", "courier", "consol", "fixed",   "typewriter",
                                        "code", "menlo",   "monaco", "terminal"};
    g_autofree char *lower = g_ascii_strdown(name ? name : "", -1);
    for (size_t index = 0; index < G_N_ELEMENTS(parts); index++)
        if (strstr(lower, parts[index]))
            return !strstr(lower, "monotype") && !strstr(lower, "unicode");
    return false;
}

static Font font_of_code(char code)
{
    switch (code) {
    case '/':
        return FONT_ITALIC;
    case '*':
        return FONT_BOLD;
    case '_':
        return FONT_UNDERLINED;
    case '-':
        return FONT_STRUCK;
    case '`':
        return FONT_SUPERSCRIPT;
    case ',':
        return FONT_SUBSCRIPT;
    default:
        return FONT_PLAIN;
    }
}

static bool read_font_code(QtfParser *parser, char code)
{
    static const uint16_t sizes[] = {50, 67, 84, 100, 134, 167, 200, 234, 300, 400};
    enum { MONOSPACE_FACE = 3, SCRIPTS = FONT_SUBSCRIPT | FONT_SUPERSCRIPT };
    RichFormat *format = &parser->format;
    const unsigned font = font_of_code(code);
    if (font) {
        format->font = (uint8_t)((format->font ^ font) & ~(font & SCRIPTS ? SCRIPTS & ~font : 0));
    } else if (g_ascii_isdigit(code)) {
        format->size = sizes[code - '0'];
    } else if (code == '+') {
        const int size = parser_take_number(parser);
        format->size = (uint16_t)MAX(ABS(size), 1);
    } else if (is_one_of(code, "ARCGg")) {
        set_pitch(format, code == 'C');
    } else if (code == '.') {
        set_pitch(format, parser_take_number(parser) == MONOSPACE_FACE);
    } else if (code == '!') {
        set_pitch(format, is_fixed_face(parser_take_string(parser, "!")));
    } else {
        return false;
    }
    return true;
}

static void read_numbering(QtfParser *parser)
{
    Layout *layout = &parser->format.layout;
    memset(layout->numbering, 0, sizeof layout->numbering);
    for (size_t index = 0; index < RICH_COUNTERS && !slice_is_empty(parser->rest) &&
                           is_one_of(*parser->rest.start, "-10aAiI");
         index++) {
        const char code = parser_take_byte(parser);
        layout->numbering[index] = (char)(code == '-' ? '\0' : code);
    }
    layout->restarts = slice_take(&parser->rest, "!");
}

static bool read_layout_code(QtfParser *parser, char code)
{
    Layout *layout = &parser->format.layout;
    int16_t *length = code == 'l'   ? &layout->margin
                      : code == 'i' ? &layout->indent
                      : code == 'b' ? &layout->before
                      : code == 'a' ? &layout->after
                                    : NULL;
    if (length) {
        *length = (int16_t)parser_take_number(parser);
    } else if (code == ':') {
        layout->label = parser_take_string(parser, ":");
    } else if (code == 'n' || code == 'm') {
        *(code == 'n' ? &layout->before_number : &layout->after_number) =
            parser_take_string(parser, ";");
    } else if (is_one_of(code, "<>=#")) {
        layout->alignment = code == '>' ? ALIGN_RIGHT : code == '=' ? ALIGN_CENTER : ALIGN_LEFT;
    } else if (code == 'O') {
        const char shape = parser_take_byte(parser);
        layout->bullet = shape == '_' ? BULLET_NONE : shape == '9' ? BULLET_TEXT : BULLET_SIGN;
    } else if (code == 'o') {
        layout->bullet = BULLET_SIGN;
        layout->indent = 150;
    } else if (code == 'N') {
        read_numbering(parser);
    } else if (code == 'H') {
        layout->has_ruler = parser_take_number(parser) > 0;
    } else if (code == 'P') {
        layout->starts_page = !layout->starts_page;
    } else {
        return false;
    }
    return true;
}

static void skip_tab_stop(QtfParser *parser)
{
    if (slice_take(&parser->rest, "~"))
        return;
    for (const char *flag = "<>=.-_>"; *flag; flag++)
        slice_take(&parser->rest, (const char[]){*flag, '\0'});
    parser_require_number(parser);
}

/* Those that mean nothing to the model still have to be read to their ends. */
static void read_other_code(QtfParser *parser, char code)
{
    RichFormat *format = &parser->format;
    Slice *rest = &parser->rest;
    if (code == '^') {
        format->link = parser_take_string(parser, "^");
    } else if (code == 'I') {
        format->index_entry = parser_take_string(parser, ";");
    } else if (code == '{') {
        format->charset = charset_of_code(parser, parser_take_string(parser, "}"), format->charset);
    } else if (is_one_of(code, "@$h")) {
        parser_take_color(parser);
        format->has_color |= code == '@';
    } else if (code == '%' && !slice_take(rest, "%") && !slice_take(rest, "-")) {
        rest->start += MIN(slice_length(*rest), strlen("EN-US"));
    } else if (code == 't' && slice_take(rest, "P")) {
        parser_take_raw(parser, "^^");
        parser_take_raw(parser, "^^");
    } else if (code == 'r' || code == 'L' || (code == 't' && parser_is_at_digit(parser))) {
        parser_take_number(parser);
    } else if (code == 'p') {
        parser_take_byte(parser);
    } else if (code == '~') {
        skip_tab_stop(parser);
    }
}

void parse_format_codes(QtfParser *parser)
{
    const char *bracket = parser->rest.start - 1;
    if (parser->outer_formats.count == LIMIT_QTF_BRACKETS) {
        parser_exceed(parser, "open brackets", LIMIT_QTF_BRACKETS);
        return;
    }
    VECTOR_PUSH(parser->outer_formats, parser->format);
    for (char code; (code = parser_take_byte(parser)) != ' ' && code != '\n';) {
        if (!code) {
            parser_fail(parser, bracket, "the text ends within this format");
            return;
        }
        if (code == 's')
            read_style_code(parser);
        else if (code != ';' && !read_font_code(parser, code) && !read_layout_code(parser, code))
            read_other_code(parser, code);
    }
    parser->has_current_layout = true;
}

bool parser_close_format(QtfParser *parser)
{
    if (parser->outer_formats.count == 0)
        return false;
    if (parser->has_current_layout)
        parser->layout = parser->format.layout;
    parser->has_current_layout = false;
    parser->format = parser->outer_formats.items[--parser->outer_formats.count];
    return true;
}

static void keep_style(QtfParser *parser, size_t number, const char *name, RichFormat *style)
{
    while (parser->styles.count <= number)
        VECTOR_PUSH(parser->styles, NULL);
    parser->styles.items[number] = style;
    if (!parser->named_styles)
        parser->named_styles = g_hash_table_new(text_hash, g_str_equal);
    if (name)
        g_hash_table_insert(parser->named_styles, text_as_key(name), style);
}

void parse_style(QtfParser *parser)
{
    Slice *rest = &parser->rest;
    const int number = parser_take_number(parser);
    if (slice_take(rest, ","))
        parser_take_number(parser);
    const bool has_uuid = slice_take(rest, "#");
    const Slice uuid = {rest->start,
                        has_uuid ? text_skip(*rest, "0123456789ABCDEFabcdef") : rest->start};
    rest->start = uuid.end;
    if (number < 0 || (has_uuid && slice_length(uuid) != UUID_DIGITS)) {
        parser_fail(parser, uuid.start, "a style needs a number, and a UUID of 32 digits or none");
        return;
    }
    const char *name = slice_take(rest, ":") ? parser_take_string(parser, "]") : NULL;
    RichFormat *style = ARENA_NEW(&parser->space->arena, RichFormat, 1);
    *style = parser->format;
    Purpose *purpose = &style->layout.purpose;
    const bool is_default = has_uuid ? text_consists_of(uuid, "0") : number == 0;
    *purpose = is_default ? (Purpose){.is_ours = parser->rich->is_ours}
                          : style_purpose(uuid, name ? name : "");
    purpose->font = style->font;
    purpose->after = style->layout.after;
    style->has_color = false;
    parser->rich->is_ours |= purpose->is_ours;
    keep_style(parser, (size_t)number, name, style);
    parser_close_format(parser);
    if (is_default)
        apply_style(parser, style);
}
