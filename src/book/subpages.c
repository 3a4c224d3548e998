/* Which page stands under which, as "@subpage" and front matter say. */
#include "book/order.h"

#include "base/limits.h"
#include "base/text.h"
#include "resolve/links.h"
#include "source/report.h"

#include <stdlib.h>

/* The first that claims a page has it. `claimed` gets them in that order. */
static void follow_subpage_links(const Book *book, BookPage *page, BookPages *claimed)
{
    const Document *document = page->job.member.document;
    for (size_t index = 0; document && index < document->links.count; index++) {
        const Link *link = &document->links.items[index];
        BookPage *child =
            *link->target == 's' && g_str_has_prefix(link->target, SUBPAGE_PREFIX)
                ? book_page_of(book, links_find_page(book->batch.set, &page->job.member, link))
                : NULL;
        if (!child || child->parent || child->role != PAGE_GUIDE)
            continue;
        child->parent = child->said_in = page;
        child->parent_at = link->at;
        VECTOR_PUSH(*claimed, child);
    }
}

static bool is_titled(const BookPage *page, const char *title)
{
    return page && strcmp(page->job.member.title, title) == 0;
}

static bool is_settled(const BookPage *page)
{
    return page->parent || !page->placement.parent;
}

/* Titles need not be unique, so a page may name those further up too. */
static bool fits(const BookPage *parent, const Placement *wanted)
{
    if (wanted->grand_parent && !is_titled(parent->parent, wanted->grand_parent))
        return false;
    for (size_t step = 0; wanted->ancestor && parent && step < LIMIT_BOOK_DEPTH;
         step++, parent = parent->parent)
        if (is_titled(parent, wanted->ancestor))
            return true;
    return !wanted->ancestor;
}

static size_t shared_length(const BookPage *one, const BookPage *other)
{
    const char *a = one->job.member.input;
    const char *b = other->job.member.input;
    size_t length = 0;
    while (a[length] && a[length] == b[length])
        length++;
    return length;
}

/* Of those that fit, the nearest in the folders. */
static BookPage *choose_parent(const BookPage *page, const GPtrArray *namesakes, bool is_last_try)
{
    enum { MOST_WEIGHED = 64 };
    BookPage *best = NULL;
    for (guint index = 0; namesakes && index < MIN(namesakes->len, MOST_WEIGHED); index++) {
        BookPage *other = namesakes->pdata[index];
        if (other != page &&
            (is_last_try || (is_settled(other) && fits(other, &page->placement))) &&
            (!best || shared_length(other, page) > shared_length(best, page)))
            best = other;
    }
    return best;
}

static void free_array(gpointer array)
{
    g_ptr_array_unref(array);
}

static GHashTable *index_titles(const Book *book)
{
    GHashTable *titles = g_hash_table_new_full(text_hash, g_str_equal, NULL, free_array);
    for (size_t place = 0; place < book_page_count(book); place++) {
        BookPage *page = book_page(book, place);
        if (page->role != PAGE_GUIDE)
            continue;
        GPtrArray *pages = g_hash_table_lookup(titles, page->job.member.title);
        if (!pages)
            g_hash_table_insert(titles, text_as_key(page->job.member.title),
                                pages = g_ptr_array_new());
        g_ptr_array_add(pages, page);
    }
    return titles;
}

static int compare_children(const void *left, const void *right)
{
    const BookPage *a = *(const BookPage *const *)left;
    const BookPage *b = *(const BookPage *const *)right;
    const int by_weight = order_compare_weights(&a->placement, &b->placement);
    const int by_title = text_compare_naturally(a->job.member.title, b->job.member.title);
    return by_weight                                   ? by_weight
           : by_title                                  ? by_title
           : a->job.member.place < b->job.member.place ? -1
                                                       : 1;
}

static void follow_front_matter(const Book *book, BookPages *claimed)
{
    BookPages children = {0};
    for (size_t place = 0; place < book_page_count(book); place++)
        if (!is_settled(book_page(book, place)))
            VECTOR_PUSH(children, book_page(book, place));
    if (!children.items)
        return;
    qsort(children.items, children.count, sizeof *children.items, compare_children);
    g_autoptr(GHashTable) titles = index_titles(book);
    BookPage *const *const end = children.items + children.count;
    for (size_t round = 0; round <= LIMIT_BOOK_DEPTH; round++)
        for (BookPage *const *child = children.items; child < end; child++)
            if (!is_settled(*child))
                (*child)->parent =
                    choose_parent(*child, g_hash_table_lookup(titles, (*child)->placement.parent),
                                  round == LIMIT_BOOK_DEPTH);
    for (size_t index = 0; index < children.count; index++) {
        BookPage *child = children.items[index];
        child->said_in = child;
        child->parent_at = child->placement.at;
        if (child->parent)
            VECTOR_PUSH(*claimed, child);
        else
            report_warning(
                page_space(child), WARN_BAD_ORDER, child->placement.at,
                "no page of the book has the title '%.100s'; correct it, or add that page",
                child->placement.parent);
    }
    g_free(children.items);
}

static void drop_claim(BookPage *page)
{
    report_warning(
        page_space(page->said_in), WARN_BAD_ORDER, page->parent_at,
        "this closes a circle, in which '%.100s' would stand under itself; make it a plain link",
        page->job.member.title);
    page->parent = NULL;
}

/* The front page stands under none. Any other circle is cut where the walk up first meets it. */
static void break_circles(const Book *book)
{
    const BookPage **walked_from = g_new0(const BookPage *, book_page_count(book));
    if (book->front->parent)
        drop_claim(book->front);
    for (size_t place = 0; place < book_page_count(book); place++) {
        BookPage *above = book_page(book, place);
        for (; above && !walked_from[above->job.member.place]; above = above->parent)
            walked_from[above->job.member.place] = book_page(book, place);
        if (above && walked_from[above->job.member.place] == book_page(book, place))
            drop_claim(above);
    }
    g_free(walked_from);
}

void subpages_find(Book *book)
{
    BookPages claimed = {0};
    for (size_t place = 0; place < book_page_count(book); place++)
        if (book_page(book, place)->role == PAGE_GUIDE)
            follow_subpage_links(book, book_page(book, place), &claimed);
    follow_front_matter(book, &claimed);
    break_circles(book);
    for (size_t index = 0; index < claimed.count; index++)
        if (claimed.items[index]->parent)
            page_add_subpage(claimed.items[index]->parent, claimed.items[index]);
    g_free(claimed.items);
}
