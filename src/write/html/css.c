/* The style sheet as CSS. Its values have been checked, and only a font's name is free text. */
#include "write/html/writer.h"

#include "base/text.h"

static const char layout[] =
    "html{background:#fff}body{max-width:476pt;margin:24pt auto!important;padding:0 "
    "16pt;overflow-wrap:break-word}\n"
    "a{text-decoration:none}a:hover{text-decoration:underline}img{max-width:100%}\n"
    "ul,ol{margin:0 0 7pt;padding-left:24pt}li ul,li "
    "ol{margin:0;padding-left:15pt}dl,dd{margin:0}\n"
    ".tight>li>p{margin-bottom:2pt}.task{list-style:none}.task>p:first-child{text-indent:-1.2em}\n"
    ".bracket>li::marker{content:counter(list-item,var(--kind)) \") \"}\n"
    ".brackets>li::marker{content:\"(\" counter(list-item,var(--kind)) \") \"}\n"
    "dl.tight{display:grid;grid-template-columns:fit-content(35%) "
    "minmax(0,1fr);column-gap:10pt;margin-bottom:5pt}\n"
    "dl.tight>dt{grid-column:1;margin:0 0 2pt}dl.tight>dd{padding:0}dl.tight>dd>p{margin:0 0 2pt}\n"
    "dl.tight>dt:last-child{grid-column:1/3}dl.tight>dt:has(+dt){grid-column:1/3}\n"
    "dl.tight>dt:has(b){font-weight:normal}\n"
    "pre{white-space:pre-wrap}pre:not(.box){background:none}\n"
    "pre.box{margin-left:0;padding:5pt 7pt;border-width:1px;border-style:solid}\n"
    "table{border-collapse:collapse;min-width:45%;margin-left:auto!important;margin-right:auto}\n"
    "td,th{padding:3.5pt 5.5pt;vertical-align:top}.grid td,.grid "
    "th{border-width:1px;border-style:solid}\n"
    "tr.ruled>*{border-bottom:2px solid}table:has(+.caption),p:has(+.caption){margin-bottom:0}\n"
    "blockquote{border-left-width:2pt;border-left-style:solid;padding-left:10pt}\n"
    "blockquote>:last-child{margin-bottom:0}hr{border-width:1px 0 0;border-style:solid}\n"
    ".number{margin-right:.6em}.indented{padding-left:18pt}.break{break-before:page}\n"
    ".alert{font-weight:bold;margin:0}.q1{border-color:#1659b0}.q2{border-color:#1a7537}\n"
    ".q3{border-color:#7042b8}.q4{border-color:#966200}.q5{border-color:#be242c}nav{margin-bottom:"
    "7pt}\n"
    ".s1+nav,.s2+nav,.s3+nav,.s2+.s0,.s3+.s0{margin-top:18pt}ol ul{list-style-type:disc}\n";

static void write_font(GString *out, const char *font)
{
    static const char *const generic[][2] = {{"sans", "Arial,sans-serif"},
                                             {"serif", "serif"},
                                             {"mono", "monospace,monospace"},
                                             {"gui", "system-ui,sans-serif"}};
    g_string_append(out, "font-family:");
    for (size_t index = 0; index < G_N_ELEMENTS(generic); index++) {
        if (strcmp(font, generic[index][0]) == 0) {
            g_string_append(out, generic[index][1]);
            return;
        }
    }
    g_string_append_c(out, '"');
    for (const char *at = font; *at; at++)
        g_string_append_printf(out, is_word_byte(*at) ? "%c" : "\\%x ", (unsigned)(guchar)*at);
    g_string_append(out, "\",sans-serif");
}

static const char *if_true(const StyleValues *styles, StyleId id, StyleKey key, const char *word)
{
    return strcmp(style_value(styles, id, key), "true") == 0 ? word : "normal";
}

static bool is_of_paragraphs(StyleId id)
{
    return id < STYLE_KEYWORD || id > STYLE_DIRECTIVE;
}

