/* Writes running text as PTF: markup in PTF's notation, and everything else escaped. */
#include "read/text/parts.h"

static bool is_at_line_start(const Rewriter *out)
{
    const Slice written = bytes_slice(&out->text);
    const char *at = written.end;
    while (at > written.start && is_blank(at[-1]))
        at--;
    return at == written.start || at[-1] == '\n';
}

static bool needs_escape(const Rewriter *out, char byte, InlineLimits limits)
{
    if (is_one_of(byte, "\\<>{}~") || (byte == ']' && (limits & INLINE_IN_TERM)) ||
        (byte == '|' && (limits & INLINE_IN_CELL)))
        return true;
    const bool follows_bracket = out->text.count > 0 && VECTOR_LAST(out->text) == '[';
    return is_one_of(byte, "*[-+=") && (is_at_line_start(out) || (byte == '[' && follows_bracket));
}

void prose_put_literal(Rewriter *out, Slice text)
{
    for (const char *at = text.start; at < text.end; at++) {
        if (needs_escape(out, *at, INLINE_IN_TERM))
            rewriter_put(out, "\\");
        rewriter_add(out, is_space(*at) ? slice_of(" ") : (Slice){at, at + 1});
    }
}

/* Writes the next word, sign or run of white space, and returns where it ends. */
static const char *write_plain(Prose *prose, Slice text, InlineLimits limits)
{
    const char *at = text.start;
    if (is_space(*at)) {
        const Slice gap = {at, skip_space(at, text.end)};
        if (slice_find(gap, '\n') < gap.end && !(limits & INLINE_IN_TERM))
            prose_break_line(prose);
        else if (*at == ' ')
            rewriter_copy(prose->out, (Slice){at, at + 1});
        else
            rewriter_put(prose->out, " ");
        return gap.end;
    }
    if (needs_escape(prose->out, *at, limits))
        rewriter_put(prose->out, "\\");
    const char *end = MAX(skip_word(at, text.end), at + 1);
    rewriter_copy(prose->out, (Slice){at, end});
    return end;
}

void prose_literal(Prose *prose, Slice text, InlineLimits limits)
{
    while (text.start < text.end)
        text.start = write_plain(prose, text, limits);
}

/* PTF's own escapes pass, but for those that are also C's, such as "\0" and "\x41". */
static const char *write_escape(Prose *prose, Slice text, InlineLimits limits)
{
    const char *next = text.start + 1;
    const char *quotable = "\\|~=-+*[]<>{}@#&$%";
    if (next < text.end && is_one_of(*next, quotable))
        return write_plain(prose, (Slice){next, next + 1},
                           limits | (*next == '|' ? INLINE_IN_CELL : 0));
    const Slice gap = {next, skip_space(next, text.end)};
    if (slice_find(gap, '\n') < gap.end && !(limits & INLINE_IN_TERM)) {
        rewriter_put(prose->out, "\\");
        return next;
    }
    const bool is_hard_space =
        next + 1 < text.end && *next == ' ' && is_word_byte(text.start[-1]) && !is_space(next[1]);
    if (!is_hard_space)
        return write_plain(prose, text, limits);
    rewriter_copy(prose->out, (Slice){text.start, next + 1});
    return next + 1;
}

/* Markup within markup is followed only while it adds a font or a link, so this recurs little.
 * NOLINTBEGIN(misc-no-recursion) */

static void write_in_font(Prose *prose, Markup markup, InlineLimits limits)
{
    const size_t width = markup.kind == MARKUP_ITALIC ? 1 : markup.kind == MARKUP_BOLD ? 2 : 3;
    const Slice content = slice_trim(markup.content);
    const bool is_marked = !(limits & INLINE_NO_FONT) && !slice_is_empty(content);
    limits |= INLINE_NO_FONT;
    rewriter_put(prose->out, is_marked ? &"<<<"[3 - width] : "");
    if (markup.kind == MARKUP_CODE)
        prose_literal(prose, content, limits);
    else
        prose_inline(prose, content,
                     markup.kind == MARKUP_FIXED ? limits | INLINE_AS_TYPED : limits);
    rewriter_put(prose->out, is_marked ? &">>>"[3 - width] : "");
}

