/* From files to the pages of a book. The headers give theirs together. */
#include "book/book.h"

#include "base/text.h"
#include "book/directives.h"
#include "book/entries.h"
#include "source/files.h"
#include "source/package.h"

BookPage *book_add_page(Book *book, PageRole role, const Found *found)
{
    BookPage *page = (BookPage *)batch_new_job(&book->batch, sizeof(BookPage), found);
    page->role = role;
    page->is_of_group = found && found->is_topic;
    page->job.conversion.book = &book->project.syntax;
    page_space(page)->site_folders = book->project.figure_folders.items;
    page_space(page)->encoding = book->project.encoding;
    VECTOR_PUSH(book->batch.jobs, &page->job);
    return page;
}

static void run_directives(Batch *batch, size_t place, Classifier *classifier)
{
    (void)classifier;
    Conversion *conversion = &batch->jobs.items[place]->conversion;
    Part *part = conversion->parts.items;
    if (conversion->parts.count > 0 && part->kind != INPUT_QTF)
        part->source = directives_run(&conversion->space, &((const Book *)batch)->project, *part);
}

/* Without a header that has failed, there is no telling which pages the book lacks. */
static void set_headers_aside(Book *book)
{
    Jobs *jobs = &book->batch.jobs;
    size_t kept = 0;
    for (size_t place = 0; place < jobs->count; place++) {
        Job *job = jobs->items[place];
        const Parts *parts = &job->conversion.parts;
        job->lacks_input |= parts->count == 0 && (manual_is_source_name(job->member.input) ||
                                                  g_str_has_suffix(job->member.input, ".dox"));
        if (parts->count > 0 && parts->items->kind == INPUT_C)
            VECTOR_PUSH(book->batch.readers, job);
        else
            jobs->items[kept++] = job;
    }
    jobs->count = kept;
}

void book_read_guides(Book *book)
{
    book_add_files(book);
    batch_load(&book->batch);
    book->batch.request->run_tasks(&book->batch, run_directives, book_page_count(book), NULL);
    book_drop_pages(book);
    set_headers_aside(book);
    batch_parse(&book->batch);
}

/* `name` is what a link to it then says. */
static void add_id(Book *book, const char *id, const char *name, const char *title)
{
    if (g_hash_table_contains(book->rules.ref_targets, id))
        return;
    const LinkTarget target = {
        arena_take(&book->project.space->arena, g_strconcat(REFERENCE_PREFIX, name, NULL)), title};
    g_hash_table_insert(book->rules.ref_targets, g_strdup(id), g_memdup2(&target, sizeof target));
}

/* Doxygen calls "docs/a_b.md" "md_docs_a_b", and since 1.9.7 "md_docs_2a__b". */
static void add_made_ids(Book *book, const char *tail, const Job *job)
{
    g_autoptr(GString) older = g_string_new("md_");
    g_autoptr(GString) newer = g_string_new("md_");
    for (const char *at = tail; at < tail + page_stem_length(tail); at++) {
        const bool is_kept = is_word_byte(*at) || *at == '-';
        g_string_append_c(older, (char)(is_kept ? *at : '_'));
        g_string_append_c(newer, (char)(is_kept ? *at : '_'));
        g_string_append(newer, *at == '/'   ? "2"
                               : *at == '.' ? "8"
                               : *at == '_' ? "_"
                               : *at == ' ' ? "01"
                                            : "");
    }
    const char *const ids[] = {tail, older->str, newer->str};
    for (size_t index = 0; index < G_N_ELEMENTS(ids); index++)
        add_id(book, ids[index], job->member.input, job->conversion.title);
}

static void add_ids(Book *book, BookPage *page)
{
    const Document *document = page_document(page);
    for (size_t index = 0; index < document->anchors.count; index++) {
        const Anchor *anchor = &document->anchors.items[index];
        const char *title =
            anchor->kind == ANCHOR_EXPLICIT ? document_title_at(document, anchor) : NULL;
        if (anchor->kind == ANCHOR_EXPLICIT)
            add_id(book, anchor->name, anchor->name, title ? title : anchor->name);
    }
    const bool has_made_ids = book->project.site.has_made_names && page->job.member.document &&
                              page_is_markdown(page->job.member.input);
    for (const char *tail = page->job.member.input; has_made_ids && tail;
         tail = strchr(tail, '/') ? strchr(tail, '/') + 1 : NULL)
        add_made_ids(book, tail, &page->job);
}

/* As one would #include it. */
static const char *header_title(Workspace *space, const Job *header)
{
    const PackagePath place = package_path_of(space, header->member.input);
    const char *path =
        place.path ? arena_copy(&space->arena, slice_of(place.within)) : header->member.input;
    g_free(place.path);
    const char *relative = header->member.page;
    const char *folder = g_strrstr(path, "/include/");
    if (folder || g_str_has_prefix(path, "include/"))
        return (folder ? folder + 1 : path) + strlen("include/");
    return relative + (g_str_has_prefix(relative, "src/") ? strlen("src/") : 0);
}

