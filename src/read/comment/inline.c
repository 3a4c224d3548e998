/* Writes running text as PTF: markup in PTF's notation, and everything else escaped. */
#include "read/comment/rewriting.h"

#include "read/ptf/parse.h"

/* Writes the next word, sign or run of white space, and returns where it ends. */
static const char *write_plain(Prose *prose, Slice text, InlineLimits limits)
{
    const char *at = text.start;
    if (is_space(*at)) {
        const Slice gap = {at, skip_space(at, text.end)};
        if (spell_is_at_line_start(prose->out))
            return gap.end;
        if (slice_find(gap, '\n') < gap.end && !(limits & INLINE_IN_TERM))
            prose_break_line(prose);
        else if (*at == ' ')
            rewriter_copy(prose->out, (Slice){at, at + 1});
        else
            spell_string(prose->out, " ");
        return gap.end;
    }
    spell_escape_for(prose->out, *at,
                     (limits & INLINE_IN_TERM ? SPELL_IN_TERM : SPELL_IN_PARAGRAPH) |
                         (limits & INLINE_IN_CELL ? SPELL_IN_CELL : SPELL_IN_PARAGRAPH));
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
    const char *quotable = "\\|~=-+*[]<>{}@#&$%\".:_`";
    if (next < text.end && is_one_of(*next, quotable))
        return write_plain(prose, (Slice){next, next + 1},
                           limits | (*next == '|' ? INLINE_IN_CELL : 0));
    const Slice gap = {next, skip_space(next, text.end)};
    if (slice_find(gap, '\n') < gap.end && !(limits & INLINE_IN_TERM)) {
        prose_force_break(prose);
        return gap.end;
    }
    const bool is_hard_space =
        next + 1 < text.end && *next == ' ' && is_word_byte(text.start[-1]) && !is_space(next[1]);
    if (!is_hard_space)
        return write_plain(prose, text, limits);
    rewriter_copy(prose->out, (Slice){text.start, next + 1});
    return next + 1;
}

/* PTF takes a lone '<' for markup only between a gap and a word. */
static bool can_be_italic(const Prose *prose, Slice content)
{
    const Bytes *written = &prose->out->text;
    return is_word_byte(*content.start) && !g_ascii_isdigit(*content.start) &&
           (written->count == 0 || !is_word_byte(VECTOR_LAST(*written)));
}

/* Most text is small words with single spaces, which are neither markup nor names. */
static const char *skip_plain_words(Slice text)
{
    const char *end = text.start;
    for (const char *at = text.start; at < text.end && g_ascii_isalpha(*at); at++) {
        while (++at < text.end && g_ascii_islower(*at)) {
        }
        at += at < text.end && (*at == ',' || *at == '.');
        if (at < text.end && !is_space(*at))
            break;
        end = at;
        if (at == text.end || *at != ' ')
            break;
    }
    return end;
}

/* Markup within markup is followed only within reach, which bounds the recursion.
 * NOLINTBEGIN(misc-no-recursion) */

static void write_switched(Prose *prose, Markup markup, InlineLimits limits)
{
    spell_font_switch(prose->out, markup.font);
    prose_inline(prose, markup.content, limits | INLINE_IN_TERM);
    spell_font_switch(prose->out, markup.font);
}

static void write_in_font(Prose *prose, Markup markup, InlineLimits limits)
{
    const Enclosure enclosure = markup.kind == MARKUP_ITALIC ? AROUND_ITALIC
                                : markup.kind == MARKUP_BOLD ? AROUND_BOLD
                                                             : AROUND_FIXED;
    const Slice content = slice_trim(markup.content);
    const bool is_marked = !(limits & INLINE_NO_FONT) && !slice_is_empty(content) &&
                           (enclosure != AROUND_ITALIC || can_be_italic(prose, content));
    prose_literal(prose, (Slice){markup.content.start, content.start}, limits);
    spell_open(prose->out, is_marked ? enclosure : AROUND_NONE);
    const InlineLimits inner = limits | (is_marked ? INLINE_NO_FONT | INLINE_IN_TERM : 0);
    if (markup.kind == MARKUP_CODE)
        prose_literal(prose, content, inner);
    else if (markup.kind == MARKUP_BOLD && markup.font == FONT_ITALIC)
        write_switched(prose, markup, inner);
    else
        prose_inline(prose, content,
                     inner | (markup.kind == MARKUP_FIXED         ? INLINE_AS_TYPED
                              : markup.kind == MARKUP_MARKED_CODE ? INLINE_IN_CODE
                                                                  : 0));
    spell_close(prose->out, is_marked ? enclosure : AROUND_NONE);
    prose_literal(prose, (Slice){content.end, markup.content.end}, limits);
}

void prose_code(Prose *prose, Slice text, InlineLimits limits)
{
    write_in_font(prose, (Markup){.kind = MARKUP_CODE, .content = text}, limits);
}

static void put_name(Prose *prose, const char *name, InlineLimits limits)
{
    if (limits & INLINE_NO_FONT)
        spell_string(prose->out, name);
    else
        spell_name(prose->out, slice_of(name), NULL);
}

/* An entry does not link to itself. */
static void write_symbol(Prose *prose, Markup markup, InlineLimits limits)
{
    const LinkTarget found = markup.found;
    const bool links =
        found.name && !(limits & INLINE_NO_LINK) && g_strcmp0(found.name, prose->own_link) != 0;
    rewriter_mark(prose->out, markup.content.start);
    if (links)
        spell_link_open(prose->out, found.name);
    if (markup.kind == MARKUP_LINK)
        prose_inline(prose, markup.content, limits | INLINE_NO_LINK | INLINE_IN_TERM);
    else if (found.title)
        spell_string(prose->out, found.title);
    else if (markup.spelled)
        put_name(prose, markup.spelled, limits);
    else
        prose_code(prose, markup.content, limits);
    spell_close(prose->out, links ? AROUND_LINK : AROUND_NONE);
    if (markup.kind == MARKUP_SYMBOL && !slice_is_empty(markup.target))
        prose_code(prose, markup.target, limits);
}

