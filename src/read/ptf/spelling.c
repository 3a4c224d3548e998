#include "read/ptf/spelling.h"

#include "base/output.h"
#include "base/text.h"
#include "read/ptf/escape.h"
#include "read/ptf/openers.h"
#include "read/ptf/parse.h"

enum { PARAGRAPH_INDENT = 2, LIST_INDENT = 4 };

static const struct {
    const char *opener;
    const char *closer;
} enclosures[] = {
    [AROUND_NONE] = {"", ""},        [AROUND_ITALIC] = {"<", ">"}, [AROUND_BOLD] = {"<<", ">>"},
    [AROUND_FIXED] = {"<<<", ">>>"}, [AROUND_ANCHOR] = {"{", "}"}, [AROUND_LINK] = {"{{", "}}"},
    [AROUND_TARGET] = {"{", "}"},    [AROUND_TERM] = {"[", "]"},   [AROUND_NUMBER] = {"[[", "]] "},
    [AROUND_FIGURE] = {"[", "] "},
};

bool spell_is_at_line_start(const Rewriter *out)
{
    const Slice written = bytes_slice(&out->text);
    const char *at = written.end;
    while (at > written.start && is_blank(at[-1]))
        at--;
    return at == written.start || at[-1] == '\n';
}

static bool needs_escape(const Rewriter *out, char byte, SpellingPlace place)
{
    if (is_one_of(byte, "\\<>{}~") || (byte == ']' && (place & SPELL_IN_TERM)) ||
        (byte == '|' && (place & SPELL_IN_CELL)))
        return true;
    const bool follows_bracket = out->text.count > 0 && VECTOR_LAST(out->text) == '[';
    return is_one_of(byte, "*[-+=") &&
           (spell_is_at_line_start(out) || (byte == '[' && follows_bracket));
}

void spell_escape_for(Rewriter *out, char byte, SpellingPlace place)
{
    if (needs_escape(out, byte, place))
        rewriter_put(out, "\\");
}

/* The first byte, and what follows it that never needs an escape. Returns what is left. */
static const char *put_run(Rewriter *out, Slice text)
{
    static const bool is_harmless[UCHAR_MAX + 1] = {
        [':'] = true, [','] = true, [';'] = true, ['@'] = true, ['.'] = true,
        ['('] = true, [')'] = true, ['&'] = true, [' '] = true};
    const char *end = text.start + 1;
    while (end < text.end && (is_word_byte(*end) || is_harmless[(guchar)*end]))
        end++;
    if (is_space(*text.start) && *text.start != ' ') {
        rewriter_put(out, " ");
        text.start++;
    }
    rewriter_add(out, (Slice){text.start, end});
    return end;
}

void spell_text(Rewriter *out, Slice text)
{
    for (; text.start < text.end; text.start = put_run(out, text))
        spell_escape_for(out, *text.start, SPELL_IN_TERM | SPELL_IN_CELL);
}

static bool starts_run(Slice text, size_t length)
{
    return slice_length(text) >= length && memcmp(text.start, text.start + 1, length - 1) == 0;
}

/* `rest` starts with the byte, and ends where a closer may follow. */
static bool is_markup_here(Slice rest, bool is_first, Surrounding around)
{
    const size_t font_width = strlen(enclosures[around.font].opener);
    const bool is_last = slice_length(rest) == 1;
    switch (*rest.start) {
    case '\\':
        return is_last || (guchar)rest.start[1] >= 0x80 || escape_read(rest).kind != ESCAPE_NONE;
    case '<':
        return font_width <= 1 || starts_run(rest, font_width) ||
               (is_first && around.font == AROUND_BOLD);
    case '>':
        return font_width > 0 && (is_last || starts_run(rest, font_width));
    case '=':
        return is_first && around.font == AROUND_ITALIC;
    case '{':
        return true;
    case '}':
        return around.reference != AROUND_NONE &&
               (around.reference != AROUND_LINK || is_last || starts_run(rest, 2));
    case '~':
        return starts_run(rest, 2) || (is_last && around.next == '~');
    case ']':
        return around.place & SPELL_IN_TERM;
    default:
        return *rest.start == '|' && (around.place & SPELL_IN_CELL);
    }
}

