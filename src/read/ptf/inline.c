/* Text inside a block: fonts, anchors, links, escapes and line breaks. */
#include "read/ptf/parser.h"

#include "base/scan.h"
#include "base/text.h"
#include "read/ptf/escape.h"
#include "read/ptf/openers.h"
#include "read/ptf/parse.h"
#include "source/quoting.h"

typedef enum { BRACKET_NONE, BRACKET_ANCHOR, BRACKET_LINK } Bracket;

typedef struct {
    Parser *parser;
    Document *document;
    Lookahead ahead;
    Pieces pieces;

    const char *run; /* the text from here on is not in a span yet */
    bool follows_space;
    size_t pending_breaks; /* a break that no text follows makes no line */
    size_t font_width;     /* of the brackets that are open: 1 to 3, or 0 */
    unsigned switched;     /* the fonts that escapes have turned on */
    Bracket bracket;
    uint32_t link;
    size_t reference_block;
    size_t reference_span;
} Inline;

/* Where a place in the text is in the source. */
static const char *origin(const Inline *in, const char *at)
{
    if (in->pieces.count == 0)
        return at;
    const size_t offset = (size_t)(at - in->ahead.text.start);
    size_t low = 0;
    for (size_t high = in->pieces.count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        if (in->pieces.items[middle].offset <= offset)
            low = middle;
        else
            high = middle;
    }
    return in->pieces.items[low].origin + (offset - in->pieces.items[low].offset);
}

static void start_pending_lines(Inline *in, const char *at)
{
    for (; in->pending_breaks > 0; in->pending_breaks--) {
        Block line = VECTOR_LAST(in->document->blocks);
        line.at = origin(in, at);
        line.first_span = (uint32_t)in->document->spans.count;
        line.anchor = 0;
        line.continues = true;
        line.starts_row = false;
        VECTOR_PUSH(in->document->blocks, line);
    }
}

static inline void add_span(Inline *in, Slice text)
{
    if (in->follows_space & is_space(*text.start))
        text.start = skip_space(text.start, text.end);
    if (slice_is_empty(text))
        return;
    if (in->pending_breaks > 0)
        start_pending_lines(in, in->run);
    in->follows_space = is_space(text.end[-1]);
    static const Font fonts[] = {FONT_PLAIN, FONT_ITALIC, FONT_BOLD, FONT_FIXED};
    document_add_span(in->document, text, fonts[in->font_width] | in->switched, in->link);
}

/* Ends the running text before `markup`, and returns where it resumes. */
static inline const char *consume(Inline *in, Slice markup)
{
    add_span(in, (Slice){in->run, markup.start});
    in->run = markup.end;
    return markup.end;
}

static void add_character(Inline *in, Slice escape, gunichar character)
{
    consume(in, escape);
    if (character - PTF_FIRST_SWITCH < PTF_SWITCHES) {
        in->switched ^= ptf_switched_font(character - PTF_FIRST_SWITCH);
        return;
    }
    char *utf8 = arena_alloc(&in->parser->space->arena, 4);
    add_span(in, (Slice){utf8, utf8 + g_unichar_to_utf8(character, utf8)});
}

static const char *break_line(Inline *in, Slice escape)
{
    consume(in, escape);
    document_trim_line(in->document);
    in->follows_space = true;
    in->pending_breaks++;
    return in->run = skip_space(escape.end, in->ahead.text.end);
}

