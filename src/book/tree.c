/* The tree of a book as it grows. */
#include "book/order.h"

#include "base/limits.h"

static Draft *draft_at(const Order *order, uint32_t draft)
{
    return &order->drafts.items[draft - 1];
}

uint32_t order_add_part(Order *order, uint32_t parent, const char *title)
{
    if (draft_at(order, parent)->depth == LIMIT_BOOK_DEPTH)
        parent = draft_at(order, parent)->parent;
    const Draft draft = {
        .title = title, .parent = parent, .depth = draft_at(order, parent)->depth + 1};
    VECTOR_PUSH(order->drafts, draft);
    const uint32_t added = (uint32_t)order->drafts.count;
    Draft *above = draft_at(order, parent);
    *(above->last ? &draft_at(order, above->last)->next : &above->first) = added;
    return above->last = added;
}

uint32_t order_add_page(Order *order, uint32_t parent, uint32_t page, const char *title)
{
    Kin *kin = &order->kin[page];
    if (!kin->draft) {
        kin->draft =
            order_add_part(order, parent, title ? title : order->book->members[page - 1].title);
        draft_at(order, kin->draft)->page = page;
    }
    return kin->draft;
}

/* A chain of subpages may be as long as the book, so this walks it with no recursion. The front
 * page's own stand beside it, where they need not be unfolded. */
void order_add_kin(Order *order, uint32_t page)
{
    const Kin *kin = order->kin;
    for (uint32_t each = kin[page].first_child; each;) {
        const uint32_t parent = kin[each].parent;
        const bool is_new = !kin[each].draft;
        order_add_page(order, parent == order->book->front ? ROOT_DRAFT : kin[parent].draft, each,
                       NULL);
        if (is_new && kin[each].first_child) {
            each = kin[each].first_child;
            continue;
        }
        while (each != page && !kin[each].next)
            each = kin[each].parent;
        each = each == page ? 0 : kin[each].next;
    }
}

/* A part that holds no page is left out. Returns the last node that it adds, or else `before`. */
/* NOLINTNEXTLINE(misc-no-recursion): LIMIT_BOOK_DEPTH bounds it. */
static uint32_t lay_out(Order *order, const Draft *draft, uint32_t parent, uint32_t before)
{
    Book *book = order->book;
    VECTOR_PUSH(book->nodes,
                (BookNode){draft->title, draft->page, parent, before, 0, draft->depth - 1});
    const uint32_t node = (uint32_t)book->nodes.count;
    uint32_t last = 0;
    for (uint32_t child = draft->first; child; child = draft_at(order, child)->next)
        last = lay_out(order, draft_at(order, child), node, last);
    if (!draft->page && !last) {
        book->nodes.count--;
        return before;
    }
    if (draft->page)
        book->pages[draft->page - 1].node = node;
    if (before)
        book->nodes.items[before - 1].after = node;
    return node;
}

void order_lay_out(Order *order)
{
    uint32_t last = 0;
    for (uint32_t child = draft_at(order, ROOT_DRAFT)->first; child;
         child = draft_at(order, child)->next)
        last = lay_out(order, draft_at(order, child), 0, last);
}

int order_compare_weights(const Placement *a, const Placement *b)
{
    if (a->has_weight != b->has_weight)
        return a->has_weight ? -1 : 1;
    return (a->weight > b->weight) - (a->weight < b->weight);
}

int order_compare_names(const char *a, const char *b)
{
    const int tie = strcmp(a, b);
    while (*a && *b) {
        if (g_ascii_isdigit(*a) && g_ascii_isdigit(*b)) {
            a += strspn(a, "0");
            b += strspn(b, "0");
            const size_t left = strspn(a, "0123456789");
            const size_t right = strspn(b, "0123456789");
            if (left != right || memcmp(a, b, left) != 0)
                return left != right ? (left > right) - (left < right) : memcmp(a, b, left);
            a += left;
            b += left;
        } else if (g_ascii_tolower(*a++) != g_ascii_tolower(*b++)) {
            return (guchar)g_ascii_tolower(a[-1]) - (guchar)g_ascii_tolower(b[-1]);
        }
    }
    return *a || *b ? (guchar)*a - (guchar)*b : tie;
}
