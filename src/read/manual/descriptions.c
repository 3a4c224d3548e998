/* The text of an entry: its comments in the order for a reader, and what their names mean. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/code/signature.h"
#include "read/comment/commands.h"

void writer_turn_to(PageWriter *writer, const Outline *outline)
{
    writer->out.from = (Origin){outline->source, outline->copy};
}

static void enter_comment(PageWriter *writer, const Comment *comment)
{
    writer_turn_to(writer, comment->outline);
    writer->prose.is_kernel_doc = comment->passage.is_kernel_doc;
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

static void write_lines(PageWriter *writer, const Comment *comment, ProseLines lines)
{
    const ProseLines copy = copy_lines(lines);
    enter_comment(writer, comment);
    prose_write(&writer->prose, copy);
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

static void write_parameter_comments(PageWriter *writer, const Entry *entry)
{
    const size_t floor = writer->prose.floor;
    const Parameter *previous = NULL;
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next) {
        const Parameter *parameter = parameter_of(entry, writer->parameters, comment, previous);
        if (!parameter)
            continue;
        previous = parameter;
        g_autofree char *name = parameter_name(parameter);
        prose_open_parameter(&writer->prose, slice_of(name));
        write_lines(writer, comment, comment_lines(comment));
        prose_close_definition(&writer->prose, floor);
    }
}

/* kernel-doc and gtk-doc put the parameters before the description. Returns the lines after. */
static ProseLines write_opening(PageWriter *writer, const Comment *comment)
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
    write_lines(writer, comment, (ProseLines){lines.start, members.start});
    write_lines(writer, comment, (ProseLines){members.end, closing});
    write_lines(writer, comment, members);
    return (ProseLines){closing, lines.end};
}

/* The comments on single parameters go before what the main one says of results and the rest. */
static void write_comments(PageWriter *writer, const Entry *entry)
{
    bool owes_parameters = false;
    for (const Comment *comment = entry->comments.first; comment && !owes_parameters;
         comment = comment->next)
        owes_parameters = parameter_of(entry, writer->parameters, comment, NULL) != NULL;
    const Parameter *previous = NULL;
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next) {
        const Parameter *parameter = parameter_of(entry, writer->parameters, comment, previous);
        previous = parameter ? parameter : previous;
        if (parameter)
            continue;
        prose_finish(&writer->prose);
        const bool is_split = owes_parameters || comment->passage.is_kernel_doc;
        const ProseLines rest = is_split ? write_opening(writer, comment) : comment_lines(comment);
        if (owes_parameters && rest.start < rest.end) {
            write_parameter_comments(writer, entry);
            owes_parameters = false;
        }
        write_lines(writer, comment, rest);
    }
    if (owes_parameters)
        write_parameter_comments(writer, entry);
}

static void enter_entry(PageWriter *writer, const Entry *entry)
{
    writer->described = writer->entry = entry;
    writer->scope = entry->scope ? entry->scope : "";
    writer->prose.own_link = entry->link;
    writer->prose.member_term = entry_is_prose(entry)         ? NULL
                                : entry->kind == ENTRY_ENUM   ? "Values"
                                : entry->kind == ENTRY_RECORD ? "Members"
                                                              : "Parameters";
}

void description_write(PageWriter *writer, const Entry *entry)
{
    enter_entry(writer, entry);
    write_comments(writer, entry);
    if (!entry_is_prose(entry) && !(writer->page && writer->page->symbol == entry))
        writer_put_group_row(writer, entry);
    prose_end_entry(&writer->prose);
    writer->entry = NULL;
}

size_t description_write_note(PageWriter *writer, const Entry *entry, size_t first_level,
                              size_t level_now)
{
    Prose *prose = &writer->prose;
    const size_t level_before = prose->section_level;
    const Passage *passage = &entry->comments.first->passage;
    prose->first_level = first_level;
    prose->section_level = level_now;
    prose->has_title = false;
    writer_turn_to(writer, entry->outline);
    if (passage->kind == PASSAGE_NOTE && !slice_is_empty(passage->title))
        prose_write_heading(prose, first_level, passage->title);
    description_write(writer, entry);
    prose->first_level = 0;
    if (!prose->has_title)
        prose->section_level = level_before;
    writer->follows_entry = false;
    return prose->has_title ? prose->section_level : 0;
}

void description_write_brief(PageWriter *writer, const Entry *entry, InlineLimits limits)
{
    if (!entry->comments.first)
        return;
    enter_entry(writer, entry);
    const ProseLines lines = copy_opening(entry->comments.first);
    enter_comment(writer, entry->comments.first);
    prose_put_brief(&writer->prose, lines, limits);
    writer->entry = NULL;
    g_free(lines.start);
}

static void write_part(PageWriter *writer, const Entry *entry, CopyPart part, InlineLimits limits)
{
    enum { COST_OF_A_LINE = 16 };
    if (part == COPY_INLINE) {
        const ProseLines lines = copy_opening(entry->comments.first);
        enter_comment(writer, entry->comments.first);
        prose_put_brief(&writer->prose, lines, limits);
        g_free(lines.start);
        return;
    }
    for (const Comment *comment = entry->comments.first; comment; comment = comment->next) {
        ProseLines lines = comment_lines(comment);
        if (part != COPY_ALL && lines.start < lines.end)
            *(part == COPY_BRIEF ? &lines.end : &lines.start) = prose_find_details(lines);
        if (workspace_expand(writer->out.space,
                             COST_OF_A_LINE * (size_t)(lines.end - lines.start + 1), entry->at))
            write_lines(writer, comment, lines);
        if (part == COPY_BRIEF)
            break;
    }
}

static bool copy(Prose *prose, Slice reference, CopyPart part, InlineLimits limits)
{
    enum { DEEPEST = 8, COST = 1024 };
    PageWriter *writer = (PageWriter *)prose;
    const Entry *entry = original_find(writer, reference);
    if (!entry || writer->copy_depth == DEEPEST ||
        !workspace_expand(writer->out.space, COST, entry->at))
        return false;
    const Origin origin = writer->out.from;
    const Entry *own = writer->entry;
    const bool is_kernel_doc = prose->is_kernel_doc;
    writer->copy_depth++;
    writer->entry = entry;
    write_part(writer, entry, part, limits);
    writer->copy_depth--;
    writer->entry = own;
    writer->out.from = origin;
    prose->is_kernel_doc = is_kernel_doc;
    return true;
}

static void name_section(Prose *prose, Slice name)
{
    writer_place_ref_target((PageWriter *)prose, name);
}

static bool has_alias(const Prose *prose, Slice name)
{
    return catalog_has_alias(((const PageWriter *)prose)->catalog, name);
}

/* Text that is copied speaks of another entry's parameters. */
static Presence find_parameter(const Prose *prose, Slice name)
{
    const PageWriter *writer = (const PageWriter *)prose;
    if (!writer->entry || writer->copy_depth > 0)
        return PERHAPS_PRESENT;
    parameters_read(writer->parameters, writer->entry);
    return parameters_include(writer->parameters, name) ? PRESENT
           : writer->parameters->may_have_others        ? PERHAPS_PRESENT
                                                        : ABSENT;
}

void writer_start(PageWriter *writer, Workspace *space, Source *source, const Catalog *catalog)
{
    *writer = (PageWriter){.prose = {.out = &writer->out,
                                     .find = writer_find,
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

Source *writer_finish(PageWriter *writer)
{
    prose_clear(&writer->prose);
    parameters_clear(writer->parameters);
    g_free(writer->parameters);
    return rewriter_finish(&writer->out);
}