static void spell_sparingly(Rewriter *out, Slice text, Surrounding around)
{
    for (Slice rest = text; !slice_is_empty(rest);) {
        if (slice_take(&rest, "\u00A0")) {
            /* At the end of a line, "\ " would be a break. */
            rewriter_put(out, (slice_is_empty(rest) ? around.next <= ' ' && around.next >= 0
                                                    : *rest.start == ' ')
                                  ? "\\xA0"
                                  : "\\ ");
            continue;
        }
        if (is_markup_here(rest, rest.start == text.start, around))
            rewriter_put(out, "\\");
        const char *end = rest.start + 1;
        while (end < rest.end && (g_ascii_isalnum(*end) || *end == ' '))
            end++;
        rewriter_add(out, (Slice){rest.start, end});
        rest.start = end;
    }
}

/* Glued to a word, "<" may be read as a sign: see openers.c. */
static bool can_be_italic(const Rewriter *out, Slice text, char next)
{
    const Slice before = bytes_slice(&out->text);
    if (*text.start == ' ')
        return false;
    return slice_is_empty(before) || !is_word_byte(before.end[-1]) ||
           !(is_one_of(text.end[-1], " -=") || next == '=' || openers_is_type_name(text));
}

void spell_in_font(Rewriter *out, Slice text, Font font, Surrounding around)
{
    around.font = font & FONT_FIXED                                               ? AROUND_FIXED
                  : font & FONT_BOLD                                              ? AROUND_BOLD
                  : (font & FONT_ITALIC) && can_be_italic(out, text, around.next) ? AROUND_ITALIC
                                                                                  : AROUND_NONE;
    const unsigned switched = font & ~(around.font == AROUND_FIXED    ? FONT_FIXED
                                       : around.font == AROUND_BOLD   ? FONT_BOLD
                                       : around.font == AROUND_ITALIC ? FONT_ITALIC
                                                                      : 0U);
    spell_open(out, around.font);
    for (size_t side = 0; side < 2; side++) {
        for (size_t place = 0; place < PTF_SWITCHES; place++)
            if (switched & ptf_switched_font(place))
                spell_font_switch(out, ptf_switched_font(place));
        if (side == 0)
            spell_sparingly(out, text, around);
    }
    spell_close(out, around.font);
}

void spell_target(Rewriter *out, const char *target, SpellingPlace place)
{
    spell_open(out, AROUND_TARGET);
    for (Slice rest = slice_of(target); !slice_is_empty(rest); rest.start++) {
        if (is_one_of(*rest.start, "\\{}") ||
            (is_one_of(*rest.start, "~]|") &&
             is_markup_here(rest, false, (Surrounding){.place = place})))
            rewriter_put(out, "\\");
        rewriter_add(out, (Slice){rest.start, rest.start + 1});
    }
    spell_close(out, AROUND_TARGET);
}

bool spell_is_marker(Slice spelled, bool is_indented)
{
    return slice_starts_with(spelled, "*") || slice_starts_with(spelled, "[") ||
           slice_starts_with(spelled, "---") || slice_starts_with(spelled, "+--") ||
           (!is_indented && slice_starts_with(spelled, "===")) ||
           slice_starts_with(spelled, "\u3000") || slice_starts_with(spelled, BYTE_ORDER_MARK);
}

void spell_line_start(Rewriter *out, Slice spelled, bool is_indented)
{
    if (spell_is_marker(spelled, is_indented))
        rewriter_put(out, slice_take(&spelled, "\u3000")          ? "\\u3000"
                          : slice_take(&spelled, BYTE_ORDER_MARK) ? "\\uFEFF"
                                                                  : "\\");
    rewriter_add(out, spelled);
}

