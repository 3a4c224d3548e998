/* Which page stands under which, as "\subpage" and front matter say. */
#include "book/order.h"

#include "base/limits.h"
#include "base/text.h"
#include "resolve/links.h"
#include "source/report.h"

#include <stdlib.h>

typedef VECTOR(uint32_t) Pages;

/* The first that claims a page has it. `claimed` gets them in that order. */
static void find_subpages(Order *order, Pages *claimed)
{
    const Book *book = order->book;
    for (uint32_t page = 1; page <= book->count - GENERATED_PAGES; page++) {
        const Document *document = book->members[page - 1].document;
        for (size_t index = 0; document && index < document->links.count; index++) {
            const Link *link = &document->links.items[index];
            const SetMember *member =
                *link->target == 's' && g_str_has_prefix(link->target, SUBPAGE_PREFIX)
                    ? links_find_page(book->set, &book->members[page - 1], link)
                    : NULL;
            const uint32_t child = member ? (uint32_t)(member - book->members) + 1 : 0;
            if (!child || order->kin[child].parent || book->pages[child - 1].role != PAGE_GUIDE ||
                book->pages[page - 1].role != PAGE_GUIDE)
                continue;
            order->kin[child] = (Kin){.parent = page, .at = link->at, .said_in = page};
            VECTOR_PUSH(*claimed, child);
        }
    }
}

static bool is_titled(const Book *book, uint32_t page, const char *title)
{
    return page && strcmp(book->members[page - 1].title, title) == 0;
}

static bool is_settled(const Order *order, uint32_t page)
{
    return order->kin[page].parent || !order->book->pages[page - 1].placement.parent;
}

/* Titles need not be unique, so a page may name those further up too. */
static bool fits(const Order *order, uint32_t parent, const Placement *wanted)
{
    if (wanted->grand_parent &&
        !is_titled(order->book, order->kin[parent].parent, wanted->grand_parent))
        return false;
    uint32_t above = parent;
    for (size_t step = 0; wanted->ancestor && above && step < LIMIT_BOOK_DEPTH;
         step++, above = order->kin[above].parent)
        if (is_titled(order->book, above, wanted->ancestor))
            return true;
    return !wanted->ancestor;
}

static size_t shared_length(const char *a, const char *b)
{
    size_t length = 0;
    while (a[length] && a[length] == b[length])
        length++;
    return length;
}

/* Of those that fit, the nearest in the folders. */
static uint32_t choose_parent(const Order *order, uint32_t page, const GArray *namesakes,
                              bool is_last_try)
{
    enum { MOST_WEIGHED = 64 };
    const SetMember *members = order->book->members;
    uint32_t best = 0;
    for (guint index = 0; namesakes && index < MIN(namesakes->len, MOST_WEIGHED); index++) {
        const uint32_t other = g_array_index(namesakes, uint32_t, index);
        if (other != page &&
            (is_last_try || (is_settled(order, other) &&
                             fits(order, other, &order->book->pages[page - 1].placement))) &&
            (!best || shared_length(members[other - 1].input, members[page - 1].input) >
                          shared_length(members[best - 1].input, members[page - 1].input)))
            best = other;
    }
    return best;
}

static void free_array(gpointer array)
{
    g_array_unref(array);
}

static GHashTable *index_titles(const Book *book)
{
    GHashTable *titles = g_hash_table_new_full(text_hash, g_str_equal, g_free, free_array);
    for (uint32_t page = 1; page <= book->count - GENERATED_PAGES; page++) {
        if (book->pages[page - 1].role != PAGE_GUIDE)
            continue;
        GArray *pages = g_hash_table_lookup(titles, book->members[page - 1].title);
        if (!pages)
            g_hash_table_insert(titles, g_strdup(book->members[page - 1].title),
                                pages = g_array_new(FALSE, FALSE, sizeof page));
        g_array_append_val(pages, page);
    }
    return titles;
}

typedef struct {
    const Placement *placement;
    const char *title;
    uint32_t page;
} Child;

static int compare_children(const void *left, const void *right)
{
    const Child *a = left;
    const Child *b = right;
    const int by_weight = order_compare_weights(a->placement, b->placement);
    const int by_title = order_compare_names(a->title, b->title);
    return by_weight ? by_weight : by_title ? by_title : (a->page > b->page) - (a->page < b->page);
}

static void find_parents(Order *order, Pages *claimed)
{
    const Book *book = order->book;
    VECTOR(Child) children = {0};
    for (uint32_t page = 1; page <= book->count - GENERATED_PAGES; page++)
        if (!is_settled(order, page))
            VECTOR_PUSH(children, (Child){&book->pages[page - 1].placement,
                                          book->members[page - 1].title, page});
    if (!children.items)
        return;
    qsort(children.items, children.count, sizeof *children.items, compare_children);
    g_autoptr(GHashTable) titles = index_titles(book);
    const Child *const end = children.items + children.count;
    for (size_t round = 0; round <= LIMIT_BOOK_DEPTH; round++)
        for (const Child *child = children.items; child < end; child++)
            if (!is_settled(order, child->page))
                order->kin[child->page] = (Kin){
                    .parent = choose_parent(order, child->page,
                                            g_hash_table_lookup(titles, child->placement->parent),
                                            round == LIMIT_BOOK_DEPTH),
                    .at = child->placement->at,
                    .said_in = child->page};
    for (const Child *child = children.items; child < end; child++) {
        if (order->kin[child->page].parent)
            VECTOR_PUSH(*claimed, child->page);
        else
            report_warning(
                book->pages[child->page - 1].space, WARN_BAD_ORDER, child->placement->at,
                "no page of the book has the title '%.100s'; correct it, or add that page",
                child->placement->parent);
    }
    g_free(children.items);
}

static void drop_claim(Order *order, uint32_t page)
{
    Kin *kin = &order->kin[page];
    report_warning(
        order->book->pages[kin->said_in - 1].space, WARN_BAD_ORDER, kin->at,
        "this closes a circle, in which '%.100s' would stand under itself; make it a plain link",
        order->book->members[page - 1].title);
    kin->parent = 0;
}

/* The front page stands under none. Any other circle is cut where the walk up first meets it. */
static void break_circles(Order *order)
{
    const Book *book = order->book;
    uint32_t *walk_of = g_new0(uint32_t, book->count + 1);
    if (order->kin[book->front].parent)
        drop_claim(order, book->front);
    for (uint32_t page = 1; page <= book->count; page++) {
        uint32_t above = page;
        for (; above && !walk_of[above]; above = order->kin[above].parent)
            walk_of[above] = page;
        if (above && walk_of[above] == page)
            drop_claim(order, above);
    }
    g_free(walk_of);
}

void order_find_kin(Order *order)
{
    Pages claimed = {0};
    find_subpages(order, &claimed);
    find_parents(order, &claimed);
    break_circles(order);
    for (size_t index = 0; index < claimed.count; index++) {
        const uint32_t page = claimed.items[index];
        Kin *parent = &order->kin[order->kin[page].parent];
        if (!order->kin[page].parent)
            continue;
        *(parent->last_child ? &order->kin[parent->last_child].next : &parent->first_child) = page;
        parent->last_child = page;
    }
    g_free(claimed.items);
}
