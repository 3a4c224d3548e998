/* The order of a chapter: its summaries, sections and entries. */
#include "read/manual/chapter.h"

#include "base/text.h"
#include "read/comment/arguments.h"
#include "read/manual/summary.h"

enum { FILE_LEVEL = 1 };

typedef struct {
    const Symbol *group;
    bool is_written;
    bool has_title;
} Section;

/* The file, or a record in it. Namespaces have none of their own. */
typedef struct {
    size_t level;         /* of its title */
    size_t section_level; /* of the title that its next entry goes under */
    VECTOR(Section) sections;
    size_t written;      /* how many of them have their titles */
    const char *caption; /* of the rows that were written last, if nothing has come since */
} Level;

typedef enum { ROW_FIRST, ROW_SECOND, ROW_IN_PLACE } RowTurn;

/* Scopes nest no deeper than LIMIT_SCOPE_DEPTH, and groups hold only outermost entries.
 * NOLINTBEGIN(misc-no-recursion) */

static void list_children(const PageWriter *writer, SymbolList *listed, const Symbol *parent)
{
    for (Symbol *symbol = symbol_first_child(parent); symbol; symbol = symbol_next(symbol)) {
        if (symbol->name && entry_of(symbol)->showing && !symbol_is_row(symbol) &&
            symbol_stands_here(writer, symbol))
            VECTOR_PUSH(*listed, symbol);
        if (symbol->kind == SYMBOL_NAMESPACE)
            list_children(writer, listed, symbol);
    }
}

/* A single entry is as quickly read as its summary. */
static size_t count_titles(const SymbolList *listed)
{
    size_t count = 0;
    for (size_t index = 0; index < listed->count; index++)
        count += !entry_of(listed->items[index])->shares_title;
    return count;
}

static void write_summary(PageWriter *writer, const SymbolList *listed, const char *scope,
                          bool is_by_kind)
{
    if (count_titles(listed) < 2 &&
        !(listed->count > 0 && entry_of(listed->items[0])->named_group &&
          !entry_of(listed->items[0])->is_moved))
        return;
    prose_end_list(&writer->prose);
    /* A rule ends the tooltip of a class. */
    if (writer->is_for_ide && writer->follows_entry)
        spell_rule(&writer->out);
    if (writer->follows_entry)
        prose_put_caption(&writer->prose, "Summary");
    (is_by_kind ? summary_write : summary_write_flat)(writer, listed, scope);
    /* Rows that follow would else seem to be of its last kind. */
    writer->follows_entry |= is_by_kind;
}

static void summarize_children(PageWriter *writer, const Symbol *parent)
{
    SymbolList listed = {0};
    list_children(writer, &listed, parent);
    /* The namespace that all share says nothing. */
    const char *scope = listed.count ? symbol_parent(listed.items[0])->scope : "";
    for (size_t index = 0; index < listed.count; index++)
        if (!g_str_has_prefix(symbol_parent(listed.items[index])->scope, scope))
            scope = parent->scope;
    if (count_titles(&listed) > 1)
        write_summary(writer, &listed, scope,
                      parent->kind == SYMBOL_FILE && writer->catalog->is_book);
    g_free(listed.items);
}

static void write_free_note(PageWriter *writer, Level *level, const Symbol *symbol)
{
    Prose *prose = &writer->prose;
    const Comment *comment = symbol->comments.first;
    if (!symbol_stands_here(writer, symbol)) {
        rows_list_titles(writer, symbol);
        return;
    }
    const ProseLines lines = comment_lines(comment);
    if (lines.start == lines.end && slice_is_empty(comment->passage.title) && !comment->next)
        return;
    if (writer->follows_entry && !prose_starts_with_title(lines) &&
        !prose_starts_with_section(lines) && slice_is_empty(comment->passage.title)) {
        prose_end_list(prose);
        spell_rule(&writer->out);
    }
    const size_t last = description_write_note(writer, symbol, level->level + level->written + 1,
                                               level->section_level);
    /* Outside a record, the entries that follow go under the section that the note opens. */
    if (last && level->level == FILE_LEVEL)
        level->section_level = last;
}

