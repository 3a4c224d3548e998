#include "read/code/chapter.h"

#include "base/text.h"
#include "read/code/signature.h"
#include "read/ptf/parse.h"

enum { FILE_LEVEL = 1 };

typedef struct {
    const Outline *outline;
    Rewriter out;
    Prose prose;
    size_t section_level; /* of the last section that a comment opened outside any record */
    bool follows_entry;
} Chapter;

static const Entry *entry_at(const Chapter *chapter, size_t index)
{
    return index ? &chapter->outline->entries.items[index] : NULL;
}

static const Comment *comment_at(const Chapter *chapter, size_t index)
{
    return index ? &chapter->outline->comments.items[index] : NULL;
}

static void put_symbol(Chapter *chapter, const char *name)
{
    rewriter_put(&chapter->out, "%{symbol|name=");
    for (const char *at = name; *at; at++) {
        rewriter_put(&chapter->out, is_one_of(*at, MACRO_SIGNS) ? "\\" : "");
        rewriter_add(&chapter->out, is_space(*at) ? slice_of(" ") : (Slice){at, at + 1});
    }
    rewriter_put(&chapter->out, "}\n");
}

static void put_symbols(Chapter *chapter, const Entry *entry)
{
    rewriter_mark(&chapter->out, chapter->out.base + (entry->at - chapter->outline->source->text));
    if (entry->name)
        put_symbol(chapter, entry->name);
    for (size_t alias = entry->first_alias; alias < entry->end_alias; alias++)
        put_symbol(chapter, chapter->outline->aliases.items[alias]);
}

/* Comments come in the order of the text, so the search goes on from the parameter before. */
static const Parameter *parameter_of(const Parameters *parameters, const Comment *comment,
                                     const Parameter *from)
{
    const char *at = comment->token->text.start;
    const bool is_trailing = comment->token->kind == TOKEN_TRAILING_DOC;
    if (parameters->list.count == 0 || at < parameters->text.start)
        return NULL;
    const Parameter *last = &VECTOR_LAST(parameters->list);
    /* The last one's comment often stands after the parenthesis. */
    if (at > parameters->text.end)
        return is_trailing && from && from != last ? last : NULL;
    const Parameter *parameter = from ? from : parameters->list.items;
    while (parameter < last && at >= (is_trailing ? parameter->next : parameter->end))
        parameter++;
    return parameter;
}

static void write_parameter_comments(Chapter *chapter, const Entry *entry,
                                     const Parameters *parameters)
{
    const size_t floor = chapter->prose.floor;
    const Parameter *previous = NULL;
    for (const Comment *comment = comment_at(chapter, entry->first_comment); comment;
         comment = comment_at(chapter, comment->next)) {
        const Parameter *parameter = parameter_of(parameters, comment, previous);
        if (!parameter)
            continue;
        previous = parameter;
        prose_open_parameter(&chapter->prose, slice_of(parameter->name));
        prose_write(&chapter->prose, comment_lines(chapter->outline, comment));
        prose_close_definition(&chapter->prose, floor);
    }
}

/* The comments on single parameters go before what the main one says of results and the rest. */
static void write_comments(Chapter *chapter, const Entry *entry)
{
    Prose *prose = &chapter->prose;
    Parameters parameters = signature_parameters(entry);
    prose->parameters = parameters.names;
    bool owes_parameters = false;
    const Parameter *previous = NULL;
    for (const Comment *comment = comment_at(chapter, entry->first_comment);
         comment && !owes_parameters; comment = comment_at(chapter, comment->next))
        owes_parameters = parameter_of(&parameters, comment, NULL) != NULL;
    for (const Comment *comment = comment_at(chapter, entry->first_comment); comment;
         comment = comment_at(chapter, comment->next)) {
        const Parameter *parameter = parameter_of(&parameters, comment, previous);
        previous = parameter ? parameter : previous;
        if (parameter)
            continue;
        const ProseLines lines = comment_lines(chapter->outline, comment);
        ProseLine *rest = owes_parameters ? prose_find_closing_tags(lines) : lines.end;
        prose_write(prose, (ProseLines){lines.start, rest});
        if (rest == lines.end)
            continue;
        write_parameter_comments(chapter, entry, &parameters);
        owes_parameters = false;
        prose_write(prose, (ProseLines){rest, lines.end});
    }
    if (owes_parameters)
        write_parameter_comments(chapter, entry, &parameters);
    prose_finish(prose);
    prose->parameters = NULL;
    parameters_clear(&parameters);
}

