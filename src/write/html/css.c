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

static void put_all(Output *out, const char *const *texts)
{
    for (; *texts; texts++)
        output_text(out, *texts);
}

/* Each page of a site has the whole sheet, for which printf would take a fifth of the run. */
#define PUT(out, ...) put_all(out, (const char *const[]){__VA_ARGS__, NULL})

static void write_font(Output *out, const char *font)
{
    static const char *const generic[][2] = {{"sans", "Arial,sans-serif"},
                                             {"serif", "serif"},
                                             {"mono", "monospace,monospace"},
                                             {"gui", "system-ui,sans-serif"}};
    output_text(out, "font-family:");
    for (size_t index = 0; index < G_N_ELEMENTS(generic); index++) {
        if (strcmp(font, generic[index][0]) == 0) {
            output_text(out, generic[index][1]);
            return;
        }
    }
    g_autoptr(GString) name = g_string_new(NULL);
    for (const char *at = font; *at; at++)
        g_string_append_printf(name, is_word_byte(*at) ? "%c" : "\\%x ", (unsigned)(guchar)*at);
    PUT(out, "\"", name->str, "\",sans-serif");
}

static const char *if_true(const StyleValues *styles, StyleId id, StyleKey key, const char *word)
{
    return strcmp(style_value(styles, id, key), "true") == 0 ? word : "normal";
}

static void write_style(Output *out, const StyleValues *styles, StyleId id)
{
    static const struct {
        StyleKey key;
        const char *before;
        const char *after;
    } properties[] = {
        {KEY_SIZE, "font-size:", "pt;"},
        {KEY_ALIGN, "text-align:", ";"},
        {KEY_BORDER_COLOR, "border-color:", ";"},
        {KEY_LINE_SPACING, "line-height:calc(", "*1.17);"},
        {KEY_SPACE_BEFORE, "margin-top:", "pt;"},
        {KEY_SPACE_AFTER, "margin-bottom:", "pt;"},
    };
    output_text(out, ".s");
    output_number(out, id);
    PUT(out, "{color:", style_value(styles, id, KEY_COLOR),
        ";font-weight:", if_true(styles, id, KEY_BOLD, "bold"),
        ";font-style:", if_true(styles, id, KEY_ITALIC, "italic"), ";");
    if (id >= STYLE_KEYWORD && id <= STYLE_DIRECTIVE) {
        output_text(out, "}\n");
        return;
    }
    for (size_t index = 0; index < G_N_ELEMENTS(properties); index++)
        PUT(out, properties[index].before, style_value(styles, id, properties[index].key),
            properties[index].after);
    const bool is_indented = id != STYLE_LIST_ITEM && id != STYLE_LIST_TEXT && id != STYLE_ROW;
    PUT(out, "margin-left:", is_indented ? style_value(styles, id, KEY_INDENT) : "0",
        "pt;background:", id == STYLE_FIGURE ? "none" : style_value(styles, id, KEY_BACKGROUND),
        ";");
    write_font(out, style_value(styles, id, KEY_FONT));
    output_text(out, "}.s");
    output_number(out, id);
    PUT(out, " a{color:", style_value(styles, id, KEY_LINK_COLOR), "}\n");
}

void css_write(Output *out, const StyleValues *styles, bool is_in_book)
{
    for (StyleId id = 0; id < (is_in_book ? STYLE_COUNT : STYLE_NAVIGATION); id++)
        write_style(out, styles, id);
    output_text(out, "code{font-size:94%;");
    write_font(out, style_value(styles, STYLE_CODE, KEY_FONT));
    PUT(out, "}dd{padding-left:", style_value(styles, STYLE_LIST_TEXT, KEY_INDENT),
        "pt}.absent{background:", style_value(styles, STYLE_FIGURE, KEY_BACKGROUND),
        "}\n.badges .absent{font-size:", style_value(styles, STYLE_DEFAULT, KEY_SIZE),
        "pt;font-weight:normal}\n", layout,
        ".grid td,.grid th{border-color:", style_value(styles, STYLE_TABLE_CELL, KEY_BORDER_COLOR),
        "}table tr.ruled>*{border-bottom:2px solid ",
        style_value(styles, STYLE_TABLE_HEADER, KEY_BORDER_COLOR), "}\n",
        is_in_book ? html_side_bar_css() : "");
}
