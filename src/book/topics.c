/* The topics of the package that are no pages of the book. They are only read. */
#include "resolve/topics.h"
#include "base/limits.h"
#include "base/text.h"
#include "book/book.h"
#include "read/qtf/topic_text.h"
#include "run/folder.h"
#include "run/group.h"
#include "run/includable.h"
#include "run/ownership.h"
#include "source/files.h"
#include "source/report.h"
#include "write/qtf/topic.h"

#include <errno.h>

static void warn_of_fault(BookPage *topic, const Diagnostic *fault)
{
    Workspace *space = page_space(topic);
    report_warning(space, WARN_FAULTY_TOPIC, NULL, "the book leaves this topic out: %s",
                   fault->message);
    if (space->findings.count > 0) {
        VECTOR_LAST(space->findings).diagnostic.line = fault->line;
        VECTOR_LAST(space->findings).diagnostic.column = fault->column;
    }
}

/* Its warnings are no concern of a book that only links to it, and a fault is one more warning. */
static bool read_text(BookPage *topic, Slice file)
{
    Job *job = &topic->job;
    Workspace *space = page_space(topic);
    Bytes bytes = {0};
    bytes_append(&bytes, file);
    conversion_add(&job->conversion, job->member.input, bytes, INPUT_QTF);
    job->is_loaded = true;
    job_parse(job, NULL);
    Diagnostics own = {0};
    report_take(space, &own);
    const bool is_sound = !space->failed;
    space->failed = false;
    space->warning_count = 0;
    for (size_t index = 0; index < own.count; index++)
        if (own.items[index].severity == SEVERITY_ERROR)
            warn_of_fault(topic, &own.items[index]);
    diagnostics_clear(&own);
    g_auto(TopicText) text = topic_text_of(file);
    if (is_sound && text.title && *text.title)
        job->member.title = arena_copy(&space->arena, slice_of(text.title));
    topic->qtf = arena_copy(&space->arena, text.qtf);
    return is_sound;
}