/* The signs in template arguments would else give rows of them. */
static void squeeze_underscores(char *name)
{
    char *to = name;
    for (const char *at = name; *at; at++)
        if (*at != '_' || (at[1] && at[1] != '_'))
            *to++ = *at;
    *to = '\0';
}

/* It becomes the name of a file, so it has nothing that could leave its folder. */
static char *name_of(const Extract *extract)
{
    enum { LONGEST = 160 };
    static const char *const prefixes[EXTRACT_HEADER] = {
        [EXTRACT_GROUP] = "group_", [EXTRACT_NAMESPACE] = "namespace_", [EXTRACT_CLASS] = "class_"};
    if (extract->kind == EXTRACT_HEADER) {
        g_autofree char *path = file_path_resolved("", extract->name);
        return g_strdup(path + 1);
    }
    if (!prefixes[extract->kind])
        return text_safe_name(slice_of(*extract->name ? extract->name : "page"));
    g_autoptr(GString) name = g_string_new(prefixes[extract->kind]);
    g_string_replace(string_append(name, slice_head(slice_of(extract->name), LONGEST)), "::", "_",
                     0);
    char *safe = text_safe_name(string_slice(name));
    if (extract->kind == EXTRACT_CLASS && strchr(name->str, '<'))
        squeeze_underscores(safe);
    return safe;
}

static void add_extract(Book *book, const Extract *extract, const Job *header)
{
    static const PageRole roles[] = {
        [EXTRACT_PAGE] = PAGE_GUIDE,          [EXTRACT_INDEX] = PAGE_GENERATED,
        [EXTRACT_OVERVIEW] = PAGE_OVERVIEW,   [EXTRACT_GROUP] = PAGE_GROUP,
        [EXTRACT_NAMESPACE] = PAGE_NAMESPACE, [EXTRACT_CLASS] = PAGE_CLASS,
        [EXTRACT_HEADER] = PAGE_HEADER};
    g_autofree char *name = name_of(extract);
    const Found found = {.path = text_as_key(header->member.input),
                         .relative = name,
                         .stem_length = strlen(name),
                         .top = header->top};
    BookPage *page = book_add_page(book, roles[extract->kind], &found);
    page->row_title = extract->title;
    book->reference = extract->kind == EXTRACT_INDEX ? page : book->reference;
    Job *job = &page->job;
    job->is_loaded = true;
    job->member.served = job->member.page;
    job->member.is_part_of_file = extract->kind == EXTRACT_PAGE;
    job->member.is_generated = page_is_generated(page);
    job->input_date = header->input_date;
    if (header->conversion.space.read.count > 0)
        VECTOR_PUSH(job->conversion.space.read, header->conversion.space.read.items[0]);
    VECTOR_PUSH(job->conversion.parts,
                (Part){workspace_add(&job->conversion.space, extract->source), INPUT_PTF});
}

static void add_extracts(Book *book, const Extraction *extraction, Job *const *headers)
{
    const size_t first = book_page_count(book);
    const Extract *extracts = extraction->extracts.items;
    for (size_t index = 0; index < extraction->extracts.count; index++)
        add_extract(book, &extracts[index], headers[extracts[index].part]);
    for (size_t index = 0; index < extraction->extracts.count; index++)
        if (extracts[index].parent != index && extracts[index].parent < extraction->extracts.count)
            page_add_subpage(book_page(book, first + extracts[index].parent),
                             book_page(book, first + index));
}

/* The book's own workspace takes the headers, since a comment may name a symbol of any of them. */
void book_read_headers(Book *book)
{
    Workspace *space = &book->own->conversion.space;
    Job *const *headers = book->batch.readers.items + 1;
    const size_t count = book->batch.readers.count - 1;
    book->rules.ref_targets = g_hash_table_new_full(text_hash, g_str_equal, g_free, g_free);
    for (size_t place = 0; place < book_page_count(book); place++)
        if (!book_page(book, place)->is_of_group)
            add_ids(book, book_page(book, place));
    if (count == 0)
        return;
    g_autofree Part *parts = g_new(Part, count);
    const char **titles = g_new(const char *, count);
    for (size_t index = 0; index < count; index++) {
        job_judge(headers[index]);
        titles[index] = header_title(space, headers[index]);
        parts[index] = (Part){
            workspace_add(space, workspace_take_last(&headers[index]->conversion.space)), INPUT_C};
    }
    TopicEntries entries = entries_offer(book);
    Extraction extraction = {parts, titles, count, .ref_targets = book->rules.ref_targets,
                             .texts = &entries.texts};
    for (size_t place = 0; place < book_page_count(book); place++)
        if (!page_space(book_page(book, place))->failed)
            VECTOR_PUSH(extraction.guides, page_document(book_page(book, place)));
    manual_extract_pages(space, &extraction);
    entries_take(book, &entries);
    add_extracts(book, &extraction, headers);
    book->rules.unread_anchors = &space->unread_anchors;
    g_free(extraction.guides.items);
    g_free(extraction.extracts.items);
    g_free(titles);
    if (!space->failed)
        batch_parse(&book->batch);
}