static const char *read_escape(Inline *in, const char *at)
{
    Parser *parser = in->parser;
    const Escape escape = escape_read((Slice){at, in->ahead.text.end});
    const Slice whole = {at, escape.end};
    switch (escape.kind) {
    case ESCAPE_NONE:
        break;
    case ESCAPE_QUOTE:
        consume(in, (Slice){at, at + 1});
        break;
    case ESCAPE_CODE:
        add_character(in, whole, escape.character);
        break;
    case ESCAPE_BREAK:
        if (parser->dialect == DIALECT_PTF || escape.end < in->ahead.text.end)
            return break_line(in, whole);
        break;
    case ESCAPE_SPACED_BREAK:
        if (parser->dialect == DIALECT_PTF)
            return break_line(in, whole);
        if (escape.end == at + 1) /* the blanks were trimmed off a title's line */
            break;
        parser_repairs(parser, WARN_BAD_ESCAPE, origin(in, at),
                       "blanks after this backslash undo the line break; delete them");
        add_character(in, (Slice){at, at + 1}, escape.character);
        break;
    case ESCAPE_WINDOWS_CODE:
        add_character(
            in, whole,
            parser_repairs(
                parser, WARN_BAD_ESCAPE, origin(in, at),
                "this code is a sign only in Windows-1252; type the sign, or its '\\u' code")
                ? text_from_windows_1252((guchar)escape.character)
                : escape.character);
        break;
    case ESCAPE_CONTROL:
    case ESCAPE_LONE_SURROGATE:
        report_warning(
            parser->space, WARN_BAD_ESCAPE, origin(in, at),
            "'%.*s' is %s, and is kept as typed; write '\\\\' for a backslash", BRIEFLY(whole),
            escape.kind == ESCAPE_CONTROL ? "a control character" : "half of a surrogate pair");
        break;
    }
    return escape.end;
}

static Slice run_at(const Inline *in, const char *at)
{
    const size_t length = 1U + (at[1] == *at) + ((at[1] == *at) & (at[2] == *at));
    return (Slice){at, MIN(at + length, in->ahead.text.end)};
}

static bool opens(Inline *in, Slice opener)
{
    const Verdict verdict = judge_opener(&in->ahead, opener);
    if (verdict == OPENER_MARKUP || verdict == OPENER_TEXT)
        return verdict == OPENER_MARKUP;
    const bool is_variable = opener.start > in->ahead.text.start && opener.start[-1] == '$';
    const bool keeps_markup = verdict != OPENER_UNCLOSED && in->parser->dialect == DIALECT_DOXIA;
    if (verdict == OPENER_NESTING) {
        report_warning(in->parser->space, WARN_STRAY_MARKUP, origin(in, opener.start),
                       "this font has another font inside it, and fonts do not nest, so the %s one "
                       "is kept as text; end it before the other starts",
                       keeps_markup ? "inner" : "outer");
        return keeps_markup;
    }
    report_warning(
        in->parser->space, verdict == OPENER_UNCLOSED ? WARN_UNCLOSED_MARKUP : WARN_STRAY_MARKUP,
        origin(in, opener.start), "'%.*s' %s; %swrite '\\%c' for the sign", BRIEFLY(opener),
        verdict == OPENER_UNCLOSED ? "is never closed, and is kept as text"
        : keeps_markup             ? "does not look like markup, but Doxia reads it as such"
                                   : "does not look like markup, and is kept as text",
        is_variable ? "" : "close it, or ", *opener.start);
    return keeps_markup;
}

static const char *read_font_start(Inline *in, const char *at)
{
    if (in->font_width > 0)
        return at + 1;
    const Slice opener = run_at(in, at);
    const size_t width = slice_length(opener);
    /* Nearly all bold and fixed-pitch text is plain, and closed by the very next markup. */
    const char *next = scan_for(SCAN_MARKUP, opener.end, in->ahead.text.end);
    if (width > 1 && *next == '>' && slice_length(run_at(in, next)) >= width) {
        consume(in, opener);
        in->font_width = width;
        consume(in, (Slice){next, next + width});
        in->font_width = 0;
        return in->run;
    }
    if (opens(in, opener)) {
        consume(in, opener);
        in->font_width = width;
    }
    return opener.end;
}

static const char *read_font_end(Inline *in, const char *at)
{
    in->ahead.is_in_generic = false;
    if (in->font_width == 0 || slice_length(run_at(in, at)) < in->font_width)
        return at + 1;
    consume(in, (Slice){at, at + in->font_width});
    in->font_width = 0;
    return in->run;
}

