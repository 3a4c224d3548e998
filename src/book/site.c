/* What only a site has: contents on its long guides, and the files of its search. */
#include "book/book.h"

#include "base/text.h"
#include "write/html/search.h"

static size_t count_own_links(const Document *document)
{
    size_t count = 0;
    for (size_t index = 0; index < document->links.count &&
                           document->links.items[index].block < document->headings.items[2].block;
         index++)
        count += *document->links.items[index].target == '#' ||
                 (!document->links.items[index].is_web_style &&
                  !strpbrk(document->links.items[index].target, "/:"));
    return count;
}

/* The author may have typed contents, as links before the first few titles. */
static void add_own_contents(Document *document)
{
    enum { FEWEST_TITLES = 8, FEWEST_TYPED = 4, FEWEST_BLOCKS = 30 };
    if (document->contents.count > 0 || document->headings.count < FEWEST_TITLES ||
        document->blocks.count < FEWEST_BLOCKS || count_own_links(document) >= FEWEST_TYPED)
        return;
    size_t counts[SECTION_LEVELS + 1] = {0};
    for (size_t index = 0; index < document->headings.count; index++)
        counts[document->blocks.items[document->headings.items[index].block].level] +=
            document->headings.items[index].block > 0;
    uint32_t top = 1;
    while (counts[top] == 0)
        top++;
    VECTOR_PUSH(document->contents, (Contents){.from_level = 1,
                                               .to_level = top + 1,
                                               .omits_title = true,
                                               .follows_introduction = true});
    document->front_contents = 1;
}

void book_prepare_site_page(const Book *book, BookPage *page)
{
    Conversion *conversion = &page->job.conversion;
    conversion->book_name = book->name;
    book_add_side_bar(book, page);
    if (page->role == PAGE_GUIDE)
        add_own_contents(&conversion->document);
    /* These only list what other pages hold. */
    if (page->role == PAGE_GENERATED || !page->job.output)
        return;
    Arena *arena = &conversion->space.arena;
    const char *address = set_address(arena, &book->front->job.member, &page->job.member);
    page->search_entry = search_entry_of(arena, &conversion->document, address,
                                         page->job.member.title, page->role == PAGE_GUIDE);
}

/* After a failure the old index stays, as the pages do that it leads to. */
void book_write_search(Book *book)
{
    Batch *batch = &book->batch;
    g_autofree char *script_path = g_build_path("/", batch->request->folder, SEARCH_SCRIPT, NULL);
    g_autofree char *index_path = g_build_path("/", batch->request->folder, SEARCH_INDEX, NULL);
    if (batch_has_failed(batch) && !batch->request->only_checks &&
        os_status(index_path).kind == OS_FILE)
        return;
    Slice *entries = g_new(Slice, book->nodes.count);
    size_t count = 0;
    for (size_t place = 0; place < book->nodes.count; place++)
        if (book->nodes.items[place]->page && book->nodes.items[place]->page->search_entry.start)
            entries[count++] = book->nodes.items[place]->page->search_entry;
    g_autoptr(GString) script = search_script_new();
    g_autoptr(GString) index =
        search_index_new(entries, count, batch->request->options.settings.wording);
    g_free(entries);
    batch_write_extra(batch, script_path, string_slice(script), search_is_ours);
    batch_write_extra(batch, index_path, string_slice(index), search_is_ours);
}