/* Each is a property with its value. They come in the same order for all styles. */
static GStrv declarations_of(const StyleValues *styles, StyleId id)
{
    static const struct {
        StyleKey key;
        const char *before;
        const char *after;
    } properties[] = {
        {KEY_SIZE, ";font-size:", "pt"},
        {KEY_ALIGN, ";text-align:", ""},
        {KEY_BORDER_COLOR, ";border-color:", ""},
        {KEY_LINE_SPACING, ";line-height:calc(", "*1.17)"},
        {KEY_SPACE_BEFORE, ";margin-top:", "pt"},
        {KEY_SPACE_AFTER, ";margin-bottom:", "pt"},
    };
    g_autoptr(GString) out = g_string_new(NULL);
    g_string_append_printf(
        out, "color:%s;font-weight:%s;font-style:%s", style_value(styles, id, KEY_COLOR),
        if_true(styles, id, KEY_BOLD, "bold"), if_true(styles, id, KEY_ITALIC, "italic"));
    if (!is_of_paragraphs(id))
        return g_strsplit(out->str, ";", -1);
    for (size_t index = 0; index < G_N_ELEMENTS(properties); index++)
        g_string_append_printf(out, "%s%s%s", properties[index].before,
                               style_value(styles, id, properties[index].key),
                               properties[index].after);
    const bool is_indented = id != STYLE_LIST_ITEM && id != STYLE_LIST_TEXT && id != STYLE_ROW;
    g_string_append_printf(out, ";margin-left:%spt;background:%s;",
                           is_indented ? style_value(styles, id, KEY_INDENT) : "0",
                           id == STYLE_FIGURE ? "none" : style_value(styles, id, KEY_BACKGROUND));
    write_font(out, style_value(styles, id, KEY_FONT));
    return g_strsplit(out->str, ";", -1);
}

/* Every page of a site has them, so a style says only how it differs from the default. */
static void write_styles(GString *out, const StyleValues *styles)
{
    g_auto(GStrv) usual = declarations_of(styles, STYLE_DEFAULT);
    g_autofree char *shared = g_strjoinv(";", usual);
    for (StyleId id = 0; id < STYLE_COUNT; id++)
        if (is_of_paragraphs(id))
            g_string_append_printf(out, "%s.s%u", id > 0 ? "," : "", (unsigned)id);
    g_string_append_printf(out, "{%s}\n", shared);
    for (StyleId id = 0; id < STYLE_COUNT; id++) {
        g_auto(GStrv) own = declarations_of(styles, id);
        g_string_append_printf(out, ".s%u{", (unsigned)id);
        for (size_t index = 0; own[index]; index++)
            if (!is_of_paragraphs(id) || strcmp(own[index], usual[index]) != 0)
                g_string_append_c(g_string_append(out, own[index]), ';');
        g_string_append_c(out, '}');
        if (is_of_paragraphs(id))
            g_string_append_printf(out, ".s%u a{color:%s}", (unsigned)id,
                                   style_value(styles, id, KEY_LINK_COLOR));
        g_string_append_c(out, '\n');
    }
}

char *html_css_new(const StyleValues *styles)
{
    GString *out = g_string_new(NULL);
    write_styles(out, styles);
    g_string_append(out, "code{font-size:94%;");
    write_font(out, style_value(styles, STYLE_CODE, KEY_FONT));
    g_string_append_printf(out,
                           "}dd{padding-left:%spt}.absent{background:%s}\n"
                           ".badges .absent{font-size:%spt;font-weight:normal}\n",
                           style_value(styles, STYLE_LIST_TEXT, KEY_INDENT),
                           style_value(styles, STYLE_FIGURE, KEY_BACKGROUND),
                           style_value(styles, STYLE_DEFAULT, KEY_SIZE));
    g_string_append(out, layout);
    g_string_append_printf(
        out, ".grid td,.grid th{border-color:%s}table tr.ruled>*{border-bottom:2px solid %s}\n",
        style_value(styles, STYLE_TABLE_CELL, KEY_BORDER_COLOR),
        style_value(styles, STYLE_TABLE_HEADER, KEY_BORDER_COLOR));
    return g_string_free(out, FALSE);
}