/* A backslash in a target quotes the next character, but for one in a Windows path. */
static const char *copy_target(Inline *in, Slice target)
{
    if (in->parser->dialect == DIALECT_PTF)
        target = slice_trim(target);
    if (!in->parser->in.source->has_quoted_bytes && text_is_collapsed(target) &&
        !is_space(*target.start) && slice_find(target, '\\') == target.end)
        return arena_copy(&in->parser->space->arena, target);
    char *copy = arena_alloc(&in->parser->space->arena, slice_length(target) + 1);
    const bool is_windows_path =
        slice_starts_with(target, ".\\") || slice_starts_with(target, "..\\");
    char *to = copy;
    while (target.start < target.end) {
        const char *slash = slice_find(target, '\\');
        to = text_collapse(copy, to, (Slice){target.start, slash});
        target.start = MIN(slash + 1, target.end);
        if (slash < target.end && is_windows_path && *target.start != '\\')
            *to++ = '\\';
        else if (target.start < target.end && !is_space(*target.start))
            *to++ = *target.start++;
    }
    *to = '\0';
    if (in->parser->in.source->has_quoted_bytes)
        unquote_in_place(copy, (size_t)(to - copy));
    return copy;
}

static const char *read_reference_start(Inline *in, const char *at)
{
    Document *document = in->document;
    if (in->bracket != BRACKET_NONE)
        return at + 1;
    const Slice opener = run_at(in, at);
    if (!opens(in, opener))
        return opener.end;
    consume(in, opener);
    start_pending_lines(in, at);
    in->bracket = slice_length(opener) == 1 ? BRACKET_ANCHOR : BRACKET_LINK;
    in->reference_block = document->blocks.count - 1;
    in->reference_span = document->spans.count;
    if (in->bracket == BRACKET_ANCHOR)
        return in->run;

    Link link = {.at = origin(in, at), .block = (uint32_t)in->reference_block};
    if (slice_length(opener) == LONGEST_OPENER) {
        const char *end = in->ahead.target_end;
        link.target = copy_target(in, (Slice){opener.end, end});
        in->run = end + 1;
    }
    in->link = document_add_link(document, link);
    return in->run;
}

/* Doxia takes braces in there for an anchor's, and leaves them out. A template's are text. */
static const char *target_from_text(Inline *in)
{
    char *target = parser_text_from(in->parser, in->reference_block, in->reference_span);
    if (in->parser->dialect == DIALECT_PTF || in->parser->in.source->has_quoted_bytes)
        return target;
    char *to = target;
    bool is_inside = false;
    for (const char *from = target; *from; from++) {
        const bool is_brace = *from == (is_inside ? '}' : '{');
        is_inside ^= is_brace;
        *to = *from;
        to += !is_brace;
    }
    *to = '\0';
    return target;
}

/* To Doxia, "##" says that the anchor after it is not to be respelled. */
static const char *with_one_hash(Inline *in, const char *target)
{
    const char *hash = strchr(target, '#');
    if (!hash || hash[1] != '#')
        return target;
    return arena_take(&in->parser->space->arena,
                      g_strdup_printf("%.*s%s", (int)(hash - target), target, hash + 1));
}

/* Makes a figure of the link just read, with its text as the words that stand for it. */
static void make_image(Inline *in)
{
    Document *document = in->document;
    const Link link = document->links.items[--document->links.count];
    const char *words = parser_text_from(in->parser, in->reference_block, in->reference_span);
    document->spans.count = in->reference_span;
    document_add_span(document, slice_of(*words ? words : link.target), FONT_PLAIN, 0);
    VECTOR_LAST(document->spans).role = ROLE_IMAGE;
    VECTOR_PUSH(document->figures, (Figure){.name = link.target + strlen(IMAGE_PREFIX),
                                            .folder = in->parser->in.folder,
                                            .at = link.at,
                                            .end_span = document->spans.count});
    in->follows_space = false;
}