static void write_grouped(PageWriter *writer, const Symbol *group, size_t title_level)
{
    SymbolList listed = {0};
    for (Symbol *member = entry_of(group)->first_grouped; member;
         member = entry_of(member)->next_grouped) {
        if (entry_of(member)->showing && symbol_stands_here(writer, member) &&
            !entry_of(member)->group_page)
            VECTOR_PUSH(listed, member);
        else if (entry_of(member)->showing && entry_of(member)->is_moved &&
                 !symbol_stands_here(writer, member))
            row_write(writer, member);
    }
    write_summary(writer, &listed, "", false);
    for (size_t index = 0; index < listed.count; index++)
        if (entry_of(listed.items[index])->is_moved && !entry_of(listed.items[index])->shares_title)
            chapter_write_entry(writer, listed.items[index], title_level);
    g_free(listed.items);
}

void section_write_title(PageWriter *writer, const Symbol *group, size_t title_level)
{
    const Passage *passage = &group->comments.first->passage;
    const RefTarget *ref =
        passage->name.start ? catalog_ref_target(writer->catalog, passage->name) : NULL;
    writer_turn_to(writer, group->unit);
    if (ref && ref->symbol == group && symbol_stands_here(writer, group))
        writer_place_ref_target(writer, passage->name);
    /* A group is often named like its main type, whose label it must not take. */
    if (passage->rule->group == GROUP_ADDED_TO) {
        g_autofree char *label =
            g_strdup_printf("group %.*s", (int)slice_length(passage->name), passage->name.start);
        spell_title_label(&writer->out, label);
    }
    if (!slice_is_empty(passage->title))
        prose_write_heading(&writer->prose, title_level, passage->title);
    else
        prose_put_title(&writer->prose, title_level,
                        ref ? slice_of(ref->target.title) : passage->name, false);
}

static void point_to_group(PageWriter *writer, const Symbol *group)
{
    if (entry_of(group)->own_page) {
        prose_open_labelled_row(&writer->prose, "Group");
        writer_put_page_link(writer, entry_of(group)->own_page);
        prose_close_row(&writer->prose);
        prose_end_list(&writer->prose);
    }
    rows_list_titles(writer, group);
    writer->follows_entry = false;
}

/* A group gets its title only once something is to stand under it. */
static void write_open_groups(PageWriter *writer, Level *level)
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
        level->caption = NULL;
        if (section->has_title)
            section_write_title(writer, section->group, level->section_level);
        if (symbol_stands_here(writer, section->group))
            description_write_note(writer, section->group, level->section_level + 1,
                                   MIN(level->section_level, writer->prose.section_level));
        else
            point_to_group(writer, section->group);
        write_grouped(writer, section->group, level->section_level + 1);
    }
}

static void open_group(PageWriter *writer, Level *level, const Symbol *group)
{
    const Passage *passage = &group->comments.first->passage;
    VECTOR_PUSH(level->sections, (Section){.group = group});
    if (passage->rule->group == GROUP_DEFINED ||
        (entry_of(group)->showing && (!slice_is_empty(passage->title) || symbol_has_text(group))) ||
        entry_of(group)->first_grouped)
        write_open_groups(writer, level);
}

static void close_group(Level *level)
{
    if (level->sections.count == 0)
        return;
    const bool has_title = level->sections.items[--level->sections.count].has_title;
    level->written -= has_title;
    /* Rows that follow need a caption again, or they would seem to be in the group. */
    level->caption = has_title ? NULL : level->caption;
    level->section_level = level->level + level->written;
}

const char *row_caption(const Symbol *symbol)
{
    return symbol->kind == SYMBOL_ENUMERATOR ? "Values"
           : symbol_is_field(symbol)         ? "Fields"
           : symbol_is_member(symbol)        ? "Members"
                                             : "Declarations";
}

