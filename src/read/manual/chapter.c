/* The order of a chapter: its summaries, sections and entries. */
#include "read/manual/chapter.h"

#include "base/text.h"
#include "read/comment/arguments.h"
#include "read/manual/writing.h"

enum { FILE_LEVEL = 1 };

typedef struct {
    const Entry *group;
    bool is_written;
    bool has_title;
} Section;

/* The file, or a record in it. Namespaces have none of their own. */
typedef struct {
    size_t level;         /* of its title */
    size_t section_level; /* of the title that its next entry goes under */
    VECTOR(Section) sections;
    size_t written; /* how many of them have their titles */
    bool is_in_rows;
} Level;

typedef struct {
    Pen pen;
    bool follows_entry;
} Chapter;

typedef VECTOR(const Entry *) Listed;

/* Scopes nest no deeper than LIMIT_SCOPE_DEPTH, and groups hold only outermost entries.
 * NOLINTBEGIN(misc-no-recursion) */

static void list_children(Listed *listed, const Entry *parent)
{
    for (const Entry *entry = entry_first_child(parent); entry; entry = entry_next(entry)) {
        if (entry_is_symbol(entry) && !entry_is_row(entry) && !entry->is_overload)
            VECTOR_PUSH(*listed, entry);
        if (entry->kind == ENTRY_NAMESPACE)
            list_children(listed, entry);
    }
}

/* A single entry is as quickly read as its summary. */
static void write_summary(Chapter *chapter, const Listed *listed, const char *scope)
{
    Pen *pen = &chapter->pen;
    if (listed->count < 2 &&
        !(listed->count == 1 && listed->items[0]->host && !listed->items[0]->is_moved))
        return;
    prose_end_list(&pen->prose);
    /* A rule ends the tooltip of a class. */
    rewriter_put(&pen->out, pen->is_for_ide && chapter->follows_entry ? "===\n\n" : "");
    if (chapter->follows_entry)
        prose_put_caption(&pen->prose, "Summary");
    for (size_t index = 0; index < listed->count; index++)
        summary_write_row(pen, listed->items[index], scope);
    prose_end_list(&pen->prose);
}

static void summarize_children(Chapter *chapter, const Entry *parent)
{
    Listed listed = {0};
    list_children(&listed, parent);
    /* The namespace that all share says nothing. */
    const char *scope = listed.count ? entry_parent(listed.items[0])->scope : "";
    for (size_t index = 0; index < listed.count; index++)
        if (!g_str_has_prefix(entry_parent(listed.items[index])->scope, scope))
            scope = parent->scope;
    if (listed.count > 1)
        write_summary(chapter, &listed, scope);
    g_free(listed.items);
}

/* Its titles start at `first_level`. Returns the level of the last, or 0 if it has none. */
static size_t write_note(Chapter *chapter, const Entry *entry, size_t first_level, size_t level_now)
{
    Prose *prose = &chapter->pen.prose;
    const size_t level_before = prose->section_level;
    const Passage *passage = &entry->comments.first->passage;
    prose->first_level = first_level;
    prose->section_level = level_now;
    prose->has_title = false;
    pen_turn_to(&chapter->pen, entry->outline);
    if (passage->kind == PASSAGE_NOTE && !slice_is_empty(passage->title))
        prose_write_heading(prose, first_level, passage->title);
    description_write(&chapter->pen, entry);
    prose->first_level = 0;
    if (!prose->has_title)
        prose->section_level = level_before;
    chapter->follows_entry = false;
    return prose->has_title ? prose->section_level : 0;
}

static void write_free_note(Chapter *chapter, Level *level, const Entry *entry)
{
    Prose *prose = &chapter->pen.prose;
    const Comment *comment = entry->comments.first;
    const ProseLines lines = comment_lines(comment);
    if (lines.start == lines.end && slice_is_empty(comment->passage.title) && !comment->next)
        return;
    if (chapter->follows_entry && !prose_starts_with_title(lines) &&
        !prose_starts_with_section(lines) && slice_is_empty(comment->passage.title)) {
        prose_end_list(prose);
        rewriter_put(&chapter->pen.out, "===\n\n");
    }
    const size_t last =
        write_note(chapter, entry, level->level + level->written + 1, level->section_level);
    /* Outside a record, the entries that follow go under the section that the note opens. */
    if (last && level->level == FILE_LEVEL)
        level->section_level = last;
}

