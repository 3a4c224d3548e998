/* The text of an entry: its comments in the order for a reader, and what their names mean. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/code/signature.h"
#include "read/comment/commands.h"

void pen_turn_to(Pen *pen, const Outline *outline)
{
    pen->out.from = (Origin){outline->source, outline->copy};
}

static void enter_comment(Pen *pen, const Comment *comment)
{
    pen_turn_to(pen, comment->outline);
    pen->prose.is_kernel_doc = comment->passage.is_kernel_doc;
}

/* Writing shortens lines, and a comment may be written more than once. */
static ProseLines copy_lines(ProseLines lines)
{
    const size_t count = (size_t)(lines.end - lines.start);
    ProseLine *copy = g_memdup2(lines.start, count * sizeof *copy);
    return (ProseLines){copy, copy ? copy + count : NULL};
}

/* As much as a brief is looked for in, however often that is. */
static ProseLines copy_opening(const Comment *comment)
{
    enum { MOST_LINES = 400 };
    const ProseLines lines = comment_lines(comment);
    return copy_lines(lines.end - lines.start > MOST_LINES
                          ? (ProseLines){lines.start, lines.start + MOST_LINES}
                          : lines);
}

static void write_lines(Pen *pen, const Comment *comment, ProseLines lines)
{
    const ProseLines copy = copy_lines(lines);
    enter_comment(pen, comment);
    prose_write(&pen->prose, copy);
    g_free(copy.start);
}

/* Comments come in the order of the text, so the search goes on from the parameter before. */
static const Parameter *parameter_of(const Entry *entry, Parameters *parameters,
                                     const Comment *comment, const Parameter *from)
{
    const char *at = comment->token->text.start;
    const bool is_trailing = comment->token->kind == TOKEN_TRAILING_DOC;
    if (comment->outline != entry->outline || comment->passage.kind != PASSAGE_TEXT ||
        at < entry->at)
        return NULL;
    parameters_read(parameters, entry);
    if (parameters->list.count == 0 || at < parameters->text.start)
        return NULL;
    const Parameter *last = &VECTOR_LAST(parameters->list);
    /* The last one's comment often stands after the parenthesis. */
    if (at > parameters->text.end)
        return is_trailing && from && from != last ? last : NULL;
    const Parameter *parameter = from ? from : parameters->list.items;
    while (parameter < last &&
           at >= (is_trailing ? parameter->next : parameter->code.end[-1].text.end))
        parameter++;
    return parameter;
}

static void write_parameter_comments(Pen *pen, const Entry *entry)
{
    const size_t floor = pen->prose.floor;
    const Parameter *previous = NULL;
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next) {
        const Parameter *parameter = parameter_of(entry, pen->parameters, comment, previous);
        if (!parameter)
            continue;
        previous = parameter;
        g_autofree char *name = parameter_name(parameter);
        prose_open_parameter(&pen->prose, slice_of(name));
        write_lines(pen, comment, comment_lines(comment));
        prose_close_definition(&pen->prose, floor);
    }
}

/* kernel-doc and gtk-doc put the parameters before the description. Returns the lines after. */
static ProseLines write_opening(Pen *pen, const Comment *comment)
{
    const ProseLines lines = comment_lines(comment);
    if (!lines.start)
        return lines;
    ProseLines members = {lines.start, lines.start};
    ProseLine *closing = prose_find_closing_tags(lines, comment->passage.is_kernel_doc);
    while (comment->passage.is_kernel_doc && members.start < closing &&
           !kernel_doc_member_of(members.start).start)
        members.end = ++members.start;
    for (; comment->passage.is_kernel_doc && members.end < closing; members.end++)
        if (line_is_blank(members.end) && !line_is_fenced(members.end) &&
            (members.end + 1 == closing ||
             (members.end[1].indent == 0 && !kernel_doc_member(members.end[1].text).start)))
            break;
    write_lines(pen, comment, (ProseLines){lines.start, members.start});
    write_lines(pen, comment, (ProseLines){members.end, closing});
    write_lines(pen, comment, members);
    return (ProseLines){closing, lines.end};
}

/* The comments on single parameters go before what the main one says of results and the rest. */
static void write_comments(Pen *pen, const Entry *entry)
{
    bool owes_parameters = false;
    for (const Comment *comment = entry->comments.first; comment && !owes_parameters;
         comment = comment->next)
        owes_parameters = parameter_of(entry, pen->parameters, comment, NULL) != NULL;
    const Parameter *previous = NULL;
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next) {
        const Parameter *parameter = parameter_of(entry, pen->parameters, comment, previous);
        previous = parameter ? parameter : previous;
        if (parameter)
            continue;
        prose_finish(&pen->prose);
        const bool is_split = owes_parameters || comment->passage.is_kernel_doc;
        const ProseLines rest = is_split ? write_opening(pen, comment) : comment_lines(comment);
        if (owes_parameters && rest.start < rest.end) {
            write_parameter_comments(pen, entry);
            owes_parameters = false;
        }
        write_lines(pen, comment, rest);
    }
    if (owes_parameters)
        write_parameter_comments(pen, entry);
}

