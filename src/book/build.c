#include "book/build.h"

#include "base/text.h"
#include "cli/print.h"
#include "run/depfile.h"
#include "run/request.h"
#include "run/single.h"
#include "source/report.h"

#include <stdlib.h>

static bool is_one_document(const Command *command)
{
    return !command->folder && (command->output || !command->only_checks);
}

static size_t page_count(const Book *book)
{
    return book->count - (book->pages[book->count - 1].role == PAGE_UNUSED);
}

static void prepare(Crew *crew, size_t task, Classifier *classifier)
{
    Shelf *shelf = (Shelf *)crew;
    (void)classifier;
    set_build_index(shelf->book.set, (SetIndex)task);
}

static void arrange(Shelf *shelf)
{
    const Command *command = shelf->crew.command;
    Book *book = &shelf->book;
    const Project *project = book->project = &shelf->project;
    book->title =
        command->options.settings.title ? command->options.settings.title : project->title;
    book->rules.site = project->site;
    book_name_pages(book);
    for (size_t index = 0; index < book->count && !is_one_document(command); index++)
        job_name_output(&shelf->jobs[index], &book->members[index], command,
                        book->pages[index].name);
    book->set = set_new(command->options.settings.current_folder, &book->rules);
    for (size_t index = 0; index < book->count; index++)
        set_add(book->set, &book->members[index]);
    workers_run((Work){prepare, &shelf->crew, SET_INDEX_COUNT, command_threads(command), NULL});
    book_order(book);
    if (is_one_document(command))
        book_label_pages(book);
    book_generate(book);
    for (size_t index = book->count - GENERATED_PAGES; index < book->count; index++) {
        const Document *document = &shelf->jobs[index].conversion.document;
        shelf->jobs[index].conversion.title = book->members[index].title;
        if (is_one_document(command) && document->anchors.count > 0)
            book->members[index].label = document->anchors.items->label;
    }
}

static void write_page(Crew *crew, size_t index, Classifier *classifier)
{
    Shelf *shelf = (Shelf *)crew;
    const Book *book = &shelf->book;
    Job *job = &shelf->jobs[index];
    (void)classifier;
    if (is_one_document(crew->command)) {
        conversion_resolve(&job->conversion, book->set, &book->members[index]);
        job->outcome = job_judge(job, crew->command) ? OUTCOME_UNCHANGED : OUTCOME_FAILED;
        return;
    }
    if (!job->conversion.space.failed)
        book_add_ways(book, (uint32_t)index + 1);
    if (crew->command->format == FORMAT_HTML)
        book_add_side_bar(book, (uint32_t)index + 1);
    job_write(job, crew->command, book->set, &book->members[index]);
    document_keep_only_anchors(&job->conversion.document);
    workspace_drop_sources(&job->conversion.space);
}

/* Telling a line changes what its source has counted, so pages that share one go in turn. */
static void write_pages(Shelf *shelf)
{
    const Command *command = shelf->crew.command;
    workers_run((Work){write_page, &shelf->crew, shelf->first_extracted, command_threads(command),
                       print_is_watched(command) ? "converting" : NULL});
    for (size_t index = shelf->first_extracted; index < page_count(&shelf->book); index++)
        write_page(&shelf->crew, index, NULL);
}

/* Any file may change the order or a title, so the front page stands for the whole. */
static void gather_prerequisites(const Shelf *shelf, Job *whole)
{
    const Command *command = shelf->crew.command;
    g_autoptr(GHashTable) seen = g_hash_table_new(text_hash, g_str_equal);
    GPtrArray *all = g_ptr_array_new_with_free_func(g_free);
    for (size_t index = 0; index <= shelf->book.count + shelf->found.count; index++) {
        const size_t file = index - shelf->book.count;
        const Job *job = index < shelf->book.count   ? &shelf->jobs[index]
                         : file < shelf->found.count ? &shelf->files[file]
                                                     : &shelf->own;
        if (index >= shelf->book.count && file < shelf->found.count && job->conversion.anchors)
            continue;
        g_autoptr(GPtrArray) paths = depfile_prerequisites(command, job);
        for (guint each = 0; each < paths->len; each++) {
            if (g_hash_table_contains(seen, paths->pdata[each]))
                continue;
            g_ptr_array_add(all, g_steal_pointer(&paths->pdata[each]));
            g_hash_table_add(seen, all->pdata[all->len - 1]);
        }
    }
    whole->prerequisites = all;
    whole->stands_for_all = true;
}

