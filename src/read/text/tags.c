/* Doxygen's and Javadoc's block tags, written with '@' or '\'. */
#include "read/text/parts.h"

#include "source/report.h"

typedef struct Tag Tag;
struct Tag {
    const char *names;
    ProseLine *(*write)(Prose *prose, ProseLines lines, const Tag *tag, Slice rest);
    const char *term;
};

/* The lower-case word of a tag at the start of `text`; empty when there is none. */
static Slice tag_name(Slice text)
{
    Slice name = {text.start + 1, text.start + 1};
    if (slice_length(text) < 2 || !is_one_of(*text.start, "@\\"))
        return (Slice){text.start, text.start};
    name.end = skip_word(name.start, text.end);
    const bool is_tag =
        slice_length(name) > 1 && text_consists_of(name, "abcdefghijklmnopqrstuvwxyz") &&
        !text_is_among(name, "em ref") &&
        (name.end == text.end || is_space(*name.end) || is_one_of(*name.end, ":[{"));
    return is_tag ? name : (Slice){name.start, name.start};
}

static Slice after_tag(Slice text)
{
    const char *end = tag_name(text).end;
    return slice_trim((Slice){end + (end < text.end && *end == ':'), text.end});
}

static Slice first_word(Slice text)
{
    return (Slice){text.start, skip_to_space(text.start, text.end)};
}

/* What follows a tag on its line is read again as a line of its own. */
static ProseLine *go_on_from(ProseLines lines, const char *at)
{
    lines.start->text = slice_trim((Slice){at, lines.start->text.end});
    return lines.start + line_is_blank(lines.start);
}

static ProseLine *write_brief(Prose *prose, ProseLines lines, const Tag *tag, Slice rest)
{
    (void)tag;
    if (slice_is_empty(rest))
        return lines.start + 1;
    prose_start_paragraph(prose);
    return prose_write_text(prose, lines, rest.start);
}

static void open_term(Prose *prose, const ProseLine *line, const char *term)
{
    prose_start_item(prose, MARKER_TERM,
                     (OpenItem){.indent = line ? line->indent : 0, .end = ENDS_AFTER_BLANK});
    rewriter_put(prose->out, "[");
    rewriter_put(prose->out, term);
}

static ProseLine *close_term(Prose *prose, ProseLines lines, Slice rest)
{
    rewriter_put(prose->out, slice_is_empty(rest) ? "]" : "] ");
    if (!slice_is_empty(rest))
        return prose_write_text(prose, lines, rest.start);
    prose_end_block(prose);
    return lines.start + 1;
}

static ProseLine *write_titled(Prose *prose, ProseLines lines, const Tag *tag, Slice rest)
{
    open_term(prose, lines.start, tag->term);
    return close_term(prose, lines, rest);
}

static ProseLine *write_see(Prose *prose, ProseLines lines, const Tag *tag, Slice rest)
{
    prose->links_names = true;
    ProseLine *next = write_titled(prose, lines, tag, rest);
    prose->links_names = false;
    return next;
}

static void enter_parameters(Prose *prose, const ProseLine *line)
{
    if (prose->parameters_at) {
        prose_leave_items(prose, prose->parameters_at);
        return;
    }
    prose_finish(prose);
    open_term(prose, line, "Parameters]\n\n");
    prose->parameters_at = prose->depth;
}

void prose_open_parameter(Prose *prose, Slice name)
{
    enter_parameters(prose, NULL);
    prose_open_definition(prose, name);
}

static void check_parameters(Prose *prose, Slice names)
{
    while (prose->parameters && names.start < names.end) {
        const Slice name = {names.start, slice_find(names, ',')};
        g_autofree char *copy = g_strndup(name.start, slice_length(name));
        if (!g_hash_table_contains(prose->parameters, copy) &&
            !g_hash_table_contains(prose->parameters, "..."))
            report_warning(
                prose->out->space, WARN_UNKNOWN_PARAMETER, rewriter_origin(prose->out, name.start),
                "the declaration has no parameter '%.*s'; correct the name", BRIEFLY(name));
        names.start = MIN(name.end + 1, names.end);
    }
}

static Slice take_direction(Slice *rest)
{
    const Slice direction = {rest->start, slice_find(*rest, ']')};
    if (direction.end == rest->end ||
        !(slice_starts_with(direction, "[in") || slice_starts_with(direction, "[out")))
        return (Slice){0};
    *rest = slice_trim((Slice){direction.end + 1, rest->end});
    return (Slice){direction.start + 1, direction.end};
}

static ProseLine *write_parameter(Prose *prose, ProseLines lines, const Tag *tag, Slice rest)
{
    (void)tag;
    Slice direction = take_direction(&rest);
    Slice names = first_word(rest);
    rest = slice_trim((Slice){names.end, rest.end});
    if (!direction.start)
        direction = take_direction(&rest);
    names.end -= slice_length(names) > 1 && is_one_of(names.end[-1], ":,");
    enter_parameters(prose, lines.start);
    if (slice_is_empty(names)) {
        report_warning(prose->out->space, WARN_UNKNOWN_PARAMETER,
                       rewriter_origin(prose->out, lines.start->text.start),
                       "this tag names no parameter; put the name after it");
        return lines.start + 1;
    }
    check_parameters(prose, names);
    open_term(prose, lines.start, "");
    prose_code(prose, names, INLINE_IN_TERM);
    if (direction.start) {
        rewriter_put(prose->out, " (");
        prose_literal(prose, direction, INLINE_IN_TERM);
        rewriter_put(prose->out, ")");
    }
    return close_term(prose, lines, rest);
}

