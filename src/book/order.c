/* The order of a book: the front page, what the project lists, the other guides, and the headers.
 */
#include "book/order.h"

#include "base/limits.h"
#include "base/text.h"
#include "source/files.h"
#include "source/report.h"

#include <stdlib.h>

/* The guides or the headers, by their paths. */
typedef struct {
    const char *path;
    uint32_t page;
} Sorted;

typedef VECTOR(Sorted) Sorting;

static int compare_paths(const void *left, const void *right)
{
    const Sorted *a = left;
    const Sorted *b = right;
    const int order = order_compare_names(a->path, b->path);
    return order ? order : (a->page > b->page) - (a->page < b->page);
}

/* To be freed. */
static uint32_t *pages_of(const Book *book, PageRole role, size_t *count)
{
    Sorting sorting = {0};
    for (uint32_t page = 1; page <= book->count; page++)
        if (book->pages[page - 1].role == role)
            VECTOR_PUSH(sorting, (Sorted){book->members[page - 1].page, page});
    if (sorting.items && role == PAGE_HEADER)
        qsort(sorting.items, sorting.count, sizeof *sorting.items, compare_paths);
    uint32_t *pages = g_new(uint32_t, sorting.count);
    for (size_t index = 0; index < sorting.count; index++)
        pages[index] = sorting.items[index].page;
    *count = sorting.count;
    g_free(sorting.items);
    return pages;
}

static uint32_t find_listed(const Book *book, const Listed *entry)
{
    if (!entry->target || g_uri_peek_scheme(entry->target))
        return 0;
    g_autofree char *file = file_path_from(book->project->site_folder, "listing");
    g_autofree char *path = g_strndup(entry->target, strcspn(entry->target, "#?"));
    const SetMember listing = {.input = file, .page = "../listing", .served = "listing"};
    const SetMember *member = set_find_page(book->set, &listing, path, true);
    return member ? (uint32_t)(member - book->members) + 1 : 0;
}

/* An entry may lead to the web, to another project's site, or to a file that was not asked for. */
static void check_entry(const Book *book, const Listed *entry)
{
    const Project *project = book->project;
    const char *target = entry->target;
    if (g_uri_peek_scheme(target) || strpbrk(target, "$*") || g_str_has_prefix(target, "//"))
        return;
    g_autofree char *path = g_uri_unescape_segment(target, target + strcspn(target, "#?"), NULL);
    g_autofree char *file =
        file_path_from(project->site_folder, path ? path + (*path == '/') : target);
    const bool is_elsewhere = (g_str_has_prefix(target, "../") || *target == '/') &&
                              page_stem_length(file) == strlen(file);
    if (!is_elsewhere && !entry->is_made_elsewhere && os_status(file).kind == OS_MISSING)
        report_warning(project->space, WARN_BAD_ORDER, entry->at,
                       "this entry names no page, since there is no '%.200s'; correct or remove it",
                       target);
}

/* An entry such as "guide/" stands for all of that folder. */
static void add_listed_folder(Order *order, const Listed *entry, uint32_t draft, Folder guides)
{
    const Book *book = order->book;
    g_autofree uint32_t *pages = g_new(uint32_t, guides.count);
    Folder folder = {.pages = pages, .index = order->drafts.items[draft - 1].page};
    for (size_t index = 0; index < guides.count; index++) {
        const SetMember *member = &book->members[guides.pages[index] - 1];
        if (!g_str_has_prefix(member->served, entry->target) ||
            !g_str_has_suffix(member->page, member->served + strlen(entry->target)))
            continue;
        pages[folder.count++] = guides.pages[index];
        folder.path_length = strlen(member->page) - strlen(member->served + strlen(entry->target));
    }
    order_add_folder(order, draft, folder);
}

static void add_listing(Order *order, Folder guides)
{
    enum { MOST_FOLDERS = 200 };
    const Book *book = order->book;
    uint32_t parents[LIMIT_BOOK_DEPTH + 1] = {ROOT_DRAFT};
    uint32_t *drafts = g_new(uint32_t, book->project->listing.count);
    for (size_t index = 0, deepest = 0; index < book->project->listing.count; index++) {
        const Listed *entry = &book->project->listing.items[index];
        const size_t depth = MIN(MIN(entry->depth, deepest), LIMIT_BOOK_DEPTH - 1);
        const uint32_t page = find_listed(book, entry);
        if (!page && entry->target)
            check_entry(book, entry);
        const bool is_new = page && !order->kin[page].draft;
        drafts[index] =
            is_new ? order_add_page(order, parents[depth], page, entry->title)
                   : order_add_part(order, parents[depth], entry->title ? entry->title : "More");
        parents[depth + 1] = drafts[index];
        deepest = depth + 1;
    }
    for (size_t index = 0, folders = 0; index < book->project->listing.count; index++) {
        const Listed *entry = &book->project->listing.items[index];
        if (order->drafts.items[drafts[index] - 1].page)
            order_add_kin(order, order->drafts.items[drafts[index] - 1].page);
        if (entry->target && g_str_has_suffix(entry->target, "/") &&
            !g_uri_peek_scheme(entry->target) && folders++ < MOST_FOLDERS)
            add_listed_folder(order, entry, drafts[index], guides);
    }
    g_free(drafts);
}

static void add_reference(Order *order)
{
    size_t count = 0;
    uint32_t *headers = pages_of(order->book, PAGE_HEADER, &count);
    for (size_t index = 0; index < count; index++)
        order_add_page(order,
                       order_add_page(order, ROOT_DRAFT, book_symbols_page(order->book), NULL),
                       headers[index], NULL);
    g_free(headers);
}

void book_order(Book *book)
{
    g_autofree Kin *kin = g_new0(Kin, book->count + 1);
    Order order = {.book = book, .kin = kin};
    VECTOR_PUSH(order.drafts, (Draft){0});
    Folder guides = {.index = book->front};
    g_autofree uint32_t *pages = pages_of(book, PAGE_GUIDE, &guides.count);
    guides.pages = pages;
    order_find_kin(&order);
    order_add_page(&order, ROOT_DRAFT, book->front, NULL);
    add_listing(&order, guides);
    order_add_kin(&order, book->front);
    order_add_folder(&order, ROOT_DRAFT, guides);
    add_reference(&order);
    order_lay_out(&order);
    g_free(order.drafts.items);
}