/* Right under the title of a group, rows need no caption. */
static void write_row(PageWriter *writer, Level *level, const Symbol *symbol)
{
    const char *caption = symbol_stands_here(writer, symbol) ? row_caption(symbol) : "Declarations";
    const bool is_plain = symbol->is_documented && symbol_stands_here(writer, symbol)
                              ? symbol->group || writer->is_for_ide
                              : !writer->follows_entry && !symbol_is_member(symbol);
    if (g_strcmp0(level->caption, caption) != 0 && !is_plain)
        prose_put_caption(&writer->prose, caption);
    else if (!level->caption)
        prose_end_list(&writer->prose);
    level->caption = caption;
    row_write(writer, symbol);
}

/* Rows come right under their type, as far as no group has been opened. For TheIDE those with no
 * comment all go first, since they would else join the tooltip of the entry before them. */
static RowTurn turn_of(const PageWriter *writer, const Symbol *symbol)
{
    if (!symbol_is_row(symbol) || !symbol_is_member(symbol) || symbol_is_transparent(symbol))
        return ROW_IN_PLACE;
    if (writer->is_for_ide && !symbol->is_documented)
        return ROW_FIRST;
    return symbol->group                                    ? ROW_IN_PLACE
           : symbol_is_field(symbol) && !writer->is_for_ide ? ROW_FIRST
                                                            : ROW_SECOND;
}

static void write_rows(PageWriter *writer, Level *level, const Symbol *parent, RowTurn turn)
{
    for (const Symbol *symbol = symbol_first_child(parent); symbol; symbol = symbol_next(symbol)) {
        if (entry_of(symbol)->showing && turn_of(writer, symbol) == turn)
            write_row(writer, level, symbol);
        else if (symbol_is_transparent(symbol))
            write_rows(writer, level, symbol, turn);
    }
}

static void write_child(PageWriter *writer, Level *level, const Symbol *symbol)
{
    write_open_groups(writer, level);
    if (symbol->kind != SYMBOL_NOTE &&
        (symbol_is_row(symbol) || !symbol_stands_here(writer, symbol))) {
        write_row(writer, level, symbol);
        return;
    }
    level->caption = NULL;
    if (symbol->kind == SYMBOL_NOTE)
        write_free_note(writer, level, symbol);
    else
        chapter_write_entry(writer, symbol, level->section_level + 1);
}

static void write_children(PageWriter *writer, Level *level, const Symbol *parent)
{
    for (const Symbol *symbol = symbol_first_child(parent); symbol && !writer->out.space->failed;
         symbol = symbol_next(symbol)) {
        const bool is_written_before =
            entry_of(symbol)->shares_title && symbol_stands_here(writer, symbol);
        const bool is_listed_by_group =
            entry_of(symbol)->is_moved &&
            (!entry_of(symbol)->page || entry_of(symbol)->named_group->unit == symbol->unit);
        if (symbol->kind == SYMBOL_GROUP)
            open_group(writer, level, symbol);
        else if (symbol->kind == SYMBOL_GROUP_END)
            close_group(level);
        else if (entry_of(symbol)->showing && !is_written_before && !is_listed_by_group &&
                 !symbol_is_transparent(symbol) && turn_of(writer, symbol) == ROW_IN_PLACE)
            write_child(writer, level, symbol);
        if (symbol->kind == SYMBOL_NAMESPACE || symbol_is_transparent(symbol))
            write_children(writer, level, symbol);
    }
}

void chapter_write_entry(PageWriter *writer, const Symbol *symbol, size_t title_level)
{
    entry_write(writer, symbol, title_level);
    if (symbol->kind == SYMBOL_NAMESPACE)
        return;
    if (symbol->is_alias && entry_of(symbol)->next_under_title)
        symbol = symbol->companion;
    Level level = {.level = title_level, .section_level = title_level};
    write_rows(writer, &level, symbol, ROW_FIRST);
    if (writer->is_for_ide)
        summarize_children(writer, symbol);
    write_rows(writer, &level, symbol, ROW_SECOND);
    if (!writer->is_for_ide)
        summarize_children(writer, symbol);
    write_children(writer, &level, symbol);
    g_free(level.sections.items);
}

/* NOLINTEND(misc-no-recursion) */

