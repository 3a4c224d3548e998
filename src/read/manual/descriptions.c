/* The text of an entry: its comments in the order for a reader, and what their names mean. */
#include "read/manual/writing.h"

#include "base/text.h"
#include "read/api/resolver.h"
#include "read/comment/commands.h"

void writer_turn_to(PageWriter *writer, const Unit *unit)
{
    writer->out.from = (Origin){unit->source, unit->copy};
}

static void enter_comment(PageWriter *writer, const Comment *comment)
{
    writer_turn_to(writer, comment->unit);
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
    for (size_t index = 0; writer->title_line && index < (size_t)(copy.end - copy.start); index++)
        if (lines.start + index == writer->title_line)
            copy.start[index].text = text_after(copy.start[index].text, writer->title_end);
    enter_comment(writer, comment);
    prose_write(&writer->prose, copy);
    g_free(copy.start);
}

static void write_parameter_comments(PageWriter *writer, const Symbol *symbol)
{
    for (const Comment *comment = symbol->comments.first; comment; comment = comment->next) {
        if (!comment->parameter)
            continue;
        const ProseLines lines = copy_lines(comment_lines(comment));
        enter_comment(writer, comment);
        prose_write_parameter(&writer->prose, slice_of(comment->parameter), lines);
        g_free(lines.start);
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
static void write_comments(PageWriter *writer, const Symbol *symbol)
{
    bool owes_parameters = false;
    for (const Comment *comment = symbol->comments.first; comment && !owes_parameters;
         comment = comment->next)
        owes_parameters = comment->parameter != NULL;
    for (const Comment *comment = symbol->comments.first; comment; comment = comment->next) {
        if (comment->parameter)
            continue;
        prose_finish(&writer->prose);
        const bool is_split = owes_parameters || comment->passage.is_kernel_doc;
        const ProseLines rest = is_split ? write_opening(writer, comment) : comment_lines(comment);
        if (owes_parameters && rest.start < rest.end) {
            write_parameter_comments(writer, symbol);
            owes_parameters = false;
        }
        write_lines(writer, comment, rest);
    }
    if (owes_parameters)
        write_parameter_comments(writer, symbol);
}

static void enter_symbol(PageWriter *writer, const Symbol *symbol)
{
    writer->described = writer->quoted = symbol;
    writer->prose.own_link = entry_of(symbol)->link;
    writer->prose.member_term = symbol_is_prose(symbol)         ? NULL
                                : symbol->kind == SYMBOL_ENUM   ? "Values"
                                : symbol->kind == SYMBOL_RECORD ? "Members"
                                                                : "Parameters";
}

/* A copy takes more room than its text, as a page and in memory. */
static bool may_copy(const PageWriter *writer, ProseLines lines, const char *at)
{
    enum { COST_OF_A_BYTE = 2, COST_OF_A_LINE = 16 };
    size_t cost = COST_OF_A_LINE;
    for (const ProseLine *line = lines.start; line < lines.end; line++)
        cost += COST_OF_A_LINE + COST_OF_A_BYTE * slice_length(line->text);
    return workspace_expand(writer->out.space, cost, at);
}

static void write_opening_brief(PageWriter *writer, const Symbol *symbol, InlineLimits limits)
{
    const ProseLines lines = copy_opening(symbol->comments.first);
    enter_comment(writer, symbol->comments.first);
    prose_put_brief(&writer->prose, lines, limits);
    g_free(lines.start);
}

static void write_part(PageWriter *writer, const Symbol *symbol, CopyPart part, InlineLimits limits)
{
    if (part == COPY_INLINE) {
        write_opening_brief(writer, symbol, limits);
        return;
    }
    for (const Comment *comment = symbol->comments.first; comment; comment = comment->next) {
        ProseLines lines = comment_lines(comment);
        if (part != COPY_ALL && lines.start < lines.end)
            *(part == COPY_BRIEF ? &lines.end : &lines.start) = prose_find_details(lines);
        if (!may_copy(writer, lines, symbol->at))
            return;
        if (part != COPY_ALL)
            write_lines(writer, comment, lines);
        if (part == COPY_BRIEF)
            return;
    }
    if (part == COPY_ALL)
        write_comments(writer, symbol);
}

static bool copy_text(PageWriter *writer, const Symbol *original, CopyPart part,
                      InlineLimits limits)
{
    enum { DEEPEST = 8, COST = 256, COST_WITHIN_A_COPY = 1024 };
    if (!original || writer->copy_depth == DEEPEST ||
        !workspace_expand(writer->out.space, writer->copy_depth ? COST_WITHIN_A_COPY : COST,
                          original->at))
        return false;
    const Origin origin = writer->out.from;
    const Symbol *own = writer->quoted;
    const bool is_kernel_doc = writer->prose.is_kernel_doc;
    writer->copy_depth++;
    writer->quoted = original;
    write_part(writer, original, part, limits);
    writer->copy_depth--;
    writer->quoted = own;
    writer->out.from = origin;
    writer->prose.is_kernel_doc = is_kernel_doc;
    return true;
}

/* For TheIDE, what has no comment has no label, so its text would join another's tooltip. */
static const Symbol *lender_of(const PageWriter *writer, const Symbol *symbol)
{
    return symbol_takes_text_of_base(symbol) && (symbol->is_documented || !writer->is_for_ide)
               ? symbol->text_in_base
               : NULL;
}

void description_write(PageWriter *writer, const Symbol *symbol)
{
    const Symbol *lender = lender_of(writer, symbol);
    enter_symbol(writer, symbol);
    copy_text(writer, lender, COPY_ALL, INLINE_ALL);
    write_comments(writer, symbol);
    if (symbol->overridden != lender && symbol->is_documented)
        writer_put_symbol_row(writer, "Overrides", symbol->overridden);
    writer_put_symbol_row(writer, "Text from", lender);
    if (!symbol_is_prose(symbol) && !(writer->page && writer->page->symbol == symbol)) {
        writer_put_condition_row(writer, symbol);
        writer_put_symbol_row(writer, "Template", symbol->primary);
        writer_put_group_row(writer, symbol);
    }
    prose_end_entry(&writer->prose);
    writer->quoted = NULL;
}

void description_write_again(PageWriter *writer, const Symbol *symbol)
{
    enter_symbol(writer, symbol);
    copy_text(writer, lender_of(writer, symbol) ? symbol->text_in_base : symbol, COPY_ALL,
              INLINE_ALL);
    prose_end_entry(&writer->prose);
    writer->quoted = NULL;
}

size_t description_write_note(PageWriter *writer, const Symbol *symbol, size_t first_level,
                              size_t level_now)
{
    Prose *prose = &writer->prose;
    const size_t level_before = prose->section_level;
    const Passage *passage = &symbol->comments.first->passage;
    prose->first_level = first_level;
    prose->section_level = level_now;
    prose->has_title = false;
    writer_turn_to(writer, symbol->unit);
    if (passage->kind == PASSAGE_NOTE && !slice_is_empty(passage->title))
        prose_write_heading(prose, first_level, passage->title);
    description_write(writer, symbol);
    prose->first_level = 0;
    if (!prose->has_title)
        prose->section_level = level_before;
    writer->follows_entry = false;
    return prose->has_title ? prose->section_level : 0;
}

void description_write_brief(PageWriter *writer, const Symbol *symbol, InlineLimits limits)
{
    enter_symbol(writer, symbol);
    if (!copy_text(writer, lender_of(writer, symbol), COPY_INLINE, limits) &&
        symbol->comments.first)
        write_opening_brief(writer, symbol, limits);
    writer->quoted = NULL;
}

/* The mark is left out where the brief starts with that word. */
void description_write_summary(PageWriter *writer, const Symbol *symbol)
{
    static const char mark[] = "Deprecated";
    if (symbol->is_deprecated &&
        !(symbol->comments.first &&
          prose_brief_has_label(&writer->prose, comment_lines(symbol->comments.first), mark))) {
        spell_open(&writer->out, AROUND_ITALIC);
        prose_put_phrase(&writer->prose, mark);
        spell_string(&writer->out, ".");
        spell_close(&writer->out, AROUND_ITALIC);
        spell_string(&writer->out, " ");
    }
    description_write_brief(writer, symbol, INLINE_NO_LINK | INLINE_IN_TERM);
}

void description_write_item(PageWriter *writer, const ListItem *item)
{
    enum { MOST_LINES = 40 };
    ProseLines lines = comment_lines(item->comment);
    lines.start += item->line;
    lines = copy_lines(
        (ProseLines){lines.start, lines.start + MIN(lines.end - lines.start, MOST_LINES)});
    enter_symbol(writer, item->symbol);
    enter_comment(writer, item->comment);
    if (lines.start && may_copy(writer, lines, item->symbol->at))
        prose_put_paragraph(&writer->prose, lines,
                            CLAMP(item->text, lines.start->text.start, lines.start->text.end));
    writer->quoted = NULL;
    g_free(lines.start);
}

static bool copy(Prose *prose, Slice reference, CopyPart part, InlineLimits limits)
{
    PageWriter *writer = (PageWriter *)prose;
    return copy_text(
        writer, resolve_original(writer->catalog, writer->described, writer->quoted, reference),
        part, limits);
}

static void name_section(Prose *prose, Slice name)
{
    writer_place_ref_target((PageWriter *)prose, name);
}

static bool has_alias(const Prose *prose, Slice name)
{
    return catalog_has_alias(((const PageWriter *)prose)->catalog, name);
}

static int compare_names(const void *left, const void *right)
{
    const Slice a = *(const Slice *)left;
    const Slice b = *(const Slice *)right;
    if (slice_length(a) != slice_length(b))
        return slice_length(a) < slice_length(b) ? -1 : 1;
    return memcmp(a.start, b.start, slice_length(a));
}

/* "@param" is often used for those of a template too. */
static bool has_parameter(Parameters *known, const Symbol *symbol, Slice name)
{
    if (known->symbol != symbol) {
        known->symbol = symbol;
        known->names.count = 0;
        FOR_EACH_PIECE (piece, symbol->signature)
            if (piece->word.start < piece->word.end &&
                (piece->role == PIECE_PARAMETER ||
                 (piece->role == PIECE_TEMPLATE_PARAMETER && symbol->types)))
                VECTOR_PUSH(known->names, signature_slice(&symbol->signature, piece->word));
        if (known->names.count > 1)
            qsort(known->names.items, known->names.count, sizeof name, compare_names);
    }
    return known->names.count > 0 &&
           bsearch(&name, known->names.items, known->names.count, sizeof name, compare_names);
}

/* A word that is one of the parameters means that, whatever else has the name. */
static LinkTarget find(const Prose *prose, Slice name, bool is_meant)
{
    const PageWriter *writer = (const PageWriter *)prose;
    const bool is_parameter =
        !is_meant && writer->quoted && has_parameter(writer->parameters, writer->quoted, name);
    return is_parameter ? (LinkTarget){0} : writer_find(writer, name, is_meant);
}

/* Text that is copied speaks of another entry's parameters. */
static Presence find_parameter(const Prose *prose, Slice name)
{
    const PageWriter *writer = (const PageWriter *)prose;
    if (!writer->quoted || writer->copy_depth > 0)
        return PERHAPS_PRESENT;
    return has_parameter(writer->parameters, writer->quoted, name) ? PRESENT
           : writer->quoted->may_have_other_parameters             ? PERHAPS_PRESENT
                                                                   : ABSENT;
}

void writer_start(PageWriter *writer, Workspace *space, Source *source, const Catalog *catalog)
{
    *writer = (PageWriter){.prose = {.out = &writer->out,
                                     .find = find,
                                     .copy = copy,
                                     .name_section = name_section,
                                     .has_alias = has_alias,
                                     .find_parameter = find_parameter,
                                     .is_in_book = source->book != NULL,
                                     .is_for_tooltips = space->settings->wants_code_reference},
                           .out = rewriter_start(space, source),
                           .catalog = catalog,
                           .scratch = g_new0(Arena, 1),
                           .parameters = g_new0(Parameters, 1),
                           .is_for_ide = space->settings->wants_code_reference};
}

Source *writer_finish(PageWriter *writer)
{
    prose_clear(&writer->prose);
    arena_clear(writer->scratch);
    g_free(writer->scratch);
    g_free(writer->parameters->names.items);
    g_free(writer->parameters);
    return rewriter_finish(&writer->out);
}