void prose_code(Prose *prose, Slice text, InlineLimits limits)
{
    write_in_font(prose, (Markup){.kind = MARKUP_CODE, .content = text}, limits);
}

void prose_link(Prose *prose, Slice target, Slice text, InlineLimits limits)
{
    rewriter_mark(prose->out, target.start ? target.start : text.start);
    rewriter_put(prose->out, target.start ? "{{{" : "{{");
    if (target.start) {
        prose_literal(prose, target, limits | INLINE_IN_TERM);
        rewriter_put(prose->out, "}");
    }
    if (target.start && target.start != text.start)
        prose_inline(prose, text, limits | INLINE_NO_LINK);
    else if (target.start)
        prose_code(prose, text, limits);
    else
        prose_inline(prose, text, limits | INLINE_AS_TYPED);
    rewriter_put(prose->out, "}}");
}

static void write_markup(Prose *prose, Markup markup, const char *at, InlineLimits limits)
{
    const bool is_reference = markup.kind == MARKUP_LINK || markup.kind == MARKUP_ANCHOR;
    if (is_reference && (limits & INLINE_NO_LINK)) {
        prose_literal(prose, (Slice){at, markup.end}, limits);
    } else if (markup.kind == MARKUP_LINK) {
        prose_link(prose, markup.target, markup.content, limits);
    } else if (markup.kind == MARKUP_ANCHOR) {
        rewriter_put(prose->out, "{");
        prose_literal(prose, markup.content, limits);
        rewriter_put(prose->out, "}");
    } else if (markup.kind != MARKUP_BREAK) {
        write_in_font(prose, markup, limits);
    } else if (limits & (INLINE_IN_TERM | INLINE_IN_CELL)) {
        rewriter_put(prose->out, " ");
    } else {
        rewriter_put(prose->out, "\\");
        prose_break_line(prose);
    }
}

void prose_inline(Prose *prose, Slice text, InlineLimits limits)
{
    for (const char *at = text.start; at < text.end && !prose->out->space->failed;) {
        const Markup markup = limits & INLINE_AS_TYPED ? (Markup){0} : markup_at(prose, text, at);
        const bool is_font = markup.kind >= MARKUP_ITALIC && markup.kind <= MARKUP_CODE;
        if (markup.kind != MARKUP_NONE) {
            write_markup(prose, markup, at,
                         is_font && (limits & INLINE_NO_FONT) ? limits | INLINE_AS_TYPED : limits);
            at = markup.end;
        } else if (*at == '\\') {
            at = write_escape(prose, (Slice){at, text.end}, limits);
        } else {
            at = write_plain(prose, (Slice){at, text.end}, limits);
        }
    }
}

/* NOLINTEND(misc-no-recursion) */

Slice symbol_at(Slice text)
{
    const char *at = text.start;
    for (const char *part = at;; part = at + 2) {
        part += part < text.end && *part == '~';
        if (part == text.end || g_ascii_isdigit(*part) || !is_word_byte(*part))
            break;
        at = skip_word(part, text.end);
        if (!slice_starts_with((Slice){at, text.end}, "::"))
            break;
    }
    return (Slice){text.start,
                   at > text.start && slice_starts_with((Slice){at, text.end}, "()") ? at + 2 : at};
}

bool prose_knows_symbol(const Prose *prose, Slice name)
{
    if (!prose->symbols || slice_is_empty(name))
        return false;
    g_autofree char *key =
        g_strndup(name.start, slice_length(name) - (name.end[-1] == ')' ? 2 : 0));
    return g_hash_table_contains(prose->symbols, key);
}