static void write_link(Prose *prose, Markup link, InlineLimits limits)
{
    const bool links = !(limits & INLINE_NO_LINK);
    rewriter_mark(prose->out, link.target.start ? link.target.start : link.content.start);
    spell_open(prose->out, links ? AROUND_LINK : AROUND_NONE);
    if (links && link.target.start) {
        spell_open(prose->out, AROUND_TARGET);
        prose_literal(prose, link.target, limits | INLINE_IN_TERM);
        spell_close(prose->out, AROUND_TARGET);
    }
    const size_t length = prose->out->text.count;
    prose_inline(prose, link.content,
                 limits | INLINE_IN_TERM | (link.target.start ? INLINE_NO_LINK : INLINE_AS_TYPED));
    if (prose->out->text.count == length && link.target.start)
        prose_literal(prose, link.target, limits | INLINE_IN_TERM);
    spell_close(prose->out, links ? AROUND_LINK : AROUND_NONE);
}

static void write_example(Prose *prose, Markup example, const char *at, InlineLimits limits)
{
    const CommandRule *rule = command_at((Slice){at, example.end}).rule;
    const bool is_code = rule->is_code;
    if (limits == INLINE_ALL && (rule->walk ? prose_start_walk(prose, example)
                                            : prose_put_example(prose, example, is_code)))
        return;
    if (is_code && spell_is_at_line_start(prose->out) &&
        !slice_ends_with(slice_trim_end(bytes_slice(&prose->out->text)), ":")) {
        prose_put_phrase(prose, "See");
        spell_string(prose->out, " ");
    }
    prose_code(prose, (Slice){example.content.start, example.end}, limits);
    if (limits == INLINE_ALL && example.end[strspn(example.end, " \t")] == '\n')
        prose_force_break(prose);
}

static void write_copy(Prose *prose, Slice reference, InlineLimits limits)
{
    if (prose->copy(prose, reference, COPY_INLINE, limits | INLINE_IN_TERM))
        return;
    if (slice_is_empty(reference))
        prose_put_phrase(prose, AS_IN_BASE_CLASS);
    else
        prose_code(prose, reference, limits);
}

static void write_entity(Prose *prose, Slice entity)
{
    g_autoptr(GString) text = g_string_new(NULL);
    html_append_text(text, entity);
    spell_text(prose->out, string_slice(text));
}

static void write_markup(Prose *prose, Markup markup, const char *at, InlineLimits limits)
{
    const bool is_anchor = markup.kind == MARKUP_ANCHOR && !(limits & INLINE_NO_LINK);
    if (markup.kind == MARKUP_SYMBOL || markup.found.name) {
        write_symbol(prose, markup, limits);
    } else if (markup.kind == MARKUP_LINK) {
        write_link(prose, markup, limits);
    } else if (markup.kind == MARKUP_ANCHOR || markup.kind == MARKUP_LITERAL) {
        spell_open(prose->out, is_anchor ? AROUND_ANCHOR : AROUND_NONE);
        prose_literal(prose, markup.content, limits);
        spell_close(prose->out, is_anchor ? AROUND_ANCHOR : AROUND_NONE);
    } else if (markup.kind == MARKUP_PLAIN) {
        prose_inline(prose, markup.content, limits);
    } else if (markup.kind == MARKUP_ENTITY) {
        write_entity(prose, markup.content);
    } else if (markup.kind == MARKUP_SWITCHED) {
        write_switched(prose, markup, limits);
    } else if (markup.kind == MARKUP_COPY) {
        write_copy(prose, markup.content, limits);
    } else if (markup.kind == MARKUP_EXAMPLE) {
        write_example(prose, markup, at, limits);
    } else if (markup.kind == MARKUP_WALK) {
        if (limits == INLINE_ALL)
            prose_walk(prose, command_at((Slice){at, markup.end}).rule->walk, markup);
    } else if (markup.kind == MARKUP_BREAK && !(limits & (INLINE_IN_TERM | INLINE_IN_CELL))) {
        prose_force_break(prose);
    } else if (markup.kind == MARKUP_BREAK) {
        spell_string(prose->out, " ");
    } else if (markup.kind != MARKUP_HIDDEN) {
        write_in_font(prose, markup, limits);
    }
}

void prose_inline(Prose *prose, Slice text, InlineLimits limits)
{
    for (const char *at = text.start; at < text.end && !prose->out->space->failed;) {
        const char *plain = prose->links_names ? at : skip_plain_words((Slice){at, text.end});
        rewriter_copy(prose->out, (Slice){at, plain});
        if ((at = plain) == text.end)
            break;
        const Markup markup = (limits & INLINE_AS_TYPED) || is_space(*at)
                                  ? (Markup){0}
                                  : markup_at(prose, text, at, limits);
        if (markup.kind != MARKUP_NONE) {
            write_markup(prose, markup, at, limits);
            at = markup.end;
        } else if (*at == '\\') {
            at = write_escape(prose, (Slice){at, text.end}, limits);
        } else {
            at = write_plain(prose, (Slice){at, text.end}, limits);
        }
    }
}

/* NOLINTEND(misc-no-recursion) */