static void write_entry(Chapter *chapter, const Entry *entry, size_t title_level);

static void write_guests(Chapter *chapter, const Entry *group, size_t title_level)
{
    Listed listed = {0};
    for (const Entry *guest = group->first_guest; guest; guest = guest->next_guest)
        if (!guest->is_overload)
            VECTOR_PUSH(listed, guest);
    write_summary(chapter, &listed, "");
    for (size_t index = 0; index < listed.count; index++)
        if (listed.items[index]->is_moved)
            write_entry(chapter, listed.items[index], title_level);
    g_free(listed.items);
}

static void write_group_title(Chapter *chapter, const Entry *group, size_t title_level)
{
    Pen *pen = &chapter->pen;
    const Passage *passage = &group->comments.first->passage;
    const RefTarget *ref =
        passage->name.start ? catalog_ref_target(pen->catalog, passage->name) : NULL;
    pen_turn_to(pen, group->outline);
    if (ref && ref->entry == group)
        pen_place_ref_target(pen, passage->name);
    /* A group is often named like its main type, whose label it must not take. */
    if (passage->rule->group == GROUP_ADDED_TO) {
        prose_put_argument(&pen->out, "%{anchor|label=true|name=group ", passage->name);
        rewriter_put(&pen->out, "}\n");
    }
    if (!slice_is_empty(passage->title))
        prose_write_heading(&pen->prose, title_level, passage->title);
    else
        prose_put_title(&pen->prose, title_level, ref ? slice_of(ref->target.title) : passage->name,
                        false);
}

/* A group gets its title only once something is to stand under it. */
static void write_open_groups(Chapter *chapter, Level *level)
{
    size_t first = level->sections.count;
    while (first > 0 && !level->sections.items[first - 1].is_written)
        first--;
    for (; first < level->sections.count; first++) {
        Section *section = &level->sections.items[first];
        const Passage *passage = &section->group->comments.first->passage;
        section->is_written = true;
        section->has_title = !slice_is_empty(passage->title) || !slice_is_empty(passage->name);
        level->written += section->has_title;
        level->section_level = level->level + level->written;
        level->is_in_rows = false;
        if (section->has_title)
            write_group_title(chapter, section->group, level->section_level);
        write_note(chapter, section->group, level->section_level + 1,
                   MIN(level->section_level, chapter->pen.prose.section_level));
        write_guests(chapter, section->group, level->section_level + 1);
    }
}

static void open_group(Chapter *chapter, Level *level, const Entry *group)
{
    const Passage *passage = &group->comments.first->passage;
    VECTOR_PUSH(level->sections, (Section){.group = group});
    if (!slice_is_empty(passage->title) || passage->first_line < passage->end_line ||
        passage->rule->group == GROUP_DEFINED)
        write_open_groups(chapter, level);
}

static void close_group(Level *level)
{
    if (level->sections.count == 0)
        return;
    level->written -= level->sections.items[--level->sections.count].has_title;
    level->section_level = level->level + level->written;
}

static void write_row(Chapter *chapter, Level *level, const Entry *entry)
{
    if (!level->is_in_rows && !entry->group && !chapter->pen.is_for_ide)
        prose_put_caption(&chapter->pen.prose,
                          entry->kind == ENTRY_ENUMERATOR ? "Values" : "Fields");
    else if (!level->is_in_rows)
        prose_end_list(&chapter->pen.prose);
    level->is_in_rows = true;
    entry_write_row(&chapter->pen, entry);
    chapter->follows_entry = true;
}

/* The members of a union or struct with no name are those of the record around it. */
static bool is_transparent(const Entry *entry)
{
    return entry->kind == ENTRY_RECORD && !entry->name && !entry->comments.first &&
           entry_parent(entry)->kind == ENTRY_RECORD;
}

/* Rows come right under their type, as far as no group has been opened. */
static void write_rows(Chapter *chapter, Level *level, const Entry *parent)
{
    for (const Entry *entry = entry_first_child(parent); entry; entry = entry_next(entry)) {
        if (entry->is_documented && entry_is_row(entry) && !entry->group)
            write_row(chapter, level, entry);
        else if (is_transparent(entry))
            write_rows(chapter, level, entry);
    }
}

