/* From files to the pages of a book. A header gives none, one, or one for each "@page" too. */
#include "run/request.h"

#include "base/text.h"
#include "cli/print.h"
#include "source/files.h"
#include "source/report.h"

static bool is_code(const Job *job)
{
    return job->conversion.parts.count > 0 && job->conversion.parts.items->kind == INPUT_C;
}

static void run(Shelf *shelf, void (*task)(Crew *, size_t, Classifier *), size_t count)
{
    workers_run((Work){task, &shelf->crew, count, command_threads(shelf->crew.command),
                       print_is_watched(shelf->crew.command) ? "reading" : NULL});
}

static void read_file(Crew *crew, size_t index, Classifier *classifier)
{
    Shelf *shelf = (Shelf *)crew;
    const Found *found = &shelf->found.items[index];
    Job *job = &shelf->files[index];
    *job = (Job){.inputs = (const char *const *)&found->path,
                 .input_count = 1,
                 .kind = found->kind,
                 .top = found->top};
    job_load(job, crew->command, &shelf->project);
    if (!is_code(job))
        conversion_parse(&job->conversion, classifier);
}

/* The order itself is no page, and a file that is reached twice is one. */
static void drop_needless(Shelf *shelf, const char *current_folder)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    if (shelf->project.listing_file)
        g_hash_table_add(seen, file_path_resolved(current_folder, shelf->project.listing_file));
    size_t kept = 0;
    for (size_t index = 0; index < shelf->found.count; index++) {
        const Found found = shelf->found.items[index];
        project_note_page(&shelf->project, found.path);
        if (g_hash_table_add(seen, file_path_resolved(current_folder, found.path)))
            shelf->found.items[kept++] = found;
        else
            g_free(found.path);
    }
    shelf->found.count = kept;
}

static void add_ids(GHashTable *ref_targets, Arena *arena, const Document *document)
{
    for (size_t index = 0; index < document->anchors.count; index++) {
        const Anchor *anchor = &document->anchors.items[index];
        if (anchor->kind != ANCHOR_EXPLICIT || g_hash_table_contains(ref_targets, anchor->name))
            continue;
        const char *title = document_title_at(document, anchor);
        const LinkTarget target = {
            arena_take(arena, g_strconcat(REFERENCE_PREFIX, anchor->name, NULL)),
            title ? title : anchor->name};
        g_hash_table_insert(ref_targets, g_strdup(anchor->name), g_memdup2(&target, sizeof target));
    }
}

/* The book's own workspace takes the headers, since a comment may name a symbol of any of them.
 * `files` gets the place of each among those found. */
static Reference extract(Shelf *shelf, size_t *files)
{
    Workspace *space = &shelf->own.conversion.space;
    Part *parts = g_new(Part, shelf->found.count);
    const char **titles = g_new(const char *, shelf->found.count);
    Reference reference = {.parts = parts, .titles = titles};
    for (size_t index = 0; index < shelf->found.count; index++) {
        Workspace *own = &shelf->files[index].conversion.space;
        if (!is_code(&shelf->files[index]))
            continue;
        space->warning_count += own->warning_count;
        report_take(own, &shelf->own.diagnostics);
        for (size_t each = 0; each < own->read.count; each++)
            VECTOR_PUSH(space->read, own->read.items[each]);
        workspace_depend_on(space, shelf->found.items[index].path);
        files[reference.count] = index;
        titles[reference.count] =
            header_title(shelf->found.items[index].path, shelf->found.items[index].relative);
        parts[reference.count++] = (Part){workspace_add(space, workspace_take_last(own)), INPUT_C};
    }
    reference.ref_targets = g_hash_table_new_full(text_hash, g_str_equal, g_free, g_free);
    for (size_t index = 0; index < shelf->found.count && reference.count > 0; index++)
        add_ids(reference.ref_targets, &space->arena, &shelf->files[index].conversion.document);
    if (reference.count > 0)
        manual_extract_pages(space, &reference);
    g_free(parts);
    g_free(titles);
    reference.parts = NULL;
    reference.titles = NULL;
    return reference;
}

static Job *add_page(Shelf *shelf, const Found *found, PageRole role, const char *page)
{
    Book *book = &shelf->book;
    Job *job = &shelf->jobs[book->count];
    book->members[book->count] = (SetMember){.input = found ? found->path : "",
                                             .page = page,
                                             .served = role == PAGE_HEADER ? page : NULL};
    book->pages[book->count++] = (BookPage){
        .role = role, .space = &job->conversion.space, .document = &job->conversion.document};
    *job = (Job){.inputs = found ? (const char *const *)&found->path : NULL,
                 .input_count = found != NULL,
                 .top = found ? found->top : NULL};
    conversion_init(&job->conversion, &shelf->crew.command->options);
    job->conversion.project = &shelf->project;
    job->conversion.space.name = found ? found->path : shelf->own.conversion.space.name;
    return job;
}