/* Outside a record, the entries that follow go under the section that the note opens. */
static void write_note(Chapter *chapter, const Entry *entry, size_t level, bool is_outermost)
{
    Prose *prose = &chapter->prose;
    const ProseLines lines =
        comment_lines(chapter->outline, comment_at(chapter, entry->first_comment));
    if (chapter->follows_entry && !prose_starts_with_title(lines) &&
        !prose_starts_with_group(lines)) {
        prose_finish(prose);
        prose_end_list(prose);
        rewriter_put(&chapter->out, "===\n\n");
    }
    const size_t level_before = prose->section_level;
    prose->first_level = is_outermost ? FILE_LEVEL + 1 : level;
    prose->section_level = is_outermost ? chapter->section_level : level - 1;
    prose->has_title = false;
    write_comments(chapter, entry);
    prose->first_level = 0;
    if (!prose->has_title)
        prose->section_level = level_before;
    else if (is_outermost)
        chapter->section_level = prose->section_level;
    chapter->follows_entry = false;
}

static bool is_listed_member(const Entry *entry, const Entry *parent)
{
    return entry->kind == ENTRY_ENUMERATOR ||
           (entry->kind == ENTRY_VARIABLE && parent->kind == ENTRY_RECORD);
}

static void write_members(Chapter *chapter, const Entry *parent)
{
    bool is_first = true;
    for (const Entry *entry = entry_at(chapter, parent->first_child); entry;
         entry = entry_at(chapter, entry->next)) {
        if (!entry->is_documented || !is_listed_member(entry, parent))
            continue;
        if (is_first)
            prose_end_list(&chapter->prose);
        is_first = false;
        g_autofree char *declaration = signature_text(entry, false);
        put_symbols(chapter, entry);
        prose_open_definition(&chapter->prose, slice_of(declaration));
        write_comments(chapter, entry);
        prose_close_definition(&chapter->prose, 0);
    }
}

/* What has no name goes by the start of its declaration. */
static char *title_of(const Entry *entry)
{
    enum { LONGEST = 48 };
    if (entry->name)
        return g_strdup(entry->name);
    g_autofree char *line = signature_text(entry, false);
    if (g_utf8_strlen(line, -1) > LONGEST)
        g_strlcpy(g_utf8_offset_to_pointer(line, LONGEST - 3), "...", sizeof "...");
    return g_strdup(*line ? line : "{ ... }");
}

static void write_entry(Chapter *chapter, const Entry *entry, size_t level)
{
    g_autofree char *declaration = signature_text(entry, true);
    g_autofree char *title = title_of(entry);
    put_symbols(chapter, entry);
    prose_put_title(&chapter->prose, level, slice_of(title), true);
    prose_put_box(&chapter->prose, slice_of(declaration));
    write_comments(chapter, entry);
    write_members(chapter, entry);
    chapter->follows_entry = true;
}

/* The recursion is as deep as the scopes are, which LIMIT_SCOPE_DEPTH bounds. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static void write_children(Chapter *chapter, const Entry *parent, size_t records)
{
    for (const Entry *entry = entry_at(chapter, parent->first_child);
         entry && !chapter->out.space->failed; entry = entry_at(chapter, entry->next)) {
        const size_t level = chapter->section_level + 1 + records;
        if (!entry->is_documented || is_listed_member(entry, parent))
            continue;
        if (entry->kind == ENTRY_NOTE)
            write_note(chapter, entry, level, records == 0);
        else if (entry->kind != ENTRY_NAMESPACE || entry->first_comment)
            write_entry(chapter, entry, level);
        write_children(chapter, entry, records + (entry->kind != ENTRY_NAMESPACE));
    }
}

Source *chapter_write(Workspace *space, const Outline *outline, const char *title,
                      GHashTable *symbols)
{
    Chapter chapter = {.outline = outline,
                       .out = rewriter_start(space, outline->source),
                       .section_level = FILE_LEVEL};
    chapter.out.base = outline->copy;
    chapter.prose = (Prose){.out = &chapter.out, .symbols = symbols};
    g_autofree char *name = text_printable(slice_of(title));
    prose_put_title(&chapter.prose, FILE_LEVEL, slice_trim(slice_of(name)), false);

    const Entry *file = &outline->entries.items[0];
    if (file->first_comment)
        write_note(&chapter, file, FILE_LEVEL + 1, true);
    write_children(&chapter, file, 0);
    return rewriter_finish(&chapter.out);
}