void spell_nothing(Rewriter *out)
{
    spell_open(out, AROUND_BOLD);
    spell_close(out, AROUND_BOLD);
}

void spell_hard_space(Rewriter *out)
{
    rewriter_put(out, "\\ ");
}

void spell_open(Rewriter *out, Enclosure enclosure)
{
    rewriter_put(out, enclosures[enclosure].opener);
}

void spell_close(Rewriter *out, Enclosure enclosure)
{
    rewriter_put(out, enclosures[enclosure].closer);
}

void spell_font_switch(Rewriter *out, Font font)
{
    G_STATIC_ASSERT(PTF_FIRST_SWITCH == 0xFDD0 && PTF_SWITCHES <= 10);
    char escape[] = "\\uFDD0";
    escape[strlen("\\uFDD")] = (char)('0' + ptf_font_switch(font) - PTF_FIRST_SWITCH);
    rewriter_put(out, escape);
}

void spell_link_open(Rewriter *out, const char *target)
{
    spell_open(out, AROUND_LINK);
    spell_open(out, AROUND_TARGET);
    spell_string(out, target);
    spell_close(out, AROUND_TARGET);
}

void spell_link(Rewriter *out, Slice text, const char *target)
{
    if (target)
        spell_link_open(out, target);
    spell_text(out, text);
    spell_close(out, target ? AROUND_LINK : AROUND_NONE);
}

void spell_name(Rewriter *out, Slice name, const char *target)
{
    spell_open(out, AROUND_FIXED);
    spell_link(out, name, target);
    spell_close(out, AROUND_FIXED);
}

void spell_line_end(Rewriter *out)
{
    rewriter_put(out, "\n");
}

void spell_block_end(Rewriter *out)
{
    rewriter_put(out, "\n\n");
}

void spell_forced_break(Rewriter *out)
{
    rewriter_put(out, "\\");
}

void spell_paragraph_indent(Rewriter *out, size_t depth)
{
    rewriter_indent(out, PARAGRAPH_INDENT + LIST_INDENT * depth);
}

void spell_item_indent(Rewriter *out, size_t depth)
{
    rewriter_indent(out, LIST_INDENT * (depth + 1));
}

void spell_bullet(Rewriter *out)
{
    rewriter_put(out, "* ");
}

void spell_term_end(Rewriter *out)
{
    rewriter_put(out, "] ");
}

void spell_list_end(Rewriter *out, size_t depth)
{
    spell_item_indent(out, depth);
    rewriter_put(out, "[]\n\n");
}

void spell_document_title(Rewriter *out, Slice title)
{
    spell_title_separator(out);
    spell_paragraph_indent(out, 0);
    spell_text(out, title);
    spell_line_end(out);
    spell_title_separator(out);
    spell_line_end(out);
}

void spell_title_separator(Rewriter *out)
{
    rewriter_put(out, "  ------\n");
}

static void repeat(Rewriter *out, const char *sign, size_t count)
{
    while (count-- > 0)
        rewriter_put(out, sign);
}

void spell_underline(Rewriter *out, size_t width)
{
    repeat(out, "~", MAX(width, strlen("~~~")));
    spell_line_end(out);
}

void spell_page_break(Rewriter *out)
{
    rewriter_put(out, "\f\n\n");
}

void spell_title_start(Rewriter *out, size_t level)
{
    if (level > 1)
        rewriter_put(out, &"**** "[PTF_SECTION_LEVELS - level]);
}

/* With its underline, a long title is not taken for a paragraph. */
void spell_title_end(Rewriter *out, size_t level)
{
    rewriter_put(out, level == 1 ? "\n~~~~~~~~\n\n" : "\n\n");
}

void spell_rule(Rewriter *out)
{
    rewriter_put(out, "===\n\n");
}

void spell_fence(Rewriter *out, bool is_boxed)
{
    rewriter_put(out, is_boxed ? "+---\n" : "----\n");
}