static void add_guide(Shelf *shelf, size_t file)
{
    const Found *found = &shelf->found.items[file];
    Job *job = add_page(shelf, found, PAGE_GUIDE, NULL);
    *job = shelf->files[file];
    shelf->book.members[shelf->book.count - 1].page =
        arena_copy(&job->conversion.space.arena,
                   (Slice){found->relative, found->relative + found->stem_length});
    shelf->is_incomplete |=
        job->conversion.parts.count == 0 &&
        (manual_is_source_name(found->path) || g_str_has_suffix(found->path, ".dox"));
}

/* The name of a "@page" becomes that of a file, so it has nothing that could leave its folder. */
static void add_extract(Shelf *shelf, const Extract *extract, size_t file)
{
    const Found *found = &shelf->found.items[file];
    char *name = arena_copy(&shelf->own.conversion.space.arena,
                            slice_of(extract->name && !*extract->name ? "page"
                                     : extract->name                  ? extract->name
                                                     : header_title(found->path, found->relative)));
    for (char *at = name; *at; at++)
        if (extract->name ? !is_word_byte(*at) && *at != '-' : at[0] == '.' && at[1] == '.')
            *at = '_';
    Job *job = add_page(shelf, found, extract->name ? PAGE_GUIDE : PAGE_HEADER, name);
    shelf->book.members[shelf->book.count - 1].served = name;
    shelf->book.members[shelf->book.count - 1].is_part_of_file = extract->name != NULL;
    job->input_date = shelf->files[file].input_date;
    VECTOR_PUSH(job->conversion.parts,
                (Part){workspace_add(&job->conversion.space, extract->source), INPUT_PTF});
}

static void describe_page(Crew *crew, size_t index, Classifier *classifier)
{
    Shelf *shelf = (Shelf *)crew;
    Conversion *conversion = &shelf->jobs[index].conversion;
    SetMember *member = &shelf->book.members[index];
    if (index >= shelf->first_extracted)
        conversion_parse(conversion, classifier);
    else
        book_serve(&shelf->project, member, &conversion->space.arena,
                   crew->command->options.settings.current_folder);
    member->title = page_title(&conversion->space.arena, member->page,
                               conversion->space.failed ? NULL : conversion->title);
    if (conversion->space.failed)
        return;
    member->document = &conversion->document;
    member->anchors = conversion->anchors;
    const Part *last = &VECTOR_LAST(conversion->parts);
    if (last->kind == INPUT_MARKDOWN)
        shelf->book.pages[index].placement = placement_of(&conversion->space, last->source);
    member->permalink = shelf->book.pages[index].placement.permalink;
}

void shelf_read(Shelf *shelf)
{
    drop_needless(shelf, shelf->crew.command->options.settings.current_folder);
    shelf->files = g_new(Job, shelf->found.count);
    run(shelf, read_file, shelf->found.count);
    size_t *files = g_new(size_t, shelf->found.count);
    const Reference reference = extract(shelf, files);
    const bool has_failed = shelf->own.conversion.space.failed;

    const size_t most = shelf->found.count + reference.extracts.count + GENERATED_PAGES;
    shelf->jobs = g_new(Job, most);
    shelf->book.members = g_new(SetMember, most);
    shelf->book.pages = g_new(BookPage, most);
    shelf->book.rules.ref_targets = reference.ref_targets;
    for (size_t index = 0; index < shelf->found.count; index++)
        if (!is_code(&shelf->files[index]))
            add_guide(shelf, index);
    shelf->first_extracted = shelf->book.count;
    for (size_t index = 0; index < reference.extracts.count; index++) {
        if (has_failed)
            source_free(reference.extracts.items[index].source);
        else
            add_extract(shelf, &reference.extracts.items[index],
                        files[reference.extracts.items[index].part]);
    }
    g_free(reference.extracts.items);
    g_free(files);
    run(shelf, describe_page, shelf->book.count);
    for (size_t count = 0; count < GENERATED_PAGES; count++)
        add_page(shelf, NULL, PAGE_UNUSED, NULL)->conversion.anchors = anchor_index_new();
}