static void enter_entry(Pen *pen, const Entry *entry)
{
    pen->described = pen->entry = entry;
    pen->scope = entry->scope ? entry->scope : "";
    pen->prose.own_link = entry->link;
    pen->prose.member_term = entry->kind <= ENTRY_GROUP    ? NULL
                             : entry->kind == ENTRY_ENUM   ? "Values"
                             : entry->kind == ENTRY_RECORD ? "Members"
                                                           : "Parameters";
}

void description_write(Pen *pen, const Entry *entry)
{
    enter_entry(pen, entry);
    write_comments(pen, entry);
    if (entry->kind > ENTRY_GROUP_END && !(pen->page && pen->page->subject == entry))
        pen_put_group_row(pen, entry);
    prose_end_entry(&pen->prose);
    pen->entry = NULL;
}

size_t description_write_note(Pen *pen, const Entry *entry, size_t first_level, size_t level_now)
{
    Prose *prose = &pen->prose;
    const size_t level_before = prose->section_level;
    const Passage *passage = &entry->comments.first->passage;
    prose->first_level = first_level;
    prose->section_level = level_now;
    prose->has_title = false;
    pen_turn_to(pen, entry->outline);
    if (passage->kind == PASSAGE_NOTE && !slice_is_empty(passage->title))
        prose_write_heading(prose, first_level, passage->title);
    description_write(pen, entry);
    prose->first_level = 0;
    if (!prose->has_title)
        prose->section_level = level_before;
    pen->follows_entry = false;
    return prose->has_title ? prose->section_level : 0;
}

void description_write_brief(Pen *pen, const Entry *entry, InlineLimits limits)
{
    if (!entry->comments.first)
        return;
    enter_entry(pen, entry);
    const ProseLines lines = copy_opening(entry->comments.first);
    enter_comment(pen, entry->comments.first);
    prose_put_brief(&pen->prose, lines, limits);
    pen->entry = NULL;
    g_free(lines.start);
}

static void write_part(Pen *pen, const Entry *entry, CopyPart part, InlineLimits limits)
{
    enum { COST_OF_A_LINE = 16 };
    if (part == COPY_INLINE) {
        const ProseLines lines = copy_opening(entry->comments.first);
        enter_comment(pen, entry->comments.first);
        prose_put_brief(&pen->prose, lines, limits);
        g_free(lines.start);
        return;
    }
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next) {
        ProseLines lines = comment_lines(comment);
        if (part != COPY_ALL && lines.start < lines.end)
            *(part == COPY_BRIEF ? &lines.end : &lines.start) = prose_find_details(lines);
        if (workspace_expand(pen->out.space, COST_OF_A_LINE * (size_t)(lines.end - lines.start + 1),
                             entry->at))
            write_lines(pen, comment, lines);
        if (part == COPY_BRIEF)
            break;
    }
}

static bool copy(Prose *prose, Slice reference, CopyPart part, InlineLimits limits)
{
    enum { DEEPEST = 8, COST = 1024 };
    Pen *pen = (Pen *)prose;
    const Entry *entry = original_find(pen, reference);
    if (!entry || pen->copy_depth == DEEPEST || !workspace_expand(pen->out.space, COST, entry->at))
        return false;
    const Origin origin = pen->out.from;
    const Entry *own = pen->entry;
    const bool is_kernel_doc = prose->is_kernel_doc;
    pen->copy_depth++;
    pen->entry = entry;
    write_part(pen, entry, part, limits);
    pen->copy_depth--;
    pen->entry = own;
    pen->out.from = origin;
    prose->is_kernel_doc = is_kernel_doc;
    return true;
}

static void name_section(Prose *prose, Slice name)
{
    pen_place_ref_target((Pen *)prose, name);
}

static bool has_alias(const Prose *prose, Slice name)
{
    return catalog_has_alias(((const Pen *)prose)->catalog, name);
}

/* Text that is copied speaks of another entry's parameters. */
static Presence find_parameter(const Prose *prose, Slice name)
{
    const Pen *pen = (const Pen *)prose;
    if (!pen->entry || pen->copy_depth > 0)
        return PERHAPS_PRESENT;
    parameters_read(pen->parameters, pen->entry);
    return parameters_include(pen->parameters, name) ? PRESENT
           : pen->parameters->may_have_others        ? PERHAPS_PRESENT
                                                     : ABSENT;
}

void pen_start(Pen *pen, Workspace *space, Source *source, const Catalog *catalog)
{
    *pen = (Pen){.prose = {.out = &pen->out,
                           .find = pen_find,
                           .copy = copy,
                           .name_section = name_section,
                           .has_alias = has_alias,
                           .find_parameter = find_parameter,
                           .is_in_book = source->book != NULL,
                           .is_for_tooltips = space->settings->wants_code_reference},
                 .out = rewriter_start(space, source),
                 .catalog = catalog,
                 .parameters = g_new0(Parameters, 1),
                 .scope = "",
                 .is_for_ide = space->settings->wants_code_reference};
}

Source *pen_finish(Pen *pen)
{
    prose_clear(&pen->prose);
    parameters_clear(pen->parameters);
    g_free(pen->parameters);
    return rewriter_finish(&pen->out);
}