/* Returns whether a link may lead to it. One of a book that is no page any more is about to go. */
static bool read_topic(Book *book, BookPage *topic)
{
    Job *job = &topic->job;
    g_auto(Bytes) bytes = {0};
    OsStatus status = os_status(job->member.input);
    const int error = status.kind == OS_FILE
                          ? file_read(job->member.input, LIMIT_INPUT_BYTES, &bytes, &status)
                          : EINVAL;
    Slice file = bytes_slice(&bytes);
    file.start += slice_starts_with(file, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
    const Authorship authorship =
        ownership_of_other(&book->batch, strrchr(job->member.input, '/') + 1, file);
    if (authorship.is_of_book)
        return false;
    job->input_count = authorship.form == FORM_FOREIGN;
    g_autofree char *cause =
        error                              ? g_strconcat("cannot read: ",
                            error == EINVAL ? "it is no plain file" : g_strerror(error), NULL)
        : slice_is_empty(slice_trim(file)) ? g_strdup("it is empty")
                                           : NULL;
    if (cause)
        warn_of_fault(topic, &(Diagnostic){.message = cause});
    if (cause || !read_text(topic, file))
        return false;
    if (authorship.form == FORM_FOREIGN)
        VECTOR_PUSH(book->written_topics, topic);
    return true;
}

BookPage *book_add_topic(Book *book, const char *path, const char *address)
{
    const Found found = {.path = text_as_key(path), .relative = ""};
    BookPage *topic = (BookPage *)batch_new_job(&book->batch, sizeof(BookPage), &found);
    topic->job.member.place = book->batch.readers.count;
    VECTOR_PUSH(book->batch.readers, &topic->job);
    topic->role = PAGE_TOPIC;
    topic->job.conversion.book = &book->project.syntax;
    topic->job.input_count = 0;
    SetMember *member = &topic->job.member;
    member->address = arena_copy(&page_space(topic)->arena, slice_of(address));
    g_autofree char *name = g_strconcat(strrchr(member->address, '/') + 1, ".tpp", NULL);
    member->title =
        arena_copy(&page_space(topic)->arena, (Slice){name, name + group_stem_length(name)});
    return topic;
}

BookPage *book_topic_of(const Book *book, const SetMember *member)
{
    const Jobs *jobs = member->output ? &book->batch.jobs : &book->batch.readers;
    return (BookPage *)jobs->items[member->place];
}

static void index_topic(Book *book, BookPage *page)
{
    SetMember *member = &page->job.member;
    char *key = topic_key(member->address);
    if (g_hash_table_contains(book->rules.topics, key))
        g_free(key);
    else
        g_hash_table_insert(book->rules.topics, key, member);
}

/* Its faults are not this book's. One that cannot be read only goes unchecked. */
static void read_other_group_topic(Book *book, const char *path, const char *address)
{
    BookPage *topic = book_add_topic(book, path, address);
    g_auto(Bytes) bytes = {0};
    read_text(topic, guard_read(path, &bytes));
    Diagnostics faults = {0};
    report_take(page_space(topic), &faults);
    diagnostics_clear(&faults);
    topic->job.input_count = 1;
    index_topic(book, topic);
}

/* A group that is not there may be made by a later step of the build, so it is not checked. */
static void follow_address(Book *book, const char *package, const char *target)
{
    const Settings *settings = &book->batch.request->options.settings;
    if (!target || !g_str_has_prefix(target, package))
        return;
    g_autofree char *address = g_strndup(target, strcspn(target, "#"));
    g_auto(GStrv) parts = g_strsplit(address + strlen(package), "/", -1);
    g_autofree char *own = topic_address(book->batch.request->topic_group, "");
    if (g_strv_length(parts) != 2 || g_str_has_prefix(address, own) ||
        topic_find(&book->rules, address))
        return;
    g_autofree char *whole = g_strdup_printf("%s/%s.tpp", settings->package_folder, parts[0]);
    g_autofree char *folder = file_path_nearby(settings, whole);
    if (os_status(folder).kind != OS_FOLDER)
        return;
    g_hash_table_add(book->rules.groups, g_strconcat(package, parts[0], "/", NULL));
    char *separator = strrchr(g_strdelimit(parts[1], "$", '_'), '_');
    for (size_t spelling = 0; spelling < 2; spelling++) {
        g_autofree char *path = g_strdup_printf("%s/%s.tpp", folder, parts[1]);
        if (os_status(path).kind == OS_FILE) {
            read_other_group_topic(book, path, address);
            return;
        }
        if (separator)
            *separator = '$';
    }
}

static void follow_to_other_groups(Book *book)
{
    const char *name = book->batch.request->options.settings.package_name;
    g_autofree char *package = name ? topic_address(name, "") : NULL;
    for (size_t place = 0; package && place < book_page_count(book); place++) {
        const Document *document = page_document(book_page(book, place));
        for (size_t index = 0; index < document->links.count; index++)
            follow_address(book, package, document->links.items[index].target);
    }
    for (size_t index = 0; package && index < book->project.listing.count; index++)
        follow_address(book, package, book->project.listing.items[index].target);
}

/* A group's path tells its address. */
static void link_where_it_lies(Book *book, BookPage *topic)
{
    SetMember *member = &topic->job.member;
    g_autofree char *folder = g_path_get_dirname(member->input);
    g_autofree char *group = group_of_folder(folder);
    g_autofree char *name = g_path_get_basename(member->input);
    name[strlen(name) - strlen(".tpp")] = '\0';
    topic->role = PAGE_TOPIC;
    member->address = arena_take(&page_space(topic)->arena, topic_address(group, name));
    member->title = topic->job.conversion.title ? topic->job.conversion.title : member->page;
    VECTOR_PUSH(book->named_topics, topic);
}

void book_set_topics_aside(Book *book)
{
    Batch *batch = &book->batch;
    const bool are_linked = request_fills_group(batch->request);
    size_t kept = 0;
    for (size_t place = 0; place < batch->jobs.count; place++) {
        BookPage *page = book_page(book, place);
        if (!page->is_of_group || !(are_linked || page->is_emptied)) {
            batch->jobs.items[kept++] = &page->job;
            continue;
        }
        page->job.member.place = batch->readers.count;
        VECTOR_PUSH(batch->readers, &page->job);
        if (are_linked)
            link_where_it_lies(book, page);
        job_judge(&page->job);
    }
    batch->jobs.count = kept;
}

void book_read_topics(Book *book)
{
    const Request *request = book->batch.request;
    book->rules.groups = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    g_hash_table_add(book->rules.groups, topic_address(request->topic_group, ""));
    book->rules.topics = g_hash_table_new_full(text_hash, g_str_equal, g_free, NULL);
    for (size_t place = 0; place < book_page_count(book); place++)
        index_topic(book, book_page(book, place));
    for (size_t index = 0; index < book->named_topics.count; index++)
        index_topic(book, book->named_topics.items[index]);
    g_autoptr(GPtrArray) names = folder_other_files(&book->batch);
    for (guint index = 0; index < names->len; index++) {
        char *name = names->pdata[index];
        g_autofree char *path = g_build_path("/", request->folder, name, NULL);
        const bool is_own_language = group_is_own_language(request, name);
        *strrchr(name, '.') = '\0';
        g_autofree char *address = topic_address(request->topic_group, name);
        BookPage *topic = book_add_topic(book, path, address);
        if (!is_own_language || read_topic(book, topic))
            index_topic(book, topic);
        job_judge(&topic->job);
    }
    follow_to_other_groups(book);
}

void book_pack_topics(Book *book)
{
    for (size_t index = 0; index < book->written_topics.count; index++) {
        const BookPage *topic = book->written_topics.items[index];
        g_autofree char *includable = g_strconcat(topic->job.member.input, "i", NULL);
        if (book->batch.request->is_includable && os_status(includable).kind == OS_MISSING)
            includable_write_copy(&book->batch, topic->job.member.input, topic->job.member.title,
                                  slice_of(topic->qtf));
    }
}