static void write_children(Chapter *chapter, Level *level, const Entry *parent)
{
    for (const Entry *entry = entry_first_child(parent); entry && !chapter->pen.out.space->failed;
         entry = entry_next(entry)) {
        const bool is_shown = entry->is_documented && !entry->is_overload && !entry->is_moved &&
                              !is_transparent(entry) && (!entry_is_row(entry) || entry->group) &&
                              (entry->kind != ENTRY_NAMESPACE || entry->comments.first);
        if (entry->kind == ENTRY_GROUP) {
            open_group(chapter, level, entry);
        } else if (entry->kind == ENTRY_GROUP_END) {
            close_group(level);
        } else if (entry_is_listed(entry)) {
            write_open_groups(chapter, level);
            entry = entries_list(&chapter->pen, entry);
        } else if (is_shown) {
            write_open_groups(chapter, level);
            level->is_in_rows = level->is_in_rows && entry_is_row(entry);
            if (entry->kind == ENTRY_NOTE)
                write_free_note(chapter, level, entry);
            else if (entry_is_row(entry))
                write_row(chapter, level, entry);
            else
                write_entry(chapter, entry, level->section_level + 1);
        }
        if (entry->kind == ENTRY_NAMESPACE || is_transparent(entry))
            write_children(chapter, level, entry);
    }
}

static void write_entry(Chapter *chapter, const Entry *entry, size_t title_level)
{
    entry_write(&chapter->pen, entry, title_level);
    chapter->follows_entry = true;
    if (entry->kind == ENTRY_NAMESPACE)
        return;
    Level level = {.level = title_level, .section_level = title_level};
    if (chapter->pen.is_for_ide)
        summarize_children(chapter, entry);
    write_rows(chapter, &level, entry);
    if (!chapter->pen.is_for_ide)
        summarize_children(chapter, entry);
    write_children(chapter, &level, entry);
    g_free(level.sections.items);
}

/* NOLINTEND(misc-no-recursion) */

Source *chapter_write(Workspace *space, const Outline *outline, const char *title,
                      const Catalog *catalog)
{
    Chapter chapter = {0};
    Level level = {.level = FILE_LEVEL, .section_level = FILE_LEVEL};
    pen_start(&chapter.pen, space, outline->source, catalog);
    pen_turn_to(&chapter.pen, outline);
    rewriter_expect(&chapter.pen.out, outline->lines.count);
    g_autofree char *name = text_printable(slice_of(title));
    prose_put_title(&chapter.pen.prose, FILE_LEVEL, slice_trim(slice_of(name)), false);

    const Entry *file = &outline->entries.items[0];
    if (outline->is_in_book)
        rewriter_put(&chapter.pen.out, "%{toc|fromDepth=2|toDepth=3|symbols=false}\n\n");
    if (file->comments.first)
        write_free_note(&chapter, &level, file);
    summarize_children(&chapter, file);
    write_children(&chapter, &level, file);
    g_free(level.sections.items);
    return pen_finish(&chapter.pen);
}

Source *chapter_write_page(Workspace *space, const Entry *page, const Catalog *catalog, Slice *name)
{
    Chapter chapter = {0};
    Pen *pen = &chapter.pen;
    pen_start(pen, space, page->outline->source, catalog);
    pen_turn_to(pen, page->outline);
    ProseLine *line = comment_lines(page->comments.first).start;
    g_assert(line);
    DocCommand command = command_of_line(line);
    while (!command.rule || !command.rule->page)
        command = command_of_line(++line);
    const Arguments found = command_arguments(command, line->text.end);
    const bool is_main = page->comments.first->passage.page == PAGE_MAIN;
    const Slice title = found.text;
    *name = is_main ? slice_of(MAIN_PAGE_NAME) : found.word;
    line->text.start = line->text.end;
    if (is_main)
        rewriter_put(&pen->out, "%{anchor|name=" MAIN_PAGE_NAME "}\n");
    pen_place_ref_target(pen, *name);
    if (title.start == name->start || slice_is_empty(title) || slice_equals(title, "notitle"))
        prose_put_title(&pen->prose, FILE_LEVEL,
                        is_main || slice_is_empty(*name) ? slice_of("Overview") : *name, false);
    else
        prose_write_heading(&pen->prose, FILE_LEVEL, title);
    write_note(&chapter, page, FILE_LEVEL + 1, FILE_LEVEL);
    return pen_finish(pen);
}