static bool is_for_build(const Command *command)
{
    return (command->depfile || command->is_includable) && !command->only_checks;
}

static int finish_pages(Shelf *shelf, bool is_sound)
{
    const Command *command = shelf->crew.command;
    const size_t count = page_count(&shelf->book);
    Diagnostics diagnostics = {0};
    bool has_failed = !is_sound;
    for (size_t index = 0; index < count; index++)
        has_failed |= shelf->jobs[index].outcome == OUTCOME_FAILED;
    if (command->folder && command->format == FORMAT_TOPIC)
        shelf_write_tree(shelf, has_failed, &diagnostics);
    if (is_for_build(command))
        gather_prerequisites(shelf, &shelf->jobs[shelf->book.front - 1]);
    const int status = jobs_finish(shelf->jobs, count, command);
    if (print_is_watched(command))
        jobs_print_summary(shelf->jobs, count);
    return print_diagnostics(command, &diagnostics) || !is_sound ? EXIT_FAILURE : status;
}

static int finish_document(Shelf *shelf, bool is_sound)
{
    const Command *command = shelf->crew.command;
    Job *whole = &shelf->own;
    for (size_t index = 0; index < page_count(&shelf->book); index++) {
        is_sound &= !print_diagnostics(command, &shelf->jobs[index].diagnostics);
        reads_add(shelf->jobs->reads, &shelf->jobs[index].conversion.space);
        whole->input_date = MAX(whole->input_date, shelf->jobs[index].input_date);
    }
    if (!is_sound)
        return EXIT_FAILURE;
    book_bind(&shelf->book, &whole->conversion.space, &whole->conversion.document);
    whole->conversion.title = shelf->book.title;
    whole->output = g_strdup(command->output);
    whole->address = single_address(command, "index");
    whole->reads = shelf->jobs->reads;
    job_output(whole, command);
    if (is_for_build(command))
        gather_prerequisites(shelf, whole);
    return jobs_finish(whole, 1, command);
}

int book_run(const Command *command)
{
    /* As a batch is, it is left to the end of the process. */
    static Shelf shelf;
    shelf.crew.command = command;
    os_prepare_large_heap();
    conversion_init(&shelf.own.conversion, &command->options);
    Workspace *space = &shelf.own.conversion.space;
    shelf.found = walk_inputs(command, &shelf.own.diagnostics);
    shelf.is_incomplete = shelf.own.diagnostics.count > 0;
    project_read(&shelf.project, space, command->inputs.items, command->inputs.count);
    space->name = command->inputs.items[0];
    shelf_read(&shelf);
    if (shelf.book.count == GENERATED_PAGES && !shelf.is_incomplete)
        report_fault(space, FAULT_READ, NULL,
                     "there is no page here, and no header with a doc comment");
    /* A book that lacks pages would take their topics and links out of the one that is there. */
    const bool is_whole = !shelf.is_incomplete && !space->failed;
    if (is_whole)
        arrange(&shelf);
    job_judge(&shelf.own, command);
    const bool is_sound = !print_diagnostics(command, &shelf.own.diagnostics);
    for (size_t index = 0; index < shelf.book.count && !is_whole; index++) {
        job_judge(&shelf.jobs[index], command);
        print_diagnostics(command, &shelf.jobs[index].diagnostics);
    }
    if (!is_whole)
        return EXIT_FAILURE;
    reads_add(jobs_gather_reads(shelf.jobs, shelf.book.count, command), space);
    write_pages(&shelf);
    return is_one_document(command) ? finish_document(&shelf, is_sound)
                                    : finish_pages(&shelf, is_sound);
}
