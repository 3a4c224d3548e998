/* What the styles of ptf2qtf and of TheIDE are for. */
#include "read/qtf/rich.h"

#include "base/text.h"

/* The start of our own UUIDs, which spells the program's name. The style's number follows. */
#define OURS "70746632717466000000000000000"

static const struct {
    const char *uuid;  /* may be NULL */
    const char *names; /* in small letters with no signs */
    Use use;
    uint8_t level;
} styles[] = {
    {OURS "001", "", USE_TITLE, 0},
    {OURS "002", "author", USE_AUTHOR, 0},
    {OURS "003", "date", USE_DATE, 0},
    {OURS "004", "heading1", USE_HEADING, 1},
    {OURS "005", "heading2", USE_HEADING, 2},
    {OURS "006", "heading3", USE_HEADING, 3},
    {OURS "007", "heading4", USE_HEADING, 4},
    {OURS "008", "heading5", USE_HEADING, 5},
    {OURS "026", "heading6", USE_HEADING, 6},
    {OURS "009", "contents1", USE_LINK_LINE, 1},
    {OURS "010", "contents2", USE_LINK_LINE, 2},
    {OURS "011", "contents3", USE_LINK_LINE, 3},
    {OURS "012", "contents4", USE_LINK_LINE, 4},
    {OURS "013", "contents5", USE_LINK_LINE, 5},
    {OURS "027", "contents6", USE_LINK_LINE, 6},
    {OURS "014", "term", USE_TERM, 0},
    {OURS "015", "code", USE_CODE, 0},
    {OURS "017", "caption", USE_CAPTION, 0},
    {OURS "020", "tablecell", USE_CELL, 0},
    {OURS "021", "tableheader", USE_HEADER_CELL, 0},
    {OURS "022", "rule", USE_RULE, 0},
    {OURS "029", "row", USE_ROW, 0},
    {"37138531426314131252341829483370", "codeitem", USE_ITEM, 0},
    {"40027414424643823182269349404212", "", USE_ITEM, 0},
    {"92430459443460461911108080531343", "", USE_ITEM, 0},
    {"77422149456609303542238260500223", "", USE_ITEM, 0},
    {"37138531426314131252341829483380", "structitem classitem", USE_CLASS, 0},
    {"37138531426314131251341829483380", "", USE_CLASS, 0},
    {"70211524482531209251820423858195", "classnested nestedclass", USE_CLASS, 0},
    {"05600065144404261032431302351956", "begin", USE_SPACER, 0},
    {"96390100711032703541132217272105", "end", USE_SPACER, 0},
    {"27521748481378242620020725143825", "desc nesteddesc requirement", USE_DESCRIPTION, 0},
    {"10431211400427159095818037425705", "param tparam", USE_ROW, 0},
    {"20902679421464641399138805415013", "", USE_CODE, 0},
    {NULL, "result resultline", USE_OUTPUT, 0},
    /* TheIDE's "caption" is the title of a page, and its "title" that of a section. */
    {"31310162474203024125188417583966", "", USE_HEADING, 0},
    {"07864147445237544204411237157677", "title subtitle header packagetitle", USE_HEADING, 0},
};

/* TheIDE lets its user rename a style, and other programs give theirs new UUIDs. */
Purpose style_purpose(Slice uuid, const char *name)
{
    const bool is_ours = slice_starts_with(uuid, OURS);
    g_autoptr(GString) key = g_string_new(NULL);
    for (; *name; name++)
        if (is_word_byte(*name) && *name != '_')
            g_string_append_c(key, g_ascii_tolower(*name));
    for (size_t index = 0; index < G_N_ELEMENTS(styles); index++)
        if (styles[index].uuid && slice_equals(uuid, styles[index].uuid))
            return (Purpose){styles[index].use, styles[index].level, is_ours, 0, 0};
    for (size_t index = 0; index < G_N_ELEMENTS(styles) && !is_ours && key->len > 0; index++)
        if (text_is_among(string_slice(key), styles[index].names))
            return (Purpose){styles[index].use, styles[index].level, false, 0, 0};
    return (Purpose){.is_ours = is_ours};
}
