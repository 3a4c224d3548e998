#include "book/build.h"

#include "base/text.h"
#include "run/single.h"
#include "run/stale.h"
#include "source/report.h"
#include "write/qtf/tree.h"

static void read_settings(Book *book)
{
    const Request *request = book->batch.request;
    book->own = batch_new_job(&book->batch, sizeof(Job), NULL);
    VECTOR_PUSH(book->batch.readers, book->own);
    Workspace *space = &book->own->conversion.space;
    project_read(&book->project, space, request->inputs.items, request->inputs.count);
    space->name = request->inputs.items[0];
}

/* A book that lacks pages would take their topics and links out of the one that is there. */
static bool is_whole(Book *book)
{
    Workspace *space = &book->own->conversion.space;
    const bool lacks_input = batch_lacks_input(&book->batch);
    if (book_page_count(book) + book->named_topics.count == 0 && !lacks_input)
        report_fault(space, FAULT_READ, NULL,
                     "there is no page here, and no header with a doc comment%s",
                     space->settings->wants_undocumented
                         ? ""
                         : "; --undocumented lists declarations that have none");
    return !lacks_input && !space->failed;
}

static void add_navigation(Batch *batch, size_t place, Classifier *classifier)
{
    (void)classifier;
    const Book *book = (const Book *)batch;
    BookPage *page = book_page(book, place);
    if (page_space(page)->failed)
        return;
    if (batch->request->format == FORMAT_HTML)
        book_prepare_site_page(book, page);
    book_add_navigation(book, page);
}

typedef struct {
    const char *name;
    void (*write)(Output *out, const TreeBooks *books);
    FormTest *is_ours;
    bool is_for_window;
} TreeFile;

/* The books of other languages keep their rows for as long as they have their front pages. */
static void write_tree_file(Book *book, const TreeFile *file, const char *path,
                            const TreeRows *rows)
{
    Batch *batch = &book->batch;
    g_auto(Bytes) old = {0};
    TreeBooks books = tree_read_books(guard_read(path, &old));
    for (size_t index = books.count; index-- > 0;) {
        g_autofree char *front =
            g_strconcat(batch->request->folder, "/", books.items[index].front, ".tpp", NULL);
        if (os_status(front).kind != OS_FILE)
            tree_remove_book(&books, index);
    }
    tree_set_book(&books, rows, book->name, batch->request->options.settings.wording,
                  file->is_for_window);
    g_autoptr(GString) text = g_string_new(NULL);
    StringSink sink = string_sink(text);
    Output out = output_open(&sink.sink);
    file->write(&out, &books);
    output_close(&out);
    tree_clear_books(&books);
    batch_write_extra(batch, path, string_slice(text), file->is_ours);
}

/* After a failure the old tree stays, and so do the topics that it shows. */
static void write_tree(Book *book)
{
    static const TreeFile files[] = {{TREE_FILE, tree_write, tree_is_ours, false},
                                     {WINDOW_FILE, window_write, window_is_ours, true}};
    Batch *batch = &book->batch;
    const bool only_checks = batch->request->only_checks;
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    bool may_write[G_N_ELEMENTS(files)];
    batch_has_failed(batch);
    for (size_t index = 0; index < G_N_ELEMENTS(files); index++) {
        char *path = g_build_path("/", batch->request->folder, files[index].name, NULL);
        g_ptr_array_add(paths, path);
        const Guard guard = {batch->reads, NULL, guard_finds_foreign(path, files[index].is_ours)};
        may_write[index] = guard_allows(guard, path, os_status(path), &batch->diagnostics);
    }
    stale_remove(batch);
    const bool keeps_old = !only_checks && batch_has_failed(batch);
    const TreeRows rows = book_tree_rows(book);
    for (size_t index = 0; index < G_N_ELEMENTS(files); index++) {
        if (!may_write[index] || (keeps_old && os_status(paths->pdata[index]).kind == OS_FILE))
            continue;
        write_tree_file(book, &files[index], paths->pdata[index], &rows);
    }
    g_free(rows.items);
}

static void write_pages(Book *book)
{
    Batch *batch = &book->batch;
    book_fill_contents(book);
    batch->request->run_tasks(batch, add_navigation, book_page_count(book), NULL);
    batch->front = &book->front->job;
    if (!batch_write(batch))
        return;
    if (request_fills_group(batch->request)) {
        book_pack_topics(book);
        write_tree(book);
    } else if (request_shares_folder(batch->request)) {
        stale_remove(batch);
        book_write_search(book);
    }
}

static void write_one_document(Book *book)
{
    Batch *batch = &book->batch;
    book_label_pages(book);
    book_fill_contents(book);
    batch_resolve(batch);
    gint64 input_date = 0;
    for (size_t place = 0; place < book_page_count(book); place++) {
        input_date = MAX(input_date, batch->jobs.items[place]->input_date);
        VECTOR_PUSH(batch->readers, batch->jobs.items[place]);
    }
    batch->jobs.count = 0;
    if (batch_has_failed(batch))
        return;
    batch->front = single_add_job(batch, "index");
    batch->front->input_date = input_date;
    book_join_pages(book, &batch->front->conversion);
    batch_write(batch);
}

void book_build(Book *book, const Request *request)
{
    *book = (Book){0};
    batch_init(&book->batch, request);
    read_settings(book);
    book_read_guides(book);
    book_read_headers(book);
    book_set_topics_aside(book);
    if (is_whole(book)) {
        const bool has_pages = request->folder || (request->only_checks && !request->output);
        book_name_pages(book);
        for (size_t place = 0; has_pages && place < book_page_count(book); place++)
            job_name_output(&book_page(book, place)->job, book_page(book, place)->name);
        batch_claim_folder(&book->batch);
        if (request_fills_group(request))
            book_read_topics(book);
        batch_index(&book->batch, &book->rules);
        book_order(book);
        book_number_sections(book);
        job_judge(book->own);
        if (has_pages)
            write_pages(book);
        else
            write_one_document(book);
    }
    batch_finish(&book->batch);
}

void book_clear(Book *book)
{
    g_free(book->nodes.items);
    g_free(book->written_topics.items);
    g_free(book->named_topics.items);
    g_clear_pointer(&book->rules.moved, g_hash_table_unref);
    g_clear_pointer(&book->rules.topics, g_hash_table_unref);
    g_clear_pointer(&book->rules.groups, g_hash_table_unref);
    g_hash_table_unref(book->input_ranks);
    g_clear_pointer(&book->rules.ref_targets, g_hash_table_unref);
    batch_clear(&book->batch);
    project_clear(&book->project);
}