bool spell_would_end_fence(Slice line, bool is_boxed)
{
    return slice_starts_with(line, is_boxed ? "+--" : "---");
}

void spell_verbatim_line(Rewriter *out, Slice line, size_t column)
{
    /* Tabs are expanded here, since the line no longer starts in its own column. */
    for (const char *tab; (tab = slice_find(line, '\t')) < line.end; line.start = tab + 1) {
        column += text_columns((Slice){line.start, tab});
        rewriter_add(out, (Slice){line.start, tab});
        rewriter_indent(out, TAB_WIDTH - column % TAB_WIDTH);
        column = 0;
    }
    rewriter_add(out, line);
    spell_line_end(out);
}

void spell_verbatim(Rewriter *out, Slice lines, bool is_boxed)
{
    spell_fence(out, is_boxed);
    while (lines.start < lines.end) {
        const Slice line = slice_take_line(&lines);
        rewriter_indent(out, spell_would_end_fence(line, is_boxed));
        spell_verbatim_line(out, line, 0);
    }
    spell_fence(out, is_boxed);
    spell_line_end(out);
}

void spell_table_rule_start(Rewriter *out)
{
    rewriter_put(out, "*");
}

void spell_table_rule_part(Rewriter *out, Alignment alignment, size_t width)
{
    repeat(out, "-", MAX(width, strlen("---")));
    rewriter_put(out, alignment == ALIGN_LEFT ? "+" : alignment == ALIGN_RIGHT ? ":" : "*");
}

void spell_cell_start(Rewriter *out, bool is_header)
{
    rewriter_put(out, is_header ? "|| " : "| ");
}

void spell_cell_bar(Rewriter *out)
{
    rewriter_put(out, "|");
}

void spell_macro_open(Rewriter *out, const char *name)
{
    rewriter_put(out, "%{");
    rewriter_put(out, name);
}

void spell_argument(Rewriter *out, const char *key, const char *value)
{
    if (!value)
        return;
    rewriter_put(out, "|");
    rewriter_put(out, key);
    rewriter_put(out, "=");
    for (Slice left = slice_of(value); left.start < left.end; left.start = put_run(out, left))
        if (is_one_of(*left.start, MACRO_SIGNS))
            rewriter_put(out, "\\");
}

void spell_number_argument(Rewriter *out, const char *key, size_t value)
{
    char digits[sizeof "18446744073709551615"];
    g_snprintf(digits, sizeof digits, "%" G_GSIZE_FORMAT, value);
    spell_argument(out, key, digits);
}

void spell_macro_close(Rewriter *out)
{
    rewriter_put(out, "}\n");
}

void spell_bare_macro(Rewriter *out, const char *name)
{
    spell_macro_open(out, name);
    spell_macro_close(out);
}

void spell_contents(Rewriter *out, ContentsDepth depth)
{
    spell_macro_open(out, "toc");
    if (depth.section > 0)
        spell_number_argument(out, "section", depth.section);
    if (depth.from > 0)
        spell_number_argument(out, "fromDepth", depth.from);
    if (depth.to > 0)
        spell_number_argument(out, "toDepth", depth.to);
    spell_argument(out, "symbols", depth.omits_symbols ? "false" : NULL);
    spell_macro_close(out);
    spell_line_end(out);
}

void spell_title_name(Rewriter *out, const char *name)
{
    spell_macro_open(out, "anchor");
    spell_argument(out, "name", name);
    spell_macro_close(out);
}

void spell_title_label(Rewriter *out, const char *name)
{
    spell_macro_open(out, "anchor");
    spell_argument(out, "label", "true");
    spell_argument(out, "name", name);
    spell_macro_close(out);
}

void spell_symbol(Rewriter *out, const char *name, bool is_listed)
{
    spell_macro_open(out, "symbol");
    spell_argument(out, "name", name);
    spell_argument(out, "listed", is_listed ? "true" : NULL);
    spell_macro_close(out);
}