Source *chapter_write(Workspace *space, const Unit *unit, const Catalog *catalog)
{
    PageWriter own;
    PageWriter *writer = &own;
    Level level = {.level = FILE_LEVEL, .section_level = FILE_LEVEL};
    writer_start(writer, space, unit->source, catalog);
    writer_turn_to(writer, unit);
    rewriter_expect(&writer->out, unit->lines.count);
    const Symbol *file = &unit->symbols.items[0];
    writer_place_link(writer, entry_of(file)->link);
    prose_put_title(&writer->prose, FILE_LEVEL, slice_trim(slice_of(unit->title)), false);
    if (unit->is_in_book)
        spell_contents(&writer->out, (ContentsDepth){FILE_LEVEL + 1, FILE_LEVEL + 2, true, 0});
    const size_t length = writer->out.text.count;
    if (file->comments.first)
        write_free_note(writer, &level, file);
    writer_put_group_row(writer, file);
    prose_end_list(&writer->prose);
    summarize_children(writer, file);
    write_children(writer, &level, file);
    if (unit->is_in_book && writer->out.text.count == length)
        prose_put_remark(&writer->prose, "This header declares nothing that is public.");
    g_free(level.sections.items);
    return writer_finish(writer);
}

/* Its text, and then the file. */
static void write_example_page(PageWriter *writer, const Symbol *page)
{
    const Comment *comment = page->comments.first;
    writer->title_line = comment_lines(comment).start;
    writer_place_ref_target(writer, comment->passage.name);
    prose_put_title(&writer->prose, FILE_LEVEL, comment->passage.name, false);
    writer->title_end = comment->passage.name.end + (*comment->passage.name.end == '"');
    description_write_note(writer, page, FILE_LEVEL + 1, FILE_LEVEL);
    ProseLine command = {.text = {writer->title_line->text.start, writer->title_end}};
    prose_write(&writer->prose, (ProseLines){&command, &command + 1});
}

Source *chapter_write_page(Workspace *space, const Symbol *page, const Catalog *catalog,
                           Slice *name)
{
    PageWriter own;
    PageWriter *writer = &own;
    writer_start(writer, space, page->unit->source, catalog);
    writer_turn_to(writer, page->unit);
    if (page->comments.first->passage.page == PAGE_OF_EXAMPLE) {
        write_example_page(writer, page);
        *name = page->comments.first->passage.name;
        return writer_finish(writer);
    }
    const ProseLine *line = comment_lines(page->comments.first).start;
    g_assert(line);
    DocCommand command = command_of_line(line);
    while (!command.rule || !command.rule->page)
        command = command_of_line(++line);
    const Arguments found = command_arguments(command, line->text.end);
    const bool is_main = page->comments.first->passage.page == PAGE_MAIN;
    const Slice title = found.text;
    const char *book_title = page->unit->source->book->title;
    *name = is_main ? slice_of(MAIN_PAGE_NAME) : found.word;
    writer->title_line = line;
    writer->title_end = line->text.end;
    if (is_main)
        spell_title_name(&writer->out, MAIN_PAGE_NAME);
    writer_place_ref_target(writer, *name);
    const bool lacks_title =
        title.start == name->start || slice_is_empty(title) || slice_equals(title, "notitle");
    /* Its label does not change with the name of the project. */
    const bool is_named = is_main ? book_title != NULL : !slice_is_empty(*name);
    if (lacks_title && is_main && is_named)
        spell_title_label(&writer->out, "Overview");
    if (lacks_title && is_named)
        prose_put_title(&writer->prose, FILE_LEVEL, is_main ? slice_of(book_title) : *name, false);
    else if (lacks_title)
        prose_put_stock_title(&writer->prose, FILE_LEVEL, "Overview", NULL);
    else
        prose_write_heading(&writer->prose, FILE_LEVEL, title);
    if (is_main && page->unit->source->book->brief) {
        prose_start_paragraph(&writer->prose);
        spell_string(&writer->out, page->unit->source->book->brief);
        spell_block_end(&writer->out);
    }
    description_write_note(writer, page, FILE_LEVEL + 1, FILE_LEVEL);
    return writer_finish(writer);
}