static void finish_link(Inline *in)
{
    Link *link = &VECTOR_LAST(in->document->links);
    if (!link->target)
        link->target = target_from_text(in);
    else if (in->document->spans.count <= in->reference_span &&
             parser_repairs(in->parser, WARN_EMPTY_LINK, link->at,
                            "this link has no text; add some, or use two braces on each side"))
        add_span(in, slice_of(link->target));
    link->target = with_one_hash(in, link->target);
    in->link = 0;
    if (strncmp(link->target, IMAGE_PREFIX, strlen(IMAGE_PREFIX)) == 0 &&
        in->parser->dialect == DIALECT_PTF &&
        in->reference_block + 1 == in->document->blocks.count) {
        make_image(in);
        return;
    }
    /* A writer may have to repeat the target for each span. */
    const size_t spans = in->document->spans.count;
    if (spans > in->reference_span + 1)
        workspace_expand(in->parser->space, (spans - in->reference_span - 1) * strlen(link->target),
                         link->at);
}

static const char *read_reference_end(Inline *in, const char *at)
{
    const size_t width = in->bracket; /* as with fonts */
    if (in->bracket == BRACKET_NONE || slice_length(run_at(in, at)) < width)
        return at + 1;
    consume(in, (Slice){at, at + width});
    if (in->bracket == BRACKET_LINK) {
        finish_link(in);
    } else {
        document_add_anchor(in->document, ANCHOR_EXPLICIT,
                            parser_text_from(in->parser, in->reference_block, in->reference_span),
                            in->reference_block);
        VECTOR_LAST(in->document->anchors).is_term = true;
    }
    in->bracket = BRACKET_NONE;
    return in->run;
}

static const char *read_tilde(Inline *in, const char *at)
{
    if (in->parser->has_doxia_meaning || slice_length(run_at(in, at)) < 2)
        return at + 1;
    return consume(in, (Slice){at, scan_for(SCAN_NEWLINE, at, in->ahead.text.end)});
}

static const char *read_markup(Inline *in, const char *at)
{
    if (*at == '<')
        return read_font_start(in, at);
    switch (*at) {
    case '>':
        return read_font_end(in, at);
    case '{':
        return read_reference_start(in, at);
    case '}':
        return read_reference_end(in, at);
    case '\\':
        return read_escape(in, at);
    case '~':
        return read_tilde(in, at);
    default:
        return at + 1;
    }
}

G_GNUC_NO_INLINE static void parse_marked_text(Parser *parser, Slice text, const char *first_markup,
                                               Pieces pieces)
{
    /* An initializer would clear it with a string instruction, which is slow to start. */
    Inline in;
    in.parser = parser;
    in.document = parser->document;
    in.ahead = (Lookahead){
        .text = text, .dialect = parser->dialect, .has_comments = !parser->has_doxia_meaning};
    in.pieces = pieces;
    in.run = text.start;
    in.follows_space = true;
    in.pending_breaks = in.reference_block = in.reference_span = in.link = 0;
    in.font_width = in.switched = 0;
    in.bracket = BRACKET_NONE;
    for (const char *at = first_markup; at < text.end;)
        at = scan_for(SCAN_MARKUP, read_markup(&in, at), text.end);
    consume(&in, (Slice){text.end, text.end});
    if (in.link)
        finish_link(&in);
    document_trim_line(in.document);
}

void parse_inline(Parser *parser, Slice text, Pieces pieces)
{
    if (parser->pending.anchors.count > 0)
        parser_attach_anchors(parser);
    text.start = skip_space(text.start, text.end);
    const char *markup = scan_for(SCAN_MARKUP, text.start, text.end);
    if (markup < text.end) {
        parse_marked_text(parser, text, markup, pieces);
        return;
    }
    text = slice_trim_end(text);
    if (!slice_is_empty(text))
        document_add_span(parser->document, text, FONT_PLAIN, 0);
}

void parser_add_text(Parser *parser, BlockKind kind, Slice text)
{
    document_add(parser->document, kind, text.start);
    parse_inline(parser, text, NOT_JOINED);
}