static ProseLine *write_file(Prose *prose, ProseLines lines, const Tag *tag, Slice rest)
{
    (void)tag;
    const Slice name = first_word(rest);
    g_autofree char *copy = g_strndup(name.start, slice_length(name));
    /* The section's title gives the file's name already. */
    return go_on_from(lines,
                      g_str_has_suffix(prose->out->original->name, copy) ? name.end : name.start);
}

static ProseLine *write_code(Prose *prose, ProseLines lines, const Tag *tag, Slice rest)
{
    const char *opener = lines.start->text.start;
    if (slice_starts_with(rest, "{."))
        rest.start = MIN(slice_find(rest, '}') + 1, rest.end);
    lines.start->text = slice_trim(rest);
    for (ProseLine *line = lines.start; line < lines.end; line++) {
        const Slice text = line->text;
        const char *closer = text_find(text, tag->term);
        while (closer && (closer == text.start || !is_one_of(closer[-1], "@\\")))
            closer = text_find((Slice){closer + 1, text.end}, tag->term);
        if (!closer)
            continue;
        line->text = slice_trim_end((Slice){text.start, closer - 1});
        prose_write_code(prose, (ProseLines){lines.start, line + 1}, '-');
        line->text = text;
        return go_on_from((ProseLines){line, lines.end}, closer + strlen(tag->term));
    }
    report_warning(prose->out->space, WARN_UNCLOSED_FENCE, rewriter_origin(prose->out, opener),
                   "this code runs to the end of the comment; end it with '@%s'", tag->term);
    prose_write_code(prose, lines, '-');
    return lines.end;
}

/* Its first word is an identifier, where a title follows it. */
static ProseLine *write_section(Prose *prose, ProseLines lines, const Tag *tag, Slice rest)
{
    const Slice name = tag_name(lines.start->text);
    const Slice title = slice_trim((Slice){first_word(rest).end, rest.end});
    (void)tag;
    prose_write_title(prose, slice_equals(name, "subsection") ? 2 : 1,
                      slice_equals(name, "name") || slice_is_empty(title) ? rest : title);
    return lines.start + 1;
}

static ProseLine *write_as_typed(Prose *prose, ProseLines lines)
{
    const Slice text = lines.start->text;
    const Slice rest = after_tag(text);
    const Slice typed = slice_trim_end((Slice){text.start, rest.start});
    if (slice_is_empty(rest)) {
        open_term(prose, lines.start, "");
        prose_literal(prose, text, INLINE_IN_TERM);
        return close_term(prose, lines, rest);
    }
    prose_start_paragraph(prose);
    rewriter_put(prose->out, "<<");
    prose_literal(prose, typed, INLINE_ALL);
    rewriter_put(prose->out, typed.end < rest.start ? ">> " : ">>");
    return prose_write_text(prose, lines, rest.start);
}

static const Tag tags[] = {
    {"brief short details", write_brief, NULL},
    {"param", write_parameter, NULL},
    {"return returns result", write_titled, "Returns"},
    {"see sa", write_see, "See also"},
    {"note", write_titled, "Note"},
    {"deprecated", write_titled, "Deprecated"},
    {"file", write_file, NULL},
    {"code", write_code, "endcode"},
    {"verbatim", write_code, "endverbatim"},
    {"section subsection defgroup name page", write_section, NULL},
};

static const Tag *find_tag(Slice text)
{
    const Slice name = tag_name(text);
    for (size_t index = 0; index < G_N_ELEMENTS(tags) && !slice_is_empty(name); index++)
        if (text_is_among(name, tags[index].names))
            return tags[index].write == write_section && slice_is_empty(after_tag(text))
                       ? NULL
                       : &tags[index];
    return NULL;
}

bool prose_starts_tag(Slice text)
{
    return !slice_is_empty(tag_name(text));
}

const char *prose_find_inner_tag(Slice text)
{
    bool is_quoted = false;
    for (const char *at = text.start; at < text.end; at++) {
        if (*at == '`' || slice_starts_with((Slice){at, text.end}, "<<<") ||
            slice_starts_with((Slice){at, text.end}, ">>>"))
            is_quoted = *at == '`' ? !is_quoted : *at == '<';
        if (is_quoted || at == text.start || !is_blank(at[-1]) || !is_one_of(*at, "@\\"))
            continue;
        const Tag *tag = find_tag((Slice){at, text.end});
        if (tag && tag->write != write_section && tag->write != write_file)
            return at;
    }
    return NULL;
}

ProseLine *prose_write_tag(Prose *prose, ProseLines lines)
{
    const Tag *tag = find_tag(lines.start->text);
    if (!tag || (tag->write != write_parameter && tag->write != write_code))
        prose_finish(prose);
    return tag ? tag->write(prose, lines, tag, after_tag(lines.start->text))
               : write_as_typed(prose, lines);
}

static ProseLine *find_line_with(ProseLines lines, const char *names)
{
    while (lines.start < lines.end && !text_is_among(tag_name(lines.start->text), names))
        lines.start++;
    return lines.start;
}

bool prose_starts_with_group(ProseLines lines)
{
    const Tag *tag = lines.start < lines.end ? find_tag(lines.start->text) : NULL;
    return tag && tag->write == write_section;
}

bool prose_describes_file(ProseLines lines)
{
    return find_line_with(lines, "file mainpage") < lines.end;
}

ProseLine *prose_find_closing_tags(ProseLines lines)
{
    return find_line_with(lines, "return returns result see sa note deprecated");
}
